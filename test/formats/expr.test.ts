import { describe, expect, test } from 'vitest';
import { fromMinterms, fromTruthTable, minimize, parse, stringify, verify } from '../../bindings/index.js';
import { expectRefusal } from '../support/errors.js';
import { numbered } from '../support/networks.js';
import { tablesOf } from '../support/tables.js';

const read = (text) => parse(text, { format: 'expr' });
const write = (logic, notation) => stringify(logic, { format: 'expr', notation });

describe('reading expressions', () => {
  test.each([
    ['a & !b | c', 'a b c', '01011101'],
    ['a && ~b || c', 'a b c', '01011101'],
    ["ab' + c", 'a b c', '01011101'],
    ['a·b’ + c', 'a b c', '01011101'],
    ['a b\u0305 + c', 'a b c', '01011101'],
    ['A AND NOT B OR C', 'A B C', '01011101'],
    ['a ∧ ¬b ∨ c', 'a b c', '01011101'],
    ["a'b + c", 'a b c', '01110101'],
    ["(a + b)(a' + c)", 'a b c', '00110101'],
    ["[a + b]'c", 'a b c', '01000000'],
    ['!ab + 0', 'a b', '0100'],
    ["x1x2' ⊕ x10", 'x1 x2 x10', '01011001'],
    ['a | b ^ c & a', 'a b c', '00111111'],
    ['a | b && c', 'a b c', '00010101'],
    ['a & b == c', 'a b c', '00001001'],
    ['a != b', 'a b', '0110'],
    ['a -> b -> c', 'a b c', '11111101'],
    ['a <-> b', 'a b', '1001'],
    ['a nand b nand c', 'a b c', '10101011'],
    ['a nor b', 'a b', '1000'],
    ['s ? a : b', 's a b', '01010011'],
    ['zeta & !alpha', 'zeta alpha', '0010'],
    ['sel * en + rst', 'sel en rst', '01010111'],
    ['carry + x', 'carry x', '0111'],
    ['"a b" ^ d[0]', 'a b d[0]', '0110'],
    ['f(b, a) = a & !b', 'b a', '0100'],
    ["inputs en, a\nen a'", 'en a', '0010'],
    ['f = a &\n  b # both\n  | !a // neither', 'a b', '1101'],
    ['f(a,b,c) = m(1,3) + d(5)', 'a b c', '01010-00'],
    ['F(A,B,C) = Σm(0, 2-5), d(7)', 'A B C', '1011110-'],
    ['f(a,b) = ∑(1,\n2)', 'a b', '0110'],
    ['f(a,b) = ΠM(0, 3) · D(1)', 'a b', '0-10'],
    ['f(a,b) = m()', 'a b', '0000'],
    ['f(a,b) = d(0-3)', 'a b', '----'],
    ['f(m,d) = m(d + 0) + d(m)', 'm d', '0001'],
    ['a & b | dontcare(!a)', 'a b', '--01'],
    ['INORDER = b\n a;\nOUTORDER = f;\nn = !b;\nf = n * a;', 'b a', '0100'],
    ['1', '', '1'],
    ['f = false', '', '0'],
    ['a | !a', 'a', '11'],
  ])('%s', (text, inputs, table) => {
    const f = parse(text);
    expect([f.inputs.join(' '), tablesOf(f)]).toEqual([inputs, [table]]);
  });

  test('outputs may use one another, in any order', () => {
    const f = read('carry = a & b | half & c; half = a ^ b\nsum = half ^ c');
    expect([f.inputs, f.outputs]).toEqual([
      ['a', 'b', 'c'],
      ['carry', 'half', 'sum'],
    ]);
    expect(tablesOf(f)).toEqual(['00010111', '00111100', '01101001']);
  });

  test('a word that is split into letters takes a warning, unless the inputs are listed', () => {
    expect(read('sel + x').warnings).toEqual([{ line: 1, message: expect.stringContaining('s & e & l') }]);
    expect(read('f(a, b, c) = ab + c').warnings).toEqual([]);
    expect(read('f(sel, x) = sel + x').inputs).toEqual(['sel', 'x']);
  });

  test('a word that repeats a letter stays whole, with a warning if it could be a product', () => {
    expect(read("AA' + B + AA").warnings).toEqual([{ line: 1, message: expect.stringContaining('write "A A"') }]);
    expect(read("A A' + B").inputs).toEqual(['A', 'B']);
    for (const text of ['carry + x', "f(A, B) = AA' + B", 'AA | B']) expect(read(text).warnings, text).toEqual([]);
  });

  test('inputs keep their order, and the OR of 100 variables has 100 products', () => {
    const names = numbered('x', 100);
    const result = minimize(read(names.join(' | ')));
    expect([result.inputs, result.products, result.literals]).toEqual([names, 100, 100]);
    expect(read(write(result)).inputs).toEqual(names);
  });

  test('an XOR of 200 variables stays an XOR sum', () => {
    const f = read(numbered('x', 200).join(' ^ '));
    const result = minimize(f, { form: 'esop', effort: 'fast' });
    expect(result.products).toBe(200);
    expect(verify(f, parse(stringify(f))).equal).toBe(true);
  });

  test('minterms past 2^53 are exact', () => {
    const inputs = numbered('x', 70);
    const on = 2n ** 69n + 1n;
    expect(verify(fromMinterms({ inputs, on: [on] }), read(`f(${inputs}) = m(${on})`)).equal).toBe(true);
  });

  test.each([
    ['', 'syntax', 1, /no expression/],
    ['a &', 'syntax', 1, /text ends/],
    ['f = a\ng = (a | b', 'syntax', 2, /"\)"/],
    ['(a | b]', 'syntax', 1, /"\)"/],
    ['a & b c', 'syntax', 1, /an operator/],
    ['hello world', 'syntax', 1, /an operator/],
    ['a @ b', 'syntax', 1, /"@"/],
    ['a & 2', 'syntax', 1, /"2"/],
    ['"a & b', 'syntax', 1, /quoted name/],
    ['f(a, a) = a', 'syntax', 1, /two inputs/],
    ['f(a) = a & b', 'syntax', 1, /"b" is neither/],
    ['f = m(1, 2)', 'syntax', 1, /needs its inputs/],
    ['f(a, b) = m(4)', 'syntax', 1, /does not exist/],
    ['f(a, b) = m(3-1)', 'syntax', 1, /backwards/],
    ['f(a, b) = (a + d(1))', 'syntax', 1, /come last/],
    ['outputs g\nf = a', 'syntax', 1, /"g" is not defined/],
    ['f = a\nf = b', 'conflict', 2, /already defined on line 1/],
    ['f = g & a\ng = f', 'unsupported', 2, /loop through "g", "f"/],
  ])('refuses %j', (text, code, line, wording) => expectRefusal(() => read(text), code, line, wording));
});

describe('writing expressions', () => {
  test('in each notation', () => {
    const f = read('a & !b | c');
    expect(['c', 'textbook', 'words'].map((notation) => write(f, notation))).toEqual([
      'a & !b | c\n',
      "f1(a, b, c) = ab' + c\n",
      'a and not b or c\n',
    ]);
  });

  test('inputs are listed where the formula alone would lose one, or their order', () => {
    expect(write(read('inputs a, b\na'))).toBe('f1(a, b) = a\n');
    expect(write(read('inputs b, a\ns = a ^ b\nc = a & b'))).toBe('inputs b, a\ns = a ^ b\nc = a & b\n');
    expect(write(minimize(fromTruthTable('1')))).toBe('1\n');
  });

  test('a lone name is not left to look like a truth table', () => {
    expect(parse(write(read('add1'))).inputs).toEqual(['add1']);
  });

  test('letters that would spell a keyword or an output stay apart', () => {
    const f = read('inputs o, r, a, b\nab = o & r | a & b');
    expect(write(f, 'textbook')).toBe('ab(o, r, a, b) = o r + a b\n');
    expect(tablesOf(read(write(f, 'textbook')))).toEqual(tablesOf(f));
  });
});
