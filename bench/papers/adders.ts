// The adders that the search finds, beside the published and the classic ones. Writes the tables of docs/tools/adders.md.

import { type AdderOptions, adder, CLASSIC_ADDERS } from '../../bindings/circuits/index.js';
import { CortadoError } from '../../bindings/model/errors.js';
import { type Cell, machine, publish, rounded, table } from '../support/report.js';

const PAGE = 'docs/tools/adders.md';
const WIDTHS = [8, 16, 32, 64];
const PUBLISHED = [
  { bits: 4, maxDepth: 6, mode: 'or-top', gates: 29 },
  { bits: 4, maxDepth: 7, mode: 'full', gates: 33 },
  ...[95, 88, 77, 78, 75].map((gates, row) => ({ bits: 8, maxDepth: 8 + row, mode: 'full', gates }) as const),
] as const;

const seconds: number[] = [];
const found = new Map<string, number | undefined>();

/** The gates that the search finds, or nothing if it does not reach the depth. */
function search({ bits, maxDepth, mode = 'full' }: AdderOptions): number | undefined {
  const key = `${bits} ${maxDepth} ${mode}`;
  if (found.has(key)) return found.get(key);
  const start = performance.now();
  try {
    found.set(key, adder({ bits, maxDepth, mode }).gates);
  } catch (error) {
    if (!(error instanceof CortadoError) || error.code !== 'limit') throw error;
    found.set(key, undefined);
  }
  seconds.push((performance.now() - start) / 1000);
  return found.get(key);
}

function besideClassic(bits: number): Cell[][] {
  const classic = CLASSIC_ADDERS.map((method) => adder({ bits, method })).sort((a, b) => a.depth - b.depth);
  const shallower = (classic[0]?.depth ?? 0) - 1;
  return [
    ['none so shallow', bits, shallower, undefined, search({ bits, maxDepth: shallower })],
    ...classic.map(({ method, depth, gates }) => [method, bits, depth, gates, search({ bits, maxDepth: depth })]),
  ];
}

const published = table(
  ['Mode', 'Bits', 'Depth', 'Published', 'Cortado'],
  PUBLISHED.map((row) => [row.mode, row.bits, row.maxDepth, row.gates, search(row)]),
);
const classic = table(['Classic adder', 'Bits', 'Depth', 'Its gates', 'The search'], WIDTHS.flatMap(besideClassic));
const times = `A search and its proof took from ${rounded(Math.min(...seconds))} to ${rounded(Math.max(...seconds))} s.`;
console.log(`${published}\n\n${classic}\n\n${times}`);
publish(PAGE, 'adders-published', published);
publish(PAGE, 'adders-classic', `${classic}\n\n${times} ${machine()}.`);
