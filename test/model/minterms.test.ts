import { describe, expect, test } from 'vitest';
import { evaluate, fromMinterms, fromTruthTable, minimize } from '../../bindings/index.js';

describe('fromMinterms', () => {
  test('takes the first input as the most significant bit, and keeps names in order', () => {
    const f = fromMinterms({
      inputs: ['z', 'a'],
      outputs: [
        { name: 'sum', on: [1, 2] },
        { name: 'high', on: [2], dontCare: [3] },
      ],
    });
    expect(['00', '01', '10', '11'].map((input) => evaluate(f, input))).toEqual(['00', '10', '11', '0-']);
    expect(minimize(f)).toMatchObject({ inputs: ['z', 'a'], outputs: ['sum', 'high'] });
  });

  test('takes bigints for wide functions', () => {
    const f = fromMinterms({ inputs: 70, on: [2n ** 69n, 2n ** 69n + 1n] });
    expect(minimize(f).terms).toEqual([{ inputs: `1${'0'.repeat(68)}-`, outputs: '1' }]);
  });

  test.each([
    [{ inputs: 2, on: [4] }, 'option', /minterm 4 does not exist with 2 inputs/],
    [{ inputs: 2, on: [1.5] }, 'option', /whole number/],
    [{ inputs: 70, on: [2 ** 60] }, 'option', /bigint/],
    [{ inputs: 2, on: [1], dontcare: [2] }, 'option', /unknown option "dontcare"/],
    [{ inputs: 2 }, 'option', /list named on/],
    [{ inputs: ['a', 'a'], on: [] }, 'option', /two inputs are named "a"/],
    [{ inputs: 2, outputs: [] }, 'option', /at least one output/],
    [{ inputs: 2e9, on: [] }, 'limit', /limit of 4,096 inputs/],
    [null, 'option', /must be an object/],
  ])('refuses %j', (spec, code, message) => {
    expect(() => fromMinterms(spec)).toThrow(
      expect.objectContaining({ code, message: expect.stringMatching(message) }),
    );
  });
});

describe('fromTruthTable', () => {
  test('lists minterm 0 first', () => {
    const f = fromTruthTable(['0100', '000-'], { inputs: ['a', 'b'] });
    expect(['00', '01', '10', '11'].map((input) => evaluate(f, input))).toEqual(['00', '10', '00', '0-']);
  });

  test.each([
    [['011'], /power of two/],
    [[''], /power of two/],
    [['01x0'], /not "x"/],
    [[['0110', '01']], /line 2: this table has 2 rows/],
    [['0110', { inputs: ['a'] }], /has 2 inputs/],
    [[[]], /must be a string/],
  ])('refuses %j', (args, message) => {
    expect(() => fromTruthTable(...args)).toThrow(message);
  });
});
