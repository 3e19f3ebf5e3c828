// Every form and command is stopped at random points. The clock is the kernels' work, so nothing here is timed.

import { afterEach, describe, expect, test, vi } from 'vitest';
import { adder, cascade, diagram } from '../../bindings/circuits/index.js';
import { explain } from '../../bindings/explain/index.js';
import { FORMS } from '../../bindings/forms/index.js';
import { compare, evaluate, minimize, parse, primes } from '../../bindings/index.js';
import { KernelHost } from '../../bindings/kernel/host.js';
import { withinLimits } from '../../bindings/model/errors.js';
import { StopToken } from '../../bindings/model/stop.js';
import { oracle } from '../../bindings/quantum/index.js';
import { designChecker, generateTest } from '../../bindings/testing/index.js';
import { plaText, randomCube } from '../support/cubes.js';
import { adderBench } from '../support/networks.js';
import { seeded } from '../support/oracle.js';

/** A slow machine, on which the second of grace is soon over. */
const WORK_PER_MS = 20_000;
const MAX_WORK_BEFORE_STOP = 4e6;
/** The grace of a first cover, or of a check, with room for the steps between two polls. */
const MAX_WORK_AFTER_STOP = 8e7;
const NEVER = { timeLimitMs: 1e9 };
const random = seeded(19);

afterEach(() => {
  StopToken.interrupt = undefined;
  vi.restoreAllMocks();
});

/** Returns a function that gives the work of all jobs so far, those under way among them. */
function countWork() {
  const { run } = KernelHost.prototype;
  const running = [];
  let finished = 0;
  vi.spyOn(KernelHost.prototype, 'run').mockImplementation(function (job, shouldStop) {
    const counted = (kernel) => {
      running.push(kernel);
      try {
        return job(kernel);
      } finally {
        finished += Number(running.pop().workDone?.() ?? 0);
      }
    };
    return run.call(this, counted, shouldStop);
  });
  return () => running.reduce((sum, kernel) => sum + Number(kernel.workDone?.() ?? 0), finished);
}

/** Aborts `call` after a random amount of work. Gives its answer, or undefined if it was refused with a reason. */
function stopAtRandom(call) {
  const work = countWork();
  const stopAt = MAX_WORK_BEFORE_STOP * random() ** 2;
  vi.spyOn(Date, 'now').mockImplementation(() => work() / WORK_PER_MS);
  StopToken.interrupt = () => work() >= stopAt;
  const answer = withinLimits(call);
  expect(work() - stopAt).toBeLessThan(MAX_WORK_AFTER_STOP);
  if (work() < stopAt) expect(answer?.stoppedBy ?? 'done').toBe('done');
  StopToken.interrupt = undefined;
  vi.restoreAllMocks();
  return answer;
}

function randomPla(type, inputs, outputs, rows, dashes) {
  const row = () => [randomCube(random, inputs, dashes), randomCube(random, outputs, 0)];
  return parse(plaText(type, inputs, outputs, Array.from({ length: rows }, row)));
}

const SUBJECTS = {
  'a table of 11 inputs': randomPla('f', 11, 4, 1500, 0),
  'cubes of 26 inputs': randomPla('f', 26, 3, 300, 0.6),
  'cubes of 60 inputs': randomPla('f', 60, 2, 200, 0.85),
  'an XOR sum of 40 inputs': randomPla('esop', 40, 1, 100, 0.85),
  'sampled rows of 200 inputs': randomPla('fr', 200, 1, 600, 0),
  'a netlist of 40 inputs': parse(adderBench(20, 'ripple')),
};

const SEARCHES = [
  ...Object.keys(FORMS).map((form) => ({ form })),
  { phases: 'best' },
  { form: 'pos', separateOutputs: true },
  { form: 'esop', effort: 'exact' },
  { group: 2 },
];

describe.each(Object.entries(SUBJECTS))('on %s', (_, f) => {
  test.each(SEARCHES)('%o ends soon after a stop, with a right result or a reason', (options) => {
    const result = stopAtRandom(() => minimize(f, { effort: 'high', ...options, ...NEVER }));
    for (let trial = 0; result && trial < 3; trial++) {
      const point = randomCube(random, f.inputs.length, 0);
      expect(evaluate(result, point)).toMatch(new RegExp(`^${evaluate(f, point).replaceAll('-', '.')}$`));
    }
  });

  test.each(Object.entries({ compare, diagram, cascade }))('%s ends soon after a stop', (_, command) => {
    stopAtRandom(() => command(f, { effort: 'high', ...NEVER }));
  });
});

const CIRCUIT = parse(adderBench(6, 'ripple'));
const SMALL = randomPla('f', 5, 1, 40, 0);

test.each([
  ['adder', () => adder({ bits: 16, maxDepth: 14, effort: 'high', ...NEVER })],
  ['explain', () => explain(SMALL, { form: 'esop', ...NEVER })],
  ['testgen', () => generateTest(CIRCUIT, { effort: 'high', ...NEVER })],
  ['checker', () => designChecker(CIRCUIT, NEVER)],
])('%s answers soon after a stop', (_, command) => {
  expect(stopAtRandom(command)).toBeDefined();
});

test('a search that is done is not called stopped because the stop came during its check', () => {
  const f = randomPla('esop', 19, 4, 100, 0.7);
  const options = { form: 'rm', stats: true, ...NEVER };
  const work = countWork();
  const { steps } = minimize(f, options).stats;
  const stopAt = 2 * work() - steps.find(({ name }) => name === 'check').work / 2;
  StopToken.interrupt = vi.fn(() => work() >= stopAt);
  expect(minimize(f, options).stoppedBy).toBe('done');
  expect(StopToken.interrupt).toHaveReturnedWith(true);
});

test.each([
  ['a table', randomPla('f', 9, 4, 400, 0)],
  ['sampled rows', randomPla('fr', 100, 1, 150, 0)],
])('the oracle of %s ends soon after a stop', (_, f) => {
  stopAtRandom(() => oracle(f, { effort: 'high', ...NEVER }));
});

test('the checker of a large circuit answers soon after a stop in its first simulation', () => {
  const gate = (at) => `n${at} = ${at % 4 ? 'XOR' : 'NAND'}(n${at - 1}, n${at - 2 - Math.floor(30 * random())})`;
  const lines = Array.from({ length: 4000 }, (_, at) => (at < 32 ? `INPUT(n${at})` : gate(at)));
  const circuit = parse([...lines, 'OUTPUT(n3999)'].join('\n'));
  const work = countWork();
  StopToken.interrupt = () => work() >= MAX_WORK_BEFORE_STOP;
  expect(designChecker(circuit, NEVER).stoppedBy).toBe('abort');
  expect(work()).toBeLessThan(MAX_WORK_AFTER_STOP);
});

test('too many primes are refused before their diagram is complete', () => {
  const own = seeded(1);
  const clause = () => [randomCube(own, 60, 0.93), '0'];
  const f = parse(plaText('r', 60, 1, Array.from({ length: 26 }, clause)));
  const work = countWork();
  expect(() => primes(f)).toThrow('too many');
  expect(work()).toBeLessThan(MAX_WORK_AFTER_STOP);
});
