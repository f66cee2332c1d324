"""Compiles Rust to optimised LLVM IR, as a user's `cargo build --release` would."""

import json
import os
import re
import shutil
import subprocess
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from .proof.parser import Module

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
WORK = ROOT / "target/prover"


class Target(NamedTuple):
    name: str
    triple: str
    # The widest integers whose whole product it has. The library takes wider ones in digits of this size.
    digit_bits: int
    pointer_bits: int


X86_64 = Target("x86-64", "x86_64-unknown-linux-gnu", 64, 64)
ARM = Target("arm", "thumbv7em-none-eabi", 32, 32)
WASM32 = Target("wasm32", "wasm32-unknown-unknown", 32, 32)
TARGETS = [X86_64, ARM, WASM32]

_MANIFEST = """\
[package]
name = "uses"
edition = "2024"

[workspace]

[dependencies]
idiv = {{ path = {library}, default-features = false, features = ["macros"] }}
"""
_HEADER = """\
#![no_std]
#![allow(non_snake_case)]
#[path = {report}]
mod report;
use report::Report;
"""


class Compiled(NamedTuple):
    """The files of IR of a crate, and of the library's core, whose cold functions it calls."""

    crate: Path
    core: Path

    def compiler(self) -> str:
        return str(re.findall(r'"(rustc version [^ "]+)', self.crate.read_text())[0])

    def read(self) -> Module:
        return Module(self.crate.read_text(), Module(self.core.read_text()))


def compile_crates(target: Target, sources: Mapping[str, str]) -> dict[str, Compiled]:
    package = WORK / "uses"
    header = _HEADER.format(report=_quoted(HERE / "report.rs"))
    for name, source in sources.items():
        _write_if_changed(package / f"examples/{name}.rs", header + source)
    examples = (f'[[example]]\nname = "{name}"\ncrate-type = ["lib"]\n' for name in sources)
    _write_if_changed(package / "Cargo.toml", "\n".join([_MANIFEST.format(library=_quoted(ROOT)), *examples]))
    shutil.copy(ROOT / "Cargo.lock", package)
    messages = subprocess.run(
        [
            *(ROOT / "tools/cross-cargo", target.triple, "build", "--release"),
            *("--manifest-path", package / "Cargo.toml", "--target-dir", WORK / "build"),
            *("--message-format=json-render-diagnostics", *(f"--example={name}" for name in sources)),
        ],
        env={**os.environ, "RUSTFLAGS": "--emit=llvm-ir -Ccodegen-units=1"},
        stdout=subprocess.PIPE,
        text=True,
        check=True,
    ).stdout
    # The IR lies beside a crate's metadata, whose name has the same hash.
    files = {
        message["target"]["name"]: file.with_name(file.stem.removeprefix("lib") + ".ll")
        for message in map(json.loads, messages.splitlines())
        for file in map(Path, message.get("filenames", []))
        if file.suffix == ".rmeta"
    }
    return {name: Compiled(files[name], files["division_core"]) for name in sources}


def _quoted(path: Path) -> str:
    return json.dumps(str(path), ensure_ascii=False)


def _write_if_changed(file: Path, text: str) -> None:
    """So that cargo does not build it again."""
    if not file.exists() or file.read_text() != text:
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(text)
