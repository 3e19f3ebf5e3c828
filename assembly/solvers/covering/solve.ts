// The set-cover solver: reductions, then for each block a greedy cover, local search, bounds and branching.

import { mark, release } from '../../base/arena';
import { Budget, interrupted } from '../../base/budget';
import { List } from '../../base/list';
import { hasCrew, nextAnswer } from '../../base/pieces';
import { Random } from '../../base/random';
import { BlockPiece } from './block-piece';
import { independentRows, Relaxation, roundUp } from './bounds';
import { BranchAndBound } from './branch';
import { cheapen, completeCover, coverGreedily } from './greedy';
import { CoverListener } from './listener';
import { Matrix, splitBlocks } from './matrix';
import {
  BOUND_ITERATIONS,
  CoveringParams,
  FIRST_PATIENCE_PER_ENTRY,
  firstWeight,
  LONG_BLOCK_WORK,
  MAX_BLOCK_IMBALANCE,
  REDUCTION_BASE_WORK,
  REDUCTION_WORK_PER_ENTRY,
  TURN_GROWTH,
  TURNS_BEFORE_BRANCHING,
} from './params';
import { Reducer } from './reduce';
import { RowWeighting } from './row-weighting';
import { StoredColumns } from './stored-columns';

@unmanaged
export class Covering {
  columns: List<i32> = new List<i32>();
  /** No cover has fewer columns. */
  lowerBound: i32 = 0;
}

function reductionBudget(matrix: Matrix): Budget {
  return new Budget(REDUCTION_BASE_WORK + REDUCTION_WORK_PER_ENTRY * matrix.size);
}

function share(work: i64, block: Matrix, whole: Matrix): i64 {
  return i64(f64(work) * (f64(block.size) / f64(whole.size)));
}

function withWork(params: CoveringParams, searchWork: i64, proofWork: i64): CoveringParams {
  return { patiencePerEntry: params.patiencePerEntry, searchWork, restarts: params.restarts, proofWork };
}

/** A block's share of the work for the whole core. */
function paramsOf(block: Matrix, core: Matrix, params: CoveringParams): CoveringParams {
  return withWork(params, share(params.searchWork, block, core), share(params.proofWork, block, core));
}

/** Weights that have grown hold a search in one region. With all of them 1 again, it soon leaves for another. */
function restart(
  source: StoredColumns,
  bound: i32,
  patience: i64,
  restarts: i32,
  budget: Budget,
  random: Random,
): void {
  const best = source.best;
  for (let idle = 0; idle < restarts && best.length > bound && budget.remains(); idle++) {
    const scope = mark();
    const fewest = best.length;
    new RowWeighting<StoredColumns>(source, best, 1, random).run(bound, patience, budget);
    if (best.length < fewest) idle = -1;
    release(scope);
  }
}

/** Finds `best`, and returns a lower bound. Search and proof take turns, each turn longer than the last. */
export function solveBlock(
  block: Matrix,
  best: List<i32>,
  params: CoveringParams,
  random: Random,
  listener: CoverListener | null = null,
): i32 {
  let bound = independentRows(block).length;
  coverGreedily(block, best);
  if (best.length === bound || interrupted()) return bound;
  const source = new StoredColumns(block, best, listener);
  const search = new RowWeighting<StoredColumns>(
    source,
    best,
    firstWeight(block.rows.count, params.searchWork),
    random,
  );
  const relaxation = new Relaxation(block, 1, 0);
  const fullPatience = params.patiencePerEntry * block.size;
  let patience = min(FIRST_PATIENCE_PER_ENTRY * block.size, fullPatience);
  let searchLeft = params.searchWork;
  let proofLeft = params.proofWork;
  if (proofLeft) relaxation.startEvenly();
  for (let turn = 0, isSearching = true; isSearching; turn++, patience *= TURN_GROWTH) {
    const searching = new Budget(searchLeft);
    search.run(bound, min(patience, fullPatience), searching);
    searchLeft = searching.left();
    isSearching = searchLeft > 0 && patience < fullPatience;
    const proving = new Budget(proofLeft);
    if (best.length > bound && proving.remains()) {
      relaxation.improve(best.length, BOUND_ITERATIONS, isSearching ? proving.part(patience * TURN_GROWTH) : proving);
      bound = max(bound, roundUp(relaxation.value));
      const branching = new BranchAndBound(block, best, false, isSearching ? proving.part(patience) : proving);
      const mayBranch = !isSearching || turn >= TURNS_BEFORE_BRANCHING;
      if (best.length > bound && mayBranch && branching.run(relaxation)) bound = best.length;
    }
    proofLeft = proving.left();
    if (best.length === bound || interrupted()) return bound;
  }
  restart(source, bound, fullPatience, params.restarts, new Budget(searchLeft), random);
  return bound;
}

