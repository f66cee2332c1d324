"""The pairs of benchmarks/targets: timed as WebAssembly, and counted in instructions on Cortex-M."""

import json
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from cortex_m import Processor
from library import Library, cargo, install, output
from rows import PASSES, Row, accepts, lines_of

# In the order of the floors in floors.rs.
TARGETS = {"wasm32": "wasm32-unknown-unknown", "m0": "thumbv6m-none-eabi", "m4": "thumbv7em-none-eabi"}


class Pair(NamedTuple):
    number: int
    width: int
    name: str
    peer: str
    floor: float


def build(library: Library, name: str) -> Path:
    install(TARGETS[name])
    options = ["--release", "--manifest-path=benchmarks/targets/Cargo.toml", f"--target={TARGETS[name]}"]
    if name == "wasm32":
        linker = ["--no-entry", "--export-dynamic"]
    else:
        options.append('--config=profile.release.opt-level="s"')
        # The relocations say which function calls which.
        linker = ["--entry=run", "--no-gc-sections", "--emit-relocs"]
    flags = (f"-Clink-arg={flag}" for flag in linker)
    # From the root, so that the flags in benchmarks/.cargo do not apply.
    return cargo(library.root, library.work / "targets", "rustc", *options, "--", *flags).files["targets"]


def pairs(descriptions: Iterable[tuple[str, list[int]]], words: Sequence[str]) -> Iterator[Pair]:
    """Each pair on short operands, and on those of full width if they are longer."""
    for number, (description, floors) in enumerate(descriptions):
        work, peer, *operands = description.split("\t")
        short, full = zip(*map(str.split, operands), strict=True)
        for width, name in enumerate([f"{work}, short", f"{work}, full"][: 1 if full == short else 2]):
            if accepts(words, name):
                yield Pair(number, width, name, peer, floors[width] / 100)


def wasm32(library: Library, words: Sequence[str]) -> Iterator[Row]:
    # Without Liftoff, the code is optimised before it first runs.
    node: list[str | Path] = ["node", "--no-liftoff", Path(__file__).with_name("race.mjs"), build(library, "wasm32")]
    chosen = list(pairs(json.loads(output(*node)), words)) * PASSES
    lines = lines_of(*node, json.dumps([(pair.number, pair.width, pair.name) for pair in chosen]))
    for pair, line in zip(chosen, lines, strict=True):
        ours, hand = json.loads(line)
        yield Row(pair.name, ours, "ns", hand, pair.peer, pair.floor)


def cortex_m(name: str, library: Library, words: Sequence[str]) -> Iterator[Row]:
    processor = Processor(build(library, name), name)
    for pair in pairs(processor.descriptions(list(TARGETS).index(name)), words):
        ours, hand = processor.instructions(pair.number, pair.width, pair.name)
        note = "bytes {}+{}, and {}+{} by hand".format(*processor.sizes(pair.number))
        yield Row(pair.name, ours, "instr.", hand, pair.peer, pair.floor, note)
