// The circuits that each search gives, with their costs and their proofs.

import { isOracleOf } from '../kernel/quantum.js';
import { type CortadoError, internalError, isLimit } from '../model/errors.js';
import type { HeuristicEffort } from '../model/options.js';
import type { Logic } from '../model/result.js';
import { forEachGate, lower, NONE, type Plan } from './circuit.js';
import { BUILDERS, type OracleSource } from './constructions.js';
import { followsGraph, matchesLogic } from './proof.js';
import type { Construction, OracleCost, OracleOptions } from './types.js';

export const T_PER_TOFFOLI = 7;

/** Here a phase oracle still has its output qubit, which is only ever a target. */
export interface Candidate {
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

export function byCost({ cost: a }: Candidate, { cost: b }: Candidate): number {
  return a.toffolis - b.toffolis || a.ancillas - b.ancillas || a.cnots - b.cnots;
}

export function requireProof(source: OracleSource, { cost, gates }: Candidate): void {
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

/** One run of one construction. */
interface Search {
  readonly construction: Construction;
  readonly effort: HeuristicEffort;
  /** The most ancillas. */
  readonly limit: number;
  /** No construction before it has given a circuit. */
  readonly isNeeded: boolean;
}

export interface Outcome {
  /** Those that keep to the limit, the cheapest first. */
  readonly circuits: readonly Candidate[];
  /** The ancillas of each plan that does not. */
  readonly tooMany: readonly number[];
  readonly refusal?: CortadoError;
}

/** Runs each search once, however many limits on ancillas ask for it. */
export class Candidates {
  readonly source: OracleSource;
  readonly options: OracleOptions;
  private readonly outcomes = new Map<string, Outcome>();

  constructor(source: OracleSource, options: OracleOptions) {
    this.source = source;
    this.options = options;
  }

  of(search: Search): Outcome {
    const key = `${search.construction} ${search.effort} ${search.limit} ${search.isNeeded}`;
    const outcome = this.outcomes.get(key) ?? this.run(search);
    this.outcomes.set(key, outcome);
    return outcome;
  }

  private run({ construction, effort, limit, isNeeded }: Search): Outcome {
    const { source } = this;
    const { phase: isPhase = false, seed = 0 } = this.options;
    const job = { maxAncillas: limit, isPhase, effort, seed, shouldStop: source.stop.shouldStop };
    const circuits: Candidate[] = [];
    const tooMany: number[] = [];
    const refusals: (CortadoError | undefined)[] = [];
    const add = (plan: Plan): void => {
      if (plan.ancillas > limit) tooMany.push(plan.ancillas);
      else refusals.push(refusalOf(() => circuits.push(candidateOf(source.logic, construction, plan, isPhase))));
    };
    refusals.push(refusalOf(() => BUILDERS[construction](source, job, isNeeded).forEach(add)));
    return { circuits: circuits.sort(byCost), tooMany, refusal: refusals.findLast(Boolean) };
  }
}

/** Does the work, and returns the `limit` error that ended it, if one did. */
export function refusalOf(work: () => unknown): CortadoError | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (!isLimit(error)) throw error;
    return error;
  }
}
