// Where the functions of the published figures come from, and how their cells are measured.

import { readdirSync, readFileSync } from 'node:fs';
import { type Logic, type MinimizeOptions, minimize, parse, type Result } from '../../../bindings/index.js';
import { dataPath } from '../../support/data.js';

/** The function of NAME.pla, unless that file is not among the benchmarks. A missing folder is an error. */
export function readPla(name: string): Logic | undefined {
  const file = `${name}.pla`;
  if (!readdirSync(dataPath('benchmarks')).includes(file)) return undefined;
  return parse(readFileSync(dataPath('benchmarks', file)), { format: 'pla' });
}

/** Minimises at `high` unless the options say otherwise, and logs the size and the CPU time. */
export function solve(name: string, f: Logic, options: MinimizeOptions): Result {
  const start = process.cpuUsage();
  const result = minimize(f, { effort: 'high', ...options });
  const seconds = (process.cpuUsage(start).user / 1e6).toFixed(1);
  console.error(`${name} ${Object.values(options).join(' ')}: ${result.products} in ${seconds} s`);
  return result;
}

/** One of our own sizes, in bold if it is above the paper's. */
export function ownCell(size: number, published: number): string {
  return size > published ? `**${size}**` : String(size);
}

/** The size by a published method, in bold if it is more than 5% and one product above the paper's. */
export function methodCell(size: number, published: number): string {
  return size > Math.max(1.05 * published, published + 1) ? `**${size}**` : String(size);
}

/** The sum of each column. */
export function totalsOf(rows: readonly (readonly number[])[]): number[] {
  return (rows[0] ?? []).map((_, column) => rows.reduce((sum, row) => sum + (row[column] as number), 0));
}
