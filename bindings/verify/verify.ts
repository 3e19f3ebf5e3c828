import { type Difference, findDifference } from '../kernel/check.js';
import { asTwoLevels, multipliedOut } from '../kernel/collapse.js';
import { agreesOnTables, findNetworkDifference } from '../kernel/network.js';
import type { LogicFunction } from '../model/function.js';
import { layoutOf } from '../model/layout.js';
import type { Network } from '../model/network.js';
import { requireLogic } from '../model/require-logic.js';
import { type Logic, unwrapGates } from '../model/result.js';
import { toNetwork } from '../model/to-network.js';
import { oneOf, type Rules, validate } from '../model/validate.js';
import { align, MATCHES, type Match, type MatchedBy } from './by-name.js';

/** The options of `verify`. */
export interface VerifyOptions {
  /** `position` ignores the names, and `name` demands the same ones on both sides. Default: chosen from the names. */
  readonly match?: Match;
}

/** The value, at a difference, of an input that the specification lacks. */
export interface ExtraInput {
  readonly name: string;
  readonly value: 0 | 1;
}

/** The answer of `verify`: equal, or a point at which the two differ. */
export type Verification = (
  | { readonly equal: true }
  | ({ readonly equal: false; readonly extraInputs?: readonly ExtraInput[] } & Difference)
) & {
  /** Present if inputs or outputs were matched by position although their names differ. */
  readonly matchedBy?: MatchedBy;
};

const RULES: Rules<VerifyOptions> = { match: oneOf(MATCHES) };

/** A network is multiplied out up to this many products for each cube and output of a sum. */
const PRODUCTS_PER_CUBE = 4;

/** The network's products, if they are few enough to have been factored from the sum `f`. */
function productsLike(f: LogicFunction, network: Network): LogicFunction | undefined {
  if (f.exclusive || f.complemented.length > 0) return undefined;
  return multipliedOut(network, PRODUCTS_PER_CUBE * (f.on.length / layoutOf(f).words) * f.outputs.length);
}

function compare(spec: Logic, result: Logic): Difference | undefined {
  const wanted = asTwoLevels(spec);
  const logic = unwrapGates(result);
  if (wanted && logic.kind === 'network' && agreesOnTables(wanted, logic)) return undefined;
  const given = wanted && (asTwoLevels(logic) ?? productsLike(wanted, toNetwork(logic)));
  return wanted && given ? findDifference(wanted, given) : findNetworkDifference(toNetwork(spec), toNetwork(logic));
}

/** Takes the first inputs, which only the result has, out of the point. */
function unequal(difference: Difference, extra: readonly string[]): Verification {
  if (extra.length === 0) return { equal: false, ...difference };
  const extraInputs = extra.map((name, at): ExtraInput => ({ name, value: difference.input[at] === '1' ? 1 : 0 }));
  return { equal: false, ...difference, input: difference.input.slice(extra.length).replace(/^\|/, ''), extraInputs };
}

/**
 * Decides exactly whether `given` equals `spec` wherever `spec` is not a don't-care. A network is compared as it is,
 * without converting it to two levels. Inputs are matched by name if both sides have names of their own and share any,
 * and otherwise by position; so are outputs. A side does not depend on an input that it does not name. A difference
 * lists the inputs in the order of `spec`.
 */
export function verify(spec: Logic, given: Logic, options: VerifyOptions = {}): Verification {
  requireLogic(spec);
  requireLogic(given);
  validate(options, RULES);
  const { spec: wanted, result, extraInputs, matchedBy } = align(spec, given, options.match);
  const difference = compare(wanted, result);
  const verdict: Verification = difference ? unequal(difference, extraInputs) : { equal: true };
  return matchedBy ? { ...verdict, matchedBy } : verdict;
}
