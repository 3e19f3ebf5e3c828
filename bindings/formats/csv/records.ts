// Rows and cells (RFC 4180, or laid out with blanks and bars), with the place of each row in the text.

import type { Source } from '../text.js';
import { isValue, MARKER } from './cells.js';

export interface Row {
  /** Unquoted and trimmed. In a laid-out table they are its words and bars. */
  readonly cells: readonly string[];
  readonly offset: number;
}

/** Stands for a table that is laid out with blanks and bars. */
export const BLANKS = ' ';
const LATEX = '&';
/** The earlier wins a tie. */
const DELIMITERS = [';', '\t', ',', LATEX, BLANKS];
const DECLARED = /^\s*"?sep=([,;\t|])"?[,;\t]*\n/i;
/** Not a spreadsheet's `#N/A` or `####`, which must not pass unseen. */
const COMMENT = /^\s*(#(\s|$|[^,;\t]*$)|\/\/ )/;
const RULE = /^[\s|:+=~_`\u2014\u2500-\u257f-]*$/;
/** `#` alone may name the column of row numbers, and `#CS` a signal. */
const REMARK = /(?:^|\s)(?:;|\/\/|<-+ |←)|\s#(?=\s+[^\s|]|\s*$)|[;#](?<=(?:^|[\s|])[01-][01x-]{0,63}\s{0,32}.)/i;
const REMARK_AFTER_VALUE = / (?:#|\/\/) (?<=[,;\t] ?[01x-]{1,64} {1,32}(?:#|\/\/) )[^,;\t]*$/i;
const LATEX_MARKUP = /\\(?:begin|end|cline)(?:\{[^{}]*\}){1,2}|\\(?:hline|(?:top|mid|bottom)rule|[\\[\]])|\$/g;
const VOTING_ROWS = 16;
/** The delimiter is chosen on so many characters of each line. */
const VOTING_LENGTH = 1024;
const ONLY_BITS = /^[01x\s|-]*$/;
const ARROW = /^([:=→]|[-=]>)$/;
/** A list in brackets, as in `f(a, b)` and `{a, b}`, is part of one word. */
const WORDS = /\||(?:[({]\w+(?:, ?\w+)+[)}]|[^\s|])+/g;
const EMPHASIS = /(\*\*|`|\$)([^|*`$]+)\1/g;
export const MAX_TITLE_ROWS = 1000;

/** A line of a laid-out table without its remark and Markdown's emphasis, and with `|` for every kind of bar. */
export function plainLine(line: string): string {
  const barred = line.replace(/[│┃]/g, '|').replace(/[║‖]/g, '||').trimEnd();
  const remark = barred.endsWith('|') ? -1 : barred.search(REMARK);
  return (remark < 0 ? barred : barred.slice(0, remark)).replace(EMPHASIS, '$2');
}

/** In a line without bars, an arrow, a colon or `=` between two values stands for one. */
function splitWords(line: string): string[] {
  if (ONLY_BITS.test(line)) return line.match(/\||[^\s|]+/g) ?? [];
  const words: string[] = plainLine(line).match(WORDS) ?? [];
  const arrow = words.includes('|') ? -1 : words.findIndex((word) => ARROW.test(word));
  if (arrow > 0 && isValue(words[arrow - 1] ?? '') && isValue(words[arrow + 1] ?? '')) words[arrow] = '|';
  return words;
}

function splitPlain(line: string, delimiter: string): string[] {
  if (delimiter === BLANKS) return RULE.test(line) ? [] : splitWords(line);
  if (!line.includes(delimiter) && RULE.test(line)) return [];
  if (delimiter !== LATEX) return line.replace(REMARK_AFTER_VALUE, '').split(delimiter);
  return line
    .replace(LATEX_MARKUP, '')
    .replace(/\\(?:text|math)[a-z]{0,2}\{([^{}]*)\}/g, '$1')
    .split(LATEX);
}

/** How many characters of a line are values if it is cut at `delimiter`. The words of a quoted name are none. */
function support(line: string, delimiter: string): number {
  const bare = delimiter === BLANKS ? line.replace(/"[^"]*"/g, '_') : line.replace(/=?"/g, '');
  const cells = splitPlain(bare, delimiter).map((cell) => cell.trim());
  const values = cells.filter(isValue);
  return values.length > 1 || cells.includes('|') ? values.join('').replaceAll(' ', '').length : 0;
}

/** A title, a name or a remark may hold any mark, so the delimiter is the one that gives the first rows most values. */
function findDelimiter(text: string): string {
  let totals = DELIMITERS.map(() => 0);
  let [lines, voters, last] = [0, 0, ''];
  for (const [line] of text.matchAll(/.+/g)) {
    if (COMMENT.test(line) || /^[\s,;]*$/.test(line)) continue;
    last = line.slice(0, VOTING_LENGTH);
    const votes = DELIMITERS.map((delimiter) => support(last, delimiter));
    totals = totals.map((total, index) => total + (votes[index] as number));
    if ((votes.some(Boolean) && ++voters === VOTING_ROWS) || ++lines > MAX_TITLE_ROWS + VOTING_ROWS) break;
  }
  if (voters > 0) return DELIMITERS[totals.indexOf(Math.max(...totals))] as string;
  return DELIMITERS.find((delimiter) => last.includes(delimiter)) ?? ',';
}

/** The cells of a row that has quotes, and where it ends: a quoted cell may hold line breaks. */
function splitQuoted(source: Source, start: number, delimiter: string): [string[], number] {
  const padding = delimiter === '\t' ? ' *' : '[ \t]*';
  const ends = `${delimiter === '|' ? '\\|' : delimiter}\n`;
  const cell = new RegExp(
    `(?:${padding}=?"([^"]*(?:""[^"]*)*)"${padding}|(?!${padding}")([^${ends}]*))([${ends}]|$)`,
    'y',
  );
  const cells: string[] = [];
  for (let at = start; ; at = cell.lastIndex) {
    cell.lastIndex = at;
    const match = cell.exec(source.text);
    if (!match) throw source.error(at, 'this quoted cell is not closed, or text follows its closing quote');
    cells.push(match[1]?.replaceAll('""', '"') ?? (match[2] as string));
    if (match[3] !== delimiter) return [cells, cell.lastIndex];
  }
}

export function splitLine(line: string, delimiter: string): string[] {
  return splitPlain(line, delimiter).map((cell) => cell.trim());
}

function* rowsOf(source: Source, start: number, delimiter: string): Generator<Row> {
  const { text } = source;
  for (let offset = start, next = 0; offset < text.length; offset = next) {
    next = text.indexOf('\n', offset) + 1 || text.length;
    const line = text.slice(offset, next);
    let cells: string[];
    if (COMMENT.test(line)) continue;
    if (delimiter !== BLANKS && line.includes('"')) [cells, next] = splitQuoted(source, offset, delimiter);
    else cells = splitPlain(line, delimiter);
    if (delimiter !== BLANKS) cells = cells.map((cell) => cell.trim());
    if (!cells.every((cell) => MARKER.test(cell))) yield { cells, offset };
  }
}

/** The rows that hold anything, other than comments and ruled lines. */
export function readRecords(source: Source): { delimiter: string; rows: Generator<Row> } {
  const declared = DECLARED.exec(source.text);
  const delimiter = declared?.[1] ?? findDelimiter(source.text);
  return { delimiter, rows: rowsOf(source, declared?.[0].length ?? 0, delimiter) };
}
