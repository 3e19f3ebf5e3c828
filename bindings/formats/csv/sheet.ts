// Finds the header and the columns of a sheet, and reads each row as a string of bits.

import { counted, quote } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import type { Source } from '../text.js';
import { type Row, rowsOf } from './records.js';

export interface Column {
  readonly name: string;
  /** The cell's place in a row. */
  readonly cell: number;
  /** More than 1 where a cell holds several bits, such as `0110`. */
  readonly width: number;
}

export interface Sheet {
  readonly columns: readonly Column[];
  /** How many of them are inputs, if the sheet marks that. */
  readonly marked: number | undefined;
  readonly headerOffset: number;
  /** The cells of each row as one string of `0`, `1` and `-`. */
  readonly rows: readonly string[];
  readonly offsets: readonly number[];
}

/** What may fill the column between inputs and outputs. */
const MARKER = /^(|\|+|:|->|=>|→)$/;
/** Every input and output, with a bar between each two. */
const MOST_CELLS = 2 * (LIMITS.inputs + LIMITS.outputs + 1);
const MOST_TITLE_ROWS = 1000;
const HEADING = /^(in|out)(puts?)?$/i;
const SPELLINGS = { '0': 'false f no falsch faux falso', '1': 'true t yes wahr vrai verdadero', '-': '– —' };
const WORDS = new Map(Object.entries(SPELLINGS).flatMap(([bit, words]) => words.split(' ').map((word) => [word, bit])));

/** A leading apostrophe is a spreadsheet's way to say "this is text". */
function asText(cell: string): string {
  return cell[0] === "'" ? cell.slice(1) : cell;
}

function bitsOf(cell: string): string | undefined {
  if (cell === '0' || cell === '1') return cell;
  const text = asText(cell).toLowerCase();
  if (/^[01xd-]+$/.test(text)) return text.replace(/[xd]/g, '-');
  return /^[01]([.,]0+)?(e\+?0+)?$/.test(text) ? text[0] : WORDS.get(text);
}

function filledCells({ cells }: Row): string[] {
  return cells.filter((cell) => !MARKER.test(cell));
}

/** Columns may well be named `x`, `d` or `F`, so letters alone do not show a row of values. */
function holdsValues(row: Row): boolean {
  const filled = filledCells(row);
  const values = filled.filter((cell) => bitsOf(cell) !== undefined);
  return 2 * values.length >= filled.length && values.some((cell) => /^([01-]|true$|false$)/i.test(cell));
}

/** Any row of values that is as wide as the one above it is no header. */
function continuesTable(row: Row, above: Row | undefined): boolean {
  if (!above) return false;
  const [cells, cellsAbove] = [filledCells(row), filledCells(above)];
  const isHeading = cellsAbove.every((cell) => HEADING.test(cell)) && above.cells.includes('');
  return !isHeading && cells.length === cellsAbove.length && cells.every((cell) => bitsOf(cell) !== undefined);
}

/** The rows down to the header, and the first row of values. */
function readTop(source: Source, rows: Iterator<Row>): { top: Row[]; first: Row } {
  const top: Row[] = [];
  for (let next = rows.next(); !next.done; next = rows.next()) {
    const row = next.value;
    source.requireWithin(row.cells.length, MOST_CELLS, 'column', row.offset);
    if (continuesTable(row, top.at(-1)) || holdsValues(row)) {
      if (top.length > 0) return { top, first: row };
      throw source.error(row.offset, 'a truth table needs a header that names its columns');
    }
    source.requireWithin(top.push(row), MOST_TITLE_ROWS, 'leading text row', row.offset);
  }
  throw source.error(source.end, "there is no row of values (0, 1, or x for don't-care) below a header");
}

function readColumns(source: Source, header: Row, first: Row): Column[] {
  return header.cells.flatMap((name, cell) => {
    if (MARKER.test(name)) return [];
    if (asText(name) === '') throw source.error(header.offset, `column ${cell + 1} has no name`);
    return { name: asText(name), cell, width: bitsOf(first.cells[cell] ?? '')?.length ?? 1 };
  });
}

/** The widest gap between two columns, if there is just one; else the column under a heading "Outputs". */
function findSplit(columns: readonly Column[], header: Row, above: Row | undefined): number | undefined {
  const gaps = columns.slice(1).map(({ cell }, before) => cell - (columns[before] as Column).cell - 1);
  const widest = gaps.reduce((most, gap) => Math.max(most, gap), 0);
  if (widest > 0 && gaps.indexOf(widest) === gaps.lastIndexOf(widest)) return gaps.indexOf(widest) + 1;
  if (header.cells[0] === '|' && header.cells.at(-1) !== '|' && widest === 0) return 0;
  const heading = above?.cells.findIndex((cell) => /^out(puts?)?$/i.test(cell)) ?? -1;
  const column = columns.findIndex(({ cell }) => cell === heading);
  return column > 0 ? column : undefined;
}

function readRow(source: Source, { cells, offset }: Row, columns: readonly Column[], first: Row): string {
  const bits = columns.map(({ name, cell, width }) => {
    const text = cells[cell] ?? '';
    const read = bitsOf(text);
    if (read?.length === width) return read;
    const where = `under ${quote(name)}`;
    if (text === '') throw source.error(offset, `the cell ${where} is empty; write x for a don't-care`);
    if (read === undefined) throw source.error(offset, `${quote(text)} ${where} is not 0, 1, or x for a don't-care`);
    const fault = `${quote(text)} ${where} has ${counted(read.length, 'bit')}, where line ${source.lineAt(first.offset)} has ${width}`;
    const advice =
      'a spreadsheet may have dropped leading zeros, so format the column as text or give each bit its own';
    throw source.error(offset, `${fault}; ${advice}`);
  });
  let column = 0;
  const stray = cells.findIndex((text, cell) => (columns[column]?.cell === cell ? !++column : !MARKER.test(text)));
  if (stray >= 0) throw source.error(offset, `${quote(cells[stray])} stands in column ${stray + 1}, which has no name`);
  return bits.join('');
}

export function readSheet(source: Source): Sheet {
  source.requireLines(LIMITS.rows + MOST_TITLE_ROWS);
  const rest = rowsOf(source);
  const { top, first } = readTop(source, rest);
  const header = top.at(-1) as Row;
  const columns = readColumns(source, header, first);
  const marked = findSplit(columns, header, top.at(-2));
  const title = top.slice(0, -1).find((row) => !filledCells(row).every((cell) => HEADING.test(cell)));
  if (title) source.skipTitle({ content: title.cells.find(Boolean) as string, offset: title.offset });
  const rows = [readRow(source, first, columns, first)];
  const offsets = [first.offset];
  for (const row of rest) {
    source.requireWithin(offsets.push(row.offset), LIMITS.rows, 'row', row.offset);
    rows.push(readRow(source, row, columns, first));
  }
  return { columns, marked, headerOffset: header.offset, rows, offsets };
}
