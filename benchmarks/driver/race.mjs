// Prints a module's rows. Given a list of some, it races those as the harness in benchmarks/race does, and waits
// for a line of input after each.
import { readFileSync, readSync, writeSync } from "node:fs";

const [path, wanted] = process.argv.slice(2);
const { exports: program } = new WebAssembly.Instance(new WebAssembly.Module(readFileSync(path)));
const CASES = 2048;
const ROUNDS = 32;

function descriptions() {
    const memory = Buffer.from(program.memory.buffer);
    const rows = [];
    for (let start; (start = program.describe(rows.length)); ) {
        const text = memory.toString("utf8", start, memory.indexOf(0, start));
        rows.push([text, [0, 1].map((width) => program.floor_of(rows.length, 0, width))]);
    }
    return rows;
}

function nanosecondsPerCase(index, side) {
    const start = process.hrtime.bigint();
    program.run(index, side, CASES);
    return Number(process.hrtime.bigint() - start) / CASES;
}

function meanOfQuickerHalf(times) {
    const quicker = times.sort((a, b) => a - b).slice(0, ROUNDS / 2);
    return quicker.reduce((a, b) => a + b) / quicker.length;
}

function race([index, width, name]) {
    const times = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
        if (program.draw_and_compare(index, width, CASES, round)) throw new Error(`the two lines disagree: ${name}`);
        for (const side of [round % 2, 1 - (round % 2)]) times[side].push(nanosecondsPerCase(index, side));
    }
    return times.map(meanOfQuickerHalf);
}

const send = (answer) => writeSync(1, JSON.stringify(answer) + "\n");
if (!wanted) send(descriptions());
for (const row of JSON.parse(wanted ?? "[]")) {
    send(race(row));
    readSync(0, Buffer.alloc(1));
}
