// Runs Cortado and its peers in turn on PLA files, checks every answer, and reports sizes, times and memory.

import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Option, program } from 'commander';
import { parse, stringify } from 'cortado';
import { generate } from 'cortado/benchmarks';
import { machine, publish } from '../support/report.js';
import { plot } from './minimize/plot.js';
import { type Measurement, Runner } from './minimize/runner.js';
import { type Case, readFolder, writeGenerated } from './minimize/suite.js';
import { failures, filesTable, type Row, type Totals, totalsOf, totalsTable } from './minimize/summary.js';
import { workloads } from './workloads/index.js';

interface Options {
  form: 'sop' | 'esop';
  efforts: string;
  only: string;
  peerSeconds: string;
  json: string;
  publish?: boolean;
}

const PEERS = { sop: ['espresso', 'espresso-iisojs'], esop: ['exorcism'] } as const;
const OWN_TIMEOUT_MS = 120_000;
/** What is left of a shorter run of ABC, once its start-up is taken off, is noise. */
const SHORTEST_ABC_MS = 20;
const PAGE = 'docs/benchmarks/performance.md';

/** ABC's time on a tiny function. It drifts by more than small files take, so it is taken beside each file. */
async function startUpMs(runner: Runner, scratch: string): Promise<number> {
  if (runner.name !== 'exorcism') return 0;
  const path = join(scratch, 'start-up.pla');
  writeFileSync(path, stringify(generate('adr2')));
  const { ms, failure } = await runner.measure(path, OWN_TIMEOUT_MS);
  if (ms === undefined) throw new Error(`ABC's start-up could not be timed: ${failure}`);
  return ms;
}

/** A reference table gives the sizes of the original program, from which a port may differ a little. */
async function measurePeer(
  runner: Runner,
  { path, reference }: Case,
  timeoutMs: number,
  startUp: number,
): Promise<Measurement> {
  const [products, literals] = [reference[runner.name], reference[`${runner.name}_literals`]];
  if (products === null) return { failure: 'no answer in the reference table' };
  const run = await runner.measure(path, timeoutMs);
  const sizes = typeof products === 'number' ? { products, literals: Number(literals) } : {};
  const ms = run.ms && Math.max(run.ms - startUp, 0);
  // The error stays the same in milliseconds, so it is a larger share of what is left.
  const margin = ms && run.ms && run.margin ? (run.margin * run.ms) / ms : undefined;
  return { ...run, ...sizes, ms, margin };
}

async function measureAll(
  cases: readonly Case[],
  peers: Runner[],
  ours: Runner[],
  options: Options,
  scratch: string,
): Promise<Row[]> {
  const rows: Row[] = [];
  for (const file of cases) {
    const startUp = await startUpMs(peers[0] as Runner, scratch);
    const runs: Record<string, Measurement> = {};
    for (const peer of peers)
      runs[peer.name] = await measurePeer(peer, file, 1000 * Number(options.peerSeconds), startUp);
    for (const runner of ours) runs[runner.name] = await runner.measure(file.path, OWN_TIMEOUT_MS);
    const { inputs, outputs } = parse(readFileSync(file.path));
    rows.push({ name: file.name, inputs: inputs.length, outputs: outputs.length, runs });
    console.error(`${rows.length}/${cases.length} ${file.name}`);
  }
  return rows;
}

function report(rows: readonly Row[], totals: readonly Totals[], options: Options, section: string): void {
  const [peer] = PEERS[options.form];
  const summary = `${totalsTable(totals, peer)}\n\nMeasured on ${machine()}.`;
  const files = `${filesTable(
    rows,
    totals.map(({ tool }) => tool),
  )}\n\n${failures(rows)}`.trimEnd();
  console.log(`${files}\n\n${summary}`);
  mkdirSync(dirname(options.json), { recursive: true });
  writeFileSync(
    options.json,
    `${JSON.stringify({ version: 1, machine: machine(), form: options.form, totals, rows }, null, 1)}\n`,
  );
  if (!options.publish) return;
  publish(PAGE, `${section}-totals`, summary);
  publish(PAGE, `${section}-table`, files);
  if (section === 'sop-files')
    writeFileSync('docs/benchmarks/sop-size-time.svg', plot(totals.slice(PEERS.sop.length), totals[0] as Totals));
}

async function main(folder: string | undefined, options: Options): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'cortado-bench-'));
  const runners = (names: readonly string[]): Runner[] => names.map((name) => new Runner(name, options.form, scratch));
  const [peers, ours] = [runners(PEERS[options.form]), runners(options.efforts.split(','))];
  process
    .once('SIGINT', () => process.exit(130))
    .once('exit', () => {
      for (const runner of [...peers, ...ours]) runner.stop();
      rmSync(scratch, { recursive: true });
    });
  if (folder === undefined) writeGenerated(scratch);
  const cases = readFolder(folder ?? scratch).filter(({ name }) => new RegExp(options.only).test(name));
  if (cases.length === 0) program.error('error: there is no .pla file to measure');
  const rows = await measureAll(cases, peers, ours, options, scratch);
  const shortest = options.form === 'esop' ? SHORTEST_ABC_MS : 0;
  const totals = [...peers, ...ours].map(({ name, peakMiB }) =>
    totalsOf(rows, name, PEERS[options.form][0], peakMiB, shortest),
  );
  report(rows, totals, options, `${options.form}-${folder === undefined ? 'generated' : 'files'}`);
  const isWrong = rows.some(({ runs }) => ours.some(({ name }) => runs[name]?.failure === 'wrong answer'));
  process.exit(isWrong ? 1 : 0);
}

await program
  .name('npm run bench --')
  .enablePositionalOptions()
  .addCommand(workloads)
  .argument('[folder]', 'a folder of .pla files, with or without a reference.tsv (default: generated functions)')
  .addOption(new Option('--form <form>').choices(['sop', 'esop']).default('sop'))
  .option('--efforts <list>', "Cortado's efforts, with commas", 'fast,normal')
  .option('--only <pattern>', 'the files whose names match a regular expression', '')
  .option('--peer-seconds <seconds>', 'how long a peer may take on one file', '25')
  .option('--json <file>', 'where the JSON report goes', 'build/bench.json')
  .option('--publish', `write the tables into ${PAGE}`)
  .action(main)
  .parseAsync();
