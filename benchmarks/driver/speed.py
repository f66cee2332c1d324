"""What is timed on this machine: the grids, and the programs that race one kind of work each."""

import dataclasses
import os
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from library import Library, compiled, generated, harness
from rows import Row, races

# Loops are aligned as in benchmarks/.cargo/config.toml, which gives the reason.
RELEASE = ["-Copt-level=3", "-Cllvm-args=-align-loops=64", "-Cstrip=debuginfo"]
NO_VECTORS = ["-Cno-vectorize-loops", "-Cno-vectorize-slp"]
KEPT: dict[tuple[str, Library], list[Row]] = {}


def grid_programs(name: str, library: Library, words: Sequence[str]) -> list[Path]:
    """Only the cells with these words are compiled."""
    own_flags = NO_VECTORS if name == "scalar" else []
    sources = generated("everyday" if name == "unchecked" else name, " ".join(words)).split("\f")[:-1]
    ours = library.build("release")
    flags = [*RELEASE, *own_flags, *ours.extern("idiv"), *harness().extern("grid")]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return list(pool.map(lambda source: compiled(source, flags, ours, harness()), sources))


def grid(name: str, library: Library, words: Sequence[str]) -> Iterator[Row]:
    """One race gives the rows of both `everyday` and `unchecked`. Those of the other are kept until it is run."""
    if kept := KEPT.pop((name, library), None):
        yield from kept
        return
    for row in races(grid_programs(name, library, words), []):
        cell = row.name.removesuffix(" unchecked")
        if (cell != row.name) == (name == "unchecked"):
            yield dataclasses.replace(row, name=cell)
        else:
            other = "everyday" if name == "unchecked" else "unchecked"
            KEPT.setdefault((other, library), []).append(dataclasses.replace(row, name=cell))


def program(name: str, library: Library, words: Sequence[str]) -> Iterator[Row]:
    features = ["--features=arrow"] if name == "columns" else []
    built = library.cargo("benchmarks", "build", "--release", f"--bin={name}", *features)
    return races([built.files[name]], words)


def profile(name: str, library: Library, words: Sequence[str]) -> Iterator[Row]:
    built = library.cargo("benchmarks", "build", "-p", "profiles", f"--profile={name}")
    return races([built.files["profiles"]], words)
