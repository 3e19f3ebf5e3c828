import { expect, test } from 'vitest';
import { evaluate, LIMITS, minimize, parse, stringify, verify } from '../../bindings/index.js';
import { expectRefusal } from '../support/errors.js';
import { numbered } from '../support/networks.js';

const nested = (levels) => `${'!(a ^ b & '.repeat(levels)}c${')'.repeat(levels)}`;

test('1,000 levels of brackets are read, written and minimised, and one more is refused', () => {
  const f = parse(nested(LIMITS.nesting));
  expect(verify(f, parse(stringify(f, { format: 'expr' }))).equal).toBe(true);
  expect(verify(minimize(f), parse(nested(2))).equal).toBe(true);
  expectRefusal(() => parse(nested(LIMITS.nesting + 1)), 'limit', 1, /1,000 nested levels/);
  expectRefusal(() => parse('a ? b : '.repeat(1e5)), 'limit', 1, /1,000 nested levels/);
});

test.each(['expr', 'blif', 'bench', 'json', 'pla'])('%s holds 4,096 inputs and 4,096 outputs', (format) => {
  const x = numbered('x', LIMITS.inputs);
  const f = parse(x.map((name, i) => `f${i} = ${i ? `!${name}` : x.join(' & ')}`).join('\n'));
  const back = parse(stringify(f, { format }));
  expect(evaluate(back, '1'.repeat(LIMITS.inputs))).toBe('1'.padEnd(LIMITS.outputs, '0'));
});

test('one input or output more is refused by every reader', () => {
  const x = numbered('x', LIMITS.inputs + 1);
  const texts = {
    expr: [x.join(' | '), 1],
    blif: [`.model m\n.outputs ${x.join(' ')}`, 2],
    bench: [x.map((name) => `INPUT(${name})`).join('\n'), x.length],
    truth: ['01\n'.repeat(x.length), x.length],
    csv: [`${x},|,f\n${x.map(() => 0)},|,1`, 1],
    json: [JSON.stringify({ version: 1, kind: 'function', inputs: x, outputs: ['f'] }), 1],
  };
  for (const [format, [text, line]] of Object.entries(texts))
    expectRefusal(() => parse(text, { format }), 'limit', line, /4,096/);
});

test('tables past 22 inputs are refused, in and out', () => {
  expectRefusal(() => parse('f'.repeat(2 ** 21), { format: 'truth' }), 'limit', 1, /rows/);
  const wide = parse(numbered('x', 23).join(' & '));
  for (const format of ['truth', 'csv'])
    expectRefusal(() => stringify(wide, { format }), 'limit', undefined, /22 inputs/);
});

test('a chain of 30,000 gates, given backwards, needs no deep stack', () => {
  const gates = numbered('', 30_000).map((i) => `t${i} = NAND(t${i - 1}, ${'ab'[i % 2]})`);
  const f = parse(`INPUT(t0)\nINPUT(a)\nINPUT(b)\nOUTPUT(t30000)\n${gates.reverse().join('\n')}`);
  expect(verify(minimize(f), parse(stringify(f, { format: 'expr' }))).equal).toBe(true);
});

test('a range of 2^200 minterms takes few cubes', () => {
  const f = parse(`f(${numbered('x', 200)}) = m(1-${2n ** 200n - 1n})`);
  expect(f.gates[0].cubes).toHaveLength(200);
});
