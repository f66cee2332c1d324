"""Follows a function's branches and calls, within one case. There must be no loop."""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

from ..solving.case import Case
from ..solving.polynomial import Poly, number
from . import instructions, intrinsics, long_division
from .ir import Function, Instruction, Poison, Unproved
from .memory import Memory
from .registers import CAN_WAIT, Registers
from .values import Lazy, integer, pointer

# A use hands its outcome to functions whose names begin so, which leaves no calling convention to model.
REPORT = "report_"


class Report(NamedTuple):
    name: str
    values: tuple[Poly, ...]


class Panic(Exception):
    pass


class Machine:
    def __init__(self, case: Case) -> None:
        self.memory = Memory(case)
        self.reports: list[Report] = []
        self._case = case

    def run(self, function: Function, arguments: Sequence[Lazy], call: Hashable = ()) -> Lazy:
        registers = Registers(self._case, function, call)
        for parameter, argument in zip(function.parameters, arguments, strict=True):
            registers.set(str(parameter.value), registers.promised(argument, parameter.promise, parameter.bits))
        for register, is_alive in function.stack.items():
            self.memory.set_alive(pointer(registers.get(register)), is_alive)
        result = self._follow(function, registers)
        for register in function.stack:
            self.memory.set_alive(pointer(registers.get(register)), False)
        return result

    def _follow(self, function: Function, registers: Registers) -> Lazy:
        trail = [next(iter(function.blocks))]
        while trail[-1] not in trail[:-1]:
            *body, last = function.blocks[trail[-1]]
            for index, instruction in enumerate(body):
                if instruction.opcode == "phi":
                    source = instruction.operands[instruction.labels.index(trail[-2])]
                    registers.set(instruction.register, registers.lazy(source))
                elif instruction.opcode not in CAN_WAIT:
                    self._perform(instruction, registers, (registers.call, trail[-1], index))
            if last.opcode != "ret":
                trail.append(self._next_block(last, registers))
            elif last.operands:
                return registers.promised(registers.lazy(last.operands[0]), function.promise, last.operands[0].bits)
            else:
                return _nothing
        raise Unproved("not modelled: a loop")

    def _next_block(self, instruction: Instruction, registers: Registers) -> str:
        labels = instruction.labels
        match instruction.opcode, instruction.operands:
            case "br", []:
                return labels[0]
            case "br", [condition]:
                return labels[0 if registers.is_true(condition) else 1]
            case "switch", [subject, *choices]:
                value = registers.integer(subject)
                for choice, label in zip(choices, labels[1:], strict=True):
                    if instructions.are_congruent(self._case, value, registers.integer(choice), subject.bits):
                        return label
                return labels[0]
            case "unreachable", []:
                raise Unproved("undefined behaviour: unreachable code is reached")
        raise Unproved(f"not modelled: {instruction.opcode}")

    def _perform(self, instruction: Instruction, registers: Registers, place: Hashable) -> None:
        match instruction.opcode, instruction.operands:
            case "panic", operands:
                for operand in operands:
                    registers.lazy(operand)  # This holds it to `noundef`.
                raise Panic
            case "store", [value, address] if value.bits and value.bits % 8 == 0:
                self.memory.store(pointer(registers.read(address)), value.bits // 8, registers.lazy(value))
            case "load", [address]:
                loaded = self.memory.load(pointer(registers.read(address)), instruction.bits // 8)
                self._give(instruction, loaded, registers)
            case "call", _:
                self._give(instruction, self._call(instruction, registers, place), registers)
            case opcode, [_, divisor] if opcode in instructions.DIVISIONS:
                try:
                    registers.get(instruction.register)  # It can trap, even if its result is not used.
                except Poison:
                    # By other constants it cannot, so LLVM may divide poison, and then drop the result.
                    if not isinstance(divisor.value, int) or divisor.value in (0, -1):
                        raise
            case opcode, _:
                raise Unproved(f"not modelled: {opcode}")

    def _give(self, instruction: Instruction, value: Lazy, registers: Registers) -> None:
        if instruction.register:
            registers.set(instruction.register, registers.promised(value, instruction.promise, instruction.bits))

    def _call(self, instruction: Instruction, registers: Registers, place: Hashable) -> Lazy:
        callee, operands = instruction.callee, instruction.operands
        arguments = [registers.lazy(operand) for operand in operands]
        if isinstance(callee, Function):
            if long_division.applies_to(callee):
                return long_division.by_contract(self._case, self.memory, callee, arguments)
            return self.run(callee, arguments, place)
        if intrinsic := intrinsics.NAME.fullmatch(callee):
            name, bits = intrinsic[1], operands[0].bits
            return lambda: intrinsics.evaluate(self._case, name, [integer(each()) for each in arguments], bits)
        if callee.startswith(REPORT):
            self.reports.append(Report(callee.removeprefix(REPORT), tuple(integer(each()) for each in arguments)))
        elif callee in ("llvm.lifetime.start.p0", "llvm.lifetime.end.p0"):
            self.memory.set_alive(pointer(arguments[-1]()), "start" in callee)
        elif callee == "llvm.assume":
            if not registers.is_true(operands[0]):
                raise Unproved("undefined behaviour: an assumption is false")
        elif callee.startswith("llvm.memcpy.") and isinstance(size := operands[2].value, int):
            self.memory.copy(pointer(arguments[0]()), pointer(arguments[1]()), size)
        elif callee.startswith("llvm.memset.") and operands[1].value == 0 and isinstance(operands[2].value, int):
            self.memory.store(pointer(arguments[0]()), operands[2].value, lambda: number(0))
        else:
            raise Unproved(f"not modelled: a call to {callee}")
        return _nothing


def _nothing() -> Poly:
    raise Unproved("not modelled: the result of a function that has none")
