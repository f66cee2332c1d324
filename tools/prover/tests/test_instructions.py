"""The model of each instruction must allow what the instruction really gives.

If it lost a behaviour, a proof could pass over a fault. So every pair of 4-bit operands is held to Python's own
arithmetic, in the cases that the prover finds when it does not know the operands.
"""

import itertools
import operator
import unittest
from collections.abc import Callable

from ..proof.ir import Unproved
from ..proof.machine import Machine
from ..proof.parser import Module
from ..proof.values import integer
from ..solving.arithmetic import IntegerType, wrap
from ..solving.case import Case, Empty
from ..solving.polynomial import between, variable

# The result for two operands from 0 to 15, or None for poison or undefined behaviour.
Reference = Callable[[int, int], int | None]


def s(bits: int) -> int:
    """Read as signed."""
    return bits - 16 * (bits >= 8)


def unsigned(value: int) -> int | None:
    return value if 0 <= value < 16 else None


def signed(value: int) -> int | None:
    return value if -8 <= value < 8 else None


def truncated(a: int, b: int) -> int | None:
    return signed(int(s(a) / s(b))) if b else None


def call(name: str, more: str = ", i4 %b") -> str:
    return f"%r = call i4 @llvm.{name}.i4(i4 %a{more})"


def flag(instruction: str) -> str:
    return f"%f = {instruction}\n%r = zext i1 %f to i4"


def overflow(name: str) -> str:
    pair = f"%p = call {{ i4, i1 }} @llvm.{name}.with.overflow.i4(i4 %a, i4 %b)\n"
    return pair + flag("extractvalue { i4, i1 } %p, 1")


def comparison(compare: Callable[[int, int], bool], read: Callable[[int], int]) -> Reference:
    return lambda a, b: compare(read(a), read(b))


def by_exponent(reference: Callable[[int, int, int], int | None]) -> Reference:
    return lambda a, b: reference(a, b, (b & -b).bit_length() - 1) if b else None


def plus_exponent(code: str) -> str:
    """Reads the exponent first, which is what finds out that b is a power of two."""
    return f"{code}\n%r = add i4 %k, %m"


