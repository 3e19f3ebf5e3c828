import { readFunction } from '../../support/functions.js';
import { multiplier } from '../../support/multiplier.js';

export const CIRCUITS = {
  c17: readFunction('c17'),
  '74181': readFunction('alu74181'),
  c432: readFunction('c432'),
  '16 × 16 multiplier': multiplier(16),
  'duke2.pla': readFunction('duke2'),
};
