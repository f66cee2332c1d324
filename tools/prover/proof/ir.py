"""LLVM IR, reduced to what decides a function's results. Equal code has equal `repr`, whatever its names."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property


class Unproved(Exception):
    """This case ends badly, or in something that is not modelled. The proof fails unless the case is empty."""


class Poison(Unproved):
    """A value broke a promise that its instruction makes, such as not to overflow."""


@dataclass(frozen=True)
class Promise:
    """What an attribute or metadata says of a value."""

    # It is poison unless it is at least the first and below the second, counting round the type.
    range: tuple[int, int] | None = None
    # Poison is undefined behaviour here, even if it is never used.
    is_defined: bool = False


@dataclass(frozen=True)
class Operand:
    # The width of an integer, and 0 for any other type.
    bits: int
    # A number; a register, `undef` or `poison`; the fields of a struct; or what a constant pointer points to.
    value: int | str | tuple[Operand, ...] | bytes
    promise: Promise = Promise()


@dataclass(frozen=True)
class Instruction:
    opcode: str
    operands: tuple[Operand, ...] = ()
    register: str = ""
    # The width of the result, as for an operand.
    bits: int = 0
    # Such as `nuw`, or a comparison's `slt`.
    flags: tuple[str, ...] = ()
    labels: tuple[str, ...] = ()
    # A field's index, the size of an `alloca`, or the size of the elements that a pointer steps over.
    immediate: int = 0
    # A function whose code is at hand, or else its name.
    callee: Function | str = ""
    promise: Promise = Promise()


@dataclass(frozen=True, eq=False)
class Function:
    symbol: str = field(repr=False)
    parameters: tuple[Operand, ...]
    # The entry comes first.
    blocks: dict[str, tuple[Instruction, ...]]
    promise: Promise
    # In bytes, if the result is a pair of one type or is written through the first parameter. Otherwise 0.
    result_size: int

    @cached_property
    def definitions(self) -> dict[str, Instruction]:
        return {each.register: each for block in self.blocks.values() for each in block if each.register}

    @cached_property
    def users(self) -> dict[object, list[Instruction]]:
        """For each register, the instructions that read it."""
        users: dict[object, list[Instruction]] = {}
        for block in self.blocks.values():
            for instruction in block:
                for operand in instruction.operands:
                    users.setdefault(operand.value, []).append(instruction)
        return users

    @cached_property
    def stack(self) -> dict[str, bool]:
        """For each `alloca`, whether it is alive on entry. It is not if a marker starts its life."""
        return {
            register: not any(user.callee == "llvm.lifetime.start.p0" for user in self.users.get(register, []))
            for register, instruction in self.definitions.items()
            if instruction.opcode == "alloca"
        }

    @cached_property
    def callees(self) -> list[Function]:
        """Every function that this may call, at any depth."""
        direct = [i.callee for block in self.blocks.values() for i in block if isinstance(i.callee, Function)]
        return list(dict.fromkeys(each for callee in direct for each in (*callee.callees, callee)))
