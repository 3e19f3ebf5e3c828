// The mean size of a minimum SOP over all functions with so many ones (after Sasao). The sums cancel heavily, so they
// are taken in whole numbers and divided once.

import { sumMinimumSizes } from '../../kernel/valued.js';
import { AMOUNT, type Amount, countOf } from '../../model/amount.js';
import { CortadoError, counted } from '../../model/errors.js';
import { requireWithin } from '../../model/limits.js';
import { integer, type Rules, validate } from '../../model/validate.js';

/** The options of `estimate`, which describe a class of functions of one output. */
export interface EstimateOptions {
  readonly inputs: number;
  /** The values of each input. Default 2. */
  readonly radix?: number;
  /** The points at which the function is 1, as a count or a share. Default `50%`. */
  readonly ones?: Amount;
}

type FunctionClass = Readonly<Record<keyof EstimateOptions, number>>;

/** The answer of `estimate`. Its figures are means over a class of functions, and say nothing certain of any one. */
export interface Estimate {
  readonly inputs: number;
  readonly radix: number;
  /** As a count. */
  readonly ones: number;
  /** A proved bound on the mean products of a minimum SOP. */
  readonly upper: number;
  /** A conjectured bound from below: the ones, divided by the mean volume of a prime. */
  readonly lower: number;
  /** The exact mean number of prime implicants. */
  readonly primes: number;
}

/** Every function of this many minterms is minimised for the upper bound. */
const PIECE_POINTS = 16;
const MAX_POINTS = 2 ** 16;
const MAX_TERMS = 5_000_000;
const RULES: Rules<EstimateOptions> = {
  inputs: integer(1, Math.log2(MAX_POINTS)),
  radix: integer(2, PIECE_POINTS),
  ones: AMOUNT,
};
/** The binary places of a quotient. */
const PRECISION = 200n;

function binomial(n: number, k: number): bigint {
  let value = BigInt(k >= 0 && k <= n);
  for (let i = 0; i < Math.min(k, n - k); i++) value = (value * BigInt(n - i)) / BigInt(i + 1);
  return value;
}

function quotient(a: bigint, b: bigint): number {
  return b === 0n ? 0 : Number((a << PRECISION) / b) / 2 ** Number(PRECISION);
}

/** The function is cut into pieces of few inputs, and each is minimised alone. */
function sumUpperBounds({ inputs, radix, ones }: FunctionClass): bigint {
  let free = 1;
  while (free < inputs && radix ** (free + 1) <= PIECE_POINTS) free++;
  const rest = radix ** inputs - radix ** free;
  const sizes = sumMinimumSizes(radix, free).map((total, weight) => BigInt(total) * binomial(rest, ones - weight));
  return BigInt(radix ** (inputs - free)) * sizes.reduce((sum, size) => sum + size);
}

/** Each way to share out the inputs among the sizes of literals, from 1 value to `radix`. */
function* shapes(inputs: number, radix: number): Generator<number[]> {
  if (radix === 1) return yield [inputs];
  for (let count = 0; count <= inputs; count++)
    for (const rest of shapes(inputs - count, radix - 1)) yield [...rest, count];
}

/** By inclusion and exclusion over the ways to enlarge a product: for each number of minterms covered, a factor. */
function countEnlargements(
  shape: readonly number[],
  volume: number,
  ones: number,
  spend: (terms: number) => void,
): Map<number, bigint> {
  let factors = new Map([[volume, 1n]]);
  shape.forEach((count, index) => {
    const ways = count * (shape.length - index - 1);
    const next = new Map<number, bigint>();
    spend(factors.size * (ways + 1));
    for (const [points, factor] of factors) {
      for (let taken = 0, term = factor; taken <= ways; term = (-term * BigInt(ways - taken)) / BigInt(++taken)) {
        const covered = points + (taken && (taken * volume) / (index + 1));
        if (covered <= ones) next.set(covered, (next.get(covered) ?? 0n) + term);
      }
    }
    factors = next;
  });
  return factors;
}

function countProducts(shape: readonly number[], inputs: number): bigint {
  let [products, left] = [1n, inputs];
  shape.forEach((count, index) => {
    products *= binomial(left, count) * binomial(shape.length, index + 1) ** BigInt(count);
    left -= count;
  });
  return products;
}

/** The number of functions, and the number and the volume of the primes of all of them together. */
function sumPrimes({ inputs, radix, ones }: FunctionClass): Record<'functions' | 'primes' | 'volume', bigint> {
  const [byCount, byVolume] = [Array<bigint>(ones + 1).fill(0n), Array<bigint>(ones + 1).fill(0n)];
  let terms = 0;
  const spend = (more: number): void => {
    terms += more;
    requireWithin(terms, MAX_TERMS, 'term');
  };
  for (const shape of shapes(inputs, radix)) {
    const volume = shape.reduce((product, count, index) => product * (index + 1) ** count, 1);
    const products = countProducts(shape, inputs);
    for (const [points, factor] of countEnlargements(shape, volume, ones, spend)) {
      (byCount[points] as bigint) += products * factor;
      (byVolume[points] as bigint) += products * factor * BigInt(volume);
    }
  }
  // The functions that are 1 on given minterms, from all the ones down to none of them.
  const sums = { functions: 1n, primes: 0n, volume: 0n };
  for (let points = ones; points > 0; points--) {
    sums.primes += (byCount[points] as bigint) * sums.functions;
    sums.volume += (byVolume[points] as bigint) * sums.functions;
    sums.functions = (sums.functions * BigInt(radix ** inputs - points + 1)) / BigInt(ones - points + 1);
  }
  return sums;
}

/**
 * Estimates the mean number of products in the minimum sum of products of a random function.
 *
 * @example estimate({ inputs: 10, ones: 512 }) // { upper: 264.69, lower: 126.03, primes: 584.72, ... }
 */
export function estimate(options: EstimateOptions): Estimate {
  validate(options, RULES, ['inputs']);
  const { inputs, radix = 2 } = options;
  const points = radix ** inputs;
  requireWithin(points, MAX_POINTS, 'point');
  const ones = countOf(options.ones ?? '50%', points);
  if (ones > points)
    throw new CortadoError('option', `ones must be at most the ${counted(points, 'point')} that there are`);
  const given = { inputs, radix, ones };
  const { functions, primes, volume } = sumPrimes(given);
  return {
    ...given,
    upper: quotient(sumUpperBounds(given), functions),
    lower: quotient(BigInt(ones) * primes, volume),
    primes: quotient(primes, functions),
  };
}