BY_EXPONENT: dict[str, Callable[[int, int, int], int | None]] = {
    "%r = lshr i4 %a, %k": lambda a, b, k: a >> k,
    "%t = xor i4 %a, -1\n%r = lshr i4 %t, %k": lambda a, b, k: (15 - a) >> k,
    "%r = ashr i4 %a, %k": lambda a, b, k: s(a) >> k,
    "%r = shl nuw i4 %a, %k": lambda a, b, k: unsigned(a << k),
    "%j = xor i4 %k, 3\n%r = shl i4 %b, %j": lambda a, b, k: b << (k ^ 3),
    "%t = add i4 %a, 1\n%u = lshr i4 %t, %k\n%v = lshr i4 %a, %k\n%r = sub i4 %u, %v": (
        lambda a, b, k: ((a + 1) % 16 >> k) - (a >> k)
    ),
    plus_exponent("%t = add i4 %b, -1\n%u = sub i4 3, %a\n%m = and i4 %u, %t"): lambda a, b, k: k + (3 - a & b - 1),
    plus_exponent("%t = sub i4 0, %b\n%m = and i4 %a, %t"): lambda a, b, k: k + (a & -b),
    plus_exponent("%t = add i4 %b, 3\n%m = and i4 %a, %t"): lambda a, b, k: k + (a & b + 3),
    plus_exponent("%m = and i4 %a, %b"): lambda a, b, k: k + (a & b),
    plus_exponent("%m = call i4 @llvm.ctlz.i4(i4 %b, i1 true)"): lambda a, b, k: k + 4 - b.bit_length(),
}
INSTRUCTIONS: dict[str, Reference] = {
    "%r = add i4 %a, %b": lambda a, b: a + b,
    "%r = add nuw i4 %a, %b": lambda a, b: unsigned(a + b),
    "%r = sub nsw i4 %a, %b": lambda a, b: signed(s(a) - s(b)),
    "%r = mul i4 %a, %b": lambda a, b: a * b,
    "%r = mul nuw nsw i4 %a, %b": lambda a, b: signed(s(a) * s(b)) if a * b < 16 else None,
    "%r = shl i4 %a, %b": lambda a, b: a << b if b < 4 else None,
    "%r = shl nsw i4 %a, %b": lambda a, b: signed(s(a) << b) if b < 4 else None,
    "%r = lshr i4 %a, %b": lambda a, b: a >> b if b < 4 else None,
    "%r = ashr exact i4 %a, %b": lambda a, b: s(a) >> b if b < 4 and a % 2**b == 0 else None,
    "%r = udiv i4 %a, %b": lambda a, b: a // b if b else None,
    "%r = udiv exact i4 %a, %b": lambda a, b: a // b if b and a % b == 0 else None,
    "%t = add nuw i4 %a, 1\n%r = udiv i4 %t, 3": lambda a, b: (a + 1) // 3 if a < 15 else None,
    "%t = add nuw i4 %a, 1\n%u = udiv i4 1, %t\n%r = add i4 %b, 0": lambda a, b: b if a < 15 else None,
    "%t = add nuw i4 %a, 1\n%u = udiv i4 %t, 3\n%r = add i4 %b, 0": lambda a, b: b,
    "%r = urem i4 %a, 3": lambda a, b: a % 3,
    "%r = sdiv i4 %a, %b": truncated,
    "%r = srem i4 %a, %b": lambda a, b: None if (q := truncated(a, b)) is None else a - q * b,
    "%r = and i4 %a, 1": lambda a, b: a & 1,
    "%r = and i4 %a, 5": lambda a, b: a & 5,
    "%r = or i4 %a, -6": lambda a, b: a | -6,
    "%r = or disjoint i4 %a, 6": lambda a, b: None if a & 6 else a | 6,
    "%r = xor i4 %a, -1": lambda a, b: ~a,
    "%t = trunc i4 %a to i2\n%r = sext i2 %t to i4": lambda a, b: (a & 1) - (a & 2),
    "%t = trunc nsw i4 %a to i2\n%r = zext nneg i2 %t to i4": lambda a, b: a if a < 2 else None,
    "%t = trunc i4 %a to i1\n%r = select i1 %t, i4 %b, i4 poison": lambda a, b: b if a & 1 else None,
    "%t = add i4 %a, 7\n%u = lshr i4 %t, 1\n%v = lshr i4 %a, 2\n%r = sub i4 %u, %v": (
        lambda a, b: (a + 7) % 16 // 2 - a // 4
    ),
    "%r = call range(i4 -2, 3) i4 @llvm.umax.i4(i4 %a, i4 0)": lambda a, b: a if -2 <= s(a) < 3 else None,
    call("abs", ", i1 true"): lambda a, b: signed(abs(s(a))),
    call("ctlz", ", i1 false"): lambda a, b: 4 - a.bit_length(),
    call("smin"): lambda a, b: min(s(a), s(b)),
    call("umax"): max,
    call("scmp.i4"): lambda a, b: (s(a) > s(b)) - (s(a) < s(b)),
    call("usub.sat"): lambda a, b: max(a - b, 0),
    call("sadd.sat"): lambda a, b: min(max(s(a) + s(b), -8), 7),
    call("fshl", ", i4 9, i4 %b"): lambda a, b: (a * 16 + 9) << b % 4 >> 4,
    call("fshr", ", i4 9, i4 %b"): lambda a, b: (a * 16 + 9) >> b % 4,
    overflow("uadd"): lambda a, b: unsigned(a + b) is None,
    overflow("smul"): lambda a, b: signed(s(a) * s(b)) is None,
    "%t = or i4 %a, %b\n" + flag("icmp ult i4 %t, 4"): lambda a, b: a | b < 4,
    flag("icmp eq i4 %a, %b"): operator.eq,
    flag("icmp ne i4 %a, -3"): lambda a, b: a != 13,
    flag("icmp samesign ult i4 %a, %b"): lambda a, b: a < b if (a < 8) == (b < 8) else None,
    **{
        flag(f"icmp {sign}{name} i4 %a, %b"): comparison(getattr(operator, name), read)
        for name in ("lt", "le", "gt", "ge")
        for sign, read in (("s", s), ("u", abs))
    },
    "%r = and i4 %a, %b": operator.and_,
    "%r = or i4 %a, %b": operator.or_,
    "%r = xor i4 %a, %b": operator.xor,
    "%t = or i4 %a, %b\n%u = xor i4 %t, %a\n%r = and i4 %u, 1": lambda a, b: ((a | b) ^ a) & 1,
    **{
        # Where b is a power of two, these are divisions by it.
        f"%k = call i4 @llvm.cttz.i4(i4 %b, i1 true)\n{code}": by_exponent(reference)
        for code, reference in BY_EXPONENT.items()
    },
    "%t = add i4 %a, -1\n%r = and i4 %a, %t": lambda a, b: a & a - 1,
    "%t = sub i4 0, %a\n%r = and i4 %t, %a": lambda a, b: a & -a,
    "%t = add i4 %a, -1\n%u = or i4 %t, -7\n%r = and i4 %u, %a": lambda a, b: a & (a - 1 | 9),
    "%t = add i4 %a, 7\n%u = or i4 %t, -8\n%r = and i4 %u, %a": lambda a, b: a & (a + 7 | 8),
    "%t = add i4 %a, 7\n%u = or i4 %t, 1\n%r = and i4 %u, %a": lambda a, b: a & (a + 7 | 1),
    "%t = mul i4 %a, 5\n%u = mul i4 %b, 7\n" + flag("icmp eq i4 %t, %u"): lambda a, b: (5 * a - 7 * b) % 16 == 0,
    call("ctpop", ""): lambda a, b: a.bit_count(),
    call("cttz", ", i1 true"): lambda a, b: (a & -a).bit_length() - 1 if a else None,
}


