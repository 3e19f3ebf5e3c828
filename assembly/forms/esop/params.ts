// The tuning of XOR sums. It was tuned on the Berkeley and MCNC suites, and on random functions.

import { byEffort, Effort, UNLIMITED } from '../../base/budget';

const MILLION: i64 = 1_000_000;
/** Rounds stop growing faster than the cover here, since longer covers are walked in parts. */
const MAX_PAIRED_CUBES: i32 = 2000;
const MAX_SHORT_WORK_PER_CUBE: i64 = 150_000;

/** How much the default search does. */
@unmanaged
export class EsopParams {
  /** A start may have this many times the products of the smallest, and still enter the race. */
  handicap: f64;
  /** The same for the outputs' own pseudo-Kronecker forms, which cost the most and seldom win from behind. */
  separateHandicap: f64;
  /** Tries every variable order for the pseudo-Kronecker starts, and a minimised sum of products. */
  thorough: bool;
  /** For that sum, which is also a start whenever there are don't-cares. A shorter one seldom leads further. */
  sumEffort: Effort;
  /** The node limit of a BDD of all outputs. */
  jointNodes: i32;
  /** The work of a round: per cube, per pair of cubes, and at most. */
  cubeWork: i64;
  pairWork: i64;
  maxRoundWork: i64;
  /** Small covers are cheap to search well: a round has at least this work, or this much per cube if that is less. */
  minRoundWork: i64;
  smallCoverWork: i64;
  /** A kind of round that gains gets longer, up to this many times. */
  maxStretch: i32;
  /**
   * One that fails gets shorter again, but keeps a plain round's length for every so many products saved.
   * At 0 it keeps all its length.
   */
  gainPerStretch: i32;
  /** The search ends after so many rounds in a row without gain: fewer if two starts agreed, and more once a round has gained. */
  patience: i32;
  settledPatience: i32;
  earnedPatience: i32;
  /** For a small truth table, whose rounds are short and whose local minima are many and nearly equal. */
  tablePatience: i32;
  /** Covers up to this long may get a second chain. A longer one averages out its many good and bad choices. */
  maxSecondChainCubes: i32;
  /** It also ends after the work of so many rounds, or this much. */
  maxRounds: i32;
  maxWork: i64;
  /** Covers up to this long also get hot rounds. */
  maxHotCubes: i32;
  maxLeanWork: i64;
  /** Matrices tried for the lower bound. */
  rankSplits: i32;

  constructor(effort: Effort) {
    this.handicap = byEffort<f64>(effort, 1.5, 2.5, 4, 4);
    this.separateHandicap = byEffort<f64>(effort, 1.3, 1.3, 4, 4);
    this.thorough = byEffort<bool>(effort, false, false, true, true);
    this.sumEffort = byEffort<Effort>(effort, Effort.Fast, Effort.Fast, Effort.Normal, Effort.Normal);
    this.jointNodes = 1 << byEffort<i32>(effort, 11, 11, 18, 18);
    this.cubeWork = byEffort<i64>(effort, 6000, 4000, MILLION, MILLION);
    this.pairWork = byEffort<i64>(effort, 0, 34, 0, 0);
    this.maxRoundWork = byEffort<i64>(effort, 200, 200, 800, 800) * MILLION;
    this.minRoundWork = byEffort<i64>(effort, 0, 500_000, 64 * MILLION, 64 * MILLION);
    this.smallCoverWork = byEffort<i64>(effort, 20_000, 20_000, 2 * MILLION, 2 * MILLION);
    this.maxStretch = byEffort<i32>(effort, 4, 8, 16, 16);
    this.patience = byEffort<i32>(effort, 8, 8, 10, 10);
    this.settledPatience = byEffort<i32>(effort, 2, 4, 8, 8);
    this.earnedPatience = byEffort<i32>(effort, 8, 14, 10, 10);
    this.gainPerStretch = byEffort<i32>(effort, 10, 10, 0, 0);
    this.tablePatience = byEffort<i32>(effort, 0, 14, 0, 0);
    this.maxSecondChainCubes = byEffort<i32>(effort, 0, 256, 0, 0);
    this.maxRounds = byEffort<i32>(effort, 0, 64, 64, 64);
    this.maxWork = byEffort<i64>(effort, 3000, 3000, 12_000, 12_000) * MILLION;
    this.maxHotCubes = byEffort<i32>(effort, 40, 40, 1024, 1024);
    this.maxLeanWork = byEffort<i64>(effort, 0, 0, 4000, 4000) * MILLION;
    this.rankSplits = byEffort<i32>(effort, 1, 2, 32, 32);
  }

  roundWork(cubes: i32): i64 {
    const work = (this.cubeWork + this.pairWork * min(cubes, MAX_PAIRED_CUBES)) * cubes;
    return min(max(work, min(this.smallCoverWork * cubes, this.minRoundWork)), this.maxRoundWork);
  }

