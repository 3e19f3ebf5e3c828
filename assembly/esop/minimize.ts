import { Budget, Effort } from '../base/budget';
import { Random } from '../base/random';
import { Cover } from '../cube/cover';
import { LogicFunction, Solution } from '../cube/function';
import { DontCares } from './dont-cares';
import { Linker } from './link';
import { MOST_SLOTS, Pool } from './pool';
import { disjointStart, givenStart, jointStart, separateStart } from './starts';
import { HEADROOM, Walk } from './walk';

const MOST_PRODUCTS: i32 = 1 << 20;

function smaller(a: Cover | null, b: Cover | null): Cover | null {
  return a === null || (b !== null && b.count < a.count) ? b : a;
}

/** Null if no start can be held. */
export function minimizeEsop(f: LogicFunction, effort: Effort, seed: u32): Solution | null {
  const linker = new Linker(f.layout);
  let best = smaller(givenStart(f), separateStart(f, MOST_PRODUCTS, 1 << 22));
  best = smaller(best, jointStart(f, MOST_PRODUCTS, 1 << 15));
  best = smaller(best, disjointStart(f, linker, best ? best.count : MOST_PRODUCTS, new Budget(1 << 28)));
  if (!best) return null;
  if (best.count + HEADROOM <= MOST_SLOTS) {
    const pool = new Pool(linker, best.count + HEADROOM);
    if (f.hasDontCares) pool.dontCares = new DontCares(f);
    new Walk(pool, new Random(seed), best).run(new Budget(i64(best.count) << (14 + 2 * effort)));
  }
  return new Solution(best, 0);
}
