// Checks of a caller's option records. A key that no rule knows is an error.

import { CortadoError, quote } from './errors.js';

export interface Rule {
  readonly accepts: (value: unknown) => boolean;
  /** Completes "NAME must be ...". */
  readonly expected: string;
}

export type Rules<Options> = { readonly [Key in keyof Options]-?: Rule };

export function oneOf(choices: readonly string[]): Rule {
  return { accepts: (value) => choices.includes(value as string), expected: `one of ${choices.join(', ')}` };
}

export function integer(least: number, most: number): Rule {
  return {
    accepts: (value) => Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
    expected: `a whole number from ${least} to ${most}`,
  };
}

export const NAME: Rule = { accepts: (value) => typeof value === 'string' && value !== '', expected: 'a name' };
/** `condition` completes "a number ...". */
export function numberWhere(holds: (value: number) => boolean, condition: string): Rule {
  return { accepts: (value) => Number.isFinite(value) && holds(value as number), expected: `a number ${condition}` };
}

export const BOOLEAN: Rule = { accepts: (value) => typeof value === 'boolean', expected: 'true or false' };
export const FUNCTION: Rule = { accepts: (value) => typeof value === 'function', expected: 'a function' };
export const NON_NEGATIVE: Rule = {
  accepts: (value) => typeof value === 'number' && value >= 0,
  expected: 'a number, 0 or more',
};
/** For a value that its user checks. */
export const CHECKED_LATER: Rule = { accepts: () => true, expected: 'anything' };

/** Refuses unknown keys and wrong values. A key whose value is undefined counts as absent. */
export function validate<Options extends object>(options: Options, rules: Rules<Options>): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new CortadoError('option', `options must be an object, not ${quote(options)}`);
  }
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, key)) {
      throw new CortadoError(
        'option',
        `unknown option ${quote(key)}; the options are ${Object.keys(rules).join(', ')}`,
      );
    }
    const rule = rules[key as keyof Options];
    if (value !== undefined && !rule.accepts(value)) {
      throw new CortadoError('option', `${key} must be ${rule.expected}, not ${quote(value)}`);
    }
  }
}
