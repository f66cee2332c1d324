"""The uses to prove, and each one's Rust. `docs/verification.md` has the same list in words."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product
from typing import get_args

from .build import X86_64, Target
from .proof.definition import Claim, Given, Mode, Policy, Result
from .solving.arithmetic import IntegerType

TYPES = [IntegerType(bits, signed) for bits in (32, 64, 128) for signed in (False, True)]
MODES: tuple[Mode, ...] = get_args(Mode)

RESULTS: dict[str, tuple[Result, ...]] = {
    "idiv": ("quotient",),
    "irem": ("remainder",),
    "idivrem": ("quotient", "remainder"),
    "multiple": ("multiple",),
    "muldiv": ("quotient",),
    "muldivrem": ("quotient", "remainder"),
}
_DIVISIONS = ("idiv", "irem", "idivrem", "multiple")
# `checked` is left out, as it fails exactly where `try` does.
_POLICIES: tuple[Policy, ...] = ("plain", "try", "wrapping", "saturating")
# Below and above one, with a common factor, and by a power of two.
_RATIOS = [(825, 10_000), (1_000_000_000, 19_200_000), (1_000, 32_768)]
# By the width of a digit. Few divisors ever need the second correction of a division by a reciprocal, and these do.
TWICE_CORRECTED = {32: 19_200_000, 64: 10**19}


@dataclass(frozen=True)
class Use:
    macro: str
    # The sort of divisor, such as `variable`.
    by: str
    claim: Claim
    # What follows the mode in the call.
    operands: str
    # A statement to run before the call.
    preparation: str = ""
    # The inputs that are declared as `usize` or `isize`. The claim has the type of the same width.
    pointer_sized: tuple[str, ...] = ()

    def input_types(self) -> dict[str, str]:
        return {
            name: f"{str(kind)[0]}size" if name in self.pointer_sized else str(kind)
            for name, kind in self.claim.inputs().items()
        }

    def words(self) -> list[str]:
        claim = self.claim
        numbers = [str(each) for each in (claim.factor, claim.divisor) if isinstance(each, int)]
        return [self.macro, claim.policy, claim.mode, self.input_types()["n"], self.by, *numbers]

    def symbol(self) -> str:
        return "_".join(self.words()).replace("-", "minus_")

    def rust(self) -> str:
        claim = self.claim
        policy = "" if claim.policy == "plain" else f"{claim.policy} "
        parameters = ", ".join(f"{name}: {kind}" for name, kind in self.input_types().items())
        body = f"{self.preparation}idiv::{self.macro}!({policy}{claim.mode}, {self.operands}).report()"
        return f"#[unsafe(no_mangle)]\npub fn {self.symbol()}({parameters}) {{ {body} }}\n"


@dataclass(frozen=True)
class Uses:
    """Those of one type and mode."""

    target: Target
    type: IntegerType
    mode: Mode

    def __iter__(self) -> Iterator[Use]:
        for use in self._of_fixed_width():
            yield use
            if self.type.bits == self.target.pointer_bits and use.claim.policy == "plain":
                yield replace(use, pointer_sized=tuple(use.claim.inputs()))

    def _of_fixed_width(self) -> Iterator[Use]:
        yield from self._by_variables()
        yield from self._by_constants()
        if self.type.bits <= 64:
            yield from self._products()
        if self._digits <= 2:
            yield from self._prepared()

    @property
    def _digits(self) -> int:
        """The more there are, the slower a proof is."""
        return max(1, self.type.bits // self.target.digit_bits)

    @property
    def _affords_more_products(self) -> bool:
        """In digits each takes seconds, for arithmetic that is the same in every mode."""
        return self._digits == 1 or self.mode == "floor"

    def _by_variables(self) -> Iterator[Use]:
        for macro, policy in product(_DIVISIONS, get_args(Policy)):
            yield self._use(macro, policy, "variable", "n, d")
        # The way that a divisor is written chooses the shortcuts. These take them with any value.
        yield self._use("idivrem", "try", "shift", "n, d << 0")
        if self._digits == 1:
            yield replace(self._use("idivrem", "try", "capitals", "n, D"), preparation="let D = d; ")
        if self._digits == 2 and self.mode == "floor" and not self.type.signed:
            # This is the long division alone.
            wide = self._use("idivrem", "try", "Wide", "idiv::Wide::new(high, n), d")
            yield replace(wide, claim=replace(wide.claim, has_high_half=True))

    def _by_constants(self) -> Iterator[Use]:
        for d in self._spread():
            yield self._use("idivrem", "try", "constant", f"n, {d}", d=d)
        for d in self._of_this_type([10, 1_024, -1] if self._digits <= 2 else [1_024, -1]):
            for macro, policy in product(_DIVISIONS, _POLICIES):
                if (macro, policy) != ("idivrem", "try"):
                    yield self._use(macro, policy, "constant", f"n, {d}", d=d)

    def _products(self) -> Iterator[Use]:
        yield self._use("muldiv", "try", "variable", "n, b, d", b="any")
        for b, d in _RATIOS:
            yield self._use("muldiv", "try", "ratio", f"n, {b}, {d}", b, d)
        if self._affords_more_products:
            yield self._use("muldivrem", "try", "variable", "n, b, d", b="any")
            for policy in _POLICIES:
                if policy != "try":
                    yield self._use("muldiv", policy, "variable", "n, b, d", b="any")
            for b, d in _RATIOS:
                yield self._use("muldiv", "plain", "ratio", f"n, {b}, {d}", b, d)
            for d in 10_000, 1_024:
                yield self._use("muldiv", "plain", "constant", f"n, b, {d}", "any", d)
                yield self._use("muldiv", "try", "constant", f"n, b, {d}", "any", d)
        # With signs, the solver does not finish.
        if self.type == IntegerType(self.target.digit_bits, False) and self.mode == "floor":
            d = TWICE_CORRECTED[self.type.bits]
            yield self._use("muldiv", "try", "constant", f"n, b, {d}", "any", d)
        # With signs this takes minutes. In `exact`, the quotient of a product that overflows is not found.
        if self._digits == 1 and not self.type.signed and self.mode != "exact":
            yield self._use("muldiv", "try", "shift", "n, b, d << 0", b="any")

    def _prepared(self) -> Iterator[Use]:
        for d in self._spread():
            divisor = f"const {{ idiv::Divisor::new({d}{self.type}) }}"
            yield self._use("idivrem", "try", "Divisor", f"n, {divisor}", d=d)
        if self._affords_more_products:
            for b, d in _RATIOS:
                scale = f"const {{ idiv::Scale::new({b}{self.type}, {d}) }}"
                yield self._use("muldiv", "try", "Scale", f"n, {scale}", b, d)
        # A signed `Divisor` has two kernels, and these modes take one each.
        if self.target == X86_64 and self.type.bits == 32 and self.mode in ("floor", "half_away"):
            use = self._use("idivrem", "try", "any_Divisor", "n, by")
            arms = "Ok(by) => by, Err(error) => return error.report()"
            preparation = f"let by = match idiv::Divisor::try_new(d) {{ {arms} }}; "
            yield replace(use, claim=replace(use.claim, is_prepared=True), preparation=preparation)

    def _spread(self) -> list[int]:
        """Odd and even; a power of two; of one, two and four 32-bit digits; the ends of the type."""
        ends = [self.type.max, self.type.min] if self.type.signed else [self.type.max]
        # The solver does not finish with these on four digits.
        slow = [1_000_000_007, 10**18, TWICE_CORRECTED[self.target.digit_bits]] if self._digits <= 2 else []
        # Nor with this in `exact`, where the code that finds a remainder leaves the quotient out.
        huge = [10**30] if self._digits <= 2 or self.mode != "exact" else []
        return self._of_this_type([1, 7, 10, 1_024, *slow, *huge, -1, -7, *ends])

    def _of_this_type(self, constants: list[int]) -> list[int]:
        return [d for d in constants if self.type.min <= d <= self.type.max]

    def _use(self, macro: str, policy: Policy, by: str, operands: str, b: Given | None = None, d: Given = "any") -> Use:
        return Use(macro, by, Claim(self.type, self.mode, policy, RESULTS[macro], b, d), operands)
