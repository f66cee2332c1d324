// Answers one question of wasm.py about a module: what its rows are, or how long some of them take.
import { readFileSync } from "node:fs";

const [path, question] = process.argv.slice(2);
const { exports: program } = new WebAssembly.Instance(new WebAssembly.Module(readFileSync(path)));
const CASES = 2048;
const ROUNDS = 60;
const ROUND_NANOSECONDS = 150_000;

function descriptions(floorColumn) {
    const memory = Buffer.from(program.memory.buffer);
    const rows = [];
    for (let start; (start = program.describe(rows.length)); ) {
        const text = memory.toString("utf8", start, memory.indexOf(0, start));
        rows.push([text, program.floor_of(rows.length, floorColumn)]);
    }
    return rows;
}

function nanosecondsPerCase(index, side, repeats) {
    const start = process.hrtime.bigint();
    program.run(index, side, CASES, repeats);
    return Number(process.hrtime.bigint() - start) / (CASES * repeats);
}

// The two sides take turns, so that a busy moment slows both, and each one's best round counts.
function race([index, width]) {
    if (program.draw_and_compare(index, width, CASES)) return null;
    const best = [Infinity, Infinity];
    for (let round = 0; round < ROUNDS; round++) {
        for (const side of [0, 1]) {
            const repeats = Math.max(1, Math.round(ROUND_NANOSECONDS / (best[side] * CASES)));
            best[side] = Math.min(best[side], nanosecondsPerCase(index, side, repeats));
        }
    }
    return best;
}

const asked = JSON.parse(question);
console.log(JSON.stringify(asked.race ? asked.race.map(race) : descriptions(asked.floorColumn)));
