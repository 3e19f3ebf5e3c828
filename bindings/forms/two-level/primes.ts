import { asFunction } from '../../kernel/collapse.js';
import { listPrimes } from '../../kernel/sop.js';
import { layoutOf } from '../../model/layout.js';
import type { Logic } from '../../model/result.js';
import { type Term, toTerms } from '../../model/terms.js';

/**
 * Lists every prime implicant of a function's ON-set and don't-cares together. With several outputs, a prime is a
 * product that can neither lose a literal nor feed another output. More than 2^21 primes are a `limit` error.
 */
export function primes(logic: Logic): Term[] {
  const f = asFunction(logic);
  return toTerms(layoutOf(f), listPrimes(f));
}
