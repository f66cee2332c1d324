"""What LLVM's instructions on integers mean.

A register is a polynomial that equals its bits modulo 2^width. So a sum or a product needs no wrapping until
something reads it as signed or as unsigned.
"""

from collections.abc import Sequence

from ..solving.arithmetic import IntegerType, Shifted, divide, floor_by, wrap
from ..solving.bits import and_of_unknowns, bit_at_power, bitwise_and, is_odd, is_zero
from ..solving.case import Case
from ..solving.polynomial import Poly, at_most, between, number
from ..solving.powers import two_to_the
from .ir import Instruction, Poison, Unproved

DIVISIONS = ("udiv", "sdiv", "urem", "srem")
OTHERS = ("add", "sub", "mul", "shl", "lshr", "ashr", "and", "or", "xor", "icmp", "zext", "sext", "trunc")


def evaluate(case: Case, instruction: Instruction, operands: Sequence[Poly]) -> Poly:
    opcode, flags, bits = instruction.opcode, instruction.flags, instruction.operands[0].bits
    match opcode, operands:
        case "add" | "sub" | "mul", [a, b]:
            for kind in _promised_types(flags, bits):
                a, b = wrap(case, a, kind), wrap(case, b, kind)
                _must_fit(case, exact_result(case, opcode, a, b, bits), kind)
            return exact_result(case, opcode, a, b, bits)
        case "shl", [a, b]:
            power = _shift_factor(case, b, bits)
            for kind in _promised_types(flags, bits):
                a = wrap(case, a, kind)
                _must_fit(case, case.multiply(a, power), kind)
            return case.multiply(number(is_odd(case, a)) if power == number(1 << bits - 1) else a, power)
        case "lshr" | "ashr", [a, b]:
            return _shift_right(case, a, _shift_factor(case, b, bits), IntegerType(bits, opcode == "ashr"), flags)
        case "and" | "or" | "xor", [a, b]:
            return _bitwise(case, opcode, a, b, bits, flags)
        case "udiv" | "sdiv" | "urem" | "srem", [a, b]:
            quotient, remainder = _divide(case, a, b, IntegerType(bits, opcode[0] == "s"))
            if "exact" in flags and not case.equal(remainder, 0):
                raise Poison("an exact division leaves a remainder")
            return quotient if opcode.endswith("div") else remainder
        case "icmp", [a, b]:
            return number(_compare(case, a, b, bits, flags))
        case "zext" | "sext", [a]:
            if "nneg" in flags and _is_negative(case, a, bits):
                raise Poison("a value is negative, though said not to be")
            return wrap(case, a, IntegerType(bits, opcode == "sext" or "nneg" in flags))
        case "trunc", [a]:
            for kind in _promised_types(flags, bits):
                a = wrap(case, a, kind)
                _must_fit(case, a, IntegerType(instruction.bits, kind.signed))
            if instruction.bits == 1:
                return number(is_odd(case, a))
            # Either is right. Wrapping gives a digit its bounds, but would split a case on the sign.
            return a if case.is_possible(at_most(a, -1)) else wrap(case, a, IntegerType(instruction.bits, False))
    raise Unproved(f"not modelled: {opcode}")


