import { Budget, Effort, UNLIMITED } from '../base/budget';
import { LogicFunction, Solution } from '../cube/function';
import { listOnes } from '../cube/listing';

/** For now a valid cover that is not minimised. */
export function minimizeSop(f: LogicFunction, _effort: Effort, _seed: u32): Solution | null {
  const ones = listOnes(f, 1 << 20, new Budget(UNLIMITED));
  return ones ? new Solution(ones, 0) : null;
}
