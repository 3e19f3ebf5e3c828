// The tuning of the set-cover solver. It was tuned on the prime tables of the Berkeley and MCNC suites.

/** How much work each stage may take, for the whole matrix. */
@unmanaged
export class CoveringParams {
  /** Row weighting gives up after this much work per entry of a block brings nothing. */
  patiencePerEntry: i64 = 0;
  searchWork: i64 = 0;
  /** Without a proof it then resumes with fresh weights, until so many searches in a row bring nothing. */
  restarts: i32 = 0;
  /** For bounds and branching, which prove a cover minimal. */
  proofWork: i64 = 0;
  /** For the cheapest of the minimum covers, once their size is proved. */
  cheapestWork: i64 = 0;
}

// solve.ts

export const REDUCTION_WORK_PER_ENTRY: i64 = 100;
export const REDUCTION_BASE_WORK: i64 = 1 << 16;
/** A first, short search settles most blocks, so that only the rest pay for a bound. */
export const FIRST_PATIENCE_PER_ENTRY: i64 = 30;
export const BOUND_ITERATIONS: i32 = 3000;
export const TURN_GROWTH: i64 = 4;
export const TURNS_BEFORE_BRANCHING: i32 = 2;
/** A block is worth another worker if its search may take this long, and no block is so many times larger. */
export const LONG_BLOCK_WORK: i64 = 100_000_000;
export const MAX_BLOCK_IMBALANCE: i32 = 8;

// bounds.ts

/** A step is a share of the way to the goal. It grows with each gain, and shrinks after every so many failures. */
export const FIRST_STEP: f64 = 0.3;
export const MIN_STEP: f64 = 1e-4;
export const MAX_STEP: f64 = 2;
export const STEP_GROWTH: f64 = 1.1;
export const STEP_SHRINKAGE: f64 = 0.6;
export const SHRINK_AFTER: i32 = 12;
/** The share of a new subgradient in the direction, which damps zigzagging (Barahona and Anbil 2000). */
export const BLEND: f64 = 0.15;

// branch.ts

export const ROOT_ITERATIONS: i32 = 1000;
export const NODE_ITERATIONS: i32 = 100;
/** Deeper than this the call stack could run out, and no proof would end anyway. */
export const MAX_DEPTH: i32 = 2000;
/**
 * When the number of columns is fixed, a surcharge on each changes no ranking, and it keeps the
 * relaxation from using many cheap columns.
 */
export const SURCHARGE: i32 = 16;

// enumerate.ts

/** A listing needs a proof, and branching soon finds what a short local search misses. */
export const LISTING_PATIENCE_PER_ENTRY: i64 = 2000;

// row-weighting.ts

/** About 50 ms, after which a watched search shows its best cover. */
export const SLICE_WORK: i64 = 30_000_000;

/**
 * Rows start heavier in a larger problem with more work to spend, much as annealing then cools more slowly. With weights
 * of 1, a few hard rows soon outweigh whole columns, and the search tears up much of a long cover to serve them.
 * Tuned on S-box models and sampled rows too.
 */
export function firstWeight(rows: i32, work: i64): i32 {
  return 1 + i32(min(min<i64>(rows / 16, work / 150_000), 700));
}
