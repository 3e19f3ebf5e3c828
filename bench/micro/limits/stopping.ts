// The command itself, stopped by its time limit and by Ctrl-C.

import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from '../../../bindings/index.js';
import { multiplier } from '../../support/multiplier.js';
import { CORTADO, inLanes } from '../../support/processes.js';
import { table } from '../../support/report.js';
import { scratchFolder } from '../../support/scratch.js';

const LIMIT_SECONDS = 1;
const CTRL_C_SECONDS = 0.7;
const LANES = 2;
const CUBES = ['cubes24', 'cubes30', 'cubes40', 'cubes60'];
const formsOf = (forms: string): string[] => forms.split(' ').map((form) => `--form ${form}`);
const ON_CUBES = [...formsOf('esop pos rm fprm mprm pkrm qkrm crmp xor-chain'), '--phases best', 'compare'];
const RUNS: Record<string, readonly string[]> = {
  ...Object.fromEntries(CUBES.map((name) => [name, ON_CUBES])),
  'xor-sum40': formsOf('esop'),
  mlp9: formsOf('pos xor-chain ecfn esct exsop sogp nand'),
};

interface Ending {
  /** From the start of the process to its end. */
  readonly seconds: number;
  readonly isRefused: boolean;
}

async function run(args: readonly string[], ctrlCSeconds?: number): Promise<Ending> {
  const start = performance.now();
  const child = spawn(process.execPath, [CORTADO, ...args], { stdio: ['ignore', 'pipe', 'pipe'] });
  const timer = ctrlCSeconds === undefined ? undefined : setTimeout(() => child.kill('SIGINT'), 1000 * ctrlCSeconds);
  let [hasAnswered, reason] = [false, ''];
  child.stdout.on('data', () => (hasAnswered = true));
  child.stderr.on('data', (text) => (reason += text));
  const [, signal] = await once(child, 'close');
  clearTimeout(timer);
  // Ctrl-C ends a command at once while it still reads its file.
  const hasReason = signal === 'SIGINT' || (reason !== '' && !/internal|please report/.test(reason));
  if (!hasAnswered && !hasReason)
    throw new Error(`cortado ${args.join(' ')} gave neither a result nor a limit: ${reason}`);
  return { seconds: (performance.now() - start) / 1000, isRefused: !hasAnswered };
}

function shown({ seconds, isRefused }: Ending, stop = 0): string {
  return `${Math.max(seconds - stop, 0).toFixed(2)}${isRefused ? '*' : ''}`;
}

async function afterBothStops(args: readonly string[]): Promise<string> {
  const limited = await run([...args, '--time-limit', String(LIMIT_SECONDS)]);
  return `${shown(limited, LIMIT_SECONDS)} / ${shown(await run(args, CTRL_C_SECONDS), CTRL_C_SECONDS)}`;
}

export async function stopping(isWanted: (flags: string) => boolean): Promise<string> {
  const folder = scratchFolder();
  const pathOf = (name: string): string => join(name === 'mlp9' ? folder : 'bench/micro/limits/inputs', `${name}.pla`);
  execFileSync(process.execPath, [CORTADO, 'generate', 'mlp9', '-o', pathOf('mlp9')]);
  const pending = Object.entries(RUNS).flatMap(([name, runs]) =>
    runs.filter(isWanted).map((flags) => ({ name, flags })),
  );
  const cells = new Map<string, string>();
  await inLanes(pending, LANES, async ({ name, flags }) => {
    cells.set(name + flags, await afterBothStops([...flags.split(' '), pathOf(name)]));
  });
  const names = Object.keys(RUNS);
  const allFlags = [...new Set(Object.values(RUNS).flat())].filter(isWanted);
  const rows = allFlags.map((flags) => [`\`${flags}\``, ...names.map((name) => cells.get(name + flags))]);

  const verifying = await run(['verify', pathOf('xor-sum40'), pathOf('xor-sum40')]);
  const netlist = join(folder, 'multiplier.bench');
  writeFileSync(netlist, stringify(multiplier(16), { format: 'bench' }));
  const refusals = [shown(await run([netlist])), shown(await run([netlist, '--form', 'esop']))];
  return [
    table(['Run', ...names.map((name) => `\`${name}\``)], rows),
    `With no stop, \`verify\` of \`xor-sum40\` against itself takes ${shown(verifying)} s. The netlist of a 16-bit multiplier\n` +
      `takes ${refusals[0]} s as a \`sop\`, and ${refusals[1]} s as an \`esop\`.`,
  ].join('\n\n');
}
