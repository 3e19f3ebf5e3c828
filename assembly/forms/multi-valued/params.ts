// The tuning of the multiple-valued forms. What it was tuned on is not on record.

import { byEffort, Effort } from '../../base/budget';

@unmanaged
export class SogpParams {
  work: i64 = byEffort<i64>(this.effort, 20_000_000, 200_000_000, 800_000_000, 20_000_000_000);
  /** The sweeps in a row without gain after which the local search ends. */
  patience: i32 = byEffort<i32>(this.effort, 1, 20, 400, 4000);
  /** All bases are tried if there are at most so many pairs of a base and a minterm. */
  maxPairs: f64 = byEffort<f64>(this.effort, 0, 200_000, 4_000_000, 200_000_000);
  /** With at most so many minterms, our own search also covers by the bases of GQM. */
  combinedMinterms: i32 = byEffort<i32>(this.effort, 0, 0, 1 << 12, 1 << 15);
  /** For GQM: the BDD of the primes, the ways in which each is merged, and the covers, each of which adds bases. */
  primeNodes: i32 = byEffort<i32>(this.effort, 1 << 18, 1 << 20, 1 << 21, 1 << 22);
  mergings: i32 = byEffort<i32>(this.effort, 1, 4, 8, 8);
  coverings: i32 = byEffort<i32>(this.effort, 1, 4, 4, 4);
  /** For GMINI: the search for each sum, and its reduced shapes. */
  remainderEffort: Effort = this.effort >= Effort.High ? Effort.Normal : Effort.Fast;
  reductions: i32 = byEffort<i32>(this.effort, 0, 1, 4, 4);

  constructor(private effort: Effort) {}
}

@unmanaged
export class EcfnParams {
  /** For the whole search for codes. */
  work: i64 = byEffort<i64>(this.effort, 0, 50_000_000, 600_000_000, 600_000_000);
  maxAnnealingWork: i64 = byEffort<i64>(this.effort, 0, 30_000_000, 150_000_000, 150_000_000);
  /** The random codes from which the merits are also climbed. */
  restarts: i32 = byEffort<i32>(this.effort, 0, 0, 100, 100);
  /** The runs of that search, each with so many restarts. */
  meritRuns: i32 = byEffort<i32>(this.effort, 1, 1, 6, 6);
  /** Of the minimisation that judges each run. It must be close where it decides among several. */
  meritEffort: Effort = this.effort >= Effort.High ? Effort.Normal : Effort.Fast;

  constructor(private effort: Effort) {}
}

/** One annealing of codes takes this much work for each output of a product and each code. */
export const ANNEALING_WORK: i64 = 4000;
export const MAX_CODE_TRIES: i32 = 64;
/** For all the climbs of the merits of an ECFN. */
export const CLIMBING_WORK: i64 = 200_000_000;

/** The chance of taking a step that costs one more product, at the first stage of the annealing. */
export const FIRST_CHANCE: f64 = 0.4;
export const STAGES: i32 = 24;
export const COOLING: f64 = 0.82;

/** At `high` these forms first search for a grouping or for codes, so the last search gets less than a plain one. */
export const HIGH_WORK: i64 = 500_000_000;

/** For fitting the don't-cares of rows to the basis. Past it, they are 0. */
export const COMPLETION_WORK: i64 = 2_000_000_000;

/** Between these, the work of the local search grows with the terms. */
export const FEW_TERMS: i32 = 200;
export const MANY_TERMS: i32 = 1200;
export const BASES_PATIENCE: i64 = 1000;

/** The cubes that may list what one term of an SOGP alone covers. */
export const MAX_NEEDS: i32 = 4096;
/** A term takes as targets so many needs of each other term, and so many in all. */
export const TARGETS_PER_TERM: i32 = 8;
export const MAX_TARGETS: i32 = 256;

/** The minterms of the independent set: one for each cube, the best of so many random ones. */
export const MAX_SAMPLES: i32 = 1024;
export const DRAWS_PER_CUBE: i32 = 64;
/** A product that has this many minterms and none in the OFF-set is taken to miss it altogether. */
export const MAX_CORNERS: i32 = 256;

/** Words compared in all; past it, a cube is compared only with those near it in the cover. */
export const COMPARISON_WORK: i64 = 1 << 27;
/** Passes that exchange inputs between the proposed groups. */
export const MAX_SWAP_PASSES: i32 = 8;

// ecfn/minimize.ts

/** For the OFF-set, which tells what further codes a product may take. Past either, it takes none. */
export const ECFN_OFF_CUBES: i32 = 1 << 16;
export const ECFN_LISTING_WORK: i64 = 200_000_000;

// sogp/minimize.ts

/** The most that is listed: cubes of the OFF-set or the don't-cares, minterms, primes and bases. */
export const SOGP_CUBES: i32 = 1 << 18;
export const SOGP_MINTERMS: i32 = 1 << 20;
export const SOGP_PRIMES: i32 = 1 << 16;
export const SOGP_BASES: f64 = 1_048_576;
export const SOGP_LISTING_WORK: i64 = 2_000_000_000;
