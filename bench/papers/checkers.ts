// Extractors beside the published ones, and whole checkers beside a second copy.

import { generate } from '../../bindings/benchmarks/index.js';
import { type Logic, minimize } from '../../bindings/index.js';
import * as testing from '../../bindings/testing/index.js';
import { benchmark, runSections } from '../support/command.js';
import { readFunction } from '../support/functions.js';
import { type Cell, rounded, table } from '../support/report.js';

/** Table 6.3 of Ortega (1990): the flip chances, the outputs in each parity, and the total aliasing as printed. */
const TABLE_6_3 = [
  ['.1 1 .2', '2', 0],
  ['1 .1 1', '1', 0],
  ['.2 .8 .1', '2 13', 0.0046],
  ['.1 .85 .8', '2 3', 0.006],
  ['.1/.75 .1 .1', '123 12', 0.0107],
  ['.2 .8 .1 .1', '2 134', 0.0101],
  ['.1 .85 .8 .85', '4 2', 0.019],
  ['.1 .1 .1 .1', '1234 14', 0.047],
  ['0/.1 0/.95 0/.1 0/.1', '1234 2', 0.007],
  ['.2 .8 .1 .1 .2', '2 1345', 0.021],
  ['.1 .1 .1 .1 .1', '12345 25', 0.073],
  ['.2/0 .1/0 .9/0 .3/0 .1/0', '12345 1245', 0.003],
] as const;

function extractorRow([chances, parities, printed]: (typeof TABLE_6_3)[number]): Cell[] {
  const flips = chances.split(' ').map((pair): testing.FlipChances => {
    const [atZero = 0, atOne = atZero] = pair.split('/').map(Number);
    return [atZero, atOne];
  });
  const errors = testing.bitErrors(flips);
  const monomial = (output: string): string => '1'.padStart(Number(output), '0').padEnd(flips.length, '0');
  const published = parities.split(' ').map((outputs) => [...outputs].map(monomial));
  const ours = (['anneal', 'parity', 'descent', 'published'] as const).map((method) =>
    testing.designExtractor(errors, { method, functions: published.length }),
  );
  const figures = [testing.gradeExtractor(errors, published), ...ours].map(({ aliasing }) => aliasing.toFixed(4));
  return [chances, String(printed), ...figures];
}

function checkerRow(name: string, logic: Logic, flags: string, options: testing.CheckerOptions): Cell[] {
  const { detected, faults, patterns, functions, aliasing, latency, gates, secondCopyGates, duplicationGates } =
    testing.designChecker(logic, options);
  const wait = latency !== null && latency >= 1e6 ? latency.toExponential(1) : rounded(latency ?? undefined);
  const figures = [patterns, functions.length, aliasing.toFixed(3), wait];
  const sizes = [gates, secondCopyGates, duplicationGates];
  return [`${name}${flags && ` \`${flags}\``}`, `${detected} of ${faults}`, ...figures, ...sizes];
}

function extractors(): string {
  return table(
    ['Flip chances', 'Printed', 'Recomputed', '`anneal`', '`parity`', '`descent`', '`published`'],
    TABLE_6_3.map(extractorRow),
  );
}

function checkers(): string {
  const [alu, multiplier] = [readFunction('alu74181'), minimize(generate('mlp4'))];
  return table(
    ['Circuit', 'Detected', 'Patterns', 'Functions', 'Aliasing', 'Latency', 'Gates', 'Second copy', 'With comparator'],
    [
      checkerRow('c17', readFunction('c17'), '', {}),
      checkerRow('74181', alu, '', {}),
      checkerRow('74181', alu, '--test compact', { test: 'compact' }),
      checkerRow('74181', alu, '--test random --length 256', { test: 'random', length: 256 }),
      checkerRow('74181', alu, '--test all --functions 1', { test: 'all', functions: 1 }),
      checkerRow('c432', readFunction('c432'), '', {}),
      checkerRow('mlp4', multiplier, '', {}),
      checkerRow('mlp4', multiplier, '--functions 1', { functions: 1 }),
      checkerRow('sqr8', minimize(generate('sqr8')), '', {}),
    ],
  );
}

await runSections(benchmark('bench:checkers'), { 'checkers-extractors': extractors, 'checkers-circuits': checkers });
