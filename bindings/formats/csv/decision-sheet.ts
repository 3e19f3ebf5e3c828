// Tells a decision table from a table of bits with labels: its named values are needed to tell its rows apart.

import { quote } from '../../model/errors.js';
import type { Source } from '../text.js';
import { groupsOf } from './align.js';
import { declaredWidth } from './buses.js';
import { bitsOf, isDefinite, isWord, MARKER } from './cells.js';
import { BLANKS, type Row, readRecords } from './records.js';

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

/** A sheet of bits is known by this many rows, and then read no further here. */
const SAMPLE_ROWS = 64;
const COMPARED_ROWS = 256;
const MAX_ROWS = 100_000;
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

/** The header and the rows, if some cell near the top is a word, and all have the header's width. */
function readRows(source: Source): Row[] | undefined {
  const { delimiter, rows } = readRecords(source);
  const found: Row[] = [];
  let hasWords = false;
  for (const { cells, offset } of rows) {
    const isBarred = delimiter === BLANKS && cells.indexOf('|') < cells.lastIndexOf('|');
    const inner = cells.slice(Number(cells[0] === '|'), cells.at(-1) === '|' ? -1 : undefined);
    found.push({ cells: isBarred ? groupsOf(inner).map((words) => words.join(' ')) : cells, offset });
    hasWords ||= found.length > 1 && cells.some(isWord);
    if (found.at(-1)?.cells.length !== found[0]?.cells.length) return undefined;
    if (found.length > (hasWords ? MAX_ROWS : SAMPLE_ROWS)) return undefined;
  }
  return hasWords ? found : undefined;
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

function holdsBits({ name, cells }: DecisionColumn, isInput: boolean): boolean {
  return (
    declaredWidth(name) === undefined && cells.every((cell) => bitsOf(cell)?.length === 1 || (isInput && cell === ''))
  );
}

/** Undefined if the sheet is no decision table. */
export function readDecisionSheet(
  source: Source,
  inputColumns: number | undefined,
  isSum: boolean,
): DecisionSheet | undefined {
  const [header, ...rows] = readRows(source) ?? [];
  if (!header) return undefined;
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
  const isNextMarked = (bar > 0 && all[bar + 1] === next) || inputColumns === named.length - unique.length;
  const captions = unique.filter((column) => !(isNextMarked && column === next));
  const columns = named.filter((column) => !captions.includes(column));
  const marker = all.findIndex(
    (column, place) => isMarker(column) && place > all.indexOf(columns[0] as DecisionColumn),
  );
  const marked = marker < 0 ? columns.length : columns.filter((column) => all.indexOf(column) < marker).length;
  const given = inputColumns ?? (marked < columns.length ? marked : undefined);
  const count = given ?? inferSplit(columns, rows.length);
  const [inputs, outputs] = [columns.slice(0, count), columns.slice(count)];
  const bits = inputs.filter(({ labels }) => !labels);
  const hasNames = inputs.some(({ labels }) => labels?.some((label) => /\p{L}/u.test(label)));
  const isPlain = columns.every((column, place) => column.labels ?? holdsBits(column, place < count));
  const isMarkerClear = all.every((column) => !isMarker(column) || column.cells.every((cell) => MARKER.test(cell)));
  // The products of a sum may well overlap.
  const isNeeded = isSum ? !tellsRowsApart(bits, rows.length) : needsMoreThan(bits, outputs);
  if (!hasNames || !isPlain || !isMarkerClear || outputs.length === 0 || !isNeeded) return undefined;
  for (const { name } of captions) source.warn(header.offset, leftOutMessage(name));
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
