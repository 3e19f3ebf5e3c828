// How soon an abort and a time limit are answered, and the longest stall of the caller's event loop.

import { monitorEventLoopDelay } from 'node:perf_hooks';
import { type MinimizeAsyncOptions, minimizeAsync } from '../../bindings/index.js';
import { type Cell, table } from '../support/report.js';
import { CASES, type Case } from './cases.js';

const STOPS_MS = [10, 150, 600];

async function latestMs({ f, options }: Case, stopAt: (ms: number) => MinimizeAsyncOptions): Promise<number> {
  const delays: number[] = [];
  for (const ms of STOPS_MS) {
    const start = performance.now();
    await minimizeAsync(f, { ...options, ...stopAt(ms) });
    delays.push(performance.now() - start - ms);
  }
  return Math.ceil(Math.max(...delays));
}

export async function measureStopping(): Promise<string> {
  const rows: Cell[][] = [];
  for (const problem of CASES.filter(({ options }) => !options.method)) {
    for (const workers of [1, 2]) {
      const stalls = monitorEventLoopDelay({ resolution: 1 });
      stalls.enable();
      const abort = await latestMs(problem, (ms) => ({ workers, signal: AbortSignal.timeout(ms) }));
      const limit = await latestMs(problem, (timeLimitMs) => ({ workers, timeLimitMs }));
      stalls.disable();
      rows.push([problem.name, workers, abort, limit, Math.ceil(stalls.max / 1e6)]);
    }
  }
  return table(['Random function', 'Workers', 'Abort, ms', 'Time limit, ms', 'Longest stall, ms'], rows);
}
