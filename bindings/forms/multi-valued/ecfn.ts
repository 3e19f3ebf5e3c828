// The form ecfn: one sum of products for all outputs, with the wanted one chosen by a code on extra inputs.

import { findDifference } from '../../kernel/check.js';
import { failedCheck } from '../../kernel/search.js';
import { searchSop } from '../../kernel/sop.js';
import { searchEcfn } from '../../kernel/valued.js';
import { bitsToCount } from '../../model/bits.js';
import { CortadoError, counted, internalError } from '../../model/errors.js';
import { makeFunction } from '../../model/function.js';
import { layoutOf, makeLayout } from '../../model/layout.js';
import { LIMITS, requireWithin } from '../../model/limits.js';
import { spellMinterm } from '../../model/minterms.js';
import { contains, fromTerms, toTerms } from '../../model/terms.js';
import { requireBinary } from '../../model/to-network.js';
import type { EncodedTerm } from '../../model/valued.js';
import type { FormDefinition } from '../shared/form.js';

/** The search keeps a byte for each product and code. */
const MAX_ROLES = 2 ** 27;

function readCodes(codes: readonly string[], outputs: number, bits: number): number[] {
  if (codes.length === outputs && new Set(codes).size === outputs && codes.every(({ length }) => length === bits)) {
    return codes.map((code) => Number.parseInt(`0${code}`, 2));
  }
  throw new CortadoError('option', `codes must be ${counted(outputs, 'different code')} of ${counted(bits, 'bit')}`);
}

/** Unless they are free, the unused codes must give 0: each code in a term is then an output's. */
function requireOnlyUsedCodes(terms: readonly EncodedTerm[]): void {
  if (terms.every(({ code, outputs }) => 2 ** (code.split('-').length - 1) === outputs.split('1').length - 1)) return;
  throw internalError('the result is 1 on an unused code');
}

export const ecfn: FormDefinition<'ecfn'> = {
  summary: 'encoded characteristic function: one sum of products, with a code on extra inputs for each output',
  methods: ['merits'],
  search(given, { codes: fixed, freeCodes = false, method }) {
    if (fixed && method) throw new CortadoError('option', 'codes cannot be combined with a method, which chooses them');
    const request = { ...given, complemented: [] };
    const { f, effort } = request;
    requireBinary(f, 'the form ecfn does not take');
    const [inputs, bits] = [f.inputs.length, bitsToCount(f.outputs.length)];
    requireWithin(inputs + bits, LIMITS.inputs, 'input');
    const coding = {
      layout: makeLayout(inputs + bits, 1),
      search: method ? 'merits' : fixed ? 'given' : 'own',
      codes: fixed && readCodes(fixed, f.outputs.length, bits),
      freeCodes,
    } as const;
    const sum = searchSop({ ...request, effort: effort === 'fast' ? effort : 'normal' });
    requireWithin(sum.cubes.length / layoutOf(f).words, MAX_ROLES >> bits, 'product');
    const found = searchEcfn(request, sum.cubes, coding);
    const codes = found.codes.map((code) => spellMinterm(code, bits));
    const terms = toTerms(coding.layout, found.cubes).map((term): EncodedTerm => {
      const code = term.inputs.slice(inputs);
      return {
        inputs: term.inputs.slice(0, inputs),
        code,
        outputs: codes.map((own) => Number(contains(code, own))).join(''),
      };
    });
    const cubes = fromTerms(layoutOf(f), terms);
    const difference = findDifference(f, makeFunction(f, { on: cubes }));
    if (difference) throw failedCheck(difference);
    if (!freeCodes) requireOnlyUsedCodes(terms);
    // Under any codes the terms are a sum of products of the function, so its bound holds.
    const lowerBound = Math.max(sum.lowerBound, fixed || bits < 2 ? found.lowerBound : 0);
    return { cubes, literals: found.literals, lowerBound, complemented: [], fields: { terms, codes } };
  },
};
