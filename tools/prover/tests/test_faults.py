"""Plants faults in the IR of real uses. The prover must find each one, with a counterexample that is true.

A fault is known by what it does, so nothing here depends on how the library is written. It is one changed
instruction, after which the machine code is still right for an ordinary input, and wrong for a rare one.
"""

import re
import unittest
from collections.abc import Callable, Iterator
from typing import NamedTuple

from ..build import X86_64, compile_crates
from ..proof.parser import Module
from ..proof.prove import Doubt, expected_outcome
from ..record import prove_with_callees
from ..solving.case import Case
from ..solving.polynomial import number
from ..uses import MODES, TYPES, Use, Uses
from .machine_code import Inputs, extract, run

# A pattern in the IR, and what may take its place.
Change = tuple[str, Callable[[re.Match[str]], list[str]]]

_BOUNDARY: Change = (
    r"(icmp (?:samesign )?[su][lg])([te])( i\d+ \S+, )(-?\d+)?",
    lambda m: [f"{m[1]}{'e' if m[2] == 't' else 't'}{m[3]}{m[4] or ''}"]
    + [f"{m[1]}{m[2]}{m[3]}{int(m[4]) + step}" for step in (1, -1) if m[4]],
)
_SIGN: Change = (r"(?<= )(ashr|s[lg][te])(?= )", lambda m: ["lshr" if m[0] == "ashr" else f"u{m[0][1:]}"])
_MULTIPLIER: Change = (r"(= mul .*, )(-?\d{10,})", lambda m: [f"{m[1]}{int(m[2]) + step}" for step in (1, -1)])
_TEST: Change = (r"= icmp .*", lambda m: ["= add i1 0, 0", "= add i1 0, 1"])


class Fault(NamedTuple):
    # The words of the use.
    use: str
    change: Change
    ordinary: Inputs
    rare: list[Inputs]


FAULTS = {
    "a tie": Fault(
        "idiv try half_away u64 variable", _BOUNDARY, {"n": 12, "d": 10}, [{"n": n, "d": 10} for n in (14, 15)]
    ),
    "a sign": Fault("irem try ceiling i64 variable", _SIGN, {"n": 7, "d": 3}, [{"n": 7, "d": -3}, {"n": -7, "d": 3}]),
    "a reciprocal off by one": Fault(
        "idivrem try floor u64 Divisor 7", _MULTIPLIER, {"n": 100}, [{"n": 2**64 - 3}, {"n": 2**64 - 2}]
    ),
    "a missed overflow": Fault(
        "muldiv try floor i64 variable", _TEST, {"n": 2**62, "b": 4, "d": 3}, [{"n": 2**62, "b": 4, "d": 2}]
    ),
    "a correction in long division": Fault(
        f"idivrem try floor u128 constant {10**30}", _TEST, {"n": 10**38 + 10**29}, [{"n": 10**38 - 1}]
    ),
    # The estimate of this exact quotient is still one too low after the first correction.
    "the second correction of a reciprocal": Fault(
        f"idivrem try floor u128 constant {10**19}", _BOUNDARY, {"n": 10**38}, [{"n": 157_988 * 10**33}]
    ),
}


def find_use(words: str) -> Use:
    every_use = (use for kind in TYPES for mode in MODES for use in Uses(X86_64, kind, mode))
    return next(use for use in every_use if use.words() == words.split())


def mutants(code: str, change: Change) -> Iterator[str]:
    pattern, replacements = change
    for place in re.finditer(pattern, code):
        for replacement in replacements(place):
            yield code[: place.start()] + replacement + code[place.end() :]


def verdict(code: str, use: Use) -> Doubt | None:
    return prove_with_callees(Module(code).require(use.symbol()), use.claim)


def by_definition(use: Use, inputs: Inputs) -> list[str]:
    """In the words of `run`."""
    outcome = expected_outcome(Case(), use.claim, {name: number(value) for name, value in inputs.items()})
    if isinstance(outcome, str):
        return [outcome]
    types = map(use.claim.type_of, use.claim.results)
    return [f"{kind} {value.constant % (1 << kind.bits)}" for kind, value in zip(types, outcome, strict=True)]


class Faults(unittest.TestCase):
    def test_each_gives_a_true_counterexample(self) -> None:
        uses = {name: find_use(fault.use) for name, fault in FAULTS.items()}
        compiled = compile_crates(X86_64, {"faults": "".join(use.rust() for use in uses.values())})["faults"]
        for name, use in uses.items():
            with self.subTest(name):
                self.check(FAULTS[name], use, extract(compiled, use))

    def check(self, fault: Fault, use: Use, sound: str) -> None:
        cases = [fault.ordinary, *fault.rare]
        right = [by_definition(use, inputs) for inputs in cases]
        self.assertEqual(run(sound, use, cases), right)
        self.assertIsNone(verdict(sound, use))
        doubts = []
        for faulty in mutants(sound, fault.change):
            ordinary, *rare = run(faulty, use, cases)
            if ordinary != right[0] or rare == right[1:]:
                continue
            doubt = verdict(faulty, use)
            if not doubt:
                self.fail(f"it was proved, though it gives {rare} for {fault.rare}")
            doubts.append(str(doubt))
            if doubt.inputs and doubt.inputs.keys() == use.claim.inputs().keys():
                expected = [by_definition(use, doubt.inputs)]
                self.assertEqual(run(sound, use, [doubt.inputs]), expected)
                # Undefined behaviour can give the right value by chance, and then another mutant must serve.
                if run(faulty, use, [doubt.inputs]) != expected:
                    return
        self.fail(f"no true counterexample among {doubts}" if doubts else f"no mutant is wrong only for {fault.rare}")
