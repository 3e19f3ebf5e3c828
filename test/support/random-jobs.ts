// Random functions from every kind of source, and random options of `minimize` that suit them.

import { fromTruthTable, parse } from '../../bindings/index.js';
import { plaText, randomRows, tablesOf, widen } from './cubes.js';
import { numbered, randomNetwork, simulate } from './networks.js';
import { randomTable, tablesFrom } from './oracle.js';

export function pick(random, list) {
  return list[Math.floor(random() * list.length)];
}

function fromTables(random, inputs, outputs) {
  const [ones, free] = [pick(random, [0, 0.1, 0.5, 0.5, 0.9, 1]), pick(random, [0, 0, 0.2, 0.7, 0.95])];
  const tables = Array.from({ length: outputs }, () => randomTable(random, inputs, ones, free));
  if (outputs > 1 && random() < 0.2) tables[1] = tables[0];
  return { f: fromTruthTable(tables), tables, prefix: '' };
}

/** Behind a long prefix of literals, a small function takes the paths for wide ones. Each 0 doubles its `rm`. */
function fromRows(random, inputs, outputs) {
  const prefix = pick(random, ['', '', '', '10'.padEnd(26, '1'), '010'.padEnd(63, '1')]);
  const type = pick(random, prefix ? ['f', 'fd', 'esop'] : ['f', 'fd', 'fr', 'fdr', 'r', 'dr', 'esop']);
  const shape = { inputs, outputs, rows: pick(random, [0, 1, 3, 8, 20, 50]), dashes: pick(random, [0.1, 0.4, 0.7]) };
  const rows = randomRows(random, shape).map(([cube, marks]) => [
    cube,
    type === 'esop' ? marks.replace(/[^1]/g, '0') : marks,
  ]);
  const f = parse(plaText(type, prefix.length + inputs, outputs, widen(rows, prefix)));
  return { f, tables: tablesOf(type, inputs, outputs, rows), prefix };
}

function fromGates(random, inputs, outputs) {
  const f = randomNetwork(random, numbered('x', inputs), numbered('f', outputs), {
    gates: pick(random, [3, 14, 40]),
    dontCares: random() < 0.3,
  });
  return { f, tables: tablesFrom(inputs, (point) => simulate(f, point)), prefix: '' };
}

/** `tables` are its values where the first inputs equal `prefix`; elsewhere it is 0. */
export function randomSubject(random) {
  const inputs = pick(random, [0, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 7, 8]);
  const outputs = pick(random, inputs <= 4 ? [1, 1, 1, 2, 2, 3, 5, 34] : [1, 1, 2, 3, 5]);
  const make = inputs === 0 ? fromTables : pick(random, [fromTables, fromRows, fromRows, fromGates]);
  return { inputs, ...make(random, inputs, outputs) };
}

const PHASES = (random, outputs) => ({ phases: random() < 0.5 ? 'best' : randomTable(random, 6).slice(0, outputs) });
const SEPARATE = () => ({ separateOutputs: true });
const GROUP = (random) => ({ group: pick(random, [1, 2, 3, 4, 'auto']) });
const PLAIN = () => ({});
const GATES = (random, outputs) => ({ cost: 'gates', ...pick(random, [PLAIN, PHASES, SEPARATE])(random, outputs) });
const HAZARD_FREE = (random) => ({ hazardFree: true, ...pick(random, [PLAIN, PLAIN, SEPARATE])() });
const MINIMA = (random) => ({ minima: pick(random, [1, 3, 20]), hazardFree: random() < 0.2 });
const method =
  (...names) =>
  (random) => ({ method: pick(random, names) });

const VARIANTS = {
  sop: [PLAIN, PLAIN, PLAIN, PHASES, SEPARATE, GROUP, GATES, HAZARD_FREE, MINIMA],
  pos: [PLAIN, PHASES, SEPARATE, GATES, HAZARD_FREE, MINIMA],
  esop: [
    PLAIN,
    PLAIN,
    PHASES,
    SEPARATE,
    GROUP,
    method('rrmin2', 'exmin2', 'exorcism-mv2', 'acem', 'tabular'),
    method('rrmin2', 'exmin2', 'exorcism-mv2', 'acem', 'tabular', 'subfunctions', 'helliwell'),
    (random) => pick(random, [{ cost: 'literals' }, { minima: 3 }]),
  ],
  rm: [PLAIN, PHASES, SEPARATE],
  fprm: [PLAIN, PHASES],
  mprm: [PLAIN, PHASES],
  pkrm: [PLAIN, PHASES, SEPARATE],
  qkrm: [PLAIN, PHASES],
  crmp: [PLAIN, PHASES, SEPARATE, method('cannes')],
  nand: [PLAIN, PHASES, SEPARATE, HAZARD_FREE],
  nor: [PLAIN, PHASES, SEPARATE, HAZARD_FREE],
  exsop: [PLAIN, method('shannon')],
  'xor-chain': [PLAIN, method('pairing')],
  esct: [PLAIN, () => ({ split: 'best' })],
  sogp: [PLAIN, (random) => ({ group: pick(random, [1, 2, 3]) }), method('gqm', 'gmini')],
  ecfn: [PLAIN, () => ({ freeCodes: true }), method('merits')],
};
const FORMS = [...Object.keys(VARIANTS), 'sop', 'sop', 'sop', 'esop', 'esop', 'esop', 'esop'];

export function randomOptions(random, { tables }) {
  const form = pick(random, FORMS);
  const effort = pick(random, ['fast', 'normal', 'high', 'exact']);
  return { form, effort, seed: Math.floor(random() * 1000), ...pick(random, VARIANTS[form])(random, tables.length) };
}