def allowed_results(code: str, reference: Reference) -> dict[tuple[int, int], set[int | None]]:
    """For each pair of operands, the true result if any case allows it, and None if any case fails."""
    function = Module(f"define i4 @f(i4 %a, i4 %b) {{\n{code}\nret i4 %r\n}}\n").require("f")
    a, b = variable("a"), variable("b")
    allowed: dict[tuple[int, int], set[int | None]] = {pair: set() for pair in itertools.product(range(16), range(16))}
    for case in Case.each():
        try:
            case.assume(*between(a, 0, 15), *between(b, 0, 15))
            result = wrap(case, integer(Machine(case).run(function, [lambda: a, lambda: b])()), IntegerType(4, False))
        except Unproved:
            result = None
        except Empty:
            continue
        for x, y in allowed:
            operands, true = [*between(a, x, x), *between(b, y, y)], reference(x, y)
            if result is None and case.is_possible(*operands):
                allowed[x, y].add(None)
            if result and true is not None and case.is_possible(*operands, *between(result, true % 16, true % 16)):
                allowed[x, y].add(true)
    return allowed


class Instructions(unittest.TestCase):
    def test_no_behaviour_is_lost(self) -> None:
        for code, reference in INSTRUCTIONS.items():
            with self.subTest(code):
                for (a, b), allowed in allowed_results(code, reference).items():
                    self.assertIn(reference(a, b), allowed, (a, b))

    def test_what_is_not_modelled_fails(self) -> None:
        for code in (
            "%r = call i4 @llvm.bitreverse.i4(i4 %a)",
            "%r = add i4 %a, 0\ncall void @elsewhere()",
            "%r = add i4 %a, 0\n%v = add <2 x i4> zeroinitializer, zeroinitializer",
            "%r = add i4 %a, 0\n%f = uitofp i4 %a to float",
            "br label %again\nagain:\n%r = add i4 %a, 0\nbr label %again\nnever:",
        ):
            with self.subTest(code):
                for allowed in allowed_results(code, lambda a, b: a).values():
                    self.assertEqual(allowed, {None})
