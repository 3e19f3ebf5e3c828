// The tuning of the canonical forms. What it was tuned on is not on record.

import { byEffort, Effort, UNLIMITED } from '../../base/budget';

@unmanaged
export class CanonicalParams {
  /** For one heuristic search. */
  work: i64 = byEffort<i64>(this.effort, 2_000_000, 40_000_000, 1_500_000_000, 1_500_000_000);
  /** For trying every completion of the don't-cares. */
  enumerationWork: i64 = byEffort<i64>(this.effort, 20_000_000, 600_000_000, 10_000_000_000, UNLIMITED);
  /** The widest functions of which all fixed polarities, and all orders, are tried. */
  exactFprmInputs: i32 = byEffort<i32>(this.effort, 16, 18, 21, 24);
  exactOrderInputs: i32 = byEffort<i32>(this.effort, 7, 9, 11, 13);
  maxNodes: i32 = byEffort<i32>(this.effort, 1 << 17, 1 << 20, 1 << 22, 1 << 22);
  rankSplits: i32 = byEffort<i32>(this.effort, 1, 3, 16, 16);

  constructor(private effort: Effort) {}
}

/** The widest truth tables for a heuristic search of polarities, and for the 3^n subfunctions of a PKRM. */
export const SEARCHED_INPUTS: i32 = 22;
export const DENSE_PKRM_INPUTS: i32 = 20;
export const SPARSE_PKRM_INPUTS: i32 = 16;
/** A function with a cube for every 2^4 minterms is dense: its BDD is about as large as its table. */
export const DENSE_SHIFT: i32 = 4;
/** A CRMP with don't-cares keeps unused inputs up to this width. */
export const ALL_KEPT_INPUTS: i32 = 8;

/** From this width up, a quick descent comes before the exact search, in case the time limit ends that. */
export const SLOW_POLARITY_INPUTS: i32 = 15;
/** Up to this width a PKRM is listed even after the time limit. */
export const QUICK_PKRM_INPUTS: i32 = 16;
/** Up to this size the exact CRMP search needs no good start and no budget. With 7 outputs it can take many seconds. */
export const TINY_CRMP_INPUTS: i32 = 4;
export const TINY_CRMP_OUTPUTS: i32 = 2;
/** The widest functions that get the exact CRMP search, and a start from Cannes. */
export const EXACT_CRMP_INPUTS: i32 = 12;
export const CANNES_START_INPUTS: i32 = 10;

/** Choosing a polarity for every branch takes this many times the budget of choosing one. */
export const BRANCH_BUDGETS: i64 = 16;
/** An order may take this many times the nodes of the best so far. Until one fits, each failure cuts the limit as much. */
export const NODE_GROWTH: i32 = 4;

/** The inputs whose expansion a perturbation changes. */
export const PERTURBED_INPUTS: i32 = 3;
/** Perturbations without a gain, per input, after which the search for a polarity ends. */
export const POLARITY_PATIENCE: i32 = 40;
/** The first descent gains most, so it may take this many times the budget. */
export const FIRST_DESCENT: i64 = 16;

/** With so few, one completion is nearly as good as another. */
export const FEW_DONT_CARES: i32 = 8;
/** Rounds without a gain after which the search over completions ends. */
export const COMPLETION_PATIENCE: i32 = 200;
/** One round of decoding takes at most this share of the budget. */
export const ROUND_SHARE: i64 = 4;

/** Pivots without a gain, per cube of the basis, after which an output is left. */
export const PIVOT_PATIENCE: i32 = 2;

/** A move that touches more products than this is abandoned. */
export const MAX_CHANGES: i32 = 48;
/** The CRMP local search checks its budget after this many moves. */
export const MOVES_PER_SLICE: i32 = 256;
/** One move in this many per product may add a product. */
export const UPHILL_RARITY: i32 = 2;
/** Moves without a gain, per literal of the form, after which the CRMP local search ends. */
export const CRMP_PATIENCE: i64 = 2000;

// completions.ts

/** More don't-cares than this are never enumerated. */
export const MAX_ENUMERATED_DONT_CARES: i32 = 32;

// sparse-kronecker.ts

/** A form this small is finished even after the time limit, so that there is a result. */
export const QUICK_KRONECKER_CUBES: i32 = 1 << 14;

// order-search.ts

/** From this many inputs up, it pays to skip an input that folds like the one before it. */
export const SYMMETRY_LEVEL: i32 = 4;
