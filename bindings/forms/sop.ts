import { searchSop } from '../kernel/sop.js';
import type { FormDefinition } from './form.js';

export const sop: FormDefinition = {
  summary: 'sum of products (OR of ANDs)',
  options: ['phases', 'separateOutputs'],
  search: searchSop,
};

/** The same search on the complement, which the request's join asks for. */
export const pos: FormDefinition = { ...sop, summary: 'product of sums (AND of ORs)' };
