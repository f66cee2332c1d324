#!/usr/bin/env -S node --no-warnings
// Cargo's runner for wasm32-wasip1. A panic traps, which Node reports as an uncaught error,
// so the first test that fails ends the run.
import { readFileSync } from "node:fs";
import { WASI } from "node:wasi";

const args = process.argv.slice(2);
// Output that the test harness held back would be lost in the trap.
const wasi = new WASI({ version: "preview1", args, env: { RUST_TEST_NOCAPTURE: "1" }, returnOnExit: true });
const { instance } = await WebAssembly.instantiate(readFileSync(args[0]), { wasi_snapshot_preview1: wasi.wasiImport });
process.exitCode = wasi.start(instance);
