"""Chooses rows, and prints one target's table."""

import sys
from typing import NamedTuple


class Row(NamedTuple):
    index: int
    width: int
    work: str
    peer: str
    bits: str
    floor: float


def rows_of(machine, column):
    for index, (description, floor) in enumerate(machine.descriptions(column)):
        work, peer, *operands = description.split("\t")
        short, full = (",".join(lengths) for lengths in zip(*map(str.split, operands)))
        yield Row(index, 0, work, peer, short, floor / 100)
        if full != short:
            yield Row(index, 1, work, peer, full, 0)


def has_words(row, words):
    own = f"{row.work} {row.peer} {('short', 'full')[row.width]}".split()
    return {word.replace(",", "") for word in words} <= {word.replace(",", "") for word in own}


def print_table(machine, column, words):
    rows = sorted((row for row in rows_of(machine, column) if has_words(row, words)), key=lambda row: row.width)
    if not rows:
        sys.exit(f"no row has the words {' '.join(words)}")
    print(f"\n{machine.title}\n{'work':31}{'by hand':19}{'bits':9}{'ratio':>6}{machine.heading}  floor")
    below = 0
    for row, result in zip(rows, machine.measure(rows)):
        if result is None:
            sys.exit(f"the two lines disagree: {row.work}, on {row.bits} bits")
        ratio, figures = result
        is_below = round(ratio, 2) < row.floor
        below += is_below
        verdict = f"{'BELOW' if is_below else 'meets'} {row.floor:g}" if row.floor else ""
        print(f"{row.work:31}{row.peer:19}{row.bits:9}{ratio:6.2f}{figures}  {verdict}".rstrip(), flush=True)
    print(f"{below} of {len(rows)} rows are below their floor")
