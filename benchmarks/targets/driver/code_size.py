"""The bytes of a function, and of all that it may call, in a Thumb program linked with its relocations."""

import bisect
import collections
import re

# Any program has these already.
PANICS = re.compile("panic|unwrap_failed|expect_failed")


class CodeSize:
    def __init__(self, elf, symbols):
        functions = [symbol for symbol in symbols if symbol["st_info"]["type"] == "STT_FUNC" and symbol["st_size"]]
        self.sizes = {start(symbol): symbol["st_size"] for symbol in functions}
        starts = sorted(self.sizes)
        self.callees = collections.defaultdict(set)
        for relocation in elf.get_section_by_name(".rel.text").iter_relocations():
            callee = symbols[relocation["r_info_sym"]]
            if start(callee) in self.sizes and callee["st_info"]["type"] == "STT_FUNC" and not PANICS.search(callee.name):
                caller = starts[bisect.bisect(starts, relocation["r_offset"]) - 1]
                self.callees[caller].add(start(callee))

    def of(self, address):
        first = address & ~1
        reached, pending = {first}, [first]
        while pending:
            new = self.callees[pending.pop()] - reached
            reached |= new
            pending += new
        return self.sizes[first], sum(self.sizes[function] for function in reached - {first})


def start(symbol):
    """The lowest bit only says that the code is Thumb."""
    return symbol["st_value"] & ~1
