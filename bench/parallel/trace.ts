// A run in rounds, with a record of each.

import { availableParallelism } from 'node:os';
import type { Backend, Call } from '../../bindings/parallel/backend.js';
import { Rounds } from '../../bindings/parallel/rounds.js';
import { type Schedule, scheduleFor } from '../../bindings/parallel/schedules.js';
import { Stop } from '../../bindings/parallel/stop.js';
import type { Answer, Task } from '../../bindings/parallel/tasks.js';
import { THREADS } from '../../bindings/parallel/threads.js';
import type { Case } from './cases.js';

export interface Mark {
  readonly products: number;
  readonly wallMs: number;
  /** The time so far if every chain had a core: each round's slowest, and the coordinator's own steps. */
  readonly countedMs: number;
}

/** Runs no more tasks at once than there are cores, so that each is timed at full speed. */
function timed(backend: Backend, onTime: (ms: number) => void): Backend {
  const waiting: (() => void)[] = [];
  let free = availableParallelism();
  return {
    async run<T extends Task>(task: T, call?: Call<T>): Promise<Answer<T> | undefined> {
      if (free-- <= 0) await new Promise<void>((resume) => waiting.push(resume));
      const start = performance.now();
      const answer = await backend.run(task, call);
      onTime(performance.now() - start);
      free++;
      waiting.shift()?.();
      return answer;
    },
  };
}

/** The first mark is that of the start. */
export async function trace(
  { f, options }: Case,
  workers: number,
  seed: number,
  isEnough: (marks: readonly Mark[]) => boolean,
  remote: Backend = THREADS,
): Promise<Mark[]> {
  const [marks, stop, start] = [[] as Mark[], new Stop(), performance.now()];
  let [slowestMs, countedMs] = [0, 0];
  const backend = timed(remote, (ms) => {
    slowestMs = Math.max(slowestMs, ms);
  });
  const local = timed(THREADS, (ms) => {
    countedMs += ms;
  });
  const onRound = ({ head }: { head: { products: number } }): void => {
    [countedMs, slowestMs] = [countedMs + slowestMs, 0];
    const products = Math.min(head.products, marks.at(-1)?.products ?? head.products);
    marks.push({ products, wallMs: performance.now() - start, countedMs });
    if (isEnough(marks)) stop.raise('abort');
  };
  const setting = { backend, local, workers, seed, stop, deadline: Number.POSITIVE_INFINITY, onRound };
  const target = { f, form: options.form ?? 'sop', complemented: [] };
  await (scheduleFor(options) as Schedule)(new Rounds(target, setting), undefined);
  return marks;
}
