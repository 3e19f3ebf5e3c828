// The options that `diagram` and `cascade` share.

import type { CircuitRequest } from '../kernel/circuit-source.js';
import { withStop } from '../model/grace.js';
import type { Effort } from '../model/options.js';
import { SEED, timeLimitOf } from '../model/options.js';
import { permutationOf } from '../model/ports.js';
import { requireLogic } from '../model/require-logic.js';
import { functionOfResult, type Logic, unwrapGates } from '../model/result.js';
import type { StoppedBy } from '../model/stop.js';
import { StopToken } from '../model/stop.js';
import { requireBinary } from '../model/to-network.js';
import { NAMES, NON_NEGATIVE, type Rules } from '../model/validate.js';

/** The options of a search for an order of the inputs. */
export interface OrderOptions {
  /** Fixes the order: the names of all inputs, or `keep` for the source's. Default: the best that is found. */
  readonly order?: 'keep' | readonly string[];
  /** The same input, options and seed give the same result, unless the time limit cuts in. Default 0. */
  readonly seed?: number;
  /** Ends the search with the best result so far. Default none, or 60 s for `exact`. */
  readonly timeLimitMs?: number;
}

export const ORDER_RULES: Rules<OrderOptions> = {
  order: { accepts: (value) => value === 'keep' || NAMES.accepts(value), expected: 'keep or a list of names' },
  seed: SEED,
  timeLimitMs: NON_NEGATIVE,
};

/** Runs `search` until it is done, out of time or aborted, and says which. The options must be valid. */
export function searchOrder<T>(
  logic: Logic,
  options: OrderOptions & { readonly effort?: Effort },
  search: (request: CircuitRequest) => T,
): { found: T; stoppedBy: StoppedBy } {
  requireLogic(logic);
  requireBinary(logic, 'diagrams and cascades do not take');
  const { effort = 'normal', seed = 0 } = options;
  const stop = new StopToken(timeLimitOf(options));
  const plain = unwrapGates(logic);
  const source = plain.kind === 'result' ? functionOfResult(plain) : plain;
  const names = options.order === 'keep' ? logic.inputs : options.order;
  const order = names && permutationOf('order', names, logic.inputs, 'input');
  return withStop(stop.shouldStop, (seen) => ({
    found: search({ source, effort, seed, order, shouldStop: seen.shouldStop }),
    stoppedBy: seen.stoppedBy,
  }));
}
