// The form xor-chain: each output has its own shortest formula, or keeps the products that it shares in the SOP.

import { splitOutputs } from '../../../kernel/outputs.js';
import type { Request } from '../../../kernel/search.js';
import { searchSop } from '../../../kernel/sop.js';
import { MAX_CHAIN_INPUTS } from '../../../kernel/three-level.js';
import { endIfOverdue } from '../../../model/grace.js';
import { layoutOf } from '../../../model/layout.js';
import { requireWithin } from '../../../model/limits.js';
import { type Net, NetworkBuilder } from '../../../model/network.js';
import type { Ports } from '../../../model/ports.js';
import { type Term, termsByOutput, toTerms } from '../../../model/terms.js';
import type { ChainTerm, XorFactor } from '../../../model/three-level.js';
import type { Circuit, GatedFormDefinition } from '../../shared/form.js';
import { Parities, type Product, productOfCube, sorted } from './factors.js';
import { addFormula, joined } from './formula.js';
import { type FactoredOutput, factorOutput, shortestFactoring } from './outputs.js';
import { factorByPairing } from './pairing.js';
import { peelParities } from './peel.js';

/** An output: its own factored formula, OR some products that other outputs may use too. */
interface OutputPlan {
  readonly factored: FactoredOutput;
  readonly shared: readonly Product[];
}

function literalsOf(plans: readonly OutputPlan[]): number {
  const shared = [...new Set(plans.flatMap((plan) => plan.shared))];
  return (
    plans.reduce((sum, { factored }) => sum + factored.literals, 0) +
    shared.reduce((sum, { length }) => sum + length, 0)
  );
}

/** The SOP, with the products that feed one output factored. */
function sharingPlans(lists: readonly Term[][], parities: Parities): OutputPlan[] {
  const products = new Map<Term, Product>();
  return lists.map((terms) => {
    const [own, shared]: [Product[], Product[]] = [[], []];
    terms.forEach((term, index) => {
      endIfOverdue(index);
      const product = products.get(term) ?? productOfCube(term.inputs);
      products.set(term, product);
      (term.outputs.indexOf('1') === term.outputs.lastIndexOf('1') ? own : shared).push(product);
    });
    return { factored: factorOutput(own, parities), shared };
  });
}

/** Gives outputs their own formulas wherever that saves literals. */
function mixed(sharing: readonly OutputPlan[], own: readonly OutputPlan[]): readonly OutputPlan[] {
  const users = new Map<Product, number>();
  const count = ({ shared }: OutputPlan, change: number): void => {
    for (const product of shared) users.set(product, (users.get(product) ?? 0) + change);
  };
  for (const plan of sharing) count(plan, 1);
  const leaveIfShorter = (plan: OutputPlan, output: number): OutputPlan => {
    const alone = own[output] as OutputPlan;
    const freed = plan.shared.filter((product) => users.get(product) === 1);
    if (alone.factored.literals >= literalsOf([{ ...plan, shared: freed }])) return plan;
    count(plan, -1);
    return alone;
  };
  // Two passes, since an output that stops sharing may leave an earlier one as a product's only user.
  const plans = sharing.map(leaveIfShorter).map(leaveIfShorter);
  return literalsOf(own) <= literalsOf(plans) ? own : plans;
}

function chainTerms(ports: Ports, plans: readonly OutputPlan[], parities: Parities): ChainTerm[] {
  const feeding = new Map<string, { product: Product; outputs: string[] }>();
  plans.forEach(({ factored, shared }, output) => {
    for (const product of factored.products.concat(shared)) {
      const key = product.join();
      endIfOverdue(feeding.size);
      const entry = feeding.get(key) ?? { product, outputs: ports.outputs.map(() => '0') };
      entry.outputs[output] = '1';
      feeding.set(key, entry);
    }
  });
  return [...feeding.values()].map(({ product, outputs }, index) => {
    endIfOverdue(index);
    const factors = product.map(
      (factor): XorFactor => ({ inputs: [...parities.inputsOf(factor)], value: factor & 1 ? 1 : 0 }),
    );
    const marks = ports.inputs.map(() => '-');
    for (const { inputs, value } of factors) if (inputs.length === 1) marks[inputs[0] as number] = String(value);
    return {
      inputs: marks.join(''),
      outputs: outputs.join(''),
      xors: factors.filter(({ inputs }) => inputs.length > 1),
    };
  });
}

function circuitOf(ports: Ports, plans: readonly OutputPlan[], parities: Parities): Circuit<'xor-chain'> {
  const builder = new NetworkBuilder(ports);
  const products = [...new Set(plans.flatMap(({ shared }) => shared))];
  const nets = new Map(products.map((product) => [product, addFormula(builder, joined('and', product), parities)]));
  const drivers = plans.map(({ factored: { formula, complemented }, shared }) => {
    if (shared.length === 0) return addFormula(builder, formula, parities, complemented);
    const parts = typeof formula !== 'number' && formula.type === 'or' ? formula.operands : [formula];
    const own = parts.map((part) => addFormula(builder, part, parities));
    return builder.join('or', own.concat(shared.map((product) => nets.get(product) as Net)));
  });
  return {
    network: builder.finish(drivers),
    terms: chainTerms(ports, plans, parities),
    literals: literalsOf(plans),
    lowerBound: 0,
    complemented: plans.flatMap(({ factored }, output) => (factored.complemented ? [output] : [])),
    fields: { parities: plans.map(({ factored }) => factored.parity) },
  };
}

function plansFor(request: Request, parities: Parities, byPairing: boolean): readonly OutputPlan[] {
  const { f, shouldStop } = request;
  const lists = termsByOutput(toTerms(layoutOf(f), searchSop(request).cubes), f.outputs.length);
  const sharing = sharingPlans(lists, parities);
  if (shouldStop?.()) return sharing;
  const own = splitOutputs(f).map((single, output): OutputPlan => {
    const cubes = (lists[output] as Term[]).map(({ inputs }) => inputs);
    const factor = byPairing ? factorByPairing : shortestFactoring;
    return { factored: factor({ ...request, f: single }, cubes, parities, lists.length), shared: [] };
  });
  return mixed(sharing, own);
}

/** XORs more inputs onto an output. */
function withParity(plan: OutputPlan, inputs: readonly number[], parities: Parities): OutputPlan {
  if (inputs.length === 0) return plan;
  const { products, parity, complemented } = plan.factored;
  return {
    factored: factorOutput(products.concat(plan.shared), parities, sorted(parity.concat(inputs)), complemented),
    shared: [],
  };
}

export const xorChain: GatedFormDefinition<'xor-chain'> = {
  summary: 'factored sum of products of XORs, for the fewest literals',
  methods: ['pairing'],
  build: (request, { method }) => {
    if (method) requireWithin(request.f.inputs.length, MAX_CHAIN_INPUTS, 'input');
    const { rest, inputs } = peelParities(request.f);
    const parities = new Parities(rest.inputs.length, request.shouldStop);
    // The form has no proof to search for.
    const effort = request.effort === 'exact' ? 'high' : request.effort;
    const plans = plansFor({ ...request, f: rest, join: 'or', complemented: [], effort }, parities, Boolean(method));
    return circuitOf(
      rest,
      plans.map((plan, output) => withParity(plan, inputs[output] as number[], parities)),
      parities,
    );
  },
};
