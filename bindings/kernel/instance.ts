// The WebAssembly instance: made on first use, and dropped after a trap or a job that grew it.

import { CortadoError } from '../model/errors.js';
import { BINARY, type KernelExports } from './binary.generated.js';

// Lets our types compile in a project without the DOM library, which is where TypeScript keeps these.
declare global {
  namespace WebAssembly {
    interface Module {}
    interface Memory {}
  }
}

export interface Kernel extends KernelExports {
  readonly memory: WebAssembly.Memory;
}

/** Takes the addresses of a layout and of a search's best cover so far. */
type CoverListener = (layout: number, cover: number, lowerBound: number) => void;

/** Memory never shrinks, so an instance that grew past this is left to the garbage collector. */
const KEPT_MEMORY_BYTES = 96 * 1024 * 1024;

let compiled: WebAssembly.Module | undefined;
let idle: Kernel | undefined;
let stopWhen: (() => boolean) | undefined;
let listener: CoverListener | undefined;

const HOST = {
  outOfMemory(): never {
    throw new CortadoError('limit', 'the function needs more memory than WebAssembly can give');
  },
  shouldStop: (): boolean => stopWhen?.() ?? false,
  offerCover: (layout: number, cover: number, lowerBound: number): void => listener?.(layout, cover, lowerBound),
};

/**
 * Supplies the kernel already compiled, for hosts that forbid compiling WebAssembly at run time.
 * The binary is the package's `cortado/kernel.wasm`.
 */
export function useKernel(module: WebAssembly.Module): void {
  if (!(module instanceof WebAssembly.Module)) throw new CortadoError('option', 'useKernel takes a WebAssembly.Module');
  compiled = module;
  idle = undefined;
}

/** The library has it in base 64, and the command as bytes. */
export function kernelBinary(): Uint8Array<ArrayBuffer> {
  if (typeof BINARY !== 'string') return BINARY;
  // Node's own decoder is many times faster than its atob.
  const { Buffer } = globalThis as { Buffer?: { from(text: string, encoding: 'base64'): Uint8Array<ArrayBuffer> } };
  if (Buffer) return Buffer.from(BINARY, 'base64');
  const text = atob(BINARY);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

function starting<T>(step: () => T): T {
  try {
    return step();
  } catch (error) {
    const advice =
      'it needs WebAssembly with SIMD; where compiling is forbidden, pass cortado/kernel.wasm to useKernel';
    throw new CortadoError('unsupported', `the kernel could not start (${String(error)}): ${advice}`);
  }
}

/** The compiled kernel, which workers share. */
export function kernelModule(): WebAssembly.Module {
  compiled ??= starting(() => new WebAssembly.Module(kernelBinary()));
  return compiled;
}

function instantiate(): Kernel {
  const module = kernelModule();
  return starting(() => new WebAssembly.Instance(module, { host: HOST }).exports as unknown as Kernel);
}

/** Hears of better covers until the job in hand ends. */
export function listenForCovers(hear: CoverListener): void {
  listener = hear;
}

function asCortadoError(error: unknown): unknown {
  if (error instanceof WebAssembly.RuntimeError) {
    return new CortadoError('internal', `the kernel failed (${error.message}); please report this with the input`);
  }
  return error instanceof RangeError
    ? new CortadoError('limit', `the function is too large (${error.message})`)
    : error;
}

/** Runs one job on an empty arena. `shouldStop` is polled many times a second by searches. Jobs may nest. */
export function withKernel<T>(job: (kernel: Kernel) => T, shouldStop?: () => boolean): T {
  const kernel = idle ?? instantiate();
  const [outerStop, outerListener] = [stopWhen, listener];
  idle = undefined;
  stopWhen = shouldStop;
  listener = undefined;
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
    if (healthy && kernel.memory.buffer.byteLength <= KEPT_MEMORY_BYTES) idle = kernel;
  }
}
