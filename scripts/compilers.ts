// Runs the AssemblyScript compiler and its optimiser on a few lasting threads. Both are slow until the engine has
// compiled them, so a process for each job would take twice as long in all.

import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';

/** By the names of binaryen's setters. */
export type OptimiserSettings = Readonly<Record<string, number | boolean>>;

/** The main kernel takes half of the time, so more would not end sooner. */
const MAX_THREADS = Math.min(3, availableParallelism());

const idle: Worker[] = [];
const waiting: ((thread: Worker) => void)[] = [];
let started = 0;

function takeThread(): Worker | Promise<Worker> {
  if (idle.length > 0 || started === MAX_THREADS) return idle.pop() ?? new Promise((give) => waiting.push(give));
  started++;
  return new Worker(new URL('compiler-thread.mjs', import.meta.url), { execArgv: [] });
}

/** Jobs start in the order in which they are asked for. An idle thread does not keep the program alive. */
async function runJob<Answer>(job: object): Promise<Answer> {
  const thread = await takeThread();
  thread.ref();
  thread.postMessage(job);
  const [answer] = await once(thread, 'message');
  thread.unref();
  const next = waiting.shift();
  if (next) next(thread);
  else idle.push(thread);
  return answer;
}

/** `flags` are those of `asc`. */
export async function compile(entry: string, flags: readonly string[]): Promise<void> {
  const { failed, messages } = await runJob<{ failed: boolean; messages: string }>({ args: [entry, ...flags] });
  process.stderr.write(messages);
  if (failed) throw new Error(`${entry} does not compile`);
}

export function inline(binary: Uint8Array, settings: OptimiserSettings): Promise<Uint8Array> {
  return runJob({ binary, settings });
}
