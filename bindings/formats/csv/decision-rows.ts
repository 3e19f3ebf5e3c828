// The rows of what may be a decision table. Its values are words, so only the shape of a row tells a title.

import type { Source } from '../text.js';
import { groupsOf } from './align.js';
import { isDefinite, isWord, MARKER } from './cells.js';
import { filledCells, isHeading } from './header.js';
import { BLANKS, type Row, readRecords } from './records.js';

/** A sheet of bits is known by this many rows, and then read no further here. */
const SAMPLE_ROWS = 64;
const MAX_ROWS = 100_000;
const MAX_TITLES = 4;

/** The cells between the bars of a laid-out row, if it has bars. */
function barredCells(cells: readonly string[]): string[] | undefined {
  if (cells.indexOf('|') === cells.lastIndexOf('|')) return undefined;
  const inner = cells.slice(Number(cells[0] === '|'), cells.at(-1) === '|' ? -1 : undefined);
  return groupsOf(inner).map((words) => words.join(' '));
}

/** Below a title the first row may be one of values, if the header was ragged and has passed for the title. */
function isHeader({ cells }: Row, below: readonly Row[]): boolean {
  const isValueOf = (name: string, place: number): boolean =>
    (isDefinite(name) && !/^[a-z]$/i.test(name)) || below.some((row) => row.cells[place] === name);
  return cells.every((name, place) => MARKER.test(name) || !isValueOf(name, place));
}

/** The title, the header and the rows, if some cell near the top is a word, and all rows have the header's width. */
export function readRows(source: Source): { titles: Row[]; header: Row; rows: Row[] } | undefined {
  const { delimiter, rows } = readRecords(source);
  const titles: Row[] = [];
  let found: Row[] = [];
  let [shape, hasWords] = [0, false];
  for (const { cells, offset } of rows) {
    const barred = delimiter === BLANKS ? barredCells(cells) : undefined;
    const row = { cells: barred ?? cells, offset };
    // A line without bars has not the shape of a row with them, however many words it has.
    const ownShape = barred ? -barred.length : cells.length;
    const [top] = found;
    if (top && found.length === 1 && (ownShape !== shape || filledCells(top).length === 1 || isHeading(top))) {
      titles.push(top);
      found = [];
    }
    if (found.push(row) === 1) shape = ownShape;
    hasWords ||= found.length > 1 && cells.some(isWord);
    if (row.cells.length !== Math.abs(shape) || titles.length > MAX_TITLES) return undefined;
    if (found.length > (hasWords ? MAX_ROWS : SAMPLE_ROWS)) return undefined;
  }
  const [header, ...below] = found;
  return header && hasWords && (titles.length === 0 || isHeader(header, below))
    ? { titles, header, rows: below }
    : undefined;
}
