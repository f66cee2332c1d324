"""Keeping each section's last results, and writing them all into the docs."""

import dataclasses
import json
import re
import statistics
import sys
from collections.abc import Callable, Iterable, Sequence

import report
from library import ROOT, WORK, cargo, digest, output
from rows import Row, accepts
from sections import SECTIONS, Section

KEPT = WORK / "published"
Rows = dict[str, list[Row]]

# The README's tasks, by the names of their rows, each with our line.
TASKS = {
    "count pages": "idiv!(ceiling, bytes, 4_096)",
    "start of a minute": "multiple!(floor, time, 60)",
    "split a Unix time": "idivrem!(floor, time, 86_400 => (i64, u32))",
    "wrap an index into a slice": "irem!(euclidean, step, len => usize)",
    "take a tax": "muldiv!(half_away, cents, 825, 10_000)",
    "ticks to milliseconds": "muldiv!(floor, ticks, 1_000, 32_768)",
    "divide by a prepared divisor": "idiv!(floor, time, prepared)",
}
# The README's costs, each with its section and the words of its rows.
COSTS = {
    "a clean build": ("clean", "derive"),
    "the same, without default features": ("clean", "no"),
    "an optimised build of 240 uses": ("build", "240 optimised"),
    "building a `const` table of 65,536 quotients": ("table", "idiv"),
    "running `idiv!(floor, n, d)` unoptimised": ("unoptimised", "floor variable"),
    'flash for a dozen uses on Cortex-M4, at `opt-level = "s"`': ("flash", "dozen s"),
    "the same, unoptimised": ("flash", "dozen unoptimised"),
}
SPEEDS = {
    "the tasks that the manual teaches": "tasks",
    "everyday operands": "everyday",
    "the same, in loops that are not vector code": "scalar",
    "the same, by divisors of random sign": "signs",
    "everyday operands, beside lines that skip their checks": "unchecked",
    "full-range operands": "full",
    "wasm32": "wasm32",
    "Cortex-M4, by instructions": "m4",
}


def library_state() -> str:
    sources = [*ROOT.glob("src/**/*.rs"), *ROOT.glob("division-*/src/**/*.rs")]
    return digest(report.machine().encode(), *(file.read_bytes() for file in sorted(sources)))


def keep(section: Section, rows: Sequence[Row]) -> None:
    KEPT.mkdir(parents=True, exist_ok=True)
    record = {"state": library_state(), "rows": [dataclasses.asdict(row) for row in rows]}
    (KEPT / f"{section.name}.json").write_text(json.dumps(record))


def kept() -> report.Results:
    """Each section's last results. It names the sections that have none, or only old ones."""
    files = {section: KEPT / f"{section.name}.json" for section in SECTIONS}
    records = {section: json.loads(file.read_text()) for section, file in files.items() if file.exists()}
    state = library_state()
    if missing := [section.name for section in SECTIONS if section not in records]:
        print(f"left out of the docs, as they have no results: {','.join(missing)}", file=sys.stderr)
    if old := [section.name for section, record in records.items() if record["state"] != state]:
        print(f"measured before the library or the compiler last changed: {','.join(old)}", file=sys.stderr)
    return {section: [Row(**row) for row in record["rows"]] for section, record in records.items()}


def table(heading: Sequence[str], lines: Iterable[Sequence[str]]) -> str:
    return "".join(f"| {' | '.join(line)} |\n" for line in [heading, ["---"] * len(heading), *lines])


def tasks(rows: Rows) -> str:
    by_name = {row.name: row for row in rows.get("tasks", [])}
    found = [(by_name[name], line) for name, line in TASKS.items() if by_name]
    lines = [(row.name, f"`{line}`", row.peer_name, f"{row.speed:.1f}×") for row, line in found]
    return table(["task", "line", "the quickest by hand", "our speed"], lines)


def span(values: Sequence[float], unit: str) -> str:
    """The least and the greatest, or one figure if they read the same."""
    ends = (f"{value:.1f}" if unit == "s" else f"{value:,.0f}" for value in (min(values), max(values)))
    text = "–".join(dict.fromkeys(ends))
    return "does not build" if "inf" in text else f"{text} {unit.replace('instr.', 'instructions')}"


def costs(rows: Rows) -> str:
    lines = []
    for what, (section, words) in COSTS.items():
        if section in rows:
            found = [row for row in rows[section] if accepts(words.split(), row.name)]
            unit, peer = found[0].unit, f" ({found[0].peer_name})".replace(" (by hand)", "")
            ours, theirs = span([row.ours for row in found], unit), span([row.peer for row in found], unit)
            lines.append((what, ours, theirs + peer))
    return table(["cost", "with `idiv`", "without"], lines)


def speeds(rows: Rows) -> str:
    lines = []
    for what, section in SPEEDS.items():
        if found := [row.speed for row in rows.get(section, [])]:
            mean, slow = statistics.geometric_mean(found), report.share_below(report.SLOW, found)
            lines.append((what, f"{len(found):,}", f"{mean:.2f}×", f"{min(found):.2f}×", f"{slow:.1%}"))
    return table([f"speed, with {report.machine()}", "rows", "mean", "worst", f"below {report.SLOW}×"], lines)


def fill(page: str, rows: Rows, *tables: Callable[[Rows], str]) -> None:
    """Each table replaces the one below the comment that names it."""
    text = (ROOT / page).read_text()
    for make in tables:
        mark = f"<!-- tools/benchmark publish writes the {make.__name__} -->\n"
        place = re.search(rf"{mark}(\|.*\n)*", text) or sys.exit(f"{page} needs the line {mark}")
        text = text.replace(place[0], mark + make(rows))
    (ROOT / page).write_text(text)


def write(results: report.Results) -> None:
    (WORK / "every-row.txt").write_text(report.text(results, None, report.SLOW) + "\n")
    parts = [
        f"Measured with {report.machine()}. A mean is geometric.\n`tools/benchmark --rows` prints every row.",
        report.text(results, report.WORST_SHOWN, report.SLOW),
    ]
    for section in (section for section in results if section.name == "tasks"):
        parts.append("\n".join([report.columns("EVERY TASK"), *report.listing(section, results[section])]))
    (ROOT / "docs/benchmarks.txt").write_text("\n\n".join(parts) + "\n")

    rows = {section.name: rows for section, rows in results.items()}
    if "everyday" in rows:
        picture = cargo(ROOT / "tools/picture", WORK / "picture", "build").files["picture"]
        cells = "".join(f"{row.name} {row.speed}\n" for row in rows["everyday"])
        (ROOT / "docs/everyday.svg").write_text(output(picture, "grid", text=cells))
    fill("docs/performance.md", rows, speeds)
    fill("README.md", rows, tasks, costs)
