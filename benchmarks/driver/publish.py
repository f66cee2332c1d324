"""Writing a whole set of results into the docs."""

import math
import re
import statistics
from collections.abc import Sequence

import report
from library import ROOT, WORK, cargo, output
from rows import Row, accepts

PAGES = ["README.md", "docs/performance.md"]
BLOCK = re.compile(r"(<!-- tools/benchmark publish writes this table -->\n).*?(\n\n)", re.DOTALL)


def speeds(rows: Sequence[Row]) -> str:
    found = sorted(row.speed for row in rows)
    share = sum(speed < report.SLOW for speed in found) / len(found)
    mean = statistics.geometric_mean(found)
    return (
        f"{mean:.2f}× over {len(found):,} rows; {share:.1%} are below {report.SLOW}×, and the worst is {found[0]:.2f}×"
    )


def costs(rows: Sequence[Row], word: str = "") -> str:
    found = [row.cost for row in rows if accepts(word.split(), row.name)]
    return "does not build" if math.isinf(max(found)) else f"{min(found):.1f}–{max(found):.1f}×"


def headlines(results: report.Results) -> str:
    rows = {section.name: rows for section, rows in results.items()}
    flash = {row.name: f"{row.ours:,.0f} bytes ({row.peer:,.0f} by hand)" for row in rows["flash"]}
    table = {
        "speed on everyday operands": speeds(rows["everyday"]),
        "the same, in loops that are not vector code": speeds(rows["scalar"]),
        "everyday amounts, by divisors of random sign": speeds(rows["signs"]),
        "speed on full-range operands": speeds(rows["full"]),
        "instructions without optimisation": costs(rows["unoptimised"]),
        "speed on wasm32": speeds(rows["wasm32"]),
        "speed on Cortex-M4, by instructions": speeds(rows["m4"]),
        "time to build a use": "{} unoptimised, {} optimised".format(
            costs(rows["build"], "unoptimised"), costs(rows["build"], "optimised")
        ),
        "time to build a `const` table of 65,536 entries": costs(rows["table"]),
        "flash for a dozen uses on Cortex-M4": '{} unoptimised, {} at `opt-level = "s"`'.format(
            flash["a dozen unoptimised"], flash["a dozen s"]
        ),
    }
    lines = [f"| {what} | {figure} |" for what, figure in table.items()]
    return "\n".join([f"| beside the line by hand | {report.machine()} |", "|---|---|", *lines])


def write(results: report.Results, method: str) -> None:
    (WORK / "every-row.txt").write_text(report.text(results, None, report.SLOW) + "\n")
    heading = f"{method}, with {report.machine()}. A mean is geometric.\n`tools/benchmark --rows` prints every row."
    summary = report.text(results, report.WORST_SHOWN, report.SLOW)
    (ROOT / "docs/benchmarks.txt").write_text(f"{heading}\n\n{summary}\n")

    table = headlines(results)
    for page in (ROOT / name for name in PAGES):
        text, found = BLOCK.subn(lambda block: block[1] + table + block[2], page.read_text())
        assert found, f"{page} has no place for the figures"
        page.write_text(text)

    everyday = next(rows for section, rows in results.items() if section.name == "everyday")
    picture = cargo(ROOT / "tools/picture", WORK / "picture", "build").files["picture"]
    cells = "".join(f"{row.name} {row.speed}\n" for row in everyday)
    (ROOT / "docs/everyday.svg").write_text(output(picture, "grid", text=cells))