def exact_result(case: Case, opcode: str, a: Poly, b: Poly, bits: int) -> Poly:
    if opcode != "mul":
        return a + b if opcode == "add" else a - b
    if not a.is_constant and not b.is_constant:
        # A product is bounded only by facts about its factors, so make one where a factor has half the width.
        for factor in a, b:
            for half in IntegerType(bits // 2, False), IntegerType(bits // 2, True):
                if case.is_surely_between(factor, half.min, half.max):
                    case.assume(*between(factor, half.min, half.max))
                    break
    return case.multiply(a, b)


def _shift_factor(case: Case, count: Poly, bits: int) -> Poly:
    count = wrap(case, count, IntegerType(bits, False))
    if not case.less(count, bits):
        raise Poison("a shift by the whole width or more")
    return two_to_the(case, count, bits)


def _promised_types(flags: Sequence[str], bits: int) -> list[IntegerType]:
    """The readings in which the instruction promises not to overflow."""
    return [IntegerType(bits, flag == "nsw") for flag in flags if flag in ("nuw", "nsw")]


def _must_fit(case: Case, value: Poly, kind: IntegerType) -> None:
    if not case.is_between(value, kind.min, kind.max):
        raise Poison(f"an overflow of {kind}, which was said not to happen")


def _is_negative(case: Case, value: Poly, bits: int) -> bool:
    return case.less(wrap(case, value, IntegerType(bits, True)), 0)


def _shift_right(case: Case, value: Poly, power: Poly, kind: IntegerType, flags: Sequence[str]) -> Poly:
    value = wrap(case, value, kind)
    if not power.is_constant and not kind.signed and value.constant == kind.max:
        # Shifting the complement of x gives the complement of x shifted, in the bits that are left. A plain division
        # would forget that the power divides 2^bits.
        result = floor_by(case, number(1 << kind.bits - 1), power) * 2 - 1 - floor_by(case, -value + kind.max, power)
    else:
        result = floor_by(case, value, power)
    least_power = power.constant if power.is_constant else 1
    case.assume(*between(result, kind.min // least_power, kind.max // least_power))
    if "exact" in flags and not case.equal(value, case.multiply(result, power)):
        raise Poison("an exact shift drops a bit")
    case.note(Shifted(result))
    return result


def _bitwise(case: Case, opcode: str, a: Poly, b: Poly, bits: int, flags: Sequence[str]) -> Poly:
    if opcode == "and" and (bit := bit_at_power(case, a, b, bits)) is not None:
        return bit
    if opcode != "and" and not a.is_constant and not b.is_constant:
        a, b = (wrap(case, x, IntegerType(bits, False)) for x in (a, b))
    # `n | (n - 1)` is asked for its sign, which the rule for `n & (n - 1)` would leave open.
    is_for_sign = opcode == "or" and any(is_zero(x - y - 1, bits) for x, y in ((a, b), (b, a)))
    both = (and_of_unknowns if is_for_sign else bitwise_and)(case, a, b, bits)
    if "disjoint" in flags and not are_congruent(case, both, number(0), bits):
        raise Poison("bits overlap, though said not to")
    if opcode == "and":
        return both
    return a + b - (both if opcode == "or" else both * 2)


def _divide(case: Case, a: Poly, b: Poly, kind: IntegerType) -> tuple[Poly, Poly]:
    a, b = wrap(case, a, kind), wrap(case, b, kind)
    if case.equal(b, 0):
        raise Unproved("undefined behaviour: a division by zero")
    a_sign, b_sign = (-1 if case.less(x, 0) else 1 for x in (a, b))
    if a_sign == b_sign == -1 and case.equal(b, -1) and case.equal(a, kind.min):
        raise Unproved("undefined behaviour: a division overflows")
    quotient = divide(case, a * a_sign, b * b_sign) * (a_sign * b_sign)
    return quotient, a - quotient * b


def _compare(case: Case, a: Poly, b: Poly, bits: int, flags: Sequence[str]) -> bool:
    predicate = flags[-1]
    if "samesign" in flags and _is_negative(case, a, bits) != _is_negative(case, b, bits):
        raise Poison("signs differ, though said not to")
    if predicate in ("eq", "ne"):
        return are_congruent(case, a, b, bits) == (predicate == "eq")
    a, b = (wrap(case, x, IntegerType(bits, predicate[0] == "s")) for x in (a, b))
    low, high = (a, b) if predicate[1] == "l" else (b, a)
    return case.less(low, high if predicate[2] == "t" else high + 1)


def are_congruent(case: Case, a: Poly, b: Poly, bits: int) -> bool:
    """Whether two registers hold the same bits."""
    difference, modulus = case.simplify(a - b), 1 << bits
    if difference.common_factor() % modulus == 0:
        return difference.constant % modulus == 0
    if not (a.is_constant or b.is_constant or any(case.is_surely_between(x, -modulus, modulus) for x in (a, b))):
        # Two products that wrap can still be close, as n·b and q·d are.
        return case.equal(wrap(case, difference, IntegerType(bits, True)), 0)
    return case.equal(wrap(case, a, IntegerType(bits, False)), wrap(case, b, IntegerType(bits, False)))
