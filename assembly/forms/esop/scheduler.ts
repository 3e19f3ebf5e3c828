// Which kind of round comes next, for how long, and when the search ends. No one kind suits all functions, so work
// goes to the kind that gains. The scheduler sees only sizes and work, so it does not matter who plays a round.

import { Span } from '../../base/list';
import { LogicFunction } from '../../structures/cube/function';
import {
  EsopParams,
  MAX_WHOLE_CUBES,
  MIN_LEAN_CUBES,
  MIN_LEAN_GAIN,
  MIN_SECOND_CHAIN_GAIN,
  MIN_TABLE_PRODUCTS,
  ROUNDS_BEFORE_SECOND_CHAIN,
  Round,
  SECOND_CHAIN_PATIENCE,
  SMALL_TABLE_INPUTS,
} from './params';
import { canRepair } from './rounds';

/** The four kinds before `Round.Polish` compete. */
const KINDS: i32 = Round.Polish;
const EXCLUDED: f32 = -1;

@unmanaged
export class Scheduler {
  round: Round = Round.Cold;
  /** The work that the round may take. */
  work: i64 = 0;
  /** A lane for each kind: its last gain for the work of one plain round, and the plain rounds that it next lasts. */
  yieldLanes: v128 = f32x4.splat(Infinity);
  stretchLanes: v128 = i32x4.splat(1);
  private spent: i64 = 0;
  private budget: i64;
  /** The rounds that may still pass without gain. */
  private patience: i32;
  private minPatience: i32;
  /** The rounds in a row that have passed without gain. */
  private idle: i32 = 0;
  private hadSecondChain: bool = false;
  /** The products before the first round, and before this one: -1 until there is one. */
  private first: i32;
  private before: i32 = -1;

  constructor(params: EsopParams, f: LogicFunction, products: i32, isSettled: bool) {
    this.budget = min(params.maxRounds * params.roundWork(products), params.maxWork);
    const isSmallTable = f.layout.inputBits <= 2 * SMALL_TABLE_INPUTS && products >= MIN_TABLE_PRODUCTS;
    const minPatience = isSmallTable ? params.tablePatience : 0;
    this.minPatience = minPatience;
    this.patience = max(isSettled ? params.settledPatience : params.patience, minPatience);
    this.first = products;
    if (!canRepair(f)) this.yields[Round.Repair] = EXCLUDED;
    if (products > params.maxHotCubes) this.yields[Round.Hot] = EXCLUDED;
  }

  /** Ends the round at so many products, and chooses the next. False after the polish, which is the last. */
  next(params: EsopParams, products: i32, lowerBound: i32): bool {
    if (this.round === Round.Polish) return false;
    const isOpen = this.round !== Round.Lean && products > lowerBound;
    if (isOpen && this.before >= 0) this.learn(params, products);
    this.before = products;
    const leanWork = min(this.spent >> 1, params.maxLeanWork);
    if (isOpen && this.patience > 0 && this.spent < this.budget) {
      this.round = this.mostPromising();
      this.work = min(this.stretches[this.round] * params.roundWork(products), this.budget - this.spent);
    } else {
      this.round = isOpen && leanWork > 0 && this.suitsLeanRound(products) ? Round.Lean : Round.Polish;
      this.work = this.round === Round.Lean ? leanWork : params.shortWork(products);
    }
    return true;
  }

  /** True at most once: when the rounds have stalled, and their gains showed that the race had not settled the size. */
  takeSecondChain(params: EsopParams, products: i32): bool {
    const hasStalled = this.idle === ROUNDS_BEFORE_SECOND_CHAIN && this.round < KINDS;
    if (!hasStalled || this.hadSecondChain || products > params.maxSecondChainCubes) return false;
    if (this.first - products < MIN_SECOND_CHAIN_GAIN * products) return false;
    this.hadSecondChain = true;
    this.patience -= SECOND_CHAIN_PATIENCE;
    return true;
  }

  /** Counts the work that the round took. */
  charge(work: i64): void {
    this.spent += work;
  }

  /** Slow annealing does better than the same work in several quick runs, so a kind that gains is stretched. */
  private learn(params: EsopParams, products: i32): void {
    const gain = this.before - products;
    const stretch = this.stretches[this.round];
    this.yields[this.round] = f32(gain) / f32(stretch);
    if (gain) this.stretches[this.round] = min(2 * stretch, params.maxStretch);
    else if (params.gainPerStretch) {
      const earned = min((this.first - products) / params.gainPerStretch, stretch);
      this.stretches[this.round] = max(max(stretch >> 1, earned), 1);
    }
    this.idle = gain ? 0 : this.idle + 1;
    this.patience = gain ? max(params.earnedPatience, this.minPatience) : this.patience - 1;
  }

  /** The kind with the best yield, or among equals the next in turn. */
  private mostPromising(): Round {
    let best = (this.round + 1) % KINDS;
    for (let i = 2; i <= KINDS; i++) {
      if (this.yields[(this.round + i) % KINDS] > this.yields[best]) best = (this.round + i) % KINDS;
    }
    return best;
  }

  private suitsLeanRound(products: i32): bool {
    const hasGained = this.first - products >= MIN_LEAN_GAIN * this.first;
    return hasGained && products > MIN_LEAN_CUBES && products <= MAX_WHOLE_CUBES;
  }

  private get yields(): Span<f32> {
    return changetype<Span<f32>>(changetype<usize>(this) + offsetof<Scheduler>('yieldLanes'));
  }

  private get stretches(): Span<i32> {
    return changetype<Span<i32>>(changetype<usize>(this) + offsetof<Scheduler>('stretchLanes'));
  }
}
