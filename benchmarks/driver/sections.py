"""Everything that can be measured."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

import assembly
import builds
import column_builds
import flash
import speed
import targets
import unoptimised
from library import Library
from rows import Row


@dataclass(frozen=True)
class Section:
    name: str
    title: str
    measure: Callable[[Library, Sequence[str]], Iterator[Row]]
    is_cost: bool = False
    """A cost is ours over the peer's, and each row is shown. A speed is the inverse, and its rows are summed up."""
    least_mean: float = 0
    most_slow: float = 1
    """The greatest share of its rows that may be slow."""


def grid(name: str, title: str, least_mean: float = 0, most_slow: float = 1) -> Section:
    return Section(name, title, partial(speed.grid, name), least_mean=least_mean, most_slow=most_slow)


def program(name: str, title: str) -> Section:
    return Section(name, title, partial(speed.program, name))


GRIDS = [
    grid("everyday", "everyday operands, beside the quickest fair line by hand", least_mean=1.3, most_slow=0.02),
    grid("unchecked", "the same, beside lines that skip their checks"),
    grid("scalar", "beside fair lines, where a loop cannot become vector code"),
    grid("signs", "everyday operands, by divisors of random sign"),
    grid("full", "full-range operands, beside the textbook"),
]
SECTIONS = [
    program("tasks", "the uses that the manual teaches, beside fair lines by hand"),
    *GRIDS,
    Section("light", "opt-level 1, with dependencies at 3", partial(speed.profile, "light")),
    Section("asserting", "release, with assertions and overflow checks", partial(speed.profile, "asserting")),
    program("more_recipes", "the longer recipes, beside code by hand"),
    program("lines", "shifts, narrow types, modes at run time; latency"),
    program("plain", "beside std and num-integer"),
    program("mixed", "`=>` and origins, beside widening by hand"),
    program("products", "products that overflow: muldiv, ruint, ethnum"),
    program("prepared", "a Divisor: quickdiv, strength_reduce, and unprepared"),
    program("scales", "a Scale, beside 128 bits by hand, and unprepared"),
    program("slices", "slices: libdivide, and our own loop"),
    program("columns", "columns: loops over the rows, and arrow-arith"),
    program("numbers", "Duration, floats, U256, I256 and BigInt"),
    Section("wasm32", "wasm32 in Node", targets.wasm32),
    Section("m0", "Cortex-M0, in instructions", partial(targets.cortex_m, "m0")),
    Section("m4", "Cortex-M4, in instructions", partial(targets.cortex_m, "m4")),
    Section("unoptimised", "instructions that a use on i64 executes", unoptimised.counts, is_cost=True),
    Section("build", "processor time and peak memory to build this many uses", builds.uses, is_cost=True),
    Section("table", "a const table of 65,536 entries, or 20,000 of Duration", builds.tables, is_cost=True),
    Section("vectors", "an unoptimised build of slices or columns on one type", column_builds.costs, is_cost=True),
    Section("clean", "an unoptimised build from clean", builds.clean, is_cost=True),
    Section(
        "flash",
        "bytes added to an empty program for Cortex-M4; `lto` is opt-level s with LTO",
        flash.added,
        is_cost=True,
    ),
    Section("braces", "one function with a mode in braces, on i64", assembly.in_braces, is_cost=True),
]
