// Finds where the values of a sheet start. The row above them, if any, is the header.

import type { Source } from '../text.js';
import { alphabetOf, isDefinite, isValue, MARKER } from './cells.js';
import type { Row } from './records.js';

const HEADING = /^((in|out)(puts?)?|conditions|actions)$/i;
/** Starts a value that would be no name. */
const UNMISTAKABLE = /^([\d?-]|true$|false$)/i;
/** `x1` and `d0` are values of two bits, but more often names. */
const NUMBERED_NAME = /^[xd][\d_]/i;
/** A row is compared with this many below it. */
const NEIGHBOURS = 8;

export function filledCells({ cells }: Row): string[] {
  return cells.filter((cell) => !MARKER.test(cell));
}

/** Such as `Inputs,,Outputs`. */
export function isHeading(row: Row): boolean {
  return filledCells(row).every((cell) => HEADING.test(cell));
}

export function isOutputs(heading: string): boolean {
  return /^(out(puts?)?|actions)$/i.test(heading);
}

export function warnOfTitle(source: Source, rowsAbove: readonly Row[]): void {
  const title = rowsAbove.find((row) => !isHeading(row));
  if (title) source.skipTitle({ content: filledCells(title).join(' '), offset: title.offset });
}

function hasDigits(cells: readonly string[]): boolean {
  return cells.some((cell) => UNMISTAKABLE.test(cell) && isValue(cell));
}

/** A value such as `H` or `no`. */
export function isSpelled(cell: string): boolean {
  return isDefinite(cell) && !NUMBERED_NAME.test(cell);
}

/** Whether a row has at least two values, and as many as some row below it. */
function resembles(row: Row, below: readonly Row[]): boolean {
  const count = ({ cells }: Row): number => cells.filter(isValue).length;
  return (
    count(row) > 1 && (below.length === 0 || below.some((other) => count(other) > 1 && count(other) <= count(row)))
  );
}

/** Whether the values of a row are spelled as those below it are. */
export function sharesAlphabet(row: Row, below: readonly Row[]): boolean {
  const alphabets = new Set(
    below.slice(0, NEIGHBOURS).flatMap(({ cells }) => cells.filter(isDefinite).map(alphabetOf)),
  );
  return below.length === 0 || row.cells.filter(isDefinite).every((cell) => alphabets.has(alphabetOf(cell)));
}

/** Columns may well be named `x`, `H` or `F`, so a row of such letters is judged by its neighbours. */
function holdsLetterValues(row: Row, above: Row | undefined, below: readonly Row[]): boolean {
  const cells = filledCells(row);
  const values = cells.filter(isValue);
  if (!sharesAlphabet(row, below)) return false;
  const isRepetitive = values.some(isSpelled) && new Set(values).size < values.length;
  if (isRepetitive && resembles(row, below)) return true;
  const names = above ? filledCells(above).length : 0;
  if (!above || (isHeading(above) && above.cells.includes('')) || names < values.length) return false;
  const fitsAbove = names === cells.length || names === row.cells.length;
  if (fitsAbove && (values.length === cells.length || 2 * values.filter(isSpelled).length > names)) return true;
  if (values.some((cell) => NUMBERED_NAME.test(cell))) return false;
  return (values.length < cells.length || above.cells.includes('|')) && resembles(row, below);
}

/** Whether the first of these rows can only be names. */
function startsWithNames([row, ...below]: readonly Row[]): boolean {
  const cells = row ? filledCells(row) : [];
  if (!row || cells.length < 2 || hasDigits(cells)) return false;
  return cells.filter(isValue).length < 2 || !sharesAlphabet(row, below);
}

function holdsValues(row: Row, above: Row | undefined, below: readonly Row[]): boolean {
  const cells = filledCells(row);
  const values = cells.filter(isValue);
  if (values.length === 0) return false;
  if (!hasDigits(values)) return holdsLetterValues(row, above, below);
  // A title may hold digits, as "1 of 8 decoder" does.
  if (values.length < cells.length && startsWithNames(below)) return false;
  return 2 * values.length >= cells.length || values.length > 1;
}

/** The index of the first row of values, or -1. */
export function findFirstValues(rows: readonly Row[]): number {
  return rows.findIndex((row, index) =>
    holdsValues(row, rows[index - 1], rows.slice(index + 1, index + 1 + NEIGHBOURS)),
  );
}
