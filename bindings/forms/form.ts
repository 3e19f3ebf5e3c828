import type { Found, Request } from '../kernel/search.js';
import type { LogicFunction } from '../model/function.js';
import type { Network } from '../model/network.js';
import type { MinimizeOptions } from '../model/options.js';
import type { Term } from '../model/terms.js';

/** A row of the table of forms. */
export interface FormDefinition {
  /** One line for help texts. */
  readonly summary: string;
  /** The options that it takes besides `form`, `effort`, `seed` and `timeLimitMs`. */
  readonly options: readonly (keyof MinimizeOptions)[];
  /** The values that `method` may take. */
  readonly methods?: readonly string[];
  /** `fields` are added to the result. */
  readonly search: (request: Request, options: MinimizeOptions) => Found & { readonly fields?: object };
}

/** What the search of a gated form returns. `minimize` checks the network against the function. */
export interface Circuit {
  /** None if an input is multiple-valued; the terms are then checked. */
  readonly network: Network | undefined;
  /** The function in fewer cubes, already proved equal to it, against which the check is quicker. */
  readonly proved?: LogicFunction;
  /** One for each product, spelled in the form's own way. */
  readonly terms: readonly Term[];
  readonly literals: number;
  readonly lowerBound: number;
  /** Default none. The network already has their inverters. */
  readonly complemented?: readonly number[];
  /** Added to the result. */
  readonly fields?: object;
}

/** A row of the table of forms, for a form that is no plain OR or XOR of its terms. */
export interface GatedFormDefinition extends Omit<FormDefinition, 'search'> {
  /** Otherwise the request's function has binary inputs. */
  readonly takesValued?: boolean;
  /** A form that does not take `phases` ignores the request's. */
  readonly build: (request: Request, options: MinimizeOptions) => Circuit;
}

/** A checked cover, with the outputs that it complements. */
export interface Outcome extends Found {
  readonly complemented: readonly number[];
  readonly fields?: object;
}

export type Search = (request: Request) => Outcome;

/** Fewer products win, then fewer literals. */
export function isSmaller(a: Found, b: Found): boolean {
  return a.cubes.length === b.cubes.length ? a.literals < b.literals : a.cubes.length < b.cubes.length;
}

/** The first, unless the second is smaller. */
export function smaller(first: Outcome, second: Outcome): Outcome {
  return isSmaller(second, first) ? second : first;
}
