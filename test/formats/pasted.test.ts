// Texts as they are copied from textbooks, Markdown pages and programs.

import { describe, expect, test } from 'vitest';
import { parse, stringify } from '../../bindings/index.js';
import { expectRefusal } from '../support/errors.js';
import { tablesOf } from '../support/tables.js';

const warningsOf = (f) => f.warnings.map(({ line, message }) => `${line}: ${message}`);
const lines = (text) => text.replaceAll(' / ', '\n');

describe('minterms and maxterms by name', () => {
  test.each([
    ['F(A,B,C) = m0 + m2 + m5', '10100100'],
    ['F(A,B) = m_0 + m₂', '1010'],
    ['F(A,B) = m_{0} + m_{2}', '1010'],
    ['inputs a, b\nf = m0 | m3', '1001'],
    ["F(A,B) = (m0 + m1)'", '0011'],
    ['F(A,B) = M1·M2', '1001'],
    ['F(A,B) = M₁M₂', '1001'],
    ["F(A,B) = M1M2'", '0010'],
    ['F(A,B) = (M0)(M3)', '0110'],
    ['F(A,B) = m0 + d1 + d(2)', '1--0'],
    ['F(A,B) = Σ(m0, m3)', '1001'],
    ['F(A,B) = ΠM(M0, M3)', '0110'],
  ])('%j is %s', (text, table) => {
    const f = parse(text);
    expect([tablesOf(f), f.warnings]).toEqual([[table], []]);
  });

  test('each function numbers its own inputs', () => {
    expect(tablesOf(parse('f(a, b) = m1\ng(b, a) = m1'))).toEqual(['0100', '0010']);
  });

  test('a name that any line lists or defines stays a name', () => {
    expect(tablesOf(parse('f(a, b) = m0\n"m0" = a & b'))).toEqual(['0001', '0001']);
    expect(tablesOf(parse('f(a) = m0\ng(m0) = a'))).toEqual(['0101', '0011']);
  });

  test.each([
    ['F = m0 + m2', ['m0', 'm2']],
    ['M1·M3', ['M1', 'M3']],
  ])('%j, with no list of inputs, keeps its names and points at the other reading', (text, inputs) => {
    const f = parse(text);
    expect([f.inputs, warningsOf(f)]).toEqual([inputs, [expect.stringMatching(/for minterms or maxterms/)]]);
    expect(parse(stringify(f, { format: 'expr' })).warnings).toEqual([]);
  });

  test.each([
    ['f(a, b) = m4', /does not exist with 2 inputs/],
    ['f(a, b) = d0 + d1', /neither an input nor defined/],
    ["y(s) = m0 s' + m1 s", /"m0" is neither an input nor defined; .* as m\(0\)/],
    ['f(a, b) = m0 + c', /neither an input nor defined/],
    ['f(a, b) = Σ(M0, M1)', /expected a minterm number/],
  ])('%j is refused', (text, wording) => expectRefusal(() => parse(text), 'syntax', 1, wording));
});

test('letters after := are one name only with a warning, unless the signs are those of PALASM', () => {
  expect(warningsOf(parse('F := AB + C'))).toEqual([expect.stringMatching(/read as one name/)]);
  for (const text of ['Q := EN * RD + WR', 'Q := /RD', 'Q := VCC', 'F := A + B'])
    expect(parse(text).warnings).toEqual([]);
});

test('letters in a mathematical font are one name only with a warning', () => {
  const f = parse('𝐴𝐵 + 𝐶');
  expect(warningsOf(f)).toEqual([expect.stringMatching(/mathematical font/)]);
  expect(parse(stringify(f, { format: 'expr' })).warnings).toEqual([]);
});

describe('code in Markdown', () => {
  const XOR = parse('f = a ^ b');

  test.each(['pla', 'expr', 'csv', 'blif', 'bench', 'json', 'verilog'])(
    'a block of %s reads as it does bare',
    (format) => {
      const block = `\`\`\`${format}\n${stringify(XOR, { format })}\`\`\`\n`;
      const [alone, among] = [parse(block), parse(`Try this:\n\n${block}\nOr:\n\`\`\`\n0\n\`\`\``)];
      expect([tablesOf(alone), alone.warnings]).toEqual([['0110'], []]);
      expect([tablesOf(among), warningsOf(among)]).toEqual([['0110'], [expect.stringMatching(/^3: only this code/)]]);
    },
  );

  test.each(['`a ^ b`', '```a ^ b```', '~~~text\na ^ b\n~~~', '```\na ^ b', '```\na ^ b```'])(
    '%j is an XOR',
    (text) => {
      expect(tablesOf(parse(text))).toEqual(['0110']);
    },
  );

  test.each([
    '/*\n```\ny = 0\n```\n*/\ny = a ^ b',
    '.i 2\n.o 1\n01 1\n10 1\n.e\n```\na\n```',
    'a b f\n~~~\n0 0 0\n0 1 1\n1 0 1\n1 1 0\n~~~',
  ])('%j has its function outside the marks', (text) => expect(tablesOf(parse(text))).toEqual(['0110']));

  test('an error keeps its line', () => expectRefusal(() => parse('See\n```\na &\n& b\n```'), 'syntax', 4, /"&"/));
});

