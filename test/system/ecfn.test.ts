// The vectors on the codes of an ecfn. Classes of codes and merits are in no result, so they are held against the
// sizes and codes that results do have.

import { expect, test } from 'vitest';
import { generate } from '../../bindings/benchmarks/index.js';
import { fromTruthTable, minimize } from '../../bindings/index.js';
import { bitsOf } from '../support/oracle.js';
import { readVectors } from './support/data.js';

const { vectors } = readVectors('multi-valued.json');
const vector = (name) => vectors.find(({ id }) => id === name);
const bitsFor = (outputs) => Math.ceil(Math.log2(outputs));

function sizeUnder(f, codes) {
  const spelled = codes.map((code) => bitsOf(code, bitsFor(codes.length)));
  const { products, optimal } = minimize(f, { form: 'ecfn', codes: spelled, effort: 'exact' });
  expect(optimal).toBe(true);
  return products;
}

/** Every list of so many different numbers below `end`. */
function arrangements(length, end) {
  if (length === 0) return [[]];
  return arrangements(length - 1, end).flatMap((list) =>
    [...Array(end).keys()].filter((item) => !list.includes(item)).map((item) => [...list, item]),
  );
}

/** The codings, grouped by what permuting and complementing the code bits leaves unchanged. */
function classesOf(outputs) {
  const bits = bitsFor(outputs);
  const classes = new Map();
  for (const codes of arrangements(outputs, 2 ** bits)) {
    const columns = Array.from({ length: bits }, (_, bit) =>
      codes.map((code) => ((code ^ codes[0]) >> bit) & 1).join(''),
    );
    const key = columns.sort().join();
    classes.set(key, [...(classes.get(key) ?? []), codes]);
  }
  return [...classes.values()];
}

test.each(Object.entries(vector('ecfn-natural-encoding').products))('ecfn-natural-encoding: %s', (name, products) => {
  // The figures are for outputs in the order of their weights, which the file 5xp1.pla does not have.
  const f = generate(name);
  expect(sizeUnder(f, [...f.outputs.keys()])).toBe(products);
});

test.each(Object.entries(vector('ecfn-encoding-classes').classesByOutputCount))(
  'ecfn-encoding-classes: %s outputs have %i classes, each of one size, and the search finds the best',
  (outputs, count) => {
    const example = vector('ecfn-example-2.2');
    const f = fromTruthTable(example.outputs.slice(-outputs));
    const classes = classesOf(Number(outputs));
    expect(classes).toHaveLength(count);
    const sizes = classes.map(([first]) => sizeUnder(f, first));
    expect(classes.map((members, i) => sizeUnder(f, members.at(-1 - (i % (members.length - 1)))))).toEqual(sizes);
    expect(minimize(f, { form: 'ecfn' }).products).toBe(Math.min(...sizes));
    if (f.outputs.length === example.outputs.length) expect(Math.max(...sizes)).toBe(example.worstOverAllEncodings);
  },
);

test('at fast, where only the merits move the codes, the result has those of the highest gain', () => {
  const { outputs, constraintMatrix, merit, gains, encodings } = vector('ecfn-example-2.1');
  const areAdjacent = (a, b) => [1, 2].includes(a ^ b);
  const gainOf = (codes) =>
    codes.reduce(
      (sum, a, j) => codes.reduce((more, b, k) => more + (j < k && areAdjacent(a, b) ? merit[j][k] : 0), sum),
      0,
    );
  expect(encodings.map(({ codes }) => gainOf(codes))).toEqual(gains);
  expect(
    minimize(fromTruthTable(outputs))
      .terms.map((term) => term.outputs)
      .sort(),
  ).toEqual(constraintMatrix.toSorted());
  // In every order of the outputs, so that the natural codes are each of the classes in turn.
  for (const order of arrangements(4, 4)) {
    const { codes } = minimize(fromTruthTable(order.map((j) => outputs[j])), { form: 'ecfn', effort: 'fast' });
    expect(gainOf(outputs.map((_, j) => Number.parseInt(codes[order.indexOf(j)], 2)))).toBe(Math.max(...gains));
  }
});
