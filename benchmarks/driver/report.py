"""Results as text."""

import math
import platform
import re
import statistics
from collections.abc import Iterator, Sequence
from pathlib import Path

from library import output
from rows import Row
from sections import Section

Results = dict[Section, list[Row]]

WORST_SHOWN = 12
# A summary counts the rows below one of these speeds: beside a peer, and beside another copy of the library.
SLOW, REGRESSED = 0.8, 0.9


def machine() -> str:
    details = Path("/proc/cpuinfo").read_text()
    found = re.search(r"cpu family\s*: (\d+)\nmodel\s*: (\d+)\nmodel name\s*: (.*)", details)
    processor = f"{found[3]} (family {found[1]}, model {found[2]})" if found else platform.machine()
    return f"Rust {output('rustc', '--version').split()[1]} on {processor}"


def amount(value: float) -> str:
    if not math.isfinite(value):
        return "fails" if math.isinf(value) else ""
    return f"{value:,.0f}" if value >= 100 or value == int(value) else f"{value:.2f}"


def line(section: Section, row: Row) -> str:
    figure = row.cost if section.is_cost else row.speed
    ratio = f"{figure:.2f}{'×' * section.is_cost}" if math.isfinite(figure) else ""
    remarks = [row.note, row.shortfall]
    figures = f"{ratio:>7}{amount(row.ours):>10}{amount(row.peer):>10} {row.unit:7}{row.peer_name:18}"
    return f"  {row.name:52}{figures} {'; '.join(filter(None, remarks))}".rstrip()


def listing(section: Section, rows: Sequence[Row]) -> Iterator[str]:
    yield f"{section.name}: {section.title}"
    yield from (line(section, row) for row in rows)


def worst_first(rows: Sequence[Row]) -> list[Row]:
    return sorted((row for row in rows if not math.isnan(row.speed)), key=lambda row: row.speed)


def share_below(bound: float, speeds: Sequence[float]) -> float:
    return sum(speed < bound for speed in speeds) / len(speeds)


def summary_line(section: Section, rows: Sequence[Row], bound: float) -> str:
    speeds = [row.speed for row in worst_first(rows)]
    if not speeds:
        return f"{section.name:12}{len(rows):6}"
    share = share_below(bound, speeds)
    figures = f"{len(speeds):6}{statistics.geometric_mean(speeds):7.2f}{speeds[0]:7.2f}{share:11.1%}"
    return f"{section.name:12}{figures}  {section.title}"


def shortfalls(results: Results, whole: bool) -> Iterator[str]:
    """All that misses what we aim for. A section's own aims hold only for the whole of it."""
    for section, rows in results.items():
        yield from (f"{section.name}:{line(section, row)}" for row in rows if row.shortfall)
        if whole and not section.is_cost:
            speeds = [row.speed for row in worst_first(rows)]
            if (mean := statistics.geometric_mean(speeds)) < section.least_mean:
                yield f"{section.name}: the mean is {mean:.2f}, below its floor of {section.least_mean}"
            if (share := share_below(SLOW, speeds)) > section.most_slow:
                yield f"{section.name}: {share:.1%} of the rows are below {SLOW}, where {section.most_slow:.0%} may be"


def columns(heading: str) -> str:
    return f"{heading:54}{'ratio':>7}{'ours':>10}{'peer':>10}"


def text(results: Results, worst_shown: int | None, bound: float) -> str:
    """The summary, every cost, and each speed's worst rows. With no number of those, it has every row."""
    speeds = {section: rows for section, rows in results.items() if not section.is_cost}
    costs = {section: rows for section, rows in results.items() if section.is_cost}
    parts: list[list[str]] = []
    if speeds:
        heading = f"{'SPEED':12}{'rows':>6}{'mean':>7}{'worst':>7}{f'below {bound}':>11}  the peer's time over ours"
        parts.append([heading, *(summary_line(section, rows, bound) for section, rows in speeds.items())])
    if costs:
        parts.append([columns("COST: ours over the peer's")])
        for section, rows in costs.items():
            parts[-1] += listing(section, rows)
    if speeds and worst_shown != 0:
        parts.append([columns("EACH ROW" if worst_shown is None else "THE WORST ROWS")])
        for section, rows in speeds.items():
            parts[-1] += listing(section, rows if worst_shown is None else worst_first(rows)[:worst_shown])
    return "\n\n".join(map("\n".join, parts))
