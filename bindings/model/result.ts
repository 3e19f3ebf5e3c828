import { CortadoError, quote } from './errors.js';
import { type LogicFunction, makeFunction } from './function.js';
import { layoutOf } from './layout.js';
import { type Network, requireNetwork } from './network.js';
import type { Expansion, Polarity } from './polarity.js';
import type { Ports } from './ports.js';
import { fromTerms, type Term } from './terms.js';

/**
 * How each form joins its terms: `or` is 1 on any term, `nor` is 0 on any term (a product of sums),
 * and `xor` is 1 on an odd number of them.
 */
export const JOINS = {
  sop: 'or',
  pos: 'nor',
  esop: 'xor',
  rm: 'xor',
  fprm: 'xor',
  mprm: 'xor',
  pkrm: 'xor',
  qkrm: 'xor',
  crmp: 'xor',
} as const;

/** A kind of expression that `minimize` can find. */
export type Form = keyof typeof JOINS;
export type Join = (typeof JOINS)[Form];

/** Why a search ended. */
export type StoppedBy = 'done' | 'time-limit' | 'abort';

/** What every result has. It is plain data, and was proved equal to its function before it was returned. */
export interface TwoLevelResult<F extends Form = Form> extends Ports {
  readonly kind: 'result';
  readonly form: F;
  /** The products; for a `pos`, the cubes on which an output is 0. */
  readonly terms: readonly Term[];
  /** The outputs that are the complement of what their terms say. Only `phases` makes any. */
  readonly complemented: readonly number[];
  /** The number of terms. A product shared by several outputs counts once. */
  readonly products: number;
  /** The input literals of those products. */
  readonly literals: number;
  /** No form of this kind has fewer products than this. */
  readonly lowerBound: number;
  /** It is proved that no form of this kind has fewer products. */
  readonly optimal: boolean;
  readonly stoppedBy: StoppedBy;
}

/** The fields that some forms add to a result. */
export interface FormFields {
  readonly esop: {
    /** With `cost: 'literals'`: no ESOP has fewer literals than this. */
    readonly literalBound?: number;
    /** With `minima`: the terms of ESOPs of least cost, each checked, smallest first. */
    readonly minima?: readonly (readonly Term[])[];
    /** With `minima`: it is proved that there are no others. */
    readonly allMinima?: boolean;
  };
  readonly fprm: {
    /** For each input, whether the products have it plain or complemented. */
    readonly polarity: readonly Polarity[];
  };
  readonly mprm: {
    /** For each input, its expansion. */
    readonly polarity: readonly Expansion[];
  };
  readonly qkrm: {
    /** The positions of the inputs, in the order in which they are expanded. */
    readonly order: readonly number[];
  };
}

/** The result of `minimize` for a form. */
export type Result<F extends Form = Form> = F extends Form
  ? TwoLevelResult<F> & (F extends keyof FormFields ? FormFields[F] : unknown)
  : never;

/** Anything that has a value at each input: a function, a result or a network. */
export type Logic = LogicFunction | Result | Network;

/** The outputs that are the complement of the OR or XOR of their terms. */
export function invertedOutputs(join: Join, complemented: readonly number[], outputs: number): readonly number[] {
  if (join !== 'nor') return complemented;
  const twice = new Set(complemented);
  return Array.from({ length: outputs }, (_, output) => output).filter((output) => !twice.has(output));
}

/** Refuses anything but a function, a result or a network. */
export function requireLogic(logic: Logic): void {
  if (logic?.kind === 'network') requireNetwork(logic);
  if (
    logic?.kind === 'function' ||
    logic?.kind === 'network' ||
    (logic?.kind === 'result' && Object.hasOwn(JOINS, logic.form))
  )
    return;
  const hint = typeof logic === 'string' ? '; read a text with parse first' : '';
  throw new CortadoError('option', `expected a logic function or a result, not ${quote(logic)}${hint}`);
}

/** The function that a result's terms compute. */
export function functionOfResult(result: Result): LogicFunction {
  const join = JOINS[result.form];
  return makeFunction(result, {
    on: fromTerms(layoutOf(result), result.terms),
    exclusive: join === 'xor',
    complemented: invertedOutputs(join, result.complemented, result.outputs.length),
  });
}
