// The ways to choose coefficients and patterns (Ortega 1990).

import { countOf } from '../kernel/fault-simulator.js';
import { measureScoap, withGreedy } from '../kernel/testgen.js';
import { weightOf } from '../model/bits.js';
import { CortadoError, counted, internalError } from '../model/errors.js';
import { spellMinterm } from '../model/minterms.js';
import type { Net } from '../model/network.js';
import type { Fault } from './faults.js';
import type { Job } from './job.js';
import { TESTING_LIMITS } from './limits.js';
import type { TestMethod, TestMode, TestOptions } from './options.js';
import { CHEAP_DENSE_BITS, EXHAUSTIVE_INPUTS, FAULTS_PER_LONE_PATTERN, SAMPLES } from './params.js';
import { DEFAULT_CONFIDENCE, lengthForShare, randomTestLength } from './random.js';
import { nodeOf } from './wiring.js';

const DEFAULT_WEIGHT = 10;
const DEFAULT_PATTERNS = 1 << 16;
/** A share of the faults that is a whole number in decimals may pass it as a binary fraction. */
const ROUNDING = 1e-9;

/** A job, and what is asked of its test. */
interface Goal extends Job {
  readonly options: TestOptions;
  readonly mode: TestMode;
  readonly maxWeight: number;
  readonly maxPatterns: number;
  /** The faults that must be detected. */
  readonly wanted: number;
}

function isReached({ draft, mode, list, wired, wanted }: Goal): boolean {
  let detected = wired.faults.length - draft.countOpen(mode);
  // The preparations of two-pattern tests come last, and are no faults.
  for (let extra = list.faults.length; extra < wired.faults.length && detected >= wanted; extra++) {
    detected -= Number(draft.detects(extra, mode));
  }
  return detected >= wanted;
}

/** The net whose testability stands for a fault's. */
function siteOf(fault: Fault): Net {
  return fault.kind === 'stem' || fault.kind === 'branch' || fault.kind === 'bridge' ? fault.net : fault.gate;
}

function requireDense(method: TestMethod, inputs: number, rows: number): void {
  const { denseInputs, denseBits } = TESTING_LIMITS;
  if (inputs <= denseInputs && rows * 2 ** inputs <= denseBits) return;
  const size = `${counted(rows, 'table')} of ${counted(inputs, 'input')}`;
  throw new CortadoError('limit', `the method ${method} needs whole spectra, here ${size}; testability needs none`);
}

/** Takes the coefficient that the most faults change, again and again. */
function greedy(goal: Goal): void {
  const { simulator, draft, mode, options } = goal;
  const { inputs, faults } = simulator.wired;
  requireDense('greedy', inputs, faults.length);
  withGreedy(simulator, 'changedTables', [...faults.keys()], (choice) => {
    while (!isReached(goal) && !goal.isOver()) {
      const open = draft.open(mode);
      const best = choice.takeBest(options.cost !== 'coefficients', goal.maxWeight);
      if (best < 0 || !draft.addCoefficient(spellMinterm(best, inputs), goal.maxPatterns)) return;
      for (const fault of open) if (draft.detects(fault, mode) && !goal.isOver()) choice.drop(fault);
    }
  });
}

/** Algorithm 3.2: for each net in turn, the lightest coefficient of the outputs that holds one of its own monomials. */
function heuristic(goal: Goal): void {
  const { simulator, draft, list, wired } = goal;
  const sites = [...new Set(list.faults.map(siteOf))];
  const nets = sites.filter((net) => net >= wired.inputs).concat(sites.filter((net) => net < wired.inputs));
  const nodes = nets.map((net) => nodeOf(wired.wiring.edgeOf(net)));
  requireDense('heuristic', wired.inputs, nodes.length + wired.outputs);
  withGreedy(simulator, 'markedTables', nodes, (marks) => {
    for (let row = 0; row < nodes.length && !goal.isOver(); row++) {
      const lightest = marks.isServed(row) ? -1 : marks.lightestOf(row);
      const index = spellMinterm(lightest, wired.inputs);
      if (lightest < 0 || weightOf(index) > goal.maxWeight) continue;
      if (draft.addCoefficient(index, goal.maxPatterns)) marks.dropServed(lightest);
    }
  });
}

