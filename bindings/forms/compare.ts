// Every form of the table, side by side.

import { CortadoError } from '../model/errors.js';
import { gateCost } from '../model/gate-cost.js';
import type { Effort } from '../model/options.js';
import { SEARCH_RULES } from '../model/options.js';
import { requireLogic } from '../model/require-logic.js';
import { type Form, JOINS, type Logic, type Result } from '../model/result.js';
import type { StoppedBy } from '../model/stop.js';
import { STOP_CAUSES, StopToken } from '../model/stop.js';
import { toNetwork } from '../model/to-network.js';
import { isList, oneOf, type Rules, validate } from '../model/validate.js';
import { FORMS } from './index.js';
import { minimizeWatched } from './minimize.js';
import { checkOptions } from './options.js';

export const MEASURES = ['products', 'literals', 'gates', 'depth'] as const;

/** A measure of size that `compare` reports. */
export type Measure = (typeof MEASURES)[number];

/** The options of `compare`. */
export interface CompareOptions {
  /** Default: all. */
  readonly forms?: readonly Form[];
  /** Default `normal`. */
  readonly effort?: Effort;
  /** Default 0. */
  readonly seed?: number;
  /** For all forms together. Default 10 s. */
  readonly timeLimitMs?: number;
}

/** One row of a comparison: the size of the result in one form. */
export interface FormSize {
  readonly form: Form;
  readonly products: number;
  readonly literals: number;
  /** Gates of two inputs; inverters are free. Null for a function with multiple-valued inputs. */
  readonly gates: number | null;
  /** The levels of those gates. */
  readonly depth: number | null;
  readonly optimal: boolean;
  readonly stoppedBy: StoppedBy;
  /** The measures in which no other form is smaller. */
  readonly smallest: readonly Measure[];
}

/** A form that does not fit the function, or gave no result in time. */
export interface SkippedForm {
  readonly form: Form;
  readonly reason: string;
}

/** The answer of `compare`. */
export interface Comparison {
  readonly forms: readonly FormSize[];
  readonly skipped: readonly SkippedForm[];
}

type Size = Omit<FormSize, 'smallest'>;

const TIME_LIMIT_MS = 10_000;
const ALL_FORMS = Object.keys(FORMS) as Form[];
/** Most forms end early, so one may take this many even shares of the time that is left. */
const SHARES = 2;

const RULES: Rules<CompareOptions> = {
  forms: {
    accepts: (forms) => isList(forms, oneOf(ALL_FORMS).accepts) && forms.length > 0,
    expected: `a list of some of ${ALL_FORMS.join(', ')}`,
  },
  ...SEARCH_RULES,
};

function sizeOf(result: Result): Size {
  const { form, products, literals, optimal, stoppedBy } = result;
  const cost = result.valued.length > 0 ? { gates: null, depth: null } : gateCost(toNetwork(result));
  return { form, products, literals, ...cost, optimal, stoppedBy };
}

/** A literal of an `sogp` or an `esct` is a whole table, so only their gates compete with those of other forms. */
function entryOf(size: Size, measure: Measure): number | null {
  const hasTables = size.form === 'sogp' || size.form === 'esct';
  return hasTables && (measure === 'products' || measure === 'literals') ? null : size[measure];
}

/** XOR sums go last: the canonical ones can be huge, and the check of a huge result may run past its share of time. */
function inTurn(forms: readonly Form[]): Form[] {
  const rank = (form: Form): number => Number(JOINS[form] === 'xor' && !('build' in FORMS[form]));
  return forms.toSorted((a, b) => rank(a) - rank(b));
}

function marked(sizes: readonly Size[]): FormSize[] {
  const isLeast = (value: number | null, measure: Measure): boolean =>
    value !== null && sizes.every((other) => value <= (entryOf(other, measure) ?? value));
  return sizes.map((size) => ({
    ...size,
    smallest: MEASURES.filter((measure) => isLeast(entryOf(size, measure), measure)),
  }));
}

/**
 * Minimises a function in every form, within one time limit, and reports the size of each result.
 *
 * @example compare(parse('a ^ b ^ c')).forms.filter(({ smallest }) => smallest.includes('gates'))
 */
export function compare(logic: Logic, options: CompareOptions = {}): Comparison {
  requireLogic(logic);
  validate(options, RULES);
  const { effort, seed, timeLimitMs = TIME_LIMIT_MS } = options;
  const forms = [...new Set(options.forms ?? ALL_FORMS)];
  const whole = new StopToken(timeLimitMs);
  const sizes: Size[] = [];
  const skipped: SkippedForm[] = [];
  inTurn(forms).forEach((form, index) => {
    try {
      if (index > 0 && whole.shouldStop() && whole.reason)
        throw new CortadoError('limit', `${STOP_CAUSES[whole.reason]} before its turn`);
      const stop = new StopToken(whole.left(SHARES / (SHARES + forms.length - 1 - index)));
      checkOptions({ form, effort, seed });
      const result = minimizeWatched(logic, { form, effort, seed }, { shouldStop: stop.shouldStop });
      sizes.push(sizeOf(result));
    } catch (error) {
      if (!(error instanceof CortadoError) || error.code === 'internal') throw error;
      skipped.push({ form, reason: error.message });
    }
  });
  sizes.sort((a, b) => forms.indexOf(a.form) - forms.indexOf(b.form));
  return { forms: marked(sizes), skipped };
}
