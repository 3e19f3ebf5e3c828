// How soon a concurrent checker sees a fault (Ortega 1990, chapters 5 and 7).

import { CortadoError } from '../../model/errors.js';
import { total } from '../../model/lists.js';
import { integer, isList, PROBABILITY, type Rules, validate } from '../../model/validate.js';
import { CHECKER_LIMITS } from './limits.js';

/** What `meanLatency` takes. */
export interface LatencyOptions {
  readonly inputs: number;
  /** For each monitored pattern, the share of the faults that it exposes at the outputs. */
  readonly shares: readonly number[];
  readonly aliasing: number;
}

/** Chances for one uniformly random input vector and one random fault, and the wait that follows from them. */
export interface Latency {
  /** That the vector is monitored and an output is wrong. */
  readonly exposure: number;
  /** That the checker fires. */
  readonly detection: number;
  /** The inverse of that, in input vectors. Null if it never fires. */
  readonly latency: number | null;
}

/**
 * The latency of a checker from the faults that each of its patterns exposes.
 *
 * @example meanLatency({ inputs: 2, shares: [0.5, 0.5], aliasing: 0.5 }).latency // 8
 */
export function meanLatency(options: LatencyOptions): Latency {
  const shareList = {
    accepts: (value: unknown) => isList(value, PROBABILITY.accepts) && options.shares.length <= 2 ** options.inputs,
    expected: 'a list of numbers from 0 to 1, at most one for each pattern',
  };
  const rules = { inputs: integer(0, CHECKER_LIMITS.inputs), shares: shareList, aliasing: PROBABILITY };
  validate(options, rules, ['inputs', 'shares', 'aliasing']);
  return latencyOf(total(options.shares) / 2 ** options.inputs, options.aliasing);
}

export function latencyOf(exposure: number, aliasing: number): Latency {
  const detection = exposure * (1 - aliasing);
  return { exposure, detection, latency: detection > 0 ? 1 / detection : null };
}

/** What `detectionChance` takes. The chances are for each input vector; the defaults are those of a permanent fault. */
export interface MarkovOptions {
  /** The input vectors that pass. */
  readonly vectors: number;
  /** As in a checker. */
  readonly exposure: number;
  readonly aliasing: number;
  /** That a dormant fault becomes active. Default 0. */
  readonly activation?: number;
  /** That an active fault becomes dormant. Default 0. */
  readonly deactivation?: number;
  /** The same two once an error has been masked. Default: as before it. */
  readonly laterActivation?: number;
  readonly laterDeactivation?: number;
  /** That the fault is active at the start. Default 1. */
  readonly active?: number;
}

/** The chances of what has become of a fault. */
export interface DetectionChance {
  /** The sum of the next two. */
  readonly detected: number;
  readonly atFirstError: number;
  readonly afterMaskedError: number;
  /** An error was masked, and the checker has not fired since. */
  readonly unnoticed: number;
}

const MARKOV_RULES: Rules<MarkovOptions> = {
  vectors: integer(0, Number.MAX_VALUE),
  exposure: PROBABILITY,
  aliasing: PROBABILITY,
  activation: PROBABILITY,
  deactivation: PROBABILITY,
  laterActivation: PROBABILITY,
  laterDeactivation: PROBABILITY,
  active: PROBABILITY,
};

type Matrix = readonly (readonly number[])[];

/** The states are: dormant; active; the same two after a masked error; detected at once; detected later. */
function transitions(options: MarkovOptions): Matrix {
  const { exposure, aliasing, activation = 0, deactivation = 0 } = options;
  const { laterActivation = activation, laterDeactivation = deactivation } = options;
  const [masked, seen] = [exposure * aliasing, exposure * (1 - aliasing)];
  if (exposure + deactivation > 1 || seen + laterDeactivation > 1) {
    throw new CortadoError('option', 'the chances of leaving the active state add up to more than 1');
  }
  return [
    [-activation, activation, 0, 0, 0, 0],
    [deactivation, -deactivation - exposure, 0, masked, seen, 0],
    [0, 0, -laterActivation, laterActivation, 0, 0],
    [0, 0, laterDeactivation, -laterDeactivation - seen, 0, seen],
    [0, 0, 0, 0, 0, 0],
    [0, 0, 0, 0, 0, 0],
  ];
}

/** `row` times (I + `change`). The identity is kept apart, since a chance of 2^-60 would be lost beside it. */
function advance(row: readonly number[], change: Matrix): number[] {
  return row.map((stay, to) => stay + row.reduce((sum, chance, from) => sum + chance * (change[from]?.[to] ?? 0), 0));
}

/**
 * The Markov model of a fault that may come and go: the chance that a checker has seen it after so many vectors.
 *
 * @example detectionChance({ vectors: 2, exposure: 0.5, aliasing: 0 }).detected // 0.75
 */
export function detectionChance(options: MarkovOptions): DetectionChance {
  validate(options, MARKOV_RULES, ['vectors', 'exposure', 'aliasing']);
  const { active = 1 } = options;
  let change = transitions(options);
  let states = [1 - active, active, 0, 0, 0, 0];
  for (let left = options.vectors; left > 0; left = Math.floor(left / 2)) {
    if (left % 2 === 1) states = advance(states, change);
    const once = change;
    change = once.map((row) => advance(row, once).map((chance, to) => chance + (row[to] as number)));
  }
  const [, , dormant = 0, awake = 0, atFirstError = 0, afterMaskedError = 0] = states;
  return { detected: atFirstError + afterMaskedError, atFirstError, afterMaskedError, unnoticed: dormant + awake };
}
