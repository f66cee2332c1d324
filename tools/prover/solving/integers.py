"""The slow solvers, over whole numbers. They are asked only about a case that seems to end badly."""

import re
import resource
import subprocess
import sysconfig
from collections.abc import Sequence
from pathlib import Path

from .polynomial import Bound, Monomial

_PROGRAMS = Path(sysconfig.get_path("scripts"))


class Undecided(Exception):
    """The solver ran out of time, or gave up."""


def is_refuted(bounds: Sequence[Bound]) -> bool:
    """Whether Yices finds soon that no whole numbers meet the bounds, even with each monomial left free."""
    script = f"(set-logic QF_LIA){_statements(bounds)}(check-sat)"
    return _ask(["yices-smt2"], script, seconds=2).split() == ["unsat"]


def solve(bounds: Sequence[Bound], wanted: Sequence[str]) -> dict[str, int] | None:
    """Z3's values for the wanted variables, with true products, or None if there are none."""
    products = "".join(
        f"(assert (= {_name(monomial)} (* {' '.join(monomial)})))"
        for monomial in _monomials(bounds)
        if len(monomial) > 1
    )
    script = f"(set-logic QF_NIA){_statements(bounds)}{products}(check-sat-using (then simplify smt))"
    answer, _, model = _ask(["z3", "-in"], f"{script}(get-value ({' '.join(wanted)}))", 3).partition("\n")
    if answer == "unsat":
        return None
    values = {name: int(sign + digits) for name, sign, digits in re.findall(r"\((\w+) \(?(-?) ?(\d+)\)", model)}
    # The time limit can stop Z3 in the middle of its answer.
    if answer != "sat" or values.keys() != set(wanted):
        raise Undecided
    return values


def _ask(command: list[str], script: str, seconds: int) -> str:
    """The limit is in processor time, so that a busy machine reaches the same verdicts."""
    return subprocess.run(
        [_PROGRAMS / command[0], *command[1:]],
        input=script,
        text=True,
        capture_output=True,
        check=False,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds)),
    ).stdout


def _statements(bounds: Sequence[Bound]) -> str:
    lines = [f"(declare-const {_name(monomial)} Int)" for monomial in _monomials(bounds)]
    for form, least in bounds:
        terms = " ".join(f"(* {_number(c)} {_name(monomial)})" for monomial, c in form.terms.items())
        lines.append(f"(assert (>= (+ 0 0 {terms}) {_number(least)}))")
    return "\n".join(lines)


def _monomials(bounds: Sequence[Bound]) -> list[Monomial]:
    monomials = {monomial for bound in bounds for monomial in bound.form.terms}
    return sorted(monomials | {(name,) for monomial in monomials for name in monomial})


def _name(monomial: Monomial) -> str:
    return ".".join(monomial)


def _number(value: int) -> str:
    return str(value) if value >= 0 else f"(- {-value})"
