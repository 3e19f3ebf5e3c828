import { searchChart } from '../../kernel/chart.js';
import { searchSharingSop, searchSop } from '../../kernel/sop.js';
import { type CoverSearch, type FormDefinition, requireOneCover } from '../shared/form.js';

/** For the forms that start from a sum of products in its best phases. */
export const searchSopInPhases: CoverSearch = (request) => ({
  ...searchSop(request),
  complemented: request.complemented,
});

export const sop: FormDefinition<'sop'> = {
  summary: 'sum of products (OR of ANDs)',
  costs: ['products', 'gates'],
  search: (request, options) => {
    const { minima, hazardFree } = options;
    if (minima !== undefined) requireOneCover('minima', options);
    return minima !== undefined || hazardFree ? searchChart(request, options) : searchSharingSop(request);
  },
};

/** The same search on the complement, which the request's join asks for. */
export const pos: FormDefinition<'pos'> = {
  ...sop,
  summary: 'product of sums (AND of ORs)',
};
