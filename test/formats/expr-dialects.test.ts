import { describe, expect, test } from 'vitest';
import { parse, stringify } from '../../bindings/index.js';
import { expectRefusal } from '../support/errors.js';
import { differenceFrom } from '../support/meaning.js';
import { tablesOf } from '../support/tables.js';

const { raw } = String;

/** For each dialect, texts that are detected as it and read with no warning, and what they mean. */
const READ = {
  code: [
    ['user.isAdmin && !user.isBanned', '"user.isAdmin" & !"user.isBanned"'],
    ['n<3 || !(n < 3) && ok', '"n<3" | ok'],
    ["typeof x === 'a || b' && x?.y.z(1, 2)", `"typeof x === 'a || b'" & "x?.y.z(1, 2)"`],
    ['(a + b) * 2 > c || n % 2 == 0', '"(a + b) * 2 > c" | "n % 2 == 0"'],
    ['!a < b && a', '"!a < b" & a'],
    ['x is not None and not x in seen or not n < 3', '"x is not None" & !"x in seen" | !"n < 3"'],
    ['not u.ok & u.on', '!("u.ok" & "u.on")'],
    ['(flags & 0x10) && items[i + 1]', '"flags & 0x10" & "items[i + 1]"'],
    ['p->next != NULL && p->ok', '"p->next != NULL" & "p->ok"'],
    ['if (a && !b) { // why', 'a & !b'],
    ['IF ( { a & b } or c )', 'a & b | c'],
    ['const ok = a /* first */ || b;', 'ok = a | b'],
    ['#if defined(A) && !defined B', '"defined(A)" & !"defined B"'],
    ['ITE(s, Xor(a, b, c), Implies(a, Not(b)))', 's ? a ^ b ^ c : !a | !b'],
    ['Equivalent(a, b, c) | Nand[a, d]', 'a == b & b == c | !(a & d)'],
    ['Not(a) & Or(b, c)', '!a & (b | c)'],
    ['z3.And([a, z3.Not(b), Or(c)])', 'a & !b & c'],
    ['n > 0 if ok else u.on if v else w', 'ok ? "n > 0" : v ? "u.on" : w'],
    ['>>> f = ~a & b', 'f = !a & b'],
    ['if not done:  # why', '!done'],
    ['(a ?? b) && c', '"a ?? b" & c'],
    ['a[i] | b[j]', '"a[i]" | "b[j]"'],
    ['A.x && this.#y', '"A.x" & "this.#y"'],
    ['inputs.length > 0 && ok', '"inputs.length > 0" & ok'],
    ['n & 1 == 0 and n > 3', '"n & 1 == 0" & "n > 3"'],
  ],
  verilog: [
    ['assign #5 y = a & b;', 'y = a & b'],
    ["assign y = s ? 1'b0 : b;", 'y = !s & b'],
    ['assign y = &a[2:0] | ~|{b, c};', 'y = "a[2]" & "a[1]" & "a[0]" | !(b | c)'],
    ["y = op[1:0] == 2'b10 && state != 2'd3;", 'y = "op[1]" & !"op[0]" & !("state[1]" & "state[0]")'],
    ['y = a[1:0] == b[0:1]', 'y = "a[1]" == "b[0]" & "a[0]" == "b[1]"'],
    ["y = ~^d[1:0] & count > 4'd3", `y = "d[1]" == "d[0]" & "count > 4'd3"`],
    ["y = s ? a : 'b0;", 'y = s & a'],
    ['y <= a and not b;', 'y = a & !b'],
  ],
  textbook: [
    ['F(A, B) = πM(0, 3)', 'F = A ^ B'],
    ['F(A, B) = Σm{0, 3}', 'F = A == B'],
    ['x̄y + xȳ', 'x ^ y'],
    ["x\u03051x2 + x1x2'", 'x1 ^ x2'],
    ["A'B'Cin + ABCin", 'A == B & Cin'],
    ["A'B + A.C", '!A & B | A & C'],
    ["F' = AB + C", 'F = !(A & B | C)'],
    ['F(ABC) = Σm(1, 3)', 'F = !A & C'],
  ],
  logic: [
    ['(p v q) ^ ~(p ^ q)', 'p ^ q'],
    ['(AvB)^(~AvC)', '(A | B) & (!A | C)'],
    [raw`p /\ q \/ ~r -> s`, '!(p & q | !r) | s'],
    ['p --> q', '!p | q'],
    ['-P V Q', '!P | Q'],
  ],
  latex: [
    [raw`$\overline{A + B} \cdot C^{\prime}$`, '!A & !B & !C'],
    [raw`\bar{x}_1 x_2 \oplus x_{10}`, '!x_1 & x_2 ^ x_10'],
    [raw`\[ \neg \left( p \land q \right) \to \bar rs \]`, 'p & q | !r & s'],
    [raw`\((AB)' + C\)`, '!(A & B) | C'],
    ['\\begin{align*}\nf &= a\\,\\text{sel\\_0} \\\\\n&+ \\alpha\n\\end{align*}', 'f = a & sel_0 | "α"'],
  ],
  cupl: [
    ['y = a $ b # c;', 'y = a ^ (b | c)'],
    ["!cs = a15 & 'b'1 # rd; /* low */", 'cs = !(a15 | rd)'],
    ['y = !( a\n # b & c );', 'y = !(a | b & c)'],
    ['q.d = q & en # d;', '"q.d" = q & en | d'],
  ],
  palasm: [
    ['Y = A * B\nDESCRIPTION\nDecoder', 'Y = A & B'],
    ['/Y = /A * B ; the first\n + A * /B', 'Y = A == B'],
    ['Y.T = /RD * VCC :+: WR', '"Y.T" = !RD ^ WR'],
    ['sel * en + rst', 'sel & en | rst'],
  ],
  eqn: [
    ['v3.0 = (v0&!v1) |\n    (v2);\n\nv3.1 = ();\n\nv3.2 = ;\n', '"v3.0" = v0 & !v1 | v2; "v3.1" = 1; "v3.2" = 0'],
    ['y = (d(0)&m(1));\n', 'y = "d(0)" & "m(1)"'],
    ['# by ABC\nINORDER = a.b 22\n x1;\nOUTORDER = z;\nn5 = a.b * 22;\nz = n5 + x1;', 'z = "a.b" & "22" | x1'],
  ],
  plain: [
    ['sel.en + rst', 'sel & en | rst'],
    ['A.B', 'A & B'],
  ],
};

