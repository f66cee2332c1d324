"""Remembers proofs, so that the same code is proved once, on whichever target and in whichever run it turns up."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from .build import HERE, WORK
from .proof import long_division
from .proof.definition import Claim
from .proof.ir import Function
from .proof.prove import Doubt, processor_seconds, prove_long_division, prove_use

# In processor time. That is several times what the slowest proof takes.
_SECONDS = 400
_PROVED = WORK / "proved"
# A change to any of these could change a verdict.
_PROVER = hashlib.sha256(
    b"".join(
        file.read_bytes()
        for pattern in ("record.py", "solving/*.py", "proof/*.py", "requirements.txt")
        for file in sorted(HERE.glob(pattern))
    )
).hexdigest()


@dataclass
class Tally:
    proved: int = 0
    # Those whose code was proved before, among them.
    known: int = 0
    seconds: float = 0
    failures: list[str] = field(default_factory=list)

    def add(self, other: "Tally") -> None:
        self.proved += other.proved
        self.known += other.known
        self.seconds += other.seconds
        self.failures += other.failures

    def __str__(self) -> str:
        total = self.proved + len(self.failures)
        return f"proved {self.proved} of {total} ({self.known} known already) in {self.seconds:.1f} s"


def prove(name: str, function: Function, claim: Claim) -> Tally:
    start = processor_seconds()
    if _is_recorded(f"{function} {claim}"):
        return Tally(proved=1, known=1)
    doubt = _unless_recorded(f"{function} {claim}", lambda: prove_with_callees(function, claim))
    return Tally(int(not doubt), 0, processor_seconds() - start, [f"{name}: {doubt}"] if doubt else [])


def prove_with_callees(function: Function, claim: Claim) -> Doubt | None:
    for callee in filter(long_division.applies_to, function.callees):
        if doubt := _unless_recorded(f"{callee}", partial(prove_long_division, callee, _SECONDS)):
            return Doubt(f"as long division, in {callee.symbol}, {doubt.reason}", doubt.inputs)
    return prove_use(function, claim, _SECONDS)


def _unless_recorded(statement: str, attempt: Callable[[], Doubt | None]) -> Doubt | None:
    if _is_recorded(statement):
        return None
    doubt = attempt()
    if not doubt:
        _PROVED.mkdir(parents=True, exist_ok=True)
        _file(statement).touch()
    return doubt


def _is_recorded(statement: str) -> bool:
    return _file(statement).exists()


def _file(statement: str) -> Path:
    return _PROVED / hashlib.sha256(f"{_PROVER} {statement}".encode()).hexdigest()
