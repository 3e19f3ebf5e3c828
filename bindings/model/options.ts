import { EFFORTS } from './enums.generated.js';
import type { Method, MethodParameters } from './methods.js';
import type { Form, Logic } from './result.js';
import { integer, NON_NEGATIVE, oneOf } from './validate.js';

export { EFFORTS };

/** How hard `minimize` tries. `exact` searches until it has a proof or meets its time limit. */
export type Effort = (typeof EFFORTS)[number];

/** The time limit of `exact` when none is given. */
export const EXACT_TIME_LIMIT_MS = 60_000;

/** For a search that has no proof to seek. */
export const HEURISTIC_EFFORTS = ['fast', 'normal', 'high'] as const;

/** The effort of a search that has no proof to seek. */
export type HeuristicEffort = (typeof HEURISTIC_EFFORTS)[number];

export const SEED = integer(0, 2 ** 32 - 1);

/** The options that every search takes. */
export const SEARCH_RULES = { effort: oneOf(EFFORTS), seed: SEED, timeLimitMs: NON_NEGATIVE };
export const HEURISTIC_SEARCH_RULES = { ...SEARCH_RULES, effort: oneOf(HEURISTIC_EFFORTS) };

/** The time limit of a search, if it has one. */
export function timeLimitOf({
  effort,
  timeLimitMs,
}: Pick<MinimizeOptions, 'effort' | 'timeLimitMs'>): number | undefined {
  return timeLimitMs ?? (effort === 'exact' ? EXACT_TIME_LIMIT_MS : undefined);
}

/** What a search may minimise first. */
export const COSTS = ['products', 'literals', 'gates'] as const;

/** The most minima that one call lists. */
export const MAX_MINIMA = 100_000;

/** The forms that take each option which is not for all. `method` is for those that list some. */
export const FORMS_TAKING = {
  phases: ['sop', 'pos', 'esop', 'rm', 'fprm', 'mprm', 'pkrm', 'qkrm', 'crmp', 'nand', 'nor'],
  separateOutputs: ['sop', 'pos', 'esop', 'rm', 'pkrm', 'crmp', 'nand', 'nor'],
  parameters: ['esop'],
  start: ['esop'],
  cost: ['sop', 'pos', 'esop'],
  minima: ['sop', 'pos', 'esop'],
  hazardFree: ['sop', 'pos', 'nand', 'nor'],
  group: ['sop', 'esop', 'sogp'],
  split: ['esct'],
  codes: ['ecfn'],
  freeCodes: ['ecfn'],
} as const;

/** The options of `minimize`. One that does not apply to the form is an error. */
export interface MinimizeOptions<F extends Form = Form> {
  /** Default `sop`. */
  readonly form?: F;
  /** Default `normal`. */
  readonly effort?: Effort;
  /** The same input, options and seed give the same result, unless the time limit cuts in. Default 0. */
  readonly seed?: number;
  /** Ends the search with the best result so far. Default none, or 60 s for `exact`. */
  readonly timeLimitMs?: number;
  /**
   * `best` may complement outputs, and the result's `complemented` lists which. A string of one bit per output
   * complements those marked 0. Default: the source's `.phase`, otherwise `keep`.
   */
  readonly phases?: 'keep' | 'best' | (string & {});
  /** Minimises each output alone, so that every term feeds one output. */
  readonly separateOutputs?: boolean;
  /** Gives the result `stats`: the path that the search took, and the work and gain of each step. */
  readonly stats?: boolean;
  /** A published algorithm in place of our own search. Each is for one form. */
  readonly method?: Method;
  /** The parameters of that method. */
  readonly parameters?: MethodParameters;
  /** For `esop`: an XOR sum of the same function to improve. */
  readonly start?: Logic;
  /**
   * What is minimised first. Default `products`. For `sop` and `pos`, `gates` is the estimated size of the circuit
   * after synthesis; for `esop`, `literals` asks for an exact search, in which products break ties.
   */
  readonly cost?: (typeof COSTS)[number];
  /** For `sop`, `pos` and `esop`: lists up to this many minimum forms, as the result's `minima`. */
  readonly minima?: number;
  /** For `sop`, `pos`, `nand` and `nor`: the smallest form that has no static hazard when one input changes. */
  readonly hazardFree?: boolean;
  /**
   * For `sop`, `esop` and `sogp`: joins the inputs into variables. Give the inputs in each, from 1 to 6; `auto` for
   * the size that takes the fewest bits; or the names in each group. Default none, or 2 for `sogp`.
   */
  readonly group?: number | 'auto' | readonly (readonly string[])[];
  /** For `esct`: the inputs of the first variable, as a count or as names, or `best`. Default: the first half. */
  readonly split?: number | 'best' | readonly string[];
  /** For `ecfn`: the code of each output, such as `['00', '01', '11']`. Default: the best that is found. */
  readonly codes?: readonly string[];
  /** For `ecfn`: the codes of no output are don't-cares. Default: they give 0. */
  readonly freeCodes?: boolean;
}
