"""One measurement, and how rows are picked, read and combined."""

import itertools
import math
import os
import subprocess
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

# A busy neighbour can slow a whole race, so each one is run this often, and the middle result counts.
PASSES = 5


@dataclass(frozen=True)
class Row:
    name: str
    ours: float
    """Less is better. It is infinite for what does not build."""
    unit: str
    peer: float = math.nan
    peer_name: str = ""
    floor: float = 0
    """The least speed that we aim for."""
    note: str = ""
    ceiling: float = math.inf
    """The most that ours may be, in its unit."""
    cost_ceiling: float = math.inf
    """The most that ours may be, over the peer's."""

    @property
    def speed(self) -> float:
        return self.peer / self.ours if self.ours else math.inf

    @property
    def cost(self) -> float:
        return self.ours / self.peer if self.peer else math.inf

    @property
    def shortfall(self) -> str:
        """How the row misses what we aim for, if it does."""
        if math.isinf(self.ours):
            return "does not build"
        if round(self.speed, 2) < self.floor:
            return f"below its floor of {self.floor:g}"
        if round(self.cost, 2) > self.cost_ceiling:
            return f"above its ceiling of {self.cost_ceiling:g}×"
        return f"above its ceiling of {self.ceiling:,g}" if self.ours > self.ceiling else ""


def accepts(words: Sequence[str], name: str) -> bool:
    """The rule of the harness's `Filter`: a name has every word, and commas part alternatives."""
    own = set(name.replace(",", "").split())
    return all(own.intersection(word.split(",")) for word in words)


def medians(rows: Iterable[Row]) -> list[Row]:
    """The middle one of each name's rows, in the order in which the names first came."""
    by_name: dict[str, list[Row]] = {}
    for row in rows:
        by_name.setdefault(row.name, []).append(row)
    ranked = (sorted(same, key=lambda row: row.ours if math.isnan(row.cost) else row.cost) for same in by_name.values())
    return [same[len(same) // 2] for same in ranked]


def lines_of(*command: str | Path, environment: Mapping[str, str] = os.environ) -> Iterator[str]:
    """Runs a program that waits after each line, so that it is idle until its next line is asked for."""
    pipe = subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, env=environment, text=True, bufsize=1) as program:
        assert program.stdin and program.stdout
        # Two programs that take turns must share a core, as each core has its own busy neighbours.
        os.sched_setaffinity(program.pid, {max(os.sched_getaffinity(0))})
        for line in program.stdout:
            yield line.rstrip("\n")
            program.stdin.write("\n")
    if program.returncode:
        sys.exit(f"{command[0]} failed")


def races(programs: Sequence[Path], words: Sequence[str]) -> Iterator[Row]:
    """The rows of programs that use the harness, each as often as there are passes."""
    # Only the first pass tests that the peers are fair.
    passes = [{}, *[{"RACE_REPEATED": "1"}] * (PASSES - 1)]
    for environment, program in itertools.product(passes, programs):
        for line in lines_of(program, *words, environment=os.environ | environment):
            name, ours, unit, peer, peer_name, floor = line.split("\t")
            yield Row(name, float(ours), unit, float(peer), peer_name, float(floor))
