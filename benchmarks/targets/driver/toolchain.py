"""Finds a compiler for the targets, and builds the pairs with it."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

CRATE = Path(__file__).resolve().parent.parent
WORK = CRATE.parent.parent / "target" / "targets"
CONDA_PACKAGES = [f"{name}=1.96.0" for name in ("rust", "rust-src", "rust-std-wasm32-unknown-unknown")]


class Toolchain:
    def __init__(self, folder=None):
        """With no folder, it is rustup's."""
        self.folder = folder
        self.environment = {**os.environ, "CARGO_TARGET_DIR": str(WORK / ("other" if folder else "rustup"))}
        if folder:
            self.environment["PATH"] = f"{folder / 'bin'}{os.pathsep}{os.environ['PATH']}"
            # conda-forge's compiler looks for a linker of its own to build the macros with.
            host = self.output("rustc", "--print", "host-tuple").upper().replace("-", "_")
            self.environment.setdefault(f"CARGO_TARGET_{host}_LINKER", "cc")

    def output(self, *command):
        return subprocess.check_output(command, env=self.environment, text=True).strip()

    def version(self):
        return "Rust " + self.output("rustc", "--version").split()[1]

    def build(self, target):
        """Gives the path of the program."""
        environment = dict(self.environment)
        cargo = ["cargo", "rustc", "--quiet", "--release", "--manifest-path", CRATE / "Cargo.toml", "--target", target]
        if self.folder and not (self.folder / "lib" / "rustlib" / target).exists():
            environment["RUSTC_BOOTSTRAP"] = "1"
            cargo.append("-Zbuild-std=core")
        if target.startswith("wasm"):
            linker, program = ["--no-entry", "--export-dynamic"], "targets.wasm"
        else:
            environment["CARGO_PROFILE_RELEASE_OPT_LEVEL"] = "s"
            # The relocations say which function calls which.
            linker, program = ["--entry=run", "--no-gc-sections", "--emit-relocs"], "targets"
        # From the root, so that the flags in benchmarks/.cargo do not apply.
        command = [*cargo, "--", *(f"-Clink-arg={flag}" for flag in linker)]
        if subprocess.run(command, env=environment, cwd=CRATE.parent.parent).returncode:
            sys.exit(f"the build for {target} failed")
        return Path(environment["CARGO_TARGET_DIR"]) / target / "release" / program


def rustup_adds(targets):
    try:
        return subprocess.run(["rustup", "target", "add", *targets], capture_output=True, timeout=120).returncode == 0
    except (FileNotFoundError, subprocess.TimeoutExpired):
        return False


def find(targets):
    if named := os.environ.get("TOOLCHAIN_DIR"):
        if not Path(named, "bin", "cargo").exists():
            sys.exit(f"TOOLCHAIN_DIR is {named}, which has no bin/cargo")
        return Toolchain(Path(named).resolve())
    if rustup_adds(targets):
        return Toolchain()
    folder = WORK / "conda"
    if not (folder / "bin" / "cargo").exists():
        if not shutil.which("micromamba"):
            sys.exit("rustup cannot add the targets, and there is no micromamba to fetch them with")
        create = ["micromamba", "create", "--quiet", "--yes", "--prefix", folder, "--override-channels"]
        subprocess.run([*create, "--channel", "conda-forge", *CONDA_PACKAGES], check=True, stdout=sys.stderr)
    return Toolchain(folder)
