import type { Found, Request } from '../kernel/search.js';
import type { MinimizeOptions } from '../model/options.js';

/** A row of the table of forms. */
export interface FormDefinition {
  /** One line for help texts. */
  readonly summary: string;
  /** The options that it takes besides `form`, `effort`, `seed` and `timeLimitMs`. */
  readonly options: readonly (keyof MinimizeOptions)[];
  /** `fields` are added to the result. */
  readonly search: (request: Request, options: MinimizeOptions) => Found & { readonly fields?: object };
}
