// What a checker watches: its patterns and its extractor, chosen together so that as few faults as possible hide.

import { withFaultSimulator } from '../../kernel/fault-simulator.js';
import { CortadoError } from '../../model/errors.js';
import { requireWithin } from '../../model/limits.js';
import { total } from '../../model/lists.js';
import { randomWords } from '../../model/random.js';
import type { Logic } from '../../model/result.js';
import type { StopToken } from '../../model/stop.js';
import type { FaultList } from '../faults.js';
import { wireFaults } from '../flips.js';
import { generateTest, gradeTest } from '../generate.js';
import { withJob } from '../job.js';
import { chooseTest } from '../methods.js';
import type { WiredFaults } from '../wiring.js';
import { asIndependentBits, maxErrors, observeErrors, sampleSize, type WordError } from './errors.js';
import { aliasingGoal, chooseExtractor, maskedBy, type Polynomial } from './extractor.js';
import { extractorGates, observedThrough } from './gates.js';
import { CHECKER_LIMITS } from './limits.js';
import { cubeUnder, patternsOf, randomMonitor } from './monitor.js';
import type { CheckerOptions } from './options.js';

export interface Task {
  readonly logic: Logic;
  readonly list: FaultList;
  /** The same, as the simulator takes it. */
  readonly wired: WiredFaults;
  readonly options: CheckerOptions;
  readonly stop: StopToken;
}

export interface Watch {
  readonly cubes: readonly string[];
  readonly patterns: readonly string[];
  readonly functions: readonly Polynomial[];
  /** For each fault, the patterns on which an output is wrong, and those on which the extractor shows it. */
  readonly exposed: Int32Array;
  readonly seen: Int32Array;
}

/** The share of a time limit that the first test may take. */
const TEST_TIME = 0.5;
/** Of the sample of errors: by default, and once the time limit has passed. */
const DEFAULT_ACCURACY = 0.004;
const HASTY_ACCURACY = 0.05;

/** The coefficients of a test, and the patterns that lie under none. */
function cubesOf(signature: readonly string[], patterns: readonly string[]): string[] {
  requireWithin(patterns.length, CHECKER_LIMITS.patterns, 'monitored pattern');
  const cubes = signature.map(cubeUnder);
  const under = new Set(patternsOf(cubes));
  return cubes.concat(patterns.filter((pattern) => !under.has(pattern)));
}

function firstCubes({ logic, list, options, stop }: Task): string[] {
  const { test = 'spectral', length = 0, faultModel, only, effort, seed } = options;
  const inputs = list.circuit.inputs.length;
  if (test === 'all') {
    requireWithin(inputs, Math.log2(CHECKER_LIMITS.patterns), 'input');
    return ['-'.repeat(inputs)];
  }
  if (test === 'random') {
    if (length <= 2 ** inputs) return randomMonitor(inputs, length, seed);
    throw new CortadoError('option', `length must be at most ${2 ** inputs}, which is all the patterns`);
  }
  const { signature, vectors, stoppedBy } =
    typeof test === 'object'
      ? gradeTest(logic, test, { faultModel, only, timeLimitMs: 0 })
      : generateTest(logic, {
          faultModel,
          only,
          effort,
          seed,
          compact: test === 'compact',
          timeLimitMs: stop.left(TEST_TIME),
        });
  // A given test is only checked and spelled out here, which needs no time for proofs.
  if (typeof test !== 'object') stop.note(stoppedBy);
  return cubesOf(
    signature.map(({ index }) => index),
    vectors.map((vector) => vector.inputs),
  );
}

function countDetections(wired: WiredFaults, patterns: readonly string[]): Int32Array {
  return withFaultSimulator(wired, (simulator) => simulator.countDetections(patterns, [...wired.faults.keys()]));
}

/** Faults in random order, until they give the observations that are wanted or as many as a model can hold. */
function sampleFaults({ list, options, stop }: Task, exposed: Int32Array): number[] {
  const next = randomWords(options.seed ?? 0);
  const keys = Array.from(exposed, () => next());
  const shuffled = [...exposed.keys()].sort((a, b) => (keys[a] as number) - (keys[b] as number));
  const wanted = sampleSize(stop.shouldStop() ? HASTY_ACCURACY : (options.accuracy ?? DEFAULT_ACCURACY));
  const room = maxErrors(list.circuit.outputs.length);
  let observations = 0;
  return shuffled.filter((fault) => {
    const count = exposed[fault] as number;
    if (count === 0 || observations >= wanted || (observations > 0 && observations + count > room)) return false;
    observations += count;
    return true;
  });
}

