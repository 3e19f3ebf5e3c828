import { nextBit } from '../../base/bits';
import { List } from '../../base/list';
import { Cover } from '../../structures/cube/cover';
import { contains } from '../../structures/cube/cube';
import { CubeIndex } from '../../structures/cube/cube-index';

/** The numbers of primes that hold the cubes of `cover`, one for each cube that has any, in rising order. */
export function primesHolding(cover: Cover, primes: Cover): List<i32> {
  const holders = new List<i32>(cover.count);
  const index = new CubeIndex(cover);
  const inside = index.newSet();
  for (let prime = 0; prime < primes.count; prime++) {
    index.findInside(primes.at(prime), inside);
    for (let i = nextBit(inside, 0, cover.count); i >= 0; i = nextBit(inside, i + 1, cover.count)) {
      if (!contains(cover.layout, primes.at(prime), cover.at(i))) continue;
      index.remove(i);
      holders.push(prime);
    }
  }
  return holders;
}
