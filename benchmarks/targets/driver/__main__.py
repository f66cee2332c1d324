"""Builds the pairs for each target, measures them, and prints the table. Run by tools/measure-targets."""

import argparse

import cortex_m
import report
import toolchain
import wasm

# In the order of the floors in src/floors.rs.
TARGETS = {"wasm32": "wasm32-unknown-unknown", "m0": "thumbv6m-none-eabi", "m4": "thumbv7em-none-eabi"}

parser = argparse.ArgumentParser(prog="tools/measure-targets")
parser.add_argument("-t", "--target", action="append", choices=TARGETS, help="may be repeated; all by default")
parser.add_argument("words", nargs="*", help="only the rows that have all of these; `short` or `full` picks a width")
arguments = parser.parse_args()

chosen = [name for name in TARGETS if name in (arguments.target or TARGETS)]
compiler = toolchain.find([TARGETS[name] for name in chosen])
print("A ratio is the hand-written line's cost over ours. Bits are the operands' lengths, and only the shorter")
print(f"set has a floor. b and d are variables, and a product is floored unless it says otherwise. {compiler.version()}.")
for name in chosen:
    program = compiler.build(TARGETS[name])
    column = list(TARGETS).index(name)
    machine = wasm.Module(program) if name == "wasm32" else cortex_m.Processor(program, name)
    report.print_table(machine, column, arguments.words)
