// The form esop: our own search, and the table of published methods.

import { matchByName } from '../check/by-name.js';
import { matchesByName, verify } from '../check/verify.js';
import { asFunction } from '../kernel/collapse.js';
import { searchAcem, searchByRewriting, searchEsop, searchRrmin2 } from '../kernel/esop.js';
import type { Request } from '../kernel/search.js';
import { CortadoError } from '../model/errors.js';
import type { LogicFunction } from '../model/function.js';
import { NO_CUBES } from '../model/layout.js';
import type { Method } from '../model/methods.js';
import type { MinimizeOptions } from '../model/options.js';
import { requireLogic } from '../model/result.js';
import { numberWhere, type Rule, validate } from '../model/validate.js';
import type { FormDefinition } from './form.js';
import { RRMIN2_RULES, withDefaults } from './rrmin2.js';

/** A row of the table of methods. */
interface MethodDefinition {
  /** The rules for its `parameters`, if it has any. */
  readonly parameters?: Readonly<Record<string, Rule>>;
  /** `start` is an XOR sum, checked against the function. */
  readonly search: (
    request: Request,
    start: LogicFunction | undefined,
    options: MinimizeOptions,
  ) => ReturnType<FormDefinition['search']>;
}

const ACEM_THRESHOLD = 0.75;

export const METHODS: Readonly<Record<Method, MethodDefinition>> = {
  rrmin2: {
    parameters: RRMIN2_RULES,
    search: (request, start, { parameters = {} }) =>
      searchRrmin2(request, start, withDefaults(parameters, request.f.inputs.length)),
  },
  exmin2: { search: (request, start) => searchByRewriting(request, start, 'exmin2') },
  'exorcism-mv2': { search: (request, start) => searchByRewriting(request, start, 'exorcismMv2') },
  acem: {
    parameters: { threshold: numberWhere((value) => value > 0.5 && value <= 1, 'above 0.5 and at most 1') },
    search: (request, start, { parameters }) => searchAcem(request, start, parameters?.threshold ?? ACEM_THRESHOLD),
  },
  tabular: { search: (request, start) => searchByRewriting(request, start, 'tabular') },
};

const OWN_SEARCH: MethodDefinition = { search: searchEsop };

function checkedStart(f: LogicFunction, { start, separateOutputs }: MinimizeOptions): LogicFunction | undefined {
  if (start === undefined) return undefined;
  if (separateOutputs) throw new CortadoError('option', 'start cannot be given if the outputs are kept separate');
  requireLogic(start);
  const sum = asFunction(matchesByName(f, start) ? matchByName(f, start) : start, 'xor');
  if (!sum.exclusive) throw new CortadoError('option', 'start must be an XOR sum, such as a PLA of .type esop');
  const verdict = verify(f, { ...sum, dontCare: NO_CUBES });
  if (verdict.equal) return sum;
  const where = `output ${verdict.output}, input ${verdict.input}`;
  throw new CortadoError('conflict', `the start differs from the function at ${where}`);
}

export const esop: FormDefinition = {
  summary: 'XOR sum of products',
  options: ['phases', 'separateOutputs', 'method', 'parameters', 'start'],
  search: (request, options) => {
    const { method, parameters } = options;
    const definition = method ? METHODS[method] : OWN_SEARCH;
    if (parameters !== undefined) {
      const owner = method ? `the method ${method}` : 'the default search';
      if (!definition.parameters) throw new CortadoError('option', `parameters do not apply to ${owner}`);
      validate<Record<string, unknown>>(parameters as Record<string, unknown>, definition.parameters);
    }
    return definition.search(request, checkedStart(request.f, options), options);
  },
};
