// Damaged files give a result or a CortadoError, and a result can be written and read again.
// CORTADO_FUZZ=200000 runs that many cases for each format.

import { expect, test } from 'vitest';
import { DIALECTS } from '../../bindings/formats/expr/dialects/index.js';
import { INPUT_FORMATS, OUTPUT_FORMATS } from '../../bindings/formats/index.js';
import { CortadoError, minimize, parse, simplify, stringify, verify } from '../../bindings/index.js';
import { parseSbox } from '../../bindings/sbox/index.js';
import { seeded } from '../support/oracle.js';
import { pick } from '../support/random-jobs.js';
import { SAMPLES } from './samples.js';

const CASES = Number(process.env.CORTADO_FUZZ ?? 1200);
const HOUR = 3_600_000;
const MAX_CHECKED_INPUTS = 10;

const json = (logic) => stringify(logic, { format: 'json' });
const VALUED = '.mv 3 1 3 2\n.label var=1 p q r\n1 011 1-\n0 100 01\n';
const MORE = {
  pla: [
    VALUED,
    '.i 4\n.o 2\n.type fr\n.phase 01\n.pair 1 (0 1)\n10-1 10\n01-- 01\n',
    '.mv 4 1 -2 -2 1\n.kiss\n0 s t 1\n1 t s 0\n',
  ],
  expr: [
    "F(A,B,C) = AB' + (A + C)'B ⊕ ΠM(1)",
    'outputs f\nt = s ? "a b" : not c\nf = t -> c <-> 1 | dontcare(s)',
    'if (u.ok && n >= 3 || !has(u, "k") && a[i] !== -1)',
    "!cs = a15 & !a14 # rd $ wr; /* c */\nq.d = 'b'1;",
    '/CS = /A0 * RD :+: WR ; c\nQ := VCC',
    'F = \\overline{A}_1 B \\oplus \\bar{x_{2}} \\cdot C',
    '(p ∧ ¬q) v (r → p)',
    "assign y = s ? ~a[1] : 1'b1;",
    'INORDER = a b;\nOUTORDER = f;\nf = a * !b + 0;',
    '1 + x0 + x0*x1',
  ],
  truth: ['0x6996\nE8E8\n'],
  csv: [
    'Title\nInputs;;Outputs\n"a";b;f\nTRUE;x;1\n0;0;d\n0;1;0\n',
    'a b | f\n0 - | 1\n1 - | 0\n',
    'in,,f\n0x,,1\n1x,,0\n',
    'name,op[1:0],|,we,alu[1:0],remark\nadd,00,|,1,00,\nsub,01,|,H,2,borrows\nstore,1?,|,0,x,\n',
  ],
  blif: [
    '.model m\n.inputs a \\\n b\n.outputs f\n.subckt s x=a z=f\n.exdc\n.names b f\n1 1\n.end\n.model s\n.inputs x\n.outputs z\n.names x z\n0 1\n.end\n',
  ],
  bench: [],
  verilog: [
    '`define W(n) [n-1:0]\nmodule s #(N = 1) (input `W(N) a, output z);\nassign z = ^a;\nendmodule\nmodule m(a, y);\ninput [2:0] a;\noutput [1:0] y;\ns #(3) u(.a, .z(y[0]));\nnand (y[1], a[0], a[a[1]]);\nendmodule\n',
    "package p;\ntypedef enum logic [1:0] {A, B} e;\ntypedef struct packed { e k; bit v; } t;\nendpackage\nmodule m import p::*; (input [2:0] a, output t y);\nfunction f(input [2:0] b);\nfor (int i = 0; i < 3; i++) if (b[i]) return i;\nreturn 'x;\nendfunction\nalways_comb unique case (a) inside\n[0:2]: y = '{k: B, default: f(a)};\n3'b1?0: y = {3{a[1 +: 2] < 2}} << a;\nendcase\nendmodule\n",
  ],
  aiger: ['aig 5 2 0 1 3\n10\n\x02\x02\x03\x02\x01\x02i0 a\n', 'aag 3 1 1 1 1 1\n2\n4 6 1\n5\n0\n6 2 5\nl0 q\n'],
  dimacs: [stringify(parse(SAMPLES.expr), { format: 'dimacs' }), 'p cnf 3 2\nx1 -2 0 3 0\n%\n0\n'],
  kiss2: ['.start_kiss\n.i 2\n.o 0\n.ilb a b\n1- * s\n00 s t\n01 t -\n.end_kiss\n'],
  cupl: [
    stringify(parse(SAMPLES.expr), { format: 'cupl' }),
    "$DEFINE S 'b'1\nPIN = [a1..0, go, y, z, q];\nTABLE [a1..0] => [y, z] { 0 => 1; [1..2] => 'd'2; }\nSEQUENCE q { PRESENT 0 IF go NEXT S; DEFAULT OUT y; }",
    'GAL16V8\nsig\nC A /B NC NC NC NC NC NC GND\nOE X /Y Q NC NC NC NC NC VCC\nX.T = A * /B ; c\n + Q\nX.E = B\n/Y = X\nQ.R = /Q\nDESCRIPTION\n',
  ],
  json: [json(parse(VALUED)), json(minimize(parse(SAMPLES.pla), { form: 'pos' }))],
};
const READ_OPTIONS = {
  expr: [...Object.keys(DIALECTS).map((dialect) => ({ dialect })), { inputOrder: 'sorted' }],
  csv: [{ rows: 'sum' }, { missingRows: 'dont-care' }, { inputColumns: 2 }],
  kiss2: [{ stateCodes: 'gray' }, { stateCodes: 'one-hot' }],
  cupl: [{ pins: 'levels' }],
};
const WRITE_OPTIONS = [{}, { buses: true, notation: 'textbook' }, { header: 'non-ansi', notation: 'words' }];
const PIECES = [
  ...'01-x~2 \t\n\r\0"\'\\#.,;|=()[]{}!&+:é\u00a0\ud800',
  ...[
    '-1',
    '2000000000',
    '1e9',
    '4097',
    'null',
    'true',
    '[]',
    '{}',
    '__proto__',
    'constructor',
    '\n.e\n',
    '\n.end\n',
    '0x',
  ],
];

