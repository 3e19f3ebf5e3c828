import { describe, expect, test } from 'vitest';
import { minimize, parse } from '../../../bindings/index.js';
import { meet, plaText, randomCube, randomRows } from '../../support/cubes.js';
import { bitsOf, cubeHolds, seeded, valueAt } from '../../support/oracle.js';

/** Random minterms, labelled by a hidden sum of products for each output. */
function plantedRows(random, { inputs, outputs, products, rows }) {
  const product = () => {
    const marks = Array(inputs).fill('-');
    for (let literal = 0; literal < 4; literal++) marks[Math.floor(random() * inputs)] = random() < 0.5 ? '0' : '1';
    return marks.join('');
  };
  const hidden = Array.from({ length: outputs }, () => Array.from({ length: products }, product));
  return Array.from({ length: rows }, () => {
    const minterm = randomCube(random, inputs, 0);
    return [minterm, hidden.map((sum) => Number(sum.some((cube) => cubeHolds(cube, minterm)))).join('')];
  });
}

/** The minterms of so many inputs on which a product of sums is 1, found by striking out those of each term. */
function acceptedBy(result, inputs) {
  const struck = new Uint8Array(2 ** inputs);
  for (const term of result.terms) {
    const first = Number.parseInt(term.inputs.replaceAll('-', '0'), 2);
    const free = Number.parseInt(term.inputs.replaceAll('1', '0').replaceAll('-', '1'), 2);
    for (let offset = free; ; offset = (offset - 1) & free) {
      struck[first | offset] = 1;
      if (!offset) break;
    }
  }
  const accepted = [];
  for (let minterm = struck.indexOf(0); minterm >= 0; minterm = struck.indexOf(0, minterm + 1))
    accepted.push(bitsOf(minterm, inputs));
  return accepted;
}

function modelOf(valid, options = {}) {
  const rows = valid.map((minterm) => [minterm, '1']);
  return minimize(parse(plaText('f', valid[0].length, 1, rows)), { form: 'pos', stats: true, ...options });
}

describe('primes grown on demand', () => {
  test.each([
    { inputs: 70, outputs: 1, products: 6, rows: 900 },
    { inputs: 150, outputs: 2, products: 4, rows: 700 },
  ])('find a hidden sum among $inputs inputs', (shape) => {
    const rows = plantedRows(seeded(shape.inputs), shape);
    const result = minimize(parse(plaText('fr', shape.inputs, shape.outputs, rows)), { stats: true });
    expect(result.stats.path).toContain('grown-primes');
    expect(rows.filter(([minterm, values]) => valueAt(result, minterm) !== values)).toEqual([]);
    expect(result.products).toBeLessThanOrEqual(shape.outputs * shape.products);
  });

  test.each(['fast', 'normal'])('give way to shared products where many outputs follow no rule, at %s', (effort) => {
    const random = seeded(24);
    const rows = Array.from({ length: 300 }, () => [randomCube(random, 32, 0), randomCube(random, 24, 0)]);
    const result = minimize(parse(plaText('fr', 32, 24, rows)), { effort });
    expect(rows.filter(([minterm, values]) => valueAt(result, minterm) !== values)).toEqual([]);
    expect(result.products).toBeLessThanOrEqual(rows.length);
  });

  test("keep to rows that are cubes, and to their don't-cares", () => {
    const random = seeded(3);
    let grown = 0;
    for (let i = 0; i < 6; i++) {
      const rows = randomRows(random, { inputs: 40, outputs: 1 + (i % 3), rows: 50, dashes: 0.4 });
      const result = minimize(parse(plaText('fr', 40, 1 + (i % 3), rows)), { stats: true, seed: i });
      grown += Number(result.stats.path.includes('grown-primes'));
      for (const [cube, marks] of rows) {
        for (const { index } of marks.matchAll(/0/g)) {
          expect(result.terms.filter((term) => term.outputs[index] === '1' && meet(term.inputs, cube))).toEqual([]);
        }
        const values = valueAt(
          result,
          cube.replaceAll('-', () => (random() < 0.5 ? '0' : '1')),
        );
        for (const { index } of marks.matchAll(/1/g)) expect(values[index]).toBe('1');
      }
    }
    expect(grown).toBeGreaterThan(3);
  });
});

describe('listed primes', () => {
  test('cover the graph of a random permutation in fewer clauses than the loop alone', () => {
    const random = seeded(1);
    const order = Array.from({ length: 128 }, (_, value) => [random(), value]).sort(([a], [b]) => a - b);
    const valid = order.map(([, y], x) => bitsOf(x, 7) + bitsOf(y, 7));
    const result = modelOf(valid);
    expect(acceptedBy(result, 14)).toEqual(valid);
    expect(result.stats.steps.find(({ name }) => name === 'listed-primes').gain).toBeGreaterThan(10);
  });
});

describe('inputs that follow from the others', () => {
  const random = seeded(2);
  const classes = Array.from({ length: 2 ** 13 }, () => (random() < 0.45 ? -1 : Math.floor(5 * random() ** 3)));
  const withCodes = (codes) => classes.flatMap((value, x) => (value < 0 ? [] : bitsOf(x, 13) + codes[value]));

  test.each([
    ['one-hot', ['10000', '01000', '00100', '00010', '00001']],
    ['unary, with repeated bits', ['0000000', '0000011', '0001111', '0011111', '1111111']],
  ])('are folded, in %s', (_, codes) => {
    const valid = withCodes(codes);
    const result = modelOf(valid);
    expect(acceptedBy(result, valid[0].length)).toEqual(valid);
    // A truth table of all the inputs would take more work than this.
    expect(result.stats.steps.find(({ name }) => name === 'all-primes').work).toBeLessThan(3 ** 17 / 4);
    expect(result.lowerBound).toBeGreaterThan(result.products / 3);
  });
});
