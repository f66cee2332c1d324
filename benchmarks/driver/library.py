"""The copy of the library that is measured, and building against it."""

import functools
import hashlib
import json
import os
import shutil
import subprocess
import sys
import tomllib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
WORK = ROOT / "target" / "benchmark"
RUSTC = ["rustc", "--edition=2024"]


def output(*command: str | Path, cwd: Path = ROOT, text: str | None = None) -> str:
    done = subprocess.run(command, cwd=cwd, input=text, stdout=subprocess.PIPE, text=True, check=False)
    if done.returncode:
        sys.exit(f"this failed: {' '.join(map(str, command))}")
    return done.stdout


def digest(*parts: bytes) -> str:
    return hashlib.sha256(b"\0".join(parts)).hexdigest()[:16]


@dataclass(frozen=True)
class Built:
    """What a run of cargo made, by the name of each crate or program."""

    files: dict[str, Path]

    def extern(self, name: str) -> list[str]:
        """The flags with which rustc finds that crate."""
        folders = {file.parent if file.parent.name == "deps" else file.parent / "deps" for file in self.files.values()}
        return [f"--extern={name}={self.files[name]}", *(f"-Ldependency={folder}" for folder in sorted(folders))]

    @functools.cached_property
    def fingerprint(self) -> str:
        return digest(*(file.read_bytes() for file in sorted(self.files.values())))


def cargo(folder: Path, target_dir: Path, *arguments: str) -> Built:
    options = ["--quiet", "--message-format=json-render-diagnostics", f"--target-dir={target_dir}"]
    messages = map(json.loads, output("cargo", arguments[0], *options, *arguments[1:], cwd=folder).splitlines())
    artifacts = [message for message in messages if message["reason"] == "compiler-artifact"]
    artifacts = [each for each in artifacts if "custom-build" not in each["target"]["kind"]]
    return Built({each["target"]["name"]: Path(each["executable"] or each["filenames"][0]) for each in artifacts})


@functools.cache
def harness() -> Built:
    """The generator, and the crates that its programs use. None of them depends on the library."""
    return cargo(ROOT / "benchmarks", WORK / "harness", "build", "--release", "-p", "grid", "-p", "grid-generator")


def generated(*arguments: str) -> str:
    return output(harness().files["write-source"], *arguments)


def compiled(source: str, flags: Sequence[str], *dependencies: Built) -> Path:
    """A program, which is kept for as long as its source, flags and dependencies stay the same."""
    inputs = [source, *flags, *(built.fingerprint for built in dependencies)]
    program = WORK / "programs" / digest(*map(str.encode, inputs))
    if not program.exists():
        program.parent.mkdir(parents=True, exist_ok=True)
        output(*RUSTC, "--crate-name=measured", *flags, "-o", program.with_suffix(".new"), "-", text=source)
        program.with_suffix(".new").rename(program)
    return program


@functools.cache
def install(target: str) -> None:
    if not Path(output("rustc", "--print=target-libdir", f"--target={target}").strip()).exists():
        output("rustup", "target", "add", target)


class Library:
    def __init__(self, place: str | None) -> None:
        """`place` is a folder or a git revision. Without one, it is this checkout."""
        self.name = place or "this checkout"
        if place is None:
            self.root, self.work = ROOT, WORK / "here"
            return
        is_folder = Path(place, "Cargo.toml").exists()
        identity = str(Path(place).resolve()) if is_folder else commit(place)
        self.work = WORK / digest(identity.encode())
        self.root = self.work / "source"
        if is_folder:
            link_entries(Path(identity), self.root)
        elif not self.root.exists():
            unpack(identity, self.root)
        # Today's benchmarks go beside that library. They keep their times, so that cargo rebuilds nothing.
        shutil.rmtree(self.root / "benchmarks", ignore_errors=True)
        shutil.copytree(ROOT / "benchmarks", self.root / "benchmarks", ignore=shutil.ignore_patterns("target"))
        drop_unknown_features(self.root)

    def cargo(self, folder: str, *arguments: str) -> Built:
        return cargo(self.root / folder, self.work / (folder or "library"), *arguments)

    def build(self, profile: str, *options: str) -> Built:
        """The library alone, as a user's build would make it."""
        return self.cargo("", "build", "-p", "idiv", f"--profile={profile}", *options)


def drop_unknown_features(root: Path) -> None:
    """An older library lacks some features that the benchmarks ask for, and cargo would then build none of them."""
    known = tomllib.loads((root / "Cargo.toml").read_text())["features"]
    manifest = root / "benchmarks" / "Cargo.toml"
    text = manifest.read_text()
    asked = tomllib.loads(text)["dependencies"]["idiv"]["features"]
    manifest.write_text(text.replace(json.dumps(asked), json.dumps([name for name in asked if name in known])))


def commit(revision: str) -> str:
    command = ["git", "rev-parse", "--quiet", "--verify", f"{revision}^{{commit}}"]
    found = subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE, text=True, check=False).stdout.strip()
    return found or sys.exit(f"{revision} is neither a folder with a Cargo.toml nor a git revision")


def unpack(revision: str, folder: Path) -> None:
    partial = folder.with_suffix(".new")
    partial.mkdir(parents=True, exist_ok=True)
    archive = subprocess.check_output(["git", "archive", revision], cwd=ROOT)
    subprocess.run(["tar", "-x", "-C", partial], input=archive, check=True)
    partial.rename(folder)


def link_entries(checkout: Path, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for entry in checkout.iterdir():
        link = folder / entry.name
        if entry.name == "Cargo.lock":
            # Cargo may write to it.
            shutil.copy2(entry, link)
        elif entry.name not in ("benchmarks", "target", ".git") and not os.path.lexists(link):
            link.symlink_to(entry)