  /** For a start in the race, and for the polish. */
  shortWork(cubes: i32): i64 {
    return min(this.roundWork(cubes) >> 1, MAX_SHORT_WORK_PER_CUBE * cubes);
  }
}

/** The kinds of round. Those that the scheduler chooses are in the order of their members of `Step`. */
export enum Round {
  /** ExorLink-2 moves and trials, which never add a cube. */
  Cold,
  /** Passes through wrong covers; only where `canRepair`. */
  Repair,
  /** Anneals, with ExorLink-3 moves that grow rarer. */
  Warm,
  /** Applies ExorLink-3 often enough that a small cover leaves its local minimum. */
  Hot,
  /** Cold, with a rising penalty on literals. */
  Polish,
  /** Anneals with a penalty on literals. On a function with little structure, one long such round beats many warm ones. */
  Lean,
  /** Cold, with no more literals and a rising penalty on output connections. */
  Sparse,
}

/** Shifts leave fewer pairs of cubes at distance 2, so cold rounds have none. */
const WARM_SHIFT_RATE: f64 = 0.01;
const FREE_SHIFT_RATE: f64 = 0.2;
/** From about twice this rate, large random functions lose what the search has found. */
const WARM_LINK3_RATE: f64 = 0.006;
const HOT_LINK3_RATE: f64 = 0.1;
const LEAN_LINK3_RATE: f64 = 0.01;
/** The rate falls to this share of itself. */
const MIN_HEAT: f64 = 0.3;
/** The slack of a warm round starts at this share of the cover. */
const SLACK_SHARE: f64 = 0.08;
const MIN_SLACK: i32 = 3;
const WIDE_SLACK_FACTOR: i32 = 4;
/** The last stretch of a round is cold, so that the cubes that were added can merge again. */
const SETTLING_SHARE: f64 = 0.05;
/**
 * An ExorLink XORs output sets together. Unchecked, the sets of some functions soon look random, and no two cubes
 * share one. Other functions need that freedom, and get it in warm rounds.
 */
const COLD_OUTPUT_PENALTY: i32 = 18;
const LEAN_LITERAL_PENALTY: i32 = 16;
const FIRST_POLISH_PENALTY: f64 = 12;
const LAST_POLISH_PENALTY: f64 = 112;
/** A move that adds a literal at this price is all but never made. */
const BARRING_PENALTY: i32 = 1 << 14;

function polishPenalty(left: f64): i32 {
  const done = 1 - left;
  return i32(FIRST_POLISH_PENALTY + (LAST_POLISH_PENALTY - FIRST_POLISH_PENALTY) * done * done);
}

/** How a walk chooses its moves. A rate is per cube, in the time that each pair takes to get one ExorLink-2. */
@unmanaged
export class AnnealingParams {
  link3Rate: f64 = 0;
  /** ExorLink-3 stops while the walk is this many cubes above its best. */
  slack: i32 = 0;
  trialRate: f64 = 0.03;
  /** The most ExorLink-2 moves in a trial. */
  trialLength: i32 = 30;
  /** Of the moves through don't-cares. */
  shiftRate: f64 = 0;
  /** A penalty of 16 halves the chance of a move for every literal, or output connection, that it adds. */
  literalPenalty: i32 = 0;
  outputPenalty: i32 = 0;

  /** Sets them for a round of which the share `left` remains. */
  adjust(round: Round, left: f64, cubes: i32): void {
    const heat = left - SETTLING_SHARE;
    if (round === Round.Polish) {
      this.shiftRate = FREE_SHIFT_RATE;
      this.literalPenalty = polishPenalty(left);
    } else if (round === Round.Sparse) {
      this.shiftRate = FREE_SHIFT_RATE;
      this.literalPenalty = BARRING_PENALTY;
      this.outputPenalty = polishPenalty(left);
    } else if (round === Round.Cold || heat <= 0) {
      this.link3Rate = 0;
      this.shiftRate = 0;
      this.outputPenalty = COLD_OUTPUT_PENALTY;
    } else {
      const hot = round === Round.Hot;
      const lean = round === Round.Lean;
      this.link3Rate = (lean ? LEAN_LINK3_RATE : WARM_LINK3_RATE) * (MIN_HEAT + heat);
      if (hot) this.link3Rate += HOT_LINK3_RATE * heat * heat;
      this.literalPenalty = lean ? LEAN_LITERAL_PENALTY : 0;
      this.shiftRate = (hot ? FREE_SHIFT_RATE : WARM_SHIFT_RATE) * heat;
      this.slack = (hot || lean ? WIDE_SLACK_FACTOR : 1) * (MIN_SLACK + i32(SLACK_SHARE * heat * cubes));
    }
  }
}

// race.ts and starts.ts

