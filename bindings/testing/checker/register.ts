// The aliasing of a multiple-input signature register with a primitive polynomial (Ortega 1990, appendix I).

import { COUNT, integer, isList, PROBABILITY, type Rules, requireArgument, validate } from '../../model/validate.js';

/** A register, and the words that it compresses. */
export interface RegisterOptions {
  /** Its bits. */
  readonly width: number;
  /** The words. */
  readonly length: number;
}

const MAX_WIDTH = 512;
/** The counts of so many words are numbers of up to half a million bits. */
const MAX_COUNTED_WORDS = 1024;

/**
 * The chance that a signature register ends with the right signature although some word was wrong. Each word is wrong
 * with chance `errorChance`, and is then any other word with equal chance.
 *
 * @example registerAliasing({ width: 1, length: 2, errorChance: 0.5 }) // 0.25
 */
export function registerAliasing(options: RegisterOptions & { readonly errorChance: number }): number {
  const rules = { width: integer(1, MAX_WIDTH), length: COUNT, errorChance: PROBABILITY };
  validate(options, rules, ['width', 'length', 'errorChance']);
  const { width, length, errorChance } = options;
  const states = 2 ** width;
  // The closed form subtracts numbers near 1 to give one near 2^-width, so the chain behind it is doubled instead.
  // A run of words has a chance that some word is wrong, and a chance that this is so and the errors cancel.
  type Run = { wrong: number; aliased: number };
  const join = (a: Run, b: Run): Run => {
    const [offA, offB] = [a.wrong - a.aliased, b.wrong - b.aliased];
    const stays = a.aliased * (1 - offB) + (1 - a.wrong) * b.aliased;
    return { wrong: a.wrong + b.wrong - a.wrong * b.wrong, aliased: stays + (offA * offB) / (states - 1) };
  };
  let [whole, part] = [
    { wrong: 0, aliased: 0 },
    { wrong: errorChance, aliased: 0 },
  ];
  for (let left = length; left > 0; left = Math.floor(left / 2)) {
    if (left % 2 === 1) whole = join(whole, part);
    part = join(part, part);
  }
  return whole.aliased;
}

/**
 * For a signature register, and each number of wrong words from 0 to `length`: how many sequences of errors leave the
 * signature right.
 *
 * @example aliasingSequences({ width: 2, length: 3 }) // [1n, 0n, 9n, 6n]
 */
export function aliasingSequences(options: RegisterOptions): bigint[] {
  const rules: Rules<RegisterOptions> = { width: integer(1, MAX_WIDTH), length: integer(0, MAX_COUNTED_WORDS) };
  validate(options, rules, ['width', 'length']);
  const [others, length] = [(1n << BigInt(options.width)) - 1n, BigInt(options.length)];
  const counts: bigint[] = [];
  for (let wrong = 0n, places = 1n, errors = 1n; wrong <= length; wrong++) {
    counts.push((places * (errors + (wrong % 2n ? -others : others))) / (others + 1n));
    places = (places * (length - wrong)) / (wrong + 1n);
    errors *= others;
  }
  return counts;
}

/** Trial division finds the factors of 2^40 - 1 in a million steps at most. */
const MAX_DEGREE = 40;

function primeFactors(number: number): number[] {
  const primes: number[] = [];
  let rest = number;
  for (let divisor = 2; divisor * divisor <= rest; divisor++) {
    if (rest % divisor === 0) primes.push(divisor);
    while (rest % divisor === 0) rest /= divisor;
  }
  return rest > 1 ? [...primes, rest] : primes;
}

/** x to a power, modulo a polynomial over GF(2) whose coefficients are the bits of `modulus`. */
function powerOfX(power: number, modulus: bigint, degree: bigint): bigint {
  const timesX = (value: bigint): bigint => (value >> (degree - 1n) ? (value << 1n) ^ modulus : value << 1n);
  const square = (value: bigint): bigint =>
    [...value.toString(2)].reduce((sum, bit) => timesX(sum) ^ (bit === '1' ? value : 0n), 0n);
  return [...power.toString(2)].reduce((value, bit) => (bit === '1' ? timesX(square(value)) : square(value)), 1n);
}

/**
 * Whether the polynomial over GF(2) with these exponents is primitive, as that of a register should be.
 *
 * @example isPrimitivePolynomial([4, 1, 0]) // true
 */
export function isPrimitivePolynomial(exponents: readonly number[]): boolean {
  requireArgument('exponents', exponents, {
    accepts: (value) => isList(value, integer(0, MAX_DEGREE).accepts) && new Set(exponents).size === exponents.length,
    expected: `a list of different whole numbers from 0 to ${MAX_DEGREE}`,
  });
  const degree = Math.max(0, ...exponents);
  const modulus = exponents.reduce((sum, exponent) => sum | (1n << BigInt(exponent)), 0n);
  const period = 2 ** degree - 1;
  const isOne = (power: number): boolean => powerOfX(power, modulus, BigInt(degree)) === 1n;
  return degree > 0 && isOne(period) && !primeFactors(period).some((prime) => isOne(period / prime));
}