/** Among the covers as small as `chosen`, which is a minimum, seeks the cheapest. */
function seekCheapest(matrix: Matrix, chosen: List<i32>, work: i64, params: CoveringParams, random: Random): void {
  const budget = new Budget(work);
  const reducer = new Reducer(matrix, true);
  reducer.run(reductionBudget(matrix));
  const core = reducer.core();
  const blocks = splitBlocks(core);
  const found = reducer.taken;
  const inCore = new List<i32>();
  for (let i = 0; i < blocks.length; i++) {
    const scope = mark();
    const block = blocks[i];
    const best = new List<i32>();
    const blockWork = share(work, block, core) >> 1;
    solveBlock(block, best, withWork(params, blockWork, blockWork), random);
    cheapen(block, best);
    new BranchAndBound(block, best, true, budget.part(blockWork)).run(new Relaxation(block, 1, 0).startEvenly());
    block.lift(best, inCore);
    release(scope);
  }
  core.lift(inCore, found);
  if (found.length === chosen.length && matrix.costOf(found) < matrix.costOf(chosen)) chosen.assign(found);
}

/** Only the search of the last block knows a cover of the whole matrix, so that should be the long one. */
function putLargestLast(blocks: List<Matrix>): void {
  const last = blocks.length - 1;
  for (let i = 0; i < last; i++) if (blocks[i].size > blocks[last].size) blocks.swap(i, last);
}

/** Takes out the blocks whose searches are long, if there are several. With seeds of their own, anyone may solve them. */
function takeLongBlocks(blocks: List<Matrix>, core: Matrix, params: CoveringParams, random: Random): List<BlockPiece> {
  const long = new List<BlockPiece>();
  const short = new List<Matrix>();
  let largest = 0;
  for (let i = 0; i < blocks.length; i++) largest = max(largest, blocks[i].size);
  for (let i = 0; i < blocks.length; i++) {
    const block = blocks[i];
    const work = min(share(params.searchWork, block, core), params.patiencePerEntry * block.size);
    if (work < LONG_BLOCK_WORK || block.size < largest / MAX_BLOCK_IMBALANCE) short.push(block);
    else long.push(new BlockPiece(block, paramsOf(block, core, params), 0));
  }
  if (long.length < 2) long.length = 0;
  else blocks.assign(short);
  for (let i = 0; i < long.length; i++) long[i].seed = u32(random.next());
  return long;
}

/** Adds the blocks of a core to a covering, as many as there is time for. */
@unmanaged
class CoreSolver {
  private inCore: List<i32> = new List<i32>();

  constructor(
    private core: Matrix,
    private covering: Covering,
    private listener: CoverListener | null,
  ) {}

  run(params: CoveringParams, random: Random): void {
    const core = this.core;
    const blocks = interrupted() ? new List<Matrix>() : splitBlocks(core);
    if (this.listener) putLargestLast(blocks);
    const long = takeLongBlocks(blocks, core, params, random);
    for (let i = 0; i < blocks.length; i++) {
      this.solve(blocks[i], paramsOf(blocks[i], core, params), random, i === blocks.length - 1 && !long.length);
    }
    if (long.length && !interrupted() && hasCrew()) this.deal(long);
    else {
      for (let i = 0; i < long.length; i++)
        this.solve(long[i].block, long[i].params, new Random(long[i].seed), i === long.length - 1);
    }
    core.lift(this.inCore, this.covering.columns);
  }

  private solve(block: Matrix, params: CoveringParams, random: Random, isLast: bool): void {
    if (interrupted()) return;
    const scope = mark();
    const best = new List<i32>();
    const listener = this.listener;
    const follower = listener && isLast ? listener.follow(this.covering.columns, this.core, this.inCore, block) : null;
    this.covering.lowerBound += solveBlock(block, best, params, random, follower);
    block.lift(best, this.inCore);
    release(scope);
  }

  private deal(pieces: List<BlockPiece>): void {
    for (let i = 0; i < pieces.length; i++) pieces[i].deal();
    for (let i = 0; i < pieces.length; i++) {
      const answer = nextAnswer();
      this.covering.lowerBound += answer.take<i32>();
      pieces[i].block.lift(answer.takeList(), this.inCore);
    }
  }
}

/** Every row must have a column. The answer is a cover even if the job is interrupted. */
export function solveCovering(
  matrix: Matrix,
  params: CoveringParams,
  random: Random,
  listener: CoverListener | null = null,
): Covering {
  const covering = new Covering();
  const scope = mark();
  const reducer = new Reducer(matrix, false);
  reducer.run(reductionBudget(matrix));
  covering.columns.assign(reducer.taken);
  covering.lowerBound = reducer.taken.length;
  if (!interrupted()) new CoreSolver(reducer.core(), covering, listener).run(params, random);
  if (interrupted()) completeCover(matrix, covering.columns);
  cheapen(matrix, covering.columns);
  if (params.cheapestWork && covering.lowerBound === covering.columns.length && !interrupted()) {
    seekCheapest(matrix, covering.columns, params.cheapestWork, params, random);
  }
  release(scope);
  return covering;
}