/** Node limits: of the first try at a BDD, of a second beside other starts, and of a second without any. */
export const SMALL_BDD: i32 = 1 << 16;
export const MEDIUM_BDD: i32 = 1 << 20;
export const LARGE_BDD: i32 = 1 << 22;
export const NODES_PER_PRODUCT: i32 = 32;
/** Up to this width a BDD of all outputs stays small. */
export const NARROW_INPUT_BITS: i32 = 24;
/** A table of up to so many rows is made disjoint before any BDD is built, if that leaves so many cubes a row. */
export const FEW_ROWS: i32 = 2048;
export const PIECES_PER_ROW: i32 = 3;
/** Influences are counted on truth tables of up to so many inputs, and entries in all. */
export const MAX_INFLUENCE_INPUTS: i32 = 14;
export const MAX_INFLUENCE_ENTRIES: i32 = 1 << 22;
/** Work per product allowed for listing disjoint cubes, and in all beyond that much for each row. */
export const LISTING_WORK: i64 = 10_000;
export const MAX_LISTING_WORK: i64 = 1 << 30;
/** Reducing a sum and a crossover compare all pairs. */
export const MAX_REDUCED_CUBES: i32 = 1 << 14;
export const MAX_CROSSED_CUBES: i32 = 1 << 14;

// second-chain.ts

/** It is due after so many rounds in a row without gain, if the rounds before them saved this share of the cover. */
export const ROUNDS_BEFORE_SECOND_CHAIN: i32 = 4;
export const MIN_SECOND_CHAIN_GAIN: f64 = 0.015;
/** It ends after so many rounds in a row without gain, which count against the first chain too, or so many in all. */
export const SECOND_CHAIN_PATIENCE: i32 = 4;
export const MAX_SECOND_CHAIN_ROUNDS: i32 = 12;

// scheduler.ts, rounds.ts, sweep.ts and outputs.ts

/** A small truth table has up to so many inputs. A sum of fewer products than this is soon minimal. */
export const SMALL_TABLE_INPUTS: i32 = 7;
export const MIN_TABLE_PRODUCTS: i32 = 12;
/** Hot rounds exhaust shorter covers than this, and a lean round pays only where the others saved this share. */
export const MIN_LEAN_CUBES: i32 = 64;
export const MIN_LEAN_GAIN: f64 = 0.04;
/** Longer covers are walked in parts, which are cut anew after this much work per cube. */
export const MAX_WHOLE_CUBES: i32 = 1024;
export const MAX_PART_CUBES: i32 = 600;
export const SWEEP_WORK: i64 = 30_000;
/** A shorter sweep is not dealt out. Where there are don't-cares, every worker must index the function's cubes too. */
export const MIN_DEALT_WORK: i64 = 4 * MILLION;
export const DEALING_WORK_PER_CUBE: i64 = 400;
/** A cover that is shown is checked, so a long round does not show every sweep. */
export const WORK_BETWEEN_SHOWINGS: i64 = 200 * MILLION;

/** For one walk on each of the outputs alone. */
export const MAX_APART_WORK: i64 = 200 * MILLION;

/** A repair remembers so many raised weights. */
export function repairMemory(products: i32): i32 {
  return min(20 + i32(0.2 * products), 2000);
}

// exact/ and published/

/** How often EXMIN2 and EXORCISM-MV-2 are repeated. */
@unmanaged
export class RewritingParams {
  runs: i32;
  /** A run ends after so many passes in a row that do not lower its cost. */
  patience: i32;
  /** After this much work in all, no pass begins. */
  maxWork: i64;

  constructor(effort: Effort) {
    this.runs = byEffort<i32>(effort, 1, 1, 32, 32);
    this.patience = byEffort<i32>(effort, 1, 3, 24, 24);
    this.maxWork = byEffort<i64>(effort, 100, 2000, 8000, 8000) * MILLION;
  }
}

export function proofWork(effort: Effort): i64 {
  return byEffort<i64>(effort, 100 * MILLION, 3000 * MILLION, 30_000 * MILLION, UNLIMITED);
}

export const PROOF_RANK_SPLITS: i32 = 32;
/** A first try at a proof, before the long heuristic search. */
export const FIRST_TRY_WORK: i64 = 300 * MILLION;
/** Scattered don't-cares can make the three parts slower than Helliwell's search, which takes over after this. */
export const THREE_PARTS_WORK: i64 = 30_000 * MILLION;
/** For finding fewer literals, once the products are proved. */
export const POLISH_WORK: i64 = 1000 * MILLION;
/** Helliwell's search looks among so many broken equations for the one with the fewest branches. */
export const EQUATIONS_TRIED: i32 = 48;
/** For ASIGMIN, on all outputs together. */
export const ASSIGNMENT_WORK: i64 = 4000 * MILLION;
