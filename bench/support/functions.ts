// The functions of the data folder, by name.

import { existsSync, readFileSync } from 'node:fs';
import { type Logic, parse } from '../../bindings/index.js';
import { dataPath } from './data.js';

/** The PLA file or the netlist of this name, if there is one. A missing folder is an error. */
export function findFunction(name: string): Logic | undefined {
  const path = [dataPath('benchmarks', `${name}.pla`), dataPath('circuits', `${name}.bench`)].find(existsSync);
  return path === undefined ? undefined : parse(readFileSync(path));
}

export function readFunction(name: string): Logic {
  const logic = findFunction(name);
  if (!logic) throw new Error(`the data folder has no file for ${name}`);
  return logic;
}
