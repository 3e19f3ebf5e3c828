// The calls that are made once, in a fresh process.

import { ok } from 'node:assert';
import { type MinimizeOptions, minimize } from '../../../bindings/index.js';
import { reedMuller, tamari, walsh, weightVector } from '../../../bindings/spectral/index.js';
import * as baseline from './baselines.js';
import { randomFunction, randomValues, randomWords } from './random.js';

function proof(inputs: number, options: MinimizeOptions): () => unknown {
  const f = randomFunction(inputs);
  return () => ok(minimize(f, options).optimal);
}

function call<T>(argument: T, run: (argument: T) => unknown): () => unknown {
  return () => run(argument);
}

/** Each makes its argument and returns the call. */
export const LARGEST: Record<string, () => () => unknown> = {
  '`reedMuller`, 2^30 bits': () => call(randomWords(30), reedMuller),
  '`tamari`, 5^12 values': () => call(randomValues(5 ** 12, 5), (values) => tamari(values, 5)),
  '`tamari`, 251^3 values': () => call(randomValues(251 ** 3, 251), (values) => tamari(values, 251)),
  '`walsh`, 2^26 values': () => call(randomWords(26), walsh),
  '`weightVector`, 16 inputs': () => call(randomWords(16), weightVector),
  'exact `mprm`, 16 inputs': () => proof(16, { form: 'mprm' }),
  'exact `fprm`, 18 inputs': () => proof(18, { form: 'fprm' }),
  'exact `pkrm`, 18 inputs': () => proof(18, { form: 'pkrm' }),
  'exact `qkrm`, 11 inputs': () => proof(11, { form: 'qkrm', effort: 'exact' }),
};

/** The first three rows of `warm`. Each makes its argument and returns our call and the baseline's. */
export const COLD: Record<string, () => (() => unknown)[]> = {
  '`reedMuller`, 2^24 bits': () => [reedMuller, baseline.reedMuller].map((run) => call(randomWords(24), run)),
  '`tamari`, 3^14 values': () => tamariCalls(3, 14),
  '`tamari`, 5^10 values': () => tamariCalls(5, 10),
};

function tamariCalls(p: 3 | 5, inputs: number): (() => unknown)[] {
  const values = randomValues(p ** inputs, p);
  return [() => tamari(values, p), () => baseline.tamari(values, p)];
}
