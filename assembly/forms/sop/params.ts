// The tuning of sums of products. It was tuned on the Berkeley and MCNC suites, and on random and arithmetic functions.

import { byEffort, Effort, UNLIMITED } from '../../base/budget';
import { CoveringParams } from '../../solvers/covering/params';
import { LogicFunction } from '../../structures/cube/function';

const MILLION: i64 = 1_000_000;
/** People check functions this small by hand, so `normal` solves them exactly. */
const HAND_CHECKED_INPUTS: i32 = 6;
/** Each so many cubes add as much again to the cost of one, until the index begins to pay. */
const CROWDED_CUBES: i64 = 200;

/** For row weighting on columns that no table stores. */
@unmanaged
export class SearchParams {
  work: i64 = 0;
  /** It gives up after this much work brings nothing. */
  patience: i64 = 0;
  /** It then begins afresh, until so many searches in a row bring nothing. */
  restarts: i32 = 0;
  /** The host hears of better covers as they are found. */
  isShown: bool = false;
}

/** The work that one pass over a function gives to each step. */
@unmanaged
export class SopParams {
  /** For the table of all primes. */
  covering: CoveringParams = new CoveringParams();
  /** For listing that table from truth tables. It is about what espresso's loop would cost instead. */
  tableWork: i64;
  /** The same, once that loop has ended far from its bound. */
  wideGapTableWork: i64;
  listed: SearchParams = new SearchParams();
  grown: SearchParams = new SearchParams();
  /** For the first expansion, and as much again for espresso's loop and those rounds together. */
  loopWork: i64 = UNLIMITED;
  /** Rounds of alternative primes that may fail in a row. With none, the cubes are only expanded once. */
  rounds: i32;
  /** The alternative primes that each cube offers in a round. */
  alternatives: i32;
  roundCovering: CoveringParams = { patiencePerEntry: 100, searchWork: 1000 * MILLION };
  /** For each of listing all primes from a BDD, and their table. */
  primesWork: i64;
  /** For a long search if the primes are too many. */
  deepWork: i64;
  /** Otherwise a long search takes all its columns from growing and expanding cubes. */
  listsPrimes: bool = true;
  /** Otherwise implicants are told by containment alone, which suits scattered cubes. */
  listsOffSet: bool = true;
  /** Otherwise sampled rows are expanded like any others. */
  learns: bool = true;

  /** `exact` repeats its pass with an ever larger `scale`. */
  constructor(f: LogicFunction, effort: Effort, scale: i64 = 1) {
    const cubes = i64(f.cubeCount);
    const crowding = 1 + cubes / CROWDED_CUBES;
    const deepWork = byEffort<i64>(effort, 0, 0, 2000, 2000 * scale) * MILLION;
    const fastTable = 5000 + cubes * (min(1500 * crowding, 2000) + cubes);
    const normalTable = 64_000 + cubes * (min(8000 * crowding, 48_000) + cubes);
    const deepTable = 1000 * MILLION + cubes * cubes;
    this.tableWork = byEffort<i64>(effort, fastTable, normalTable, deepTable, deepTable);
    this.rounds = byEffort<i32>(effort, 0, 2, 4, 4);
    this.alternatives = byEffort<i32>(effort, 0, 2, 6, 6);
    this.primesWork = deepWork;
    this.deepWork = deepWork;
    this.wideGapTableWork = byEffort<i64>(effort, 0, 400 * MILLION, deepTable, deepTable);
    const covering = this.covering;
    const listed = this.listed;
    const grown = this.grown;
    const normalGrowth = min(100_000 * cubes, 300 * MILLION);
    listed.work = byEffort<i64>(effort, 0, 550, 14_000, 14_000) * MILLION;
    listed.patience = byEffort<i64>(effort, 0, 100, 3000, 3000) * MILLION;
    listed.restarts = byEffort<i32>(effort, 0, 1, 32, 32);
    grown.work = byEffort<i64>(
      effort,
      0,
      normalGrowth,
      min(400 * normalGrowth, 12_000 * MILLION),
      min(400 * normalGrowth, 12_000 * MILLION),
    );
    grown.patience = (2 * grown.work) / 3;
    const normalSearch = min(100_000 + 1000 * cubes + (cubes * cubes * min(f.layout.outputs, 32)) / 2, 400 * MILLION);
    covering.patiencePerEntry = byEffort<i64>(effort, 30, 120, 100_000, 100_000);
    covering.restarts = byEffort<i32>(effort, 0, 0, 3, 3);
    covering.searchWork = byEffort<i64>(effort, 10 * MILLION, normalSearch, 14_000 * MILLION, 14_000 * MILLION);
    covering.proofWork = byEffort<i64>(effort, 0, 40_000, 500 * MILLION, scale * scale * 500 * MILLION);
    covering.cheapestWork = byEffort<i64>(effort, 0, 0, 0, 2000 * MILLION);
    if (effort === Effort.Normal && isHandChecked(f)) {
      this.tableWork += 960_000;
      this.covering = {
        patiencePerEntry: 100,
        searchWork: MILLION,
        proofWork: 100 * MILLION,
        cheapestWork: 20 * MILLION,
      };
    }
  }

