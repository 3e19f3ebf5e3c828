// The form esop: our own search, and the table of published methods.

import { asFunction } from '../../kernel/collapse.js';
import { searchAcem, searchByRewriting, searchEsop, searchTabular } from '../../kernel/esop.js';
import { searchExactEsop } from '../../kernel/exact-esop.js';
import type { Request } from '../../kernel/search.js';
import { CortadoError, quote } from '../../model/errors.js';
import type { LogicFunction } from '../../model/function.js';
import { NO_CUBES } from '../../model/layout.js';
import type { MethodOf } from '../../model/methods.js';
import type { MinimizeOptions } from '../../model/options.js';
import { requireLogic } from '../../model/require-logic.js';
import { numberWhere, type Rule, validate } from '../../model/validate.js';
import { align } from '../../verify/by-name.js';
import { verify } from '../../verify/verify.js';
import { type FormDefinition, requireOneCover, type Searched } from '../shared/form.js';
import { anneal, RRMIN2_RULES } from './rrmin2.js';

/** A row of the table of methods. */
interface MethodDefinition {
  /** The rules for its `parameters`, if it has any. */
  readonly parameters?: Readonly<Record<string, Rule>>;
  /** `start` is an XOR sum, checked against the function. */
  readonly search: (request: Request, start: LogicFunction | undefined, options: MinimizeOptions) => Searched<'esop'>;
}

const ACEM_THRESHOLD = 0.75;

const EXACT_SEARCH: MethodDefinition = { search: searchExactEsop };

const METHODS: Readonly<Record<MethodOf<'esop'>, MethodDefinition>> = {
  rrmin2: { parameters: RRMIN2_RULES, search: anneal },
  exmin2: { search: (request, start) => searchByRewriting(request, start, 'exmin2') },
  'exorcism-mv2': { search: (request, start) => searchByRewriting(request, start, 'exorcismMv2') },
  acem: {
    parameters: { threshold: numberWhere((value) => value > 0.5 && value <= 1, 'above 0.5 and at most 1') },
    search: (request, start, { parameters }) => searchAcem(request, start, parameters?.threshold ?? ACEM_THRESHOLD),
  },
  tabular: { search: searchTabular },
  subfunctions: EXACT_SEARCH,
  helliwell: EXACT_SEARCH,
};

const OWN_SEARCH: MethodDefinition = { search: searchEsop };

/** `minima`, and literals as the cost, ask for the exact search at any effort. */
function chooseSearch({ effort }: Request, options: MinimizeOptions): MethodDefinition {
  const { method, cost, minima } = options;
  const definition = method && METHODS[method as keyof typeof METHODS];
  const exactOption = minima !== undefined ? 'minima' : cost === 'literals' ? 'cost' : undefined;
  if (!exactOption) return definition ?? (effort === 'exact' ? EXACT_SEARCH : OWN_SEARCH);
  if (method && (definition !== EXACT_SEARCH || (minima !== undefined && method === 'subfunctions'))) {
    throw new CortadoError('option', `${exactOption} does not apply to the method ${method}`);
  }
  requireOneCover(exactOption, options);
  return EXACT_SEARCH;
}

function checkedStart(f: LogicFunction, { start, separateOutputs }: MinimizeOptions): LogicFunction | undefined {
  if (start === undefined) return undefined;
  if (separateOutputs) throw new CortadoError('option', 'start cannot be given if the outputs are kept separate');
  requireLogic(start);
  const { result, extraInputs } = align(f, start);
  if (extraInputs.length > 0)
    throw new CortadoError('conflict', `only the start has an input named ${quote(extraInputs[0])}`);
  const sum = asFunction(result, 'xor');
  if (!sum.exclusive) throw new CortadoError('option', 'start must be an XOR sum, such as a PLA of .type esop');
  const verdict = verify(f, { ...sum, dontCare: NO_CUBES }, { match: 'position' });
  if (verdict.equal) return sum;
  const where = `output ${verdict.output}, input ${verdict.input}`;
  throw new CortadoError('conflict', `the start differs from the function at ${where}`);
}

export const esop: FormDefinition<'esop'> = {
  summary: 'XOR sum of products',
  methods: Object.keys(METHODS),
  costs: ['products', 'literals'],
  search: (request, options) => {
    const { method, parameters } = options;
    const definition = chooseSearch(request, options);
    if (parameters !== undefined) {
      const owner = method ? `the method ${method}` : 'the default search';
      if (!definition.parameters) throw new CortadoError('option', `parameters do not apply to ${owner}`);
      validate<Record<string, unknown>>(parameters as Record<string, unknown>, definition.parameters);
    }
    return definition.search(request, checkedStart(request.f, options), options);
  },
};
