// Tells a decision table from a table of bits with labels: its named values are needed to tell its rows apart.

import { quote } from '../../model/errors.js';
import type { Source } from '../text.js';
import { declaredWidth } from './buses.js';
import { bitsOf, emptyCellFault, isDefinite, isWord, MARKER } from './cells.js';
import { readRows } from './decision-rows.js';
import { isOutputs, warnOfTitle } from './header.js';
import type { Row } from './records.js';

export interface DecisionColumn {
  readonly name: string;
  readonly cells: readonly string[];
  /** The values that it names, in order of first use. A column of bits has none. */
  readonly labels: readonly string[] | undefined;
}

export interface DecisionSheet {
  readonly inputs: readonly DecisionColumn[];
  readonly outputs: readonly DecisionColumn[];
  /** What an error adds if a column at the end was taken for a caption, since a refusal carries no warnings. */
  readonly doubt: string;
  readonly headerOffset: number;
  /** Where each row is in the text. */
  readonly offsets: readonly number[];
}

const COMPARED_ROWS = 256;
const NEGATION = /^(?:!|not )\s*/i;

/** In a named column `x` and `d` may well be values. */
export function isAny(cell: string): boolean {
  return /^(?:|[-–—*?]|any)$/i.test(cell);
}

/** `a|b` and `a, b` list values, and `!a` or `not a` stands for all the others. */
export function valuesIn(cell: string): { values: string[]; isNegated: boolean } {
  const values = isAny(cell) ? [] : cell.replace(NEGATION, '').split(/\s*[|,]\s*/);
  return { values, isNegated: NEGATION.test(cell) };
}

/** A few words among bits are slips, which the reader of bits reports. */
function columnOf(name: string, cells: readonly string[]): DecisionColumn {
  const words = cells.filter(isWord).length;
  const isNamed = words > 0 && 2 * words >= cells.filter(isDefinite).length;
  return { name, cells, labels: isNamed ? [...new Set(cells.flatMap((cell) => valuesIn(cell).values))] : undefined };
}

function tellsRowsApart(columns: readonly DecisionColumn[], rows: number): boolean {
  const keys = Array.from({ length: rows }, (_, row) => JSON.stringify(columns.map(({ cells }) => cells[row])));
  return new Set(keys).size === rows;
}

/** Whether two of the first rows would disagree if these columns of bits were the only inputs. */
function needsMoreThan(bits: readonly DecisionColumn[], outputs: readonly DecisionColumn[]): boolean {
  const rows = [...(outputs[0]?.cells.slice(0, COMPARED_ROWS).keys() ?? [])];
  const differs = ({ cells, labels }: DecisionColumn, a: number, b: number): boolean => {
    const [one, other] = [a, b].map(
      (row) => (labels ? cells[row] : bitsOf(cells[row] as string)) as string | undefined,
    );
    return one !== other && !isAny(one ?? '') && !isAny(other ?? '');
  };
  const clash = (a: number, b: number): boolean =>
    outputs.some((column) => differs(column, a, b)) && !bits.some((column) => differs(column, a, b));
  return bits.length === 0 || rows.some((a) => rows.slice(0, a).some((b) => clash(a, b)));
}

/** A name for each row, such as a rule's number or a remark. */
function isCaption(column: DecisionColumn): boolean {
  const filled = column.cells.filter((cell) => cell !== '');
  return column.labels !== undefined && !filled.some(isAny) && new Set(filled).size === filled.length;
}

function leftOutMessage(name: string): string {
  return `the column ${quote(name)} is left out: no two rows share its text`;
}

/** Without a marker, the inputs are the fewest first columns that hold every named input and tell the rows apart. */
function inferSplit(columns: readonly DecisionColumn[], rows: number): number {
  let count = columns.slice(0, -1).findLastIndex(({ labels }) => labels) + 1;
  while (count < columns.length - 1 && !tellsRowsApart(columns.slice(0, count), rows)) count++;
  return count;
}

function holdsBits({ name, cells }: DecisionColumn): boolean {
  return declaredWidth(name) === undefined && cells.every((cell) => cell === '' || bitsOf(cell)?.length === 1);
}

/** An output of bits needs every cell, but for a row that is only a label, and a column that is wholly empty. */
function requireFilled(source: Source, columns: readonly DecisionColumn[], count: number, rows: readonly Row[]): void {
  const bits = columns.filter(({ labels, cells }) => !labels && cells.some(Boolean));
  for (const { name, cells } of bits.filter((column) => columns.indexOf(column) >= count)) {
    const row = rows.find((_, at) => cells[at] === '' && bits.some((column) => column.cells[at]));
    if (row) throw source.error(row.offset, emptyCellFault(name, cells));
  }
}

