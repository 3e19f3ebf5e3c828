// The acceptance rule (Metropolis et al. 1953) and the cooling of simulated annealing (Kirkpatrick et al. 1983).

import { workDone } from '../../base/budget';
import { Random } from '../../base/random';
import { FINAL_RATIO } from './params';

/** A move is accepted if its cost rises by less than this. For a uniform `draw`, the chance is exp(-rise / temperature). */
export function threshold(temperature: f64, draw: f64): f64 {
  return -temperature * Math.log(draw);
}

/** Draws a number only for a move that raises the cost. */
export function accepts(rise: f64, temperature: f64, random: Random): bool {
  return rise <= 0 || rise < threshold(temperature, random.fraction());
}

/** A finite threshold, for a search that needs it before the move. */
export function drawThreshold(temperature: f64, random: Random): f64 {
  return threshold(temperature, 1 - random.fraction());
}

/** Goes geometrically from `start` to `ratio` times that, as `progress` goes from 0 to 1. */
export function geometric(start: f64, ratio: f64, progress: f64): f64 {
  return start * Math.pow(ratio, progress);
}

/** Cools geometrically from `start` over `moves` moves or `work`, whichever ends first. */
@unmanaged
export class CoolingRun {
  temperature: f64 = 0;
  move: i32 = -1;
  private workBefore: i64 = workDone();

  constructor(
    private start: f64,
    private moves: i32,
    private work: i64,
  ) {}

  /** Sets the temperature of the next move. False once the run is over. */
  next(): bool {
    const progress = max(f64(++this.move) / this.moves, f64(workDone() - this.workBefore) / f64(this.work));
    this.temperature = geometric(this.start, FINAL_RATIO, progress);
    return progress < 1;
  }
}
