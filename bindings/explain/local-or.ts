// Simplifies an OR matrix as a person would, by the first move that helps. It may stop short of the minimum.

import { contains } from '../model/terms.js';
import { block, columnsWhere, opposedColumns, pairsOf, withMark, without } from './rows.js';
import type { Move } from './trace.js';
import type { Worksheet } from './worksheet.js';

/** Two rows that are opposed in one column, and their consensus. */
interface Consensus extends Pick<Move, 'kept' | 'columns'> {
  readonly row: string;
}

/** The first consensus of two of `rows` that is wanted. */
export function findConsensus(rows: readonly string[], isWanted: (row: string) => boolean): Consensus | undefined {
  for (const [a, b] of pairsOf(rows)) {
    const columns = opposedColumns(a, b);
    if (columns.length !== 1) continue;
    const row = withMark([...a].map((mark, i) => (mark === '-' ? b[i] : mark)).join(''), columns[0] as number, '-');
    if (isWanted(row)) return { row, kept: [a, b], columns };
  }
  return undefined;
}

function absorbFirst(sheet: Worksheet): boolean {
  const { rows } = sheet;
  for (const [i, inner] of rows.entries()) {
    const outer = rows.find((row, j) => i !== j && contains(row, inner));
    if (outer === undefined) continue;
    if (outer === inner) sheet.apply('merge-equal', { removed: [inner], kept: [outer] });
    else sheet.apply('absorb', { removed: rows.filter((row) => row !== outer && contains(outer, row)), kept: [outer] });
    return true;
  }
  return false;
}

/** A complete block is two complete blocks of half its size, so they are grown a column at a time. */
function glueLargest(sheet: Worksheet): boolean {
  // A glued column is marked `*`, to tell it from a dash that the rows had.
  let blocks = new Set(sheet.rows);
  for (;;) {
    const halves = blocks;
    const grown = [...halves].flatMap((half) =>
      columnsWhere(half, (mark, i) => mark === '0' && halves.has(withMark(half, i, '1'))).map((i) =>
        withMark(half, i, '*'),
      ),
    );
    if (grown.length === 0) break;
    blocks = new Set(grown);
  }
  const result = (pattern: string): string => pattern.replaceAll('*', '-');
  const [first] = [...blocks].sort((a, b) => (result(a) < result(b) ? -1 : 1));
  if (!first?.includes('*')) return false;
  sheet.glue(
    result(first),
    columnsWhere(first, (mark) => mark === '*'),
  );
  return true;
}

function semiGlueFirst(sheet: Worksheet): boolean {
  for (const row of sheet.rows) {
    for (const column of columnsWhere(row, (mark) => mark !== '-')) {
      const gained = withMark(row, column, row[column] === '0' ? '1' : '0');
      const helper = sheet.rows.find((other) => other[column] !== '-' && contains(other, gained));
      if (helper === undefined) continue;
      sheet.apply('semi-glue', {
        removed: [row],
        added: [withMark(row, column, '-')],
        kept: [helper],
        columns: [column],
      });
      return true;
    }
  }
  return false;
}

/** Drops a row that lies inside the consensus of two of `others`, if there are such. */
export function dropByConsensus(sheet: Worksheet, row: string, others: readonly string[]): boolean {
  const near = others.filter((other) => opposedColumns(other, row).length === 0);
  const found = findConsensus(near, (consensus) => contains(consensus, row));
  if (!found) return false;
  const { kept, columns } = found;
  if (found.row !== row) {
    sheet.apply('consensus-add', { added: [found.row], kept, columns });
    sheet.apply('absorb', { removed: [row], kept: [found.row] });
  }
  sheet.apply('consensus-drop', { removed: [found.row], kept, columns });
  return true;
}

function dropFirst(sheet: Worksheet): boolean {
  return sheet.rows.some((row) => dropByConsensus(sheet, row, without(sheet.rows, [row])));
}

export function simplifyOr(sheet: Worksheet): void {
  const covered = sheet.rows.flatMap((row) => block(row));
  sheet.apply('dc-add', { added: without([...sheet.dontCares], covered) });
  while (absorbFirst(sheet) || glueLargest(sheet) || semiGlueFirst(sheet) || dropFirst(sheet));
  sheet.apply('dc-drop', { removed: sheet.rows.filter((row) => sheet.isAllDontCare(row)) });
}
