// Times the transforms, the canonical forms and exact ESOP through the public calls.

import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { fromTruthTable, type MinimizeOptions, minimize } from '../../bindings/index.js';
import { reedMuller, tamari, walsh, weightVector } from '../../bindings/spectral/index.js';
import { benchmark, runSections, type Section, timed } from '../support/command.js';
import { measure, measureOnce, withMargin } from '../support/measure.js';
import { seededWords } from '../support/random.js';
import { type Cell, median, rounded, table } from '../support/report.js';
import * as baseline from './spectral/baselines.js';

let nextWord = seededWords();

const randomWords = (inputs: number): Uint32Array => new Uint32Array(2 ** (inputs - 5)).map(nextWord);
const randomValues = (length: number, p: number): Uint8Array =>
  new Uint8Array(length).map(() => (nextWord() >>> 8) % p);

function randomFunction(inputs: number, outputs = 1, freeShare = 0): ReturnType<typeof fromTruthTable> {
  const value = (bit: number): string => (nextWord() < freeShare * 2 ** 32 ? '-' : String(bit));
  return fromTruthTable(
    Array.from({ length: outputs }, () => Array.from(randomValues(2 ** inputs, 2), value).join('')),
  );
}

function compared(name: string, ours: () => unknown, theirs: () => unknown): Cell[] {
  const [our, their] = [measure(ours), measure(theirs)];
  return [name, withMargin(our), withMargin(their), rounded(their.ms / our.ms)];
}

function besideCopy(name: string, transform: () => unknown, copy: () => unknown): Cell[] {
  const [our, copying] = [measure(transform), measure(copy)];
  return [name, withMargin(our), withMargin(copying), rounded(our.ms / copying.ms)];
}

function tamariRow(p: 3 | 5, inputs: number): Cell[] {
  const values = randomValues(p ** inputs, p);
  deepStrictEqual(tamari(values, p), baseline.tamari(values, p));
  return compared(
    `\`tamari\`, ${p}^${inputs} values`,
    () => tamari(values, p),
    () => baseline.tamari(values, p),
  );
}

function speed(): string {
  const [words, into, bits] = [randomWords(24), randomWords(24), randomValues(2 ** 14, 2)];
  const f = fromTruthTable(bits.join(''));
  deepStrictEqual(reedMuller(words), baseline.reedMuller(words));
  strictEqual(minimize(f, { form: 'mprm' }).products, baseline.bestMprm(bits).length);
  const rows = [
    compared(
      '`reedMuller`, 2^24 bits',
      () => reedMuller(words),
      () => baseline.reedMuller(words),
    ),
    tamariRow(3, 14),
    tamariRow(5, 10),
    compared(
      'best `mprm`, 14 inputs',
      () => minimize(f, { form: 'mprm' }),
      () => baseline.bestMprm(bits),
    ),
  ];
  const copies = [
    besideCopy(
      '`reedMuller(words)` and `new Uint32Array(words)`',
      () => reedMuller(words),
      () => new Uint32Array(words),
    ),
    besideCopy(
      '`reedMuller(words, { into })` and `into.set(words)`',
      () => reedMuller(words, { into }),
      () => into.set(words),
    ),
  ];
  return [
    table(['Call', 'Cortado, ms', 'JavaScript, ms', 'Times as fast'], rows),
    table(['On 2^24 bits', 'Transform, ms', 'One copy, ms', 'Copies'], copies),
  ].join('\n\n');
}

function proof(inputs: number, options: MinimizeOptions): () => unknown {
  const f = randomFunction(inputs);
  return () => ok(minimize(f, options).optimal);
}

function call<T>(argument: T, run: (argument: T) => unknown): () => unknown {
  return () => run(argument);
}

/** Each makes its argument and returns the call. */
const LARGEST: Record<string, () => () => unknown> = {
  '`reedMuller`, 2^30 bits': () => call(randomWords(30), reedMuller),
  '`tamari`, 5^12 values': () => call(randomValues(5 ** 12, 5), (values) => tamari(values, 5)),
  '`tamari`, 251^3 values': () => call(randomValues(251 ** 3, 251), (values) => tamari(values, 251)),
  '`walsh`, 2^26 values': () => call(randomWords(26), walsh),
  '`weightVector`, 16 inputs': () => call(randomWords(16), weightVector),
  'exact `mprm`, 16 inputs': () => proof(16, { form: 'mprm' }),
  'exact `fprm`, 18 inputs': () => proof(18, { form: 'fprm' }),
  'exact `pkrm`, 18 inputs': () => proof(18, { form: 'pkrm' }),
  'exact `qkrm`, 11 inputs': () => proof(11, { form: 'qkrm', effort: 'exact' }),
};

