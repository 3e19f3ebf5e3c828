// The expressions of Verilog, over single bits.

import { quote } from '../../../model/errors.js';
import type { Dialect } from '../dialect.js';
import type { Lexeme } from '../lexer.js';
import { BLOCK_COMMENT, cleaner, matchAt } from '../marks.js';
import type { Doubt, Survey } from '../survey.js';
import { NAME, vectorReader } from '../vectors.js';

const BIT = /(?:1 ?)?'[sS]?[bodhBODH][01](?![\w?])|'[01]'?/y;
const DELAY = String.raw` ?#(?:[\d.]+|\([\w, ]+\))`;
const DELAYED = new RegExp(String.raw`^[ \t]*(?:assign|${NAME} *<=)${DELAY}`, 'm');
const ESCAPED = /\\\S+/y;
const NONBLOCKING = String.raw`^([ \t]*${NAME}(?:\[\d+\]|\(\d+\))?[ \t]*)<=`;
const MARK = new RegExp(
  String.raw`(?<![\w'])\d+ ?'[sS]?[bodhBODH][\da-fA-FxXzZ?]|\w\[ *\d+ *: *\d+ *\]|^[ \t]*(?:assign|wire) +${NAME}\S* *=|${NONBLOCKING}(?:[^;=<>&|]|&(?!&)|\|(?!\|)){1,999};|(?<![\w')])'b[01](?![\w'])|(?:^|[=(])[ \t]*~?[&|^]\{|~[&|]`,
  'm',
);
const SIZED_AFTER = String.raw`\s*[=!]=+\s*(?!1 ?')\d+ ?'`;
const VECTOR_USE = new RegExp(String.raw`\b(${NAME})(?:\[|${SIZED_AFTER})`, 'g');
const WIDTH_USE = new RegExp(String.raw`\b(${NAME})\s*[=!]=+\s*(\d+) ?'`, 'g');
const SCALAR_USE = new RegExp(String.raw`(?<![\w$'])${NAME}(?![\w$[]|${SIZED_AFTER})`, 'g');

const uncomment = cleaner([
  '//.*',
  BLOCK_COMMENT,
  String.raw`\b(?:assign|wire|logic)(?:${DELAY})?(?= +[\w\\]\S* *=)`,
  `(?<==)${DELAY}`,
]);

function token(text: string, offset: number): Lexeme | undefined {
  const bit = matchAt(BIT, text, offset);
  if (bit) return { kind: /1'?$/.test(bit) ? 'true' : 'false', text: bit, end: offset + bit.length };
  const escaped = matchAt(ESCAPED, text, offset);
  return escaped ? { kind: 'quoted', text: escaped.slice(1), end: offset + escaped.length } : undefined;
}

function doubt(survey: Survey): Doubt | undefined {
  const vectors = new Set(Array.from(survey.formulas.matchAll(VECTOR_USE), (match) => match[1]));
  for (const { 0: name, index } of vectors.size > 0 ? survey.formulas.matchAll(SCALAR_USE) : [])
    if (vectors.has(name))
      return { offset: index, message: `${quote(name)} is read as one bit, apart from its numbered bits` };
  const widths = new Map<string, string>();
  for (const { 1: name = '', 2: width = '', index } of survey.formulas.matchAll(WIDTH_USE)) {
    if ((widths.get(name) ?? width) !== width)
      return { offset: index, message: `${quote(name)} is read with the width of each constant; give it its range` };
    widths.set(name, width);
  }
  const message =
    '"==" and "!=" are read as comparing two bits; give a vector its range, or put the comparison in double quotes';
  return survey.doubtAt(/\w\w *[=!]==? *[A-Za-z_]\w+(?![\w[])|[A-Za-z_] *[=!]==? *[01](?![\d'])/, message);
}

export const verilog: Dialect = {
  signs: { '==': '===', '!=': '!==', nand: '~&', nor: '~|', unknown: "' ` + * . [ ]" },
  clean: (text) =>
    text.includes('<=')
      ? uncomment(text).replace(new RegExp(`${NONBLOCKING}(?=[^;]{0,999};)`, 'gm'), '$1 =')
      : uncomment(text),
  token,
  operands: vectorReader,
  juxtaposition: 'none',
  evidence: (survey) =>
    (MARK.test(survey.bare) || DELAYED.test(survey.text)) && !survey.has(/\[ *\d+ *: *\d+ *\] *[=!]= *["']/)
      ? 'sure'
      : undefined,
  rivals: [],
  doubt,
};
