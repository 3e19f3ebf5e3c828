// What to type in place of a text that no reader takes. It is kept out of the library, whose bundles pay for each byte.

import type { InputFormat } from '../../formats/index.js';

type Hints = readonly (readonly [look: RegExp, advice: string])[];

const FOR_TABLES: Hints = [
  [
    /^[ |"]*\w+ ?[\\/] ?\w+[ \t,;|"]+0+[ \t,;|"]+0*1\b/m,
    'A Karnaugh map is not read. List its ones, as in "f(a, b, c) = m(1, 3) + d(7)", or click it in cortado playground.',
  ],
  [
    /^[ |"]*(?:conditions?|rules?)\b.*\b(?:R|rule ?)?1\b.*\b(?:R|rule ?)?2\b/im,
    'Transpose the table, so that each rule is a row, and each condition and action a column.',
  ],
];

const FOR_EXPRESSIONS: Hints = [
  [
    /[\uff01-\uff5e\u{1d400}-\u{1d7ff}Ʃ]/u,
    'Type mathematical and full-width characters again as plain ones; a list of minterms needs only "m(1, 3)".',
  ],
  [
    /^ *(?:\w+\([01][01, ]*\) *= *[01]|\|[01]+[>⟩] *(?:-+>|→|↦))/m,
    'Write each value as a row of a table: the inputs, a bar and the outputs, as in "0 1 | 1".',
  ],
  [
    /^ *(?:always(?:_comb)?\b|case[xz]? *\()/m,
    'Verilog other than assign is read only as a whole module, from "module" and its ports to "endmodule".',
  ],
  [
    /<=.*\bwhen\b|^ *(?:entity|architecture) \w+ (?:is|of)\b/im,
    `VHDL is only written. Give an equation, with "s ? a : b" for "a when s = '1' else b".`,
  ],
  [
    /^\s*(?:(?:export )?function\b|def \w+\(|(?:\w[\w ]*= *)?(?:lambda\b|\([\w, ]*\) *=>))/,
    'Give only the expression that the function returns. In JavaScript, fromFunction takes the function itself.',
  ],
  [/^\s*= *[A-Z]+\(/, 'Leave out the "=" before the formula of a spreadsheet.'],
  [
    /^\s*(?:(?:simplify|minimi[sz]e|reduce|solve|given|let|q\d+)\b|\(?(?:\d+|[a-z])\) |\d+\. )/i,
    'Give only the formula or the equation, without the words or the number before it.',
  ],
  [
    /^[^=\n]*[^=\n<>!]=[^=\n;,<>!]+\n? *=(?![=>])|[^=]= *\??\s*$/,
    'Give one "=" for each function: "F =", and one formula.',
  ],
  [/[\w')][.?]\s*$/, 'Leave out the mark at the end of the sentence.'],
  [
    /[Σ∑Π∏]|\b(?:m(?:in|ax)terms?|[Ee]?m|M) *[([]? *\d+[ ,;]+\d|\bm\d+ *\+ *d\d/,
    `Write the inputs, the minterms and last any don't-cares, as in "f(a, b, c) = m(1, 3) + d(7)"; M(...) lists zeros.`,
  ],
  [/[¯‾“”]/, `For NOT write "A'" or "!A".`],
];

/** The first hint that fits is given. */
const HINTS: Partial<Record<InputFormat, Hints>> = { csv: FOR_TABLES, expr: [...FOR_TABLES, ...FOR_EXPRESSIONS] };

/** Of a longer text a reader's own message says more. */
const MAX_HINTED_LENGTH = 1 << 12;

/** Adds advice to the refusal of a text, in place of the reader's guess that it holds an odd name. */
export function withHint(message: string, text: string, format: InputFormat): string {
  const hint = text.length > MAX_HINTED_LENGTH ? undefined : HINTS[format]?.find(([look]) => look.test(text));
  return hint ? `${message.replace(/; if it is part of a name.*/, '')}\n${hint[1]}` : message;
}
