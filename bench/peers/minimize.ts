// Runs Cortado and its peers in turn on PLA files, checks every answer, and reports sizes, times and memory.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Option } from 'commander';
import { parse, stringify } from 'cortado';
import { generate } from 'cortado/benchmarks';
import { publishHeadlines } from '../headlines/publish.js';
import { benchmark, type CommonOptions, isChosen, onlyOption, report, withMachine } from '../support/command.js';
import { dataPath } from '../support/data.js';
import { blockNamed } from '../support/pages.js';
import { machine } from '../support/report.js';
import { scratchFolder } from '../support/scratch.js';
import { writeGenerated } from './minimize/generated.js';
import { plot } from './minimize/plot.js';
import { type Measurement, Runner } from './minimize/runner.js';
import { type Case, readFolder } from './minimize/suite.js';
import { failures, filesTable, type Row, type Totals, totalsOf, totalsTable } from './minimize/summary.js';

interface Options extends CommonOptions {
  form: 'sop' | 'esop';
  efforts: string;
  generated?: boolean;
  reuse?: boolean;
  peerSeconds: string;
  json: string;
}

const PEERS = { sop: ['espresso', 'espresso-iisojs'], esop: ['exorcism'] } as const;
const OWN_TIMEOUT_MS = 120_000;
/** ABC's start-up is taken off its times. If less than this is left, it is noise, and no ratio is made of it. */
const SHORTEST_ABC_MS = 20;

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
  if (runner.name in reference && products === undefined) return { failure: 'no answer in the reference table' };
  const run = await runner.measure(path, timeoutMs);
  const sizes = typeof products === 'number' ? { products, literals: Number(literals) } : {};
  const ms = run.ms && Math.max(run.ms - startUp, 0);
  // The error stays the same in milliseconds, so it is a larger share of what is left.
  const margin = ms && run.ms && run.margin ? (run.margin * run.ms) / ms : undefined;
  return { ...run, ...sizes, ms, margin };
}

const sectionOf = ({ form, generated }: Options): string => `${form}-${generated ? 'generated' : 'files'}`;

/** The failure of a peer that ran out of time on a file when the table was last published. */
function earlierTimeout(file: Case, peer: Runner, options: Options): Measurement | undefined {
  if (!options.reuse) return undefined;
  const failure = `no answer in ${options.peerSeconds} s`;
  const { content } = blockNamed(`${sectionOf(options)}-table`);
  return content.includes(`- ${file.name}, ${peer.name}: ${failure}`) ? { failure } : undefined;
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
      runs[peer.name] =
        earlierTimeout(file, peer, options) ??
        (await measurePeer(peer, file, 1000 * Number(options.peerSeconds), startUp));
    for (const runner of ours) runs[runner.name] = await runner.measure(file.path, OWN_TIMEOUT_MS);
    const { inputs, outputs } = parse(readFileSync(file.path));
    rows.push({ name: file.name, inputs: inputs.length, outputs: outputs.length, runs });
    console.error(`${rows.length}/${cases.length} ${file.name}`);
  }
  return rows;
}

function reportAll(rows: readonly Row[], totals: readonly Totals[], options: Options): void {
  const section = sectionOf(options);
  const [peer] = PEERS[options.form];
  const tools = totals.map(({ tool }) => tool);
  const files = `${filesTable(rows, tools)}\n\n${failures(rows)}`.trimEnd();
  report(`${section}-table`, files, options);
  report(`${section}-totals`, withMachine(totalsTable(totals, peer)), options);
  mkdirSync(dirname(options.json), { recursive: true });
  writeFileSync(
    options.json,
    `${JSON.stringify({ version: 1, machine: machine(), form: options.form, totals, rows }, null, 1)}\n`,
  );
  if (!options.publish) return;
  publishHeadlines();
  if (section === 'sop-files')
    writeFileSync('docs/benchmarks/sop-size-time.svg', plot(totals.slice(PEERS.sop.length), totals[0] as Totals));
}

async function main(folder: string | undefined, options: Options): Promise<void> {
  const scratch = scratchFolder();
  const runners = (names: readonly string[]): Runner[] => names.map((name) => new Runner(name, options.form, scratch));
  const [peers, ours] = [runners(PEERS[options.form]), runners(options.efforts.split(','))];
  if (options.publish) blockNamed(`${sectionOf(options)}-table`);
  if (options.generated) writeGenerated(scratch);
  const cases = readFolder(options.generated ? scratch : (folder ?? dataPath('benchmarks'))).filter(({ name }) =>
    isChosen(name, options),
  );
  if (cases.length === 0) command.error('error: there is no .pla file to measure');
  const rows = await measureAll(cases, peers, ours, options, scratch);
  const shortest = options.form === 'esop' ? SHORTEST_ABC_MS : 0;
  const totals = [...peers, ...ours].map(({ name, peakMiB }) =>
    totalsOf(rows, name, PEERS[options.form][0], peakMiB, shortest),
  );
  reportAll(rows, totals, options);
  const isWrong = rows.some(({ runs }) => ours.some(({ name }) => runs[name]?.failure === 'wrong answer'));
  process.exit(isWrong ? 1 : 0);
}

const command = benchmark('bench')
  .argument('[folder]', 'a folder of .pla files, with or without a reference.tsv (default: the benchmark files)')
  .option('--generated', 'generated functions in place of a folder')
  .addOption(new Option('--form <form>').choices(['sop', 'esop']).default('sop'))
  .option('--efforts <list>', "Cortado's efforts, with commas", 'fast,normal')
  .addOption(onlyOption())
  .option('--reuse', 'do not run a peer again on a file where the published table has it run out of time')
  .option('--peer-seconds <seconds>', 'how long a peer may take on one file', '25')
  .option('--json <file>', 'where the JSON report goes', 'build/bench.json')
  .action(main);

await command.parseAsync();