/** The first three rows of `speed`. Each makes its argument and returns our call and the baseline's. */
const COLD: Record<string, () => (() => unknown)[]> = {
  '`reedMuller`, 2^24 bits': () => [reedMuller, baseline.reedMuller].map((run) => call(randomWords(24), run)),
  '`tamari`, 3^14 values': () => tamariCalls(3, 14),
  '`tamari`, 5^10 values': () => tamariCalls(5, 10),
};
const COLD_PROCESSES = 5;

function tamariCalls(p: 3 | 5, inputs: number): (() => unknown)[] {
  const values = randomValues(p ** inputs, p);
  return [() => tamari(values, p), () => baseline.tamari(values, p)];
}

/** The first call of a fresh process, which compiles its code and touches its memory for the first time. */
function cold(): string {
  const rows = Object.keys(COLD).map((name) => {
    const [our, their] = ['0', '1'].map((side) => {
      const command = [...process.execArgv, process.argv[1] as string, '--cold', name, side];
      return median(Array.from({ length: COLD_PROCESSES }, () => Number(execFileSync(process.execPath, command))));
    }) as [number, number];
    return [name, rounded(our), rounded(their), rounded(their / our)];
  });
  return table(['First call', 'Cortado, ms', 'JavaScript, ms', 'Times as fast'], rows);
}

/** One process each, so that the peak memory is that call's. */
function reach(): string {
  const rows = Object.keys(LARGEST).map((name) => {
    const answer = execFileSync(process.execPath, [...process.execArgv, process.argv[1] as string, '--one', name]);
    return [name, ...(JSON.parse(String(answer)) as number[]).map(rounded)];
  });
  return table(['Random function', 'First call, ms', 'Peak memory of the process, MiB'], rows);
}

function exactRow(inputs: number, outputs: number, freeShare: number, count: number): Cell[] {
  minimize(randomFunction(inputs, outputs, freeShare), { form: 'esop', effort: 'exact', timeLimitMs: 200 });
  const runs = Array.from({ length: count }, () => {
    const f = randomFunction(inputs, outputs, freeShare);
    const start = performance.now();
    const { optimal, products } = minimize(f, { form: 'esop', effort: 'exact', timeLimitMs: 10_000 });
    return { optimal, products, ms: performance.now() - start };
  });
  const times = runs.map(({ ms }) => ms);
  const proved = `${runs.filter(({ optimal }) => optimal).length} of ${count}`;
  const mean = runs.reduce((sum, { products }) => sum + products, 0) / count;
  return [
    inputs,
    outputs,
    `${100 * freeShare}%`,
    proved,
    rounded(mean),
    rounded(median(times)),
    rounded(Math.max(...times)),
  ];
}

function exact(): string {
  const cases = [
    [4, 1, 0, 1000],
    [5, 1, 0, 1000],
    [5, 1, 0.3, 1000],
    [4, 2, 0, 1000],
    [6, 1, 0, 20],
    [6, 1, 0.3, 20],
    [5, 2, 0, 10],
    [4, 4, 0, 10],
    [4, 7, 0.5, 5],
  ] as const;
  const header = ['Inputs', 'Outputs', "Don't-cares", 'Proved', 'Mean products', 'Median, ms', 'Slowest, ms'];
  return table(
    header,
    cases.map(([inputs, outputs, freeShare, count]) => exactRow(inputs, outputs, freeShare, count)),
  );
}

/** A section draws the same functions, whichever ran before it. */
function seeded(section: Section): Section {
  return timed(() => {
    nextWord = seededWords();
    return section();
  });
}

const args = process.argv.slice(2);
if (args[0] === '--cold') {
  console.log(measureOnce(COLD[args[1] as string]?.()[Number(args[2])] as () => unknown).ms);
} else if (args[0] === '--one') {
  const { ms } = measureOnce((LARGEST[args[1] as string] as () => () => unknown)());
  console.log(JSON.stringify([ms, process.resourceUsage().maxRSS / 1024]));
} else {
  await runSections(benchmark('bench:spectral'), {
    'spectra-warm': seeded(speed),
    'spectra-cold': seeded(cold),
    'spectra-reach': seeded(reach),
    'exact-esop': seeded(exact),
  });
}
