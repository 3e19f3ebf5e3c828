// Sums of generalised products, each of which is any function of one literal per variable.

import { Budget, Effort, interrupted, UNLIMITED } from '../../../base/budget';
import { List, Span } from '../../../base/list';
import { Random } from '../../../base/random';
import { endStep, Step } from '../../../base/statistics';
import { listOffSet } from '../../../structures/bdd/listing';
import { Ordering } from '../../../structures/bdd/order';
import { appendBddPrimes, Listing } from '../../../structures/bdd/primes';
import { appendComplement } from '../../../structures/cube/complement';
import { Cover } from '../../../structures/cube/cover';
import { CubeIndex } from '../../../structures/cube/cube-index';
import { LogicFunction, Solution, Unlisted } from '../../../structures/cube/function';
import { disjointCover, mintermCover } from '../../reshape/reshape';
import { minimizeSop } from '../../sop/minimize';
import { improveSum, MergedValues, trivialBound } from '../minimize';
import {
  FEW_TERMS,
  MANY_TERMS,
  SOGP_BASES,
  SOGP_CUBES,
  SOGP_LISTING_WORK,
  SOGP_MINTERMS,
  SOGP_PRIMES,
  SogpParams,
} from '../params';
import { BaseTable, countBases, listAllBases } from './bases';
import { coverGreedily } from './gmini';
import { Grower, Term } from './grower';
import { TermImprover } from './local-search';
import { Merger } from './merger';

// @bindings SOGP_SEARCHES
enum Method {
  Own = 0,
  Gqm = 1,
  Gmini = 2,
}

function listDontCares(f: LogicFunction): Cover | null {
  if (f.unlisted !== Unlisted.DontCare) return f.dontCare;
  const named = new LogicFunction(f.on.clone());
  named.on.append(f.off);
  const free = listOffSet(named, SOGP_CUBES, new Budget(SOGP_LISTING_WORK, false));
  if (free) free.append(f.dontCare);
  return free;
}

/** The part of `sum` that is cared for, as disjoint cubes or `asMinterms`. Null if they are more than `limit`. */
function listOnSet(sum: Cover, dontCare: Cover, asMinterms: bool, limit: i32): Cover | null {
  const index = new CubeIndex(dontCare);
  const onSet = new Cover(sum.layout);
  const budget = new Budget(SOGP_LISTING_WORK, false);
  for (let i = 0; i < sum.count; i++) if (!appendComplement(index, sum.at(i), onSet, limit, budget)) return null;
  return asMinterms ? mintermCover(onSet, limit) : disjointCover(onSet, limit);
}

@unmanaged
class SogpSearch {
  terms: List<Term> = new List<Term>();
  lowerBound: i32;

  constructor(
    private grower: Grower,
    private sum: Cover,
    private dontCare: Cover,
    private params: SogpParams,
    private random: Random,
  ) {
    this.lowerBound = trivialBound(sum, dontCare.count > 0);
    for (let i = 0; i < sum.count; i++) this.terms.push(new Term(sum.layout, sum.at(i)));
  }

  /** Covers by every base there is, if they are few. */
  tryAllBases(): void {
    const bases = countBases(this.sum.layout);
    const maxMinterms = this.params.maxPairs / bases;
    if (bases > SOGP_BASES || maxMinterms < 1) return;
    const minterms = listOnSet(this.sum, this.dontCare, true, i32(min(maxMinterms, SOGP_MINTERMS)));
    if (!minterms) return;
    const table = new BaseTable(this.grower, minterms);
    const all = listAllBases(this.sum.layout);
    for (let i = 0; i < all.count && table.isOpen; i++) table.add(all.at(i));
    if (table.isOpen) {
      const terms = new List<Term>();
      this.lowerBound = max(this.lowerBound, table.cover(this.params.work / 4, this.random, terms));
      this.offer(terms);
    }
    endStep(Step.AllBases, this.sum.count - this.terms.length);
  }

  improve(): void {
    const improver = new TermImprover(this.grower, this.terms, this.dontCare, this.random);
    const terms = min(max(improver.count, FEW_TERMS), MANY_TERMS);
    const budget = new Budget((this.params.work * terms) / FEW_TERMS);
    for (let idle = 0; idle < this.params.patience && improver.count > this.lowerBound && budget.remains(); ) {
      const before = improver.count;
      improver.sweep(budget);
      idle = improver.count < before ? 0 : idle + 1;
    }
    endStep(Step.LocalSearch, this.terms.length - improver.count);
    for (let i = this.terms.length - 1; i >= 0; i--) if (!this.terms[i].products.count) this.terms.removeAt(i);
  }

