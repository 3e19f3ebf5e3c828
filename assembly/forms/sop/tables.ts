// The path for narrow functions: all primes from the implicant table, and one covering row per required minterm.

import { mark, release } from '../../base/arena';
import { andNotBits, anyBit, nextSubset } from '../../base/bits';
import { Budget, interrupted, spend } from '../../base/budget';
import { List, Span } from '../../base/list';
import { Lists } from '../../base/lists';
import { Random } from '../../base/random';
import { endStep, Step } from '../../base/statistics';
import { DistinctRows } from '../../solvers/covering/distinct-rows';
import { CoverListener } from '../../solvers/covering/listener';
import { Matrix } from '../../solvers/covering/matrix';
import { firstWeight } from '../../solvers/covering/params';
import { RowWeighting } from '../../solvers/covering/row-weighting';
import { solveCovering } from '../../solvers/covering/solve';
import { appendTablePrimes, implicantTableWork } from '../../solvers/transforms/implicants';
import { Cover } from '../../structures/cube/cover';
import { outputWord } from '../../structures/cube/cube';
import { LogicFunction, Solution, showProgress } from '../../structures/cube/function';
import { Cube, Layout } from '../../structures/cube/layout';
import { OutputSets } from '../../structures/truth/output-sets';
import { freeBits, lowestMinterm } from '../../structures/truth/table';
import { ListedPrimes } from './columns/listed-primes';
import { MintermRows } from './columns/minterm-rows';
import { Folding } from './fold';
import { primesHolding } from './holders';
import { makeSparseOnMinterms } from './make-sparse-minterms';
import { fillingWork, holdsAny, Minterms, spendOnCube } from './minterms';
import {
  LISTED_WORK_PER_PRIME,
  MAX_STORED_COLUMN_LENGTH,
  MAX_STORED_ROW_LENGTH,
  MAX_TABLE_INPUTS,
  MAX_TABLE_PRIMES,
  MAX_WORK_PER_MINTERM,
  RESTART_PATIENCE,
  SAMPLED_PRIMES,
  SopParams,
  WORK_PER_MINTERM,
  WORK_PER_OUTPUT,
} from './params';
import { literalCosts, MAX_TABLE_ENTRIES } from './rows';

/** How often the minterms of each prime are visited. */
const VISITS_PER_PRIME: i64 = 2;

/** Adds a cube's minterms to `once`, and those already there to `twice`. */
function tally(layout: Layout, cube: Cube, once: OutputSets, twice: OutputSets): void {
  const first = lowestMinterm(cube, layout.inputs);
  const free = freeBits(cube, layout.inputs);
  for (let index = 0; index < once.planes; index++) {
    const outputs = outputWord(layout, cube, index);
    if (!outputs) continue;
    const seen = once.plane(index);
    const again = twice.plane(index);
    let offset: u32 = 0;
    do {
      again[first | offset] |= seen[first | offset] & outputs;
      seen[first | offset] |= outputs;
      offset = nextSubset(offset, free);
    } while (offset);
    spendOnCube(free);
  }
}

/** Moves the essential primes to `chosen`, and returns the required minterms that they leave. */
function takeEssentials(primes: Cover, required: OutputSets, chosen: Cover, budget: Budget): OutputSets | null {
  const layout = primes.layout;
  const left = OutputSets.empty(layout);
  const once = OutputSets.empty(layout);
  const twice = OutputSets.empty(layout);
  for (let i = 0; i < primes.count; i++) {
    if (!budget.remains()) return null;
    tally(layout, primes.at(i), once, twice);
  }
  const lonely = once;
  andNotBits(lonely.data, required.data, twice.data, required.bytes);
  for (let i = anyBit(lonely.data, lonely.bytes) ? primes.count - 1 : -1; i >= 0; i--) {
    if (!holdsAny(layout, primes.at(i), lonely)) continue;
    tally(layout, chosen.push(primes.at(i)), left, twice);
    primes.removeAt(i);
  }
  andNotBits(left.data, required.data, left.data, required.bytes);
  endStep(Step.Essentials);
  return left;
}

