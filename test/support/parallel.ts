// Functions and options for the tests of long runs.

import { fromTruthTable } from '../../bindings/index.js';
import { randomTable, seeded } from './oracle.js';

export function randomTables(seed, inputs, outputs, dontCares = 0) {
  const random = seeded(seed);
  return Array.from({ length: outputs }, () => randomTable(random, inputs, 0.5, dontCares));
}

/** No search proves it minimal, so `high` takes seconds and `exact` never ends. */
export const HARD_TABLES = randomTables(1, 10, 6, 0.6);
export const HARD = fromTruthTable(HARD_TABLES);

/** Two pairs of outputs that share no input. */
function inTwoParts() {
  const [left, right] = [randomTables(2, 6, 2, 0.2), randomTables(3, 6, 2, 0.2)];
  return [
    ...left.map((table) => table.replace(/./g, (value) => value.repeat(64))),
    ...right.map((table) => table.repeat(64)),
  ];
}

/** A short run in rounds of each search: its name, tables and options. */
export const IN_ROUNDS = [
  ['sop', randomTables(4, 7, 3, 0.3), { effort: 'high', workers: 3 }],
  ['pos in parts', inTwoParts(), { form: 'pos', effort: 'high', workers: 2, phases: '1011' }],
  ['esop', randomTables(5, 6, 1, 0.5), { form: 'esop', effort: 'high', workers: 2, seed: 7 }],
  ['rrmin2', randomTables(6, 6, 2, 0.1), { form: 'esop', method: 'rrmin2', workers: 3 }],
];
