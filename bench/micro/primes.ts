// Lists all primes of dense functions. Usage: npm run bench:primes -- [--against FOLDER] [--publish]
// FOLDER is another version of Cortado, already built, whose times then stand beside these.

import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import * as cortado from 'cortado';
import { randomFunction } from 'cortado/benchmarks';
import { measure, type Timing, withMargin } from '../support/measure.js';
import { machine, publish, rounded, table } from '../support/report.js';

type Library = Pick<typeof cortado, 'parse' | 'primes'>;

/** Inputs and outputs of functions that are 1 on a random half of their minterms, by the memory that they take. */
const SHAPES = [
  [16, 1],
  [14, 8],
  [18, 1],
  [20, 1],
] as const;

/** Nothing if the library refuses the function. */
function list({ parse, primes }: Library, pla: string): (Timing & { count: number }) | undefined {
  const f = parse(pla);
  let count = 0;
  try {
    const timing = measure(() => {
      count = primes(f).length;
    });
    return { ...timing, count };
  } catch (error) {
    if (error instanceof cortado.CortadoError && error.code === 'limit') return undefined;
    throw error;
  }
}

const { values } = parseArgs({ options: { against: { type: 'string' }, publish: { type: 'boolean' } } });
const runs = SHAPES.map(([inputs, outputs]) => {
  const pla = cortado.stringify(randomFunction({ inputs, outputs, ones: '50%', seed: 1 }), { format: 'pla' });
  return { inputs, outputs, pla, own: list(cortado, pla), peakMiB: Math.round(process.resourceUsage().maxRSS / 1024) };
});
const other: Library | undefined =
  values.against && (await import(pathToFileURL(resolve(values.against, 'dist/esm/index.js')).href));
const rows = runs.map(({ inputs, outputs, pla, own, peakMiB }) => {
  const row = [inputs, outputs, own?.count, withMargin(own), peakMiB];
  if (!other) return row;
  const theirs = list(other, pla);
  if (own && theirs && own.count !== theirs.count) throw new Error(`the versions disagree at ${inputs} inputs`);
  return [...row, withMargin(theirs) ?? 'refused', own && theirs && rounded(theirs.ms / own.ms)];
});
const header = ['Inputs', 'Outputs', 'Primes', 'ms', 'Peak MiB', ...(other ? ['Other version, ms', 'Ratio'] : [])];
const report = `${table(header, rows)}\n\n${machine()}.`;
console.log(report);
if (values.publish) publish('docs/forms/sop.md', 'primes', report);