function damage(random, text) {
  const below = (bound) => Math.floor(random() * bound);
  const parts = text.match([/[\s\S]/g, /\w+|\W/g, /.*\n?/g][below(3)]) ?? [''];
  const [at, other] = [below(parts.length), parts[below(parts.length)]];
  const piece = PIECES[below(PIECES.length)];
  const changes = [[], [piece], [piece, parts[at]], [other], [other, parts[at]], [parts[at].repeat(2 + below(20))]];
  return below(20) === 0
    ? parts.slice(0, at).join('')
    : parts.toSpliced(at, 1, ...changes[below(changes.length)]).join('');
}

function damaged(random, sample) {
  const text = damage(random, sample);
  return random() < 0.5 ? damaged(random, text) : text;
}

function read(source, options) {
  try {
    return parse(source, { ...options, cutLatches: true });
  } catch (error) {
    if (error instanceof CortadoError && error.code !== 'internal' && error.line >= 1 && error.column >= 1)
      return undefined;
    throw error;
  }
}

function exercise(logic, format, options) {
  if (logic.inputs.length > MAX_CHECKED_INPUTS || (logic.valued.length > 0 && format !== 'json')) return;
  const text = stringify(logic, { format, ...options });
  // Beside the bus `a`, a port `a` is renamed.
  const names = [...logic.inputs, ...logic.outputs];
  if (options.buses && names.some((name) => names.some((other) => other.startsWith(`${name}[`)))) return;
  if (INPUT_FORMATS.includes(format) && !verify(logic, parse(text, { format })).equal)
    throw new Error(`changed in ${text}`);
}

test.each(INPUT_FORMATS)('%s', { timeout: HOUR }, (format) => {
  const samples = [SAMPLES[format], ...MORE[format]];
  for (const sample of samples) expect(read(sample, { format }), sample).toBeDefined();
  let results = 0;
  for (let seed = 0; seed < CASES; seed++) {
    const random = seeded(seed);
    const text = damaged(random, samples[seed % samples.length]);
    const options = {
      format: seed % 5 === 0 ? undefined : format,
      ...(random() < 0.3 && pick(random, READ_OPTIONS[format] ?? [])),
    };
    try {
      const logic = read(seed % 7 === 0 ? Buffer.from(text, 'latin1') : text, options);
      if (logic) exercise(logic, OUTPUT_FORMATS[results++ % OUTPUT_FORMATS.length], pick(random, WRITE_OPTIONS));
    } catch (cause) {
      throw new Error(`seed ${seed} failed on ${JSON.stringify([text, options])}: ${cause.message}`, { cause });
    }
  }
  expect(results).toBeGreaterThan(CASES / 50);
  expect(results).toBeLessThan(CASES);
});

test.each([
  ['S-boxes', parseSbox, ['C56B90AD3EF84712', '/* c */ uint8_t S[2][2] = {{0x3, 0u}, {0b1, 2}};', 'S = b"\\x01\\x00"']],
  [
    'conditions',
    simplify,
    ['u && u.ok && n > 3 || u?.ok && !(n > 3)', "f(a, 'x)') ? !b[0] : (c ?? d) === `t`", 'not a or a and b'],
  ],
])('%s', { timeout: HOUR }, (_, run, samples) => {
  let results = 0;
  for (let seed = 0; seed < CASES / 4; seed++) {
    const text = damaged(seeded(seed), samples[seed % samples.length]);
    try {
      run(text);
      results++;
    } catch (cause) {
      if (!(cause instanceof CortadoError) || cause.code === 'internal')
        throw new Error(`seed ${seed} failed on ${JSON.stringify(text)}: ${cause.message}`, { cause });
    }
  }
  expect(results).toBeGreaterThan(CASES / 200);
});
