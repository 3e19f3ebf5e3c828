// The canonical AND-XOR forms. docs/forms/canonical-forms.md defines them.

import { type Family, searchCanonical } from '../../kernel/canonical.js';
import type { Found, Request } from '../../kernel/search.js';
import { EXPANSIONS } from '../../model/enums.generated.js';
import { requireWithin } from '../../model/limits.js';
import type { Expansion, Polarity } from '../../model/polarity.js';
import { requireBinary } from '../../model/to-network.js';
import type { FormDefinition } from '../shared/form.js';

/** Cannes finds the prime sets afresh for every literal that it tries. */
const CANNES_INPUTS = 16;

function search<Fields>(
  request: Request,
  family: Family,
  fieldsOf: (choices: number[]) => Fields,
): Found & { fields: Fields } {
  requireBinary(request.f, 'the canonical AND-XOR forms do not take; try the form esop');
  const { choices, ...found } = searchCanonical(request, family);
  return { ...found, fields: fieldsOf(choices) };
}

const noFields = (): object => ({});

/** `E` is the expansions that the family allows. */
function withPolarity<E extends Expansion>(choices: number[]): { polarity: E[] } {
  return { polarity: choices.map((choice) => EXPANSIONS[choice] as E) };
}

export const rm: FormDefinition<'rm'> = {
  summary: 'Reed-Muller form (algebraic normal form): no complemented input',
  search: (request) => search(request, 'rm', noFields),
};

export const fprm: FormDefinition<'fprm'> = {
  summary: 'fixed-polarity Reed-Muller form: each input is always plain or always complemented',
  search: (request) => search(request, 'fprm', withPolarity<Polarity>),
};

export const mprm: FormDefinition<'mprm'> = {
  summary: 'mixed-polarity Reed-Muller (Kronecker) form: one of three expansions per input',
  search: (request) => search(request, 'mprm', withPolarity),
};

export const pkrm: FormDefinition<'pkrm'> = {
  summary: 'pseudo-Kronecker form: one of three expansions per subfunction, inputs in order',
  search: (request) => search(request, 'pkrm', noFields),
};

export const qkrm: FormDefinition<'qkrm'> = {
  summary: 'quasi-Kronecker form: a pkrm in the best order of the inputs',
  search: (request) => search(request, 'qkrm', (order) => ({ order })),
};

export const crmp: FormDefinition<'crmp'> = {
  summary: 'canonical restricted mixed-polarity (generalised Reed-Muller) form: one product per set of inputs',
  methods: ['cannes'],
  search: (request, { method }) => {
    if (method) requireWithin(request.f.inputs.length, CANNES_INPUTS, 'input');
    return search(request, method ? 'cannes' : 'crmp', noFields);
  },
};
