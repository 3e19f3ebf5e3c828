import { describe, expect, test } from 'vitest';
import { fromTruthTable, minimize, parse, stringify, verify } from '../../bindings/index.js';
import { AWKWARD_NAMES, numbered, randomNetwork } from '../support/networks.js';
import { randomTable, seeded } from '../support/oracle.js';
import { tablesOf } from '../support/tables.js';

const TARGETS = [
  ...['pla', 'truth', 'csv', 'blif', 'bench', 'json'].map((format) => ({ format })),
  ...['c', 'textbook', 'words'].map((notation) => ({ format: 'expr', notation })),
];

function pick(random, names, count) {
  const left = [...names];
  return Array.from({ length: count }, () => left.splice(Math.floor(random() * left.length), 1)[0]);
}

/** Networks, functions and results, with names from `names`; an input and an output may share one. */
function anyLogic(seed, names) {
  const random = seeded(seed);
  const [inputs, outputs] = [pick(random, names, seed % 5), pick(random, names, 1 + (seed % 3))];
  if (seed % 2)
    return randomNetwork(random, inputs, outputs, { dontCares: seed % 7 === 0, names: seed % 4 === 1 ? names : [] });
  const f = fromTruthTable(
    outputs.map(() => randomTable(random, inputs.length, 0.5, 0.2)),
    { inputs, outputs },
  );
  const form = [undefined, 'sop', 'pos', 'esop'][(seed >> 1) % 4];
  return form ? minimize(f, { form, effort: 'fast', phases: outputs.map(() => Math.round(random())).join('') }) : f;
}

const CASES = Object.entries({
  letters: [...'abdmorTF', 'x1', 'x10', 'ab'],
  'names that a dialect could mistake': 'v V p q AB A B RD AvB ā a$b is in if let x1 y_1 GND Cin ite'.split(' '),
  'awkward names': AWKWARD_NAMES,
}).map(([kind, names]) => {
  const logics = Array.from({ length: 140 }, (_, seed) => anyLogic(seed, names));
  return [kind, logics.map((logic) => [logic, tablesOf(logic)])];
});

describe.each(TARGETS)('$format $notation', (options) => {
  const { format } = options;

  test.each(CASES)('reads back the same function, with %s', (_, cases) => {
    for (const [logic, tables] of cases) {
      const text = stringify(logic, options);
      const back = parse(text);
      const expected = tables.map((table) =>
        format === 'bench' ? expect.stringMatching(`^${table.replaceAll('-', '[01]')}$`) : table,
      );
      expect(tablesOf(back), text).toEqual(expected);
      if (format === 'expr') expect(back.warnings, text).toEqual([]);
      if (format === 'expr' || format === 'json')
        expect([back.inputs, back.outputs], text).toEqual([logic.inputs, logic.outputs]);
    }
  });

  test('keeps plain names, and the order of 12 inputs', () => {
    const inputs = numbered('x', 12).reverse();
    const f = parse(`inputs ${inputs}\nsum = x1 ^ x10\n__proto__ = x2 & !x12`);
    const back = parse(stringify(f, options));
    expect(verify(f, back).equal).toBe(true);
    if (format !== 'truth') expect([back.inputs, back.outputs]).toEqual([inputs, ['sum', '__proto__']]);
  });
});

test.each(['pla', 'csv', 'blif', 'bench'])('in %s, a name that needs no change keeps its spelling', (format) => {
  const f = fromTruthTable('01101001', { inputs: ['a\tb', 'a_b', 'a\nb'] });
  const { inputs } = parse(stringify(f, { format }));
  expect([inputs[1], new Set(inputs).size]).toEqual(['a_b', 3]);
});

test.each([
  [[], ['say "hi"'], '1'],
  [['is high or low'], ['was true or false'], '01'],
])('in csv, the words of the names %j and %j are not taken for values', (inputs, outputs, table) => {
  const back = parse(stringify(fromTruthTable(table, { inputs, outputs }), { format: 'csv' }));
  expect([back.inputs, back.outputs, tablesOf(back)]).toEqual([inputs, outputs, [table]]);
});
