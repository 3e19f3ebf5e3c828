// The path for wide functions: espresso's loop (Brayton et al. 1984), then rounds of covering with other primes.

import { mark, release } from '../../base/arena';
import { Budget, Effort, interrupted, workDone } from '../../base/budget';
import { Random } from '../../base/random';
import { endStep, Step } from '../../base/statistics';
import { CoveringParams } from '../../solvers/covering/params';
import { Ordering } from '../../structures/bdd/order';
import { appendBddPrimes, Listing } from '../../structures/bdd/primes';
import { Cover, shareProducts } from '../../structures/cube/cover';
import { LogicFunction, Solution } from '../../structures/cube/function';
import { appendAlternatives } from './alternatives';
import { growCover, searchGrownPrimes, suitsGrownPrimes } from './columns/growing';
import { countEssentialsAt, takeEssentials } from './essential';
import { expand } from './expand';
import { independentSetSize } from './independent-set';
import { chooseCover, dropRedundant, irredundant } from './irredundant';
import { makeSparse } from './make-sparse';
import {
  FAR_GAP,
  FAR_ROUNDS,
  INDEPENDENT_SET_PATIENCE,
  isFarFromBound,
  MAX_BDD_NODES,
  MAX_BDD_PRIMES,
  MAX_PASSES,
  MAX_PATIENT_PRODUCTS,
  NEAR_GAP,
  POOLED_PRIMES_PER_CUBE,
  ROUND_WORK_FACTOR,
  SearchParams,
  SopParams,
  TABLE_WORK_PER_PAIR,
  WORK_PER_NODE,
  WORK_PER_PASS,
  WORK_PER_PRIME,
} from './params';
import { reduce } from './reduce';
import { coverBySampling } from './sampled-table';
import { isSampled, resistsLearning } from './samples';
import { Specification } from './specification';
import { minimizeByTables } from './tables';
import { dropContained, isUnateSum } from './unate';

@unmanaged
export class CubeSolution extends Solution {
  /** Those that it found, before any lost an output. */
  essentials: Cover = new Cover(this.cover.layout);
}

@unmanaged
class CubeSearch {
  /** A bound on the cubes of `cover`, which leaves out the essential primes. */
  bound: i32 = 0;
  /** A step beyond the first expansion has saved a product, so more are likely to. */
  private hasImproved: bool = false;
  private budget: Budget;

  constructor(
    private f: LogicFunction,
    private cover: Cover,
    private spec: Specification,
    private params: SopParams,
    private random: Random,
  ) {
    this.budget = new Budget(params.loopWork);
  }

  get isOpen(): bool {
    return this.cover.count > this.bound && this.budget.remains();
  }

  /** Reduces and expands the cover until a round saves nothing. */
  descend(varied: bool): void {
    const cover = this.cover;
    for (let before = i32.MAX_VALUE; cover.count < before && this.isOpen; ) {
      before = cover.count;
      reduce(cover, this.spec, this.random, varied);
      expand(cover, this.spec.offSet, this.random, varied);
      irredundant(cover, this.spec, this.random);
      if (cover.count < before) this.hasImproved = true;
    }
  }

  raiseBound(patience: i32, work: i64): void {
    if (!this.isOpen) return;
    this.acceptBound(independentSetSize(this.cover, this.spec, this.random, patience, new Budget(work)));
  }

  /**
   * Covers with alternative primes until `patience` rounds in a row save nothing, or `longPatience` once any step has.
   * Some primes of earlier rounds stay on offer, since a saving often needs several that no one round finds together.
   */
  explore(patience: i32, longPatience: i32, budget: Budget): void {
    const cover = this.cover;
    const scope = mark();
    const pool = new Cover(cover.layout);
    for (let idle = 0; idle < (this.hasImproved ? longPatience : patience) && this.isOpen && budget.remains(); idle++) {
      const before = cover.count;
      shareProducts(pool);
      while (pool.count > POOLED_PRIMES_PER_CUBE * before) pool.removeAt(this.random.below(pool.count));
      pool.append(cover);
      appendAlternatives(cover, this.spec, this.params.alternatives, this.random, pool);
      endStep(Step.AlternativePrimes);
      this.chooseAmong(pool, this.params.roundCovering, budget.left());
      if (cover.count === before) continue;
      this.hasImproved = true;
      this.descend(true);
      idle = -1;
    }
    release(scope);
  }

  /** Explores the longer the further the cover is from its bound. `firstWork` is what its first local minimum took. */
  exploreByGap(essentials: i32, firstWork: i64): void {
    const products = essentials + this.cover.count;
    const gap = f64(this.cover.count - this.bound) / max(products, 1);
    const rounds = gap < NEAR_GAP && !this.params.deepWork ? 1 : this.params.rounds;
    const longRounds = gap > FAR_GAP && products < MAX_PATIENT_PRODUCTS ? FAR_ROUNDS : 2 * rounds;
    this.explore(
      rounds,
      longRounds,
      new Budget(firstWork * max(longRounds >> 1, this.params.rounds) * ROUND_WORK_FACTOR),
    );
  }

