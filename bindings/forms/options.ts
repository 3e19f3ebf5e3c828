import { CortadoError, counted } from '../model/errors.js';
import { complementedBy, type LogicFunction } from '../model/function.js';
import { COSTS, FORMS_TAKING, MAX_MINIMA, type MinimizeOptions, SEARCH_RULES, timeLimitOf } from '../model/options.js';
import type { Form } from '../model/result.js';
import {
  BOOLEAN,
  CHECKED_LATER,
  integer,
  oneOf,
  type Rule,
  type Rules,
  requireArgument,
  validate,
} from '../model/validate.js';
import { FORMS } from './index.js';
import { VALUED_RULES } from './multi-valued/options.js';

export const RULES: Rules<MinimizeOptions> = {
  form: oneOf(Object.keys(FORMS)),
  ...SEARCH_RULES,
  phases: {
    accepts: (value) => typeof value === 'string' && /^(keep|best|[01]+)$/.test(value),
    expected: 'keep, best or one bit per output',
  },
  separateOutputs: BOOLEAN,
  stats: BOOLEAN,
  method: CHECKED_LATER,
  cost: oneOf(COSTS),
  minima: integer(1, MAX_MINIMA),
  hazardFree: BOOLEAN,
  parameters: CHECKED_LATER,
  start: CHECKED_LATER,
  ...VALUED_RULES,
};

const WITH_GROUPS = ['group', 'phases', 'separateOutputs'];
const ASYNC_OPTIONS = ['workers', 'signal', 'onProgress', 'backend'];

export function isGrouped({ form = 'sop', group }: MinimizeOptions): boolean {
  return group !== undefined && (form === 'sop' || form === 'esop');
}

/** Undefined for an option that every form takes. */
function formsTaking(key: string): readonly string[] | undefined {
  if (key !== 'method') return FORMS_TAKING[key as keyof typeof FORMS_TAKING];
  return Object.keys(FORMS).filter((form) => FORMS[form as Form].methods);
}

function requireApplicable(options: MinimizeOptions, form: Form): void {
  const hasGroups = isGrouped(options);
  for (const [key, value] of Object.entries(options)) {
    const forms = value === undefined ? undefined : formsTaking(key);
    if (!forms || (hasGroups ? WITH_GROUPS.includes(key) : forms.includes(form))) continue;
    const rest = hasGroups ? ' with groups' : `; it is for ${forms.join(', ')}`;
    throw new CortadoError('option', `${key} does not apply to the form ${form}${rest}`);
  }
  const { methods = [], costs = [] } = FORMS[form];
  if (options.method !== undefined) requireArgument('method', options.method, oneOf(methods));
  if (options.cost !== undefined) requireArgument('cost', options.cost, oneOf(costs));
}

/** Refuses wrong options, and gives the time limit, if there is one. `more` has the rules of a caller's own options. */
export function checkOptions(options: MinimizeOptions, more?: Readonly<Record<string, Rule>>): number | undefined {
  const asynchronous = more ? undefined : ASYNC_OPTIONS.find((key) => key in Object(options));
  if (asynchronous) throw new CortadoError('option', `${asynchronous} is an option of minimizeAsync, not of minimize`);
  validate<MinimizeOptions>(options, more ? { ...RULES, ...more } : RULES);
  requireApplicable(options, options.form ?? 'sop');
  return timeLimitOf(options);
}

export function requestedComplements(f: Pick<LogicFunction, 'outputs'>, phases: string): number[] {
  if (phases === 'keep' || phases === 'best') return [];
  if (phases.length === f.outputs.length) return complementedBy(phases);
  throw new CortadoError(
    'option',
    `phases has ${counted(phases.length, 'bit')} for ${counted(f.outputs.length, 'output')}`,
  );
}