  /** For a small function, lets the bases of the terms compete with those of GQM. */
  combine(f: LogicFunction): void {
    const before = this.terms.length;
    if (!this.params.combinedMinterms || before <= this.lowerBound || interrupted()) return;
    const minterms = listOnSet(this.sum, this.dontCare, true, this.params.combinedMinterms);
    if (!minterms) return;
    const table = new BaseTable(this.grower, minterms);
    for (let i = 0; i < before; i++) table.add(this.terms[i].base);
    this.coverByPrimes(f, table);
    endStep(Step.SetCover, before - this.terms.length);
    if (this.terms.length < before) this.improve();
  }

  /** False if the function is too large for the method. */
  follow(method: Method, f: LogicFunction): bool {
    const onSet = listOnSet(this.sum, this.dontCare, method === Method.Gqm, SOGP_MINTERMS);
    if (!onSet) return false;
    if (method === Method.Gqm) return this.coverByPrimes(f, new BaseTable(this.grower, onSet));
    const terms = new List<Term>();
    if (!coverGreedily(this.grower, this.sum, onSet, this.dontCare, this.params, this.random, terms)) return false;
    this.offer(terms);
    return true;
  }

  prune(): void {
    new TermImprover(this.grower, this.terms, this.dontCare, this.random).prune(new Budget(UNLIMITED));
    endStep(Step.Irredundant);
  }

  /**
   * GQM, Algorithm 4.2 of Sasao. Its optional step 5 does not say which products to append, but an adder needs some
   * that no primes give. We take those of the last cover, reduced. False if the table has no room for the primes.
   */
  private coverByPrimes(f: LogicFunction, table: BaseTable): bool {
    const params = this.params;
    const primes = new Cover(f.layout);
    // The primes of the minimised sum stand in for a list that is too long.
    if (appendBddPrimes(f, Ordering.Frequency, primes, SOGP_PRIMES, params.primeNodes) !== Listing.Done)
      primes.assign(this.sum);
    const merger = new Merger(primes, this.random);
    const budget = new Budget(params.work);
    table.addMerged(primes, merger, false);
    if (!table.isOpen) return false;
    for (let pass = 1; pass < params.mergings && budget.remains(); pass++) table.addMerged(primes, merger, false);
    for (let round = 0; round < params.coverings && !interrupted(); round++) {
      const terms = new List<Term>();
      table.cover(params.work / 4, this.random, terms);
      this.offer(terms);
      const reduced = table.reduced(terms);
      for (let pass = 0; pass < params.mergings; pass++) table.addMerged(reduced, merger, pass > 0);
    }
    return true;
  }

  private offer(terms: List<Term>): void {
    if (terms.length < this.terms.length) this.terms = terms;
  }
}

/** Each base, followed by its products. `sizes` gets the number of products of each. */
function flatten(terms: List<Term>, cover: Cover, sizes: Span<i32>): Cover {
  let count = 0;
  for (let i = 0; i < terms.length; i++) {
    if (!terms[i].products.count) continue;
    cover.push(terms[i].base);
    cover.append(terms[i].products);
    sizes[count++] = terms[i].products.count;
  }
  return cover;
}

/**
 * No more terms than `start`, a sum of products of `f`, has. The answer is as `flatten` gives it, or null if the
 * function is too large. No variable may have more than 64 values.
 */
export function minimizeSogp(
  f: LogicFunction,
  start: Cover,
  method: Method,
  effort: Effort,
  seed: u32,
  sizes: Span<i32>,
): Solution | null {
  const reduction = new MergedValues(f, start, seed);
  const reduced = reduction.f;
  const primes = reduction.sum as Cover;
  const sum = effort === Effort.Fast ? primes : improveSum(reduced, primes, Effort.Normal, seed).cover;
  const offSet = listOffSet(reduced, SOGP_CUBES, new Budget(SOGP_LISTING_WORK, false));
  const dontCare = offSet ? listDontCares(reduced) : null;
  if (!offSet || !dontCare) return null;
  const shortOffSet = minimizeSop(new LogicFunction(offSet), Effort.Fast, seed);
  const grower = new Grower(shortOffSet ? shortOffSet.cover : offSet);
  const search = new SogpSearch(grower, sum, dontCare, new SogpParams(effort), new Random(seed));
  if (method === Method.Own) {
    search.tryAllBases();
    search.improve();
    search.combine(reduced);
  } else if (search.follow(method, reduced) || interrupted())
    endStep(Step.PublishedMethod, sum.count - search.terms.length);
  else return null;
  search.prune();
  return new Solution(reduction.widen(flatten(search.terms, new Cover(reduced.layout), sizes)), search.lowerBound);
}
