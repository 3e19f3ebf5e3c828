// The data folder: benchmarks, test vectors and the independent checker. A missing one fails the tests.

import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const folder = process.env.CORTADO_DATA;
if (!folder || !existsSync(folder))
  throw new Error('Set CORTADO_DATA to the data folder; see docs/internals/testing.md.');

export function dataPath(...parts) {
  return resolve(join(folder, ...parts));
}

export function readData(...parts) {
  return readFileSync(dataPath(...parts), 'utf8');
}

/** The rows of a folder's reference.tsv, with numbers as numbers and a dash as undefined. */
export function readReference(...folders) {
  const [header, ...rows] = readData(...(folders.length ? folders : ['benchmarks']), 'reference.tsv')
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  const cell = (text) => (text === '-' ? undefined : /^\d+$/.test(text) ? Number(text) : text);
  return rows.map((row) => Object.fromEntries(header.map((key, column) => [key, cell(row[column])])));
}

const checker = await import(pathToFileURL(dataPath('tools', 'check.mjs')).href);

/** What the independent checker says of two PLA texts: null, or where they differ. */
export function independentDifference(spec, result) {
  return checker.difference(checker.readPla(spec), checker.readPla(result));
}
