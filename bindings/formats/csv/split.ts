// Where the inputs of a sheet end and its outputs start.

import { CortadoError, counted, quote } from '../../model/errors.js';
import type { ParseOptions } from '../options.js';
import type { Source } from '../text.js';
import { type Column, leftOutNote, type Sheet, widthOf } from './sheet.js';
import { Table } from './table.js';

const HOW_TO_SPLIT = 'put a column of | or an empty one between them, or give inputColumns (--input-columns)';

/** The first columns that have as many values as there are rows, or nearly, if no row stands for several. */
function likelySplit({ columns, rows }: Sheet): number | undefined {
  const inputs = Math.round(Math.log2(rows.length));
  let [count, width] = [0, 0];
  while (width < inputs && count < columns.length - 1) width += (columns[count++] as Column).width;
  return count > 0 && !rows.some((row) => row.slice(0, width).includes('-')) ? count : undefined;
}

/** The fewest first columns in which the shares of the minterms that the rows cover add up to one, if any do. */
function fillingSplit({ columns, rows }: Sheet): number | undefined {
  const shares = new Float64Array(rows.length).fill(1);
  let bit = 0;
  for (let count = 1; count < columns.length; count++) {
    for (const end = bit + (columns[count - 1] as Column).width; bit < end; bit++)
      for (let row = 0; row < rows.length; row++)
        if (rows[row]?.[bit] !== '-') shares[row] = (shares[row] as number) / 2;
    const total = shares.reduce((sum, share) => sum + share, 0);
    if (total <= 1) return total === 1 ? count : undefined;
  }
  return undefined;
}

/** The split that makes a table complete: its rows cover each point once. Two columns have only one split. */
function inferSplit(source: Source, sheet: Sheet): number | undefined {
  const { columns, rows } = sheet;
  if (columns.length === 2) return 1;
  const count = fillingSplit(sheet);
  if (count === undefined) return undefined;
  const width = widthOf(columns.slice(0, count));
  const inputs = new Set(rows.map((row) => row.slice(0, width)));
  if (inputs.size < rows.length) return undefined;
  return rows.length === 2 ** width || new Table(source, sheet, count).findGap() === undefined ? count : undefined;
}

/**
 * In a table that should be complete, the usual cause is a row that is missing or mistyped, so the error names the one
 * that the likely split shows. In one that may lack rows, their number says nothing of the split.
 */
function unmarkedError(source: Source, sheet: Sheet, mayLackRows: boolean): Error {
  const cause = 'nothing marks where the inputs end';
  const count = mayLackRows ? undefined : likelySplit(sheet);
  if (count !== undefined) {
    const table = new Table(source, sheet, count);
    try {
      if (!table.requireAgreement()) table.requireComplete();
    } catch (error) {
      if (!(error instanceof CortadoError) || error.line === undefined) throw error;
      const fault = error.message.replace(/^line \d+: /, '');
      const guess = `if the outputs start at ${quote(sheet.columns[count]?.name)}, ${fault}`;
      const advice = `To mark inputs and outputs, ${HOW_TO_SPLIT}`;
      return new CortadoError(error.code, `${cause}; ${guess}. ${advice}`, {
        line: error.line,
        column: error.column ?? 1,
      });
    }
  }
  const { columns } = sheet;
  const usual =
    columns.length > 1 ? `, which is ${columns.length - 1} if ${quote(columns.at(-1)?.name)} is the only output` : '';
  const advice = `${HOW_TO_SPLIT.replace('them', 'inputs and outputs')}${usual}`;
  const message = `${cause}, and the table is not complete enough to tell; ${advice}${leftOutNote(sheet)}`;
  return source.error(sheet.headerOffset, message);
}

export function chooseSplit(source: Source, sheet: Sheet, { inputColumns: given, missingRows }: ParseOptions): number {
  const { columns, marked, headerOffset, leftOut } = sheet;
  const count = given ?? marked ?? inferSplit(source, sheet);
  if (count === undefined) throw unmarkedError(source, sheet, missingRows !== undefined);
  const first = columns[count];
  if (!first) {
    throw source.error(
      headerOffset,
      `${counted(count, 'input column')} of ${columns.length} leave none for an output${leftOutNote(sheet)}`,
    );
  }
  if (marked !== undefined && count !== marked) {
    const message = `the header marks ${counted(marked, 'input column')}, but ${count} were asked for`;
    throw source.error(headerOffset, message, 'conflict');
  }
  if (marked !== undefined) return count;
  const taken = `the outputs are taken to start at ${quote(first.name)}`;
  if (given === undefined && count < columns.length - 1) {
    const advice = `to be sure, ${HOW_TO_SPLIT.replace('them', 'inputs and outputs')}`;
    source.warn(headerOffset, `${taken}, since there are ${counted(sheet.rows.length, 'row')}; ${advice}`);
  } else if (given !== undefined && [...leftOut.keys()].some((cell) => cell < first.cell)) {
    source.warn(headerOffset, `${taken}, since a column that is left out does not count as an input`);
  }
  return count;
}
