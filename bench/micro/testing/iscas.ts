// Tests for the ISCAS-85 circuits, each in a process of its own, so that the time and the memory are one circuit's.

import { execFileSync } from 'node:child_process';
import { basename } from 'node:path';
import type { Test, TestOptions } from '../../../bindings/testing/index.js';
import { dataPath, ownPath } from '../../support/data.js';
import { nodeThroughShell } from '../../support/processes.js';
import { type Cell, table } from '../../support/report.js';

const ISCAS = ['c432', 'c499', 'c880', 'c1355', 'c1908', 'c2670', 'c3540', 'c5315', 'c6288', 'c7552'];

/** Plain JavaScript on the built package, since the whole process is timed and a compiler would be part of it. */
const ALONE = `
  const { parse } = require('cortado');
  const { generateTest } = require('cortado/testing');
  const circuit = parse(require('node:fs').readFileSync(process.argv[1]));
  const { faults, detected, redundant, unknown, patterns } = generateTest(circuit, JSON.parse(process.argv[2]));
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const [seconds, mebibytes] = [(userCPUTime + systemCPUTime) / 1e6, Math.round(maxRSS / 1024)];
  console.log(JSON.stringify({ faults, detected, redundant, unknown, patterns, seconds, mebibytes }));`;

function runAlone(path: string, options: TestOptions): Test & { seconds: number; mebibytes: number } {
  const command = nodeThroughShell('-e', ALONE, path, JSON.stringify(options));
  return JSON.parse(execFileSync('sh', command, { encoding: 'utf8' }));
}

export function iscas(): string {
  const paths = ISCAS.map((name) => dataPath('circuits', `${name}.bench`)).concat(ownPath('inputs', 'equal10.bench'));
  const rows = paths.map((path): Cell[] => {
    const { faults, detected, redundant, unknown, patterns, seconds, mebibytes } = runAlone(path, {});
    const short = runAlone(path, { compact: true });
    const sizes = [faults, detected, redundant, unknown, patterns];
    return [
      basename(path, '.bench'),
      ...sizes,
      seconds.toFixed(1),
      mebibytes,
      short.patterns,
      short.seconds.toFixed(1),
    ];
  });
  const header = 'Circuit,Faults,Detected,Redundant,Unknown,Patterns,Seconds,Peak MiB,Compacted,Seconds'.split(',');
  return table(header, rows);
}
