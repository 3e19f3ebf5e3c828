// `oracle`: checks its arguments, and spells out the cheapest circuit.

import { CortadoError, counted } from '../model/errors.js';
import { withStop } from '../model/grace.js';
import { HEURISTIC_SEARCH_RULES } from '../model/options.js';
import { requireLogic } from '../model/require-logic.js';
import type { Logic } from '../model/result.js';
import { StopToken } from '../model/stop.js';
import { requireBinary } from '../model/to-network.js';
import { BOOLEAN, COUNT, oneOf, type Rules, validate } from '../model/validate.js';
import { Candidates, T_PER_TOFFOLI } from './candidates.js';
import { requireCheapest } from './cheapest.js';
import { forEachGate, NONE } from './circuit.js';
import { OracleSource } from './constructions.js';
import { CONSTRUCTIONS, type OracleCircuit, type OracleOptions, type QuantumGate } from './types.js';

const RULES: Rules<OracleOptions> = {
  ancillas: COUNT,
  phase: BOOLEAN,
  construction: oneOf(CONSTRUCTIONS),
  ...HEURISTIC_SEARCH_RULES,
};

/** On an output in the state |->, a gate leaves that qubit as it is and changes the sign (phase kickback). */
function spellGates(gates: readonly number[], phaseQubit: number): QuantumGate[] {
  const spelled: QuantumGate[] = [];
  const renumber = (qubit: number): number => qubit - Number(qubit > phaseQubit);
  forEachGate(gates, (target, a, b) => {
    const controls = [b, a].filter((qubit) => qubit !== NONE).map(renumber);
    if (target !== phaseQubit) {
      spelled.push({ type: b !== NONE ? 'ccx' : a !== NONE ? 'cx' : 'x', qubits: [...controls, renumber(target)] });
    } else if (a !== NONE) spelled.push({ type: b === NONE ? 'z' : 'cz', qubits: controls });
    // A sign on every state matters once the oracle is itself controlled.
    else for (const type of ['z', 'x', 'z', 'x'] as const) spelled.push({ type, qubits: [0] });
  });
  return spelled;
}

/** Refuses bad arguments, and runs `search` under the time limit. */
export function withCandidates<T>(logic: Logic, options: OracleOptions, search: (candidates: Candidates) => T): T {
  requireLogic(logic);
  validate(options, RULES);
  requireBinary(logic, 'no qubit can hold');
  if (options.phase && (logic.outputs.length !== 1 || logic.inputs.length === 0)) {
    const ports = `${counted(logic.inputs.length, 'input')} and ${counted(logic.outputs.length, 'output')}`;
    throw new CortadoError('option', `phase needs a function with inputs and one output, but this has ${ports}`);
  }
  return withStop(new StopToken(options.timeLimitMs).shouldStop, (stop) =>
    search(new Candidates(new OracleSource(logic, stop), options)),
  );
}

/**
 * Builds a reversible circuit with few Toffoli gates for a function, a result or a network, and proves it.
 *
 * @example oracle(parse('a & b ^ a & c')).toffolis // 1
 */
export function oracle(logic: Logic, options: OracleOptions = {}): OracleCircuit {
  const [found, stoppedBy] = withCandidates(
    logic,
    options,
    (candidates) => [requireCheapest(candidates, options.ancillas), candidates.source.stop.stoppedBy] as const,
  );
  const { phase = false } = options;
  return {
    ...found.cost,
    tPerToffoli: T_PER_TOFFOLI,
    phase,
    inputs: logic.inputs.slice(),
    outputs: phase ? [] : logic.outputs.slice(),
    stoppedBy,
    gates: spellGates(found.gates, phase ? logic.inputs.length : Number.POSITIVE_INFINITY),
  };
}
