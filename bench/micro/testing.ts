// Measures test generation, and the fault simulator beside the same algorithm in JavaScript.

import { deepStrictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { type Logic, parse } from '../../bindings/index.js';
import { withFaultSimulator } from '../../bindings/kernel/fault-simulator.js';
import { packBits } from '../../bindings/spectral/index.js';
import { wireFaults } from '../../bindings/testing/flips.js';
import { generateTest, gradeTest, listFaults, type Test, type TestOptions } from '../../bindings/testing/index.js';
import { benchmark, runSections, timed } from '../support/command.js';
import { dataPath, ownPath } from '../support/data.js';
import { measure, measureIfShort, withMargin } from '../support/measure.js';
import { type Cell, rounded, table } from '../support/report.js';
import { baselineSimulator } from './testing/baseline.js';
import { multiplier } from './testing/circuits.js';

/** Enough patterns for each circuit to take several milliseconds. */
const SIMULATED = { '74181': 1 << 17, c432: 1 << 15, '16 × 16 multiplier': 1 << 10, 'duke2.pla': 1 << 14 };

/** Table 7.1 of Ortega (1990), with the first input as the lowest bit. */
const THESIS_SIGNATURE = [
  6192, 12832, 2880, 13056, 12336, 6209, 6401, 8242, 8386, 2069, 10264, 12808, 2316, 10816, 12300, 12802, 365, 12724,
  6912, 12480, 6336, 857, 12801, 5312, 2061, 5168, 8206, 9804, 8288, 5888, 12324, 1038, 8203, 12928,
];

const ISCAS = ['c432', 'c499', 'c880', 'c1355', 'c1908', 'c2670', 'c3540', 'c5315', 'c6288', 'c7552'];

const THESIS_FAULTS = { faultModel: 'gate-fanout' } as const;

const bench = (name: string): Logic => parse(readFileSync(dataPath('circuits', `${name}.bench`)));
const pla = (name: string): Logic => parse(readFileSync(dataPath('benchmarks', `${name}.pla`)));
const CIRCUITS = {
  c17: bench('c17'),
  '74181': bench('alu74181'),
  c432: bench('c432'),
  '16 × 16 multiplier': multiplier(16),
  'duke2.pla': pla('duke2'),
};

function methods(): string {
  const alu = CIRCUITS['74181'];
  const row = (label: string, test: Test): Cell[] => [
    label,
    test.patterns,
    test.coefficients || undefined,
    test.signatureBits ?? test.patternBits,
    test.detected,
    test.signatureDetected ?? undefined,
  ];
  const signature = THESIS_SIGNATURE.map((index) => alu.inputs.map((_, input) => (index >> input) & 1).join(''));
  const runs: TestOptions[] = [
    { method: 'greedy' },
    { mode: 'signature' },
    { mode: 'signature', cost: 'coefficients' },
    { method: 'testability' },
    { method: 'heuristic' },
    { method: 'random' },
    { method: 'hybrid' },
    { compact: true, subset: true },
    { compact: true },
  ];
  const flags = (options: TestOptions): string =>
    Object.entries(options)
      .map(([key, value]) => (value === true ? `--${key}` : `--${key} ${value}`))
      .join(' ');
  return table(
    ['Test of the 74181', 'Patterns', 'Coefficients', 'Bits stored', 'Detected of 358', 'By the signature'],
    [
      row('Table 7.1 of Ortega (1990)', gradeTest(alu, { signature }, THESIS_FAULTS)),
      ...runs.map((options) => row(`\`${flags(options)}\``, generateTest(alu, { ...options, ...THESIS_FAULTS }))),
    ],
  );
}

function circuits(): string {
  const rows = Object.entries(CIRCUITS).map(([name, logic]): Cell[] => {
    const tests: Test[] = [];
    const times = [false, true].map((compact) =>
      withMargin(
        measureIfShort(() => {
          tests[Number(compact)] = generateTest(logic, { compact });
        }),
      ),
    );
    const [{ faults, detected, redundant, unknown, patterns, coefficients }, short] = tests as [Test, Test];
    const sizes = [logic.inputs.length, faults, detected, redundant, unknown, coefficients, patterns];
    return [name, ...sizes, times[0], short.patterns, times[1]];
  });
  const header = 'Circuit Inputs Faults Detected Redundant Unknown Coefficients Patterns ms Compacted ms'.split(' ');
  const peak = Math.round(process.resourceUsage().maxRSS / 1024);
  return `${table(header, rows)}\n\nThe process peaked at ${peak} MiB over all these runs.`;
}

/** Runs the built package in a process of its own, so that the time and the memory are one circuit's. */
const ALONE = `
  const { parse } = require('cortado');
  const { generateTest } = require('cortado/testing');
  const circuit = parse(require('node:fs').readFileSync(process.argv[1]));
  const { faults, detected, redundant, unknown, patterns } = generateTest(circuit, JSON.parse(process.argv[2]));
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const [seconds, mebibytes] = [(userCPUTime + systemCPUTime) / 1e6, Math.round(maxRSS / 1024)];
  console.log(JSON.stringify({ faults, detected, redundant, unknown, patterns, seconds, mebibytes }));`;

function runAlone(path: string, options: TestOptions): Test & { seconds: number; mebibytes: number } {
  return JSON.parse(execFileSync(process.execPath, ['-e', ALONE, path, JSON.stringify(options)], { encoding: 'utf8' }));
}

function iscas(): string {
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

function simulator(): string {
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

await runSections(benchmark('bench:testing'), {
  'fault-simulator': timed(simulator),
  'test-methods': methods,
  'test-circuits': timed(circuits),
  'test-iscas': timed(iscas),
});
