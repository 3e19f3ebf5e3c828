// The first call of a fresh process, which compiles its code and touches its memory for the first time.

import { type Cost, runApart } from '../../support/processes.js';
import { median, rounded, table } from '../../support/report.js';
import { COLD, LARGEST } from './calls.js';

const CHILD = new URL('child.ts', import.meta.url);
const COLD_PROCESSES = 5;

export function cold(): string {
  const rows = Object.keys(COLD).map((name) => {
    const medianMs = (side: string): number =>
      median(Array.from({ length: COLD_PROCESSES }, () => runApart<Cost>(CHILD, name, side).ms));
    const [our, their] = [medianMs('0'), medianMs('1')];
    return [name, rounded(our), rounded(their), rounded(their / our)];
  });
  return table(['First call', 'Cortado, ms', 'JavaScript, ms', 'Times as fast'], rows);
}

export function reach(): string {
  const rows = Object.keys(LARGEST).map((name) => {
    const { ms, peakMiB } = runApart<Cost>(CHILD, name);
    return [name, rounded(ms), rounded(peakMiB)];
  });
  return table(['Random function', 'First call, ms', 'Peak memory of the process, MiB'], rows);
}
