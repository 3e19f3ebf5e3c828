// The command on a folder of files, with one worker and with two.

import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { randomFunction } from '../../../bindings/benchmarks/index.js';
import { stringify } from '../../../bindings/index.js';
import { CORTADO } from '../../support/processes.js';
import { rounded, table } from '../../support/report.js';
import { scratchFolder } from '../../support/scratch.js';

const FILES = 40;

export function measureBatch(): string {
  const folder = scratchFolder();
  const paths = Array.from({ length: FILES }, (_, seed) => {
    const path = join(folder, `${seed}.pla`);
    writeFileSync(path, stringify(randomFunction({ inputs: 9 + (seed % 2), outputs: 2 + (seed % 3), seed })));
    return path;
  });
  const [one, two] = [1, 2].map((workers) => {
    const flags = ['--form', 'esop', '--workers', String(workers), '--out-dir', join(folder, 'out')];
    const start = performance.now();
    execFileSync(process.execPath, [CORTADO, ...paths, ...flags]);
    return (performance.now() - start) / 1000;
  }) as [number, number];
  const row = [`${FILES} random functions, esop`, ...[one, two, one / two].map(rounded)];
  return table(['Batch', '1 worker, s', '2 workers, s', 'Speed-up'], [row]);
}
