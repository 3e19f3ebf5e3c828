// The first cover of the default search. The size of a start says little about where it leads, so several each get a
// short walk, and the results are crossed over.

import { Budget, Effort, interrupted } from '../../base/budget';
import { List } from '../../base/list';
import { Random } from '../../base/random';
import { endStep, Step } from '../../base/statistics';
import { PartialTables, Tables } from '../../solvers/transforms/tables';
import { listOnSet } from '../../structures/bdd/listing';
import { Cover } from '../../structures/cube/cover';
import { LogicFunction, Unlisted } from '../../structures/cube/function';
import { minimizeSop } from '../sop/minimize';
import { reduce } from '../sop/reduce';
import { Specification } from '../sop/specification';
import { crossOver } from './crossover';
import { makeDisjoint } from './disjoint';
import { suitsInfluence } from './influence';
import {
  EsopParams,
  FEW_ROWS,
  LARGE_BDD,
  LISTING_WORK,
  MAX_CROSSED_CUBES,
  MAX_LISTING_WORK,
  MAX_REDUCED_CUBES,
  MAX_WHOLE_CUBES,
  MEDIUM_BDD,
  NARROW_INPUT_BITS,
  NODES_PER_PRODUCT,
  PIECES_PER_ROW,
  Round,
  SMALL_BDD,
} from './params';
import { Rounds } from './rounds';
import { givenStart, maxProducts, PkrmStarts, suitsTableStart, tableStart } from './starts';

@unmanaged
export class Race {
  private starts: List<Cover> = new List<Cover>();
  /** The products of the smallest start. */
  private fewest: i32 = i32.MAX_VALUE;
  private tables: Tables | null = null;
  /** Two starts led to the same size, so there is probably nothing to gain. */
  isSettled: bool = false;

  constructor(
    private f: LogicFunction,
    private params: EsopParams,
    private rounds: Rounds,
  ) {}

  private offer(start: Cover | null): void {
    if (!start) return;
    this.starts.push(start);
    this.fewest = min(this.fewest, start.count);
  }

  /** `given`, if any, is an XOR sum of the function. False if there is no start at all. */
  findStarts(given: Cover | null, seed: u32): bool {
    const f = this.f;
    const params = this.params;
    this.offer(given);
    this.offer(givenStart(f));
    const hasRows = this.offerFewRows();
    if (suitsInfluence(f.layout)) this.tables = new PartialTables(f).on;
    const small = this.pkrm(SMALL_BDD, params.separateHandicap);
    // At the time limit, truth tables give a start at once.
    if (suitsTableStart(f.layout)) small.needed = false;
    const separate = small.separate();
    this.offer(separate);
    if (!this.starts.length && suitsTableStart(f.layout)) this.offer(tableStart(f, this.limit));
    if (f.layout.outputs > 1) {
      const jointNodes = max(params.jointNodes, f.layout.inputBits <= NARROW_INPUT_BITS ? SMALL_BDD : 0);
      this.offer(this.pkrm(jointNodes, params.handicap).joint());
    }
    if (!f.exclusive && !hasRows) this.offerSum(listOnSet(f, this.limit, this.listingBudget(this.limit)), this.limit);
    if (!f.exclusive && (f.hasDontCares || params.thorough)) this.offerMinimisedSum(seed);
    // A larger BDD is worth its cost only if the other starts are long.
    const nodes = this.starts.length ? min(NODES_PER_PRODUCT * this.fewest, MEDIUM_BDD) : LARGE_BDD;
    if (!separate && !small.tooLong && nodes > SMALL_BDD)
      this.offer(this.pkrm(nodes, params.separateHandicap).separate());
    endStep(Step.Starts);
    return this.starts.length > 0;
  }

  run(): Cover {
    const best = this.walkStarts();
    endStep(Step.Race, this.fewest - best.count);
    return best;
  }

  /** Each call walks anew, and so leads to another cover. */
  walkStarts(): Cover {
    let best: Cover | null = null;
    for (let i = 0; i < this.starts.length; i++) {
      if (this.starts[i].count > max(this.limit, this.fewest)) continue;
      const cover = this.starts[i].clone();
      this.rounds.play(Round.Cold, cover, this.params.shortWork(this.fewest));
      if (!best) best = cover;
      else {
        const sizes = best.count + cover.count;
        if (sizes <= MAX_CROSSED_CUBES) crossOver(best, cover);
        else if (cover.count < best.count) best = cover;
        this.isSettled = sizes === 2 * best.count || (this.isSettled && sizes - cover.count === best.count);
      }
    }
    return best as Cover;
  }

  /** `cover`, unless a start is smaller. */
  smallest(cover: Cover): Cover {
    let best = cover;
    for (let i = 0; i < this.starts.length; i++) if (this.starts[i].isSmallerThan(best)) best = this.starts[i];
    return best;
  }

  /** The most products of a start that could still win. */
  private get limit(): i32 {
    return this.limitAt(this.params.handicap);
  }

  private limitAt(handicap: f64): i32 {
    return i32(min(f64(this.fewest) * handicap, maxProducts(this.f.layout)));
  }

  /** A short table that overlaps little is the cheapest start, and lets the BDDs of a hopeless one be given up. */
  private offerFewRows(): bool {
    const f = this.f;
    if (f.exclusive || f.unlisted === Unlisted.On || f.on.count > FEW_ROWS) return false;
    const before = this.starts.length;
    const limit = min(PIECES_PER_ROW * f.on.count, this.limit);
    this.offerSum(listOnSet(f, limit, this.listingBudget(limit)), limit);
    return this.starts.length > before;
  }

  /** Until there is a start, the time limit must not end the quickest way to one. */
  private listingBudget(limit: i32): Budget {
    const most = MAX_LISTING_WORK + LISTING_WORK * this.f.on.count;
    return new Budget(min(LISTING_WORK * limit, most), this.starts.length > 0);
  }

  private offerSum(sum: Cover | null, limit: i32): void {
    const pool = this.rounds.pool;
    if (sum) this.offer(makeDisjoint(pool.linker, sum, limit, this.listingBudget(limit), pool.dontCares));
  }

  /** Its cubes overlap less once they are reduced. */
  private offerMinimisedSum(seed: u32): void {
    if (interrupted()) return;
    // Beside long starts a better sum costs seconds that no crew can share, and leads no further.
    const isLong = this.fewest > MAX_WHOLE_CUBES && this.starts.length > 0 && !this.f.hasDontCares;
    const solution = minimizeSop(this.f, isLong ? Effort.Fast : this.params.sumEffort, seed);
    if (!solution || solution.cover.count > this.limit) return;
    const sum = new LogicFunction(solution.cover);
    const reduced = solution.cover.clone();
    sum.dontCare = this.f.dontCare;
    if (reduced.count <= MAX_REDUCED_CUBES) reduce(reduced, new Specification(sum, false), new Random(seed), false);
    this.offerSum(reduced, this.limit);
  }

  private pkrm(nodeLimit: i32, handicap: f64): PkrmStarts {
    const starts = new PkrmStarts(this.f, this.limitAt(handicap), nodeLimit);
    starts.tables = this.tables;
    starts.thorough = this.params.thorough;
    starts.needed = !this.starts.length;
    return starts;
  }
}
