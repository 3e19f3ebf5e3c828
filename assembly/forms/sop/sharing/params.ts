// The tuning of the search for small circuits. It was tuned on instruction decoders and state machines, against their
// area after synthesis by ABC.

import { byEffort, Effort } from '../../../base/budget';
import { Cover } from '../../../structures/cube/cover';
import { LogicFunction, Unlisted } from '../../../structures/cube/function';

// share.ts

/** Products of this many literals on average, over more than this many inputs, tend to have much to share. */
const LONG_PRODUCT_LITERALS: i32 = 10;
const MAX_NARROW_INPUTS: i32 = 16;
const FULL_PASS_WORK: i64 = 12_000_000;

/**
 * The work of the last pass, after a search that took `searchWork`. It gets a small share of that, and more where
 * products have a wide choice: if they are long, or if unlisted minterms are don't-cares.
 */
export function sharingWork(f: LogicFunction, cover: Cover, effort: Effort, searchWork: i64): i64 {
  if (effort === Effort.Fast) return 0;
  const share = searchWork / 24;
  if (effort !== Effort.Normal || f.unlisted === Unlisted.DontCare) return share + FULL_PASS_WORK;
  const areLong = f.layout.inputs > MAX_NARROW_INPUTS && cover.literals() >= LONG_PRODUCT_LITERALS * cover.count;
  return areLong ? share + min(searchWork, FULL_PASS_WORK / 2) : share;
}

/** With less, the pass would hardly get past setting up. */
export const MIN_WORK_PER_PRODUCT: i64 = 2000;
export const SWEEPS: i32 = 3;
/** A regrouping goes over the whole cover, so only a short one gets enough of them to gain. */
export const MAX_REGROUPED_PRODUCTS: i32 = 32;
export const MIN_REGROUPED_OUTPUTS: i32 = 2;
export const REGROUPINGS_PER_PRODUCT: i32 = 24;
/** The walk goes on from a cover with at most this many more wires than the best. */
export const MAX_ADDED_WIRES: i32 = 10;
export const REGROUPING_WORK: i64 = 6_000_000;

// regroup.ts

export const JOINING_MOVES: f64 = 0.8;
/** The rounds of reducing and expanding in which the cover may make room for the new product. */
export const REGROWING_ROUNDS: i32 = 6;

// literals.ts

/** The bits of a mask. */
export const MAX_LITERALS: i32 = 64;

// implicants.ts

export const MAX_COMPARED_THREATS: i32 = 64;

// rechoose.ts

/** The implicants that are priced for a product in one turn. */
export const DRAWS: i32 = 8;

// estimate.ts, where a piece costs 1

export const LITERAL_PRICE: f32 = 0.3;
export const PAIR_PRICE: f32 = 0.5;
export const FACTOR_PRICE: f32 = 0.3;
export const CONNECTION_PRICE: f32 = 1;

// extract.ts

/** A literal must fit in 16 bits. */
export const MAX_VARIABLES: i32 = 32_767;

// area.ts, where a gate of two inputs costs 1

/** A gate that feeds several others ends a cell, where one that feeds one merges into a cell of three or four inputs. */
export const CELL_GATES: f64 = 1;
/** For a gate that is needed in both polarities. */
export const INVERTER_GATES: f64 = 1;

// gates.ts

export function gatesWork(effort: Effort): i64 {
  return byEffort<i64>(effort, 60, 800, 10_000, 10_000) * 1_000_000;
}

export function movesPerOutput(effort: Effort): i32 {
  return byEffort<i32>(effort, 300, 300, 1200, 1200);
}

/** A cover whose gates take more work than this to count is passed over. */
export const MAX_COUNTING_WORK: i64 = 400_000_000;
export const STARTING_SWEEPS: i32 = 3;
/** The source's own rows are a start unless they are this many times more than the products. */
export const MAX_SOURCE_RATIO: i32 = 16;
/** At the start of annealing, in gates. */
export const GATES_TEMPERATURE: f64 = 0.7;
/** The shares of moves that take an output from a start, and of those that choose among primes alone. */
export const SWAPPING_MOVES: f64 = 0.35;
export const PRIME_MOVES: f64 = 0.2;
export const GATES_NOISE: f32 = 2;
