import { describe, expect, test } from 'vitest';
import { fromMinterms, fromTruthTable, minimize, parse, primes } from '../../../bindings/index.js';
import { plaText, randomRows, tablesOf, widen } from '../../support/cubes.js';
import { bruteForceMinimum, bruteForcePrimes } from '../../support/exact-sop.js';
import { bitsOf, implementsTables, randomTable, seeded } from '../../support/oracle.js';

const PREFIX = '10'.repeat(17);
const spelled = (terms) => terms.map(({ inputs, outputs }) => `${inputs} ${outputs}`).sort();

describe('minimum covers', () => {
  test('exact shares products between outputs as brute force does', () => {
    const random = seeded(1);
    for (let i = 0; i < 150; i++) {
      const tables = Array.from({ length: 2 + (i % 2) }, () => randomTable(random, 4, 0.5, (i % 3) * 0.15));
      const result = minimize(fromTruthTable(tables), { effort: 'exact' });
      expect([result.products, result.literals, result.optimal]).toEqual([...bruteForceMinimum(tables), true]);
      expect(implementsTables(result, tables)).toBe(true);
    }
  });

  test('wide functions reach the same minimum, and no effort claims a bound above it', () => {
    const random = seeded(2);
    for (let i = 0; i < 150; i++) {
      const outputs = 1 + (i % 3);
      const rows = randomRows(random, { inputs: 5, outputs, rows: 14, dashes: 0.3 });
      const [products, literals] = bruteForceMinimum(tablesOf('fd', 5, outputs, rows));
      const f = parse(plaText('fd', 5 + PREFIX.length, outputs, widen(rows, PREFIX)));
      for (const effort of ['fast', 'normal', 'high'])
        expect(minimize(f, { effort }).lowerBound).toBeLessThanOrEqual(products);
      const exact = minimize(f, { effort: 'exact' });
      expect([exact.products, exact.literals, exact.optimal]).toEqual([
        products,
        literals + products * PREFIX.length,
        true,
      ]);
    }
  });

  test('the minimum is proved when the primes are too many to list', () => {
    const random = seeded(8);
    // Each added output needs one product of its own, and doubles the number of primes.
    const added = Array.from({ length: 22 }, (_, i) => `${'-'.repeat(i)}1`.padEnd(22, '-'));
    for (let i = 0; i < 40; i++) {
      const tables = [randomTable(random, 5, 0.7), randomTable(random, 5, 0.7)];
      const rows = [
        ...[...tables[0]].map((bit, m) => [bitsOf(m, 5) + '-'.repeat(22), bit + tables[1][m] + '0'.repeat(22)]),
        ...added.map((cube) => [`1----${cube}`, `00${cube.replaceAll('-', '0')}`]),
      ];
      const result = minimize(parse(plaText('f', 27, 24, rows)), { effort: 'high' });
      const least = minimize(fromTruthTable(tables), { effort: 'exact' }).products + 22;
      expect([result.products, result.lowerBound]).toEqual([least, least]);
    }
  });

  test('outputs on separate inputs may still share products when each group is never all 0', () => {
    const random = seeded(3);
    for (let i = 0; i < 60; i++) {
      const [left, right] = [randomTable(random, 2), randomTable(random, 2)];
      const flip = (table) => table.replace(/./g, (bit) => 1 - bit);
      const rowsOf = (table, marks, place) =>
        [...table].flatMap((bit, m) => (bit === '1' ? [[place(bitsOf(m, 2)), marks]] : []));
      const rows = [
        ...rowsOf(left, '1000', (bits) => `${bits}--`),
        ...rowsOf(flip(left), '0100', (bits) => `${bits}--`),
        ...rowsOf(right, '0010', (bits) => `--${bits}`),
        ...rowsOf(i % 2 ? flip(right) : right, '0001', (bits) => `--${bits}`),
      ];
      const result = minimize(parse(plaText('f', 34, 4, widen(rows, '-'.repeat(30)))), { effort: 'exact' });
      expect([result.products, result.optimal]).toEqual([bruteForceMinimum(tablesOf('f', 4, 4, rows))[0], true]);
    }
  });

  test.each([
    [[0, 1, 3, 4], [], 2],
    [[1, 2, 3, 6], [4, 5], 2],
    [[2], [4, 5, 6, 7], 1],
  ])('on %j with free %j takes %i products', (on, dontCare, products) => {
    expect(minimize(fromMinterms({ inputs: 3, on, dontCare }))).toMatchObject({ products, optimal: true });
  });
});

describe('primes', () => {
  test('of a hand-worked function', () => {
    expect(spelled(primes(fromMinterms({ inputs: 3, on: [0, 1, 3, 4] })))).toEqual(['-00 1', '0-1 1', '00- 1']);
  });

  test('equal brute force, from tables and from diagrams', () => {
    const random = seeded(4);
    for (let i = 0; i < 120; i++) {
      const [inputs, outputs] = [i % 6, i % 10 === 9 ? 35 : 1 + (i % 4)];
      const rows = randomRows(random, { inputs, outputs, rows: 10, dashes: 0.4 });
      const expected = spelled(bruteForcePrimes(tablesOf('fd', inputs, outputs, rows)));
      expect(spelled(primes(parse(plaText('fd', inputs, outputs, rows))))).toEqual(expected);
      const wide = primes(parse(plaText('fd', inputs + PREFIX.length, outputs, widen(rows, PREFIX))));
      expect(spelled(wide)).toEqual(expected.map((term) => PREFIX + term));
    }
  });

  test.each([
    [11, 1],
    [10, 2],
    [9, 3],
    [8, 7],
    [8, 13],
    [7, 32],
    [6, 70],
  ])('of %i inputs and %i outputs are the same from tables of many lanes as from diagrams', (inputs, outputs) => {
    const rows = randomRows(seeded(inputs), { inputs, outputs, rows: 40, dashes: 0.4 });
    const narrow = spelled(primes(parse(plaText('fd', inputs, outputs, rows))));
    const wide = spelled(primes(parse(plaText('fd', inputs + PREFIX.length, outputs, widen(rows, PREFIX)))));
    expect(narrow.map((term) => PREFIX + term)).toEqual(wide);
  });

  test('of a short function of 16 inputs take exact little work', () => {
    const rows = ['000001-------1-- 1', '00001----11----- 1', '1111------------ 0', '0000000000000000 0'];
    const result = minimize(parse(`.i 16\n.o 1\n.type fr\n${rows.join('\n')}`), { effort: 'exact', stats: true });
    expect(result).toMatchObject({ products: 2, literals: 4, optimal: true });
    expect(result.stats.steps.reduce((sum, { work }) => sum + work, 0)).toBeLessThan(1e6);
  });

  test('that are too many are refused', () => {
    const rows = Array.from({ length: 30 }, (_, i) => [`${'--'.repeat(i)}11`.padEnd(60, '-'), '0']);
    expect(() => primes(parse(plaText('r', 60, 1, rows)))).toThrow(expect.objectContaining({ code: 'limit' }));
  });
});
