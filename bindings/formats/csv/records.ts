// Rows and cells (RFC 4180), with the place of each row in the text.

import type { Source } from '../text.js';

export interface Row {
  /** Unquoted and trimmed. */
  readonly cells: readonly string[];
  readonly offset: number;
}

/** Stands for a table that is laid out with blanks and bars. */
const BLANKS = ' ';
const DECLARED = /^\s*"?sep=([,;\t|])"?[,;\t]*\n/i;
/** Not a spreadsheet's `#N/A` or `####`, which must not pass unseen. */
const COMMENT = /^\s*#(\s|$|[^,;\t]*$)/;
const DATA_ROW = /^[ \t,;|"'=]*(?:[01]+(?:\.0+)?|true|false)[ \t"]*[,;|\t ].*/im;

/** A title or a name may hold any mark, so the delimiter is taken from a row of values. */
function findDelimiter(text: string): string {
  const trimmed = text.trimEnd();
  const sample = DATA_ROW.exec(text)?.[0] ?? trimmed.slice(trimmed.lastIndexOf('\n') + 1);
  return [';', ','].find((mark) => sample.includes(mark)) ?? (/\t\S/.test(sample) ? '\t' : BLANKS);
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

/** The rows that hold anything, other than `#` comments and ruled lines. */
export function* rowsOf(source: Source): Generator<Row> {
  const { text } = source;
  const declared = DECLARED.exec(text);
  const delimiter = declared?.[1] ?? findDelimiter(text);
  for (let offset = declared?.[0].length ?? 0, next = 0; offset < text.length; offset = next) {
    next = text.indexOf('\n', offset) + 1 || text.length;
    const line = text.slice(offset, next);
    let cells: string[];
    if (COMMENT.test(line)) continue;
    if (delimiter === BLANKS) cells = /^[\s|:+=-]*$/.test(line) ? [] : (line.match(/\||[^\s|]+/g) ?? []);
    else if (line.includes('"')) [cells, next] = splitQuoted(source, offset, delimiter);
    else cells = line.split(delimiter);
    cells = cells.map((cell) => cell.trim());
    if (cells.some((cell) => cell !== '')) yield { cells, offset };
  }
}
