import { searchExsop } from '../kernel/three-level.js';
import { type Net, NetworkBuilder } from '../model/network.js';
import type { Term } from '../model/terms.js';
import type { SidedTerm } from '../model/three-level.js';
import { addTerms } from '../model/to-network.js';
import type { GatedFormDefinition } from './form.js';

function sidedTerm({ inputs, outputs: sides }: Term): SidedTerm {
  const [left, right] = [sides.replace(/(.)./g, '$1'), sides.replace(/.(.)/g, '$1')];
  return { inputs, outputs: left.replace(/0/g, (_, output) => right[output] as string), left, right };
}

export const exsop: GatedFormDefinition = {
  summary: 'XOR of two sums of products',
  options: [],
  build: (request) => {
    const { f } = request;
    const { terms, literals, lowerBound } = searchExsop(request);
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