  /** Covers with all primes. False if they, or their table, would take more than `work`. */
  coverWithAllPrimes(work: i64): bool {
    const scope = mark();
    const primes = new Cover(this.cover.layout);
    const primeLimit = i32(min(work / WORK_PER_PRIME, MAX_BDD_PRIMES));
    const nodeLimit = i32(min(work / WORK_PER_NODE, MAX_BDD_NODES));
    const listed = appendBddPrimes(this.f, Ordering.Frequency, primes, primeLimit, nodeLimit) === Listing.Done;
    endStep(Step.AllPrimes);
    const bound = listed ? this.chooseAmong(primes, this.params.covering, work) : -1;
    this.acceptBound(bound);
    release(scope);
    return bound >= 0;
  }

  /** Covers with all primes from truth tables. False if the function is too wide, or the cover near its bound. */
  coverByTables(essentials: i32): bool {
    const cover = this.cover;
    if (!this.isOpen || !isFarFromBound(essentials + cover.count, essentials + this.bound)) return false;
    const scope = mark();
    const rest = this.f.withDontCares(this.spec.settled);
    const work = min(this.params.wideGapTableWork, TABLE_WORK_PER_PAIR * cover.count * cover.count);
    const found = minimizeByTables(rest, this.params, work, true, this.random, cover);
    if (found && !cover.isSmallerThan(found.cover)) cover.assign(found.cover);
    if (found) this.acceptBound(found.lowerBound);
    release(scope);
    return found !== null;
  }

  /** Covers the listed rows with primes grown on demand, and the longer the further the cover is from its bound. */
  growPrimes(): void {
    const cover = this.cover;
    const grown = this.params.grown;
    if (!this.isOpen || !this.spec.onSet || !cover.layout.isBinary || !grown.work) return;
    const gap = 1 - f64(this.bound) / cover.count;
    const params: SearchParams = {
      work: i64(gap * gap * f64(grown.work)),
      patience: grown.patience,
      isShown: grown.isShown,
    };
    if (!suitsGrownPrimes(this.f.on, params.work)) return;
    searchGrownPrimes(this.f.on, cover, this.bound, this.spec.offSet, params, this.random);
    dropRedundant(cover, this.spec, this.random);
  }

  coverSampledMinterms(work: i64): void {
    if (!this.isOpen) return;
    this.acceptBound(coverBySampling(this.cover, this.spec, this.random, new Budget(work)));
  }

  private acceptBound(bound: i32): void {
    this.bound = max(this.bound, bound);
  }

  /** Takes the best cover from the present cubes and `others`, if it is no larger. Returns as `chooseCover` does. */
  private chooseAmong(others: Cover, params: CoveringParams, tableWork: i64): i32 {
    const cover = this.cover;
    const chosen = new Cover(cover.layout);
    const extra = withoutCubesOf(others, cover);
    const bound = chooseCover(cover, extra, this.spec, params, this.random, new Budget(tableWork), chosen);
    const before = cover.count;
    if (bound >= 0 && chosen.count <= before) cover.assign(chosen);
    endStep(Step.SetCover, before - cover.count);
    return bound;
  }
}

/** The distinct cubes of `others` that `cover` lacks. All are primes, so equal inputs mean equal cubes. */
function withoutCubesOf(others: Cover, cover: Cover): Cover {
  const all = cover.clone();
  shareProducts(all);
  const known = all.count;
  all.append(others);
  shareProducts(all);
  const rest = new Cover(cover.layout, all.count - known);
  for (let i = known; i < all.count; i++) rest.push(all.at(i));
  return rest;
}

/** For `high` and `exact`: cheap proofs first, then all primes if they can be listed, and otherwise a long search. */
function searchDeeply(search: CubeSearch, params: SopParams, hasGrown: bool): void {
  const passes = i32(min(params.deepWork / WORK_PER_PASS, MAX_PASSES));
  search.raiseBound(passes / 8, params.deepWork / 16);
  search.coverSampledMinterms(params.deepWork / 8);
  if (!hasGrown) search.growPrimes();
  const wantsPrimes = params.listsPrimes && (search.isOpen || params.covering.cheapestWork > 0);
  if (wantsPrimes && search.coverWithAllPrimes(params.primesWork)) return;
  search.coverSampledMinterms(params.deepWork);
  search.explore(passes, 2 * passes, new Budget(params.deepWork));
  search.raiseBound(passes, params.deepWork / 4);
}

