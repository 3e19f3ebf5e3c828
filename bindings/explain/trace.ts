// What a derivation is made of. It is plain data, and its JSON is the stored form.

import type { StoppedBy } from '../model/stop.js';

export const VERSION = 1;

export const EXPLAINED_FORMS = ['sop', 'pos', 'esop', 'nand', 'nor'] as const;

/** A form that `explain` can derive. */
export type ExplainedForm = (typeof EXPLAINED_FORMS)[number];

/** Whether the form is built of one kind of gate, and may cover either the ones or the zeros. */
export function isGateForm(form: ExplainedForm | undefined): form is 'nand' | 'nor' {
  return form === 'nand' || form === 'nor';
}

/** Whether the form's terms are sums, so that in its plain phase it covers the zeros. */
export function isSumForm(form: ExplainedForm | undefined): boolean {
  return form === 'pos' || form === 'nor';
}

/** The largest function that `explain` takes. Every step holds a matrix, which can have a row per minterm. */
export const EXPLAIN_LIMITS = {
  inputs: 10,
  /** With `method: 'local'`. */
  localInputs: 8,
  /** Rows of the truth table times the outputs explained. */
  cells: 4096,
  /** Products of a source that is started from. */
  sourceRows: 256,
  /** Of `tabulate`. */
  tabulatedInputs: 8,
  /** Of an answer that is checked. */
  answerTerms: 1024,
  /** Of `staticHazards`, and its gates times the rows of its truth table. */
  hazardInputs: 14,
  simulatedValues: 2 ** 29,
  /** Of `incidenceMatrices`: the rows of one matrix, and the matrices. */
  incidenceMinterms: 64,
  incidenceOutputs: 64,
} as const;

/** What joins the rows of a matrix. The same rows mean different functions under the two. */
export type MatrixJoin = 'or' | 'xor';

/** Products, each with `0`, `1` or `-` for every input. A row may occur more than once. No rows are the constant 0. */
export interface Matrix {
  readonly join: MatrixJoin;
  /** In the order of their text, with `-` before `0` before `1`. */
  readonly rows: readonly string[];
}

/** The name of a rule. Those that start with `x-` are for XOR matrices. */
export type RuleName =
  | 'merge-equal'
  | 'copy'
  | 'absorb'
  | 'add-contained'
  | 'glue'
  | 'super-glue'
  | 'split'
  | 'incomplete-super-glue'
  | 'semi-glue'
  | 'consensus-add'
  | 'consensus-drop'
  | 'x-cancel'
  | 'x-insert-pair'
  | 'x-glue'
  | 'x-absorb'
  | 'x-super-glue'
  | 'x-complete'
  | 'x-link'
  | 'x-generalised-glue'
  | 'dc-add'
  | 'dc-drop'
  | 'reinterpret';

/** One use of a rule. */
export interface Move {
  readonly rule: RuleName;
  /** Every rule is an equality, and `reverse` reads it from right to left. */
  readonly direction: 'forward' | 'reverse';
  /** The rows taken out of the matrix. */
  readonly removed: readonly string[];
  /** The rows made. */
  readonly added: readonly string[];
  /** The rows that the rule relies on, and leaves in place. */
  readonly kept: readonly string[];
  /** The positions, from 0, of the inputs that the rule works on. Only for `x-link` does their order matter. */
  readonly columns: readonly number[];
}

/** A move, and the matrix that it leaves. */
export interface Step extends Move {
  /** The position of its output in the explanation's `outputs`. */
  readonly output: number;
  /** What happens and why, as one plain sentence. */
  readonly text: string;
  /** The move was chosen with the solver's answer in view. */
  readonly guided: boolean;
  readonly matrix: Matrix;
}

/** The size of a matrix. Its three figures are compared in this order. */
export interface Cost {
  readonly products: number;
  readonly literals: number;
  /** The literals that are complemented. */
  readonly inverted: number;
}

/** The size of a NAND or NOR circuit, in which complemented inputs are free. */
export interface GateCost {
  readonly gateCount: number;
  readonly gateInputs: number;
}

/** Where the steps of one output start and end. The gate counts are there for `nand` and `nor`. */
export interface Derivation extends Cost, Partial<GateCost> {
  readonly name: string;
  /** The output's truth table: `0`, `1` or `-` for each minterm, from minterm 0. */
  readonly table: string;
  /** The matrices hold the output's OFF-set, and not its ON-set: always for `pos`, by choice for `nand` and `nor`. */
  readonly complemented: boolean;
  readonly start: Matrix;
  readonly end: Matrix;
  /** The last matrix as a formula of the output, such as `a'b + c` or `nand(nand(a', b), c')`. */
  readonly expression: string;
  /** No form of this kind has fewer products than this. The solver proved it; the steps do not. */
  readonly lowerBound: number;
  /** `lowerBound` equals `products`. */
  readonly optimal: boolean;
  /** For `nand` and `nor` in the best phase: the size in the phase that was not chosen. */
  readonly otherPhase?: Cost & GateCost;
}

/** What `explain` returns. Each output is derived by itself, so no product is shared. */
export interface Explanation {
  readonly version: typeof VERSION;
  readonly kind: 'explanation';
  readonly form: ExplainedForm;
  readonly inputs: readonly string[];
  /** Summed over the outputs. */
  readonly products: number;
  readonly literals: number;
  /** Every output is proved to have the fewest products. */
  readonly optimal: boolean;
  readonly stoppedBy: StoppedBy;
  readonly outputs: readonly Derivation[];
  /** Those of the first output, then those of the second, and so on. An output that starts minimal has none. */
  readonly steps: readonly Step[];
}
