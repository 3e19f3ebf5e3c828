import { Budget, UNLIMITED } from '../../base/budget';
import { appendTablePrimes } from '../../solvers/transforms/implicants';
import { Ordering } from '../../structures/bdd/order';
import { appendBddPrimes, Listing } from '../../structures/bdd/primes';
import { Cover } from '../../structures/cube/cover';
import { LogicFunction } from '../../structures/cube/function';
import { sortForReading } from '../../structures/cube/sort';
import { Minterms } from './minterms';
import { LISTING_TABLE_WORK, LISTING_WORK_PER_CUBE, MAX_LISTING_NODES, SECOND_LISTING_NODES } from './params';
import { suitsTables } from './tables';

function listByBdds(f: LogicFunction, primes: Cover, limit: i32): bool {
  const first = appendBddPrimes(f, Ordering.Frequency, primes, limit, MAX_LISTING_NODES);
  if (first !== Listing.TooManyNodes) return first === Listing.Done;
  return appendBddPrimes(f, Ordering.FirstUse, primes, limit, SECOND_LISTING_NODES) === Listing.Done;
}

/** Every prime of the ON-set and don't-cares of `f`. Null if there are more than `limit`, or too many to count. */
export function listPrimes(f: LogicFunction, limit: i32): Cover | null {
  const primes = new Cover(f.layout);
  const done = suitsTables(f, LISTING_TABLE_WORK + LISTING_WORK_PER_CUBE * f.cubeCount)
    ? appendTablePrimes(new Minterms(f).allowed, primes, limit, new Budget(UNLIMITED))
    : listByBdds(f, primes, limit);
  if (!done) return null;
  sortForReading(primes);
  return primes;
}
