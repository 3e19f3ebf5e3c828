// How much the default search does at each effort.

import { Effort } from '../base/budget';

/** Rounds stop growing faster than the cover here, since longer covers are walked in parts. */
const MOST_CROWD: i32 = 2000;

@unmanaged
export class Plan {
  /** A start may have this many times the products of the smallest, and still enter the race. */
  handicap: f64 = 2.5;
  /** Tries every variable order for the pseudo-Kronecker starts, and a minimised sum of products. */
  thorough: bool = false;
  /** The most nodes of a diagram of all outputs. */
  jointNodes: i32 = 1 << 12;
  /** The work of a round, per cube and per pair of cubes, and at most. */
  cubeWork: i64 = 10_000;
  pairWork: i64 = 80;
  mostRoundWork: i64 = 400_000_000;
  /** The search ends after so many rounds in a row without gain, or so many rounds, or this much work. */
  patience: i32 = 3;
  mostRounds: i32 = 16;
  mostWork: i64 = 3_000_000_000;
  /** Matrices tried for the lower bound. */
  rankSplits: i32 = 2;

  constructor(effort: Effort) {
    if (effort === Effort.Fast) {
      this.handicap = 1.5;
      this.cubeWork = 6000;
      this.pairWork = 0;
      this.mostRounds = 0;
      this.rankSplits = 1;
    } else if (effort >= Effort.High) {
      this.handicap = 4;
      this.thorough = true;
      this.jointNodes = 1 << 18;
      this.cubeWork = 1_000_000;
      this.pairWork = 0;
      this.mostRoundWork = 800_000_000;
      this.patience = 8;
      this.mostRounds = 40;
      this.mostWork = 13_000_000_000;
      this.rankSplits = 32;
    }
  }

  roundWork(cubes: i32): i64 {
    return min((this.cubeWork + this.pairWork * min(cubes, MOST_CROWD)) * cubes, this.mostRoundWork);
  }
}
