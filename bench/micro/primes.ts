// Lists all primes of dense functions.

import * as cortado from 'cortado';
import { randomFunction } from 'cortado/benchmarks';
import { loadBuild } from '../support/builds.js';
import { benchmark, runSections, timed } from '../support/command.js';
import { measure, type Timing, withMargin } from '../support/measure.js';
import { peakMiB } from '../support/processes.js';
import { rounded, table } from '../support/report.js';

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

const command = benchmark('bench:primes').option('--baseline <folder>', 'also another build of Cortado');

async function allPrimes(): Promise<string> {
  const runs = SHAPES.map(([inputs, outputs]) => {
    const pla = cortado.stringify(randomFunction({ inputs, outputs, ones: '50%', seed: 1 }), { format: 'pla' });
    return {
      inputs,
      outputs,
      pla,
      own: list(cortado, pla),
      peak: Math.round(peakMiB()),
    };
  });
  const { baseline } = command.opts<{ baseline?: string }>();
  const other = baseline === undefined ? undefined : await loadBuild(baseline);
  const rows = runs.map(({ inputs, outputs, pla, own, peak }) => {
    const row = [inputs, outputs, own?.count, withMargin(own), peak];
    if (!other) return row;
    const theirs = list(other, pla);
    if (own && theirs && own.count !== theirs.count) throw new Error(`the versions disagree at ${inputs} inputs`);
    return [...row, withMargin(theirs) ?? 'refused', own && theirs && rounded(theirs.ms / own.ms)];
  });
  const header = ['Inputs', 'Outputs', 'Primes', 'ms', 'Peak MiB', ...(other ? ['Other version, ms', 'Ratio'] : [])];
  return table(header, rows);
}

await runSections(command, { primes: timed(allPrimes) });
