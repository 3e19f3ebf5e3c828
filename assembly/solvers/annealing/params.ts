// The tuning values of sifting. What they were tuned on is not on record.

/** A block goes no further once the BDD is this many times its size at the start, plus the slack. */
export const MAX_GROWTH: f64 = 1.5;
export const GROWTH_SLACK: f64 = 24;
export const LONGEST_SIFTED_BLOCK: i32 = 4;
export const MIN_REACH: i32 = 6;

// annealing.ts

/** The last temperature of a `CoolingRun`, as a share of its first. */
export const FINAL_RATIO: f64 = 0.05;
