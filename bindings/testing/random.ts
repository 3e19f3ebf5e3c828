// How long a random test must be (Ortega 1990, procedure 7.2).

import { CortadoError, quote } from '../model/errors.js';
import { BOOLEAN, OPEN_PROBABILITY, validate } from '../model/validate.js';

export const DEFAULT_CONFIDENCE = 0.9;

/** The options of `randomTestLength`. */
export interface RandomLengthOptions {
  /** The chance of detection that is wanted. Default 0.9. */
  readonly confidence?: number;
  /** No pattern is drawn twice. The answer is then an approximation. */
  readonly distinct?: boolean;
}

/**
 * How many random patterns it takes to catch a fault that `detecting` of all `total` patterns detect.
 *
 * @example randomTestLength(96, 16384) // 392
 */
export function randomTestLength(detecting: number, total: number, options: RandomLengthOptions = {}): number {
  validate(options, { confidence: OPEN_PROBABILITY, distinct: BOOLEAN });
  if (!(Number.isFinite(detecting) && Number.isFinite(total) && detecting > 0 && detecting <= total)) {
    const given = `${quote(detecting)} of ${quote(total)}`;
    throw new CortadoError('option', `the detecting patterns must be more than 0 and at most all, not ${given}`);
  }
  const miss = 1 - (options.confidence ?? DEFAULT_CONFIDENCE);
  const length = options.distinct
    ? total * (1 - miss ** (1 / detecting))
    : Math.log(miss) / Math.log1p(-detecting / total);
  return Math.max(1, Math.ceil(length));
}

/** The fewest random patterns that are expected to detect this share of faults, which have these counts of tests. */
export function lengthForShare(counts: readonly number[], total: number, share: number, enough: number): number {
  const expected = (length: number): number =>
    counts.reduce((sum, count) => sum + 1 - (1 - count / total) ** length, 0);
  let [low, high] = [0, enough];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (expected(middle) >= share * counts.length) high = middle;
    else low = middle + 1;
  }
  return low;
}
