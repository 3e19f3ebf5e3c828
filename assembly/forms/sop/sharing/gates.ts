// The cover whose factored circuit is smallest, whatever its products. Each output has products of its own here, and
// equal ones are joined at the end. A few whole covers are made first. Then one output at a time takes its products
// from one of those, or chooses them anew beside the rest, and simulated annealing decides whether it keeps them.

import { mark, release } from '../../../base/arena';
import { isSubset, orBits, sameBits, wordAt } from '../../../base/bits';
import { Budget, Effort, interrupted, spend } from '../../../base/budget';
import { List } from '../../../base/list';
import { Random } from '../../../base/random';
import { endStep, Step } from '../../../base/statistics';
import { CoolingRun, drawThreshold } from '../../../solvers/annealing/annealing';
import { Cover, shareProducts } from '../../../structures/cube/cover';
import { hasOutput } from '../../../structures/cube/cube';
import { LogicFunction, Solution } from '../../../structures/cube/function';
import { Cube, Layout } from '../../../structures/cube/layout';
import { sortForReading } from '../../../structures/cube/sort';
import { minimizeSop } from '../minimize';
import { asPlainSum } from '../plain-sum';
import { Specification } from '../specification';
import { estimateGates } from './area';
import {
  GATES_NOISE,
  GATES_TEMPERATURE,
  gatesWork,
  MAX_COUNTING_WORK,
  MAX_SOURCE_RATIO,
  MAX_VARIABLES,
  movesPerOutput,
  PRIME_MOVES,
  STARTING_SWEEPS,
  SWAPPING_MOVES,
} from './params';
import { isRechoosable, Rechooser } from './rechoose';
import { plainSumOf } from './share';

/** Whether the union of two cubes of one output is a cube. */
function canMerge(layout: Layout, a: Cube, b: Cube): bool {
  let differing: u64 = 0;
  for (let word = 0; word < layout.inputWords; word++) {
    const parts = wordAt(a, word) ^ wordAt(b, word);
    differing += popcnt((parts | (parts >> 1)) & wordAt(layout.binaryLow, word));
  }
  return differing <= 1 || isSubset(a, b, layout.bytes) || isSubset(b, a, layout.bytes);
}

/** Merges the cubes from number `first` on, which feed one output, as synthesis would before it factors them. */
function mergeAdjacent(cover: Cover, first: i32): void {
  for (let before = -1; before !== cover.count; ) {
    before = cover.count;
    for (let i = first; i < cover.count && !interrupted(); i++) {
      spend(5 * (cover.count - i));
      for (let j = cover.count - 1; j > i; j--) {
        if (!canMerge(cover.layout, cover.at(i), cover.at(j))) continue;
        orBits(cover.at(i), cover.at(i), cover.at(j), cover.layout.bytes);
        cover.removeAt(j);
      }
    }
  }
}

/** The cover with one cube for each connection. */
function unshared(cover: Cover): Cover {
  const single = new Cover(cover.layout);
  for (let output = 0; output < cover.layout.outputs; output++) {
    const first = single.count;
    single.appendOutput(cover, output);
    mergeAdjacent(single, first);
  }
  return single;
}

/** Each output minimised alone, or as in `known` once the budget has ended. */
function minimizeApart(f: LogicFunction, known: Cover, budget: Budget, seed: u32): Cover {
  const apart = new Cover(f.layout);
  for (let output = 0; output < f.layout.outputs; output++) {
    const scope = mark();
    const single = new LogicFunction(new Cover(f.layout));
    single.on.appendOutput(f.on, output);
    single.off.appendOutput(f.off, output);
    single.dontCare.appendOutput(f.dontCare, output);
    single.unlisted = f.unlisted;
    const solution: Solution | null = budget.remains() ? minimizeSop(single, Effort.Normal, seed) : null;
    apart.appendOutput(solution ? solution.cover : known, output);
    release(scope);
  }
  return apart;
}

@unmanaged
class GateSearch {
  best: Cover;
  private fewest: f64 = Infinity;
  /** The cover that the moves change, and its gates. */
  private current: Cover;
  private gates: f64 = Infinity;
  private starts: List<Cover> = new List<Cover>();

  constructor(
    first: Cover,
    private spec: Specification,
    private budget: Budget,
    private random: Random,
  ) {
    this.best = first.clone();
    this.current = first.clone();
  }

