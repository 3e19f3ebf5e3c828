// From any matrix to an equal one that the solver found, and from one join to the other.

import { contains, literalsOf } from '../model/terms.js';
import { dropByConsensus, findConsensus } from './local-or.js';
import { block, columnsWhere, oddRows, opposedColumns, withMark, without } from './rows.js';
import { twice, type Worksheet } from './worksheet.js';

/** Adds one copy of a row that the matrix and the don't-cares cover. */
function derive(sheet: Worksheet, row: string): void {
  const outer = sheet.rows.find((other) => contains(other, row));
  const near = sheet.rows.filter((other) => opposedColumns(other, row).length === 0);
  const found = outer === undefined && findConsensus(near, (consensus) => consensus === row);
  if (outer !== undefined) sheet.apply(outer === row ? 'copy' : 'add-contained', { added: [row], kept: [outer] });
  else if (found) sheet.apply('consensus-add', { added: [row], kept: found.kept, columns: found.columns });
  else if (sheet.isAllDontCare(row)) sheet.apply('dc-add', { added: [row] });
  else {
    const columns = [splittingColumn(row, sheet.rows)];
    for (const half of block(row, columns)) derive(sheet, half);
    sheet.glue(row, columns);
  }
}

/** The dash that most of the overlapping rows fix, and the leftmost among equals: it ends the splitting soonest. */
function splittingColumn(row: string, others: readonly string[]): number {
  const near = others.filter((other) => opposedColumns(other, row).length === 0);
  const votes = [...row].map((mark, i) => (mark === '-' ? near.filter((other) => other[i] !== '-').length : -1));
  return votes.indexOf(Math.max(...votes));
}

/** Removes a row that the target, which is all there, and the don't-cares cover. */
function drop(sheet: Worksheet, row: string, target: readonly string[]): void {
  const outer = target.find((other) => contains(other, row));
  if (outer !== undefined) sheet.apply(outer === row ? 'merge-equal' : 'absorb', { removed: [row], kept: [outer] });
  else if (sheet.isAllDontCare(row)) sheet.apply('dc-drop', { removed: [row] });
  else if (!dropByConsensus(sheet, row, target)) {
    const columns = [splittingColumn(row, target)];
    sheet.split(row, columns);
    for (const half of block(row, columns)) drop(sheet, half, target);
  }
}

/** Splits these rows of an XOR matrix into minterms and cancels the pairs. Returns the minterms that are left. */
export function dissolve(sheet: Worksheet, rows: readonly string[]): string[] {
  for (const row of rows) sheet.split(row);
  const minterms = rows.flatMap((row) => block(row)).sort();
  const odd = oddRows(minterms).sort();
  sheet.apply('x-cancel', { removed: without(minterms, odd) });
  return odd;
}

export function bridge(sheet: Worksheet, target: readonly string[]): void {
  const missing = without(target, sheet.rows);
  sheet.guided = true;
  if (sheet.matrix.join === 'or') {
    for (const row of missing) derive(sheet, row);
    for (const row of without(sheet.rows, target)) drop(sheet, row, target);
  } else {
    sheet.apply('x-insert-pair', { added: twice(missing) });
    sheet.apply('dc-drop', { removed: dissolve(sheet, without(sheet.rows, target)) });
  }
}

/** Cuts out of `row` what `finished` covers, and returns the pieces that are left. */
function subtract(sheet: Worksheet, row: string, finished: string): string[] {
  if (opposedColumns(row, finished).length > 0) return [row];
  let inside = row;
  const pieces = columnsWhere(finished, (mark, i) => mark !== '-' && row[i] === '-').map((column) => {
    sheet.split(inside, [column]);
    const piece = withMark(inside, column, finished[column] === '0' ? '1' : '0');
    inside = withMark(inside, column, finished[column] as string);
    return piece;
  });
  sheet.apply(inside === finished ? 'merge-equal' : 'absorb', { removed: [inside], kept: [finished] });
  return pieces;
}

/** Makes the rows of an OR matrix pairwise disjoint, the largest first. */
export function orthogonalise(sheet: Worksheet): void {
  const finished: string[] = [];
  for (const row of sheet.rows.toSorted((a, b) => literalsOf(a) - literalsOf(b))) {
    finished.push(...finished.reduce((pieces, other) => pieces.flatMap((p) => subtract(sheet, p, other)), [row]));
  }
}
