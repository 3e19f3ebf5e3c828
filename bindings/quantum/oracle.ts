// Tries the constructions, and proves the cheapest circuit that keeps to the limit on ancillas.

import { isOracleOf, type OracleJob } from '../kernel/quantum.js';
import { CortadoError, counted, internalError, isLimit } from '../model/errors.js';
import { withStop } from '../model/grace.js';
import { HEURISTIC_SEARCH_RULES } from '../model/options.js';
import { requireLogic } from '../model/require-logic.js';
import type { Logic } from '../model/result.js';
import { StopToken } from '../model/stop.js';
import { requireBinary } from '../model/to-network.js';
import { BOOLEAN, COUNT, oneOf, type Rules, validate } from '../model/validate.js';
import { forEachGate, lower, NONE, type Plan } from './circuit.js';
import { BUILDERS, OracleSource } from './constructions.js';
import { MAX_SOURCE_WORDS } from './params.js';
import { followsGraph, matchesLogic } from './proof.js';
import {
  CONSTRUCTIONS,
  type Construction,
  type OracleCircuit,
  type OracleCost,
  type OracleOptions,
  type QuantumGate,
} from './types.js';

export const T_PER_TOFFOLI = 7;

const RULES: Rules<OracleOptions> = {
  ancillas: COUNT,
  phase: BOOLEAN,
  construction: oneOf(CONSTRUCTIONS),
  ...HEURISTIC_SEARCH_RULES,
};

/** Here a phase oracle still has its output qubit, which is only ever a target. */
interface Candidate {
  readonly cost: OracleCost;
  readonly gates: readonly number[];
}

function candidateOf({ inputs, outputs }: Logic, construction: Construction, plan: Plan, isPhase: boolean): Candidate {
  const gates = lower(plan);
  let [toffolis, cnots] = [0, 0];
  forEachGate(gates, (target, a, b) => {
    const qubits = Number(a !== NONE) + Number(b !== NONE) + Number(!isPhase || target !== inputs.length);
    toffolis += Number(qubits === 3);
    cnots += Number(qubits === 2);
  });
  const { ancillas } = plan;
  const qubits = inputs.length + (isPhase ? 0 : outputs.length) + ancillas;
  return { cost: { construction, toffolis, cnots, ancillas, qubits, tCount: T_PER_TOFFOLI * toffolis }, gates };
}

function byCost({ cost: a }: Candidate, { cost: b }: Candidate): number {
  return a.toffolis - b.toffolis || a.ancillas - b.ancillas || a.cnots - b.cnots;
}

/** The rows of a long table make poor gates. */
function constructionsFor({ logic, hasTables }: OracleSource): readonly Construction[] {
  const isLongTable = hasTables && logic.kind === 'function' && logic.on.length + logic.off.length > MAX_SOURCE_WORDS;
  return CONSTRUCTIONS.filter((construction) => construction !== 'gates' || !isLongTable);
}

function requireProof(source: OracleSource, { cost, gates }: Candidate): void {
  const { logic } = source;
  const qubits = logic.inputs.length + logic.outputs.length + cost.ancillas;
  const holds = (): boolean => {
    if (source.hasTables) return isOracleOf(source.f, gates, qubits);
    return cost.construction === 'gates'
      ? followsGraph(source.graph, gates, qubits)
      : matchesLogic(logic, gates, qubits);
  };
  if (!holds()) throw internalError(`the circuit of the construction ${cost.construction} failed its check`);
}

/**
 * The cheapest circuit that can be proved. If all take too many ancillas, it is the fewest that any took. Each better
 * circuit is proved at once, so that there is an answer if a stop leaves no time for the next.
 */
export function findCheapest(source: OracleSource, options: OracleOptions): Candidate | number {
  const {
    ancillas: maxAncillas = Number.POSITIVE_INFINITY,
    phase: isPhase = false,
    effort = 'normal',
    seed = 0,
  } = options;
  const job: OracleJob = { maxAncillas, isPhase, effort, seed, shouldStop: source.stop.shouldStop };
  let best: Candidate | undefined;
  let fewestAncillas = Number.POSITIVE_INFINITY;
  let refusal: CortadoError | undefined;
  const attempt = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      if (!isLimit(error)) throw error;
      refusal = error;
    }
  };
  const consider = (construction: Construction, plan: Plan): void => {
    const candidate = candidateOf(source.logic, construction, plan, isPhase);
    if (best && byCost(best, candidate) <= 0) return;
    requireProof(source, candidate);
    best = candidate;
  };
  for (const construction of options.construction ? [options.construction] : constructionsFor(source)) {
    if (best && job.shouldStop()) break;
    attempt(() => {
      for (const plan of BUILDERS[construction](source, job, best?.cost.toffolis ?? Number.POSITIVE_INFINITY)) {
        if (plan.ancillas <= maxAncillas) attempt(() => consider(construction, plan));
        else fewestAncillas = Math.min(fewestAncillas, plan.ancillas);
      }
    });
  }
  if (best || Number.isFinite(fewestAncillas)) return best ?? fewestAncillas;
  throw refusal;
}

/** As `findCheapest`. The searches depend on the limit, so the number that its error names is tried first. */
export function requireCheapest(source: OracleSource, options: OracleOptions): Candidate {
  const found = findCheapest(source, options);
  if (typeof found !== 'number') return found;
  const { ancillas: given = 0 } = options;
  const works = (ancillas: number): boolean => typeof findCheapest(source, { ...options, ancillas }) !== 'number';
  let least = found;
  while (!works(least)) least++;
  while (least - 1 > given && !source.stop.shouldStop() && works(least - 1)) least--;
  const cause = `no circuit was found with ${counted(given, 'ancilla')}`;
  throw new CortadoError('limit', `${cause}; the least that works is ${least}`);
}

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
export function withSource<T>(logic: Logic, options: OracleOptions, search: (source: OracleSource) => T): T {
  requireLogic(logic);
  validate(options, RULES);
  requireBinary(logic, 'no qubit can hold');
  if (options.phase && (logic.outputs.length !== 1 || logic.inputs.length === 0)) {
    const ports = `${counted(logic.inputs.length, 'input')} and ${counted(logic.outputs.length, 'output')}`;
    throw new CortadoError('option', `phase needs a function with inputs and one output, but this has ${ports}`);
  }
  return withStop(new StopToken(options.timeLimitMs).shouldStop, (stop) => search(new OracleSource(logic, stop)));
}

/**
 * Builds a reversible circuit with few Toffoli gates for a function, a result or a network, and proves it.
 *
 * @example oracle(parse('a & b ^ a & c')).toffolis // 1
 */
export function oracle(logic: Logic, options: OracleOptions = {}): OracleCircuit {
  const [found, stoppedBy] = withSource(
    logic,
    options,
    (source) => [requireCheapest(source, options), source.stop.stoppedBy] as const,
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
