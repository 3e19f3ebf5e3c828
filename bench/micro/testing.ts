// Measures test generation, and the fault simulator beside the same algorithm in JavaScript.

import { generateTest, gradeTest, type Test, type TestOptions } from '../../bindings/testing/index.js';
import { benchmark, runSections, timed } from '../support/command.js';
import { measureIfShort, withMargin } from '../support/measure.js';
import { peakMiB } from '../support/processes.js';
import { type Cell, table } from '../support/report.js';
import { CIRCUITS } from './testing/circuits.js';
import { iscas } from './testing/iscas.js';
import { simulator } from './testing/simulator.js';

/** Table 7.1 of Ortega (1990), with the first input as the lowest bit. */
const THESIS_SIGNATURE = [
  6192, 12832, 2880, 13056, 12336, 6209, 6401, 8242, 8386, 2069, 10264, 12808, 2316, 10816, 12300, 12802, 365, 12724,
  6912, 12480, 6336, 857, 12801, 5312, 2061, 5168, 8206, 9804, 8288, 5888, 12324, 1038, 8203, 12928,
];

const THESIS_FAULTS = { faultModel: 'gate-fanout' } as const;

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
  const peak = Math.round(peakMiB());
  return `${table(header, rows)}\n\nThe process peaked at ${peak} MiB over all these runs.`;
}

await runSections(benchmark('bench:testing'), {
  'fault-simulator': timed(simulator),
  'test-methods': methods,
  'test-circuits': timed(circuits),
  'test-iscas': timed(iscas),
});
