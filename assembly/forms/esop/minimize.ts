// The default search for XOR sums: race a few starts, then play the scheduler's rounds on the winner.

import { Effort, interrupted, workDone } from '../../base/budget';
import { Random } from '../../base/random';
import { endStep, Step } from '../../base/statistics';
import { Cover, shareProducts } from '../../structures/cube/cover';
import { LogicFunction, Solution, showProgress } from '../../structures/cube/function';
import { makeSparse, startApart } from './outputs';
import { EsopParams, MAX_WHOLE_CUBES } from './params';
import { Race } from './race';
import { rankBound } from './rank';
import { Rounds } from './rounds';
import { Scheduler } from './scheduler';
import { crossWithSecondChain } from './second-chain';
import { minimumEsop, suitsEsopTable } from './subfunctions';
import { tidyEsop } from './tidy';

/** `start`, if given, is an XOR sum of `f`. Null if no XOR sum small enough to hold is found. */
export function minimizeEsopBy(f: LogicFunction, start: Cover | null, params: EsopParams, seed: u32): Solution | null {
  if (suitsEsopTable(f.layout)) return minimumEsop(f, false);
  const rounds = new Rounds(f, new Random(seed));
  const race = new Race(f, params, rounds);
  if (!race.findStarts(start, seed)) return null;
  const cover = race.run();
  const lowerBound = rankBound(f, cover.count, params.rankSplits);
  rounds.lowerBound = lowerBound;
  const scheduler = new Scheduler(params, f, cover.count, race.isSettled);
  while (!interrupted() && scheduler.next(params, cover.count, lowerBound)) {
    if (scheduler.takeSecondChain(params, cover.count)) crossWithSecondChain(cover, race, rounds, params);
    const before = cover.count;
    const begun = workDone();
    showProgress(cover, lowerBound);
    rounds.play(scheduler.round, cover, scheduler.work);
    scheduler.charge(workDone() - begun);
    endStep(Step.ColdRound + scheduler.round, before - cover.count);
  }
  shareProducts(cover, true);
  return new Solution(tidyEsop(race.smallest(cover)), lowerBound);
}

/** Searches once more with the outputs apart at first, and then saves connections. */
function refineOutputs(f: LogicFunction, best: Cover, seed: u32): void {
  if (interrupted() || suitsEsopTable(f.layout)) return;
  const rounds = new Rounds(f, new Random(seed));
  const params = new EsopParams(Effort.High);
  const start = startApart(f, rounds, params);
  const third = start ? minimizeEsopBy(f, start, new EsopParams(Effort.Normal), seed) : null;
  if (third) best.keepSmaller(third.cover);
  makeSparse(best, rounds, params);
  tidyEsop(best);
}

export function minimizeEsopFrom(f: LogicFunction, start: Cover | null, effort: Effort, seed: u32): Solution | null {
  const first = minimizeEsopBy(f, start, new EsopParams(min(effort, Effort.Normal)), seed);
  if (!first || effort < Effort.High || interrupted()) return first;
  // On long covers the many short rounds of `normal` can beat the few long ones of `high`.
  const second = minimizeEsopBy(f, start, new EsopParams(effort), seed);
  if (!second) return first;
  const best = first.cover.isSmallerThan(second.cover) ? first.cover : second.cover;
  if (f.layout.outputs > 1 && best.count <= MAX_WHOLE_CUBES) refineOutputs(f, best, seed);
  return new Solution(best, max(first.lowerBound, second.lowerBound));
}

export function minimizeEsop(f: LogicFunction, effort: Effort, seed: u32): Solution | null {
  return minimizeEsopFrom(f, null, effort, seed);
}
