import { type Logic, type MinimizeOptions, minimize, type Result } from '../../../bindings/index.js';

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