test.each([
  '{(0, 0): 0, (0, 1): 1}',
  '{"00": 0, "01": 1}',
  "table = {\n  '00': False,\n  '01': True,\n}",
  'const rows = [{ a: 0, f: 1 }];',
  '[[0, 0, 1], [0, 1, 0]]',
])('%j is refused as data of a program', (text) => {
  expectRefusal(() => parse(text), 'syntax', 1, /dictionary or list.*"0 1 \| 1"/);
});

describe('decision tables', () => {
  const CSV = lines('plan,admin,action / free,no,deny / free,yes,allow / pro,*,allow');
  const MARKDOWN = CSV.replace(/.+/g, (line) => `| ${line.replaceAll(',', ' | ')} |`).replace('\n', '\n|-|-|-|\n');

  test.each([
    [`Access rules\n${CSV}`, [/^1: "Access rules" is taken as a title/]],
    [`Access rules,,\n,,\nDraft, May\n${CSV}`, [/^1: "Access rules" is taken as a title/]],
    [`Rules of access\n\n${MARKDOWN}`, [/^1: "Rules of access" is taken as a title/]],
    [`sep=,\n${CSV}`, []],
    [`## Access\n\n${MARKDOWN}`, []],
    [`Conditions,,Actions\n${CSV}`, []],
    [`${MARKDOWN}\n\nTable 1: Access, by plan\n`, [/^7: "Table 1: Access, by plan" is taken as a caption/]],
  ])('%j reads as the table alone', (text, warnings) => {
    const f = parse(text);
    expect({ ...f, warnings: [] }).toEqual(parse(CSV));
    expect(warningsOf(f)).toEqual(warnings.map((wording) => expect.stringMatching(wording)));
  });

  test('a heading marks the outputs', () => {
    const f = parse(lines('Inputs,Outputs, / plan,fast,paid / free,no,no / pro,yes,yes / team,no,yes / pro,yes,yes'));
    expect([f.inputs, f.outputs, f.warnings]).toEqual([['plan'], ['fast', 'paid'], []]);
  });

  test('named outputs make one, though the bits alone decide them', () => {
    const f = parse(CSV.replace('pro,*,allow', 'pro,no,deny\npro,yes,allow'));
    expect([f.inputs, f.outputs, f.warnings]).toEqual([['plan', 'admin'], ['action_deny', 'action_allow'], []]);
  });

  test('remarks after a table of bits make none', () => {
    const f = parse(lines('a,b,f,kind,note / 0,0,0,even,ok / 0,1,1,odd,ok / 1,0,1,odd,new / 1,1,0,even,new'));
    expect([f.inputs, tablesOf(f)]).toEqual([['a', 'b'], ['0110']]);
  });

  test('a ragged header does not pass for a title', () => {
    expect(() => parse(CSV.replace(',action', ''), { missingRows: 'off' })).toThrow(/line \d/);
  });

  test.each([
    [CSV.replace('pro,*', 'x,yes'), /^4: under "plan", x is read as the name of a value/],
    [`${CSV}\nteam,*,Allow`, /^3: under "action", "allow" in another case/],
    [`${CSV}\nteam,no,\nteam,yes,deny`, /^5: under "action", an empty cell is read as a don't-care/],
  ])('%j warns of a mark', (text, wording) => {
    expect(warningsOf(parse(text, { missingRows: 'off' }))).toEqual([expect.stringMatching(wording)]);
  });
});

test.each([
  ['a,b,f / 0,0, / 0,1,1 / 1,x,0', /"f" is empty; write 0, 1, or x for a don't-care/],
  ['plan,admin,ok / free,no, / free,yes,yes / pro,*,yes', /"ok" is empty; write 0, 1, or x/],
  ['a,b,f / Y,Y, / Y,N,X / N,-,X', /"f" is empty; .*if x means yes, write 1/],
  ['plan,admin,|,ok / free,no,|, / free,yes,|,x / pro,*,|,x', /"ok" is empty; .*if x means yes, write 1/],
])('the empty cell of %j gets advice that suits its column', (text, wording) => {
  expectRefusal(() => parse(lines(text)), 'syntax', 2, wording);
});

test('ticks and crosses are values', () => {
  expect(tablesOf(parse(lines('a,b,f / 0,0,✗ / 0,1,✓ / 1,0,✅ / 1,1,❌')))).toEqual(['0110']);
});

test.each([
  '# a, b / # c, d / # e, f / a | b',
  '/* / a, b / c, d / e, f / */ a | b',
  'a / \t| b / \t| a / \t| b',
  'Or(a / , b / , a / , b)',
])('the commas and tabs of %j make no table', (text) => expect(tablesOf(parse(lines(text)))).toEqual(['0111']));
