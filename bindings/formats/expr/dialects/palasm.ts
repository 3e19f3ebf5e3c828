// The equations of PALASM and GALasm: `/CS = /A0 * RD + WR`.

import type { Dialect, Evidence } from '../dialect.js';
import type { Lexeme } from '../lexer.js';
import { cleaner, matchAt } from '../marks.js';
import type { Survey } from '../survey.js';

/** A name on a left side, with an extension such as the `.T` of a three-state output. */
const EXTENDED = /[A-Za-z_]\w*\.[A-Za-z]+(?=[ \t]*:?=(?!=))/y;
const SUPPLY = /(?:VCC|GND)(?!\w)/y;
const COMMENT = /;[ \t]*[A-Za-z][^=;\n]*$/m;
const LOST_FORMULA = /;[ \t]*[/(]*\w+[ \t]*[*+]/;
/** Students define with `:=` too, and their `AB` is a product. */
const SHORT_WORD = /\b(?!VCC|GND)[a-z]{2,3}\b/i;
const SLASH = /(?:^|[=*+(&|:.])[ \t]*\/[ \t]*[A-Za-z_(]|:\+:|:\*:/m;

function token(text: string, offset: number): Lexeme | undefined {
  const supply = matchAt(SUPPLY, text, offset);
  const word = supply ?? matchAt(EXTENDED, text, offset);
  if (!word) return undefined;
  return { kind: supply ? (supply === 'VCC' ? 'true' : 'false') : 'name', text: word, end: offset + word.length };
}

function evidence(survey: Survey): Evidence {
  if ((SLASH.test(survey.bare) || /\w *:=|^DESCRIPTION *$/m.test(survey.bare)) && !survey.has(/&&|\|\||\/\\/))
    return 'sure';
  // Only here would `;` start a comment, or GND be a constant.
  return survey.has(/\*/) && !survey.has(/;|\b(?:VCC|GND)\b/) ? 'likely' : undefined;
}

export const palasm: Dialect = {
  signs: { not: '/', '=': ':=', 'low xor': ':+:', 'low xnor': ':*:' },
  infix: { 'low xor': { rank: 48, type: 'xor' }, 'low xnor': { rank: 48, type: 'xnor' } },
  // A semicolon starts a comment, unless another equation follows it.
  clean: cleaner([
    String.raw`;(?![ \t]*/?[\w.]+[ \t]*:?=).*`,
    '#.*',
    '//.*',
    String.raw`^[ \t]*(?:EQUATIONS[ \t]*$|DESCRIPTION[ \t]*$[^]*)`,
  ]),
  token,
  evidence,
  hint: (survey) =>
    survey.has(/[*+]/) && survey.defined.size > 0
      ? (survey.doubtAt(
          COMMENT,
          '";" is read as the end of an equation; with --dialect palasm it starts a comment',
          survey.bare,
        ) ??
        survey.doubtAt(/\b(?:VCC|GND)\b/, 'VCC and GND are read as inputs; with --dialect palasm they are 1 and 0'))
      : undefined,
  doubt: (survey) =>
    survey.doubtAt(
      LOST_FORMULA,
      'what follows ";" is read as a comment; put each formula on its own line',
      survey.bare,
    ) ??
    survey.doubtAt(
      /;[ \t]*\/?[\w.]+[ \t]*:?=/,
      'what follows ";" is read as an equation, though in PALASM it would be a comment',
      survey.bare,
    ) ??
    (survey.has(/[*/]/) || survey.listsInputs
      ? undefined
      : survey.doubtAt(SHORT_WORD, 'letters side by side are read as one name; for a product, write "a * b"')),
};
