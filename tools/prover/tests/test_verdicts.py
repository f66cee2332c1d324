"""Code that is wrong, or that the prover cannot judge, must never be proved."""

import unittest
from dataclasses import replace
from unittest import mock

from ..proof.definition import Claim
from ..proof.parser import Module
from ..proof.prove import Doubt, prove_use
from ..solving import integers
from ..solving.arithmetic import IntegerType

_BY_SEVEN = Claim(IntegerType(32, False), "floor", "plain", ("quotient",), None, 7)


_DIVIDE = "\n%q = udiv i32 %n, 7"
_SPACE = "%p = alloca [4 x i8]\n"
_START, _END = (f"call void @llvm.lifetime.{edge}.p0(ptr %p)\n" for edge in ("start", "end"))
_STORE, _LOAD = "store i32 %n, ptr %p\n", "%m = load i32, ptr %p\n%q = udiv i32 %m, 7"
_PAIR = "%a = insertvalue {{ i32, i32 }} {}, i32 %n, 0\n%b = call i32 @first({{ i32, i32 }} noundef %a)"
_CALLEES = """
define i32 @first({ i32, i32 } %pair) {
%x = extractvalue { i32, i32 } %pair, 0
ret i32 %x
}
define ptr @keep(ptr %outer, i32 %n, i1 %inside) {
%inner = alloca [4 x i8]
%p = select i1 %inside, ptr %inner, ptr %outer
store i32 %n, ptr %p
ret ptr %p
}
"""

# Code with a gap, what makes it right, and what must be refused in that place.
_PAIRS = [
    ("%u = {}\n%z = sub i32 %u, %u\n%m = add i32 %n, %z\n%q = udiv i32 %m, 7", "freeze i32 undef", "add i32 undef, 0"),
    (_SPACE + "{}%u = load i32, ptr %p, !noundef !0" + _DIVIDE, _STORE, ""),
    (_SPACE + "{}%u = load i32, ptr %p\n%z = sub i32 %u, %u\n%m = add i32 %n, %z\n%q = udiv i32 %m, 7", _STORE, ""),
    (_SPACE + _START + _STORE + "{}" + _LOAD, "", _END),
    (_SPACE + _START + _STORE + "{}" + _LOAD, "", _START),
    (_SPACE + _START + "{}" + _STORE + _DIVIDE, "", _END),
    (_SPACE + "{}" + _STORE + _START + _DIVIDE, _START, ""),
    ("%o = alloca [4 x i8]\n%p = call ptr @keep(ptr %o, i32 %n, i1 {})\n" + _LOAD, "false", "true"),
    (_PAIR + _DIVIDE, "zeroinitializer", "undef"),
    (_SPACE + "call void @llvm.assume(i1 true){}" + _DIVIDE, "", ' [ "dereferenceable"(ptr %p, i64 8) ]'),
    ("call void @llvm.assume(i1 true){}" + _DIVIDE, " #1", ' #1 [ "nonnull"(ptr null) ]'),
    ("%m = call i32 @llvm.umax.i32(i32 %n, i32 {} 0)" + _DIVIDE, "noundef", "returned"),
    ("%m = call i32 @llvm.umax.i32(i32 %n, i32 0){}" + _DIVIDE, "", " noreturn"),
    (_SPACE + _STORE + "%m = load i32, ptr %p, !{} !0" + _DIVIDE, "noundef", "invariant.load"),
    (_SPACE + "store <2 x i16> <i16 7, i16 {}>, ptr %p\n%m = load i32, ptr %p\n%q = udiv i32 %n, %m", "0", "undef"),
    (_SPACE + "store {}i32 %n, ptr %p" + _DIVIDE, "", "volatile "),
]


def verdict(code: str, claim: Claim = _BY_SEVEN) -> Doubt | None:
    """The code must leave its quotient in %q."""
    parameters = ", ".join(f"i32 %{name}" for name in claim.inputs())
    text = f"define void @f({parameters}) {{\n{code}\ncall void @report_u32(i32 %q)\nret void\n}}\n"
    return prove_use(Module(text + _CALLEES).require("f"), claim, seconds=10)


class Refusals(unittest.TestCase):
    def test_undefined_or_unmodelled_code_is_refused(self) -> None:
        for code, right, wrong in _PAIRS:
            with self.subTest(code.format(wrong)):
                self.assertIsNone(verdict(code.format(right)))
                self.assertIsNotNone(verdict(code.format(wrong)))

    def test_only_the_librarys_own_panic_is_a_panic(self) -> None:
        code = "%z = icmp eq i32 %d, 0\nbr i1 %z, label %a, label %b\na:\ncall void @{}\nunreachable\nb:\n"
        code += "%q = udiv i32 %n, %d"
        claim = replace(_BY_SEVEN, divisor="any")
        ours = "_ZN13division_core5error13DivisionError5panic17h0123456789abcdefE"
        self.assertIsNone(verdict(code.format(f"{ours}(i8 noundef 0)"), claim))
        for call in "does_not_panic()", "_RNvNtC4core9panicking18panic_bounds_check()", f"{ours}(i8 noundef poison)":
            with self.subTest(call):
                self.assertIsNotNone(verdict(code.format(call), claim))


class Solver(unittest.TestCase):
    def test_a_whole_answer_is_a_counterexample(self) -> None:
        doubt = verdict("%q = udiv i32 %n, 8")
        assert doubt and doubt.inputs
        self.assertNotEqual(doubt.inputs["n"] // 8, doubt.inputs["n"] // 7)

    def test_an_answer_that_is_cut_short_proves_nothing(self) -> None:
        for answer in "", "unknown\n", "sat", "sat\n", "sat\n((n 1", '(error "line 1")\nunsat\n':
            with self.subTest(answer), mock.patch.object(integers, "_ask", return_value=answer):
                self.assertIn("the solver cannot rule out", str(verdict("%q = udiv i32 %n, 8")))
