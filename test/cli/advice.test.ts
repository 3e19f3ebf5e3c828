import { Command } from 'commander';
import { expect, test } from 'vitest';
import { addFlags } from '../../bindings/cli/flags.js';
import { withHint } from '../../bindings/cli/io/hints.js';
import { adviceOnValue } from '../../bindings/cli/synonyms.js';
import { DIALECT_NAMES, INPUT_FORMATS, NOTATIONS, OUTPUT_FORMATS } from '../../bindings/formats/index.js';
import { FORMS } from '../../bindings/forms/index.js';
import { parse } from '../../bindings/index.js';

const command = new Command();
addFlags(command, {
  form: { flag: '--form <form>', help: '', choices: Object.keys(FORMS) },
  from: { flag: '--from <format>', help: '', choices: INPUT_FORMATS },
  dialect: { flag: '--dialect <dialect>', help: '', choices: DIALECT_NAMES },
  to: { flag: '--to <format>', help: '', choices: OUTPUT_FORMATS },
  notation: { flag: '--notation <style>', help: '', choices: NOTATIONS },
});

test.each([
  ['--to qasm3', 'give --to qasm'],
  ['--to MILP', 'give --to lp'],
  ['--to .sv', 'give --to verilog'],
  ['--to PLA', 'give --to pla'],
  ['--to cnf', 'give --to dimacs'],
  ['--form cnf', 'give --form pos'],
  ['--form anf', 'give --form rm'],
  ['--to dnf', 'give --form sop'],
  ['--form verilog', 'give --to verilog'],
  ['--from eqn', 'give --from expr'],
  ['--from python', 'give --dialect code'],
  ['--dialect c', 'give --dialect code'],
  ['--from vhd', 'vhdl is only written'],
  ['--to aig', 'aiger is only read'],
  ['--to nonsense', undefined],
])('%s: %s', (typed, advice) => expect(adviceOnValue(command, ...typed.split(' '))).toBe(advice));

test.each([
  ['𝐹(𝐴,𝐵) = ∑𝑚(0,2)', /plain ones/],
  ['A\\BC 00 01 11 10\n0 1 0 0 1\n1 0 1 1 0', /Karnaugh map/],
  ['Conditions,R1,R2\nMember,Y,N\nDiscount,X,', /Transpose/],
  ['f(0,0) = 0\nf(0,1) = 1', /row of a table/],
  ['always @(*) y = a & b;', /whole module/],
  ["y <= a when s = '0' else b;", /VHDL/],
  ['(a, b) => a && b', /that the function returns/],
  ['def f(a, b):\n  return a and b', /that the function returns/],
  ['=AND(A1,B1)', /spreadsheet/],
  ["Simplify F = AB + A'C", /words or the number before/],
  ['F = AB + BC\n  = B(A + C)', /one "="/],
  ["F = AB + A'C.", /end of the sentence/],
  ['F(A,B,C) = Σm 0,2,5', /m\(1, 3\)/],
  ['F(A,B,C) = minterms(0,2,5)', /m\(1, 3\)/],
  ['A¯B', /For NOT/],
  ['a && (b', /^refused$/],
  ['f = a\ng = b &', /^refused$/],
])('the refusal of %j has the hint %s', (text, hint) => {
  expect(() => parse(text)).toThrow();
  expect(withHint('refused', text, 'expr')).toMatch(hint);
});
