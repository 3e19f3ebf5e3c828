// The first moves of a walk can lead it among covers that are all too long, and no later round leads out again.
// A second chain of rounds from the same starts seldom goes wrong in the same place.

import { mark, release } from '../../base/arena';
import { interrupted } from '../../base/budget';
import { endStep, Step } from '../../base/statistics';
import { Cover } from '../../structures/cube/cover';
import { crossOver } from './crossover';
import { EsopParams, MAX_SECOND_CHAIN_ROUNDS, Round, SECOND_CHAIN_PATIENCE } from './params';
import { Race } from './race';
import { Rounds } from './rounds';

/** Runs the race again, improves its winner for a few rounds, and leaves the best parts of both in `cover`. */
export function crossWithSecondChain(cover: Cover, race: Race, rounds: Rounds, params: EsopParams): void {
  const scope = mark();
  const before = cover.count;
  const other = race.walkStarts();
  let idle = 0;
  for (let i = 0; i < MAX_SECOND_CHAIN_ROUNDS && idle < SECOND_CHAIN_PATIENCE && !interrupted(); i++) {
    const products = other.count;
    rounds.play(i & 1 ? Round.Cold : Round.Warm, other, params.roundWork(products));
    idle = other.count < products ? 0 : idle + 1;
  }
  if (!interrupted()) crossOver(cover, other);
  release(scope);
  endStep(Step.Race, before - cover.count);
}
