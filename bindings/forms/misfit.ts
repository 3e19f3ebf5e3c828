// The type error for an option that does not fit its form. It is the answer of a first overload, which matches only
// options that are certain to be refused. A stricter parameter would break callers that pass options along.

import type { FormOfMethod, Method } from '../model/methods.js';
import type { Form } from '../model/result.js';

/** The forms that take `cost` and `minima`. It is a helper of `OptionDoesNotFitForm`. */
export type WithTerms = 'sop' | 'pos' | 'esop';

/** The forms that take each option of `minimize`. */
export interface FormsTaking {
  phases: WithTerms | 'rm' | 'fprm' | 'mprm' | 'pkrm' | 'qkrm' | 'crmp' | 'nand' | 'nor';
  separateOutputs: WithTerms | 'rm' | 'pkrm' | 'crmp' | 'nand' | 'nor';
  method: FormOfMethod[Method];
  parameters: 'esop';
  start: 'esop';
  cost: WithTerms;
  minima: WithTerms;
  hazardFree: 'sop' | 'pos' | 'nand' | 'nor';
  group: 'sop' | 'esop' | 'sogp';
  split: 'esct';
  codes: 'ecfn';
  freeCodes: 'ecfn';
}

/** The forms that the options `O` may name. It is a helper of `OptionDoesNotFitForm`. */
export type FormOf<O> = 'form' extends keyof O ? (undefined extends O['form'] ? Form : O['form']) : 'sop';

/**
 * The names of the options in `O` that are certainly set and cannot fit its form. It is a helper of
 * `OptionDoesNotFitForm`.
 */
export type Misfits<O> = {
  [K in keyof O & keyof FormsTaking]: undefined extends O[K]
    ? never
    : FormOf<O> & ([O[K]] extends [Method] ? FormOfMethod[O[K]] : FormsTaking[K]) extends never
      ? K
      : never;
}[keyof O & keyof FormsTaking];

/** `O` if one of its options does not fit the form, and otherwise `never`. It is a helper of `OptionDoesNotFitForm`. */
export type WithMisfit<O> = [Misfits<O>] extends [never] ? never : O;

/**
 * The type of a call to `minimize` in which `Option` does not fit the form `F`. It has none of the fields of a result,
 * so any use of it fails to compile, with this name in the message.
 */
export interface OptionDoesNotFitForm<Option, F> {
  readonly misfit: readonly [Option, F];
}

/** What `minimize` returns in place of a result if one of the options `O` does not fit the form. */
export type MisfitOf<O> = OptionDoesNotFitForm<Misfits<O>, FormOf<O>>;
