"""Runs LLVM IR as machine code, to judge it without the prover."""

import ctypes
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool

from llvmlite import binding as llvm  # type: ignore[import-untyped]

from ..build import Compiled
from ..proof.machine import REPORT
from ..uses import Use

Inputs = Mapping[str, int]

llvm.initialize_native_target()
llvm.initialize_native_asmprinter()
# It has the routines for wide division.
llvm.load_library_permanently("libgcc_s.so.1")


def extract(compiled: Compiled, use: Use) -> str:
    """The IR of a use and of all that it calls, and of nothing else."""
    module = llvm.parse_assembly(compiled.crate.read_text())
    module.link_in(llvm.parse_assembly(compiled.core.read_text()))
    for function in module.functions:
        if not function.is_declaration and function.name != use.symbol():
            function.linkage = "internal"
    passes = llvm.create_new_module_pass_manager()
    passes.add_global_dead_code_eliminate_pass()
    machine = llvm.Target.from_default_triple().create_target_machine()
    passes.run(module, llvm.create_pass_builder(machine, llvm.create_pipeline_tuning_options()))
    return str(module)


def run(code: str, use: Use, cases: Sequence[Inputs]) -> list[list[str]]:
    """What the code reports for each case. Faulty code can crash, so it has a process of its own."""
    with ProcessPoolExecutor(1) as pool:
        try:
            return pool.submit(_run_here, code, use, cases).result()
        except BrokenProcessPool:
            return [["a crash"] for _ in cases]


def _run_here(code: str, use: Use, cases: Sequence[Inputs]) -> list[list[str]]:
    for index, inputs in enumerate(cases):
        arguments = ", ".join(f"i{kind.bits} {inputs[name]}" for name, kind in use.claim.inputs().items())
        code += f"define void @case{index}() {{\ncall void @{use.symbol()}({arguments})\nret void\n}}\n"
    module = llvm.parse_assembly(code)
    outcomes: list[list[str]] = []

    def reporter(name: str) -> Callable[[int, int], None]:
        # An integer arrives in the first one or two registers.
        def report(low: int, high: int) -> None:
            is_integer = name[1:].isdigit()
            outcomes[-1].append(f"{name} {(high << 64 | low) % (1 << int(name[1:]))}" if is_integer else name)

        return report

    callbacks = []
    for function in module.functions:
        if function.name.startswith(REPORT):
            signature = ctypes.CFUNCTYPE(None, ctypes.c_uint64, ctypes.c_uint64)
            callbacks.append(signature(reporter(function.name.removeprefix(REPORT))))
            llvm.add_symbol(function.name, ctypes.cast(callbacks[-1], ctypes.c_void_p).value)
        elif function.is_declaration and not llvm.address_of_symbol(function.name):
            # The rest of Rust's own library is there only for panics.
            llvm.add_symbol(function.name, ctypes.cast(ctypes.CDLL(None).abort, ctypes.c_void_p).value)
    engine = llvm.create_mcjit_compiler(module, llvm.Target.from_default_triple().create_target_machine(opt=0))
    engine.finalize_object()
    for index in range(len(cases)):
        outcomes.append([])
        ctypes.CFUNCTYPE(None)(engine.get_function_address(f"case{index}"))()
    return outcomes
