"""The registers of one call, each worked out from its instruction when it is first needed."""

import operator
from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from itertools import permutations

from ..solving.arithmetic import IntegerType, any_value, wrap
from ..solving.bits import bitwise_and, is_odd, is_zero, rough_or
from ..solving.case import Case
from ..solving.polynomial import Poly, number
from . import instructions
from .ir import Function, Instruction, Operand, Poison, Promise, Unproved
from .values import Lazy, Pointer, Struct, Value, integer, pointer, struct

# These do nothing but give a value, so they can wait.
CAN_WAIT = frozenset(
    (*instructions.OTHERS, "select", "freeze", "extractvalue", "insertvalue", "alloca", "getelementptr")
)
_ON_BITS: dict[str, Callable[[bool, bool], bool]] = {"and": operator.and_, "or": operator.or_, "xor": operator.xor}


class Registers:
    def __init__(self, case: Case, function: Function, call: Hashable) -> None:
        self.call = call
        self._case = case
        self._function = function
        # Parameters, and the results of `phi`, `load` and `call`.
        self._given: dict[str, Lazy] = {}

    def set(self, register: str, value: Lazy) -> None:
        self._given[register] = value

    def lazy(self, operand: Operand) -> Lazy:
        return self.promised(lambda: self.read(operand), operand.promise, operand.bits)

    def promised(self, value: Lazy, promise: Promise, bits: int) -> Lazy:
        """The value, held to what is promised of it."""

        def checked() -> Value:
            result = value()
            if promise.range:
                start, end = promise.range
                distance = wrap(self._case, integer(result) - start, IntegerType(bits, False))
                if not self._case.less(distance, (end - start) % (1 << bits)):
                    raise Poison("a value is outside its stated range")
            return result

        if promise.is_defined:
            result = checked()
            _read_fields(result)
            return lambda: result
        return checked

    def integer(self, operand: Operand) -> Poly:
        return self._case.simplify(integer(self.read(operand)))

    def is_true(self, operand: Operand) -> bool:
        return is_odd(self._case, self.integer(operand))

    def read(self, operand: Operand) -> Value:
        match operand.value:
            case int(constant):
                return number(constant)
            case bytes(contents):
                return Pointer(contents, len(contents))
            case tuple(fields):
                return Struct(tuple(map(self.lazy, fields)))
            # Each read of `undef` may differ, which no polynomial can say. Poison allows that, and more.
            case "poison" | "undef":
                raise Poison(f"{operand.value} is used")
            case register:
                return self.get(register)

    def get(self, register: str) -> Value:
        # Only integers are remembered from run to run, as a struct's fields belong to this one.
        key = (self.call, register)
        if isinstance(known := self._case.recall(key), Poly):
            return known
        if register in self._given:
            value = self._given[register]()
        elif register in self._function.definitions:
            value = self._evaluate(self._function.definitions[register])
        else:
            raise Unproved(f"not modelled: the operand {register}")
        return self._case.once(key, lambda: value) if isinstance(value, Poly) else value

    def _evaluate(self, instruction: Instruction) -> Value:
        operands, immediate = instruction.operands, instruction.immediate
        match instruction.opcode:
            case "select":
                return self.read(operands[1 if self.is_true(operands[0]) else 2])
            case "freeze":
                try:
                    return self.integer(operands[0])
                except Poison:
                    return self._anything(operands[0].bits)
            case "extractvalue":
                return struct(self.read(operands[0])).fields[immediate]()
            case "insertvalue":
                fields = struct(self.read(operands[0])).fields
                return Struct((*fields[:immediate], self.lazy(operands[1]), *fields[immediate + 1 :]))
            case "and" if operands[1].value == 1:
                return number(self._lowest_bit(operands[0]))
            case "and" if (parts := self._distributed(operands)) is not None:
                return rough_or(self._case, *parts, operands[0].bits)
            case "trunc" if instruction.bits == 1 and not instruction.flags:
                return number(self._lowest_bit(operands[0]))
            case "or" if not instruction.flags and self._only_tests_size(instruction.register):
                a, b = map(self.integer, operands)
                return rough_or(self._case, a, b, operands[0].bits)
            case "alloca":
                return Pointer((self.call, instruction.register), immediate)
            case "getelementptr":
                return self._step(pointer(self.read(operands[0])), operands[1], immediate)
        return instructions.evaluate(self._case, instruction, [self.integer(each) for each in operands])

    def _lowest_bit(self, operand: Operand) -> bool:
        """Exact even after `and`, `or` or `xor` of two unknowns, whose other low bits are not."""
        source = self._function.definitions.get(str(operand.value))
        if source and source.opcode in _ON_BITS and not source.flags:
            return _ON_BITS[source.opcode](*map(self._lowest_bit, source.operands))
        return self.is_true(operand)

    def _distributed(self, operands: Sequence[Operand]) -> tuple[Poly, Poly] | None:
        """`d & (d - 1 | c)` tests for some of the powers of two. It is the `or` of `d & d - 1` and `d & c`."""
        for d, other in permutations(operands):
            source = self._function.definitions.get(str(other.value))
            if source and source.opcode == "or" and not source.flags and isinstance(source.operands[1].value, int):
                x, below, constant = map(self.integer, (d, *source.operands))
                # LLVM is free with the bits of d - 1 that the constant's leading ones hide.
                shown = (~constant.constant % (1 << d.bits)).bit_length()
                if is_zero(x - 1 - below, shown):
                    return bitwise_and(self._case, x, x - 1, d.bits), bitwise_and(self._case, x, constant, d.bits)
        return None

    def _only_tests_size(self, register: str) -> bool:
        """As in `(n | d) < 2^32`, which asks whether a narrower divide will do."""
        users = self._function.users.get(register, [])
        return all(user.opcode == "icmp" and user.flags[-1] in ("ult", "ugt") for user in users)

    def _step(self, base: Pointer, count: Operand, stride: int) -> Pointer:
        steps = wrap(self._case, self.integer(count), IntegerType(count.bits, True))
        most = (base.size - base.offset) // stride
        if not self._case.is_between(steps, 0, most):
            raise Unproved("a pointer steps back, or beyond what is known of its target")
        return replace(base, offset=base.offset + stride * self._case.value_of(steps, range(most + 1)))

    def _anything(self, bits: int) -> Poly:
        if not bits:
            raise Unproved("not modelled: an undefined pointer or struct")
        return any_value(self._case, 0, (1 << bits) - 1)


def _read_fields(value: Value) -> None:
    """Raises `Poison` if a struct has any."""
    if isinstance(value, Struct):
        for field in value.fields:
            _read_fields(field())
