"""The command line of `tools/prove`."""

import argparse
import os
import random
import sys
from concurrent.futures import ProcessPoolExecutor
from typing import NamedTuple

from . import record
from .build import ARM, TARGETS, WASM32, Compiled, Target, compile_crates
from .examples import examples
from .record import Tally
from .uses import MODES, TYPES, Use, Uses


class Crate(NamedTuple):
    """The examples, or the uses of one type and mode. All are compiled, so that no filter changes what is inlined."""

    name: str
    uses: list[Use]
    chosen: list[Use]


def main() -> int:
    parser = argparse.ArgumentParser(prog="tools/prove", description="Proves optimised uses of the macros.")
    parser.add_argument(
        "filters",
        nargs="*",
        metavar="WORD[,WORD]",
        help="only the uses that have a word from each of these, as in: arm,wasm32 i64 round muldiv variable",
    )
    parser.add_argument("--sample", metavar="SEED", help="only a sample of every kind of use, picked by any text")
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="how many to prove at a time")
    options = parser.parse_args()
    plan = {target: _crates(target, options.filters, options.sample) for target in TARGETS}
    if not any(plan.values()):
        parser.error("no use has all of those words")
    tallies = {target: _prove_target(target, crates, options.jobs) for target, crates in plan.items() if crates}
    for target, tally in tallies.items():
        print(f"{target.name}: {tally}")
    return 1 if any(tally.failures for tally in tallies.values()) else 0


def _crates(target: Target, filters: list[str], seed: str | None) -> list[Crate]:
    def crate(name: str, uses: list[Use]) -> list[Crate]:
        chosen = [use for use in uses if _matches({target.name, *use.words()}, filters)]
        return [Crate(name, uses, chosen)] if chosen else []

    dice = random.Random(f"{seed} {target.name}")
    crates = crate("examples", examples(target))
    for kind in TYPES:
        modes = list(MODES)
        if seed is not None and kind.bits == 2 * target.digit_bits and not kind.signed:
            # `floor` has the long division. That takes seconds on Arm and a minute on x86-64, so a sample has Arm's.
            modes = [mode for mode in MODES if (mode == "floor") == (target == ARM)]
        of_this_type = [each for mode in modes for each in crate(f"{kind}_{mode}", list(Uses(target, kind, mode)))]
        crates += of_this_type if seed is None or not of_this_type else [_sample(of_this_type, dice)]
    if seed is not None and target == WASM32:
        # Most of its IR is the same as Arm's.
        return dice.sample(crates, min(len(crates), 1))
    return crates


def _matches(words: set[str], filters: list[str]) -> bool:
    return all(words.intersection(each.split(",")) for each in filters)


def _sample(crates: list[Crate], dice: random.Random) -> Crate:
    """One mode, and in it one use of each macro by each sort of divisor."""
    crate = dice.choice(crates)
    by_sort = {(use.macro, use.by): use for use in dice.sample(crate.chosen, len(crate.chosen))}
    return crate._replace(chosen=list(by_sort.values()))


def _prove_target(target: Target, crates: list[Crate], jobs: int) -> Tally:
    compiled = compile_crates(target, {crate.name: "".join(use.rust() for use in crate.uses) for crate in crates})
    print(f"{target.name} is {target.triple}, by {compiled[crates[0].name].compiler()}", flush=True)
    total = Tally()
    with ProcessPoolExecutor(jobs) as pool:
        tallies = pool.map(_prove_crate, crates, [compiled[crate.name] for crate in crates])
        for crate, tally in zip(crates, tallies, strict=True):
            failures = (f"\n  NOT PROVED: {failure}" for failure in tally.failures)
            print(f"{target.name} {crate.name}: {tally}", *failures, sep="", flush=True)
            total.add(tally)
    return total


def _prove_crate(crate: Crate, compiled: Compiled) -> Tally:
    module, tally = compiled.read(), Tally()
    for use in crate.chosen:
        tally.add(record.prove(" ".join(use.words()), module.require(use.symbol()), use.claim))
    return tally


if __name__ == "__main__":
    sys.exit(main())
