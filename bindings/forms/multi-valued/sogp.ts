// The form sogp: an OR of terms, each of which is any function of one literal per variable.

import type { Request } from '../../kernel/search.js';
import { SOGP_METHODS, searchGrouped, searchSogp } from '../../kernel/valued.js';
import { CortadoError } from '../../model/errors.js';
import { endIfOverdue } from '../../model/grace.js';
import { type Cubes, layoutOf } from '../../model/layout.js';
import { requireWithin } from '../../model/limits.js';
import { type Term, toTerms } from '../../model/terms.js';
import { type GeneralizedTerm, LARGEST_GROUP } from '../../model/valued.js';
import type { GatedFormDefinition } from '../shared/form.js';
import { networkOf } from './gates.js';
import { groupInputs } from './grouped.js';

const DEFAULT_GROUP = 2;

/** Each product has a literal of the base, its opposite or none. A literal that no product has is dropped. */
function generalize(base: Term, products: readonly Term[], index: number): GeneralizedTerm {
  endIfOverdue(index);
  const literals = base.inputs.split('|');
  const cubes = products.map(({ inputs }) => {
    const marks = inputs.split('|').map((own, place) => (own.includes('0') ? Number(own === literals[place]) : '-'));
    return marks.join('');
  });
  const used = literals.map((literal, place) =>
    cubes.some((cube) => cube[place] !== '-') ? literal : '1'.repeat(literal.length),
  );
  return { inputs: used.join('|'), outputs: base.outputs, cubes };
}

function search(request: Request, sum: Cubes, method?: string): { terms: GeneralizedTerm[]; lowerBound: number } {
  const { f, effort, shouldStop } = request;
  // The search takes a normal look for a sum itself. At `high` it must not lose to the grouped SOP.
  const start = effort === 'high' && !shouldStop?.() ? searchGrouped(request, { sum }).cubes : sum;
  if (shouldStop?.()) {
    const terms = toTerms(layoutOf(f), start).map((product, index) => generalize(product, [product], index));
    return { terms, lowerBound: 0 };
  }
  const { cubes, sizes, lowerBound } = searchSogp(request, start, method);
  const rows = toTerms(layoutOf(f), cubes);
  let end = 0;
  const terms = sizes.map((size, index) => {
    end += 1 + size;
    return generalize(rows[end - size - 1] as Term, rows.slice(end - size, end), index);
  });
  return { terms, lowerBound };
}

export const sogp: GatedFormDefinition<'sogp'> = {
  summary: 'sum of generalised products: each term is any function of one literal per group of inputs',
  methods: SOGP_METHODS,
  takesValued: true,
  build(given, { group, method }) {
    const request = { ...given, complemented: [] };
    const { f } = request;
    if (group === 'auto') throw new CortadoError('option', 'group cannot be auto for the form sogp; give a size');
    for (const { size } of f.valued) requireWithin(size, 2 ** LARGEST_GROUP, 'value');
    const { grouper, groups, widenBound } = groupInputs(request, group ?? (f.valued.length > 0 ? [] : DEFAULT_GROUP));
    const [wide, { sum }] = grouper.over(groups);
    const { terms, lowerBound } = search(wide, sum as Cubes, method);
    const literals = terms.flatMap(({ inputs }) => inputs.split('|')).filter((literal) => literal.includes('0')).length;
    const network = networkOf(f, groups, terms, 'or');
    return {
      network,
      proved: grouper.compact,
      terms,
      literals,
      lowerBound: widenBound(lowerBound),
      fields: { groups },
    };
  },
};
