// Whether a text of unknown format is a table.

/** The start of a row of two values, below some other line. */
const PLAIN_ROW =
  /\n[ \t,;|"'=]{0,99}(?:(?:[01]+(?:\.0+)?|true|false)[ \t,;|":]|[xdtf-]"?[,;\t]|[tf] |(?<=\|,))(?:[ \t,;|"':]|=[">]){0,99}(?:[01xd-]+(?:\.0+)?|true|false|[tf])(?![^\s,;|"])/i;
/** Nobody writes an implication of constants. */
const ARROW_ROW =
  /\n[ \t]*(?!x +\S+ +[xd]\b)(?:(?:[01][01x-]*|[x-]|true|false)[ \t]+){1,64}(?:[-=]>|→)(?:[ \t]+(?:[01][01x-]*|[xd-]|true|false)){1,64}[ \t]*$/im;
const VALUE = /^([01xX?-]+|[01]\.0+|\*|[HLX]+|[TFVYN]|0[bx][\da-fA-Fx]+|\d+'[bdh][\w?]+)$/;
const VALUE_WORD = /^(true|false|yes|no|high|low|on|off)$/i;
const SEPARATORS = /(?:[\s,;|"`│┃║→]|[-=]>)+/;
/** From here on a line would be an expression or a comment. */
const EXPRESSION_SIGN = /=(?!>)|[(&]|\/[/*]|\s[#+^]\s|\s\?\s[^?:]*:|\w \* \w+(?: [*+]|;?$)/;
const EQUATION = /^[^=,;|\t"]*=(?![>="])/;
/** An expression's list of ports, whose names may look like values. */
const DECLARATION = /^\s*(in|out)puts?\s/i;
const LATEX_ROW = /^\s*(?:\\hline\s*)?\$?[01TF]\$?\s*&\s*\$?[01TF]\$?\s*(&.*)?\\\\/;
/** Comments, the headings of Markdown, and a spreadsheet's line that names its delimiter. */
const REMARKS = /(?:^| )(?:#+|\/\/) .*|^#\w*$|^sep=.*|^ *; .*|\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))/gm;
const WORD_CELL = String.raw`[^\n=&(+;,\t]{0,200}`;
/** Neither a list of ports, nor a line that goes on with a list, nor one that a tab only indents. */
const WORD_ROW = String.raw`(?!(?:in|out)puts?\s| *, |[ \t]{0,99}\t[^\t\n]*(?:\n|$))(?:\|[^\n=&]{1,2000}\||${WORD_CELL}(?:[,;\t]${WORD_CELL}){1,200})`;
/**
 * Three lines of words in columns, as a decision table starts, below a few lines of title. No expression has them,
 * short of a list that goes on after a comma.
 */
const WORD_ROWS = new RegExp(
  String.raw`^\s*(?=\S)(?:[^\n=]+\n\s*(?=\S)){0,4}?${WORD_ROW}(?<![\s,;])[ \t]*(?:\n+${WORD_ROW}(?<!; *) *(?=\n|$)){2}`,
  'i',
);
/** Rows with labels are looked for in this many characters. */
const SEARCH_LENGTH = 1 << 16;

/** Two values side by side, a number and a value, or two bits among commas. */
function holdsValues(line: string): boolean {
  const start = line.replace(/\([^()]*\)|\*\*/g, '').split(EXPRESSION_SIGN, 1)[0] as string;
  const words = start.split(SEPARATORS);
  const values = words.map((word) => VALUE.test(word) || VALUE_WORD.test(word));
  const isPair = (isValue: boolean, place: number): boolean =>
    isValue && (values[place + 1] || /^\d+$/.test(words[place - 1] ?? ''));
  const bits = start.split(/[,;\t]/).filter((cell) => /^"?[01]+"?$/.test(cell));
  return LATEX_ROW.test(line) || bits.length > 1 || values.some(isPair);
}

/** Two rows of values near each other, above any equation. */
export function looksLikeTable(text: string): boolean {
  if (PLAIN_ROW.test(text) || ARROW_ROW.test(text)) return true;
  const start = text.slice(0, SEARCH_LENGTH);
  if (WORD_ROWS.test(start.replace(REMARKS, ''))) return true;
  let sinceValues = Number.POSITIVE_INFINITY;
  for (const line of start.split('\n')) {
    if (!/^[^#\w]*\w/.test(line) || DECLARATION.test(line)) continue;
    if (holdsValues(line)) {
      if (sinceValues <= 1) return true;
      sinceValues = 0;
    } else if (EQUATION.test(line)) return false;
    else sinceValues++;
  }
  return false;
}
