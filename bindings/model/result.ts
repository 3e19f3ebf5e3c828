import { type LogicFunction, makeFunction } from './function.js';
import { layoutOf } from './layout.js';
import type { Gate, Net, Network } from './network.js';
import type { Expansion, Polarity } from './polarity.js';
import { type Ports, portsOf } from './ports.js';
import type { Stats } from './stats.js';
import type { StoppedBy } from './stop.js';
import { fromTerms, type Term } from './terms.js';
import type { ChainTerm, SidedTerm } from './three-level.js';
import {
  type ComplexTerm,
  type EncodedTerm,
  type GeneralizedTerm,
  type GroupFields,
  type Grouping,
  plainProducts,
} from './valued.js';

/**
 * How each form joins its terms: `or` is 1 on any term, `nor` is 0 on any term (a product of sums),
 * and `xor` is 1 on an odd number of them. For a form with gates or terms of its own, it is the join that its search starts from.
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
  nand: 'or',
  nor: 'nor',
  exsop: 'or',
  'xor-chain': 'xor',
  esct: 'xor',
  sogp: 'or',
  ecfn: 'or',
} as const;

/** A kind of expression that `minimize` can find. */
export type Form = keyof typeof JOINS;
export type Join = (typeof JOINS)[Form];

/** The forms that are no plain OR or XOR of their terms. Their results always have `Gates`. */
const GATED_FORMS = ['nand', 'nor', 'exsop', 'xor-chain'] as const satisfies readonly Form[];

/** The circuit of a result, as in a `Network`. Where a result has one, it alone says what the result computes. */
export interface Gates {
  readonly gates: readonly Gate[];
  readonly drivers: readonly Net[];
}

/** What every result has. It is plain data, and was proved equal to its function before it was returned. */
export interface TwoLevelResult<F extends Form = Form> extends Ports {
  readonly kind: 'result';
  readonly form: F;
  /** The products; for a `pos` or a `nor`, the cubes on which an output is 0. */
  readonly terms: readonly Term[];
  /** The outputs that are the complement of what their terms say: by `phases`, or by choice of `nand`, `nor` or `xor-chain`. */
  readonly complemented: readonly number[];
  /** The number of terms. A product shared by several outputs counts once. */
  readonly products: number;
  /** The input literals of those products. */
  readonly literals: number;
  /** The wires from terms to outputs: each term counts once for every output that it feeds. */
  readonly connections: number;
  /** No form of this kind has fewer products than this. */
  readonly lowerBound: number;
  /** It is proved that no form of this kind has fewer products. */
  readonly optimal: boolean;
  readonly stoppedBy: StoppedBy;
  /** With `stats: true`. */
  readonly stats?: Stats;
}

/** What the option `minima` adds to a result. */
export interface MinimaFields {
  /** The terms of forms of least cost, each checked. A `sop` or `pos` has the fewest products, then the fewest literals. */
  readonly minima?: readonly (readonly Term[])[];
  /** It is proved that there are no others. */
  readonly allMinima?: boolean;
}

/** The fields that some forms add to a result. */
export interface FormFields {
  readonly sop: Partial<GroupFields> & MinimaFields;
  readonly pos: MinimaFields;
  readonly sogp: { readonly terms: readonly GeneralizedTerm[]; readonly groups: Grouping };
  readonly esct: { readonly terms: readonly ComplexTerm[]; readonly groups: Grouping };
  readonly ecfn: {
    readonly terms: readonly EncodedTerm[];
    /** The code of each output, as one bit per code input. */
    readonly codes: readonly string[];
  };
  readonly esop: Partial<GroupFields> &
    MinimaFields & {
      /** With `cost: 'literals'`: no ESOP has fewer literals than this. */
      readonly literalBound?: number;
    };
  readonly nand: {
    /** The NAND or NOR gates and the inverters after them. Complemented inputs are free. */
    readonly gateCount: number;
    /** The inputs of those gates. */
    readonly gateInputs: number;
  };
  readonly nor: FormFields['nand'];
  readonly exsop: {
    readonly terms: readonly SidedTerm[];
  };
  readonly 'xor-chain': {
    readonly terms: readonly ChainTerm[];
    /** For each output, the positions of the inputs that are XORed onto the OR of its terms. */
    readonly parities: readonly (readonly number[])[];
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

export type FieldsOf<F extends Form> = F extends keyof FormFields ? FormFields[F] : object;

/**
 * What `minimize` returns: the fields of `TwoLevelResult`, and those that `FormFields` lists for the form. The forms
 * that are more than a plain sum or product of their terms also have `Gates`.
 */
export type Result<F extends Form = Form> = F extends Form
  ? (F extends keyof FormFields ? FormFields[F] : unknown) &
      TwoLevelResult<F> &
      (F extends (typeof GATED_FORMS)[number] ? Gates : unknown)
  : never;

/** Anything that has a value at each input: a function, a result or a network. */
export type Logic = LogicFunction | Result | Network;

/** The outputs that are the complement of the OR or XOR of their terms. */
export function invertedOutputs(join: Join, complemented: readonly number[], outputs: number): readonly number[] {
  if (join !== 'nor') return complemented;
  const twice = new Set(complemented);
  return Array.from({ length: outputs }, (_, output) => output).filter((output) => !twice.has(output));
}

/** Whether it is a result that its gates define, and not its terms. */
export function hasGates(logic: Logic): boolean {
  return logic?.kind === 'result' && ('gates' in logic || (GATED_FORMS as readonly Form[]).includes(logic.form));
}

export function isGroupedSum(logic: Logic): logic is Result<'sop' | 'esop'> & GroupFields {
  return logic.kind === 'result' && (logic.form === 'sop' || logic.form === 'esop') && logic.groups !== undefined;
}

/** The network of a result that has gates. Anything else is returned as it is. */
export function unwrapGates(logic: Logic): Logic {
  if (!hasGates(logic)) return logic;
  const { gates, drivers } = logic as Gates;
  return { kind: 'network', ...portsOf(logic), warnings: [], gates, drivers };
}

/** The terms of a result without gates, as ordinary products. */
export function productsOf(result: Result): readonly Term[] {
  const isPlain = result.form !== 'sogp' && result.form !== 'esct';
  return isPlain ? result.terms : plainProducts(result, result.groups, result.terms);
}

/** The function that the terms of a result without gates compute. */
export function functionOfResult(result: Result): LogicFunction {
  const join = JOINS[result.form];
  return makeFunction(result, {
    on: fromTerms(layoutOf(result), productsOf(result)),
    exclusive: join === 'xor',
    complemented: invertedOutputs(join, result.complemented, result.outputs.length),
  });
}
