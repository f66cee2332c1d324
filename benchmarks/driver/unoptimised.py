"""The instructions that a use executes without optimisation, as callgrind counts them."""

import math
import re
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

from library import Library, compiled, output
from rows import Row, accepts

EUCLID = "n.div_euclid(d)"
EUCLID_BY_LITERAL = "n.div_euclid(1_000)"
# Our line, the hand-written one, and the most instructions that ours may take. `n`, `b` and `d` are `i64`s.
USES = {
    "floor variable": ("idiv!(floor, n, d)", EUCLID, 150),
    "floor literal": ("idiv!(floor, n, 1_000)", EUCLID_BY_LITERAL, 170),
    "floor remainder": ("irem!(floor, n, d)", "n.rem_euclid(d)", 160),
    "floor newtype": ("idiv!(floor, Cents(n), d).0", EUCLID, 170),
    "ceiling variable": ("idiv!(ceiling, n, d)", "n / d + (n % d > 0) as i64", 200),
    "half_away variable": ("idiv!(half_away, n, d)", "(n + if n < 0 { -d / 2 } else { d / 2 }) / d", 200),
    "round literal": (
        "idiv!(round, n, 1_000)",
        "{ let q = n.div_euclid(1_000); q + (n - q * 1_000 + (q & 1) > 500) as i64 }",
        220,
    ),
    "multiple literal": ("multiple!(floor, n, 1_000)", "n - n.rem_euclid(1_000)", 220),
    "checked floor": ("idiv!(checked floor, n, d).unwrap_or(0)", "n.checked_div_euclid(d).unwrap_or(0)", 190),
    "muldiv floor": ("muldiv!(floor, n, b, d)", "(n * b).div_euclid(d)", 260),
    "muldiv half_away": ("muldiv!(half_away, n, b, d)", "(n * b + if n < 0 { -d / 2 } else { d / 2 }) / d", 260),
    "ceiling typed": ("idiv!(ceiling, n, 4_096 => i32) as i64", "((n + 4_095) >> 12) as i32 as i64", 280),
    "muldiv mixed": ("muldiv!(floor, n, b as u16, d as u32 => i64)", "(n * b).div_euclid(d)", 350),
    "method literal": ("n.floor_quotient(1_000)", EUCLID_BY_LITERAL, math.inf),
    "operator literal": ("(Cents(n) / 1_000).0", EUCLID_BY_LITERAL, math.inf),
}
CASES = 100
PROGRAM = f"""#![allow(unused)]
use idiv::*;

#[derive(Clone, Copy, IntegerDivision)]
#[division(ops = floor)]
struct Cents(i64);

type Line = fn(i64, i64, i64) -> i64;

#[unsafe(no_mangle)]
fn counted(line: Line) -> [i64; {CASES}] {{
    std::array::from_fn(|at| {{
        let (at, sign) = (at as i64, [1, -1][at % 2]);
        line(sign * (1_000_000_007 * at + 12_345), 825 + at, 7 + 9 * at)
    }})
}}

fn main() {{
    counted(|n, b, d| n);
    ROWS
}}
"""


def counts(library: Library, words: Sequence[str]) -> Iterator[Row]:
    uses = {name: use for name, use in USES.items() if accepts(words, name)}
    rows = (f"assert_eq!(counted(|n, b, d| {ours}), counted(|n, b, d| {hand}));" for ours, hand, _ in uses.values())
    built = library.build("dev")
    # Cargo's default has debug information, for which even an inlined call stores its arguments.
    flags = ["-Cdebuginfo=2", *built.extern("idiv")]
    program = compiled(PROGRAM.replace("ROWS", "\n".join(rows)), flags, built)
    with tempfile.TemporaryDirectory() as folder:
        dumps = Path(folder, "dumps")
        each_call = ["--toggle-collect=counted", "--dump-after=counted", "--combine-dumps=yes"]
        output("valgrind", "--quiet", "--tool=callgrind", *each_call, f"--callgrind-out-file={dumps}", program)
        # The first call counts only the loop, and the last dump is that of the program's end.
        empty, *totals, _ = map(int, re.findall(r"^totals: (\d+)", dumps.read_text(), re.MULTILINE))
    each = [(total - empty) / CASES for total in totals]
    for (name, (*_, ceiling)), ours, hand in zip(uses.items(), each[::2], each[1::2], strict=True):
        yield Row(name, ours, "instr.", hand, "by hand", ceiling=ceiling)
