// Chooses the columns of a grid that are inputs and outputs, and reads each row as a string of bits.

import { counted, quote } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import { largest } from '../../model/lists.js';
import type { Source } from '../text.js';
import { declaredWidth } from './buses.js';
import { asText, emptyCellFault, MARKER } from './cells.js';
import { type Field, fieldOf, reasonToLeaveOut } from './columns.js';
import { type Grid, readGrid } from './grid.js';
import type { Row } from './records.js';

export interface Column extends Field {
  readonly name: string;
  /** The cell's place in a row. */
  readonly cell: number;
  /** The cells by which it was judged. */
  readonly sample: readonly string[];
}

export interface Sheet {
  readonly columns: readonly Column[];
  /** The columns of labels, remarks and row numbers: why each is left out, by its place in a row. */
  readonly leftOut: ReadonlyMap<number, string>;
  /** How many of `columns` are inputs, if the sheet marks that. */
  readonly marked: number | undefined;
  readonly isNamed: boolean;
  readonly headerOffset: number;
  /** The cells of each row as one string of `0`, `1` and `-`. */
  readonly rows: readonly string[];
  readonly offsets: readonly number[];
}

const MAX_NOTES = 3;

type Columns = Pick<Sheet, 'columns' | 'leftOut'>;

export function widthOf(columns: readonly Column[]): number {
  return columns.reduce((sum, { width }) => sum + width, 0);
}

/** For an error that a column which is left out may have caused, since a refusal carries no warnings. */
export function leftOutNote({ leftOut }: Columns): string {
  return [...leftOut.values()]
    .slice(0, MAX_NOTES)
    .map((message) => `; ${message}`)
    .join('');
}

/** The cells at each place, of the rows that reach it. */
function transpose(rows: readonly Row[]): string[][] {
  const places: string[][] = [];
  for (const { cells } of rows) {
    while (places.length < cells.length) places.push([]);
    for (const [place, cell] of cells.entries()) places[place]?.push(cell);
  }
  return places;
}

function readColumns(source: Source, { header, sample, isNamed }: Grid, isSum: boolean): Columns {
  const columns: Column[] = [];
  const leftOut = new Map<number, string>();
  const line = source.lineAt(header.offset);
  const cellsAt = transpose(sample);
  for (let cell = 0; cell < Math.max(cellsAt.length, header.cells.length); cell++) {
    const [typed = '', cells = []] = [header.cells[cell], cellsAt[cell]];
    const name = MARKER.test(typed) ? '' : asText(typed);
    const called = name === '' ? `column ${cell + 1}` : isNamed ? `the column ${quote(name)}` : name;
    const reason = reasonToLeaveOut(name, cells, isSum);
    if (reason) {
      const message = `${called} is left out: it ${reason}`;
      leftOut.set(cell, message);
      source.warnings.push({ message, line });
    } else if (name !== '') {
      const field = fieldOf(typed, cells);
      if (field.doubt) source.warnings.push({ message: `${called} ${field.doubt}`, line });
      columns.push({ ...field, name, cell, sample: cells });
    } else if (!MARKER.test(typed)) throw source.error(header.offset, `${called} has no name`);
  }
  if (columns.length === 0) throw source.error(header.offset, "no column holds values (0, 1, or x for don't-care)");
  source.requireWithin(widthOf(columns), LIMITS.inputs + LIMITS.outputs, 'column', header.offset);
  return { columns, leftOut };
}

/** The longest run of markers between two places. A bar counts for a little more than an empty cell. */
function gapBetween(names: readonly string[], leftOut: Sheet['leftOut'], from: number, to: number): number {
  let [longest, run] = [0, 0];
  for (let place = from + 1; place < to; place++) {
    run = leftOut.has(place) ? 0 : run + (names[place] ? 1.01 : 1);
    longest = Math.max(longest, run);
  }
  return longest;
}

