// Every form, effort and method against brute force, on random shapes, with searches stopped at random polls.
// Each run is repeated on the checked build, which must raise no assertion and give the same result.
// CORTADO_FUZZ sets the number of functions, and CORTADO_SEED is added to the seed of each.

import { expect, test, vi } from 'vitest';
import { minimizeWatched } from '../../bindings/forms/minimize.js';
import {
  CortadoError,
  fromTruthTable,
  minimizeAsync,
  parse,
  stringify,
  toNetwork,
  useKernel,
} from '../../bindings/index.js';
import { withStats } from '../../bindings/kernel/host.js';
import { kernelModule } from '../../bindings/kernel/instance.js';
import { checkedModule } from '../kernel/checked.js';
import { CANONICAL_FORMS, esopCosts, isOfItsForm, leastCost, leastSize } from '../support/and-xor.js';
import { bruteForceMinimum } from '../support/exact-sop.js';
import { largeSubject } from '../support/large-subjects.js';
import { allPoints, simulate } from '../support/networks.js';
import { bitsOf, cubeHolds, implementsTables, seeded } from '../support/oracle.js';
import { pick, randomOptions, randomSubject } from '../support/random-jobs.js';
import * as threeLevel from '../support/three-level.js';
import * as valued from '../support/valued.js';

const FUNCTIONS = Number(process.env.CORTADO_FUZZ ?? 200);
const RUNS_PER_FUNCTION = 8;
const BATCH = 50;
const THREE_LEVEL_FORMS = ['nand', 'nor', 'exsop', 'xor-chain'];
const READ_BACK = ['json', 'blif', 'bench', 'expr'];
const esopTables = new Map();
const [RELEASE, CHECKED] = [kernelModule(), checkedModule('kernel')];

function expectImplements(logic, { tables, prefix, inputs }, what) {
  const network = toNetwork(logic);
  const rows = allPoints(inputs).map((point) => simulate(network, prefix + point));
  const given = tables.map((table, output) => table.replace(/[01]/g, (_, minterm) => rows[minterm][output]));
  expect(given, what).toEqual(tables);
  if (prefix) expect(simulate(network, '0'.repeat(prefix.length + inputs)), what).toBe('0'.repeat(tables.length));
}

/** The fewest products of the form, where brute force can tell. */
function trueMinimum({ tables, inputs, prefix }, { form, phases, separateOutputs, group, hazardFree }) {
  if (phases || separateOutputs || group || hazardFree || inputs === 0) return undefined;
  const points = tables.length << inputs;
  if (form === 'sop' && points <= 32) return bruteForceMinimum(tables)[0];
  if (prefix || points > 16 || tables.join('').split('-').length > 5) return undefined;
  if (CANONICAL_FORMS.includes(form)) return inputs <= 3 ? Math.floor(leastSize(form, tables) / 1000) : undefined;
  if (form !== 'esop') return undefined;
  const shape = `${inputs} ${tables.length}`;
  if (!esopTables.has(shape))
    esopTables.set(
      shape,
      esopCosts(inputs, tables.length, () => 1),
    );
  return leastCost(esopTables.get(shape), tables);
}

function termsOracle({ form, groups, codes }) {
  if (groups || codes) return valued.termsImplement;
  return THREE_LEVEL_FORMS.includes(form) ? threeLevel.termsImplement : implementsTables;
}

/** Two neighbours that an output's terms must both hold lie in one of those terms. */
function expectNoHazard({ form, terms, complemented }, { tables, inputs }, what) {
  for (const [output, table] of tables.entries()) {
    const held = ['pos', 'nor'].includes(form) === complemented.includes(output) ? '1' : '0';
    const cubes = terms.filter((term) => term.outputs[output] === '1').map((term) => term.inputs);
    const isBridged = (...ends) => cubes.some((cube) => ends.every((end) => cubeHolds(cube, bitsOf(end, inputs))));
    const hasHazard = (minterm, other) => table[minterm] + table[other] === held + held && !isBridged(minterm, other);
    const flips = Array.from({ length: inputs }, (_, bit) => 1 << bit);
    expect(
      [...table].findIndex((_, at) => flips.some((flip) => hasHazard(at, at ^ flip))),
      what,
    ).toBe(-1);
  }
}

function expectRight(result, subject, options, random, what) {
  expectImplements(result, subject, what);
  expect(result.lowerBound, what).toBeLessThanOrEqual(result.products);
  if (result.optimal) expect(result.lowerBound, what).toBe(result.products);
  if (!subject.prefix) expect(termsOracle(result)(result, subject.tables), what).toBe(true);
  if (CANONICAL_FORMS.includes(result.form) && !options.separateOutputs) expect(isOfItsForm(result), what).toBe(true);
  if (options.hazardFree && !subject.prefix) expectNoHazard(result, subject, what);
  for (const terms of result.minima ?? []) expectImplements({ ...result, terms }, subject, `${what}, a minimum`);
  const least = trueMinimum(subject, options);
  if (least !== undefined)
    expect(result.lowerBound <= least && least <= result.products, `${what}: ${least}`).toBe(true);
  // The PLA of a grouped result has the groups as its inputs.
  const format = pick(random, result.groups ? READ_BACK : [...READ_BACK, 'pla']);
  const text = unlessRefused(() => stringify(result, { format }), what);
  if (text !== undefined) expectImplements(parse(text, { format }), subject, `${what} as ${format}`);
}