/** Cells of named columns that may not mean what they are read as. */
function warnOfMarks(source: Source, columns: readonly DecisionColumn[], count: number, rows: readonly Row[]): void {
  columns.forEach(({ name, cells, labels }, place) => {
    const warn = (row: number, message: string): void => {
      if (rows[row]) source.warn(rows[row].offset, `under ${quote(name)}, ${message}`);
    };
    if (!labels) return;
    if (labels.filter((label) => label.length === 1).length === 1)
      warn(
        cells.findIndex((cell) => /^x$/i.test(cell)),
        'x is read as the name of a value; for any value write *',
      );
    const spellings = new Map(labels.map((label) => [label.toLowerCase(), label]));
    const twin = labels.find((label) => spellings.get(label.toLowerCase()) !== label);
    if (twin)
      warn(
        cells.findIndex((cell) => cell.includes(twin)),
        `${quote(twin)} in another case is read as another value`,
      );
    if (place >= count) warn(cells.indexOf(''), "an empty cell is read as a don't-care; if it means none, write none");
  });
}

/** Undefined if the sheet is no decision table. */
export function readDecisionSheet(
  source: Source,
  inputColumns: number | undefined,
  isSum: boolean,
): DecisionSheet | undefined {
  const found = readRows(source);
  if (!found) return undefined;
  const { titles, header, rows } = found;
  const all = header.cells.map((name, place) =>
    columnOf(
      name,
      rows.map(({ cells }) => cells[place] as string),
    ),
  );
  const isMarker = ({ name }: DecisionColumn): boolean => MARKER.test(name);
  const named = all.filter((column) => !isMarker(column));
  // The one column before the outputs is their key, though no two rows share its text.
  const key =
    named.length === 2 || (named.length === all.length - 1 && isMarker(all[1] as DecisionColumn)) ? all[0] : undefined;
  const unique = named.filter((column) => column !== key && isCaption(column));
  // Nor is a column a caption if the marks leave no other output.
  const next = named[named.findLastIndex((column) => !unique.includes(column)) + 1];
  const bar = all.findIndex(({ name }) => name === '|');
  const above = titles.at(-1)?.cells;
  const heading = above?.length === all.length ? above.findIndex(isOutputs) : -1;
  const isNextMarked =
    (bar > 0 && all[bar + 1] === next) ||
    (heading > 0 && all[heading] === next) ||
    inputColumns === named.length - unique.length;
  const captions = unique.filter((column) => !(isNextMarked && column === next));
  const columns = named.filter((column) => !captions.includes(column));
  const marker = all.findIndex(
    (column, place) => isMarker(column) && place > all.indexOf(columns[0] as DecisionColumn),
  );
  const end = marker < 0 ? heading : marker;
  const marked = end <= 0 ? columns.length : columns.filter((column) => all.indexOf(column) < end).length;
  const given = inputColumns ?? (marked < columns.length ? marked : undefined);
  const count = given ?? inferSplit(columns, rows.length);
  const [inputs, outputs] = [columns.slice(0, count), columns.slice(count)];
  const bits = inputs.filter(({ labels }) => !labels);
  const hasNames = inputs.some(({ labels }) => labels?.some((label) => /\p{L}/u.test(label)));
  const isPlain = columns.every((column) => column.labels ?? holdsBits(column));
  const isMarkerClear = all.every((column) => !isMarker(column) || column.cells.every((cell) => MARKER.test(cell)));
  // The products of a sum may well overlap. As a table of bits, one whose outputs all hold names would have none.
  const isNeeded =
    ((isSum || outputs.every(({ labels }) => labels)) && !tellsRowsApart(bits, rows.length)) ||
    (!isSum && needsMoreThan(bits, outputs));
  if (!hasNames || !isPlain || !isMarkerClear || outputs.length === 0) return undefined;
  if (!isSum) requireFilled(source, columns, count, rows);
  if (!isNeeded || outputs.some(({ labels, cells }) => !labels && cells.includes(''))) return undefined;
  warnOfTitle(source, titles);
  for (const { name } of captions) source.warn(header.offset, leftOutMessage(name));
  warnOfMarks(source, columns, count, rows);
  if (given === undefined && outputs.length > 1)
    source.warn(
      header.offset,
      `the outputs are taken to start at ${quote(outputs[0]?.name)}; to be sure, put a column of | before them`,
    );
  const doubt =
    given === undefined && next
      ? `; ${leftOutMessage(next.name)}, so if it is the output, put a column of | before it`
      : '';
  return { inputs, outputs, doubt, headerOffset: header.offset, offsets: rows.map(({ offset }) => offset) };
}
