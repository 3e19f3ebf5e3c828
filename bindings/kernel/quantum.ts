// The kernel of `cortado/quantum`, which only bundles that use it contain.

import { DONT_CARE_VALUES } from '../model/enums.generated.js';
import type { LogicFunction } from '../model/function.js';
import { type Cubes, layoutOf } from '../model/layout.js';
import { EFFORTS, type HeuristicEffort } from '../model/options.js';
import type { ShouldStop } from '../model/stop.js';
import { type Instance, kernelRunner } from './host.js';
import { chunks, ListReader, writeList } from './lists.js';
import { BINARY, type KernelExports } from './quantum.generated.js';
import { type Address, Space } from './transfer.js';

const withQuantumKernel = /* @__PURE__ */ kernelRunner<KernelExports>('quantum', BINARY);

/** As `MAX_COLUMNS` in assembly/circuits/oracle/frame.ts. */
const FRAME_OUTPUTS = 64;
const NO_LIMIT = 2 ** 30;

export interface OracleJob {
  readonly maxAncillas: number;
  readonly isPhase: boolean;
  readonly effort: HeuristicEffort;
  readonly seed: number;
  readonly shouldStop: ShouldStop;
}

/** As assembly/circuits/oracle/plan.ts has it: a step is three lists of wires. */
export interface WirePlan {
  readonly ancillas: number;
  readonly setup: readonly number[][][];
  readonly steps: readonly number[][][];
}

interface Loaded {
  readonly kernel: Instance<KernelExports>;
  readonly space: Space<Instance<KernelExports>>;
  readonly source: Address;
  readonly goal: Address;
  readonly effort: number;
}

function withFunction<T>(f: LogicFunction, job: OracleJob, run: (loaded: Loaded) => T): T {
  return withQuantumKernel((kernel) => {
    const space = new Space(kernel, layoutOf(f));
    const goal = kernel.newGoal(f.inputs.length, f.outputs.length, Math.min(job.maxAncillas, NO_LIMIT), job.isPhase);
    return run({ kernel, space, source: space.writeFunction(f), goal, effort: EFFORTS.indexOf(job.effort) });
  }, job.shouldStop);
}

function filledTables({ kernel, source }: Loaded): Address {
  return kernel.tabulate(source, DONT_CARE_VALUES.indexOf('fill'));
}

function readLists(reader: ListReader): number[][] {
  const lists: number[][] = [];
  while (!reader.isDone) lists.push(reader.numbers());
  return lists;
}

function readPlan({ kernel }: Loaded, list: Address): WirePlan {
  const reader = new ListReader(kernel, list);
  const [ancillas, setupLists] = [reader.number(), reader.number()];
  const lists = readLists(reader);
  return { ancillas, setup: chunks(lists.slice(0, setupLists), 3), steps: chunks(lists.slice(setupLists), 3) };
}

/** `esop` is an XOR sum of `f`. */
export function searchTree(f: LogicFunction, esop: Cubes, job: OracleJob): WirePlan {
  return withFunction(f, job, (loaded) => {
    const { kernel, space, source, goal, effort } = loaded;
    return readPlan(loaded, kernel.searchTree(source, space.writeCover(esop), goal, effort, job.seed));
  });
}

/** One plan for each batch of outputs. */
export function searchFrames(f: LogicFunction, construction: 'walk' | 'split', job: OracleJob): WirePlan[] {
  return withFunction(f, job, (loaded) => {
    const { kernel, goal, effort } = loaded;
    const tables = filledTables(loaded);
    return Array.from({ length: Math.ceil(f.outputs.length / FRAME_OUTPUTS) }, (_, batch) =>
      readPlan(
        loaded,
        kernel.searchFrames(tables, batch * FRAME_OUTPUTS, goal, construction === 'split', effort, job.seed),
      ),
    );
  });
}

/** The lists of `searchChain` in assembly/circuits/oracle/chain.ts. */
export function searchChain(f: LogicFunction, job: OracleJob): number[][] {
  return withFunction(f, job, (loaded) => {
    const { kernel, effort } = loaded;
    const list = kernel.searchChain(filledTables(loaded), NO_LIMIT, job.isPhase, effort, job.seed);
    return readLists(new ListReader(kernel, list));
  });
}

/** `gates` has three numbers a gate: its target and its controls, with -1 for none. */
export function isOracleOf(f: LogicFunction, gates: ArrayLike<number>, qubits: number): boolean {
  return withQuantumKernel((kernel) =>
    Boolean(kernel.isOracleOf(new Space(kernel, layoutOf(f)).writeFunction(f), writeList(kernel, gates), qubits)),
  );
}
