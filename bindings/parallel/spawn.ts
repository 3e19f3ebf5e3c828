// Starts a thread from a script held as text. That needs no file, so no bundler has to be told of one, and it is the
// one kind of Web Worker that also starts on a page opened from file://.

import type * as NodeOs from 'node:os';
import type * as NodeThreads from 'node:worker_threads';
import { CortadoError } from '../model/errors.js';
import type { Order, Report } from './protocol.js';
import { SCRIPT } from './script.generated.js';

export interface Thread {
  send(order: Order): void;
  /** Whether it keeps the program alive. */
  hold(isHeld: boolean): void;
  end(): void;
}

export interface Listener {
  onReport(report: Report): void;
  onFailure(error: CortadoError): void;
}

export interface Platform {
  readonly spawn: (listener: Listener) => Thread;
  readonly cores: number;
}

export function cannotStart(cause: unknown): CortadoError {
  const advice = "a page must allow worker-src blob:, and backend: 'inline' needs no worker";
  return new CortadoError('unsupported', `a worker could not run (${String(cause)}): ${advice}`);
}

function spawnInNode({ Worker }: typeof NodeThreads, { onReport, onFailure }: Listener): Thread {
  const script = `const port = require('node:worker_threads').parentPort;${SCRIPT}`;
  // The program's own flags, such as loaders and --input-type, are not for this script.
  const worker = new Worker(script, { eval: true, execArgv: [] });
  worker.on('message', onReport).on('error', (error: NodeJS.ErrnoException) => {
    const code = error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'limit' : 'internal';
    onFailure(new CortadoError(code, `a worker failed (${error.message})`));
  });
  return {
    send: (order) => worker.postMessage(order),
    hold: (isHeld) => (isHeld ? worker.ref() : worker.unref()),
    end: () => void worker.terminate(),
  };
}

let scriptUrl: string | undefined;

function spawnOnPage({ onReport, onFailure }: Listener): Thread {
  scriptUrl ??= URL.createObjectURL(new Blob([`const port = self;${SCRIPT}`], { type: 'text/javascript' }));
  const worker = new Worker(scriptUrl);
  worker.onmessage = ({ data }) => onReport(data);
  worker.onerror = (event) => {
    event.preventDefault();
    onFailure(cannotStart(event.message || 'its script was refused'));
  };
  return { send: (order) => worker.postMessage(order), hold: () => {}, end: () => worker.terminate() };
}

/** The name is not a literal, so that bundlers for the web do not look for it. */
async function loadBuiltIn<T>(name: string): Promise<T> {
  return (
    (process.getBuiltinModule?.(name) as T | undefined) ??
    (await import(/* @vite-ignore */ /* webpackIgnore: true */ name))
  );
}

export async function findPlatform(): Promise<Platform> {
  const isNode =
    globalThis.process?.versions?.node !== undefined && !('document' in globalThis && 'Worker' in globalThis);
  if (!isNode) return { spawn: spawnOnPage, cores: globalThis.navigator?.hardwareConcurrency ?? 1 };
  const threads = await loadBuiltIn<typeof NodeThreads>('node:worker_threads');
  const { availableParallelism } = await loadBuiltIn<typeof NodeOs>('node:os');
  return { spawn: (listener) => spawnInNode(threads, listener), cores: availableParallelism() };
}
