"""Operations on bits.

Some are modelled loosely: the result is a new variable with bounds that the true result meets. That can cost a
proof, or give a false alarm, but cannot hide a fault.
"""

import math
import re

from .arithmetic import IntegerType, any_value, floor, floor_by, wrap
from .case import Case
from .polynomial import Poly, at_least, at_most, between, number
from .powers import lowest_one, tell_apart, unknown_powers


def is_odd(case: Case, p: Poly) -> bool:
    if p.is_constant:
        return p.constant % 2 == 1
    odd = not case.less(p - floor(case, p, 2) * 2, 1)
    if odd and not case.is_possible(at_most(p, -1)):
        case.assume(at_least(p, 1))
    return odd


def bitwise_and(case: Case, a: Poly, b: Poly, bits: int) -> Poly:
    """Modulo 2^bits. Exact for a mask, and for fields that do not overlap. Otherwise only the top bit is."""
    unsigned = IntegerType(bits, False)
    if a.is_constant and b.is_constant:
        return number(a.constant & b.constant & unsigned.max)
    for x, y in (a, b), (b, a):
        if is_zero(x + y, bits):
            return lowest_one(case, wrap(case, x, unsigned), bits)
        if is_zero(x - y - 1, bits):
            return x - lowest_one(case, wrap(case, x, unsigned), bits)
    for x, y in (a, b), (b, a):
        if (masked := _masked_by_power(case, x, y, bits)) is not None:
            return masked
    for x, y in (a, b), (b, a):
        if y.is_constant:
            return _masked(case, x, y.constant & unsigned.max, unsigned)
    return and_of_unknowns(case, a, b, bits)


def and_of_unknowns(case: Case, a: Poly, b: Poly, bits: int) -> Poly:
    """The same, with no use of how the two are related. Its top bit is always exact."""
    unsigned = IntegerType(bits, False)
    a, b = wrap(case, a, unsigned), wrap(case, b, unsigned)
    if a.is_constant or b.is_constant:
        return bitwise_and(case, a, b, bits)
    for x, y in (a, b), (b, a):
        factor = math.gcd(*x.terms.values())
        if not case.is_possible(at_least(y, factor & -factor)):
            return number(0)
    top = 1 << bits - 1
    a_top, b_top = (0 if case.less(x, top) else top for x in (a, b))
    a, b = a - a_top, b - b_top

    def define() -> Poly:
        both = case.new_variable("both")
        case.assume(*between(both, 0, a), at_most(both, b), at_most(a + b - both, top - 1))
        return both

    return case.once(("and", frozenset((a, b))), define) + (a_top & b_top)


def bit_at_power(case: Case, a: Poly, b: Poly, bits: int) -> Poly | None:
    """a & b, if one is a power of two and neither is a constant."""
    for x, y in (a, b), (b, a):
        if not x.is_constant and any(each.value == y and each.most < bits for each in unknown_powers(case)):
            return y * is_odd(case, floor_by(case, x, y))
    return None


def rough_or(case: Case, a: Poly, b: Poly, bits: int) -> Poly:
    """Enough of a | b to tell that both are small if it is. It splits no case."""
    unsigned = IntegerType(bits, False)
    a, b = wrap(case, a, unsigned), wrap(case, b, unsigned)
    if a.is_constant or b.is_constant:
        return a + b - bitwise_and(case, a, b, bits)

    def define() -> Poly:
        either = any_value(case, 0, unsigned.max)
        case.assume(*between(either, a, a + b), at_least(either, b))
        return either

    return case.once(("or", frozenset((a, b))), define)


def _masked(case: Case, x: Poly, mask: int, unsigned: IntegerType) -> Poly:
    if mask == 1:
        return number(is_odd(case, x))
    if mask > unsigned.max // 2:
        return x - _masked(case, x, unsigned.max - mask, unsigned)

    def without_lowest(count: int) -> Poly:
        return floor(case, x, 1 << count) * (1 << count)

    runs_of_ones = re.finditer("1+", f"{mask:b}"[::-1])
    return sum((without_lowest(run.start()) - without_lowest(run.end()) for run in runs_of_ones), number(0))


def _masked_by_power(case: Case, x: Poly, mask: Poly, bits: int) -> Poly | None:
    """If the mask is made from a power of two: mostly the bits below it, or the others."""
    for unknown in (each for each in unknown_powers(case) if each.most < bits):
        power = unknown.value
        if is_zero(mask - power + 1, bits):
            return x - case.multiply(floor_by(case, x, power), power)
        if is_zero(mask + power, bits):
            return case.multiply(floor_by(case, x, power), power)
        if mask != power and (mask - power).is_constant:
            tell_apart(case, unknown)
            return bitwise_and(case, case.simplify(x), case.simplify(mask), bits)
    return None


def is_zero(p: Poly, bits: int) -> bool:
    """Modulo 2^bits, whatever its variables are."""
    return p.exactly_divided(1 << bits) is not None
