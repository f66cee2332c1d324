"""Measures what is asked for, and prints or publishes it. Run by tools/benchmark."""

import argparse
import math
import os
import signal
import sys
import time
from collections.abc import Iterator, Sequence

import assembly
import publish
import report
import speed
from library import Library
from rows import Row, medians
from sections import GRIDS, SECTIONS, Section

EXAMPLES = """examples:
  tools/benchmark                               the summary of everything
  tools/benchmark everyday,build                those sections, with their worst rows
  tools/benchmark everyday i32,i64 floor idiv   the rows with all these words; commas part alternatives
  tools/benchmark everyday i64 floor idiv named --assembly
  tools/benchmark build 10000 optimised         a row that runs only when it is named
  tools/benchmark unoptimised,flash --check     fail if a row misses its floor or its ceiling
  tools/benchmark slices,m4 --against HEAD~9    our time then over our time now, row by row
  tools/benchmark publish                       everything, into the README and docs/
  tools/benchmark publish tasks,everyday        those sections anew, with the others' last results

sections:
"""


def parse() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="tools/benchmark",
        formatter_class=argparse.RawDescriptionHelpFormatter,
        epilog=EXAMPLES + "\n".join(f"  {section.name:13}{section.title}" for section in SECTIONS),
    )
    parser.add_argument("sections", nargs="?", default="all", help="some, between commas; `all`; or `publish`")
    parser.add_argument("words", nargs="*", help="only the rows that have all of these")
    parser.add_argument("--rows", action="store_true", help="print every row")
    parser.add_argument("--check", action="store_true", help="fail if anything misses its floor or its ceiling")
    parser.add_argument("--library", metavar="PLACE", help="measure the library in this folder or git revision")
    parser.add_argument("--against", metavar="PLACE", help="take the library there as each row's peer")
    parser.add_argument("--assembly", action="store_true", help="print the code of a grid's cells, or of `braces`")
    parser.add_argument("--seed", type=int, help="give the grids random constants")
    parser.add_argument("--amount-bits", type=int, metavar="BITS", help="give everyday amounts this length")
    return parser.parse_intermixed_args()


def named(names: str) -> list[Section]:
    known = {section.name: section for section in SECTIONS}
    if unknown := set(names.split(",")) - {*known, "all"}:
        sys.exit(f"there is no section {', '.join(sorted(unknown))}. There are: {', '.join(known)}")
    return SECTIONS if "all" in names.split(",") else [known[name] for name in names.split(",")]


def taking_turns(section: Section, library: Library, rival: Library, words: Sequence[str]) -> Iterator[Row]:
    for ours, theirs in zip(section.measure(library, words), section.measure(rival, words), strict=True):
        # A figure with no peer, such as when preparing pays off, is not a time to compare.
        if not math.isnan(ours.peer):
            yield Row(ours.name, ours.ours, ours.unit, theirs.ours, rival.name)


def run(sections: Sequence[Section], library: Library, rival: Library | None, words: Sequence[str]) -> report.Results:
    results = {}
    for section in sections:
        start = time.monotonic()
        if rows := medians(taking_turns(section, library, rival, words) if rival else section.measure(library, words)):
            results[section] = rows
        print(f"{section.name}: {len(rows)} rows in {time.monotonic() - start:.0f} s", file=sys.stderr)
    return results or sys.exit(f"no row has the words {' '.join(words)}")


def run_and_publish(names: str) -> report.Results:
    """Each section is kept as soon as it ends, so a run that is cut short loses little."""
    library = Library(None)
    for section in named(names):
        publish.keep(section, run([section], library, None, [])[section])
    results = publish.kept()
    print(report.text(results, 0, report.SLOW))
    publish.write(results)
    return results


def check(results: report.Results, whole: bool) -> None:
    if missed := list(report.shortfalls(results, whole)):
        sys.exit("\n".join([f"\nSHORT OF THEIR AIMS: {len(missed)}", *missed]))


def print_assembly(section: Section, library: Library, words: Sequence[str]) -> None:
    if section.name == "braces":
        assembly.print_in_braces(library, words)
    elif section in GRIDS and words:
        for program in speed.grid_programs(section.name, library, words) or sys.exit("no cell has those words"):
            assembly.print_loops(program)
    else:
        sys.exit("--assembly needs `braces`, or a grid and the words of some cells")


def main() -> None:
    # End quietly when the reader does, as `head` will.
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    asked = parse()
    if asked.check and (asked.against or asked.assembly):
        sys.exit("--check needs each row's own peer, so it goes with neither --against nor --assembly")
    for variable, value in (("GRID_SEED", asked.seed), ("GRID_AMOUNT_BITS", asked.amount_bits)):
        os.environ.pop(variable, None)
        if value is not None:
            os.environ[variable] = str(value)
    if asked.sections == "publish":
        if len(asked.words) > 1 or any(word.startswith("-") and word != "--check" for word in sys.argv[1:]):
            sys.exit("what is published is whole sections of this checkout, so `publish` takes only those and --check")
        results = run_and_publish(asked.words[0] if asked.words else "all")
        if asked.check:
            check(results, whole=True)
        return
    sections, library = named(asked.sections), Library(asked.library)
    if asked.assembly:
        for section in sections:
            print_assembly(section, library, asked.words)
        return
    rival = Library(asked.against) if asked.against else None
    results = run(sections, library, rival, asked.words)
    worst_shown = None if asked.rows or asked.words else 0 if sections == SECTIONS else report.WORST_SHOWN
    print(report.text(results, worst_shown, report.REGRESSED if rival else report.SLOW))
    if asked.check:
        check(results, whole=not asked.words)


main()