/** Leaves in `primes` those that have a row, and stores their table. Null if that is too much. */
function storeTable(primes: Cover, rows: MintermRows, budget: Budget): Matrix | null {
  const distinct = new DistinctRows();
  const scope = mark();
  const used = new Cover(primes.layout, primes.count);
  const columns = new Lists(primes.count);
  const entries = columns.entries;
  let done = 0;
  for (; done < primes.count && entries.length <= MAX_TABLE_ENTRIES && budget.remains(); done++) {
    entries.reserve(entries.length + rows.count + 1);
    const count = rows.list(primes.at(done), entries.items.from(entries.length));
    if (!count) continue;
    entries.length += count;
    columns.close();
    used.push(primes.at(done));
    spend(4 * count);
  }
  const isStored = done === primes.count;
  if (isStored) {
    distinct.addAll(columns.transpose(rows.count));
    primes.assign(used);
  }
  release(scope);
  endStep(Step.CoveringTable);
  return isStored && !interrupted() ? Matrix.fromRows(distinct.lists, primes.count, literalCosts(primes)) : null;
}

/** The entries of one `OutputSets`. */
function countEntries(layout: Layout): i64 {
  return i64((layout.outputs + 31) >> 5) << layout.inputs;
}

/** An estimate of the work before the search, for any function of a layout that suits the tables. */
export function tableWork(layout: Layout): i64 {
  const visits = min(WORK_PER_MINTERM + WORK_PER_OUTPUT * layout.outputs, MAX_WORK_PER_MINTERM);
  return implicantTableWork(layout) + visits * countEntries(layout);
}

/** Whether the truth tables of a function fit in memory, and its primes might be listed from them within `work`. */
export function suitsTables(f: LogicFunction, work: i64): bool {
  const layout = f.layout;
  if (!layout.isBinary || layout.inputs > MAX_TABLE_INPUTS) return false;
  if (countEntries(layout) > i64(1) << MAX_TABLE_INPUTS || tableWork(layout) > work) return false;
  return fillingWork(f.on) + fillingWork(f.off) + fillingWork(f.dontCare) <= work;
}

/** Covers the minterms of a function with all its primes. */
@unmanaged
class PrimeCovering {
  /** Its cover begins with the essential primes. */
  solution: Solution;
  private primes: Cover;

  /** `budget` is for all but the search. `start` is a cover to resume from. */
  constructor(
    private f: LogicFunction,
    private params: SopParams,
    private random: Random,
    private budget: Budget,
    private start: Cover | null,
  ) {
    this.solution = new Solution(new Cover(f.layout), 0);
    this.primes = new Cover(f.layout);
  }

  /** The primes are a stored table if that is affordable, and otherwise a list, if it `mayWalk` their minterms. */
  run(mayWalk: bool, folding: Folding | null): bool {
    const f = this.f;
    const primes = this.primes;
    const budget = this.budget;
    const minterms = new Minterms(f);
    const isListed = appendTablePrimes(minterms.allowed, primes, this.mostPrimes(), budget);
    if (isListed && folding) folding.keepExpressible(primes, minterms);
    endStep(Step.AllPrimes);
    if (!isListed) return false;
    const mayStore = VISITS_PER_PRIME * fillingWork(primes) <= budget.left();
    if (!mayStore && !mayWalk) return false;
    const left = mayStore ? takeEssentials(primes, minterms.required, this.solution.cover, budget) : minterms.required;
    if (!left) return false;
    this.solution.lowerBound = this.solution.cover.count;
    if (anyBit(left.data, left.bytes)) {
      const rows = new MintermRows(f.layout, left);
      const matrix = mayStore && (!mayWalk || suitsStoring(primes, rows)) ? storeTable(primes, rows, budget) : null;
      if (matrix) this.searchStored(matrix);
      else if (!mayWalk || !this.searchListed(rows)) return false;
    }
    if (!folding) makeSparseOnMinterms(this.solution.cover, minterms);
    return true;
  }

  /** Shows the host the essential primes together with these columns. */
  show(columns: List<i32>): void {
    const scope = mark();
    showProgress(this.coverWith(columns), this.solution.lowerBound);
    release(scope);
  }

