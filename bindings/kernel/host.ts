// A WebAssembly instance: made on first use, and dropped after a trap or a job that grew it.

import { instantiateSync } from '@assemblyscript/loader';
import { STEPS } from '../model/enums.generated.js';
import { CortadoError } from '../model/errors.js';
import { endIfOverdue } from '../model/grace.js';
import { OTHER_STEP, type Stats, type StepStats, Tally } from '../model/stats.js';
import { type Binary, decodeBinary } from './binary.js';

// Lets our types compile in a project without the DOM library, which is where TypeScript keeps these.
declare global {
  namespace WebAssembly {
    interface Module {}
    interface Memory {}
  }
}

export type Instance<Exports> = Exports & { readonly memory: WebAssembly.Memory };

interface JobExports {
  beginJob(): void;
  workDone?(): bigint;
}

/** Takes the addresses of a layout and of a search's best cover so far. */
type CoverListener = (layout: number, cover: number, lowerBound: number) => void;

/** Takes the pieces that a job deals out, and gives their answers. Both are addresses of packets. */
export interface Dealer {
  readonly size: number;
  post(packet: number): void;
  answer(): number;
}

/** Memory never shrinks, so an instance that grew past this is left to the garbage collector. */
const KEPT_MEMORY_BYTES = 96 * 1024 * 1024;
/** The custom section in which scripts/build-kernel.ts writes a binary's name. */
const NAME_SECTION = 'cortado';

const modules = /* @__PURE__ */ new Map<string, WebAssembly.Module>();
const preferred = /* @__PURE__ */ new Map<string, () => Binary>();
const idle = /* @__PURE__ */ new Map<string, unknown>();
let stopWhen: (() => boolean) | undefined;
let listener: CoverListener | undefined;
let dealer: Dealer | undefined;
let tally: Tally | undefined;
/** The work of the job in hand that its steps have claimed. */
let claimedWork = 0;

const IMPORTS = {
  outOfMemory(): never {
    throw new CortadoError('limit', 'the function needs more memory than WebAssembly can give');
  },
  shouldStop: (): boolean => stopWhen?.() ?? false,
  endIfOverdue: (): void => endIfOverdue(),
  reportStep(step: number, work: number, gain: number): void {
    if (!tally) return;
    tally.add({ name: STEPS[step] as string, runs: 1, work, gain });
    claimedWork += work;
  },
  offerCover: (layout: number, cover: number, lowerBound: number): void => listener?.(layout, cover, lowerBound),
  crewSize: (): number => dealer?.size ?? 1,
  postPiece: (packet: number): void => dealer?.post(packet),
  awaitAnswer: (): number | undefined => dealer?.answer(),
};

/**
 * Supplies a kernel already compiled, for hosts that forbid compiling WebAssembly at run time. The binary is the
 * package's `cortado/kernel.wasm`; a subpath with a kernel of its own also needs that, such as `cortado/circuits.wasm`.
 */
export function useKernel(module: WebAssembly.Module): void {
  const [section] = module instanceof WebAssembly.Module ? WebAssembly.Module.customSections(module, NAME_SECTION) : [];
  if (!section)
    throw new CortadoError('option', "useKernel takes a WebAssembly.Module of one of Cortado's .wasm files");
  const name = String.fromCharCode(...new Uint8Array(section));
  modules.set(name, module);
  idle.delete(name);
}

/** Has a kernel compiled from another build of its source, which is asked for on first use. */
export function preferBinary(name: string, load: () => Binary): void {
  preferred.set(name, load);
}

/** Hears of better covers until the job in hand ends. */
export function listenForCovers(hear: CoverListener): void {
  listener = hear;
}

/** Lets the job in hand deal its pieces out. */
export function dealThrough(own: Dealer): void {
  dealer = own;
}

/** Counts steps that ran elsewhere among those of the call in hand. */
export function countSteps(steps: readonly StepStats[]): void {
  for (const step of steps) tally?.add(step);
}

/** Runs `search`, and if `isWanted` sums the steps of its jobs into its answer. An outer call does not count them. */
export function withStats<T extends object>(isWanted: boolean | undefined, search: () => T): T & { stats?: Stats } {
  const outer = tally;
  const own = isWanted ? new Tally() : undefined;
  tally = own;
  try {
    return own ? Object.assign(search(), { stats: own.stats }) : search();
  } finally {
    tally = outer;
  }
}

function countUnclaimedWork(kernel: JobExports): void {
  const work = tally && kernel.workDone ? Number(kernel.workDone()) - claimedWork : 0;
  if (work > 0) tally?.add({ name: OTHER_STEP, runs: 1, work, gain: 0 });
}

function asCortadoError(error: unknown): unknown {
  if (error instanceof WebAssembly.RuntimeError) {
    return new CortadoError('internal', `the kernel failed (${error.message}); please report this with the input`);
  }
  return error instanceof RangeError
    ? new CortadoError('limit', `the function is too large (${error.message})`)
    : error;
}

/** Runs jobs on one of the package's binaries. */
export class KernelHost<Exports extends JobExports> {
  constructor(
    private readonly name: string,
    private readonly binary: Binary,
  ) {}

  module(): WebAssembly.Module {
    const compile = (): WebAssembly.Module =>
      new WebAssembly.Module(decodeBinary(preferred.get(this.name)?.() ?? this.binary));
    const module = modules.get(this.name) ?? this.starting(compile);
    modules.set(this.name, module);
    return module;
  }

  /** Runs one job on an empty arena. `shouldStop` is polled many times a second by searches. Jobs may nest. */
  run<T>(job: (kernel: Instance<Exports>) => T, shouldStop?: () => boolean): T {
    endIfOverdue();
    const kernel = (idle.get(this.name) ?? this.instantiate()) as Instance<Exports>;
    const [outerStop, outerListener, outerDealer, outerWork] = [stopWhen, listener, dealer, claimedWork];
    idle.delete(this.name);
    stopWhen = shouldStop;
    listener = dealer = undefined;
    claimedWork = 0;
    let healthy = true;
    try {
      kernel.beginJob();
      return job(kernel);
    } catch (error) {
      healthy = error instanceof CortadoError;
      throw asCortadoError(error);
    } finally {
      stopWhen = outerStop;
      listener = outerListener;
      dealer = outerDealer;
      if (healthy) countUnclaimedWork(kernel);
      claimedWork = outerWork;
      if (healthy && kernel.memory.buffer.byteLength <= KEPT_MEMORY_BYTES) idle.set(this.name, kernel);
    }
  }

  private instantiate(): WebAssembly.Exports {
    const module = this.module();
    // Only numbers cross the boundary, so the exports need none of the loader's wrappers.
    return this.starting(() => instantiateSync(module, { host: IMPORTS }).instance.exports);
  }

  private starting<T>(step: () => T): T {
    try {
      return step();
    } catch (error) {
      const advice = `it needs WebAssembly with SIMD, and under a Content Security Policy 'wasm-unsafe-eval' in script-src; where compiling stays forbidden, pass cortado/${this.name}.wasm to useKernel`;
      throw new CortadoError('unsupported', `the kernel could not start (${String(error)}): ${advice}`);
    }
  }
}

/** `run` of a host of its own, which is all that a subpath needs of its kernel. */
export function kernelRunner<Exports extends JobExports>(name: string, binary: Binary): KernelHost<Exports>['run'] {
  const host = new KernelHost<Exports>(name, binary);
  return (job, shouldStop) => host.run(job, shouldStop);
}
