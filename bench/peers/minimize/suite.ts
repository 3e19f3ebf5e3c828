// A folder of PLA files to measure on.

import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Figures, readFigures } from '../../support/data.js';

export interface Case {
  readonly name: string;
  readonly path: string;
  /** The file's row of the folder's reference.tsv. Empty if it has none. */
  readonly reference: Figures;
}

export function readFolder(folder: string): Case[] {
  const table = join(folder, 'reference.tsv');
  const reference = new Map((existsSync(table) ? readFigures(table) : []).map((row) => [String(row.name), row]));
  const names = readdirSync(folder).flatMap((file) => (file.endsWith('.pla') ? file.slice(0, -'.pla'.length) : []));
  names.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  return names.map((name) => ({ name, path: join(folder, `${name}.pla`), reference: reference.get(name) ?? {} }));
}
