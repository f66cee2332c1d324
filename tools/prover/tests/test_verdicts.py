"""Code that is wrong, or that the prover cannot judge, must never be proved."""

import unittest
from unittest import mock

from ..proof.definition import Claim
from ..proof.parser import Module
from ..proof.prove import Doubt, prove_use
from ..solving import integers
from ..solving.arithmetic import IntegerType

_BY_SEVEN = Claim(IntegerType(32, False), "floor", "plain", ("quotient",), None, 7)


def verdict(code: str, claim: Claim = _BY_SEVEN) -> Doubt | None:
    """The code must leave its quotient in %q."""
    parameters = ", ".join(f"i32 %{name}" for name in claim.inputs())
    text = f"define void @f({parameters}) {{\n{code}\ncall void @report_u32(i32 %q)\nret void\n}}\n"
    return prove_use(Module(text).require("f"), claim, seconds=10)


class Solver(unittest.TestCase):
    def test_a_whole_answer_is_a_counterexample(self) -> None:
        doubt = verdict("%q = udiv i32 %n, 8")
        assert doubt and doubt.inputs
        self.assertNotEqual(doubt.inputs["n"] // 8, doubt.inputs["n"] // 7)

    def test_an_answer_that_is_cut_short_proves_nothing(self) -> None:
        for answer in "", "unknown\n", "sat", "sat\n", "sat\n((n 1", '(error "line 1")\nunsat\n':
            with self.subTest(answer), mock.patch.object(integers, "_ask", return_value=answer):
                self.assertIn("the solver cannot rule out", str(verdict("%q = udiv i32 %n, 8")))
