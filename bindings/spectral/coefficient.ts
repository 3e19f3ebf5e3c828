// One coefficient, from the few minterms that it depends on. It reads the caller's table or calls the caller's function,
// since copying a whole table into the kernel would cost more than the sum.

import { WORD_INPUTS } from '../kernel/spectral.js';
import { CortadoError, quote } from '../model/errors.js';
import { requireWithin } from '../model/limits.js';
import { measureValues, measureWords, requirePrime, SPECTRAL_LIMITS, valueOutside } from './tables.js';

/** A function given as a callback, which returns its value at the point with this number. */
export type Oracle = (point: number) => number | boolean;

/** A point that a coefficient depends on, and the factor of the value there. */
export interface WeightedPoint {
  readonly point: number;
  readonly weight: number;
}

function requireIndex(index: number, end: number): void {
  if (Number.isInteger(index) && index >= 0 && index < end) return;
  throw new CortadoError('option', `the index must be a whole number from 0 to ${end - 1}, not ${quote(index)}`);
}

/** For one input with exponent k: the value at y weighs -y^(p - 1 - k), or for k = 0 only the value at 0 counts. */
function supportOfDigit(k: number, p: number, stride: number): WeightedPoint[] {
  const points: WeightedPoint[] = [];
  for (let y = k === p - 1 ? 0 : 1; y < p; y++) {
    let weight = p - 1;
    for (let factors = p - 1 - k; factors > 0; factors--) weight = (weight * y) % p;
    points.push({ point: y * stride, weight });
  }
  return points;
}

/** One list for each input whose exponent is not 0, first input first. */
function supportsOfDigits(p: number, index: number): WeightedPoint[][] {
  requirePrime(p);
  requireIndex(index, Math.floor(Number.MAX_SAFE_INTEGER / p));
  const lists: WeightedPoint[][] = [];
  for (let stride = 1; stride <= index; stride *= p) {
    const k = Math.floor(index / stride) % p;
    if (k > 0) lists.unshift(supportOfDigit(k, p, stride));
  }
  return lists;
}

function countPoints(lists: readonly WeightedPoint[][]): number {
  return lists.reduce((count, { length }) => count * length, 1);
}

function forEachPoint(
  lists: readonly WeightedPoint[][],
  p: number,
  visit: (point: number, weight: number) => void,
): void {
  const walk = (depth: number, point: number, weight: number): void => {
    const list = lists[depth];
    if (!list) visit(point, weight);
    else for (const step of list) walk(depth + 1, point + step.point, (weight * step.weight) % p);
  };
  walk(0, 0, 1);
}

/**
 * The minterms that coefficient `index` over GF(p) depends on, in ascending order. It is their values' weighted sum.
 *
 * @example coefficientSupport(2, 0b110).map(({ point }) => point) // [0, 2, 4, 6]
 */
export function coefficientSupport(p: number, index: number): WeightedPoint[] {
  const lists = supportsOfDigits(p, index);
  requireWithin(countPoints(lists), SPECTRAL_LIMITS.terms, 'point');
  const points: WeightedPoint[] = [];
  forEachPoint(lists, p, (point, weight) => points.push({ point, weight }));
  return points;
}

/** Entry `index` of `tamari(values, p)`. An oracle is asked only for the minterms of `coefficientSupport`. */
export function tamariCoefficient(values: Uint8Array | Oracle, p: number, index: number): number {
  if (typeof values !== 'function') requireIndex(index, p ** measureValues(values, p));
  const lists = supportsOfDigits(p, index);
  requireWithin(countPoints(lists), SPECTRAL_LIMITS.tamariValues, 'point');
  let sum = 0;
  forEachPoint(lists, p, (point, weight) => {
    const given = typeof values === 'function' ? values(point) : (values[point] as number);
    const value = typeof given === 'boolean' ? Number(given) : given;
    if (!Number.isInteger(value) || value < 0 || value >= p) throw valueOutside(given, point, p);
    sum += weight * value;
  });
  return sum % p;
}

/** Entry `index` of `reedMuller(words)`: the XOR of the 2^k values that a product of k inputs depends on. */
export function reedMullerCoefficient(words: Uint32Array | Oracle, index: number): number {
  if (typeof words === 'function') return tamariCoefficient(words, 2, index);
  requireIndex(
    index,
    2 ** measureWords(words, words?.length === 1 ? WORD_INPUTS : undefined, SPECTRAL_LIMITS.reedMullerInputs),
  );
  const last = index >>> 5;
  let sum = words[0] as number;
  for (let word = last; word > 0; word = (word - 1) & last) sum ^= words[word] as number;
  return tamariCoefficient((point) => (sum >>> point) & 1, 2, index & 31);
}
