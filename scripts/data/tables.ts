// The S-box models and the oracle tables, as PLA texts.

import { rotateLeft, type Sbox, sboxOf, tabulate } from './ciphers.js';
import { bitsOf, completePla, type Row } from './pla.js';

/** An entry of the difference table that is not 0. `point` is the input difference, and then the output's. */
interface Entry {
  readonly point: string;
  readonly count: number;
}

function differencesOf(values: Sbox): Entry[] {
  const bits = Math.log2(values.length);
  return values.flatMap((_, a) => {
    const counts = values.map(() => 0);
    for (const [x, y] of values.entries()) (counts[y ^ (values[x ^ a] as number)] as number)++;
    return counts.flatMap((count, b) => (count > 0 ? { point: bitsOf(a, bits) + bitsOf(b, bits), count } : []));
  });
}

function graph(values: Sbox): string[] {
  const bits = Math.log2(values.length);
  return values.map((y, x) => bitsOf(x, bits) + bitsOf(y, bits));
}

/** One more input for each count that occurs, but for that of a certain difference. */
function weighted(values: Sbox): string[] {
  const entries = differencesOf(values);
  const counts = [...new Set(entries.map(({ count }) => count))].filter((count) => count < values.length);
  counts.sort((a, b) => a - b);
  return entries.map(({ point, count }) => point + counts.map((other) => Number(other === count)).join(''));
}

/** The weight, which is -log2 of the difference's probability, as so many ones. */
function unary(values: Sbox): string[] {
  const weightOf = (count: number): number => Math.log2(values.length / count);
  return differencesOf(values).map(
    ({ point, count }) => point + '1'.repeat(weightOf(count)).padStart(weightOf(2), '0'),
  );
}

function pointsWhere(holds: (count: number) => boolean): (values: Sbox) => string[] {
  return (values) => differencesOf(values).flatMap(({ point, count }) => (holds(count) ? point : []));
}

const MODELS: Readonly<Record<string, (values: Sbox) => string[]>> = {
  graph,
  weighted,
  unary,
  possible: pointsWhere(() => true),
  count2: pointsWhere((count) => count === 2),
  count4: pointsWhere((count) => count === 4),
};

/** For a name such as `aes-count4`, or `times3`, which is a graph. */
export function sboxPla(name: string): string {
  const [cipher = '', model = 'graph'] = name.split('-');
  const pointsOf = MODELS[model];
  if (!pointsOf) throw new Error(`no model is named ${model}`);
  return completePla(pointsOf(sboxOf(cipher)).map((point) => [point, '1']));
}

/** The input, rotated left by its number of ones. */
function hiddenWeightedBit(bits: number): Sbox {
  return tabulate(bits, (x) => rotateLeft(x, x.toString(2).replaceAll('0', '').length, bits));
}

export const ORACLES: Readonly<Record<string, Sbox>> = {
  aes: sboxOf('aes'),
  skinny8: sboxOf('skinny8'),
  hwb8: hiddenWeightedBit(8),
  hwb10: hiddenWeightedBit(10),
  recip12: tabulate(12, (x) => (x < 2 ? 0 : Math.floor(2 ** 12 / x))),
};

/** An S-box has all its rows, and another table those that are not 0. */
export function oraclePla(values: Sbox): string {
  const bits = Math.log2(values.length);
  const rows = values.map((y, x): Row => [bitsOf(x, bits), bitsOf(y, bits)]);
  return completePla(rows.filter((_, x) => values[x] !== 0 || values[0] !== 0));
}