  /** Lets the host hear of better covers during the long searches. */
  show(): void {
    this.listed.isShown = true;
    this.grown.isShown = true;
  }
}

export function isFarFromBound(products: i32, bound: i32): bool {
  return bound < WIDE_GAP * products;
}

export function isHandChecked(f: LogicFunction): bool {
  const layout = f.layout;
  return layout.inputs <= HAND_CHECKED_INPUTS && layout.outputs << layout.inputs <= 1 << HAND_CHECKED_INPUTS;
}

// chart.ts

/** For each stage of covering at normal effort. A chart of six inputs takes a small part of it. */
export const CHART_WORK: i64 = 200_000_000;
export const MAX_CHART_PRIMES: i32 = 1 << 18;

// plain-sum.ts

export const MAX_DERIVED_CUBES: i32 = 1 << 19;
export const FIRST_COVER_WORK: i64 = 2_000_000_000;
export const LONG_TABLE_ROWS: i32 = 4096;
/** A table lists at least one in 2^this of all minterms. */
export const SPARSEST_TABLE: i32 = 5;
export const CONDENSING_WORK_PER_ROW: i64 = 5000;

// long-sums.ts, bitmaps.ts and blocks.ts, tuned on random rows of 24 to 64 inputs

/** With more neighbours to a cube than this, blocks are slower than bitmaps, and no better. */
export const MAX_BITMAP_FREE_NEIGHBOURS: f64 = 0.1;
/** With more than this, a few primes may hold most of the cubes. */
export const MAX_SCATTERED_NEIGHBOURS: f64 = 4;
export const NEIGHBOUR_SAMPLES: i32 = 64;
export const SHRINKING_WORK_PER_CUBE: i64 = 4000;
/** For espresso's loop on a cover that has become short: this, and more for each cube that the function had. */
export const SHRUNK_WORK: i64 = 200 * MILLION;
export const SHRUNK_WORK_PER_CUBE: i64 = 1000;
export const MAX_BITMAP_INPUTS: i32 = 28;
/** 64 MiB. The search holds up to three such sets of bitmaps. */
export const MAX_BITMAP_BITS: i64 = 1 << 29;
export const BITMAP_WORDS_PER_CUBE: i64 = 20_000;
/** The work of the search and of the bound, for each word of a pass and each input of a cube. */
export const BITMAP_WORK_FACTOR: i64 = 100;
export const BITMAP_BOUND_FACTOR: i64 = 6;
/** Another round follows one that saved more than this share of the products. */
export const MIN_BITMAP_GAIN: f64 = 0.002;
export const BLOCK_CUBES: i32 = 1024;
export const BLOCK_WORK_PER_CUBE: i64 = 5000;
export const SURROUNDING_WORK_PER_CUBE: i64 = 4000;
export const MAX_SURROUNDING_CUBES: i32 = 2048;
/** The most ON cubes that are minimised together if the OFF-set is listed too. */
export const REGION_CUBES: i32 = 16_384;

