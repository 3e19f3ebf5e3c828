// Each construction as a function from a source to plans.

import { minimizeWatched } from '../forms/minimize.js';
import { asFunction } from '../kernel/collapse.js';
import { type OracleJob, searchChain, searchFrames, searchTree } from '../kernel/quantum.js';
import { CortadoError, counted, withinLimits } from '../model/errors.js';
import type { LogicFunction } from '../model/function.js';
import type { Cubes } from '../model/layout.js';
import type { HeuristicEffort } from '../model/options.js';
import { functionOfResult, type Logic } from '../model/result.js';
import { type StopToken, stoppedEarly } from '../model/stop.js';
import { toNetwork } from '../model/to-network.js';
import { provedFunction } from '../verify/collapse.js';
import { inSequence, type Plan, planOfWires } from './circuit.js';
import { planGraph } from './compute.js';
import { type GraphLogic, graphOfChain, graphOfNetwork } from './graph.js';
import { ESOP_POLLS, ESOP_SHARES, MAX_REED_MULLER_INPUTS, ORACLE_LIMITS, REED_MULLER_RATIO } from './params.js';
import type { Construction } from './types.js';

/** A function, and an XOR sum of it. */
interface Esop {
  readonly f: LogicFunction;
  readonly sum: LogicFunction;
}

/** The logic in the shapes that the constructions take. Each is made once, when it is first asked for. */
export class OracleSource {
  readonly logic: Logic;
  readonly stop: StopToken;
  private twoLevels: LogicFunction | undefined;
  private ownGraph: GraphLogic | undefined;
  private readonly esops = new Map<string, Esop | undefined>();
  private readonly chainsByEffort = new Map<HeuristicEffort, GraphLogic[]>();
  private reedMullerForm: Cubes | undefined;

  constructor(logic: Logic, stop: StopToken) {
    this.logic = logic;
    this.stop = stop;
  }

  get hasTables(): boolean {
    const { inputs, outputs } = this.logic;
    return inputs.length <= ORACLE_LIMITS.tableInputs && outputs.length <= ORACLE_LIMITS.tableOutputs;
  }

  /** For a source with tables. Its proof needs this too, so a stop does not cut it short. */
  get f(): LogicFunction {
    this.twoLevels ??= provedFunction(this.logic, 'xor');
    return this.twoLevels;
  }

  get graph(): GraphLogic {
    this.ownGraph ??= graphOfNetwork(toNetwork(this.logic));
    return this.ownGraph;
  }

  /**
   * Its work is limited, since a wide function may have no small XOR sum and another circuit may do. The kernel polls
   * after fixed amounts of work, so the polls measure it. A wide circuit is proved against the logic, not against `f`.
   */
  esop(effort: HeuristicEffort, seed: number, isNeeded: boolean): Esop {
    const key = `${effort} ${isNeeded}`;
    const share = ESOP_SHARES[this.hasTables ? 'table' : 'wide'][isNeeded ? 'needed' : 'optional'];
    let polls = 0;
    const shouldStop = (): boolean => this.stop.shouldStop() || ++polls > share * ESOP_POLLS[effort];
    const search = (): Esop => {
      const f = this.hasTables ? this.f : asFunction(this.logic, 'xor', shouldStop);
      const options = { form: 'esop', phases: 'keep', effort, seed } as const;
      return { f, sum: functionOfResult(minimizeWatched(f, options, { shouldStop })) };
    };
    if (!this.esops.has(key)) this.esops.set(key, withinLimits(search));
    const esop = this.esops.get(key);
    if (esop) return esop;
    if (this.stop.shouldStop()) throw stoppedEarly(this.stop.shouldStop);
    throw new CortadoError('limit', 'no XOR sum small enough to hold was found for this function');
  }

  /** The function, and if it has don't-cares also its ESOP, which fills them in another way. */
  completions(seed: number): LogicFunction[] {
    const { f } = this;
    const hasDontCares = f.dontCare.length > 0 || f.unlisted === 'dont-care';
    const filled = hasDontCares && withinLimits(() => this.esop('fast', seed, false).sum);
    return filled ? [f, filled] : [f];
  }

  /** The products of the Reed-Muller form, for a source with tables. */
  get reedMuller(): Cubes {
    const options = { form: 'rm', phases: 'keep', effort: 'fast' } as const;
    this.reedMullerForm ??= functionOfResult(minimizeWatched(this.f, options, { shouldStop: this.stop.shouldStop })).on;
    return this.reedMullerForm;
  }

  /** A chain of AND gates for each completion that has a short one. The limit on ancillas plays no part. */
  chains(job: OracleJob): GraphLogic[] {
    const { inputs, outputs } = this.logic;
    const chains =
      this.chainsByEffort.get(job.effort) ??
      this.completions(job.seed)
        .map((f) => searchChain(f, job))
        .filter((lists) => lists.length > 0)
        .map((lists) => graphOfChain(inputs.length, outputs.length, lists));
    this.chainsByEffort.set(job.effort, chains);
    return chains;
  }
}

function requirePorts(
  { inputs, outputs }: Logic,
  construction: Construction,
  mostInputs: number,
  mostOutputs: number,
): void {
  if (inputs.length <= mostInputs && outputs.length <= mostOutputs) return;
  const most = `${counted(mostInputs, 'input')} and ${counted(mostOutputs, 'output')}`;
  throw new CortadoError('limit', `the construction ${construction} takes up to ${most}`);
}

/** A construction is needed if none before it has given a circuit. */
type Builder = (source: OracleSource, job: OracleJob, isNeeded: boolean) => Plan[];

function byFrames(construction: 'walk' | 'split'): Builder {
  return (source, job) => {
    requirePorts(source.logic, construction, ORACLE_LIMITS.tableInputs, ORACLE_LIMITS.tableOutputs);
    return source.completions(job.seed).map((f) => inSequence(searchFrames(f, construction, job).map(planOfWires)));
  };
}

function byChain(source: OracleSource, job: OracleJob): Plan[] {
  requirePorts(source.logic, 'chain', ORACLE_LIMITS.chainInputs, ORACLE_LIMITS.chainOutputs);
  const chains = source.chains(job);
  if (chains.length === 0) throw new CortadoError('limit', 'no short chain of AND gates was found for this function');
  return chains.map((chain) => planGraph(chain, job.maxAncillas));
}

/** Reed-Muller products have no negative literal, so they share more of a tree than those of a somewhat shorter sum. */
function byEsop(source: OracleSource, job: OracleJob, isNeeded: boolean): Plan[] {
  const { f, sum } = source.esop(job.effort, job.seed, isNeeded);
  const isNarrow = source.hasTables && source.logic.inputs.length <= MAX_REED_MULLER_INPUTS;
  const reedMuller = isNarrow && withinLimits(() => source.reedMuller);
  const sums = reedMuller && reedMuller.length <= REED_MULLER_RATIO * sum.on.length ? [sum.on, reedMuller] : [sum.on];
  return sums.map((products) => planOfWires(searchTree(f, products, job)));
}

/** A construction that does not fit the source throws a `limit` error. */
export const BUILDERS: Readonly<Record<Construction, Builder>> = {
  gates: (source, job) => [planGraph(source.graph, job.maxAncillas)],
  walk: byFrames('walk'),
  split: byFrames('split'),
  chain: byChain,
  esop: byEsop,
};
