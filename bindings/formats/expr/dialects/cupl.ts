// The equations of CUPL: `!cs = a15 & !a14 # rd $ wr;`.

import type { Dialect, Evidence, Hint } from '../dialect.js';
import type { Lexeme } from '../lexer.js';
import { BLOCK_COMMENT, cleaner, matchAt } from '../marks.js';
import type { Survey } from '../survey.js';

/** With any extension, such as the `.d` of a flip-flop's input. */
const NAME = /(?!(?:not|n?and|x?n?or|true|false)\b)[A-Za-z_]\w*(?:\[\d+\])?(?:\.[A-Za-z]+\d?)?/iy;
const CONSTANT = /'[bodh]'[01](?!\w)/iy;
/** After the sign there is a formula, and no prose. */
const TAIL = String.raw`#(?![^\n]{0,200}?\w[ \t]+\w)[ \t]*[!/(\w][^\n=]{0,200}`;
const BESIDE = new RegExp(String.raw`^[^#\n]*[\w)][ \t]*${TAIL}(?:$|(?<=[^\n]{200}))`, 'm');
const BELOW = new RegExp(String.raw`[\w)]\s*\n[ \t]*${TAIL}$`, 'm');
const ENDED = /[\w)]\s*#[ \t]*[!(\w](?![^\n;]{0,200}?\w[ \t]+\w)[^\n=;]{0,200};/;
const uncomment = cleaner(['//.*', BLOCK_COMMENT]);

function token(text: string, offset: number): Lexeme | undefined {
  const constant = matchAt(CONSTANT, text, offset);
  if (constant)
    return { kind: constant.endsWith('1') ? 'true' : 'false', text: constant, end: offset + constant.length };
  const name = matchAt(NAME, text, offset);
  return name ? { kind: 'name', text: name, end: offset + name.length } : undefined;
}

function evidence(survey: Survey): Evidence {
  if (survey.has(/[\w)][ \t]+!?\$[ \t]+[\w(!]|\)\$|\$[(!]|(?<![\w'])'[bodh]'\d/i) && !survey.has(/&&|\|\|/))
    return 'sure';
  const hasOwnHead = /^[ \t]*(?:!\w+(?:\.\w+)?|\w+\.(?:d|t|oe|ar|sp|ck))[ \t]*=(?!=)/im.test(survey.bare);
  const hasOr = survey.text.includes('#') && ENDED.test(uncomment(survey.text));
  return hasOr && (hasOwnHead || survey.text.includes('/*')) ? 'sure' : undefined;
}

function hint({ text, bare, listsInputs, doubtAt }: Survey): Hint | undefined {
  const plain = uncomment(text).replace(/"[^"\n]*"/g, (name) => '_'.repeat(name.length));
  const ended = plain.search(ENDED);
  const marks = text.includes('#')
    ? [ENDED, BESIDE, /^[^#\n]*[\w)][ \t]*#[ \t]*\n/m, ...(/;|#[^\n#]*[&!]/.test(plain) ? [BELOW] : [])]
    : [];
  const start = marks.map((mark) => plain.search(mark)).find((offset) => offset >= 0);
  if (start !== undefined) {
    const message = '"#" is read as the start of a comment; with --dialect cupl it is OR';
    return { offset: plain.indexOf('#', start), message, insists: ended >= 0 };
  }
  // A name may have a dollar in it, as those of programs do.
  return bare.includes(';') || !(listsInputs || /&&|\|\|/.test(bare))
    ? doubtAt(/\w\$[A-Za-z]/, '"$" is read as part of a name; with --dialect cupl it is XOR', bare)
    : undefined;
}

export const cupl: Dialect = {
  signs: { not: '/', or: '#', $: '$', '!$': '!$', unknown: "' ." },
  infix: { $: { rank: 48, type: 'xor' }, '!$': { rank: 48, type: 'xnor' } },
  clean: uncomment,
  token,
  juxtaposition: 'none',
  evidence,
  rivals: [],
  hint,
};
