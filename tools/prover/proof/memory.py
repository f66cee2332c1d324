"""The stack and constants, through which results too large for registers pass. Every target is little-endian."""

from collections.abc import Hashable
from itertools import groupby
from typing import NamedTuple

from ..solving.arithmetic import IntegerType, floor, wrap
from ..solving.case import Case
from ..solving.polynomial import Poly, number
from .ir import Poison, Unproved
from .values import Lazy, Pointer, integer


class _Byte(NamedTuple):
    """One byte of a value that was stored. With no value, it was never written."""

    value: Lazy | None
    place: int


class Memory:
    def __init__(self, case: Case) -> None:
        self._case = case
        self._bytes: dict[tuple[Hashable, int], _Byte] = {}
        self._dead: set[Hashable] = set()

    def set_alive(self, address: Pointer, is_alive: bool) -> None:
        """Starts or ends the life of some space on the stack. Either way, its contents are lost."""
        for offset in range(address.size):
            self._bytes.pop((address.target, offset), None)
        (self._dead.discard if is_alive else self._dead.add)(address.target)

    def store(self, address: Pointer, size: int, value: Lazy) -> None:
        self._write(address, [_Byte(value, place) for place in range(size)])

    def copy(self, destination: Pointer, source: Pointer, size: int) -> None:
        self._write(destination, self._read(source, size))

    def load(self, address: Pointer, size: int) -> Lazy:
        found = self._read(address, size)

        def joined() -> Poly:
            total = number(0)
            # A run is some bytes in a row from one stored value.
            for (value, start), run in groupby(range(size), lambda i: (found[i].value, found[i].place - i)):
                offset, *others = run
                total += self._slice(value, start + offset, 1 + len(others), size) * 256**offset
            return total

        return joined

    def _slice(self, value: Lazy | None, first: int, count: int, size: int) -> Poly:
        if value is None:
            raise Poison("memory is read that holds no value")
        shifted = floor(self._case, integer(value()), 256**first)
        return shifted if count == size else wrap(self._case, shifted, IntegerType(8 * count, False))

    def _read(self, address: Pointer, size: int) -> list[_Byte]:
        offsets = _offsets(address, size)
        if isinstance(address.target, bytes):
            whole = number(int.from_bytes(address.target, "little"))

            def constant() -> Poly:
                return whole

            return [_Byte(constant, offset) for offset in offsets]
        return [self._bytes.get((address.target, offset), _Byte(None, offset)) for offset in offsets]

    def _write(self, address: Pointer, contents: list[_Byte]) -> None:
        if isinstance(address.target, bytes):
            raise Unproved("undefined behaviour: a write to a constant")
        if address.target in self._dead:
            raise Unproved("undefined behaviour: a write outside its target's lifetime")
        for offset, byte in zip(_offsets(address, len(contents)), contents, strict=True):
            self._bytes[address.target, offset] = byte


def _offsets(address: Pointer, size: int) -> range:
    if not 0 <= address.offset <= address.size - size:
        raise Unproved("an access beyond what is known of a pointer's target")
    return range(address.offset, address.offset + size)
