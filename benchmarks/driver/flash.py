"""The bytes that some uses add to the flash of an empty program for a Cortex-M4."""

import math
from collections.abc import Iterator, Sequence

from elftools.elf.elffile import ELFFile
from library import Library, compiled, install
from rows import Row, accepts

TARGET = "thumbv7em-none-eabi"
# Cargo's profile, and rustc's flags for the program.
PROFILES = {
    "unoptimised": ("dev", []),
    "s": ("release", ["-Copt-level=s"]),
    "lto": ("release", ["-Copt-level=s", "-Clto", "-Ccodegen-units=1"]),
}
# The library keeps its bitcode, which the last of those needs.
RELEASE = ['--config=profile.release.opt-level="s"', f'--config=target.{TARGET}.rustflags=["-Cembed-bitcode=yes"]']

# Each is the operands' type, our line, and the hand-written one.
Use = tuple[str, str, str]
IDIV = ("i32", "idiv!(floor, a, d)", "a.div_euclid(d)")
MULDIV = ("u32", "muldiv!(floor, a, b, d)", "u32::try_from(a as u64 * b as u64 / d as u64).ok().unwrap()")
BY_LITERAL = ("i32", "idiv!(floor, a, 60)", "a.div_euclid(60)")
NEAREST = ("i32", "idiv!(half_away, a, 1_000)", "a / 1_000 + a % 1_000 / 500")
CEILING = ("i32", "idiv!(ceiling, a, d)", "a / d + (a % d != 0 && (a ^ d) >= 0) as i32")
TYPED_NEAREST = (
    "i32",
    "muldiv!(half_away, a, b as u16, 10_000 => i32)",
    "{ let n = a as i64 * b as u16 as i64; i32::try_from((n + n.signum() * 5_000) / 10_000).ok().unwrap() }",
)
TYPED = (
    "u32",
    "muldiv!(floor, a, b as u16, d => u16)",
    "u16::try_from(a as u64 * b as u16 as u64 / d as u64).ok().unwrap()",
)
DOZEN = [
    IDIV,
    MULDIV,
    ("u32", "idiv!(ceiling, a, d)", "a.div_ceil(d)"),
    ("u32", "idiv!(ceiling, a, 100)", "a.div_ceil(100)"),
    BY_LITERAL,
    NEAREST,
    ("i32", "irem!(euclidean, a, 360)", "a.rem_euclid(360)"),
    ("i32", "irem!(euclidean, a, d)", "a.rem_euclid(d)"),
    ("u32", "idivrem!(floor, a, 1_000)", "(a / 1_000, a % 1_000)"),
    ("u32", "multiple!(ceiling, a, 64)", "a.checked_next_multiple_of(64).unwrap()"),
    ("u32", "muldiv!(half_away, a, 3_300, 4_095)", "((a as u64 * 3_300 + 2_047) / 4_095) as u32"),
    ("i32", "muldiv!(truncate, a, b, 1_000)", "i32::try_from(a as i64 * b as i64 / 1_000).ok().unwrap()"),
]
# The uses, and the most bytes that they may add without optimisation.
PROGRAMS = {
    "one idiv": ([IDIV], 3_000),
    "one idiv literal": ([BY_LITERAL], 3_000),
    "one idiv ceiling": ([CEILING], 3_000),
    "one idiv half_away literal": ([NEAREST], 3_000),
    "one muldiv": ([MULDIV], 5_000),
    "one muldiv typed": ([TYPED], 5_000),
    "one muldiv half_away typed": ([TYPED_NEAREST], 5_000),
    "a dozen": (DOZEN, math.inf),
}


def source(lines: Sequence[tuple[str, str]]) -> str:
    calls = "".join(
        f"let (a, b, d): ({kind}, {kind}, {kind}) = black_box((1, 1, 1)); black_box({line});\n" for kind, line in lines
    )
    return f"""#![no_std] #![no_main] #![allow(unused)]
use core::hint::black_box;
use idiv::*;
#[panic_handler] fn panic(_: &core::panic::PanicInfo) -> ! {{ loop {{}} }}
#[unsafe(no_mangle)] extern "C" fn _start() {{\n{calls}}}
"""


def size(library: Library, profile: str, lines: Sequence[tuple[str, str]]) -> int:
    cargo_profile, optimisation = PROFILES[profile]
    install(TARGET)
    options = ["--no-default-features", "--features=macros", *RELEASE]
    built = library.build(cargo_profile, f"--target={TARGET}", *options)
    flags = [f"--target={TARGET}", *optimisation, *built.extern("idiv")]
    with compiled(source(lines), flags, built).open("rb") as file:
        sections = ELFFile(file).iter_sections()
        return sum(section["sh_size"] for section in sections if section.name in (".text", ".rodata", ".data"))


def added(library: Library, words: Sequence[str]) -> Iterator[Row]:
    for profile in PROFILES:
        for program, (uses, most) in PROGRAMS.items():
            name = f"{program} {profile}"
            if accepts(words, name):
                empty = size(library, profile, [])
                ours = size(library, profile, [(kind, line) for kind, line, _ in uses]) - empty
                hand = size(library, profile, [(kind, line) for kind, _, line in uses]) - empty
                ceiling = most if profile == "unoptimised" else math.inf
                yield Row(name, ours, "bytes", hand, "by hand", note=f"{ours - hand:+,} bytes", ceiling=ceiling)
