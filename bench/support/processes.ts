// Work in other processes, and the memory of this one.

import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The built command. */
export const CORTADO = 'dist/cli/cortado.cjs';

/** What a child process reports of one call. The memory is that of the whole process. */
export interface Cost {
  readonly ms: number;
  readonly peakMiB: number;
}

const STATUS = '/proc/self/status';

/** On Linux, `maxRSS` starts at the size of the parent process, so the figure of the status file is taken there. */
export function peakMiB(): number {
  const ownKiB = existsSync(STATUS) ? /^VmHWM:\s*(\d+)/m.exec(readFileSync(STATUS, 'utf8'))?.[1] : undefined;
  return Number(ownKiB ?? process.resourceUsage().maxRSS) / 1024;
}

/** The arguments of `sh` for a Node process that must read `maxRSS` itself. Its parent is then the small shell. */
export function nodeThroughShell(...args: string[]): string[] {
  return ['-c', '"$@"; exit $?', 'sh', process.execPath, ...args];
}

/** Runs a TypeScript file in a fresh process, and returns the JSON that it prints. */
export function runApart<Answer>(file: URL, ...args: string[]): Answer {
  const command = [...process.execArgv, fileURLToPath(file), ...args];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' }));
}

/** Starts the work on each item in order, with so many under way at once. */
export async function inLanes<T>(items: readonly T[], lanes: number, work: (item: T) => Promise<void>): Promise<void> {
  const queue = items.values();
  const lane = async (): Promise<void> => {
    for (const item of queue) await work(item);
  };
  await Promise.all(Array.from({ length: lanes }, lane));
}
