// Repeated calls, beside plain JavaScript and beside a copy.

import { deepStrictEqual, strictEqual } from 'node:assert';
import { fromTruthTable, minimize } from '../../../bindings/index.js';
import { reedMuller, tamari } from '../../../bindings/spectral/index.js';
import { measure, withMargin } from '../../support/measure.js';
import { type Cell, rounded, table } from '../../support/report.js';
import * as baseline from './baselines.js';
import { randomValues, randomWords } from './random.js';

function compared(name: string, ours: () => unknown, theirs: () => unknown): Cell[] {
  const [our, their] = [measure(ours), measure(theirs)];
  return [name, withMargin(our), withMargin(their), rounded(their.ms / our.ms)];
}

function besideCopy(name: string, transform: () => unknown, copy: () => unknown): Cell[] {
  const [our, copying] = [measure(transform), measure(copy)];
  return [name, withMargin(our), withMargin(copying), rounded(our.ms / copying.ms)];
}

function tamariRow(p: 3 | 5, inputs: number): Cell[] {
  const values = randomValues(p ** inputs, p);
  deepStrictEqual(tamari(values, p), baseline.tamari(values, p));
  return compared(
    `\`tamari\`, ${p}^${inputs} values`,
    () => tamari(values, p),
    () => baseline.tamari(values, p),
  );
}

export function warm(): string {
  const [words, into, bits] = [randomWords(24), randomWords(24), randomValues(2 ** 14, 2)];
  const f = fromTruthTable(bits.join(''));
  deepStrictEqual(reedMuller(words), baseline.reedMuller(words));
  strictEqual(minimize(f, { form: 'mprm' }).products, baseline.bestMprm(bits).length);
  const rows = [
    compared(
      '`reedMuller`, 2^24 bits',
      () => reedMuller(words),
      () => baseline.reedMuller(words),
    ),
    tamariRow(3, 14),
    tamariRow(5, 10),
    compared(
      'best `mprm`, 14 inputs',
      () => minimize(f, { form: 'mprm' }),
      () => baseline.bestMprm(bits),
    ),
  ];
  const copies = [
    besideCopy(
      '`reedMuller(words)` and `new Uint32Array(words)`',
      () => reedMuller(words),
      () => new Uint32Array(words),
    ),
    besideCopy(
      '`reedMuller(words, { into })` and `into.set(words)`',
      () => reedMuller(words, { into }),
      () => into.set(words),
    ),
  ];
  return [
    table(['Call', 'Cortado, ms', 'JavaScript, ms', 'Times as fast'], rows),
    table(['On 2^24 bits', 'Transform, ms', 'One copy, ms', 'Copies'], copies),
  ].join('\n\n');
}
