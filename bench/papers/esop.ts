// ESOP sizes beside the published ones: on benchmarks, and as means on random functions with confidence intervals.

import { type MinimizeOptions, minimize } from 'cortado';
import { type RandomOptions, randomFunction } from 'cortado/benchmarks';
import { benchmark, runSections, type Section } from '../support/command.js';
import { type Cell, table } from '../support/report.js';
import { benchmarkTable } from './esop/benchmarks.js';
import { DONT_CARE_MEANS, MANY_OUTPUT_MEANS, METHOD_MEANS } from './esop/published.js';

/** Student's t at 97.5%, for 1 to 10 degrees of freedom. */
const T_VALUES = [12.71, 4.3, 3.18, 2.78, 2.57, 2.45, 2.36, 2.31, 2.26, 2.23];

const command = benchmark('bench:esop')
  .option('--scale <factor>', 'multiplies every sample size', Number, 1)
  .option('--seed <number>', 'for the benchmarks', Number, 0);

interface Estimate {
  readonly mean: number;
  /** The mean, and half the width of its 95% interval if there are several samples. */
  readonly text: string;
}

function sampleSize(samples: number): number {
  return Math.max(Math.round(samples * command.opts().scale), 1);
}

/** Function i has the seed i. Every result has passed the library's check. */
function estimate(shape: RandomOptions, search: MinimizeOptions, samples: number): Estimate {
  const sizes = Array.from(
    { length: sampleSize(samples) },
    (_, seed) => minimize(randomFunction({ ...shape, seed }), { ...search, form: 'esop', seed }).products,
  );
  const mean = sizes.reduce((sum, size) => sum + size) / sizes.length;
  const freedom = sizes.length - 1;
  const digits = mean < 20 ? 2 : 1;
  if (!freedom) return { mean, text: String(mean) };
  const variance = sizes.reduce((sum, size) => sum + (size - mean) ** 2, 0) / freedom;
  const margin = (T_VALUES[freedom - 1] ?? 1.96 + 2.6 / freedom) * Math.sqrt(variance / sizes.length);
  return { mean, text: `${mean.toFixed(digits)} ± ${margin.toFixed(digits)}` };
}

function change({ mean }: Estimate, published: number): string {
  const percent = 100 * (mean / published - 1);
  return `${percent > 0 ? '+' : ''}${percent.toFixed(1)}%`;
}

const EFFORT_COLUMNS = ['RRMIN2, published', 'normal', 'high', 'Samples of high', 'high to published'];
const NORMAL_SAMPLES = 20;

function byEffort(shape: RandomOptions, published: number, samples: number): Cell[] {
  const normal = estimate(shape, { effort: 'normal' }, Math.max(samples, shape.inputs < 10 ? NORMAL_SAMPLES : 4));
  const high = estimate(shape, { effort: 'high' }, samples);
  return [published, normal.text, high.text, sampleSize(samples), change(high, published)];
}

/** Picks from a list of one sample size for each number of inputs from 6 on. */
function samplesFor(inputs: number, sizes: readonly number[]): number {
  return sizes[inputs - 6] as number;
}

function methodsRow([inputs, percent, rrmin2, exmin2, acem]: (typeof METHOD_MEANS)[number]): Cell[] {
  const shape = { inputs, ones: `${percent}%` } as const;
  const samples = samplesFor(inputs, [200, 60, 50, 10, 12, 3]);
  const run = (method: MinimizeOptions['method']): Estimate => estimate(shape, { method }, samples);
  const beside = (ours: Estimate, published: number): string[] => [ours.text, change(ours, published)];
  return [
    `${inputs}, ${percent}%`,
    sampleSize(samples),
    ...beside(run('rrmin2'), rrmin2),
    ...beside(run('exmin2'), exmin2),
    ...beside(run('acem'), acem),
    run('exorcism-mv2').text,
    run('tabular').text,
  ];
}

const TABLES: Readonly<Record<string, Section>> = {
  'esop-benchmarks': () => benchmarkTable(command.opts().seed),
  'esop-random': () =>
    table(
      ['Inputs', ...EFFORT_COLUMNS],
      METHOD_MEANS.filter(([, percent]) => percent === 50).map(([inputs, , published]) => [
        inputs,
        ...byEffort({ inputs }, published, samplesFor(inputs, [20, 50, 10, 3, 2, 2])),
      ]),
    ),
  'esop-dont-cares': () =>
    table(
      ["Inputs, ones, don't-cares", ...EFFORT_COLUMNS],
      DONT_CARE_MEANS.map(([inputs, ones, dontCares, published]) => [
        `${inputs}, ${ones}, ${dontCares}`,
        ...byEffort({ inputs, ones, dontCares }, published, samplesFor(inputs, [4, 0, 1, 0, 1])),
      ]),
    ),
  'esop-outputs': () =>
    table(
      ['Inputs, outputs', ...EFFORT_COLUMNS],
      MANY_OUTPUT_MEANS.map(([inputs, outputs, published]) => [
        `${inputs}, ${outputs}`,
        ...byEffort({ inputs, outputs }, published, samplesFor(inputs, [4, 0, 1, 0, 1])),
      ]),
    ),
  'esop-methods': () =>
    table(
      [
        'Inputs, ones',
        'Samples',
        ...['rrmin2', 'exmin2', 'acem'].flatMap((name) => [name, 'to published']),
        'exorcism-mv2',
        'tabular',
      ],
      METHOD_MEANS.map(methodsRow),
    ),
};

await runSections(command, TABLES);
