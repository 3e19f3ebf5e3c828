import { join } from 'node:path';

/** A file of the data folder, which CORTADO_DATA names. */
export function dataPath(...parts: string[]): string {
  const folder = process.env.CORTADO_DATA;
  if (!folder) throw new Error('Set CORTADO_DATA to the data folder; see docs/internals/testing.md.');
  return join(folder, ...parts);
}
