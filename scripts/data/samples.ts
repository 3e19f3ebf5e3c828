// Random rows of wide functions, as someone who learns logic from data has them. A change here outdates
// data/reference/samples.tsv.

import { seededWords } from '../../bench/support/random.js';
import { partialPla, type Row } from './pla.js';

/** Gives a number from 0 up to, but not including, the bound. */
type Below = (bound: number) => number;

const ROWS = 6400;
const PLANTED_PRODUCTS = 20;
const PLANTED_LITERALS = 5;
const SCATTERED_OUTPUTS = 5;
/** One in so many inputs of a scattered row is free. */
const FREE_ONE_IN = 5;

function randomBits(below: Below, length: number): string {
  return Array.from({ length }, () => below(2)).join('');
}

function sampled(below: Below, inputs: number, holds: (point: string) => boolean): Row[] {
  return Array.from({ length: ROWS }, () => randomBits(below, inputs)).map((point) => [
    point,
    holds(point) ? '1' : '0',
  ]);
}

/** The first half of the inputs is one number, and the second half another. */
function ofTwoNumbers(inputs: number, holds: (a: bigint, b: bigint, bits: bigint) => boolean): (below: Below) => Row[] {
  const half = inputs / 2;
  return (below) =>
    sampled(below, inputs, (point) =>
      holds(BigInt(`0b${point.slice(0, half)}`), BigInt(`0b${point.slice(half)}`), BigInt(half)),
    );
}

const topSumBit = (a: bigint, b: bigint, bits: bigint): boolean => (((a + b) >> (bits - 1n)) & 1n) === 1n;
const isLess = (a: bigint, b: bigint): boolean => a < b;

function planted(below: Below, inputs: number): Row[] {
  const products = Array.from({ length: PLANTED_PRODUCTS }, () => {
    const literals = new Map<number, string>();
    while (literals.size < PLANTED_LITERALS) literals.set(below(inputs), randomBits(below, 1));
    return [...literals];
  });
  return sampled(below, inputs, (point) => products.some((cube) => cube.every(([at, value]) => point[at] === value)));
}

function scattered(below: Below, inputs: number, rows: number): Row[] {
  return Array.from({ length: rows }, () => [
    randomBits(below, inputs).replace(/./g, (bit) => (below(FREE_ONE_IN) === 0 ? '-' : bit)),
    randomBits(below, SCATTERED_OUTPUTS),
  ]);
}

const SAMPLES: Readonly<Record<string, (below: Below) => Row[]>> = {
  add32: ofTwoNumbers(32, topSumBit),
  add128: ofTwoNumbers(128, topSumBit),
  add512: ofTwoNumbers(512, topSumBit),
  less100: ofTwoNumbers(100, isLess),
  less200: ofTwoNumbers(200, isLess),
  planted300: (below) => planted(below, 300),
  scattered50: (below) => scattered(below, 50, 100),
  scattered100: (below) => scattered(below, 100, 200),
  scattered200: (below) => scattered(below, 200, 200),
};

export const SAMPLE_NAMES = Object.keys(SAMPLES);

export function samplePla(name: string): string {
  const rowsOf = SAMPLES[name];
  if (!rowsOf) throw new Error(`no sample is named ${name}`);
  const nextWord = seededWords();
  return partialPla(rowsOf((bound) => Math.floor((nextWord() / 2 ** 32) * bound)));
}
