import { searchEsop } from '../kernel/esop.js';
import type { FormDefinition } from './form.js';

export const esop: FormDefinition = {
  summary: 'XOR sum of products',
  options: ['phases', 'separateOutputs'],
  search: searchEsop,
};
