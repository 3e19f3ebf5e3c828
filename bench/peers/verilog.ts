// Decoders written as `casez`: their mapped area by Yosys alone, and by Cortado and then Yosys.

import { execFile } from 'node:child_process';
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { program } from 'commander';
import { minimize, parse, stringify, verify } from 'cortado';
import { dataPath } from '../support/data.js';
import { measure } from '../support/measure.js';
import { geometricMean, machine, publish, rounded, table } from '../support/report.js';
import { casezOf } from './verilog/casez.js';

interface Decoder {
  readonly name: string;
  readonly source: string;
  readonly pla?: string;
}

interface Areas {
  /** Nothing if Yosys ran out of time. */
  readonly alone: number | undefined;
  readonly ours: number;
}

const PAGE = 'docs/reference/verilog.md';
const LIBRARY = dataPath('tools', 'cells.genlib');
const CELL_AREAS = [...readFileSync(LIBRARY, 'utf8').matchAll(/^GATE (\w+) (\d+)/gm)];
/** `proc_mux` comes first, because `proc_rmdead` takes exponential time on rows with wildcards. */
const SYNTHESIS =
  'proc_mux; proc_clean; synth -flatten -noabc; abc -genlib cells.genlib -script +strash;dc2;dc2;dch;map,-a; opt_clean';
const YOSYS_TIMEOUT_MS = 540_000;
const TIMING_SECONDS = 0.05;

const folder = mkdtempSync(join(tmpdir(), 'cortado-verilog-'));

async function areaOf(file: string, text: string): Promise<number> {
  writeFileSync(join(folder, `${file}.v`), text);
  const script = `read_verilog ${file}.v; ${SYNTHESIS}; tee -o ${file}.txt stat`;
  await promisify(execFile)('yosys', ['-q', '-p', script], { cwd: folder, timeout: YOSYS_TIMEOUT_MS });
  const report = readFileSync(join(folder, `${file}.txt`), 'utf8');
  if (/^ +\$/m.test(report)) throw new Error(`${file} has cells that were not mapped`);
  const count = (cell?: string): number => Number(new RegExp(`^ +${cell} +(\\d+)$`, 'm').exec(report)?.[1] ?? 0);
  return CELL_AREAS.reduce((sum, [, cell, area]) => sum + count(cell) * Number(area), 0);
}

function unlessKilled(error: Error & { killed?: boolean }): undefined {
  if (!error.killed) throw error;
}

async function areasOf({ name, source, pla }: Decoder): Promise<Areas> {
  const written = stringify(minimize(parse(source), { cost: 'gates' }), { format: 'verilog' });
  if (!verify(parse(pla ?? source), parse(written), { match: 'position' }).equal) throw new Error(`${name} changed`);
  return { alone: await areaOf(name, source).catch(unlessKilled), ours: await areaOf(`${name}-small`, written) };
}

/** As many at a time as there are cores, and the longest first. */
async function allAreas(decoders: readonly Decoder[]): Promise<Areas[]> {
  const areas: Areas[] = [];
  const queue = [...decoders.entries()].sort(([, a], [, b]) => b.source.length - a.source.length).values();
  const work = async (): Promise<void> => {
    for (const [index, decoder] of queue) {
      areas[index] = await areasOf(decoder);
      console.error(decoder.name, areas[index]);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return areas;
}

function readDecoders(only: string): Decoder[] {
  const files = readdirSync(dataPath('workloads', 'decoders')).filter(
    (file) => file.endsWith('.pla') && file.match(only),
  );
  return files.map((file) => {
    const pla = readFileSync(dataPath('workloads', 'decoders', file), 'utf8');
    return { name: basename(file, '.pla'), source: casezOf(pla), pla };
  });
}

function areaTable(decoders: readonly Decoder[], areas: readonly Areas[]): string {
  const time = (text = ''): number | undefined => rounded(measure(() => minimize(parse(text)), TIMING_SECONDS).ms);
  const ratios = areas.map(({ alone, ours }) => (alone === undefined ? undefined : ours / alone));
  const mean = geometricMean(ratios.filter((ratio) => ratio !== undefined));
  const rows = decoders.map(({ name, source, pla }, index) => {
    const { alone, ours } = areas[index] as Areas;
    return [name, alone, ours, ratios[index]?.toFixed(2), time(source), time(pla)];
  });
  const header = ['Decoder', 'Yosys alone', 'Cortado, then Yosys', 'Ratio', 'Time as `casez`', 'Time as PLA'];
  return `${table(header, [...rows, ['geometric mean', '', '', mean.toFixed(2), '', '']])}\n\nTimed on ${machine()}.`;
}

const options = program
  .option('--only <pattern>', 'the decoders whose names match', '')
  .option('--publish', `write the tables to ${PAGE}`)
  .parse()
  .opts<{ only: string; publish?: boolean }>();

try {
  copyFileSync(LIBRARY, join(folder, 'cells.genlib'));
  const example = { name: 'alu-decoder', source: readFileSync('examples/alu-decoder.v', 'utf8') };
  const decoders = readDecoders(options.only);
  const [{ alone, ours }, ...areas] = (await allAreas([example, ...decoders])) as [Areas, ...Areas[]];
  const tables = {
    guide: table(
      ['File', 'Area'],
      [
        ['`alu-decoder.v`', alone],
        ['`small.v`', ours],
      ],
    ),
    areas: areaTable(decoders, areas),
  };
  for (const [name, content] of Object.entries(tables)) {
    console.log(`${content}\n`);
    if (options.publish) publish(PAGE, name, content);
  }
} finally {
  rmSync(folder, { recursive: true });
}
