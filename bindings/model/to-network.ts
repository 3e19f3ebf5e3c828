// Functions and results as gates, and gates as simpler gates.

import { copyOf } from './copy.js';
import { CortadoError, quote } from './errors.js';
import type { LogicFunction } from './function.js';
import { type Cubes, layoutOf } from './layout.js';
import { type Gate, type Net, type Network, NetworkBuilder, sealed, withFanins } from './network.js';
import { INPUT_PREFIX, numberNames, type Ports, portsOf } from './ports.js';
import { requireLogic } from './require-logic.js';
import { JOINS, type Logic, productsOf, type Result, unwrapGates } from './result.js';
import { fedOutputs, type Term, toTerms } from './terms.js';
import { addValueFactors, valueTests } from './value-tests.js';

export function requireBinary({ inputs, valued }: Ports, which = 'only pla and json can hold'): void {
  if (valued.length === 0) return;
  const name = quote(inputs[inputs.length - valued.length]);
  throw new CortadoError('unsupported', `the input ${name} is multiple-valued, which ${which}`);
}

/** Makes a gate of each term, a product or else the sum that is its complement, and lists them by output. */
export function addTerms(builder: NetworkBuilder, ports: Ports, terms: readonly Term[], type: 'and' | 'or'): Net[][] {
  const inputs = ports.inputs.map((_, net) => net);
  const lists = ports.outputs.map((): Net[] => []);
  const positive = type === 'and' ? '1' : '0';
  for (const term of terms) {
    const factors =
      ports.valued.length > 0
        ? addValueFactors(builder, ports, term.inputs, positive)
        : builder.literals(term.inputs, inputs, positive);
    const net = builder.join(type, factors);
    for (const output of fedOutputs(term)) lists[output]?.push(net);
  }
  return lists;
}

function resultNetwork(result: Result, builder: NetworkBuilder): Network {
  const join = JOINS[result.form];
  const complemented = new Set(result.complemented);
  const lists = addTerms(builder, result, productsOf(result), join === 'nor' ? 'or' : 'and');
  const type = join === 'nor' ? 'and' : join;
  return builder.finish(lists.map((nets, output) => builder.join(type, nets, complemented.has(output))));
}

/** Follows the function's own lists, so nothing is complemented and the size stays linear. */
function functionNetwork(f: LogicFunction, builder: NetworkBuilder): Network {
  const add = (cubes: Cubes, type: 'and' | 'or'): Net[][] => addTerms(builder, f, toTerms(layoutOf(f), cubes), type);
  const complemented = new Set(f.complemented);
  const listed = f.unlisted === 'on' ? add(f.off, 'or') : add(f.on, 'and');
  const type = f.unlisted === 'on' ? 'and' : f.exclusive ? 'xor' : 'or';
  const drivers = listed.map((nets, output) => builder.join(type, nets, complemented.has(output)));
  const free = add(f.dontCare, 'and');
  if (f.unlisted === 'dont-care') {
    add(f.off, 'and').forEach((off, output) => {
      free[output]?.push(builder.join('or', off.concat(listed[output] as Net[]), true));
    });
  }
  return builder.finish(
    drivers,
    free.map((nets) => (nets.length > 0 ? builder.join('or', nets) : null)),
  );
}

/**
 * Converts a result or a function to gates: inverters, a gate for each term and one for each output. A network is
 * returned as it is, and a result that has gates of its own gives a copy of those.
 */
export function toNetwork(logic: Logic): Network {
  requireLogic(logic);
  const plain = unwrapGates(logic);
  if (plain.kind === 'network') return plain === logic ? plain : sealed(copyOf(plain));
  requireBinary(logic);
  return twoLevelNetwork(plain, new NetworkBuilder(plain));
}

function twoLevelNetwork(logic: LogicFunction | Result, builder: NetworkBuilder): Network {
  return logic.kind === 'result' ? resultNetwork(logic, builder) : functionNetwork(logic, builder);
}

/** As `toNetwork`, but multiple-valued inputs are taken too: the inputs of the network are then the `valueTests`. */
export function toTestNetwork(logic: Logic): Network {
  requireLogic(logic);
  if (logic.kind === 'network' || logic.valued.length === 0) return toNetwork(logic);
  const inputs = numberNames(INPUT_PREFIX, valueTests(logic).length);
  return twoLevelNetwork(logic, new NetworkBuilder({ ...portsOf(logic), inputs, valued: [] }));
}

function addXorTree(builder: NetworkBuilder, fanins: readonly Net[], inverted = false): Net {
  if (fanins.length <= 2) return builder.join('xor', fanins, inverted);
  const halves = [fanins.slice(0, fanins.length >> 1), fanins.slice(fanins.length >> 1)];
  return builder.join(
    'xor',
    halves.map((half) => addXorTree(builder, half)),
    inverted,
  );
}

/** The cubes on which a `mux` is 1. */
export const MUX_CUBES = ['01-', '1-1'];
/** The cubes on which an `xor` of two fanins is 1. */
export const XOR_CUBES = ['01', '10'];

function addExpanded(builder: NetworkBuilder, gate: Gate, fanins: readonly Net[]): Net {
  if (gate.type !== 'table' && gate.type !== 'mux') return addXorTree(builder, fanins, gate.type === 'xnor');
  const { cubes, value } = gate.type === 'table' ? gate : { cubes: MUX_CUBES, value: 1 };
  const products = cubes.map((cube) => builder.join('and', builder.literals(cube, fanins)));
  return builder.join('or', products, value === 0);
}

/** Rebuilds the chosen gates: a table or `mux` as ANDs and ORs, an XOR as a tree of two-input ones. */
export function expandGates(network: Network, kinds: readonly ('table' | 'mux' | 'xor')[]): Network {
  const isChosen = ({ type, fanins }: Gate): boolean =>
    type === 'xor' || type === 'xnor' ? fanins.length !== 2 && kinds.includes('xor') : kinds.includes(type as 'mux');
  if (!network.gates.some(isChosen)) return network;
  const builder = new NetworkBuilder(network);
  const nets = network.inputs.map((_, net) => net);
  const moved = (net: Net): Net => nets[net] as Net;
  for (const gate of network.gates) {
    const fanins = gate.fanins.map(moved);
    const net = isChosen(gate) ? addExpanded(builder, gate, fanins) : builder.add(withFanins(gate, fanins));
    if (gate.name !== undefined) builder.name(net, gate.name);
    nets.push(net);
  }
  return builder.finish(
    network.drivers.map(moved),
    network.dontCares?.map((net) => (net === null ? null : moved(net))),
  );
}
