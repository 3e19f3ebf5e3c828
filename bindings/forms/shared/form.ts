import type { Found, Request } from '../../kernel/search.js';
import { CortadoError } from '../../model/errors.js';
import type { LogicFunction } from '../../model/function.js';
import type { Network } from '../../model/network.js';
import type { MinimizeOptions } from '../../model/options.js';
import type { FieldsOf, Form, Result } from '../../model/result.js';

/** The fields that a form adds to its result. They may be left out if none is required. */
type Adding<Fields> = Partial<Fields> extends Fields ? { readonly fields?: Fields } : { readonly fields: Fields };

/** What the search of a form returns. By default it complements the outputs that the request names. */
export type Searched<F extends Form> = Found & Partial<Pick<Outcome, 'complemented'>> & Adding<FieldsOf<F>>;

/** A row of the table of forms. */
export interface FormDefinition<F extends Form = Form> {
  /** One line for help texts. */
  readonly summary: string;
  /** The values that `method` may take. */
  readonly methods?: readonly string[];
  /** The same for `cost`. */
  readonly costs?: readonly string[];
  readonly search: (request: Request, options: MinimizeOptions) => Searched<F>;
}

/** What the search of a gated form returns. `minimize` checks the network against the function. */
export type Circuit<F extends Form = Form> = Adding<Omit<FieldsOf<F>, 'terms'>> & {
  /** None if an input is multiple-valued; the terms are then checked. */
  readonly network: Network | undefined;
  /** The function in fewer cubes, already proved equal to it, against which the check is quicker. */
  readonly proved?: LogicFunction;
  /** One for each product, spelled in the form's own way. */
  readonly terms: Result<F>['terms'];
  readonly literals: number;
  readonly lowerBound: number;
  /** Default none. The network already has their inverters. */
  readonly complemented?: readonly number[];
};

/** A row of the table of forms, for a form that is no plain OR or XOR of its terms. */
export interface GatedFormDefinition<F extends Form = Form> extends Omit<FormDefinition, 'search'> {
  /** Otherwise the request's function has binary inputs. */
  readonly takesValued?: boolean;
  /** A form that does not take `phases` ignores the request's. */
  readonly build: (request: Request, options: MinimizeOptions) => Circuit<F>;
}

/** A checked cover, with the outputs that it complements. */
export interface Outcome extends Found {
  readonly complemented: readonly number[];
  readonly fields?: FieldsOf<Form>;
}

/** A form's search, with its options already given. */
export type CoverSearch = (request: Request) => Outcome;

/**
 * Has the crew, if there is one, run searches that do not depend on each other. It gives what stands in for each search
 * that was run; the others are left to the caller.
 */
export type SearchAhead = (requests: readonly Request[]) => readonly ((() => Outcome) | undefined)[];

/** For an option whose fields speak of one search, and would be lost in a loop over several. */
export function requireOneCover(option: string, { separateOutputs, phases }: MinimizeOptions): void {
  if (!separateOutputs && phases !== 'best') return;
  throw new CortadoError('option', `${option} cannot be combined with separate outputs or the best phases`);
}

/** Fewer products win, then fewer literals. */
export function isSmaller(a: Found, b: Found): boolean {
  return a.cubes.length === b.cubes.length ? a.literals < b.literals : a.cubes.length < b.cubes.length;
}

/** The first, unless the second is smaller. */
export function smaller(first: Outcome, second: Outcome): Outcome {
  return isSmaller(second, first) ? second : first;
}
