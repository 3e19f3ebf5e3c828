import { expect, test } from 'vitest';
import { fromMinterms, fromTruthTable, minimize, parse, stringify } from '../../../bindings/index.js';
import { seeded } from '../../support/oracle.js';
import { agrees, randomPla, tabulate } from '../../support/pla-oracle.js';

test.each([
  ['sop', '0001', '.i 2\n.o 1\n.p 1\n11 1\n.e\n'],
  ['pos', '0111', '.i 2\n.o 1\n.type r\n.p 1\n00 0\n.e\n'],
  ['esop', '0001', '.i 2\n.o 1\n.type esop\n.p 1\n11 1\n.e\n'],
])('a result of form %s has its type', (form, table, text) => {
  expect(stringify(minimize(fromTruthTable(table), { form }))).toBe(text);
});

test.each(['sop', 'pos', 'esop'])('a written %s means its function, in any phases and with wider inputs', (form) => {
  for (let seed = 0; seed < 20; seed++) {
    const text = randomPla(seeded(seed), { binary: seed % 4, sizes: [[], [3], [4, 2]][seed % 3], outputs: 2, rows: 6 });
    const written = stringify(minimize(parse(text), { form, phases: seed % 2 ? '01' : 'keep' }));
    expect(agrees(tabulate(text), tabulate(written)), text).toBe(true);
  }
});

test('names stay names, and those that are fit keep their spelling', () => {
  const inputs = ['a b', 'a_b', 'a\nb', '#x', 'a[0]', '__proto__', '=1+1', '"q"', 'back\\', '.e', '01'];
  const back = parse(stringify(fromMinterms({ inputs, outputs: [{ name: '.p', on: [1] }] })));
  expect(back.inputs).toEqual(['a_b_2', 'a_b', 'a_b_3', '_x', 'a[0]', '__proto__', '=1+1', '"q"', 'back_', '.e', '01']);
  expect([back.outputs, back.warnings]).toEqual([['.p'], []]);
});

test("an XOR sum with don't-cares, which no type holds, is written as a sum", () => {
  const xor = { ...parse('.i 2\n.o 1\n1- 1\n-1 1\n00 -\n'), exclusive: true };
  expect(tabulate(stringify(xor))).toEqual(['-', '1', '1', '0']);
});
