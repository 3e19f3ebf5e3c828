// Runs the benchmarks of the table: the timed ones alone, one after another, and then the others side by side.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdirSync, openSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { Argument } from 'commander';
import { BENCHMARKS, type Benchmark } from './benchmarks.js';
import { benchmark } from './support/command.js';
import { inLanes } from './support/processes.js';
import { sum, table } from './support/report.js';

const LOGS = 'build/bench';
const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));

const command = benchmark('bench:all')
  .addArgument(
    new Argument('[benchmarks...]', 'kinds or names; all by default').choices([
      'timed',
      'sizes',
      ...BENCHMARKS.map(({ name }) => name),
    ]),
  )
  .option('--except <names...>', 'leave these out', [])
  .option('--jobs <count>', 'how many of the sizes run at once', Number, availableParallelism())
  .option('--list', 'only list them')
  .parse();
const options = command.opts<{ except: string[]; jobs: number; list?: boolean; publish?: boolean }>();
const failed: string[] = [];

/** The package is built already, so the file of the npm script is run directly. */
async function run({ name, script, args }: Benchmark): Promise<void> {
  const [file, log, start] = [scripts[script].split(' ').at(-1), `${LOGS}/${name}.log`, performance.now()];
  const output = openSync(log, 'w');
  const words = [...process.execArgv, file, ...args, ...(options.publish ? ['--publish'] : [])];
  const [status] = await once(spawn(process.execPath, words, { stdio: ['ignore', output, output] }), 'close');
  closeSync(output);
  if (status !== 0) failed.push(name);
  const seconds = Math.round((performance.now() - start) / 1000);
  console.log(`${name}: ${status === 0 ? 'done in' : 'FAILED after'} ${seconds} s, see ${log}`);
}

function list(benchmarks: readonly Benchmark[]): string {
  const rows = benchmarks.map(({ name, kind, minutes, script, args }) => [
    name,
    kind,
    minutes,
    ['npm run', script, ...(args.length > 0 ? ['--', ...args] : [])].join(' '),
  ]);
  const total = ['in all', '', Math.round(sum(benchmarks.map(({ minutes }) => minutes))), ''];
  return table(['Name', 'Kind', 'Minutes', 'Command'], [...rows, total]);
}

const unknown = options.except.find((word) => !BENCHMARKS.some(({ name }) => name === word));
if (unknown !== undefined) command.error(`error: no benchmark is named ${unknown}`);
if (!Number.isInteger(options.jobs) || options.jobs < 1) command.error('error: --jobs takes a whole number from 1');

const isAsked = (word: string): boolean => command.args.length === 0 || command.args.includes(word);
const chosen = BENCHMARKS.filter(
  ({ name, kind }) => (isAsked(name) || isAsked(kind)) && !options.except.includes(name),
);
const ofKind = (wanted: Benchmark['kind']): Benchmark[] => chosen.filter(({ kind }) => kind === wanted);

if (options.list) console.log(list(chosen));
else {
  mkdirSync(LOGS, { recursive: true });
  await inLanes(ofKind('timed'), 1, run);
  // The longest go first, so that the lanes end together.
  const sizes = ofKind('sizes').sort((a, b) => b.minutes - a.minutes);
  await inLanes(sizes, options.jobs, run);
  if (failed.length > 0) command.error(`failed: ${failed.join(', ')}`);
}
