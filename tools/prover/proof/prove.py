"""Goes through every case of a function, and gives a verdict."""

import os
import sys
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from ..solving.arithmetic import IntegerType, wrap
from ..solving.case import Case, Empty
from ..solving.facts import Scaling
from ..solving.integers import Undecided
from ..solving.polynomial import Poly, at_least, at_most, between, variable
from . import definition, long_division
from .definition import Claim, Outcome
from .instructions import are_congruent
from .ir import Function, Unproved
from .machine import Machine, Panic
from .values import Lazy, Pointer, Value, integer, struct
from .witness import true_quotient


@dataclass(frozen=True)
class Doubt:
    """Why there is no proof."""

    reason: str
    # Inputs for which the solver finds that to be so, if it found any.
    inputs: dict[str, int] | None = None

    def __str__(self) -> str:
        return f"{self.reason}, for {self.inputs}" if self.inputs else self.reason


# A register is worked out by recursion, through every instruction that it depends on.
sys.setrecursionlimit(20_000)


def processor_seconds() -> float:
    """Of this process and its solvers."""
    return sum(os.times()[:4])


def prove_use(function: Function, claim: Claim, seconds: float) -> Doubt | None:
    """Takes each long division that it calls on trust. Those are for `prove_long_division`."""
    return _in_every_case(lambda case: _check_use(case, function, claim), list(claim.inputs()), seconds)


def prove_long_division(function: Function, seconds: float) -> Doubt | None:
    return _in_every_case(lambda case: _check_long_division(case, function), ["high", "low", "d"], seconds)


def expected_outcome(case: Case, claim: Claim, inputs: dict[str, Poly], outputs: Sequence[Poly] = ()) -> Outcome:
    n, d = claim.operands(case, inputs)
    if case.equal(d, 0):
        return definition.failure(claim, "division_by_zero")
    return definition.outcome(case, claim, n, d, true_quotient(case, claim.mode, n, d, outputs))


def _in_every_case(check: Callable[[Case], None], inputs: Sequence[str], seconds: float) -> Doubt | None:
    deadline = processor_seconds() + seconds
    doubt = None
    for case in Case.each():
        try:
            check(case)
        except Empty:
            pass
        except Unproved as reason:
            try:
                if (values := case.find_input(inputs)) is not None:
                    return Doubt(str(reason), values)
            except Undecided:
                # Go on, as another case may give a counterexample.
                doubt = Doubt(f"the solver cannot rule out that {reason}")
        if processor_seconds() > deadline:
            return doubt or Doubt("out of time")
    return doubt


def _check_use(case: Case, function: Function, claim: Claim) -> None:
    inputs = _inputs(case, claim.inputs())
    if claim.exponents:
        case.assume(*between(inputs["d"], claim.exponents[0], claim.exponents[-1]))
    if claim.is_prepared:
        _scale(case, inputs["n"], inputs["d"], claim.type)
    machine = Machine(case)
    try:
        machine.run(function, [_given(value) for value in inputs.values()])
        reported = [report.name for report in machine.reports]
    except Panic:
        reported = [*(report.name for report in machine.reports), "panic"]
    outputs = [value for report in machine.reports for value in report.values]
    expected = expected_outcome(case, claim, inputs, outputs)
    names = [expected] if isinstance(expected, str) else [str(claim.type_of(each)) for each in claim.results]
    if reported != names:
        raise Unproved(f"it gives {' and '.join(reported)} in place of {' and '.join(names)}")
    if not isinstance(expected, str):
        for result, output, value in zip(claim.results, outputs, expected, strict=True):
            if not are_congruent(case, output, value, claim.type_of(result).bits):
                raise Unproved(f"the {result} is wrong")


def _scale(case: Case, n: Poly, d: Poly, kind: IntegerType) -> None:
    dividend = between(n, kind.min, -1) if case.less(n, 0) else between(n, 0, kind.max)
    case.scale(Scaling(at_most(d, 0) if case.less(d, 0) else at_least(d, 0), dividend))


def _check_long_division(case: Case, function: Function) -> None:
    kind = long_division.operand_type(function)
    high, low, d = _inputs(case, dict.fromkeys(["high", "low", "d"], kind)).values()
    case.assume(at_most(high, d - 1))
    machine, size = Machine(case), kind.bits // 8
    arguments: list[Value] = [Pointer("pair", 2 * size), high, low, d]
    try:
        returned = machine.run(function, [_given(each) for each in arguments[-len(function.parameters) :]])
    except Panic:
        raise Unproved("it panics") from None
    if len(function.parameters) == 3:
        pair = struct(returned()).fields
    else:
        pair = tuple(machine.memory.load(Pointer("pair", 2 * size, offset), size) for offset in (0, size))
    q, r = (wrap(case, integer(field()), kind) for field in pair)
    if machine.reports or not case.less(r, d) or not case.equal(case.multiply(q, d) + r, high * 256**size + low):
        raise Unproved("the quotient or remainder is wrong")


def _inputs(case: Case, types: Mapping[str, IntegerType]) -> dict[str, Poly]:
    for name, kind in types.items():
        case.assume(*between(variable(name), kind.min, kind.max))
    return {name: variable(name) for name in types}


def _given(value: Value) -> Lazy:
    return lambda: value
