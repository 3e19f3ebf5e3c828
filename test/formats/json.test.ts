import { expect, test } from 'vitest';
import { minimize, parse, stringify } from '../../bindings/index.js';
import { expectRefusal } from '../support/errors.js';

const json = (logic) => stringify(logic, { format: 'json' });
const result = minimize(parse('a & b | c'), { form: 'pos' });
const f = parse('.i 1\n.o 1\n.type fr\n.phase 0\n1 1\n0 0\n');

test('a result has its sizes at the top level, and comes back with every field', () => {
  const extended = { ...result, polarity: '101' };
  expect(JSON.parse(json(extended))).toEqual({ version: 1, ...extended });
  expect(parse(json(extended))).toEqual({ ...extended, warnings: [] });
});

test('functions, also multiple-valued, and networks come back as they were', () => {
  for (const logic of [f, parse('.mv 3 1 3 2\n1 011 1-\n'), parse('f(a, b) = a & !b | d(0)')]) {
    // The dialect tells how a text was read, and is no part of the logic.
    expect(parse(json(logic))).toEqual({ ...logic, dialect: undefined });
  }
});

test.each([
  [result, { version: 2 }, 'unsupported', /version 2/],
  [result, { kind: 'other' }, 'syntax', /"kind" must be/],
  [result, { terms: [{ inputs: '1', outputs: '1' }] }, 'syntax', /term 1/],
  [result, { terms: [] }, 'syntax', /number of terms/],
  [f, { off: [{ inputs: '-', outputs: '1' }] }, 'conflict', /share the input 1/],
])('refuses a changed file (%#)', (logic, change, code, wording) => {
  const text = JSON.stringify({ ...JSON.parse(json(logic)), ...change });
  expectRefusal(() => parse(`\n${text}`), code, 2, wording);
});

test('broken JSON gets its line', () =>
  expectRefusal(() => parse('{\n"version": 1,\n}'), 'syntax', 3, /not valid JSON/));

test('an input may have as many values as in a PLA', () => {
  const wide = parse('.mv 2 0 -22222 1\nred 1\n');
  expect(parse(json(wide)).valued).toEqual(wide.valued);
  const twice = JSON.stringify({
    ...JSON.parse(json(wide)),
    inputs: ['a', 'b'],
    valued: Array(2).fill({ size: 40_000 }),
  });
  expectRefusal(() => parse(twice), 'limit', 1, /80,000 values/);
});
