// Rows as text, for the deriver and the writers. The checker has an algebra of its own.

import { literalsOf } from '../model/terms.js';
import type { Cost } from './trace.js';

export function withMark(row: string, column: number, mark: string): string {
  return row.slice(0, column) + mark + row.slice(column + 1);
}

export function columnsWhere(row: string, holds: (mark: string, column: number) => boolean): number[] {
  const columns: number[] = [];
  for (let column = 0; column < row.length; column++) if (holds(row[column] as string, column)) columns.push(column);
  return columns;
}

export function dashColumns(row: string): number[] {
  return columnsWhere(row, (mark) => mark === '-');
}

export function differingColumns(a: string, b: string): number[] {
  return columnsWhere(a, (mark, column) => mark !== b[column]);
}

/** Where one row has 0 and the other 1. */
export function opposedColumns(a: string, b: string): number[] {
  return differingColumns(a, b).filter((column) => a[column] !== '-' && b[column] !== '-');
}

/** The rows made by filling these columns in every way; by default, the row's minterms. */
export function block(row: string, columns: readonly number[] = dashColumns(row), marks = '01'): string[] {
  return columns.reduce((rows, column) => rows.flatMap((r) => [...marks].map((m) => withMark(r, column, m))), [row]);
}

/** Every row over so many inputs, in the order of their text. */
export function allRows(inputs: number): string[] {
  const universe = '-'.repeat(inputs);
  return block(universe, dashColumns(universe), '-01');
}

export function mintermOf(row: string): number {
  return Number(`0b0${row}`);
}

/** The minterms at which a truth table has this mark. */
export function mintermsMarked(table: string, mark: string): string[] {
  return block('-'.repeat(Math.log2(table.length))).filter((_, minterm) => table[minterm] === mark);
}

/** Each pair once, in the order of the list. */
export function* pairsOf(rows: readonly string[]): Generator<[string, string]> {
  for (const [i, a] of rows.entries()) for (const b of rows.slice(i + 1)) yield [a, b];
}

/** `rows` less one copy for each of `taken`. */
export function without(rows: readonly string[], taken: readonly string[]): string[] {
  const marks = marked(rows, taken);
  return rows.filter((_, i) => !marks[i]);
}

/** For each of `rows`, whether it is one of `chosen`. A row chosen once is marked at its first copy only. */
export function marked(rows: readonly string[], chosen: readonly string[]): boolean[] {
  const left = new Map<string, number>();
  for (const row of chosen) left.set(row, (left.get(row) ?? 0) + 1);
  return rows.map((row) => {
    const count = left.get(row) ?? 0;
    if (count > 0) left.set(row, count - 1);
    return count > 0;
  });
}

/** The rows that occur an odd number of times, once each. */
export function oddRows(rows: readonly string[]): string[] {
  const odd = new Set<string>();
  for (const row of rows) if (!odd.delete(row)) odd.add(row);
  return [...odd];
}

export function costOf(rows: readonly string[]): Cost {
  const text = rows.join('');
  return { products: rows.length, literals: literalsOf(text), inverted: text.replace(/[^0]/g, '').length };
}

export function isCheaper(rows: readonly string[], others: readonly string[]): boolean {
  const [a, b] = [costOf(rows), costOf(others)];
  return (a.products - b.products || a.literals - b.literals || a.inverted - b.inverted) < 0;
}
