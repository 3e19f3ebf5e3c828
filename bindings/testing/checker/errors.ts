// Error models: which wrong words a circuit gives for which right ones, and how often (Ortega 1990, chapter 6).

import type { WordError } from '../../kernel/extractor.js';
import type { FaultSimulator } from '../../kernel/fault-simulator.js';
import { requireWithin } from '../../model/limits.js';
import { spellMinterm } from '../../model/minterms.js';
import { isBits, isList, OPEN_PROBABILITY, POSITIVE, PROBABILITY, requireArgument } from '../../model/validate.js';
import { CHECKER_LIMITS } from './limits.js';

export type { WordError };

/** For one output: the chance that it is wrong when it should be 0, and when it should be 1. */
export type FlipChances = readonly [atZero: number, atOne: number];

/** The normal deviate of 99% confidence. */
const DEVIATE = 2.58;

export function maxErrors(outputs: number): number {
  return Math.min(CHECKER_LIMITS.errors, Math.floor(CHECKER_LIMITS.errorBits / (2 * outputs)));
}

export function totalWeight(errors: readonly WordError[]): number {
  return errors.reduce((sum, { weight }) => sum + weight, 0);
}

/** Checks a caller's errors, and returns those that can happen. */
export function possibleErrors(errors: readonly WordError[]): WordError[] {
  const outputs = errors?.[0]?.right?.length || 1;
  const isError = (error: unknown): boolean => {
    const { right, wrong, weight } = Object(error) as WordError;
    return (
      isBits(right, outputs) && isBits(wrong, outputs) && right !== wrong && Number.isFinite(weight) && weight >= 0
    );
  };
  requireArgument('errors', errors, {
    accepts: (value) => isList(value, isError) && Number.isFinite(totalWeight(errors)),
    expected:
      'a list of { right, wrong, weight }: two different words of bits, all of one length, and a number, 0 or more',
  });
  requireWithin(errors.length, maxErrors(outputs), 'error');
  return errors.filter(({ weight }) => weight > 0);
}

/**
 * How many observations it takes to measure any probability to within `accuracy`. The default `deviate` is that of 99%
 * confidence.
 *
 * @example sampleSize(0.01) // 16641
 */
export function sampleSize(accuracy: number, deviate: number = DEVIATE): number {
  requireArgument('accuracy', accuracy, OPEN_PROBABILITY);
  requireArgument('deviate', deviate, POSITIVE);
  const root = deviate / (2 * accuracy);
  // Rounding must not push a whole square up to the next number.
  return Math.ceil(root * root * (1 - 4 * Number.EPSILON));
}

/** The q-ary model: a count for each pair of a right and a wrong word, over these faults and patterns. */
export function observeErrors(
  simulator: FaultSimulator,
  patterns: readonly string[],
  faults: readonly number[],
): WordError[] {
  const { outputs } = simulator.wired;
  const text = simulator.spellErrors(patterns, faults);
  const counts = new Map<string, number>();
  for (let at = 0; at < text.length; at += 2 * outputs) {
    const pair = text.slice(at, at + 2 * outputs);
    counts.set(pair, (counts.get(pair) ?? 0) + 1);
  }
  return Array.from(counts, ([pair, weight]) => ({
    right: pair.slice(0, outputs),
    wrong: pair.slice(outputs),
    weight,
  }));
}

/** Every word that can come of `right`, itself too, with its chance. */
function outcomes(right: string, flips: readonly FlipChances[]): [string, number][] {
  return flips.reduce<[string, number][]>(
    (starts, chances, output) => {
      const bit = Number(right[output]);
      const chance = chances[bit] as number;
      return starts.flatMap(([start, weight]): [string, number][] => [
        [`${start}${bit}`, weight * (1 - chance)],
        [`${start}${1 - bit}`, weight * chance],
      ]);
    },
    [['', 1]],
  );
}

function independentErrors(rights: ReadonlyMap<string, number>, flips: readonly FlipChances[]): WordError[] {
  requireWithin(rights.size * (2 ** flips.length - 1), maxErrors(flips.length), 'error');
  return [...rights].flatMap(([right, share]) =>
    outcomes(right, flips)
      .filter(([wrong, chance]) => wrong !== right && chance > 0)
      .map(([wrong, chance]) => ({ right, wrong, weight: share * chance })),
  );
}

/**
 * The errors of outputs that go wrong independently, where every right word is as likely as any other.
 *
 * @example bitErrors([[0.1, 0.1], [0, 0.5]]).length // 8
 */
export function bitErrors(flips: readonly FlipChances[]): WordError[] {
  const isPair = (pair: unknown): boolean => isList(pair, PROBABILITY.accepts) && (pair as unknown[]).length === 2;
  requireArgument('flips', flips, {
    accepts: (value) => isList(value, isPair) && flips.length > 0,
    expected: 'a list with two chances for each output',
  });
  const count = 2 ** flips.length;
  requireWithin(count * (count - 1), maxErrors(flips.length), 'error');
  const words = Array.from({ length: count }, (_, word) => spellMinterm(word, flips.length));
  return independentErrors(new Map(words.map((word) => [word, 1 / count])), flips);
}

/** The independent-bit model of the same observations: four counts for each output, and the shares of the words. */
export function asIndependentBits(errors: readonly WordError[]): WordError[] {
  const rights = new Map<string, number>();
  for (const { right, weight } of errors) rights.set(right, (rights.get(right) ?? 0) + weight);
  const chance = (output: number, bit: string): number => {
    const due = errors.filter(({ right }) => right[output] === bit);
    return totalWeight(due.filter(({ wrong }) => wrong[output] !== bit)) / (totalWeight(due) || 1);
  };
  const outputs = errors[0]?.right.length ?? 0;
  return independentErrors(
    rights,
    Array.from({ length: outputs }, (_, output) => [chance(output, '0'), chance(output, '1')]),
  );
}
