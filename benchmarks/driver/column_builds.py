"""The processor time and peak memory of an unoptimised build that divides slices or columns of one type."""

import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

from builds import PROFILES, cost_of
from library import RUSTC, Library
from rows import Row, accepts

MOST_SECONDS, MOST_MEGABYTES = 3, 500
TYPES = ["i64", "u32", "i128"]
ROUNDS = 3

SOURCES = {
    "a Divisor's seven methods": """
pub fn all(d: idiv::Divisor<T>, n: &[T], q: &mut [T], r: &mut [T], mode: idiv::Rounding) -> impl Sized {
    [
        d.quotients(n, q, mode),
        d.remainders(n, r, mode),
        d.multiples(n, r, mode),
        d.quot_rems(n, q, r, mode),
        d.quotients_in_place(q, mode),
        d.remainders_in_place(r, mode),
        d.multiples_in_place(r, mode),
    ]
}
""",
    "the eight functions of columns": """
use idiv::columns::*;
pub fn all(n: &[T], d: &[T], one: T, out: &mut [T], valid: &mut [u8], mode: idiv::Rounding) -> impl Sized {
    (
        quotients(n, d, out, mode),
        remainders(n, d, out, mode),
        mul_divs(n, n, d, out, mode),
        multiples(n, one, one, out, mode),
        checked_quotients(n, one, out, valid, mode),
        checked_remainders(n, one, out, valid, mode),
        checked_mul_divs(n, one, one, out, valid, mode),
        checked_multiples(n, one, one, out, valid, mode),
    )
}
""",
}


def costs(library: Library, words: Sequence[str]) -> Iterator[Row]:
    profile, flag = PROFILES["unoptimised"]
    for what, source in SOURCES.items():
        for element in TYPES:
            name = f"{what} on {element}"
            if not accepts(words, name):
                continue
            flags = [flag, *library.build(profile, "--features=simd").extern("idiv")]
            command = [*RUSTC, "--crate-type=lib", "-Cembed-bitcode=no", *flags, "user.rs"]
            with tempfile.TemporaryDirectory() as folder:
                Path(folder, "user.rs").write_text(f"type T = {element};{source}")
                best = min(cost_of(command, Path(folder)) for _ in range(ROUNDS))
            yield Row(f"{name}, time", best.seconds, "s", MOST_SECONDS, "the limit", floor=1)
            yield Row(f"{name}, memory", best.megabytes, "MB", MOST_MEGABYTES, "the limit", floor=1)
