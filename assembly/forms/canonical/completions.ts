// Don't-cares. A form is canonical only for a fully specified function, so the search is over completions:
// all of them if they are few, otherwise those that decoding in the best form's basis leads to.

import { mark, release } from '../../base/arena';
import { anyBit, copyBits, nextBit } from '../../base/bits';
import { Budget, Effort, interrupted, spend, workDone } from '../../base/budget';
import { List } from '../../base/list';
import { PartialTables, Tables } from '../../solvers/transforms/tables';
import { LogicFunction } from '../../structures/cube/function';
import { searchTables } from './by-tables';
import { DECODED_INPUTS, decode, decodingWork } from './decode';
import { Canonical, Family, Goal } from './family';
import { COMPLETION_PATIENCE, FEW_DONT_CARES, MAX_ENUMERATED_DONT_CARES, ROUND_SHARE } from './params';

/** Setting up one search. */
const SEARCH_WORK: i64 = 1500;

@unmanaged
class Completions {
  best: Canonical;
  found: bool = false;
  /** The completion that gave `best`. */
  private bestTables: Tables;
  private trial: Canonical;
  /** Each don't-care as its output times 2^n plus its minterm. */
  private dontCares: List<i32> = new List<i32>();

  constructor(
    private tables: PartialTables,
    private goal: Goal,
  ) {
    this.best = new Canonical(goal.layout);
    this.trial = new Canonical(goal.layout);
    this.bestTables = tables.on.clone();
    this.listDontCares(tables.free);
  }

  private listDontCares(free: Tables): void {
    const end = 1 << free.inputs;
    // Wider functions are not decoded, so for them it is enough to know that there are too many to enumerate.
    const limit = free.inputs > DECODED_INPUTS ? MAX_ENUMERATED_DONT_CARES + 1 : i32.MAX_VALUE;
    for (let output = 0; output < free.outputs; output++) {
      for (let at = nextBit(free.at(output), 0, end); at >= 0; at = nextBit(free.at(output), at + 1, end)) {
        if (this.dontCares.length === limit) return;
        this.dontCares.push(output * end + at);
      }
    }
  }

  search(): void {
    const goal = this.goal;
    if (goal.effort > Effort.Normal && this.dontCares.length > FEW_DONT_CARES) this.tryLowerEfforts();
    const start = workDone();
    const isExact = this.offer(this.tables.on, goal) && this.trial.lowerBound === this.trial.cover.count;
    const count = this.dontCares.length;
    const enumerable = isExact && count <= MAX_ENUMERATED_DONT_CARES && goal.family !== Family.Cannes;
    const work = enumerable ? f64(workDone() - start) * f64(i64(1) << count) : Infinity;
    if (work > f64(goal.budget().left())) this.approach();
    if (work <= f64(goal.params.enumerationWork)) this.enumerate();
  }

  /** Runs the lower efforts first, since a time limit may end a long search within its first completion. */
  private tryLowerEfforts(): void {
    for (let effort = Effort.Fast; effort <= Effort.Normal && !interrupted(); effort++) {
      const scope = mark();
      const brief = new Completions(this.tables, this.goal.withEffort(effort));
      brief.offer(this.tables.on, brief.goal);
      brief.approach();
      if (brief.found) {
        this.trial.assign(brief.best);
        this.keepIfSmaller(brief.bestTables);
      }
      release(scope);
    }
  }

  /** Starts from the best completion of the next smaller family, so that the result is never larger than that family's. */
  private approach(): void {
    const goal = this.goal;
    this.tryFills();
    if (!this.found || decodingWork(goal.layout.inputs, goal.layout.outputs) > 8 * goal.budget().left()) return;
    if (goal.family !== Family.Rm && !interrupted()) {
      const within = goal.family >= Family.Crmp ? Family.Fprm : goal.family - 1;
      const inner = new Completions(this.tables, new Goal(goal.layout, within, goal.effort, goal.random));
      inner.offer(this.tables.on, inner.goal);
      inner.approach();
      if (!interrupted()) this.offer(inner.bestTables, goal);
    }
    this.improve();
  }

  /** False if the completion gave no form. */
  private offer(completion: Tables, goal: Goal): bool {
    spend(SEARCH_WORK);
    if (!searchTables(this.trial, completion, goal, false)) return false;
    this.keepIfSmaller(completion);
    return true;
  }

  private keepIfSmaller(completion: Tables): bool {
    if (this.found && !this.trial.cover.isSmallerThan(this.best.cover)) return false;
    this.best.assign(this.trial);
    copyBits(this.bestTables.data, completion.data, completion.allBytes);
    this.found = true;
    return true;
  }

  private flip(completion: Tables, index: i32): void {
    completion.flip(this.dontCares[index] >> completion.inputs, this.dontCares[index] & ((1 << completion.inputs) - 1));
  }

  private tryFills(): void {
    const goal = this.goal;
    const scope = mark();
    if (!interrupted()) this.offer(this.tables.filled(false), goal);
    if (!interrupted()) this.offer(this.tables.filled(true), goal);
    if (!interrupted()) this.offer(this.tables.withDontCaresOn(), goal);
    release(scope);
  }

  /** In Gray-code order. The least of the completions' bounds holds for the function. */
  private enumerate(): void {
    const completion = this.tables.on.clone();
    let bound = i32.MAX_VALUE;
    for (let step: i64 = 1; !interrupted(); step++) {
      this.offer(completion, this.goal);
      bound = min(bound, this.trial.lowerBound);
      if (step === i64(1) << this.dontCares.length || this.best.cover.count === 0) {
        this.best.lowerBound = bound;
        return;
      }
      this.flip(completion, i32(ctz(step)));
    }
  }

  /** Alternates the best form of a completion with the best completion in that form's basis, and perturbs it when stuck. */
  private improve(): void {
    const goal = this.goal;
    const budget = goal.budget();
    const quick = goal.withEffort(Effort.Fast);
    const completion = this.bestTables.clone();
    const round = budget.left() / ROUND_SHARE;
    for (let idle = 0; idle < COMPLETION_PATIENCE && this.best.cover.count > 0 && budget.remains(); idle++) {
      if (idle > 0) this.perturb(completion);
      if (this.decodeFrom(completion, quick, round)) idle = -1;
    }
    if (!interrupted()) this.offer(this.bestTables.clone(), goal);
  }

  private perturb(completion: Tables): void {
    const random = this.goal.random;
    copyBits(completion.data, this.bestTables.data, completion.allBytes);
    const flips = 1 + random.below(this.dontCares.length);
    for (let i = 0; i < flips; i++) this.flip(completion, random.below(this.dontCares.length));
  }

  /** Moves `completion` to a good one for its own best basis. True if that gives the smallest form yet. */
  private decodeFrom(completion: Tables, goal: Goal, work: i64): bool {
    const scope = mark();
    const cover = this.trial.cover;
    spend(SEARCH_WORK);
    searchTables(this.trial, completion, goal, true);
    decode(cover, this.tables, new Budget(work), goal.random);
    release(scope);
    if (interrupted()) return false;
    cover.dropUnused();
    completion.fill(cover);
    return this.keepIfSmaller(completion);
  }
}

/** The best form that the search on truth tables finds, or null if it is too large. */
export function searchCompletions(f: LogicFunction, goal: Goal): Canonical | null {
  const tables = new PartialTables(f);
  if (!anyBit(tables.free.data, tables.free.allBytes)) {
    const form = new Canonical(f.layout);
    return searchTables(form, tables.on, goal, false) ? form : null;
  }
  const completions = new Completions(tables, goal);
  completions.search();
  return completions.found ? completions.best : null;
}
