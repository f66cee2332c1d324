"""What a use must give. This is the whole of the specification, and it shares nothing with the library.

For n and d other than 0, a mode picks the one q whose remainder r = n - d·q lies in the mode's window. A use
fails only if there is no such value, or if a value that it asks for does not fit its type.
"""

from dataclasses import dataclass
from typing import Literal

from ..solving.arithmetic import IntegerType, wrap
from ..solving.bits import is_odd
from ..solving.case import Case
from ..solving.polynomial import Poly, number

Mode = Literal[
    "floor", "ceiling", "truncate", "round", "euclidean", "balanced", "away",
    "half_away", "half_truncate", "half_floor", "half_ceiling", "half_odd", "exact",
]  # fmt: skip
Policy = Literal["plain", "checked", "try", "wrapping", "saturating"]
Result = Literal["quotient", "remainder", "multiple"]
Failure = Literal["division_by_zero", "inexact", "overflow", "none", "panic"]
# A constant, or any value of the type.
Given = int | Literal["any"]
Outcome = Failure | list[Poly]


@dataclass(frozen=True)
class Claim:
    """That some code divides n, times the factor if there is one, by the divisor as the definition says."""

    type: IntegerType
    mode: Mode
    policy: Policy
    results: tuple[Result, ...]
    factor: Given | None
    divisor: Given
    # Whether n is the low half of a dividend of double width.
    has_high_half: bool = False
    # Whether the code prepares a `Divisor` first. That changes only how the proof is sought.
    is_prepared: bool = False
    # The types of the results, if `=>` names them. Only then may d have a type of its own.
    into: tuple[IntegerType, ...] = ()
    type_of_d: IntegerType | None = None
    # If there are any, the divisor is 2^d, and the claim is only about these values of d.
    exponents: range = range(0)

    def inputs(self) -> dict[str, IntegerType]:
        names = ["high"] * self.has_high_half + ["n"] + ["b"] * (self.factor == "any")
        return dict.fromkeys(names, self.type) | ({"d": self.type_of_d or self.type} if self.divisor == "any" else {})

    def operands(self, case: Case, inputs: dict[str, Poly]) -> tuple[Poly, Poly]:
        """The dividend and the divisor."""
        n = inputs["n"] + (inputs["high"] * (1 << self.type.bits) if self.has_high_half else 0)
        if self.factor is not None:
            n = case.multiply(n, inputs["b"] if self.factor == "any" else number(self.factor))
        if self.exponents:
            return n, number(1 << case.value_of(inputs["d"], self.exponents))
        return n, inputs["d"] if self.divisor == "any" else number(self.divisor)

    def type_of(self, result: Result) -> IntegerType:
        """Without `=>`, a remainder that can be negative is signed."""
        if self.into:
            return self.into[self.results.index(result)]
        if result == "remainder" and self.mode not in ("floor", "truncate", "euclidean", "exact"):
            return IntegerType(self.type.bits, True)
        return self.type


def is_picked(case: Case, mode: Mode, n: Poly, d: Poly, q: Poly) -> bool:
    """Whether q is the mode's quotient. For `exact`, it is the only q that could leave no remainder."""
    sign = -1 if case.less(d, 0) else 1
    m, r = d * sign, n - q * d
    # n/d is q + excess/m.
    excess = r * sign

    def is_positive() -> bool:
        return not case.less(n * sign, 0)

    def directed(up: bool) -> bool:
        return case.is_between(-excess if up else excess, 0, m - 1)

    def nearest(tie_up: bool) -> bool:
        return case.is_between(excess * (2 if tie_up else -2), -m, m - 1)

    match mode:
        case "floor" | "ceiling":
            return directed(up=mode == "ceiling")
        case "truncate" | "exact":
            return directed(up=not is_positive())
        case "away":
            return directed(up=is_positive())
        case "euclidean":
            return case.is_between(r, 0, m - 1)
        case "balanced":
            return case.is_between(r * 2, -m, m - 1)
        case "half_floor" | "half_ceiling":
            return nearest(tie_up=mode == "half_ceiling")
        case "half_truncate":
            return nearest(tie_up=not is_positive())
        case "half_away":
            return nearest(tie_up=is_positive())
        case "round" | "half_odd":
            if case.is_between(r * 2, -m + 1, m - 1):
                return True
            return case.is_between(r * 2, -m, m) and is_odd(case, q) == (mode == "half_odd")


def outcome(case: Case, claim: Claim, n: Poly, d: Poly, q: Poly) -> Outcome:
    """What the use gives, where d is not zero and q is the mode's quotient."""
    if claim.mode == "exact" and not case.equal(n, q * d):
        return failure(claim, "inexact")
    values = []
    for result in claim.results:
        value = {"quotient": q, "remainder": n - q * d, "multiple": q * d}[result]
        kind = claim.type_of(result)
        if claim.policy == "wrapping":
            values.append(wrap(case, value, kind))
        elif case.is_between(value, kind.min, kind.max):
            values.append(value)
        elif claim.policy == "saturating":
            values.append(number(kind.min if case.less(value, kind.min) else kind.max))
        else:
            return failure(claim, "overflow")
    return values


def failure(claim: Claim, cause: Failure) -> Failure:
    if claim.policy == "try":
        return cause
    return "none" if claim.policy == "checked" else "panic"