describe.each(Object.entries(READ))('%s', (dialect, texts) => {
  test.each(texts)('%j', (text, means) => {
    const f = parse(text);
    expect([f.dialect, f.warnings, differenceFrom(f, means)]).toEqual([dialect, [], undefined]);
    expect(differenceFrom(parse(text, { dialect }), means)).toBeUndefined();
  });
});

test.each([
  ['A15 # A14', 'A15', 'cupl', 'A15 | A14'],
  ['a != b && b != c', '(a ^ b) & (b ^ c)', 'code', '"a != b" & "b != c"'],
  ['Y = /A & B # /C', 'Y = !A & B', 'cupl', 'Y = !A & B | !C'],
  ['Y = A*VCC', 'Y = A & VCC', 'palasm', 'Y = A'],
  ['not(a) & b', '!a & b', 'code', '!(a & b)'],
  ['not a & b', '!a & b', 'code', '!(a & b)'],
  ['p.x | q', 'p & x | q', 'code', '"p.x" | q'],
  ['f(x) | g(x)', 'f & x | g & x', 'code', '"f(x)" | "g(x)"'],
  ['user.admin or root', '"user.admin" | root', 'plain', 'user & admin | root'],
  ['(p ^ q) -> r', '!(p ^ q) | r', 'logic', '!(p & q) | r'],
  ['AB.C + D', 'AB & C | D', 'textbook', 'A & B & C | D'],
  ['AB | AC', 'AB | AC', 'textbook', 'A & (B | C)'],
  ["ABA' + C", '!ABA | C', 'textbook', 'C'],
  ['CS + OE', 'C & S | O & E', 'palasm', 'CS | OE'],
  ['x0*x1 + x2', 'x0 & x1 | x2', 'anf', 'x0 & x1 ^ x2'],
  ['x1x2 + x3', 'x1 & x2 | x3', 'anf', 'x1 & x2 ^ x3'],
  ['x1x2 ^ x3', 'x1x2 ^ x3', 'textbook', 'x1 & x2 ^ x3'],
  ['y_1y_2 | z', 'y_1y_2 | z', 'textbook', 'y_1 & y_2 | z'],
  ['A$B', '"A$B"', 'cupl', 'A ^ B'],
  ['y = a1$b1 & c', 'y = "a1$b1" & c', 'cupl', 'y = a1 ^ b1 & c'],
])('%j is read as %s, and a warning names %s', (text, means, dialect, otherwise) => {
  const [detected, given] = [parse(text), parse(text, { dialect })];
  expect(differenceFrom(detected, means)).toBeUndefined();
  expect(detected.warnings).toContainEqual({ line: 1, message: expect.stringContaining(`--dialect ${dialect}`) });
  expect([given.dialect, given.warnings, differenceFrom(given, otherwise)]).toEqual([dialect, [], undefined]);
});

