// Where the files of the system tests and the benchmarks are, and their tables. See docs/internals/data.md.

import { existsSync, readFileSync } from 'node:fs';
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

/** The rows of a table with a header, whose cells are divided by tabs. */
export function readTable<Row = Record<string, string>>(path: string): Row[] {
  const [header = [], ...rows] = readFileSync(path, 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split('\t'));
  return rows.map((row) => Object.fromEntries(header.map((key, column) => [key, row[column]])) as Row);
}

/** A row of a reference.tsv. Numbers are numbers, and a dash is undefined. */
export type Figures = Readonly<Record<string, number | string | undefined>>;

export function readFigures(path: string): Figures[] {
  const figure = (text: string): Figures[string] =>
    text === '-' ? undefined : /^\d+$/.test(text) ? Number(text) : text;
  return readTable(path).map((row) =>
    Object.fromEntries(Object.entries(row).map(([key, text]) => [key, figure(text)])),
  );
}