// specification.ts

/** The OFF-set is listed only if it takes no more than this, beyond a share for each cube of the function. */
export const BASE_OFF_CUBES: i32 = 4000;
export const OFF_CUBES_PER_CUBE: i32 = 20;
export const WORK_PER_OFF_CUBE: i64 = 2000;

// off-set.ts

/** More learned cubes than this would slow every test by more than they save. */
export const MAX_LEARNED_OFF_CUBES: i32 = 1 << 14;
export const MAX_RECHECKED_LITERALS: i32 = 32;

// expand.ts

/** How many of the swallowable cubes are weighed against each other at each step. */
export const MAX_WEIGHED_TARGETS: i32 = 12;
/** More targets than this are sifted again whenever one fails, by the OFF cube that it brought to light. */
export const MAX_UNSIFTED_TARGETS: i32 = 64;

// reduce.ts

/** A cube that others nearly cover can need many hard tautology tests. After this much work it is left as it is. */
export const MAX_HULL_WORK: i64 = 30_000;

// irredundant.ts

export const IRREDUNDANT_WORK_PER_CUBE: i64 = 50_000;
export const IRREDUNDANT_PATIENCE: i64 = 30;

// cubes.ts

/** A round may take this many times the work of reaching the first local minimum. */
export const ROUND_WORK_FACTOR: i64 = 5;
/** The primes of earlier rounds that stay on offer. */
export const POOLED_PRIMES_PER_CUBE: i32 = 6;
/** The gap is the share of a cover that lies above its bound. Within this one, a single round in vain is enough. */
export const NEAR_GAP: f64 = 0.1;
/** Past this one, so many rounds may fail in a row, unless the cover is so long that rounds seldom fail by chance. */
export const FAR_GAP: f64 = 0.15;
export const FAR_ROUNDS: i32 = 5;
export const MAX_PATIENT_PRODUCTS: i32 = 300;
/** A short cover has little to gain from truth tables, so they get at most this for each pair of its cubes. */
export const TABLE_WORK_PER_PAIR: i64 = 300_000;
export const INDEPENDENT_SET_PATIENCE: i32 = 3;
/** The deep search waits one more pass for progress for each so much of its budget. */
export const WORK_PER_PASS: i64 = 20_000_000;
export const MAX_PASSES: i64 = 1 << 24;
export const WORK_PER_PRIME: i64 = 10_000;
export const WORK_PER_NODE: i64 = 1000;
export const MAX_BDD_PRIMES: i64 = 1 << 20;
export const MAX_BDD_NODES: i64 = 1 << 22;

// minterm-picker.ts

/** OFF cubes tried in each direction. */
export const OFF_CUBES_TRIED: i32 = 4;

// sampled-table.ts

export const MAX_SAMPLED_COLUMNS: i32 = 1 << 18;
export const SAMPLED_TABLE_PATIENCE: i64 = 1000;
/** One table's search and proof may each take this share of the budget that is left. */
export const SAMPLED_TABLE_SHARE: i64 = 16;

// tables.ts

export const MAX_TABLE_INPUTS: i32 = 20;
/** The visits that a minterm gets from its primes, which are the more the more outputs there are, up to a point. */
export const WORK_PER_MINTERM: i64 = 100;
export const WORK_PER_OUTPUT: i64 = 60;
export const MAX_WORK_PER_MINTERM: i64 = 700;
export const MAX_TABLE_PRIMES: i32 = 1 << 21;
/** Where rows have more primes than this on average, a list of primes is searched faster than a stored table. */
export const MAX_STORED_ROW_LENGTH: i64 = 40;
/** That is not so where primes have at most this many rows on average, as in a random function of many outputs. */
export const MAX_STORED_COLUMN_LENGTH: i64 = 8;
/** With less work than this for each prime, a search among listed primes loses to espresso's loop. */
export const LISTED_WORK_PER_PRIME: i64 = 2000;
export const RESTART_PATIENCE: i64 = 100 * MILLION;
/** The size of a table is estimated from so many of its primes. */
export const SAMPLED_PRIMES: i32 = 256;

