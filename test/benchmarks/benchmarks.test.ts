import { expect, test } from 'vitest';
import { BENCHMARKS, generate, randomFunction } from '../../bindings/benchmarks/index.js';
import { evaluate, stringify } from '../../bindings/index.js';
import { tabulate } from '../support/pla-oracle.js';

test.each([
  ['adr4', '1011' + '0110', 17],
  ['inc3', '111', 8],
  ['log8', '00000010', 50],
  ['mlp4', '1111' + '1101', 195],
  ['nrm3', '011' + '100', 5],
  ['rdm8', '11111111', 252],
  ['rot8', '00000111', 3],
  ['sqr17', '1'.repeat(17), 131_071 ** 2],
  ['rd84', '11111111', 8],
  ['9sym', '111111000', 1],
  ['SYM9', '111111100', 0],
  ['5xp1', '1111111', 636],
  ['z4', '111' + '010' + '1', 10],
  ['squar5', '11111', 240],
  ['life', '1' + '00100100', 1],
  ['life', '0' + '00100100', 0],
])('%s of %s is %i, least significant output first', (name, input, value) => {
  expect(Number.parseInt([...evaluate(generate(name), input)].reverse().join(''), 2)).toBe(value);
});

test('the logarithm is that of exact arithmetic', () => {
  for (const n of [1, 4, 6, 9]) {
    const values = tabulate(stringify(generate(`log${n}`))).map((bits) =>
      Number.parseInt([...bits].reverse().join(''), 2),
    );
    const exact = (x) => Math.floor(((BigInt(x + 1) ** BigInt(2 ** n - 1)).toString(2).length - 1) / n);
    expect(values).toEqual(values.map((_, x) => exact(x)));
  }
});

test('every listed name can be generated, and no other', () => {
  for (const { name } of BENCHMARKS) expect(generate(name.replace(/N$/, '3')).on.length).toBeGreaterThan(0);
  for (const name of ['adr', 'adrN', 'adr0', 'sym4', 'constructor', 7]) {
    expect(() => generate(name)).toThrow(expect.objectContaining({ code: 'option' }));
  }
  expect(() => generate('adr2000000000')).toThrow(expect.objectContaining({ code: 'limit' }));
});

test("each random output has exactly its ones and don't-cares, and the seed decides which", () => {
  const options = { inputs: 6, outputs: 40, ones: '25%', dontCares: 5, seed: 3 };
  const table = tabulate(stringify(randomFunction(options)));
  const columns = Array.from({ length: 40 }, (_, output) => table.map((values) => values[output]).join(''));
  for (const column of columns) expect([column.split('1').length - 1, column.split('-').length - 1]).toEqual([16, 5]);
  expect(new Set(columns).size).toBe(40);
  expect(randomFunction(options)).toEqual(randomFunction(options));
  expect(randomFunction({ ...options, seed: 4 })).not.toEqual(randomFunction(options));
});

test.each([23, 32, 200])('a sparse random function may have %i inputs', (inputs) => {
  const rows = stringify(randomFunction({ inputs, ones: 50 })).match(/^[01]+ 1$/gm);
  expect(new Set(rows).size).toBe(50);
  expect(new Set(rows.map((row) => row[0])).size).toBe(2);
});

test.each([
  [{}, 'option'],
  [{ inputs: 2, ones: 3, dontCares: 2 }, 'option'],
  [{ inputs: 2, ones: 0.5 }, 'option'],
  [{ inputs: 2000 }, 'limit'],
  [{ inputs: 22, outputs: 4096 }, 'limit'],
])('%j is refused', (options, code) => {
  expect(() => randomFunction(options)).toThrow(expect.objectContaining({ code }));
});
