import { CortadoError } from '../model/errors.js';
import type { FormDefinition } from './form.js';

export const esop: FormDefinition = {
  summary: 'XOR sum of products',
  options: ['phases', 'separateOutputs'],
  search: () => {
    throw new CortadoError('unsupported', 'the esop form is not built yet');
  },
};