/** The widest gap between two columns, if there is just one; else the column under a heading "Outputs". */
function findSplit({ header, outputsHeading }: Grid, { columns, leftOut }: Columns): number | undefined {
  const names = header.cells;
  const gaps = columns
    .slice(1)
    .map(({ cell }, before) => gapBetween(names, leftOut, (columns[before] as Column).cell, cell));
  const widest = largest(gaps);
  if (widest > 0 && gaps.indexOf(widest) === gaps.lastIndexOf(widest)) return gaps.indexOf(widest) + 1;
  const marks = names.filter(Boolean);
  if (marks[0] === '|' && marks.at(-1) !== '|' && widest === 0 && leftOut.size === 0) return 0;
  const column = outputsHeading < 0 ? -1 : columns.findIndex(({ cell }) => cell >= outputsHeading);
  return column > 0 ? column : undefined;
}

function cellFault({ name, width, read, sample }: Column, text: string): string {
  const where = `under ${quote(name)}`;
  const bits = read(text);
  if (MARKER.test(text)) return emptyCellFault(name, sample);
  const range = 'give its name a range of bits, such as [3:0]';
  if (bits === undefined) {
    const advice =
      /^\d+$/.test(text) && declaredWidth(name) === undefined ? `; if the column holds numbers, ${range}` : '';
    return `${quote(text)} ${where} is not ${width > 1 ? `a value of ${width} bits` : '0, 1'}, or x for a don't-care${advice}`;
  }
  const advice = `a spreadsheet may have dropped leading zeros, so format the column as text or ${range}`;
  return `${quote(text)} ${where} has ${counted(bits.length, 'bit')}, where the column has ${width}; ${advice}`;
}

/** From the column `zeroFrom` on, an empty cell is 0. */
function readRow(source: Source, { cells, offset }: Row, { columns, leftOut }: Columns, zeroFrom: number): string {
  const bits = columns.map((column, index) => {
    const text = cells[column.cell] ?? '';
    const read = column.read(text);
    if (read?.length === column.width) return read;
    if (read === '-') return read.repeat(column.width);
    if (text === '' && index >= zeroFrom) return '0'.repeat(column.width);
    throw source.error(offset, cellFault(column, text));
  });
  let column = 0;
  const stray = cells.findIndex((text, cell) =>
    columns[column]?.cell === cell ? !++column : !MARKER.test(text) && !leftOut.has(cell),
  );
  if (stray >= 0) throw source.error(offset, `${quote(cells[stray])} stands in column ${stray + 1}, which has no name`);
  return bits.join('');
}

/** Such as "Branches" in the column of labels. */
function isCaption({ cells }: Row, { leftOut }: Columns): boolean {
  return leftOut.size > 0 && cells.every((text, cell) => leftOut.has(cell) || MARKER.test(text));
}

/** In a sum, the outputs that a row does not feed may be left empty. They start after `inputColumns`, or as marked. */
export function readSheet(source: Source, isSum: boolean, inputColumns: number | undefined): Sheet {
  const grid = readGrid(source);
  const chosen = readColumns(source, grid, isSum);
  const marked = findSplit(grid, chosen);
  const zeroFrom = (isSum ? (inputColumns ?? marked) : undefined) ?? chosen.columns.length;
  // One x may stand for thousands of bits, so the length of the text does not bound them.
  const maxRows = Math.min(LIMITS.rows, Math.floor(LIMITS.textBytes / widthOf(chosen.columns)));
  const rows: string[] = [];
  const offsets: number[] = [];
  const captions: number[] = [];
  for (const part of [grid.sample, grid.rest]) {
    for (const row of part) {
      if (isCaption(row, chosen)) captions.push(row.offset);
      else {
        source.requireWithin(offsets.push(row.offset), maxRows, 'row', row.offset);
        rows.push(readRow(source, row, chosen, zeroFrom));
      }
    }
  }
  if (captions[0] !== undefined)
    source.warn(captions[0], `skipped ${counted(captions.length, 'row')} without values, starting with this one`);
  return { ...chosen, marked, isNamed: grid.isNamed, headerOffset: grid.header.offset, rows, offsets };
}