// primes.ts

/** Truth tables list the primes if that takes no more than this, beyond a share for each cube. Otherwise a BDD does. */
export const LISTING_TABLE_WORK: i64 = 100 * MILLION;
export const LISTING_WORK_PER_CUBE: i64 = 100_000;
export const MAX_LISTING_NODES: i32 = 1 << 23;
/** An order that helps at all helps greatly, so the second gets fewer, and a refusal comes sooner. */
export const SECOND_LISTING_NODES: i32 = 1 << 21;

// minimize.ts

export const SCALE_GROWTH: i64 = 4;
/** The limits on a BDD of primes are cautious, so one that is tried before truth tables gets so many times their work. */
export const BDD_WORK_PER_TABLE_WORK: i64 = 4;
export const MAX_SCALE: i64 = 1 << 14;

// The choice of a source of columns, tuned on S-box models, sampled rows and instruction decoders.

/** A cover is far from its bound if that is below this share of it. Only then does a long search tend to pay. */
export const WIDE_GAP: f64 = 0.55;
/** From so many cubes on, espresso's loop costs more than walking the minterms of the primes. */
export const LONG_FUNCTION_CUBES: i32 = 4096;
export const LONG_COVER_CUBES: i32 = 2048;
/** Functions of more inputs are searched for inputs to fold. */
export const MAX_UNFOLDED_INPUTS: i32 = 16;
/** If the absent combinations take more products than this, the unfolded cover goes through espresso's loop. */
export const MAX_UNMIXED_PRODUCTS: i32 = 16;
/** Rows count as samples if there are so many, they fix this share of the inputs, and fill at most 2^-this of the space. */
export const MIN_SAMPLED_ROWS: i32 = 512;
export const MIN_SAMPLED_SHARE: f64 = 0.7;
export const MIN_SAMPLED_SPARSITY: i32 = 6;
/** Outputs of pure noise reach about 10. */
export const MIN_ROWS_PER_LEARNED_CONNECTION: i32 = 16;

// columns/

/** 128 MiB. */
export const MAX_CACHED_WORDS: i32 = 1 << 25;
/** Rows of more bytes than this in all are listed only for a search that has so much work for each byte. */
export const FEW_ROW_BYTES: i64 = 1 << 23;
export const WORK_PER_ROW_BYTE: i64 = 16;
/** With fewer rows to a product than this, new products come from merging rows. */
export const MIN_ROWS_PER_LEARNED_PRODUCT: i32 = 8;
export const MAX_FAILED_MERGES: i32 = 20;
/** Rows are merged in order of their weight times a random factor, which runs from this to 1 more. */
export const MIN_MERGE_PRIORITY: f64 = 0.2;
/** The share of its literals that an old product loses before it is grown anew. */
export const DROPPED_SHARE: f64 = 0.15;
export const MAX_NEIGHBOURS_TRIED: i32 = 512;
/** The OFF cubes that are counted to choose a literal in the search, and the rows of each kind for a first cover. */
export const SAMPLED_THREATS: i32 = 48;
export const MAX_INFORMING_ROWS: i32 = 4096;
/** What a literal costs even if it loses no weight, in the unit of a natural logarithm. */
export const LITERAL_COST: f32 = 0.08;
export const SCORE_NOISE: f32 = 0.3;
/** An input that every product uses scores 1 + this times as much as one that none does. */
export const FAMILIAR_BONUS: f32 = 2;
