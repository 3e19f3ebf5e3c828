// The data folder, the test vectors and the independent checker. A missing folder fails the tests that read it.

import { readFileSync } from 'node:fs';
import { dataPath, ownPath, readFigures } from '../../../bench/support/data.js';
import { difference, readPla } from '../../support/check.mjs';

export { dataPath, ownPath };

export function readData(...parts) {
  return readFileSync(dataPath(...parts), 'utf8');
}

export function readInput(name) {
  return readFileSync(ownPath('inputs', name), 'utf8');
}

export function readVectors(name) {
  return JSON.parse(readFileSync(ownPath('vectors', name), 'utf8'));
}

/** The rows of a folder's reference.tsv, with numbers as numbers and a dash as undefined. */
export function readReference(...folders) {
  return readFigures(dataPath(...(folders.length ? folders : ['benchmarks']), 'reference.tsv'));
}

/** What the independent checker says of two PLA texts: null, or where they differ. */
export function independentDifference(spec, result) {
  return difference(readPla(spec), readPla(result));
}
