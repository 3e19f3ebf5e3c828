// Tables of figures.

import { availableParallelism, cpus } from 'node:os';

export type Cell = string | number | undefined;

export function show(cell: Cell): string {
  return typeof cell === 'number' ? cell.toLocaleString('en-US') : (cell ?? '-');
}

/** A Markdown table whose columns line up; the first is text and the rest are right-aligned. */
export function table(header: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const lines = [header, ...rows.map((row) => row.map(show))];
  const widths = header.map((_, column) => Math.max(3, ...lines.map((line) => line[column]?.length ?? 0)));
  const pad = (line: readonly string[]): string[] =>
    widths.map((width, column) => (column ? (line[column] ?? '').padStart(width) : (line[0] ?? '').padEnd(width)));
  const rule = widths.map((width, column) => (column ? `${'-'.repeat(width - 1)}:` : '-'.repeat(width)));
  return [pad(header), rule, ...lines.slice(1).map(pad)].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** The hardware and runtime, to stand beside timed figures. */
export function machine(): string {
  return `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, Node ${process.versions.node}`;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

export function columnSums(rows: readonly (readonly number[])[]): number[] {
  return (rows[0] ?? []).map((_, column) => sum(rows.map((row) => row[column] as number)));
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(mean(values.map(Math.log)));
}

/** Three significant digits, which is more than a timing is good for. */
export function rounded(value: number | undefined): number | undefined {
  return value === undefined || Number.isNaN(value) ? undefined : Number(value.toPrecision(3));
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] as number;
}
