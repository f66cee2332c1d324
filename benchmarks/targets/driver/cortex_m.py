"""Counts the instructions that the pairs execute on an emulated Cortex-M."""

import functools
import itertools

import unicorn
from elftools.elf.elffile import ELFFile
from unicorn import arm_const as arm

from code_size import CodeSize

CASES = 128
MEMORY = 16 << 20
STACK_TOP, RETURN_ADDRESS = MEMORY - 16, MEMORY - 8
MODELS = {"m0": arm.UC_CPU_ARM_CORTEX_M0, "m4": arm.UC_CPU_ARM_CORTEX_M4}
ARGUMENTS = [arm.UC_ARM_REG_R0, arm.UC_ARM_REG_R1, arm.UC_ARM_REG_R2, arm.UC_ARM_REG_R3]
OURS, HAND, EMPTY = range(3)


class Processor:
    heading = f"{'ours':>8}{'hand':>8}{'our bytes':>11}{'hand bytes':>11}"

    def __init__(self, program, model):
        self.title = (
            f"Cortex-{model.upper()}, opt-level s: instructions executed, which are not cycles; "
            "bytes of the line + of what it may call, but for panics"
        )
        self.cpu = unicorn.Uc(unicorn.UC_ARCH_ARM, unicorn.UC_MODE_THUMB | unicorn.UC_MODE_MCLASS)
        self.cpu.ctl_set_cpu_model(MODELS[model])
        self.cpu.mem_map(0, MEMORY)
        with open(program, "rb") as file:
            elf = ELFFile(file)
            for segment in elf.iter_segments("PT_LOAD"):
                self.cpu.mem_write(segment["p_vaddr"], segment.data())
            symbols = list(elf.get_section_by_name(".symtab").iter_symbols())
            self.addresses = {symbol.name: symbol["st_value"] for symbol in symbols}
            self.code_size = CodeSize(elf, symbols)

    def call(self, name, *arguments):
        for register, value in zip(ARGUMENTS, arguments):
            self.cpu.reg_write(register, value)
        self.cpu.reg_write(arm.UC_ARM_REG_SP, STACK_TOP)
        self.cpu.reg_write(arm.UC_ARM_REG_LR, RETURN_ADDRESS | 1)
        self.cpu.emu_start(self.addresses[name], RETURN_ADDRESS)
        return self.cpu.reg_read(arm.UC_ARM_REG_R0)

    def descriptions(self, column):
        for index in itertools.count():
            if not (start := self.call("describe", index)):
                return
            yield self.cpu.mem_read(start, 256).split(b"\0")[0].decode(), self.call("floor_of", index, column)

    @functools.cache
    def instructions_in(self, address, size):
        code, offset, count = self.cpu.mem_read(address, size), 0, 0
        while offset < size:
            # A Thumb instruction has a second halfword if its first begins with 11101, 11110 or 11111.
            offset += 4 if code[offset + 1] >= 0b11101_000 else 2
            count += 1
        return count

    def executed(self, index, side):
        """Counts by whole blocks, which is quicker, and takes in the instructions that an IT skips."""
        blocks = []
        hook = self.cpu.hook_add(unicorn.UC_HOOK_BLOCK, lambda _, address, size, __: blocks.append((address, size)))
        # Code that was translated before the hook would not call it.
        self.cpu.ctl_remove_cache(0, MEMORY)
        self.call("run", index, side, CASES, 1)
        self.cpu.hook_del(hook)
        self.cpu.ctl_remove_cache(0, MEMORY)
        return sum(itertools.starmap(self.instructions_in, blocks))

    def measure(self, rows):
        """Gives each row's ratio and figures, or None if its lines disagree."""
        for row in rows:
            try:
                if self.call("draw_and_compare", row.index, row.width, CASES):
                    yield None
                    continue
            except unicorn.UcError as error:
                raise SystemExit(f"a panic or a fault in {row.work}, on {row.bits} bits: {error}")
            empty = self.executed(row.index, EMPTY)
            ours, hand = ((self.executed(row.index, side) - empty) / CASES for side in (OURS, HAND))
            sizes = (self.code_size.of(self.call("address_of", row.index, side)) for side in (OURS, HAND))
            yield hand / ours, f"{ours:8.1f}{hand:8.1f}" + "".join(f"{f'{own}+{called}':>11}" for own, called in sizes)
