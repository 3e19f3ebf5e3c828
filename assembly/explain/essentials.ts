import { mark, release } from '../base/arena';
import { primesHolding } from '../forms/sop/holders';
import { asPlainSum } from '../forms/sop/plain-sum';
import { Specification, Workspace } from '../forms/sop/specification';
import { isCovered } from '../structures/cube/containment';
import { Cover } from '../structures/cube/cover';
import { LogicFunction } from '../structures/cube/function';

/** Those of all the primes of `f` that alone hold some minterm of its ON-set. Null if `f` is too large as a sum. */
export function essentialPrimes(f: LogicFunction, primes: Cover): Cover | null {
  const plain = asPlainSum(f);
  if (!plain) return null;
  const spec = new Specification(plain);
  const index = new Workspace(primes, spec).index;
  const essentials = new Cover(f.layout);
  // An essential prime is in every cover of primes, so only those of one cover need a test.
  const holders = primesHolding(plain.on, primes);
  for (let at = 0; at < holders.length; at++) {
    const i = holders[at];
    if (at && i === holders[at - 1]) continue;
    const scope = mark();
    const regions = spec.regionsOf(primes.at(i));
    index.remove(i);
    let covered = 0;
    while (covered < regions.count && isCovered(index, regions.at(covered))) covered++;
    index.restore(i);
    if (covered < regions.count) essentials.push(primes.at(i));
    release(scope);
  }
  return essentials;
}
