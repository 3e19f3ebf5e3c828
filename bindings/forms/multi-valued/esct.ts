// The form esct: an XOR of terms in which a literal of one variable selects between two of the other.

import type { Request } from '../../kernel/search.js';
import { searchEsct } from '../../kernel/valued.js';
import { CortadoError, counted } from '../../model/errors.js';
import { layoutOf, makeLayout, NO_CUBES } from '../../model/layout.js';
import type { MinimizeOptions } from '../../model/options.js';
import { type Ports, positionsOf } from '../../model/ports.js';
import { toTerms } from '../../model/terms.js';
import { type ComplexTerm, type Grouping, groupSizes, MAX_MATRIX_VALUES } from '../../model/valued.js';
import type { GatedFormDefinition } from '../shared/form.js';
import { chooseGroups } from './choose-groups.js';
import { networkOf } from './gates.js';
import { MIN_SPLIT_ENTRIES, SPLIT_ENTRIES } from './params.js';

function solve(request: Request, groups: Grouping): { terms: ComplexTerm[]; lowerBound: number } {
  const [height, width] = groupSizes(request.f, groups) as [number, number];
  if (Math.max(height, width) > MAX_MATRIX_VALUES) {
    const limit = counted(MAX_MATRIX_VALUES, 'value');
    throw new CortadoError(
      'limit',
      `each variable of an esct takes at most ${limit}, or ${Math.log2(MAX_MATRIX_VALUES)} binary inputs`,
    );
  }
  const layout = makeLayout(0, request.f.outputs.length, [height, width, height]);
  const { cubes, lowerBound } = searchEsct(request, groups, layout);
  const terms = toTerms(layout, cubes).map(({ inputs, outputs }) => ({
    inputs: inputs.slice(0, -height - 1),
    otherwise: inputs.slice(-height),
    outputs,
  }));
  return { terms, lowerBound };
}

function givenSplit(ports: Ports, split: Exclude<MinimizeOptions['split'], 'best'>): Grouping {
  const inputs = [...ports.inputs.keys()];
  const first =
    typeof split === 'object'
      ? positionsOf('split', split, ports.inputs)
      : inputs.slice(0, split ?? (inputs.length + 1) >> 1);
  if (first.length === inputs.length)
    throw new CortadoError('option', 'split must leave an input for the second variable');
  return [first, inputs.filter((input) => !first.includes(input))];
}

/** Tries ways to halve the inputs, with either half selecting. */
function bestSplit(request: Request): Grouping {
  const { f, effort, shouldStop } = request;
  let best = givenSplit(f, undefined);
  let minTerms = Number.POSITIVE_INFINITY;
  const cost = (halves: Grouping): number => {
    const counts = [halves, halves.toReversed()].map((groups) => {
      const { length } = solve(request, groups).terms;
      if (length < minTerms) [best, minTerms] = [groups, length];
      return length;
    });
    return Math.min(...counts);
  };
  cost(best);
  if (f.valued.length > 0) return best;
  const trials = SPLIT_ENTRIES[effort] / Math.max(2 ** f.inputs.length * f.outputs.length, MIN_SPLIT_ENTRIES);
  chooseGroups(layoutOf(f), NO_CUBES, { size: (f.inputs.length + 1) >> 1, cost, trials, isOver: shouldStop });
  return best;
}

function countLiterals({ inputs, otherwise }: ComplexTerm): number {
  return [...inputs.split('|'), otherwise].filter((literal) => literal.includes('0') && literal.includes('1')).length;
}

export const esct: GatedFormDefinition<'esct'> = {
  summary: 'XOR sum of complex terms: one half of the inputs selects between two functions of the other',
  takesValued: true,
  build(given, { split }) {
    const request = { ...given, complemented: [] };
    const { f } = request;
    if (f.inputs.length < 2 || (f.valued.length > 0 && f.inputs.length > 2)) {
      throw new CortadoError('unsupported', 'the form esct takes two inputs of any kind, or more that are all binary');
    }
    const groups = split === 'best' ? bestSplit(request) : givenSplit(f, split);
    const { terms, lowerBound } = solve(request, groups);
    return {
      network: networkOf(f, groups, terms, 'xor'),
      terms,
      literals: terms.reduce((sum, term) => sum + countLiterals(term), 0),
      lowerBound: split === 'best' ? Math.min(lowerBound, 1) : lowerBound,
      fields: { groups },
    };
  },
};
