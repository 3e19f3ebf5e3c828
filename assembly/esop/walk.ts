// A random walk over XOR sums of one function. Links at distance 2 keep the size and bring cubes close enough to
// merge; a longer link, or "kick", adds a cube and so leads out of a dead end.

import { Budget, spend } from '../base/budget';
import { Random } from '../base/random';
import { Cover } from '../cube/cover';
import { firstOf, NO_PAIR, Pool, secondOf } from './pool';

/** Cubes that a walk may hold beyond its start. */
export const HEADROOM: i32 = 64;
const LONGEST_KICK: i32 = 5;

@unmanaged
export class Walk {
  constructor(
    private pool: Pool,
    private random: Random,
    private best: Cover,
  ) {}

  run(budget: Budget): void {
    const pool = this.pool;
    pool.load(this.best);
    const total = f64(budget.left());
    while (budget.remains() && pool.count > 1) this.slice(f64(budget.left()) / total);
    if (pool.count <= this.best.count) pool.copyTo(this.best);
  }

  private slice(heat: f64): void {
    const pool = this.pool;
    for (let i = 0; i < 8 && pool.count > 1; i++) {
      for (let j = 0; j < 10 / (heat + 0.1) && this.flip(); j++);
      if (pool.count < this.best.count) pool.copyTo(this.best);
      if (pool.count > 1 && pool.count < this.best.count + 3 + i32(heat * 10)) this.kick();
    }
    spend(50);
    pool.tidy();
  }

  private flip(): bool {
    const pool = this.pool;
    const pair = pool.randomPair(this.random);
    if (pair === NO_PAIR) return false;
    this.link(firstOf(pair), secondOf(pair));
    return true;
  }

  private kick(): void {
    const pool = this.pool;
    const slot = pool.randomSlot(this.random);
    for (let distance = 3; distance <= LONGEST_KICK; distance++) {
      const other = pool.randomNeighbour(pool.at(slot), distance, this.random);
      if (other < 0) continue;
      this.link(slot, other);
      return;
    }
  }

  private link(first: i32, second: i32): void {
    const pool = this.pool;
    pool.linker.compare(pool.at(first), pool.at(second));
    this.random.shuffle<i32>(pool.linker.differing);
    pool.link(first, second);
  }
}