/** Improves a prime cover, and bounds it. `start` is the work counter from before it was expanded. */
function minimizeFully(
  f: LogicFunction,
  solution: CubeSolution,
  spec: Specification,
  params: SopParams,
  random: Random,
  start: i64,
): void {
  const cover = solution.cover;
  const dontCares = spec.settled.count;
  const sampled = params.learns && isSampled(f);
  const essentials = solution.essentials;
  const search = new CubeSearch(f, cover, spec, params, random);
  irredundant(cover, spec, random);
  takeEssentials(cover, spec, essentials, new Budget(workDone() - start + params.deepWork));
  if (!sampled) search.descend(false);
  const firstWork = workDone() - start;
  search.raiseBound(INDEPENDENT_SET_PATIENCE, sampled ? firstWork >> 4 : firstWork);
  if (params.deepWork || !search.coverByTables(essentials.count)) {
    if (!sampled) search.exploreByGap(essentials.count, firstWork);
    if (sampled || !params.deepWork) search.growPrimes();
  }
  if (params.deepWork && (!sampled || params.covering.cheapestWork)) searchDeeply(search, params, sampled);
  cover.append(essentials);
  spec.settled.count = dontCares;
  if (f.layout.outputs > 1) makeSparse(cover, spec, random, null);
  solution.lowerBound = essentials.count + search.bound;
}

/** Makes a prime cover irredundant, and returns a lower bound. One that has already lost cubes gets a second round. */
function minimizeQuickly(cover: Cover, givenCubes: i32, spec: Specification, random: Random): i32 {
  const witnesses = new Cover(cover.layout, cover.count);
  if (cover.count < givenCubes) {
    dropRedundant(cover, spec, random);
    reduce(cover, spec, random, false);
    expand(cover, spec.offSet, random, false);
    if (cover.layout.outputs > 1) dropRedundant(cover, spec, random);
  }
  makeSparse(cover, spec, random, witnesses);
  return countEssentialsAt(witnesses, spec.offSet);
}

function minimizeUnate(f: LogicFunction): CubeSolution {
  const cover = f.on.clone();
  cover.dropUnused();
  const isMinimum = dropContained(cover);
  return new CubeSolution(cover, isMinimum ? cover.count : 0);
}

/** Covers with all primes from a BDD, as `minimizeByCubes` might. Null if they or their table take more than `work`. */
export function minimizeByBdd(
  f: LogicFunction,
  first: Cover,
  params: SopParams,
  work: i64,
  random: Random,
): Solution | null {
  const cover = first.clone();
  const scope = mark();
  const spec = new Specification(f);
  const search = new CubeSearch(f, cover, spec, params, random);
  expand(cover, spec.offSet, random, false);
  const isListed = !interrupted() && search.coverWithAllPrimes(work);
  const bound = search.bound;
  if (isListed && f.layout.outputs > 1) makeSparse(cover, spec, random, null);
  release(scope);
  return isListed ? new Solution(cover, bound) : null;
}

/** Makes primes of `cover`, a copy of the ON-set, as far as the budget goes. */
export function makePrime(f: LogicFunction, cover: Cover, spec: Specification, random: Random, budget: Budget): void {
  if (isSampled(f)) growCover(f.on, spec.offSet, random, cover, budget);
  else expand(cover, spec.offSet, random, false, budget);
}

/** `f` is as `Specification` takes it, and `first` is any cover of it. */
export function minimizeByCubes(f: LogicFunction, first: Cover, params: SopParams, random: Random): CubeSolution {
  if (isUnateSum(f)) return minimizeUnate(f);
  const solution = new CubeSolution(first.clone(), 0);
  if (interrupted()) return solution;
  const cover = solution.cover;
  const scope = mark();
  const start = workDone();
  const spec = new Specification(f, params.listsOffSet);
  endStep(Step.FirstCover);
  const budget = new Budget(params.loopWork);
  if (first === f.on && params.learns) makePrime(f, cover, spec, random, budget);
  else expand(cover, spec.offSet, random, false, budget);
  if (budget.left()) {
    if (params.rounds) minimizeFully(f, solution, spec, params, random, start);
    else solution.lowerBound = minimizeQuickly(cover, first.count, spec, random);
  }
  release(scope);
  return solution;
}

/** Starts from the rows of `f`. If they resist learning, it starts once more and expands them. */
export function minimizeRows(f: LogicFunction, effort: Effort, random: Random): Solution {
  const params = new SopParams(f, effort);
  const solution = minimizeByCubes(f, f.on, params, random);
  params.learns = !resistsLearning(f, solution.cover);
  if (!params.learns) solution.absorb(minimizeByCubes(f, f.on, params, random));
  return solution;
}
