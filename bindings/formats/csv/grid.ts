// A sheet as names above cells, whatever its layout, and without its title.

import { LIMITS } from '../../model/limits.js';
import type { Source } from '../text.js';
import { align, groupsOf } from './align.js';
import { bitNames, declaredWidth } from './buses.js';
import { bitsOf, commonest, isValue, isWord, MARKER } from './cells.js';
import { filledCells, findFirstValues, isOutputs, isSpelled, sharesAlphabet, warnOfTitle } from './header.js';
import { BLANKS, MAX_TITLE_ROWS, type Row, readRecords, splitLine } from './records.js';

export interface Grid {
  /** Its cells are the names of the columns, and markers. */
  readonly header: Row;
  /** False if the sheet has no header, so that the names only count the columns. */
  readonly isNamed: boolean;
  /** The place of a heading "Outputs" above the header, or -1. */
  readonly outputsHeading: number;
  /** The first rows, by which the columns are judged. */
  readonly sample: readonly Row[];
  /** The rows after those. */
  readonly rest: Iterable<Row>;
}

/** Every input and output, with a bar between each two. */
const MAX_CELLS = 2 * (LIMITS.inputs + LIMITS.outputs + 1);
const SAMPLE_ROWS = 2 * MAX_TITLE_ROWS;

function takeSample(source: Source, rows: Iterator<Row>): Row[] {
  const sample: Row[] = [];
  while (sample.length < SAMPLE_ROWS) {
    const next = rows.next();
    if (next.done) break;
    source.requireWithin(next.value.cells.length, MAX_CELLS, 'column', next.value.offset);
    sample.push(next.value);
  }
  return sample;
}

function lineFrom({ text }: Source, offset: number): string {
  return text.slice(offset, text.indexOf('\n', offset) + 1 || text.length);
}

/** A header that starts with `#`, for row numbers, or with a name such as `#CS` has passed for a comment. */
function commentedHeader({ text }: Source, delimiter: string, sample: readonly Row[]): Row | undefined {
  const first = sample[0] as Row;
  if (first.offset === 0) return undefined;
  const offset = text.lastIndexOf('\n#', first.offset - 1) + 1;
  const cells = offset < first.offset ? splitLine(text.slice(offset, text.indexOf('\n', offset)), delimiter) : [];
  const isName =
    cells[0] === '#' ? sample.some((row) => isWord(row.cells[0] as string)) : /^#[A-Z]+$/.test(cells[0] ?? '');
  return isName && cells.length === first.cells.length ? { cells, offset } : undefined;
}

function countingHeader(sample: readonly Row[]): Row {
  const length = commonest(sample.map(({ cells }) => cells.length));
  const typical = sample.filter(({ cells }) => cells.length === length);
  let count = 0;
  const cells = (typical[0] as Row).cells.map((cell, place) =>
    typical.every((row) => MARKER.test(row.cells[place] as string)) ? cell : `column ${++count}`,
  );
  return { cells, offset: (sample[0] as Row).offset };
}

/** Logisim's CSV gives each bit of a bus a cell, and writes the bus's name above the first. */
function spreadBuses(names: readonly string[], sample: readonly Row[]): string[] {
  const spread = [...names];
  const holdsBits = (place: number): boolean => sample.some(({ cells }) => bitsOf(cells[place] ?? '')?.length === 1);
  names.forEach((name, place) => {
    const width = declaredWidth(name) ?? 1;
    if (width === 1) return;
    for (let bit = 1; bit < width; bit++) if (names[place + bit] || !holdsBits(place + bit)) return;
    bitNames(name, width).forEach((bitName, bit) => {
      spread[place + bit] = bitName;
    });
  });
  return spread;
}

/** In a laid-out table, a heading has a place only if it has the bars of the header. */
function headingPlace(above: Row | undefined, names: readonly string[], isLaidOut: boolean): number {
  if (!above || !isLaidOut) return above?.cells.findIndex(isOutputs) ?? -1;
  const [headings, groups] = [groupsOf(above.cells), groupsOf(names)];
  const index = headings.findIndex((words) => words.length === 1 && words.every(isOutputs));
  if (index < 0 || headings.length !== groups.length) return -1;
  return groups.slice(0, index).reduce((place, { length }) => place + length + 1, 0);
}

function* mapRows(rows: Iterable<Row>, fit: (row: Row) => readonly string[]): Generator<Row> {
  for (const row of rows) yield { cells: fit(row), offset: row.offset };
}

/** The header is the last row above the values that has several cells, if any; lone words below it are captions. */
function headerIndex(top: readonly Row[], first: Row): number {
  const last = top.length - 1;
  const isLone = (row: Row): boolean => filledCells(row).length === 1;
  if (isLone(first) || declaredWidth(top[last]?.cells[0] ?? '') !== undefined) return last;
  let index = last;
  while (index >= 0 && isLone(top[index] as Row)) index--;
  return index === last || filledCells(first).some(isWord) ? index : -1;
}

function warnOfTop(source: Source, titles: readonly Row[], header: Row | undefined, values: readonly Row[]): void {
  warnOfTitle(source, titles);
  const names = header ? filledCells(header) : [];
  if (header && names.every(isValue) && names.some(isSpelled) && sharesAlphabet(header, values))
    source.warn(header.offset, 'this row is taken as the header, though it could be a row of values');
}

export function readGrid(source: Source): Grid {
  source.requireLines(LIMITS.rows + MAX_TITLE_ROWS);
  const { delimiter, rows } = readRecords(source);
  const start = takeSample(source, rows);
  const first = findFirstValues(start);
  const end = start[first < 0 ? MAX_TITLE_ROWS : first];
  if (!end) throw source.error(source.end, "there is no row of values (0, 1, or x for don't-care) below a header");
  source.requireWithin(first < 0 ? start.length : first, MAX_TITLE_ROWS, 'leading text row', end.offset);
  const index = headerIndex(start.slice(0, first), end);
  const [top, values] = [start.slice(0, index < 0 ? first : index), start.slice(first)];
  const captions = index < 0 ? [] : start.slice(index + 1, first);
  warnOfTop(source, top, start[index], values);
  const commented = commentedHeader(source, delimiter, values);
  const named = start[index] ?? commented;
  if (named && commented && commented.offset > named.offset)
    source.warn(
      commented.offset,
      `this line is taken as a comment, and line ${source.lineAt(named.offset)} as the header`,
    );
  if (!named) source.warn(end.offset, 'the table has no header, so its inputs and outputs are numbered');
  const header = named ?? countingHeader(values);
  const isLaidOut = delimiter === BLANKS;
  const { names, fit } = isLaidOut
    ? align(header, named ? lineFrom(source, header.offset) : '', values)
    : { names: header.cells, fit: ({ cells }: Row) => cells };
  const sample = [...mapRows([...captions, ...values], fit)];
  return {
    header: { cells: spreadBuses(names, sample), offset: header.offset },
    isNamed: named !== undefined,
    outputsHeading: headingPlace(top.at(-1), names, isLaidOut),
    sample,
    rest: isLaidOut ? mapRows(rows, fit) : rows,
  };
}
