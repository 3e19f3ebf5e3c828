import { withStats } from '../kernel/host.js';
import type { Request } from '../kernel/search.js';
import type { LogicFunction } from '../model/function.js';
import { withGrace } from '../model/grace.js';
import type { MinimizeOptions } from '../model/options.js';
import { type Form, JOINS, type Logic, type Result } from '../model/result.js';
import { StopToken } from '../model/stop.js';
import { requireBinary } from '../model/to-network.js';
import { provedFunction } from '../verify/collapse.js';
import { type Draft, draftOf, gatedDraftOf, spellOut } from './draft.js';
import { FORMS } from './index.js';
import type { MisfitOf, WithMisfit } from './misfit.js';
import { buildGrouped } from './multi-valued/grouped.js';
import { checkOptions, isGrouped, requestedComplements } from './options.js';
import type { FormDefinition, GatedFormDefinition } from './shared/form.js';
import { withPhasesAndOutputs } from './shared/loops.js';

/** A search's place among several workers. */
export type Role = Pick<Request, 'crew' | 'growsPrimes'>;

/** How a caller follows a search and ends it. */
type Watch = Pick<Request, 'shouldStop' | 'onCover'> & Role;

function phasesFor(f: LogicFunction, options: MinimizeOptions): string {
  return options.phases ?? f.phases ?? 'keep';
}

function groupedForm(plain: FormDefinition): Pick<GatedFormDefinition, 'build' | 'takesValued'> {
  return {
    takesValued: true,
    build(request, options) {
      const phases = phasesFor(request.f, options);
      const isPlain = phases !== 'best' && request.complemented.length === 0 && !options.separateOutputs;
      return buildGrouped(request, options, isPlain ? undefined : withPhasesAndOutputs(plain.search, options, phases));
    },
  };
}

export function requestFor(logic: Logic, options: MinimizeOptions, watch: Watch): Request {
  const { form = 'sop', effort = 'normal', seed = 0 } = options;
  const f = provedFunction(logic, JOINS[form], watch.shouldStop);
  return { f, join: JOINS[form], complemented: requestedComplements(f, phasesFor(f, options)), effort, seed, ...watch };
}

function searchAndCheck(logic: Logic, options: MinimizeOptions, watch: Watch): Draft {
  const { shouldStop } = watch;
  const { form = 'sop' } = options;
  const stop = new StopToken(undefined, shouldStop);
  const request = requestFor(logic, options, { ...watch, shouldStop: shouldStop && stop.shouldStop });
  const definition = isGrouped(options) ? groupedForm(FORMS[form] as FormDefinition) : FORMS[form];
  if ('build' in definition) {
    if (!definition.takesValued) requireBinary(request.f, `the form ${form} does not take`);
    const circuit = definition.build({ ...request, onCover: undefined, crew: undefined }, options);
    return gatedDraftOf(request.f, form, circuit, stop.stoppedBy);
  }
  const found = withPhasesAndOutputs(definition.search, options, phasesFor(request.f, options))(request);
  return draftOf(request.f, form, found, stop.stoppedBy);
}

/** The search and the check of `minimize`, for options that are already checked. */
export function findDraft(logic: Logic, options: MinimizeOptions, watch: Watch): Draft {
  return withGrace(watch.shouldStop, () => searchAndCheck(logic, options, watch));
}

export function minimizeWatched(logic: Logic, options: MinimizeOptions, watch: Watch): Result {
  return spellOut(findDraft(logic, options, watch));
}

/** @deprecated One of these options does not fit the form, so the call throws. */
export function minimize<const O>(logic: Logic, options: O & WithMisfit<O>): MisfitOf<O>;
/**
 * Finds a small form of a function, and proves it equal to the function before returning it. If an option does not fit
 * the form, the call throws, and its type is `OptionDoesNotFitForm` in place of a result.
 *
 * @example minimize(parse('a & b | a & !b'), { form: 'sop' }).terms // [{ inputs: '1-', outputs: '1' }]
 */
export function minimize<F extends Form = 'sop'>(logic: Logic, options?: MinimizeOptions<F>): Result<F>;
export function minimize<F extends Form = 'sop'>(logic: Logic, options: MinimizeOptions<F> = {}): Result<F> {
  const limitMs = checkOptions(options);
  // The minifier of webpack 5.114 breaks a conditional that it moves into the value of a property.
  const watch = limitMs === undefined ? { shouldStop: undefined } : { shouldStop: new StopToken(limitMs).shouldStop };
  return withStats(options.stats, () => minimizeWatched(logic, options, watch)) as Result<F>;
}
