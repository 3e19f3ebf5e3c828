// The terms of the three-level forms.

import type { Term } from './terms.js';

/** A product of an `exsop`. Each output is the OR of the products on its left, XOR the OR of those on its right. */
export interface SidedTerm extends Term {
  /** `1` for each output whose left side the product feeds. */
  readonly left: string;
  /** The same for the right side. A product may feed both. */
  readonly right: string;
}

/** A factor that is true when the XOR of some inputs has a value. */
export interface XorFactor {
  /** The positions of two inputs or more. */
  readonly inputs: readonly number[];
  readonly value: 0 | 1;
}

/** A product of an `xor-chain`, before factoring: the AND of its literals and of its `xors`. */
export interface ChainTerm extends Term {
  readonly xors: readonly XorFactor[];
}
