// The type error for an option that does not fit its form. It is the answer of a first overload, which matches only
// options that are certain to be refused. A stricter parameter would break callers that pass options along.

import type { FormOfMethod, Method } from '../model/methods.js';
import type { FORMS_TAKING } from '../model/options.js';
import type { Form } from '../model/result.js';

/** The forms that take `cost` and `minima`. */
export type WithTerms = 'sop' | 'pos' | 'esop';

/** The forms that take each option of `minimize`. */
export interface FormsTaking {
  method: FormOfMethod[Method];
  phases: (typeof FORMS_TAKING.phases)[number];
  separateOutputs: (typeof FORMS_TAKING.separateOutputs)[number];
  parameters: (typeof FORMS_TAKING.parameters)[number];
  start: (typeof FORMS_TAKING.start)[number];
  cost: (typeof FORMS_TAKING.cost)[number];
  minima: (typeof FORMS_TAKING.minima)[number];
  hazardFree: (typeof FORMS_TAKING.hazardFree)[number];
  group: (typeof FORMS_TAKING.group)[number];
  split: (typeof FORMS_TAKING.split)[number];
  codes: (typeof FORMS_TAKING.codes)[number];
  freeCodes: (typeof FORMS_TAKING.freeCodes)[number];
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