function sampleErrors(task: Task, patterns: readonly string[], exposed: Int32Array): WordError[] {
  const faults = sampleFaults(task, exposed);
  return withFaultSimulator(task.wired, (simulator) => observeErrors(simulator, patterns, faults));
}

/** Cubes on which the extractor shows these faults, as far as there are any. */
function cubesShowing(hidden: FaultList, room: number, { options, stop }: Task): string[] {
  const { test = 'spectral', effort, seed } = options;
  if (hidden.faults.length === 0 || room === 0 || test === 'random' || test === 'all') return [];
  return withJob(hidden, { effort, seed, timeLimitMs: stop.left() }, (job) => {
    chooseTest(job, { method: 'testability', maxPatterns: room, ...(test === 'compact' && { maxWeight: 0 }) });
    stop.note(job.stoppedBy());
    return cubesOf([...job.draft.signature], [...job.draft.patterns]);
  });
}

/** Looks at the faults through an extractor, and adds patterns for those that it hides. */
function watchThrough(task: Task, first: Omit<Watch, 'functions' | 'seen'>, functions: readonly Polynomial[]): Watch {
  const { list } = task;
  const observed = {
    ...list,
    circuit: observedThrough(list.circuit, extractorGates(list.circuit.outputs.length, functions)),
  };
  const wired = wireFaults(observed);
  const watch = { ...first, functions, seen: countDetections(wired, first.patterns) };
  const hidden = { ...observed, faults: list.faults.filter((_, fault) => isHidden(watch, fault)) };
  const added = cubesShowing(hidden, CHECKER_LIMITS.patterns - first.patterns.length, task);
  if (added.length === 0) return watch;
  const cubes = [...first.cubes, ...added];
  const patterns = patternsOf(cubes);
  return {
    cubes,
    patterns,
    functions,
    exposed: countDetections(task.wired, patterns),
    seen: countDetections(wired, patterns),
  };
}

export function isHidden({ exposed, seen }: Watch, fault: number): boolean {
  return exposed[fault] !== 0 && seen[fault] === 0;
}

export function aliasingOf({ exposed, seen }: Watch): number {
  return (total(exposed) - total(seen)) / (total(exposed) || 1);
}

/** The counts of the faults that a further function should serve: the hidden ones, or those that alias too often. */
function shortfall({ options }: Task, watch: Watch): Int32Array | undefined {
  const { exposed, seen } = watch;
  const hidden = exposed.map((count, fault) => (isHidden(watch, fault) ? count : 0));
  if (hidden.some(Boolean)) return hidden;
  if (aliasingOf(watch) <= aliasingGoal(options)) return undefined;
  return exposed.map((count, fault) => (seen[fault] === count ? 0 : count));
}

/** Unless their number is given, functions are added while a fault is hidden or the true aliasing is too high. */
export function chooseWatch(task: Task): Watch {
  const { wired, options } = task;
  const isOver = task.stop.shouldStop;
  const cubes = firstCubes(task);
  const patterns = patternsOf(cubes);
  const first = { cubes, patterns, exposed: countDetections(wired, patterns) };
  const errors = sampleErrors(task, patterns, first.exposed);
  const model = options.errorModel === 'bits' ? asIndependentBits(errors) : errors;
  const { functions } = chooseExtractor(model, options, isOver);
  // With no error to go by, the checker still has one function, which is constant.
  let watch = watchThrough(task, first, functions.length > 0 ? functions : [[]]);
  while (options.functions === undefined && watch.functions.length < CHECKER_LIMITS.functions) {
    const wanting = shortfall(task, watch);
    if (!wanting || isOver()) break;
    const masked = watch.functions.reduce(maskedBy, sampleErrors(task, watch.patterns, wanting));
    const further = chooseExtractor(masked, { ...options, functions: 1 }, isOver).functions;
    watch = watchThrough(task, watch, [...watch.functions, ...further]);
  }
  return watch;
}