/** Adds the coefficient of a lightest test, unless it is too heavy or would leave no room for lone patterns. */
function addCoefficientOf({ simulator, draft, maxWeight, maxPatterns }: Goal, fault: number, test: string): boolean {
  const room = maxPatterns - Math.min(draft.countOpen('pattern'), maxPatterns >> 1);
  if (weightOf(test) > maxWeight || draft.patterns.size > room) return false;
  const [first = -1] = simulator.firstDetections({ under: test }, [fault]);
  if (first < 0) throw internalError('a test failed its check');
  // No pattern under the first test is a test too, so its coefficient changes.
  return draft.addCoefficient(simulator.spell({ under: test }, [first])[0] as string, room);
}

/** Procedure 7.1: aims at the hardest fault that is left, by SCOAP, until the coverage is reached. */
function testability(goal: Goal): void {
  const { simulator, draft, list, wired, mode, atpg } = goal;
  const measures = measureScoap(simulator, wired.wiring.nets);
  const nets = measures.map(([cc0, cc1, co]) => Math.min(2 * co + cc0 + cc1, Number.MAX_VALUE));
  const hardness = list.faults.map((fault) => nets[siteOf(fault)]);
  const lone: string[] = [];
  const addLone = (): void => draft.addPatterns(lone.splice(0).slice(0, goal.maxPatterns - draft.patterns.size), true);
  for (const fault of draft.open(mode).sort((a, b) => (hardness[b] ?? 0) - (hardness[a] ?? 0))) {
    if (draft.detects(fault, mode) || (fault < list.faults.length && isReached(goal))) continue;
    if (goal.isOver() || draft.patterns.size >= goal.maxPatterns) break;
    const test = atpg.lightestTest(fault);
    // Adding a test simulates every fault, which no stop can end.
    if (goal.isOver()) break;
    if (typeof test !== 'string' || addCoefficientOf(goal, fault, test) || draft.detects(fault, 'pattern')) continue;
    if (lone.push(test) * FAULTS_PER_LONE_PATTERN >= draft.countOpen('pattern')) addLone();
  }
  addLone();
}

/** Procedure 7.2: the patterns that the hardest fault needs, or for the hybrid those that most faults need. */
function randomLength({ simulator, draft, options, maxPatterns }: Goal): number {
  const { confidence = DEFAULT_CONFIDENCE, seed = 0, method } = options;
  const source =
    simulator.wired.inputs <= EXHAUSTIVE_INPUTS ? simulator.exhaustive : { random: SAMPLES, seed: ~seed >>> 0 };
  const counts = [...simulator.countDetections(source, draft.open('pattern'))].filter((count) => count > 0);
  const total = countOf(source);
  const hardest = counts.reduce((least, count) => Math.min(least, count), total);
  const length = Math.min(randomTestLength(hardest, total, { confidence }), maxPatterns);
  return method === 'hybrid' ? lengthForShare(counts, total, confidence, length) : length;
}

function random(goal: Goal): void {
  const { simulator, draft, options, wanted } = goal;
  const source = { random: Math.min(options.length ?? randomLength(goal), goal.maxPatterns), seed: options.seed ?? 0 };
  let length = source.random;
  if (options.length === undefined) {
    // The patterns after the last that is needed are left out.
    const firsts = simulator.firstDetections(source, draft.open('pattern'), true).filter((place) => place >= 0);
    const needed = wanted + goal.wired.faults.length - goal.list.faults.length;
    length = 1 + (firsts.sort()[Math.min(needed, firsts.length) - 1] ?? -1);
  }
  draft.addPatterns(simulator.spell(source, [...Array(length).keys()]));
}

/** The spectral methods end with procedure 7.1, for the faults that are left. */
const STEPS: Record<TestMethod, readonly ((goal: Goal) => void)[]> = {
  greedy: [greedy, testability],
  testability: [testability],
  heuristic: [heuristic, testability],
  random: [random],
  hybrid: [random, testability],
};

/** Fills the job's draft, and returns the method that it used. */
export function chooseTest(job: Job, options: TestOptions): TestMethod {
  const { inputs, outputs, faults } = job.wired;
  const { mode = 'pattern', coverage = 1, maxWeight = DEFAULT_WEIGHT, maxPatterns = DEFAULT_PATTERNS } = options;
  const isCheap = inputs <= EXHAUSTIVE_INPUTS && faults.length * 2 ** inputs <= CHEAP_DENSE_BITS;
  const method = options.method ?? (isCheap || options.cost ? 'greedy' : 'testability');
  const room = Math.floor(TESTING_LIMITS.patternBits / (inputs + outputs));
  const wanted = Math.ceil(coverage * job.list.faults.length - ROUNDING);
  const goal = { ...job, options, mode, maxWeight, maxPatterns: Math.min(maxPatterns, room), wanted };
  for (const step of STEPS[method]) step(goal);
  return method;
}
