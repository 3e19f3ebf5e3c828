// The default search for XOR sums: race a few starts, play rounds on the winner until they stall, then polish.

import { Budget, Effort, interrupted } from '../base/budget';
import { List, Span } from '../base/list';
import { Random } from '../base/random';
import { Cover, shareProducts } from '../cube/cover';
import { LogicFunction, Solution, showProgress } from '../cube/function';
import { listOnes } from '../cube/listing';
import { rankBound } from '../exact-esop/rank';
import { minimumEsop, suitsEsopTable } from '../exact-esop/subfunctions';
import { minimizeSop } from '../sop/minimize';
import { makeDisjoint } from './disjoint';
import { Plan } from './plan';
import { Round, Rounds } from './rounds';
import { givenStart, mostProducts, PkrmStarts, SMALL_DIAGRAM } from './starts';

const LARGE_DIAGRAM: i32 = 1 << 22;
/** Up to this width a diagram of all outputs stays small. */
const NARROW_INPUT_BITS: i32 = 24;
/** Work per product allowed for listing disjoint cubes, and in all. */
const LISTING_WORK: i64 = 10_000;
const MOST_LISTING_WORK: i64 = 1 << 30;

@unmanaged
class Search {
  private starts: List<Cover> = new List<Cover>();
  /** The products of the smallest start. */
  private fewest: i32 = i32.MAX_VALUE;

  constructor(
    private f: LogicFunction,
    private plan: Plan,
    private rounds: Rounds,
  ) {}

  offer(start: Cover | null): void {
    if (!start) return;
    this.starts.push(start);
    this.fewest = min(this.fewest, start.count);
  }

  /** False if there is none. */
  findStarts(seed: u32): bool {
    const f = this.f;
    const plan = this.plan;
    this.offer(givenStart(f));
    this.offer(this.pkrm(SMALL_DIAGRAM).separate());
    if (f.layout.outputs > 1) {
      this.offer(this.pkrm(max(plan.jointNodes, f.layout.inputBits <= NARROW_INPUT_BITS ? SMALL_DIAGRAM : 0)).joint());
    }
    if (!f.exclusive) this.offerSum(listOnes(f, this.limit, this.listingBudget()));
    if (!f.exclusive && (f.hasDontCares || plan.thorough) && !interrupted()) {
      const sum = minimizeSop(f, plan.thorough ? Effort.Normal : Effort.Fast, seed);
      if (sum) this.offerSum(sum.cover);
    }
    if (!this.starts.length) this.offer(this.pkrm(LARGE_DIAGRAM).separate());
    return this.starts.length > 0;
  }

  /** The size of a start says little about where it leads, so each gets a short walk. */
  race(): Cover {
    let best: Cover | null = null;
    for (let i = 0; i < this.starts.length; i++) {
      if (this.starts[i].count > max(this.limit, this.fewest)) continue;
      const cover = this.starts[i].clone();
      this.rounds.play(Round.Cold, cover, this.plan.roundWork(this.fewest) >> 1);
      if (!best || cover.count < best.count) best = cover;
    }
    return best as Cover;
  }

  descend(cover: Cover, lowerBound: i32): void {
    const plan = this.plan;
    const budget = new Budget(plan.mostWork);
    const gains = Span.filled<i32>(Round.Polish, i32.MAX_VALUE);
    if (!this.rounds.canRepair) gains[Round.Repair] = -1;
    if (!plan.thorough) gains[Round.Hot] = -1;
    let round = Round.Cold;
    for (let played = 0, idle = 0; played < plan.mostRounds && idle < plan.patience; played++) {
      const before = cover.count;
      if (before <= lowerBound || !budget.remains()) return;
      showProgress(cover, lowerBound);
      round = mostPromising(gains, round);
      this.rounds.play(round, cover, plan.roundWork(before));
      gains[round] = before - cover.count;
      idle = gains[round] ? 0 : idle + 1;
    }
  }

  /** The result is never larger than a start. */
  polish(cover: Cover): Cover {
    this.rounds.play(Round.Polish, cover, this.plan.roundWork(cover.count) >> 1);
    shareProducts(cover, true);
    let best = cover;
    for (let i = 0; i < this.starts.length; i++) if (this.starts[i].isSmallerThan(best)) best = this.starts[i];
    return best;
  }

  /** The most products of a start that could still win. */
  private get limit(): i32 {
    return i32(min(f64(this.fewest) * this.plan.handicap, mostProducts(this.f.layout)));
  }

  private listingBudget(): Budget {
    return new Budget(min(LISTING_WORK * this.limit, MOST_LISTING_WORK));
  }

  private offerSum(sum: Cover | null): void {
    if (sum) this.offer(makeDisjoint(this.rounds.linker, sum, this.limit, this.listingBudget()));
  }

  private pkrm(nodeLimit: i32): PkrmStarts {
    const starts = new PkrmStarts(this.f, this.limit, nodeLimit);
    starts.thorough = this.plan.thorough;
    starts.needed = !this.starts.length;
    return starts;
  }
}

/** The kind of round that gained most when it was last played, or among equals the next in turn. */
function mostPromising(gains: Span<i32>, last: Round): Round {
  let best = (last + 1) % Round.Polish;
  for (let i = 2; i <= Round.Polish; i++) {
    const round = (last + i) % Round.Polish;
    if (gains[round] > gains[best]) best = round;
  }
  return best;
}

/** `start`, if given, is an XOR sum of `f`. Null if no XOR sum small enough to hold is found. */
export function minimizeEsopBy(f: LogicFunction, start: Cover | null, plan: Plan, seed: u32): Solution | null {
  if (suitsEsopTable(f.layout)) return minimumEsop(f, false);
  const search = new Search(f, plan, new Rounds(f, new Random(seed)));
  search.offer(start);
  if (!search.findStarts(seed)) return null;
  const cover = search.race();
  const lowerBound = rankBound(f, cover.count, plan.rankSplits);
  search.descend(cover, lowerBound);
  return new Solution(search.polish(cover), lowerBound);
}

export function minimizeEsopFrom(f: LogicFunction, start: Cover | null, effort: Effort, seed: u32): Solution | null {
  return minimizeEsopBy(f, start, new Plan(effort), seed);
}

export function minimizeEsop(f: LogicFunction, effort: Effort, seed: u32): Solution | null {
  return minimizeEsopFrom(f, null, effort, seed);
}
