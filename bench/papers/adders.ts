// The adders that the search finds, beside the published and the classic ones.

import { type AdderOptions, adder, CLASSIC_ADDERS } from '../../bindings/circuits/index.js';
import { CortadoError } from '../../bindings/model/errors.js';
import { benchmark, runSections } from '../support/command.js';
import { type Cell, table } from '../support/report.js';

const WIDTHS = [8, 16, 32, 64];
const PUBLISHED = [
  { bits: 4, maxDepth: 6, mode: 'or-top', gates: 29 },
  { bits: 4, maxDepth: 7, mode: 'full', gates: 33 },
  ...[95, 88, 77, 78, 75].map((gates, row) => ({ bits: 8, maxDepth: 8 + row, mode: 'full', gates }) as const),
] as const;

const found = new Map<string, number | undefined>();

/** The gates that the search finds, or nothing if it does not reach the depth. */
function search({ bits, maxDepth, mode = 'full' }: AdderOptions): number | undefined {
  const key = `${bits} ${maxDepth} ${mode}`;
  if (found.has(key)) return found.get(key);
  try {
    found.set(key, adder({ bits, maxDepth, mode }).gates);
  } catch (error) {
    if (!(error instanceof CortadoError) || error.code !== 'limit') throw error;
    found.set(key, undefined);
  }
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

await runSections(benchmark('bench:adders'), {
  'adders-published': () =>
    table(
      ['Mode', 'Bits', 'Depth', 'Published', 'Cortado'],
      PUBLISHED.map((row) => [row.mode, row.bits, row.maxDepth, row.gates, search(row)]),
    ),
  'adders-classic': () =>
    table(['Classic adder', 'Bits', 'Depth', 'Its gates', 'The search'], WIDTHS.flatMap(besideClassic)),
});
