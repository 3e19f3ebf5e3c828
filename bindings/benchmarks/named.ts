// The arithmetic and symmetric functions of the minimisation literature.

import { bitLength } from '../model/bits.js';
import { CortadoError, quote } from '../model/errors.js';
import { type LogicFunction, makeFunction } from '../model/function.js';
import { CubeList, layoutOf, setBit } from '../model/layout.js';
import { LIMITS } from '../model/limits.js';
import { addMinterm } from '../model/minterms.js';
import { binaryPorts } from '../model/ports.js';

/** `value` takes the inputs as one number. Its bit j is output j. */
interface Definition {
  readonly inputs: number;
  readonly outputs: number;
  readonly value: (word: number) => number;
}

/** The most inputs whose minterms can all be rows. */
export const MAX_TABLE_INPUTS = Math.log2(LIMITS.rows);

function weight(word: number): number {
  let count = 0;
  for (let rest = word; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** The root of a whole number this small is never near enough to a half for rounding to go wrong. */
function roundedRoot(value: number): number {
  return Math.round(Math.sqrt(value));
}

function ofTwo(n: number, outputs: number, value: (x: number, y: number) => number): Definition {
  return { inputs: 2 * n, outputs, value: (word) => value(word >> n, word % 2 ** n) };
}

/** Only a power of two has a logarithm that can land on a whole number, so those are done in integers. */
function scaledLog(n: number, x: number): number {
  return Math.floor(((2 ** n - 1) * (weight(x + 1) === 1 ? bitLength(x) : Math.log2(x + 1))) / n);
}

function symmetric(n: number): Definition {
  if (n % 3 !== 0) throw new CortadoError('option', `sym needs a multiple of 3 inputs, not ${n}`);
  return { inputs: n, outputs: 1, value: (x) => Number(weight(x) >= n / 3 && weight(x) <= (2 * n) / 3) };
}

function countOfOnes(n: number): Definition {
  return { inputs: n, outputs: bitLength(n), value: weight };
}

function adderWithCarry(n: number): Definition {
  const { outputs, value } = ofTwo(n, n + 1, (x, y) => x + y);
  return { inputs: 2 * n + 1, outputs, value: (word) => value(word >> 1) + (word & 1) };
}

function life(word: number): number {
  const neighbours = weight(word & 0xff);
  return Number(neighbours === 3 || (neighbours === 2 && word > 0xff));
}

/** A name that ends in N stands for a family, with the size in place of the N. */
const DEFINITIONS: readonly (readonly [name: string, summary: string, define: (n: number) => Definition])[] = [
  ['adrN', 'X + Y', (n) => ofTwo(n, n + 1, (x, y) => x + y)],
  ['incN', 'X + 1', (n) => ({ inputs: n, outputs: n + 1, value: (x) => x + 1 })],
  [
    'logN',
    '(2^N - 1) * log2(X + 1) / N, rounded down',
    (n) => ({ inputs: n, outputs: n, value: (x) => scaledLog(n, x) }),
  ],
  ['mlpN', 'X * Y', (n) => ofTwo(n, 2 * n, (x, y) => x * y)],
  ['nrmN', 'sqrt(X^2 + Y^2), rounded', (n) => ofTwo(n, n + 1, (x, y) => roundedRoot(x * x + y * y))],
  ['rdmN', '(5X + 1) mod 2^N', (n) => ({ inputs: n, outputs: n, value: (x) => (5 * x + 1) % 2 ** n })],
  ['rotN', 'sqrt(X), rounded', (n) => ({ inputs: n, outputs: (n >> 1) + 1, value: roundedRoot })],
  ['sqrN', 'X^2', (n) => ({ inputs: n, outputs: 2 * n, value: (x) => x * x })],
  ['wgtN', 'the number of ones in X', countOfOnes],
  ['symN', '1 when X has from N/3 to 2N/3 ones', symmetric],
  ['rd53', 'wgt5', () => countOfOnes(5)],
  ['rd73', 'wgt7', () => countOfOnes(7)],
  ['rd84', 'wgt8', () => countOfOnes(8)],
  ['9sym', 'sym9', () => symmetric(9)],
  ['5xp1', '5X + 1, for 7 bits', () => ({ inputs: 7, outputs: 10, value: (x) => 5 * x + 1 })],
  ['cm82a', 'X + Y + carry, for 2 bits', () => adderWithCarry(2)],
  ['z4', 'X + Y + carry, for 3 bits', () => adderWithCarry(3)],
  ['squar5', 'X^2 / 4, rounded down, for 5 bits', () => ({ inputs: 5, outputs: 8, value: (x) => (x * x) >> 2 })],
  [
    'life',
    "the next state of a cell in Conway's Life; the cell comes first",
    () => ({ inputs: 9, outputs: 1, value: life }),
  ],
];

/** The names that `generate` takes. In a name that ends in N, put the size: `adr4`. */
export const BENCHMARKS: readonly { readonly name: string; readonly summary: string }[] = DEFINITIONS.map(
  ([name, summary]) => ({ name, summary }),
);

function lookUp(name: string): Definition {
  const spelling = typeof name === 'string' ? name.toLowerCase() : '';
  const [, family, size] = /^([a-z]+)([1-9]\d*)$/.exec(spelling) ?? [];
  const row = DEFINITIONS.find(([known]) => known === spelling || known === `${family}N`);
  if (row) return row[2](Number(size));
  const names = BENCHMARKS.map((benchmark) => benchmark.name).join(', ');
  throw new CortadoError('option', `no benchmark is named ${quote(name)}; the names are ${names}, with a size for N`);
}

/**
 * A benchmark function as its minterms. The inputs are X, or X and then Y, most significant bit first.
 * Output j is bit j of the value, so the least significant comes first.
 *
 * @example minimize(generate('adr4')).products // 75
 */
export function generate(name: string): LogicFunction {
  const { inputs, outputs, value } = lookUp(name);
  if (inputs > MAX_TABLE_INPUTS) {
    throw new CortadoError(
      'limit',
      `${quote(name)} has more than the ${MAX_TABLE_INPUTS} inputs that a table can have`,
    );
  }
  const ports = binaryPorts(inputs, outputs);
  const list = new CubeList(layoutOf(ports));
  for (let word = 0; word < 2 ** inputs; word++) {
    let rest = value(word);
    const at = rest > 0 ? addMinterm(list, word) : 0;
    // A square can pass 32 bits, which rules out shifts.
    for (let bit = list.layout.inputBits; rest > 0; bit++, rest = Math.floor(rest / 2)) {
      if (rest % 2 === 1) setBit(list.cubes, at, bit);
    }
  }
  return makeFunction(ports, { on: list.finish() });
}
