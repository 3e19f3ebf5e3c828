// How many random functions get a proved ESOP within ten seconds, and how soon.

import { minimize } from '../../../bindings/index.js';
import { type Cell, mean, median, rounded, table } from '../../support/report.js';
import { randomFunction } from './random.js';

function exactRow(inputs: number, outputs: number, freeShare: number, count: number): Cell[] {
  // A first call warms the kernel up.
  minimize(randomFunction(inputs, outputs, freeShare), { form: 'esop', effort: 'exact', timeLimitMs: 200 });
  const runs = Array.from({ length: count }, () => {
    const f = randomFunction(inputs, outputs, freeShare);
    const start = performance.now();
    const { optimal, products } = minimize(f, { form: 'esop', effort: 'exact', timeLimitMs: 10_000 });
    return { optimal, products, ms: performance.now() - start };
  });
  const times = runs.map(({ ms }) => ms);
  const proved = `${runs.filter(({ optimal }) => optimal).length} of ${count}`;
  return [
    inputs,
    outputs,
    `${100 * freeShare}%`,
    proved,
    rounded(mean(runs.map(({ products }) => products))),
    rounded(median(times)),
    rounded(Math.max(...times)),
  ];
}

export function exactEsop(): string {
  const cases = [
    [4, 1, 0, 1000],
    [5, 1, 0, 1000],
    [5, 1, 0.3, 1000],
    [4, 2, 0, 1000],
    [6, 1, 0, 20],
    [6, 1, 0.3, 20],
    [5, 2, 0, 10],
    [4, 4, 0, 10],
    [4, 7, 0.5, 5],
  ] as const;
  const header = ['Inputs', 'Outputs', "Don't-cares", 'Proved', 'Mean products', 'Median, ms', 'Slowest, ms'];
  return table(
    header,
    cases.map(([inputs, outputs, freeShare, count]) => exactRow(inputs, outputs, freeShare, count)),
  );
}
