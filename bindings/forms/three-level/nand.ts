// The two Sheffer forms: NAND-NAND of the ON-set, and the complement of NAND-NAND of the OFF-set. NOR-NOR is their dual.

import { layoutOf } from '../../model/layout.js';
import { countUses, type Net, type Network, NetworkBuilder } from '../../model/network.js';
import type { Ports } from '../../model/ports.js';
import { type Term, termsByOutput, toTerms } from '../../model/terms.js';
import type { GatedFormDefinition } from '../shared/form.js';
import { withPhasesAndOutputs } from '../shared/loops.js';
import { sop } from '../two-level/sop.js';

/** A gate from which any circuit can be built. */
export type UniversalGate = 'nand' | 'nor';

/** A NAND or a NOR of one net is an inverter, and two of those cancel. The terms of NORs are those of a `pos`. */
export function twoLevelNetwork(
  gate: UniversalGate,
  ports: Ports,
  terms: readonly Term[],
  complemented: readonly number[],
): Network {
  const builder = new NetworkBuilder(ports);
  const inputs = [...ports.inputs.keys()];
  const isNor = gate === 'nor';
  const type = isNor ? 'or' : 'and';
  const isGate = (term: Term): boolean => /[01].*[01]/.test(term.inputs);
  const literals = (term: Term, inverted = false): Net[] =>
    builder.literals(term.inputs, inputs, inverted === isNor ? '1' : '0');
  const rows = new Map<Term, Net>();
  const row = (term: Term): Net => {
    if (!isGate(term)) return literals(term, true)[0] ?? builder.constant(isNor);
    if (!rows.has(term)) rows.set(term, builder.join(type, literals(term), true));
    return rows.get(term) as Net;
  };
  const drivers = termsByOutput(terms, ports.outputs.length).map((list, output) => {
    const inverted = complemented.includes(output);
    const [only] = list;
    if (!only) return builder.constant(inverted !== isNor);
    if (list.length === 1 && inverted) return row(only);
    if (list.length === 1 && !isGate(only)) return builder.join(type, literals(only));
    const sum = builder.join(type, list.map(row), true);
    return inverted ? builder.not(sum) : sum;
  });
  return builder.finish(drivers);
}

export function gateSizes(network: Network): { gateCount: number; gateInputs: number } {
  const first = network.inputs.length;
  const uses = countUses(network, network.drivers);
  const gates = network.gates.filter(
    ({ type, fanins }, index) =>
      uses[first + index] && (type === 'not' ? (fanins[0] as Net) >= first : fanins.length > 0),
  );
  return { gateCount: gates.length, gateInputs: gates.reduce((sum, { fanins }) => sum + fanins.length, 0) };
}

function twoLevelForm(gate: UniversalGate, summary: string): GatedFormDefinition<UniversalGate> {
  return {
    summary,
    build: (request, options) => {
      const { f } = request;
      const search = withPhasesAndOutputs(sop.search, options, options.phases ?? f.phases ?? 'best');
      const { cubes, complemented, literals, lowerBound } = search(request);
      const terms = toTerms(layoutOf(f), cubes);
      const network = twoLevelNetwork(gate, f, terms, complemented);
      return { network, terms, complemented, literals, lowerBound, fields: gateSizes(network) };
    },
  };
}

export const nand = twoLevelForm('nand', 'NAND of NANDs, of the ones or of the zeros');
export const nor = twoLevelForm('nor', 'NOR of NORs, of the zeros or of the ones');
