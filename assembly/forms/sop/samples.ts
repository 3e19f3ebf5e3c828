// Tells the functions that are learned from their rows, with primes grown from the top down.

import { Cover } from '../../structures/cube/cover';
import { LogicFunction, Unlisted } from '../../structures/cube/function';
import { MIN_ROWS_PER_LEARNED_CONNECTION, MIN_SAMPLED_ROWS, MIN_SAMPLED_SHARE, MIN_SAMPLED_SPARSITY } from './params';

/** Whether the rows are many scattered minterms, or nearly that. Expansion then finds no neighbour to guide it. */
export function isSampled(f: LogicFunction): bool {
  const rows = f.on.count + f.off.count;
  if (f.unlisted !== Unlisted.DontCare || !f.layout.isBinary || rows < MIN_SAMPLED_ROWS) return false;
  const literals = (f64(f.on.literals()) + f.off.literals()) / rows;
  return literals >= max(MIN_SAMPLED_SHARE * f.layout.inputs, 32 - clz(rows) + MIN_SAMPLED_SPARSITY);
}

/**
 * Primes are grown for one output at a time. Where each then holds few rows, products that outputs share may save
 * more, and the grown cover may even be longer than the table.
 */
export function resistsLearning(f: LogicFunction, cover: Cover): bool {
  if (f.layout.outputs === 1 || !isSampled(f)) return false;
  return f.on.connections() / MIN_ROWS_PER_LEARNED_CONNECTION < cover.connections();
}
