// The S-boxes behind the models of the data folder, and the options that give each of those.

import type { PointOptions } from '../../bindings/sbox/index.js';
import { sboxOf } from '../../scripts/data/ciphers.js';

const OPTIONS: Readonly<Record<string, PointOptions>> = {
  graph: { model: 'graph' },
  possible: {},
  count2: { entry: 2 },
  count4: { entry: 4 },
  weighted: { weights: true },
  unary: { weights: 'unary' },
};

/** For a name such as `aes-count4` or `times3`. */
export function sboxCase(name: string): { values: readonly number[]; options: PointOptions } {
  const [cipher = '', kind] = name.split('-');
  return { values: sboxOf(cipher), options: OPTIONS[kind ?? 'graph'] as PointOptions };
}
