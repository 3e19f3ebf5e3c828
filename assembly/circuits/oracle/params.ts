// Tuning values of the searches for oracles.

import { byEffort, Effort } from '../../base/budget';

/** The work of one construction. */
export function searchWork(effort: Effort): i64 {
  return byEffort<i64>(effort, 20_000_000, 300_000_000, 4_000_000_000, 4_000_000_000);
}

// plan.ts: in Toffolis.

export const EXCESS_COST: f64 = 1e8;
export const ANCILLA_COST: f64 = 1e-3;
export const ENTRY_COST: f64 = 1e-9;

// reshape.ts

/** A small sum needs no more moves than this for each product and effort. */
export function movesPerProduct(effort: Effort): i32 {
  return byEffort<i32>(effort, 30, 600, 8000, 8000);
}
export const LINK_TEMPERATURE: f64 = 0.7;
export const MAX_LINK_DISTANCE: i32 = 4;
/** One move in so many shifts a product into the don't-cares, if there are any. */
export const SHIFT_ODDS: i32 = 3;
/** The minterms drawn in search of a don't-care. */
export const DONT_CARE_DRAWS: i32 = 1 << 14;

// search.ts

/** More low inputs would take over 2,000 ancillas. */
export const MAX_LOW_INPUTS: i32 = 11;
/** The shapes whose frame is improved. */
export const SHAPES_KEPT: i32 = 3;
/** While work is left, the climbs go on in turn over so many shapes, up to this many in all. */
export const SHAPES_RETRIED: i32 = 6;
export function maxClimbs(effort: Effort): i32 {
  return byEffort<i32>(effort, 12, 24, 24, 24);
}
/** A frame is left after so many moves without a gain, for each input and output. */
export function patiencePerPort(effort: Effort): i32 {
  return byEffort<i32>(effort, 5, 60, 800, 800);
}

// chain.ts

/** The first factors that one step tries, lightest first. */
export const MAX_FACTORS: i32 = 4096;
export function maxRestarts(effort: Effort): i32 {
  return byEffort<i32>(effort, 20, 1000, 15_000, 15_000);
}
