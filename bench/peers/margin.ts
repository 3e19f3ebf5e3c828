// Whether being no larger than the peer is luck: minimises each file with several seeds, its rows and columns shuffled.

import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { Option } from 'commander';
import { minimize, parse, stringify } from 'cortado';
import { publishHeadlines } from '../headlines/publish.js';
import { benchmark, type CommonOptions, isChosen, onlyOption, report } from '../support/command.js';
import { dataPath } from '../support/data.js';
import { seededWords } from '../support/random.js';
import { table } from '../support/report.js';
import { scratchFolder } from '../support/scratch.js';
import { Runner } from './minimize/runner.js';
import { type Case, readFolder } from './minimize/suite.js';

interface Options extends CommonOptions {
  form: 'sop' | 'esop';
  seeds: string;
}

/** The products of the peer on a file, and ours in each run. */
interface Outcome {
  readonly name: string;
  readonly peer: number;
  readonly runs: readonly number[];
}

const PEERS = { sop: 'espresso', esop: 'exorcism' } as const;
const PEER_TIMEOUT_MS = 25_000;
const ROW = /^([01-]+) (\S+)$/gm;

function shuffled<T>(items: readonly T[], next: () => number): T[] {
  const keyed = items.map((item) => ({ item, key: next() }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}

/** The same function with its rows, inputs and outputs in another order. `pla` has one row to a line. */
function shufflePla(pla: string, next: () => number): string {
  const rows = [...pla.matchAll(ROW)].map((row) => row.slice(1));
  const orders = (rows[0] ?? []).map((plane) => shuffled([...[...plane].keys()], next));
  const reorder = (plane: string, side: number): string => orders[side]?.map((column) => plane[column]).join('') ?? '';
  const header = pla.match(/^\.(i|o|type) .*/gm) ?? [];
  return [...header, ...shuffled(rows, next).map((row) => row.map(reorder).join(' ')), ''].join('\n');
}

/** From the reference table, or else from a run of the peer. Nothing if the peer has no answer. */
async function peerProducts({ path, reference }: Case, peer: Runner): Promise<number | undefined> {
  if (peer.name in reference) return reference[peer.name] as number | undefined;
  return (await peer.measure(path, PEER_TIMEOUT_MS)).products;
}

async function measureFolder(folder: string, peer: Runner, options: Options): Promise<Outcome[]> {
  const { form, seeds } = options;
  const outcomes: Outcome[] = [];
  for (const file of readFolder(folder).filter(({ name }) => isChosen(name, options))) {
    const products = await peerProducts(file, peer);
    if (products === undefined) continue;
    const [pla, next] = [stringify(parse(readFileSync(file.path)), { format: 'pla' }), seededWords()];
    const run = (seed: number): number => minimize(parse(shufflePla(pla, next)), { form, seed }).products;
    const runs = Array.from({ length: Number(seeds) }, (_, index) => run(index + 1));
    outcomes.push({ name: file.name, peer: products, runs });
    if (Math.max(...runs) > products) console.error(`${file.name}: ${runs.join(' ')} against ${products}`);
  }
  return outcomes;
}

function summaryRow(folder: string, outcomes: readonly Outcome[]): (string | number)[] {
  const signs = outcomes.flatMap(({ peer, runs }) => runs.map((products) => Math.sign(products - peer)));
  const counts = [-1, 0, 1].map((wanted) => signs.filter((sign) => sign === wanted).length);
  const losers = outcomes.filter(({ peer, runs }) => Math.max(...runs) > peer).map(({ name }) => name);
  return [basename(folder), signs.length, ...counts, losers.join(', ') || '-'];
}

async function main(given: readonly string[], options: Options): Promise<void> {
  const folders = given.length > 0 ? given : [dataPath('benchmarks'), dataPath('workloads', 'decoders')];
  const peer = new Runner(PEERS[options.form], options.form, scratchFolder());
  const rows = [];
  for (const folder of folders) rows.push(summaryRow(folder, await measureFolder(folder, peer, options)));
  const content = table(['Files', 'Runs', `Below ${peer.name}`, 'Equal', 'Above', 'Above on'], rows);
  report(`${options.form}-margin`, content, options);
  if (options.publish) publishHeadlines();
  process.exit(0);
}

await benchmark('bench:margin')
  .argument('[folders...]', 'folders of binary .pla files (default: the benchmark files and the decoders)')
  .addOption(new Option('--form <form>').choices(['sop', 'esop']).default('sop'))
  .option('--seeds <count>', 'the runs on each file', '5')
  .addOption(onlyOption())
  .action(main)
  .parseAsync();
