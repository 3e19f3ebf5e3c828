import type { Request } from '../../kernel/search.js';
import { hasShortOffSet, searchExsop } from '../../kernel/three-level.js';
import { layoutOf } from '../../model/layout.js';
import { requireWithin } from '../../model/limits.js';
import { type Net, NetworkBuilder } from '../../model/network.js';
import { type Term, toTerms } from '../../model/terms.js';
import type { SidedTerm } from '../../model/three-level.js';
import { addTerms } from '../../model/to-network.js';
import type { GatedFormDefinition } from '../shared/form.js';
import { searchPhases } from '../shared/phases.js';
import { searchSopInPhases } from '../two-level/sop.js';

function sidedTerm({ inputs, outputs: sides }: Term): SidedTerm {
  const [left, right] = [sides.replace(/(.)./g, '$1'), sides.replace(/.(.)/g, '$1')];
  return { inputs, outputs: left.replace(/0/g, (_, output) => right[output] as string), left, right };
}

/** The best phases are sought only if the complement has at most this many products. */
const MAX_OFF_PRODUCTS = 20_000;

/** The method `shannon` visits up to 3^n cofactors. Its authors' program stopped at 9 inputs. */
const MAX_SHANNON_INPUTS = 10;

/** The SOP in its best phases on the left, and a 1 on the right of each complemented output. */
function phasedStart(request: Request): Term[] {
  const { f, effort, shouldStop } = request;
  if (effort === 'fast' || shouldStop?.() || !hasShortOffSet(request, MAX_OFF_PRODUCTS)) return [];
  const quicker: Request = { ...request, complemented: [], effort: effort === 'normal' ? 'fast' : 'normal' };
  const { cubes, complemented } = searchPhases(quicker, searchSopInPhases);
  const sums = toTerms(layoutOf(f), cubes).map(({ inputs, outputs }) => ({
    inputs,
    outputs: outputs.replace(/./g, '$&0'),
  }));
  if (complemented.length === 0) return sums;
  const ones = f.outputs.map((_, output) => (complemented.includes(output) ? '01' : '00'));
  return [...sums, { inputs: '-'.repeat(f.inputs.length), outputs: ones.join('') }];
}

export const exsop: GatedFormDefinition<'exsop'> = {
  summary: 'XOR of two sums of products',
  methods: ['shannon'],
  build: (request, { method }) => {
    const { f } = request;
    if (method) requireWithin(f.inputs.length, MAX_SHANNON_INPUTS, 'input');
    const { terms, literals, lowerBound } = searchExsop(request, method ? [] : phasedStart(request), Boolean(method));
    const builder = new NetworkBuilder(f);
    const sides = addTerms(builder, { ...f, outputs: f.outputs.concat(f.outputs) }, terms, 'and');
    const drivers = f.outputs.map((_, output) => {
      const sums = sides.slice(2 * output, 2 * output + 2).filter((nets) => nets.length > 0);
      return builder.join(
        'xor',
        sums.map((nets): Net => builder.join('or', nets)),
      );
    });
    return { network: builder.finish(drivers), terms: terms.map(sidedTerm), literals, lowerBound };
  },
};
