// Oracles for derivations. They work on strings, and share nothing with the deriver, the checker or a kernel.

import { expect } from 'vitest';
import { checkExplanation, explain } from '../../bindings/explain/index.js';
import { fromTruthTable } from '../../bindings/index.js';
import { esopCosts, leastCost, literalsOf } from './and-xor.js';
import { flipped } from './coursework.js';
import { bruteForcePrimes } from './exact-sop.js';
import { bitsOf, cubeHolds, randomTable, seeded } from './oracle.js';

const invertedOf = (cube) => cube.replace(/[^0]/g, '').length;
const priceOf = (cube) => 1e6 + 1e3 * literalsOf(cube) + invertedOf(cube);
const unpack = (price) => [Math.floor(price / 1e6), Math.floor(price / 1e3) % 1e3, price % 1e3];

export const tripleOf = ({ products, literals, inverted }) => [products, literals, inverted];
export const tripleOfRows = (rows) => unpack(rows.reduce((sum, row) => sum + priceOf(row), 0));

export function tableOfMatrix({ join, rows }, inputs) {
  const value = (minterm) => {
    const hits = rows.filter((row) => cubeHolds(row, bitsOf(minterm, inputs))).length;
    return join === 'or' ? Math.min(hits, 1) : hits % 2;
  };
  return Array.from({ length: 2 ** inputs }, (_, minterm) => value(minterm)).join('');
}

export const fits = (values, table) => [...table].every((mark, minterm) => mark === '-' || mark === values[minterm]);

/** The least products, literals and inverted literals of a sum of products. */
export function leastSop(table) {
  const primes = bruteForcePrimes([table]);
  let best = Infinity;
  const search = (open, price) => {
    if (price >= best) return;
    if (open.length === 0) best = price;
    for (const { points, inputs } of primes.filter((prime) => prime.points.includes(open[0]))) {
      search(
        open.filter((point) => !points.includes(point)),
        price + priceOf(inputs),
      );
    }
  };
  const holders = (point) => primes.filter(({ points }) => points.includes(point)).length;
  search(
    [...new Set(primes.flatMap(({ points }) => points))].sort((a, b) => holders(a) - holders(b)),
    0,
  );
  return unpack(best);
}

const esopTables = [];

/** The same for an XOR sum, of up to four inputs. */
export function leastEsop(table) {
  const inputs = Math.log2(table.length);
  esopTables[inputs] ??= esopCosts(inputs, 1, priceOf);
  return unpack(leastCost(esopTables[inputs], [table]));
}

function leastNand(table) {
  const [ones, zeros] = [leastSop(table), leastSop(flipped(table))];
  return (zeros[0] - ones[0] || zeros[1] - ones[1]) < 0 ? zeros : ones;
}

const LEAST = { sop: leastSop, esop: leastEsop, nand: leastNand };

/** Explains one table, and checks every matrix on the way by its truth table. */
export function explainTable(table, options) {
  const explanation = explain(fromTruthTable(table), options);
  expectSound(explanation);
  return explanation;
}

export function expectSound(explanation) {
  const { outputs, steps, inputs } = explanation;
  const keepsFunction = ({ output, matrix }) => {
    const { table, complemented } = outputs[output];
    return fits(tableOfMatrix(matrix, inputs.length), complemented ? flipped(table) : table);
  };
  const ends = outputs.flatMap(({ start, end }, output) => [start, end].map((matrix) => ({ output, matrix })));
  expect([...ends, ...steps].filter((step) => !keepsFunction(step))).toEqual([]);
  expect(checkExplanation(JSON.parse(JSON.stringify(explanation)))).toEqual({ valid: true });
}

/** Half of the functions have don't-cares. An XOR sum's have up to 4 inputs, and the others' up to 5. */
export function expectRandomMinima(form, count, seed) {
  const random = seeded(seed);
  for (let i = 0; i < count; i++) {
    const inputs = (form === 'esop' ? [2, 3, 4, 4, 4] : [3, 4, 4, 5, 5])[i % 5];
    const table = randomTable(random, inputs, 0.2 + 0.6 * random(), (i % 2) * 0.25);
    const least = LEAST[form](table);
    for (const method of ['direct', 'local']) {
      const [derivation] = explainTable(table, { form, method }).outputs;
      expect([table, method, tripleOf(derivation), derivation.optimal]).toEqual([table, method, least, true]);
    }
  }
}

/** The value of a NAND formula over x1, x2, ... at every minterm. */
export function tableOfNands(expression, inputs) {
  const value = (point) => {
    let text = expression.replace(/x(\d+)/g, (_, input) => point[input - 1]);
    while (text.length > 1) {
      const simpler = text
        .replace(/([01])'/g, (_, bit) => `${1 - bit}`)
        .replace(/nand\(([01, ]+)\)/g, (_, bits) => `${Number(bits.includes('0'))}`);
      if (simpler === text) throw new Error(`${expression} is not made of NANDs`);
      text = simpler;
    }
    return text;
  };
  return Array.from({ length: 2 ** inputs }, (_, minterm) => value(bitsOf(minterm, inputs))).join('');
}

/** A stored explanation of one move between two matrices, whose table is that of the first. */
export function traceOf(start, move, end, table) {
  const inputs = (start.rows[0] ?? end.rows[0]).length;
  const names = [...'abcde'].slice(0, inputs);
  const product = (row) => Array.from(row, (mark, i) => ({ 0: `${names[i]}'`, 1: names[i] })[mark]).join('') || '1';
  const [products, literals, inverted] = tripleOfRows(end.rows);
  const expression = end.rows.map(product).join(end.join === 'or' ? ' + ' : ' ⊕ ') || '0';
  const sizes = { products, literals, optimal: products === 0 };
  const output = { name: 'f', table: table ?? tableOfMatrix(start, inputs), complemented: false, start, end };
  const blank = {
    output: 0,
    direction: 'forward',
    removed: [],
    added: [],
    kept: [],
    columns: [],
    text: '',
    guided: false,
  };
  return {
    version: 1,
    kind: 'explanation',
    form: end.join === 'or' ? 'sop' : 'esop',
    inputs: names,
    ...sizes,
    stoppedBy: 'done',
    outputs: [{ ...output, ...sizes, expression, inverted, lowerBound: 0 }],
    steps: [{ ...blank, ...move, matrix: end }],
  };
}
