"""Single uses to prove: the README's opening lines, and the usual ones of fixed-point arithmetic."""

from dataclasses import replace

from .build import Target
from .proof.definition import Claim, Given, Mode, Policy
from .solving.arithmetic import IntegerType
from .uses import RESULTS, Use

_U8, _U32, _U64 = (IntegerType(bits, False) for bits in (8, 32, 64))
_I16, _I32, _I64 = (IntegerType(bits, True) for bits in (16, 32, 64))


def examples(target: Target) -> list[Use]:
    usize = IntegerType(target.pointer_bits, False)
    slot = _use("irem", "euclidean", _I32, "n, d => usize", "any", into=(usize,), type_of_d=usize)
    return [
        replace(_use("idiv", "ceiling", usize, "n, 4_096", 4_096), pointer_sized=("n",)),
        replace(_use("multiple", "ceiling", usize, "n, 64", 64), pointer_sized=("n",)),
        _use("multiple", "floor", _I64, "n, 60", 60),
        _use("idivrem", "floor", _I64, "n, 86_400 => (i64, u32)", 86_400, into=(_I64, _U32)),
        _use("irem", "euclidean", _I32, "n, [0; 7].len() => usize", 7, into=(usize,)),
        replace(slot, pointer_sized=("d",)),
        _use("muldiv", "half_away", _I64, "n, 825, 10_000", 10_000, b=825),
        _use("muldiv", "floor", _U64, "n, 1_000, 32_768", 32_768, b=1_000),
        _use("muldiv", "round", _U8, "n, b, 255", 255, b="any"),
        *(
            _use("muldiv", "round", q, f"n, b, 1 << {q.bits - 1} => {q}", -q.min, "any", "saturating", into=(q,))
            for q in (_I16, _I32)
        ),
        *(
            _use("idiv", "half_away", n, "n, 1 << d => i32", "any", into=(_I32,), type_of_d=_U32, exponents=range(31))
            for n in (_I32, _I64)
        ),
    ]


def _use(
    macro: str,
    mode: Mode,
    kind: IntegerType,
    operands: str,
    d: Given,
    b: Given | None = None,
    policy: Policy = "plain",
    into: tuple[IntegerType, ...] = (),
    type_of_d: IntegerType | None = None,
    exponents: range = range(0),
) -> Use:
    claim = Claim(kind, mode, policy, RESULTS[macro], b, d, into=into, type_of_d=type_of_d, exponents=exponents)
    return Use(macro, "example", claim, operands)
