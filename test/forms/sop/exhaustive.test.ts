import { expect, test } from 'vitest';
import { fromTruthTable, minimize } from '../../../bindings/index.js';
import { bruteForceMinimum } from '../../support/exact-sop.js';
import { bitsOf, randomTable, seeded } from '../../support/oracle.js';

test.each(['normal', 'exact'])('%s proves the known sizes of all functions of 4 inputs', (effort) => {
  const sizes = Array(9).fill(0);
  for (let bits = 0; bits < 2 ** 16; bits++) {
    const result = minimize(fromTruthTable(bitsOf(bits, 16)), { effort });
    if (result.optimal) sizes[result.products]++;
  }
  expect(sizes).toEqual([1, 81, 1804, 13472, 28904, 17032, 3704, 512, 26]);
});

test.each([5, 6])(
  'the default gives the fewest products, then literals, for 1,000 functions of %i inputs',
  (inputs) => {
    const random = seeded(inputs);
    for (let i = 0; i < 1000; i++) {
      const table = randomTable(random, inputs, 0.2 + 0.5 * random(), i % 4 === 0 ? 0.2 : 0);
      const result = minimize(fromTruthTable(table));
      expect([result.products, result.literals, result.optimal], table).toEqual([...bruteForceMinimum([table]), true]);
    }
  },
);
