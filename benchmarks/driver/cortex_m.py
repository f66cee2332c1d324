"""Counts the instructions that the pairs execute on an emulated Cortex-M."""

import functools
import itertools
import sys
from collections.abc import Iterator
from pathlib import Path

import unicorn
from code_size import CodeSize
from elftools.elf.elffile import ELFFile
from elftools.elf.sections import SymbolTableSection
from unicorn import arm_const as arm

CASES = 128
MEMORY = 16 << 20
STACK_TOP, RETURN_ADDRESS = MEMORY - 16, MEMORY - 8
MODELS = {"m0": arm.UC_CPU_ARM_CORTEX_M0, "m4": arm.UC_CPU_ARM_CORTEX_M4}
ARGUMENTS = [arm.UC_ARM_REG_R0, arm.UC_ARM_REG_R1, arm.UC_ARM_REG_R2, arm.UC_ARM_REG_R3]
OURS, HAND, EMPTY = range(3)


class Processor:
    def __init__(self, program: Path, model: str) -> None:
        self.instructions_in = functools.cache(self.count_instructions)
        self.cpu = unicorn.Uc(unicorn.UC_ARCH_ARM, unicorn.UC_MODE_THUMB | unicorn.UC_MODE_MCLASS)
        self.cpu.ctl_set_cpu_model(MODELS[model])
        self.cpu.mem_map(0, MEMORY)
        with open(program, "rb") as file:
            elf = ELFFile(file)
            for segment in elf.iter_segments("PT_LOAD"):
                self.cpu.mem_write(segment["p_vaddr"], segment.data())
            table = elf.get_section_by_name(".symtab")
            assert isinstance(table, SymbolTableSection)
            symbols = list(table.iter_symbols())
            self.addresses = {symbol.name: symbol["st_value"] for symbol in symbols}
            self.code_size = CodeSize(elf, symbols)

    def call(self, name: str, *arguments: int) -> int:
        for register, value in zip(ARGUMENTS, arguments, strict=False):
            self.cpu.reg_write(register, value)
        self.cpu.reg_write(arm.UC_ARM_REG_SP, STACK_TOP)
        self.cpu.reg_write(arm.UC_ARM_REG_LR, RETURN_ADDRESS | 1)
        self.cpu.emu_start(self.addresses[name], RETURN_ADDRESS)
        return int(self.cpu.reg_read(arm.UC_ARM_REG_R0))

    def descriptions(self, column: int) -> Iterator[tuple[str, list[int]]]:
        for index in itertools.count():
            if not (start := self.call("describe", index)):
                return
            floors = [self.call("floor_of", index, column, width) for width in range(2)]
            yield self.cpu.mem_read(start, 256).split(b"\0")[0].decode(), floors

    def count_instructions(self, address: int, size: int) -> int:
        code, offset, count = self.cpu.mem_read(address, size), 0, 0
        while offset < size:
            # A Thumb instruction has a second halfword if its first begins with 11101, 11110 or 11111.
            offset += 4 if code[offset + 1] >= 0b11101_000 else 2
            count += 1
        return count

    def executed(self, index: int, side: int) -> int:
        """Counts by whole blocks, which is quicker, and takes in the instructions that an IT skips."""
        blocks: list[tuple[int, int]] = []
        hook = self.cpu.hook_add(unicorn.UC_HOOK_BLOCK, lambda _, address, size, __: blocks.append((address, size)))
        # Code that was translated before the hook would not call it.
        self.cpu.ctl_remove_cache(0, MEMORY)
        self.call("run", index, side, CASES)
        self.cpu.hook_del(hook)
        self.cpu.ctl_remove_cache(0, MEMORY)
        return sum(itertools.starmap(self.instructions_in, blocks))

    def instructions(self, index: int, width: int, name: str) -> tuple[float, float]:
        """What one case takes by our line and by the hand-written one, without the loop around it."""
        try:
            if self.call("draw_and_compare", index, width, CASES, 0):
                sys.exit(f"the two lines disagree: {name}")
        except unicorn.UcError as error:
            sys.exit(f"a panic or a fault in {name}: {error}")
        ours, hand, empty = (self.executed(index, side) / CASES for side in (OURS, HAND, EMPTY))
        return ours - empty, hand - empty

    def sizes(self, index: int) -> list[int]:
        """The bytes of our line and of what it may call, and then the same for the hand-written one."""
        return [size for side in (OURS, HAND) for size in self.code_size.of(self.call("address_of", index, side))]
