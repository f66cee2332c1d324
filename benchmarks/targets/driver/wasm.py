"""Times the pairs as WebAssembly, through race.mjs."""

import json
import subprocess
import sys
from pathlib import Path

RUNS = 3


class Module:
    heading = f"{'ours':>8}{'hand':>8}"

    def __init__(self, program):
        self.program = program
        node = subprocess.check_output(["node", "--version"], text=True).strip()
        self.title = f"wasm32 in Node {node}, opt-level 3: nanoseconds, in the middle one of {RUNS} runs"

    def ask(self, question):
        # Without Liftoff, the code is optimised before it first runs.
        command = ["node", "--no-liftoff", Path(__file__).with_name("race.mjs"), self.program, json.dumps(question)]
        answer = subprocess.run(command, stdout=subprocess.PIPE)
        return sys.exit("the module failed in Node") if answer.returncode else json.loads(answer.stdout)

    def descriptions(self, column):
        return self.ask({"floorColumn": column})

    def measure(self, rows):
        """Gives each row's ratio and figures, or None if its lines disagree."""
        runs = [self.ask({"race": [(row.index, row.width) for row in rows]}) for _ in range(RUNS)]
        for times in zip(*runs):
            if None in times:
                yield None
                continue
            ours, hand = sorted(times, key=lambda pair: pair[1] / pair[0])[RUNS // 2]
            yield hand / ours, f"{ours:8.2f}{hand:8.2f}"
