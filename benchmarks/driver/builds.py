"""The processor time and peak memory of a user's build."""

import functools
import math
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from library import RUSTC, Library, generated, harness, output
from rows import Row, accepts

ADDRESS_SPACE = 6 << 30
# Cargo's name for each profile, and the flags that it passes.
PROFILES = {"unoptimised": ("dev", "-Cdebuginfo=2"), "optimised": ("release", "-Copt-level=3")}
FORMS = ["idiv variable", "idiv literal", "idivrem typed", "muldiv variable", "muldiv ratio"]
ONLY_BY_NAME = 10_000
CRATES = [*((240, form) for form in FORMS), (2_400, "mixed"), (ONLY_BY_NAME, "mixed")]
# A build is repeated until it has had this many rounds or seconds, and its quickest round counts.
ROUNDS, SECONDS = 5, 2.5
BUILD_CEILING = 2.2

TABLE = """#![allow(unused)]
use core::time::Duration;
pub const TABLE: [{kind}; {length}] = {{
    let (mut table, mut i) = ([{zero}; {length}], 0);
    while i < {length} {{
        table[i as usize] = {entry};
        i += 1;
    }}
    table
}};
"""


class Table(NamedTuple):
    """An entry is worked out from its index `i`."""

    ours: str
    ceiling: float = math.inf
    by_hand: str = "(i - 32_768) / 7"
    kind: str = "i32"
    length: int = 65_536

    def source(self, entry: str) -> str:
        zero = "Duration::ZERO" if self.kind == "Duration" else "0"
        return TABLE.format(kind=self.kind, length=self.length, zero=zero, entry=entry)


TABLES = {
    "idiv": Table("idiv!(floor, i - 32_768, 7)", 14),
    "irem": Table("irem!(floor, i - 32_768, 7)", 14),
    "muldiv": Table("muldiv!(half_away, i - 32_768, 825, 10_000)", 16),
    "typed": Table("idiv!(floor, i - 32_768, 7u8 => i32)", 22),
    # These need only build: the compiler stops a constant that makes too many calls.
    "three muldiv, from RGB565": Table(
        "muldiv!(half_away, i >> 11, 255, 31) << 16 | muldiv!(half_away, i >> 5 & 63, 255, 63) << 8"
        " | muldiv!(half_away, i & 31, 255, 31)",
        by_hand="((i >> 11) * 255 + 15) / 31 << 16 | ((i >> 5 & 63) * 255 + 31) / 63 << 8 | ((i & 31) * 255 + 15) / 31",
        kind="u32",
    ),
    "reciprocals": Table(
        "muldiv!(half_away, 0xffff, 1 << 33, i + 1 => u64)",
        by_hand="((0xffff << 33) + (i + 1) / 2) / (i + 1)",
        kind="u64",
    ),
    "Duration": Table(
        "idiv!(floor, Duration::MAX, i + 1)",
        by_hand="Duration::MAX.checked_div(i + 1).unwrap()",
        kind="Duration",
        length=20_000,
    ),
}

# What a user's manifest adds to the dependency, the user's code, and the ceiling beside thiserror.
CLEAN = {
    "default features, with the derive": (
        "",
        "#[derive(Clone, Copy, idiv::IntegerDivision)] pub struct Cents(i64);"
        "pub fn half(n: Cents) -> Cents { idiv::idiv!(floor, n, 2) }",
        1.45,
    ),
    "no default features": (
        ", default-features = false",
        "pub fn half(n: i64) -> i64 { idiv::idiv!(floor, n, 2) }",
        0.5,
    ),
}


class Cost(NamedTuple):
    seconds: float
    megabytes: float


# A child's peak memory starts from its parent's, so a small process of its own runs each build.
MEASURE = f"""
import resource, subprocess, sys
resource.setrlimit(resource.RLIMIT_AS, ({ADDRESS_SPACE}, {ADDRESS_SPACE}))
resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
status = subprocess.call(sys.argv[1:], stdout=sys.stderr)
usage = resource.getrusage(resource.RUSAGE_CHILDREN)
print(status, usage.ru_utime + usage.ru_stime, usage.ru_maxrss)
"""


def cost_of(command: Sequence[str], folder: Path) -> Cost:
    """A build that fails takes for ever, and its first complaint is shown."""
    measure = [sys.executable, "-c", MEASURE, *command]
    done = subprocess.run(measure, cwd=folder, capture_output=True, text=True, check=True)
    status, seconds, kilobytes = map(float, done.stdout.split())
    if status:
        print("a build failed:", done.stderr.partition("\n")[0], file=sys.stderr)
    return Cost(math.inf if status else seconds, kilobytes / 1024)


def compare(name: str, ours: str, theirs: str, flags: Sequence[str], ceiling: float) -> Row:
    with tempfile.TemporaryDirectory() as folder:
        costs: dict[str, list[Cost]] = {"ours.rs": [], "theirs.rs": []}
        for file, source in zip(costs, (ours, theirs), strict=True):
            Path(folder, file).write_text(source)
        spent = 0.0
        while len(costs["ours.rs"]) < ROUNDS and spent < SECONDS:
            for file, found in costs.items():
                found.append(cost_of([*RUSTC, "--crate-type=lib", "-Cembed-bitcode=no", *flags, file], Path(folder)))
                spent += found[-1].seconds
    best, peer = map(min, costs.values())
    if math.isinf(peer.seconds):
        sys.exit(f"the peer of {name} does not build")
    memory = f"{best.megabytes:,.0f} MB, {best.megabytes / peer.megabytes:.1f}× the peer's"
    return Row(name, best.seconds, "s", peer.seconds, "by hand", note=memory, cost_ceiling=ceiling)


def uses(library: Library, words: Sequence[str]) -> Iterator[Row]:
    for profile, (cargo_profile, flag) in PROFILES.items():
        for count, form in CRATES:
            name = f"{count} {form} {profile}"
            if accepts(words, name) and (count != ONLY_BY_NAME or str(count) in words):
                flags = [flag, *library.build(cargo_profile).extern("idiv"), *harness().extern("ethnum")]
                ours, theirs = (generated("uses", form, str(count), side) for side in ("ours", "hand"))
                yield compare(name, ours, theirs, flags, BUILD_CEILING)


def tables(library: Library, words: Sequence[str]) -> Iterator[Row]:
    for name, table in TABLES.items():
        if accepts(words, name):
            flags = library.build("dev").extern("idiv")
            ours = table.source(table.ours) + "use idiv::*;"
            yield compare(name, ours, table.source(table.by_hand), flags, table.ceiling)


@functools.cache
def from_clean(dependency: str, source: str) -> float:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        package = '[package]\nname = "user"\nedition = "2024"\n[lib]\npath = "lib.rs"\n'
        (folder / "Cargo.toml").write_text(f"{package}[dependencies]\n{dependency}\n")
        (folder / "lib.rs").write_text(source)
        output("cargo", "fetch", "--quiet", cwd=folder)
        return cost_of(["cargo", "build", "--quiet", "--target-dir=target"], folder).seconds


def clean(library: Library, words: Sequence[str]) -> Iterator[Row]:
    for name, (options, source, ceiling) in CLEAN.items():
        if accepts(words, name):
            ours = from_clean(f'idiv = {{ path = "{library.root}"{options} }}', source)
            error = '#[derive(Debug, thiserror::Error)] #[error("failed: {0}")] pub struct Failed(i64);'
            yield Row(name, ours, "s", from_clean('thiserror = "2"', error), "thiserror", cost_ceiling=ceiling)
