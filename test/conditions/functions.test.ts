import { describe, expect, test } from 'vitest';
import {
  evaluate,
  fromFunction,
  fromTruthTable,
  minimize,
  parse,
  stringify,
  toFunction,
  toTree,
} from '../../bindings/index.js';
import { bitsOf, randomTable, seeded } from '../support/oracle.js';

const booleansOf = (minterm, inputs) => [...bitsOf(minterm, inputs)].map((bit) => bit === '1');

function valueOfTree(tree, values) {
  if (tree.type === 'constant') return tree.value;
  if (tree.type === 'input') return values[tree.name];
  if (tree.type === 'equals') return values[tree.name] === tree.value;
  const held = tree.operands.filter((operand) => valueOfTree(operand, values)).length;
  return { not: held === 0, or: held > 0, and: held === tree.operands.length, xor: held % 2 === 1 }[tree.type];
}

describe('functions of JavaScript', () => {
  test('go in and come out', () => {
    const majority = toFunction(minimize(fromFunction((a, b, c) => a + b + c > 1, { inputs: ['a', 'b', 'c'] })));
    expect([majority({ a: true, b: false, c: true }), majority([0, 0, 1])]).toEqual([true, false]);
  });

  test("may have several outputs and don't-cares", () => {
    const f = fromFunction((a, b) => ({ sum: a !== b, carry: a && !b ? null : a && b }));
    expect([f.outputs, evaluate(f, [true, false]), evaluate(f, { x1: 1, x2: 1 })]).toEqual([
      ['sum', 'carry'],
      '1-',
      '01',
    ]);
    expect(toFunction(minimize(f))([true, true])).toEqual({ sum: false, carry: true });
  });

  test('a value that is missing or is no boolean is an error', () => {
    expect(() => fromFunction((a) => (a ? true : undefined))).toThrow(/for \(false\) the function gave undefined/);
    const run = toFunction(parse('a & b'));
    expect(() => run({ a: true })).toThrow(/"b" has no value/);
    expect(() => run({ a: true, b: 'yes' })).toThrow(/"b" must be one of true, false/);
  });

  test.each(['sop', 'pos', 'esop', 'nand', 'xor-chain', 'esct'])(
    'a %s computes its table as a function and as a tree',
    (form) => {
      const table = randomTable(seeded(form.length), 4);
      const result = minimize(fromTruthTable([...table].map((mark) => mark === '1')), { form });
      const [run, tree] = [toFunction(result), structuredClone(toTree(result))];
      [...table].forEach((mark, minterm) => {
        const values = booleansOf(minterm, 4);
        const named = Object.fromEntries(result.inputs.map((name, input) => [name, values[input]]));
        expect([run(values), valueOfTree(tree, named)]).toEqual([mark === '1', mark === '1']);
      });
    },
  );
});

describe('decision tables', () => {
  const VALUES = { plan: ['free', 'pro', 'team'], trial: [false, true], region: ['eu', 'us', 'asia', 'other'] };
  const cases = VALUES.plan.flatMap((plan) =>
    VALUES.trial.flatMap((trial) => VALUES.region.map((region) => ({ plan, trial, region }))),
  );

  test.each(['sop', 'pos', 'esop'])('are minimised as a %s, and print as conditions that run', (form) => {
    const random = seeded(3);
    const allowed = cases.map(() => random() < 0.5);
    const rows = cases.map((values, row) => `${Object.values(values)},${allowed[row] ? 'yes' : 'no'}\n`);
    const f = parse(`plan,trial,region,allowed\n${rows.join('')}`);
    expect([f.inputs, f.warnings]).toEqual([Object.keys(VALUES), []]);
    const result = minimize(f, { form });
    const printed = new Function(
      '{ plan, trial, region }',
      `let ${stringify(result, { format: 'expr' })}; return Boolean(allowed)`,
    );
    expect(cases.map(printed)).toEqual(allowed);
    expect(cases.map(toFunction(result))).toEqual(allowed);
    expect(cases.map((values) => valueOfTree(toTree(result), values))).toEqual(allowed);
    expect(cases.map((values) => evaluate(f, values) === '1')).toEqual(allowed);
  });

  test('take wildcards, lists, negations, captions and named outputs', () => {
    const f = parse(
      'rule,plan,admin,|,action\nR1,free,0,|,deny\nR2,free,1,|,allow\nR3,pro|team,-,|,allow\nR4,not free,1,|,allow\n',
    );
    expect(f.warnings.map(({ message }) => message)).toEqual([expect.stringContaining('"rule" is left out')]);
    expect(stringify(minimize(f), { format: 'expr' })).toBe(
      'action_deny = plan === "free" && !admin\naction_allow = admin || plan !== "free"\n',
    );
  });

  test('name a missing row and a conflict in their own words', () => {
    const text = 'plan,role,ok\nfree,user,0\nfree,admin,1\npro,user,1\n';
    expect(() => parse(text)).toThrow(/no row for plan = pro, role = admin/);
    expect(evaluate(parse(text, { missingRows: 'dont-care' }), ['pro', 'admin'])).toBe('-');
    expect(() => parse(`${text}*,admin,0\n`)).toThrow(/line 5: .* line 3 .* plan = free, role = admin/);
  });

  test('a column of text that the bits make needless stays a label', () => {
    expect(parse('kind,a,b,f\nalu,0,0,0\nalu,0,1,1\nmem,1,0,1\nmem,1,1,0\n').inputs).toEqual(['a', 'b']);
  });
});

test('fromFunction refuses a function that unpacks an object, which would see no input', () => {
  expect(() => fromFunction(({ a, b }) => !a || !b, { inputs: ['a', 'b'] })).toThrow(/one boolean for each input/);
  expect(fromFunction((...[a, b]) => a && b, { inputs: 2 }).inputs).toHaveLength(2);
});
