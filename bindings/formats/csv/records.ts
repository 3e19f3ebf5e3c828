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
const DATA_ROW = /^[ \t,;|"'=]*(?:[01]+(?:\.0+)?|true|false)[ \t"]*[,;|\t ].*/gim;
const SAMPLE_ROWS = 9;

function delimiterOf(row: string): string {
  return [';', ','].find((mark) => row.includes(mark)) ?? (/\t\S/.test(row) ? '\t' : BLANKS);
}

/** A title or a name may hold any mark and start like a value, so the first rows of values vote; later ones win a tie. */
function findDelimiter(text: string): string {
  const trimmed = text.trimEnd();
  const votes: string[] = [];
  for (const [row] of text.matchAll(DATA_ROW)) if (votes.push(delimiterOf(row)) === SAMPLE_ROWS) break;
  const last = trimmed.slice(trimmed.lastIndexOf('\n') + 1);
  if (votes.length === 0 || (votes.length < SAMPLE_ROWS && /[,;\t]/.test(last) && !COMMENT.test(last)))
    votes.push(delimiterOf(last));
  const support = (mark: string): number => votes.filter((vote) => vote === mark).length;
  return votes.reduce((best, mark) => (support(mark) >= support(best) ? mark : best));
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
