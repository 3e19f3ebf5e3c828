// Proves the gates themselves, for every input and every first value of the outputs: the outputs gain the function,
// the inputs are restored, and the ancillas return to 0.

import { findNetworkDifference } from '../kernel/network.js';
import { isSameList } from '../model/lists.js';
import { type Net, NetworkBuilder } from '../model/network.js';
import { numberNames, type Ports } from '../model/ports.js';
import type { Logic } from '../model/result.js';
import { verify } from '../verify/verify.js';
import { forEachGate, NONE } from './circuit.js';
import type { GraphLogic } from './graph.js';
import { add, ONE, type Sum } from './sum.js';

/** Follows each qubit as a sum of the source's signals. It suits a circuit that forms no product but the source's own. */
export function followsGraph({ graph, outputs }: GraphLogic, gates: readonly number[], qubits: number): boolean {
  const inputs = graph.firstProduct - 1;
  const firstUnused = graph.firstProduct + graph.products.length;
  const first = Array.from({ length: qubits }, (_, qubit): Sum => {
    if (qubit < inputs) return [qubit + 1];
    return qubit < inputs + outputs.length ? [firstUnused + qubit] : [];
  });
  const values = first.slice();
  const sumAt = (qubit: number): Sum => (qubit === NONE ? ONE : (values[qubit] as Sum));
  let isKnown = true;
  forEachGate(gates, (target, a, b) => {
    const product = graph.knownProduct(sumAt(a), sumAt(b));
    if (product) values[target] = add(sumAt(target), product);
    else isKnown = false;
  });
  return isKnown && first.every((sum, qubit) => isSameList(sumAt(qubit), add(sum, outputs[qubit - inputs] ?? [])));
}

/** The net of each qubit after the gates. The first qubits start as the network's inputs, and the others at 0. */
function trace(builder: NetworkBuilder, gates: readonly number[], qubits: number, variables: number): Net[] {
  const nets = Array.from({ length: qubits }, (_, qubit) => (qubit < variables ? qubit : builder.constant(false)));
  forEachGate(gates, (target, a, b) => {
    const controls = [a, b].flatMap((qubit) => nets[qubit] ?? []);
    nets[target] = builder.join('xor', [nets[target] as Net, builder.join('and', controls)]);
  });
  return nets;
}

/** Compares networks: the circuit with its outputs at 0 to the source, and then the circuit with any outputs to that. */
export function matchesLogic(logic: Logic, gates: readonly number[], qubits: number): boolean {
  const [inputs, variables] = [logic.inputs.length, logic.inputs.length + logic.outputs.length];
  const plain = new NetworkBuilder(logic);
  const values = plain.finish(trace(plain, gates, qubits, inputs).slice(inputs, variables));
  if (!verify(logic, values, { match: 'position' }).equal) return false;
  const named = { inputs: false, outputs: false };
  const ports: Ports = { inputs: numberNames('q', variables), outputs: numberNames('r', qubits), valued: [], named };
  const [wanted, given] = [new NetworkBuilder(ports), new NetworkBuilder(ports)];
  const expected = trace(wanted, gates, qubits, inputs).map((net, qubit) => {
    if (qubit >= variables) return wanted.constant(false);
    return qubit < inputs ? qubit : wanted.join('xor', [qubit, net]);
  });
  return !findNetworkDifference(wanted.finish(expected), given.finish(trace(given, gates, qubits, variables)));
}