  /** With a cover in hand, espresso's loop can go on instead. */
  private mostPrimes(): i32 {
    if (!this.start) return MAX_TABLE_PRIMES;
    return i32(min<i64>(this.params.listed.work / LISTED_WORK_PER_PRIME, MAX_TABLE_PRIMES));
  }

  private coverWith(columns: List<i32>): Cover {
    const cover = this.solution.cover.clone();
    for (let i = 0; i < columns.length; i++) cover.push(this.primes.at(columns[i]));
    return cover;
  }

  private searchStored(matrix: Matrix): void {
    const params = this.params;
    const listener = params.listed.isShown ? new CoverListener(showColumns, changetype<usize>(this)) : null;
    const covering = solveCovering(matrix, params.covering, this.random, listener);
    this.solution.cover.assign(this.coverWith(covering.columns));
    this.solution.lowerBound += covering.lowerBound;
    endStep(Step.SetCover);
  }

  private searchFrom(source: ListedPrimes, start: List<i32>, weight: i32, patience: i64, budget: Budget): void {
    const scope = mark();
    const search = new RowWeighting<ListedPrimes>(source, start, weight, this.random);
    while (search.runSlice(1, patience, budget)) if (this.params.listed.isShown) this.show(source.best);
    release(scope);
  }

  /** False if the job is interrupted before there is a cover. */
  private searchListed(rows: MintermRows): bool {
    const params = this.params.listed;
    const start = this.start;
    const source = new ListedPrimes(this.primes, rows);
    if (start) source.best.assign(primesHolding(start, this.primes));
    if (!source.completeCover(source.best)) return false;
    const before = source.best.length;
    const first = new List<i32>();
    const budget = new Budget(params.work);
    first.assign(source.best);
    this.searchFrom(source, first, firstWeight(rows.count, params.work), params.patience, budget);
    // A structured function has a few deep minima, and short fresh searches find those more often than a long one.
    for (let idle = 0; idle < params.restarts && budget.remains(); idle++) {
      const fewest = source.best.length;
      this.searchFrom(source, first, 1, RESTART_PATIENCE, budget);
      if (source.best.length < fewest) idle = -1;
    }
    this.solution.cover.assign(this.coverWith(source.best));
    this.solution.lowerBound += source.countIndependentRows();
    endStep(Step.ListedPrimes, before - source.best.length);
    return true;
  }
}

function showColumns(context: usize, columns: List<i32>): void {
  changetype<PrimeCovering>(context).show(columns);
}

/** Whether the table has short rows or short columns, and room. */
function suitsStoring(primes: Cover, rows: MintermRows): bool {
  const limit = max(MAX_STORED_ROW_LENGTH * rows.count, MAX_STORED_COLUMN_LENGTH * primes.count);
  return estimateEntries(primes, rows) <= min<i64>(MAX_TABLE_ENTRIES, limit);
}

/** From an even sample of the primes. */
function estimateEntries(primes: Cover, rows: MintermRows): i64 {
  const scope = mark();
  const found = Span.uninitialised<i32>(rows.count + 1);
  const stride = 1 + primes.count / SAMPLED_PRIMES;
  let entries: i64 = 0;
  for (let i = 0; i < primes.count; i += stride) entries += rows.list(primes.at(i), found);
  release(scope);
  return entries * stride;
}

/**
 * Null if listing the primes and their rows would take more than `work`. With a `folding`, `f` is its folded function.
 * A search among listed primes resumes from `start`; one on a stored table starts afresh.
 */
export function minimizeByTables(
  f: LogicFunction,
  params: SopParams,
  work: i64,
  mayWalk: bool,
  random: Random,
  start: Cover | null = null,
  folding: Folding | null = null,
): Solution | null {
  if (interrupted() || !suitsTables(f, work)) return null;
  const covering = new PrimeCovering(f, params, random, new Budget(work), start);
  const scope = mark();
  const done = covering.run(mayWalk && params.listed.work > 0, folding);
  release(scope);
  return done ? covering.solution : null;
}