  /** Adds a cover as it is, with its products chosen anew for all their outputs at once, and then for each apart. */
  addSharedStarts(cover: Cover): void {
    this.addStart(cover);
    if (cover.layout.outputs > 1) this.addRechosenStarts(cover);
    this.addRechosenStarts(unshared(cover));
  }

  /** Adds what becomes of a cover when its products are chosen anew, as primes and otherwise. */
  addRechosenStarts(cover: Cover): void {
    for (let turn = 0; turn < 2 && this.budget.remains(); turn++) {
      const start = cover.clone();
      this.rechoose(start, 0, turn === 0, STARTING_SWEEPS, 0);
      this.addStart(start);
    }
  }

  /** Changes one output at a time. The estimate is rough, so a descent would stop at the first cover that it flatters. */
  anneal(movesPerOutput: i32): void {
    const run = new CoolingRun(GATES_TEMPERATURE, movesPerOutput * this.best.layout.outputs, this.budget.left());
    while (this.gates < Infinity && this.budget.remains() && run.next())
      this.changeOutput(this.random.below(this.best.layout.outputs), drawThreshold(run.temperature, this.random));
  }

  private addStart(cover: Cover): void {
    const start = unshared(cover);
    this.starts.push(start);
    this.offer(start, 0);
  }

  private changeOutput(output: i32, slack: f64): void {
    const current = this.current;
    const layout = current.layout;
    const random = this.random;
    const scope = mark();
    const trial = new Cover(layout, current.count);
    const old = new Cover(layout);
    for (let i = 0; i < current.count; i++)
      (hasOutput(layout, current.at(i), output) ? old : trial).push(current.at(i));
    spend(4 * current.count);
    const first = trial.count;
    const swaps = random.fraction() < SWAPPING_MOVES;
    trial.appendOutput(swaps ? this.starts[random.below(this.starts.length)] : old, output);
    if (!swaps || random.below(2))
      this.rechoose(trial, first, random.fraction() < PRIME_MOVES, 1, GATES_NOISE * f32(random.fraction()));
    mergeAdjacent(trial, first);
    if (trial.count !== current.count || !sameBits(trial.at(first), old.data, usize(old.count) * layout.bytes))
      this.offer(trial, slack);
    release(scope);
  }

  private rechoose(cover: Cover, first: i32, keepsPrimes: bool, sweeps: i32, noise: f32): void {
    if (!isRechoosable(cover)) return;
    const scope = mark();
    const rechooser = new Rechooser(cover, this.spec, this.random, first);
    rechooser.credit = i32.MAX_VALUE >> 1;
    rechooser.keepsPrimes = keepsPrimes;
    rechooser.noise = noise;
    for (let i = first; i < cover.count; i++) rechooser.loosen(i);
    for (let sweep = 0; sweep < sweeps; sweep++) rechooser.sweep(this.budget);
    rechooser.finish();
    release(scope);
  }

  private offer(cover: Cover, slack: f64): void {
    const gates = estimateGates(cover, new Budget(MAX_COUNTING_WORK));
    if (gates > this.gates + slack || gates === Infinity) return;
    this.gates = gates;
    this.current.assign(cover);
    if (gates > this.fewest) return;
    this.fewest = gates;
    this.best.assign(cover);
  }
}

/** `cover` is one of `f` with few products, and no cover has fewer than `lowerBound`. */
export function reduceGates(f: LogicFunction, cover: Cover, lowerBound: i32, effort: Effort, seed: u32): Solution {
  const plain: LogicFunction | null = interrupted() || f.layout.inputs >= MAX_VARIABLES ? null : plainSumOf(f, cover);
  if (!plain || !cover.count) return new Solution(cover, lowerBound);
  const budget = new Budget(gatesWork(effort));
  const search = new GateSearch(cover, new Specification(plain), budget, new Random(seed));
  search.addSharedStarts(cover);
  if (f.layout.outputs > 1) search.addRechosenStarts(minimizeApart(plain, cover, budget.part(budget.left() / 2), seed));
  // A designer's rows often show a structure that minimising hides, such as a state that is decoded once.
  const source: LogicFunction | null = f.cubeCount <= MAX_SOURCE_RATIO * cover.count ? asPlainSum(f) : null;
  if (source) {
    const rows = source.on.clone();
    shareProducts(rows);
    search.addSharedStarts(rows);
  }
  search.anneal(movesPerOutput(effort));
  shareProducts(search.best);
  sortForReading(search.best);
  endStep(Step.Gates, cover.count - search.best.count);
  return new Solution(search.best, lowerBound);
}
