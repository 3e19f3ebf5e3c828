import { describe, expect, test } from 'vitest';
import { fromTruthTable, parse, stringify } from '../../bindings/index.js';
import { expectRefusal } from '../support/errors.js';
import { AWKWARD_NAMES } from '../support/networks.js';
import { tablesOf } from '../support/tables.js';

const CLEAN = 'a,b,|,f,g\n0,0,|,0,1\n0,1,|,1,x\n1,0,|,1,0\n1,1,|,0,0\n';
const UNMARKED = CLEAN.replaceAll('|,', '');
const summary = (f) => [f.inputs.join(), f.outputs.join(), ...tablesOf(f)];

describe('CSV truth tables', () => {
  test.each([
    ['clean', CLEAN],
    ['an empty column', CLEAN.replaceAll('|', '')],
    ['a mark in the header alone', CLEAN.replace(/(\d),\|/g, '$1,')],
    ['headings above the names', `Inputs,,Outputs,\n${UNMARKED}`],
    ['no mark on a complete table', UNMARKED],
    ['semicolons', CLEAN.replaceAll(',', ';')],
    ['a declared separator', `sep=;\n${CLEAN.replaceAll(',', ';')}`],
    ['tabs', CLEAN.replaceAll(',', '\t')],
    ['blanks', CLEAN.replaceAll(',', '  ').replace('\n', '\n------+-----\n')],
    [
      'Markdown',
      `| ${UNMARKED.replaceAll(',', ' | ').replaceAll('\n', ' |\n| ').slice(0, -2)}`.replace(
        '\n',
        '\n|---|---|---|---|\n',
      ),
    ],
    ['quotes and padding', CLEAN.replace(/[^,\n]+/g, ' "$&" ')],
    ['TRUE and FALSE', CLEAN.replaceAll('1', 'TRUE').replaceAll('0', 'FALSE')],
    ['T and F', CLEAN.replaceAll('1', 'T').replaceAll('0', 'F')],
    ['decimals', CLEAN.replace(/\d/g, '$&.0')],
    ["other don't-cares", CLEAN.replace('x', 'D')],
    ['a title, blank rows and margins', `"Half adder, v2; draft",,\n,,,,\n${CLEAN.replace(/.+/g, ',$&,,\n,,,')}`],
    ['a title that starts like a row', `1 bit adder; draft\n${CLEAN}`],
    ['such a title above tabs', `1 bit, two outputs\n${CLEAN.replaceAll(',', '\t')}`],
    ['rows in any order, and repeated', `${CLEAN.replace('0,0,|,0,1\n', '')}0,0,|,0,1\n1,1,|,0,0`],
    ['packed bits', 'a b,,f g\n00,,01\n01,,1x\n10,,10\n11,,00\n'],
  ])('reads %s', (_, text) => expect(summary(parse(text))).toEqual(['a,b', 'f,g', '0110', '1-00']));

  test('names may look like values', () => {
    expect(summary(parse('x,F\nT,F\nF,T\n'))).toEqual(['x', 'F', '10']);
    expect(summary(parse('Title\nx,|,d\n0,|,x\n1,|,1\n'))).toEqual(['x', 'd', '-1']);
  });

  test('a header that starts like a row does not choose the delimiter', () => {
    const f = fromTruthTable('01', { inputs: ['TRUE'], outputs: ['a;b'] });
    expect(summary(parse(stringify(f, { format: 'csv' })))).toEqual(['TRUE', 'a;b', '01']);
  });

  test('a row may stand for many', () => expect(tablesOf(parse('a,b,,f\n1,x,,1\n-,1,,1\n0,0,,0'))).toEqual(['0111']));

  test('a split that was inferred takes a warning, and one that was given does not', () => {
    expect(parse(UNMARKED).warnings).toEqual([{ line: 1, message: expect.stringContaining('start at "f"') }]);
    expect(parse(UNMARKED, { inputColumns: 2 }).warnings).toEqual([]);
  });

  test.each([
    ['off', '0100'],
    ['on', '0111'],
    ['dont-care', '01--'],
  ])('missing rows as %s', (missingRows, table) => {
    expect(tablesOf(parse('a,b,f\n0,0,0\n0,1,1\n', { inputColumns: 2, missingRows }))).toEqual([table]);
  });

  test('sampled rows with no mark are told to add one, and not to give the option that they have', () => {
    const read = () => parse('a,b,c,y\n0,0,1,1\n1,0,1,0\n1,1,1,1\n', { missingRows: 'dont-care' });
    expect(read).toThrow(/nothing marks where the inputs end.*inputColumns/);
    expect(read).not.toThrow(/missingRows/);
    expect(read).toThrow(/3 if "y" is the only output/);
  });

  test('the marked output of a decision table may have another value in each row', () => {
    const rows = ['tier,member,|,action', 'gold,*,|,ship', 'silver,yes,|,hold', 'silver,no,|,deny'];
    const [marked, unmarked] = [rows.join('\n'), rows.join('\n').replaceAll('|,', '')];
    for (const { inputs, outputs } of [
      parse(marked),
      parse(rows.map((row, at) => `${row},note${at}`).join('\n')),
      parse(unmarked, { inputColumns: 2 }),
    ]) {
      expect([inputs, outputs]).toEqual([
        ['tier', 'member'],
        ['action_ship', 'action_hold', 'action_deny'],
      ]);
    }
    expect(() => parse(unmarked)).toThrow(/"action" is left out.*put a column of \| before it/);
  });

  test.each([
    [CLEAN.replace('1,0,|,1,0\n', ''), 'syntax', 4, /row missing for the input 10.*missingRows/],
    [`${CLEAN}0,1,|,0,x\n`, 'conflict', 6, /line 3 on the output "f" at the input 01/],
    [`${CLEAN}x,0,|,0,1\n`, 'conflict', 6, /line 4 on the output "f" at the input 10/],
    ['in,,f\n0,,0\n1,,1\n10,,1\n11,,0\n', 'syntax', 4, /dropped leading zeros/],
    ['a,b,f\n0,0,0\n0,1,1\n1,0,1\n', 'syntax', 4, /start at "f".*row missing for the input 11.*inputColumns/],
    [UNMARKED.replace('1,0,1,0', '0,1,0,0'), 'conflict', 4, /start at "f".*line 3 on the output "f" at the input 01/],
    [`${UNMARKED}1,1,0,1\n`, 'conflict', 6, /line 5 on the output "g"/],
    ['a,b,f\n0,x,0\nx,0,0\n1,1,1\n', 'syntax', 1, /nothing marks.*inputColumns/],
    [CLEAN.replace('1,x', '1,'), 'syntax', 3, /under "g" is empty/],
    [CLEAN.replace('1,x', '2,x'), 'syntax', 3, /"2" under "f".*range of bits/],
    [CLEAN.replace('0,1\n', '0,7\n'), 'syntax', 2, /"7" under "g"/],
    [CLEAN.replace('1,x', '1,x,1'), 'syntax', 3, /column 6, which has no name/],
    [CLEAN.replace('1,1,', '#N/A,1,'), 'syntax', 5, /"#N\/A" under "a"/],
    [CLEAN.replace('a,b', 'a,a'), 'syntax', 1, /two inputs/],
    [CLEAN.replace('a,b', '"a,b'), 'syntax', 1, /not closed/],
    ['a,b,|,f\n', 'syntax', 1, /no row of values/],
  ])('refuses %j', (text, code, line, wording) =>
    expectRefusal(() => parse(text, { format: 'csv' }), code, line, wording),
  );

  test('writes the clean layout', () => expect(stringify(parse(CLEAN), { format: 'csv' })).toBe(CLEAN));

  test('no cell becomes a formula', () => {
    const f = fromTruthTable(
      AWKWARD_NAMES.map(() => '-1'),
      { inputs: ['=cmd'], outputs: AWKWARD_NAMES },
    );
    const cells = stringify(f, { format: 'csv' }).match(/"(?:[^"]|"")*"|[^,\n]+/g);
    expect(cells).toHaveLength(3 * (AWKWARD_NAMES.length + 2));
    expect(cells.filter((cell) => /^"?\s*[-=+@]/.test(cell))).toEqual([]);
  });
});

test.each(['csv', 'pla'])('a repaired input does not take the name of an output in %s', (format) => {
  const f = fromTruthTable('0110', { inputs: ['a\tb', 'c'], outputs: ['a_b'] });
  expect(summary(parse(stringify(f, { format })))).toEqual(['a_b_2,c', 'a_b', '0110']);
});

test('a decision table that names a column twice is refused at its header', () => {
  const text = 'plan,plan,|,ok\nfree,eu,|,0\npro,eu,|,1\nfree,us,|,1\npro,us,|,1\n';
  expectRefusal(() => parse(text, { format: 'csv' }), 'syntax', 1, /two inputs are named "plan"/);
});