/** A limit or a combination that is not offered may be refused. Nothing else may go wrong. */
function unlessRefused(call, what) {
  try {
    return call();
  } catch (error) {
    if (error instanceof CortadoError && ['limit', 'unsupported'].includes(error.code)) return undefined;
    throw new Error(`${what}: ${error}`, { cause: error });
  }
}

/** The clock stands still, or a busy machine would end the grace of one build and not of the other. */
function stoppedAfter(polls, f, options) {
  let left = polls;
  vi.useFakeTimers({ toFake: ['Date'] });
  try {
    return minimizeWatched(f, options, { shouldStop: () => left-- <= 0 });
  } finally {
    vi.useRealTimers();
  }
}

function onCheckedBuild(run) {
  useKernel(CHECKED);
  try {
    return run();
  } finally {
    useKernel(RELEASE);
  }
}

/** The checked build also keeps statistics, which must change no result. */
function onBothBuilds(polls, f, options, what) {
  const result = unlessRefused(() => stoppedAfter(polls, f, options), what);
  const watched = () => withStats(true, () => stoppedAfter(polls, f, options));
  const checked = onCheckedBuild(() => unlessRefused(watched, what));
  expect(checked && { ...checked, stats: undefined }, what).toEqual(result);
  return result;
}

/** Runs that differ only in how they search bound each other. Returns the number that gave a result. */
function tryFunction(seed) {
  const random = seeded(seed);
  const subject = randomSubject(random);
  const kinds = new Map();
  let answered = 0;
  for (let run = 0; run < RUNS_PER_FUNCTION; run++) {
    const options = randomOptions(random, subject);
    const polls = pick(random, [0, 1, 2, 5, 20, 60, 60, 60]);
    const what = `seed ${seed}, ${JSON.stringify(options)}, ${polls} polls`;
    const result = onBothBuilds(polls, subject.f, options, what);
    if (!result) continue;
    answered++;
    expectRight(result, subject, options, random, what);
    const { form, phases, separateOutputs, group, split, freeCodes, hazardFree, cost } = options;
    const kind = JSON.stringify([
      form,
      phases,
      separateOutputs,
      group,
      split,
      freeCodes,
      Boolean(hazardFree),
      cost === 'gates',
    ]);
    const [bound, size] = kinds.get(kind) ?? [0, Number.POSITIVE_INFINITY];
    kinds.set(kind, [Math.max(bound, result.lowerBound), Math.min(size, result.products)]);
    expect(kinds.get(kind)[0], what).toBeLessThanOrEqual(kinds.get(kind)[1]);
  }
  return answered;
}

const batches = Array.from({ length: Math.ceil(FUNCTIONS / BATCH) }, (_, batch) => batch * BATCH);

test.each(batches)('the functions from seed %i on', (first) => {
  let answered = 0;
  for (let seed = first; seed < first + BATCH; seed++) answered += tryFunction(seed);
  expect(answered).toBeGreaterThan(0.7 * BATCH * RUNS_PER_FUNCTION);
});

test.each(batches)('the large functions from seed %i on', (first) => {
  for (let seed = first; seed < first + BATCH / 25; seed++) {
    const random = seeded(seed);
    const { f, rows } = largeSubject(random);
    const form = pick(random, ['sop', 'sop', 'pos', 'pos', 'nor', 'esop']);
    const more = pick(random, [{}, {}, {}, { separateOutputs: true }, { phases: 'best' }, { cost: 'gates' }]);
    const effort = pick(random, ['fast', 'normal', 'normal', 'high', 'exact']);
    const options = { form, effort, seed, ...(['sop', 'pos'].includes(form) && more) };
    const polls = pick(random, [0, 3, 20, 100, 400]);
    const what = `seed ${seed}, ${JSON.stringify(options)}, ${polls} polls`;
    const result = onBothBuilds(polls, f, options, what);
    if (!result) continue;
    const network = toNetwork(result);
    const isWrong = ([point, marks]) => [...simulate(network, point)].some((bit, at) => marks[at] === `${1 - bit}`);
    expect(rows.filter(isWrong), what).toEqual([]);
    expect(result.lowerBound, what).toBeLessThanOrEqual(result.products);
  }
});

test.each([[['1101', '0-0-', '1111', '0111']], [['1110', '10-1', '0100', '-100', '1100']]])(
  'the bound of an ecfn of %j holds where the last codes tried are not the best',
  (tables) => {
    const result = onBothBuilds(60, fromTruthTable(tables), { form: 'ecfn', effort: 'fast' }, 'ecfn');
    expect(result.lowerBound).toBeLessThanOrEqual(result.products);
  },
);

test('aborts and time limits on threads leave right results', async () => {
  let answered = 0;
  const runs = Math.ceil(FUNCTIONS / 5);
  for (let seed = 0; seed < runs; seed++) {
    const random = seeded(seed);
    const subject = randomSubject(random);
    const options = randomOptions(random, subject);
    const ms = pick(random, [0, 1, 5, 30]);
    const stop = random() < 0.5 ? { timeLimitMs: ms } : { signal: AbortSignal.timeout(ms) };
    const what = `seed ${seed}, ${JSON.stringify(options)}, ${Object.keys(stop)} ${ms}`;
    const running = minimizeAsync(subject.f, { ...options, ...stop, workers: pick(random, [1, 2, 3]) });
    const result = await running.catch((error) =>
      unlessRefused(() => {
        throw error;
      }, what),
    );
    if (result) expectRight(result, subject, options, random, what);
    if (result) answered++;
  }
  expect(answered).toBeGreaterThan(0.6 * runs);
});
