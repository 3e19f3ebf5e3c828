// The fault simulator beside the same algorithm in JavaScript.

import { deepStrictEqual } from 'node:assert';
import { withFaultSimulator } from '../../../bindings/kernel/fault-simulator.js';
import { packBits } from '../../../bindings/spectral/index.js';
import { wireFaults } from '../../../bindings/testing/flips.js';
import { listFaults } from '../../../bindings/testing/index.js';
import { measure, withMargin } from '../../support/measure.js';
import { type Cell, rounded, table } from '../../support/report.js';
import { baselineSimulator } from './baseline.js';
import { CIRCUITS } from './circuits.js';

/** Enough patterns for each circuit to take several milliseconds. */
const SIMULATED = { '74181': 1 << 17, c432: 1 << 15, '16 × 16 multiplier': 1 << 10, 'duke2.pla': 1 << 14 };

function simulation(name: keyof typeof SIMULATED): Cell[] {
  const wired = wireFaults(listFaults(CIRCUITS[name]));
  const [faults, source] = [[...wired.faults.keys()], { random: SIMULATED[name], seed: 1 }];
  return withFaultSimulator(wired, (simulator) => {
    const patterns = simulator.spell(source);
    const column = (input: number): Uint32Array => packBits(patterns.map((pattern) => Number(pattern[input])));
    const columns = Array.from({ length: wired.inputs }, (_, input) => new Int32Array(column(input).buffer));
    const ours = (): Int32Array => simulator.countDetections(source, faults);
    const theirs = [1, 16].map((words) => baselineSimulator(wired, words).bind(null, columns));
    for (const run of theirs) deepStrictEqual(run(), ours());
    const our = measure(ours);
    const others = theirs
      .map((run) => measure(run))
      .flatMap((their) => [withMargin(their), rounded(their.ms / our.ms)]);
    return [name, faults.length, source.random, withMargin(our), ...others];
  });
}

export function simulator(): string {
  const header = [
    'Circuit',
    'Faults',
    'Patterns',
    'Cortado, ms',
    'JavaScript, 1 word',
    'Ratio',
    'JavaScript, 16 words',
    'Ratio',
  ];
  const rows = (Object.keys(SIMULATED) as (keyof typeof SIMULATED)[]).map(simulation);
  return table(header, rows);
}
