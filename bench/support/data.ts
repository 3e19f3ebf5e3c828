// Where the files of the system tests and the benchmarks are. See docs/internals/data.md.

import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A file that the repository holds under data/. */
export function ownPath(...parts: string[]): string {
  return resolve(fileURLToPath(new URL('../../data', import.meta.url)), ...parts);
}

export const DEFAULT_FOLDER = ownPath('files');

/** A file of the data folder: the one that `npm run data` fills, unless CORTADO_DATA names another. */
export function dataPath(...parts: string[]): string {
  const folder = process.env.CORTADO_DATA || DEFAULT_FOLDER;
  if (!existsSync(folder))
    throw new Error(`There is no data folder ${folder}. Run \`npm run data\`; see docs/internals/data.md.`);
  return resolve(folder, ...parts);
}