test.each([
  ['(flags & MASK) && ok', /mask/],
  ['Majority(a, b, c)', /one input/],
  ['n // 2 > 3 and ok', /comment/],
  ["assign y = (mode == IDLE) & 1'b1;", /two bits/],
  ['assign y = a & |a[1:0];', /one bit/],
  ['i <= n && ok;', /an assignment/],
  ['Y = A * B ; B', /palasm/],
  ['/A * B; A + B', /as a comment/],
  ['p v T', /constants/],
  [raw`p \land T`, /constants/],
  [raw`\neg p v q`, /lor/],
  ['x + 1 && y', /arithmetic/],
  ['len(a) * k and u.ok', /arithmetic/],
  ['simplify(And(a, b))', /one input/],
  ['WHERE a = b AND c', /naming an output/],
  ['a = 1 or b', /naming an output/],
  ['A NAND B NAND C', /in pairs/],
  ['F(A, B, C, D) = Σm(0010, 3)', /decimal/],
  ["(a) A'B + C", /label/],
  ['(p Λ q) ∨ r', /between operands/],
  ['A U B', /between operands/],
  ['A! B + C', /what follows/],
  ['y = a ^~b & c;', /XNOR/],
  ['~s.indexOf(x) && ok', /index/],
  ['x => x.a && x.b', /body of a function/],
  ['if (a && b)\n  run();', /body of a statement/],
  ["y = s == 2'b01 | s == 3'b100;", /width/],
  ['Y = A #\n B;', /cupl/],
  ['Y = A # B; "two words', /cupl/],
  [raw`\overline{ready} + x`, /each letter/],
])('%j takes a warning', (text, wording) => {
  expect(parse(text).warnings).toContainEqual({ line: 1, message: expect.stringMatching(wording) });
});

test.each([
  ['door open & alarm', 'syntax', /double quotes: "door open"/],
  ['y = 3V3_EN & x', 'syntax', /double quotes: "3V3_EN"/],
  ['a _ b', 'syntax', /operator/],
  ['a >> b', 'syntax', /">" has no meaning/],
  ['ITE(a, b)', 'syntax', /needs 3 operands/],
  ['assign y = a[3:0] & b;', 'syntax', /reduced or compared/],
  ['assign y = |a;', 'syntax', /bits of its vector/],
  ["assign y = a[1:0] == 3'd4;", 'syntax', /no number of 2 bits/],
  ["assign y = s ? 1'bx : b;", 'syntax', /"'" has no meaning/],
  ['assign y = |a[99999999:0];', 'limit', /4,096 inputs/],
  ['q = (d # q & hold);', 'unsupported', /loop/],
])('%j is refused', (text, code, wording) => expectRefusal(() => parse(text), code, 1, wording));

test("a line named d gives don't-cares in the textbook dialect", () => {
  const f = parse('G(X, Y) = Σ(1)\nd(X, Y) = Σ(0, 3)', { dialect: 'textbook' });
  expect([f.outputs, tablesOf(f)]).toEqual([['G'], ['-10-']]);
});

test("espresso's numbered inputs keep their order, and the unused ones", () => {
  expect(parse('v4.0 = (v2&!v0);\n\nv4.1 = (v1);\n').inputs).toEqual(['v0', 'v1', 'v2', 'v3']);
});

test('the dialect is no part of a stored network, and an unknown one is refused', () => {
  expect(JSON.parse(stringify(parse('a && b'), { format: 'json' }))).not.toHaveProperty('dialect');
  expectRefusal(() => parse('a', { dialect: 'lisp' }), 'option', undefined, /dialect/);
});

test('one word before a list of minterms stays one input if it can, with a warning', () => {
  const { inputs, warnings } = parse('f(add1) = m(1)');
  expect([inputs, warnings]).toEqual([['add1'], [{ line: 1, message: expect.stringContaining('one input') }]]);
  expect(parse('f(x2y3) = m(2)').inputs).toEqual(['x2', 'y3']);
});

test('the bits of a bus are not taken for products', () => {
  expect(parse('y[1] = op[1] & en; y[0] = op[0] & en').warnings).toEqual([]);
});
