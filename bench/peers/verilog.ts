// Decoders written as `casez`: their mapped area by Yosys alone, and by Cortado and then Yosys.

import { execFile } from 'node:child_process';
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { minimize, parse, stringify, verify } from 'cortado';
import { benchmark, isChosen, onlyOption, runSections, timed } from '../support/command.js';
import { dataPath, ownPath } from '../support/data.js';
import { measure } from '../support/measure.js';
import { publishedTables } from '../support/pages.js';
import { inLanes } from '../support/processes.js';
import { geometricMean, rounded, table } from '../support/report.js';
import { scratchFolder } from '../support/scratch.js';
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

const LIBRARY = ownPath('cells.genlib');
const CELL_AREAS = [...readFileSync(LIBRARY, 'utf8').matchAll(/^GATE (\w+) (\d+)/gm)];
/** `proc_mux` comes first, because `proc_rmdead` takes exponential time on rows with wildcards. */
const SYNTHESIS =
  'proc_mux; proc_clean; synth -flatten -noabc; abc -genlib cells.genlib -script +strash;dc2;dc2;dch;map,-a; opt_clean';
const YOSYS_TIMEOUT_MS = 540_000;
const ALONE = 'Yosys alone';
const TIMING_SECONDS = 0.05;

const folder = scratchFolder();
const command = benchmark('bench:verilog')
  .addOption(onlyOption())
  .option('--reuse', 'take the areas by Yosys alone, which Cortado does not change, from the published table');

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

async function areaAlone({ name, source }: Decoder): Promise<number | undefined> {
  const earlier = command.opts().reuse
    ? publishedTables('verilog-areas')
        .flat()
        .find((row) => row.name === name)
    : undefined;
  return earlier ? earlier.figures[ALONE] : areaOf(name, source).catch(unlessKilled);
}

async function areasOf(decoder: Decoder): Promise<Areas> {
  const { name, source, pla } = decoder;
  const written = stringify(minimize(parse(source), { cost: 'gates' }), { format: 'verilog' });
  if (!verify(parse(pla ?? source), parse(written), { match: 'position' }).equal) throw new Error(`${name} changed`);
  return { alone: await areaAlone(decoder), ours: await areaOf(`${name}-small`, written) };
}

/** As many at a time as there are cores, and the longest first. */
async function allAreas(decoders: readonly Decoder[]): Promise<Areas[]> {
  const areas: Areas[] = [];
  const queue = [...decoders.entries()].sort(([, a], [, b]) => b.source.length - a.source.length);
  await inLanes(queue, availableParallelism(), async ([index, decoder]) => {
    areas[index] = await areasOf(decoder);
    console.error(decoder.name, areas[index]);
  });
  return areas;
}

function readDecoders(): Decoder[] {
  const files = readdirSync(dataPath('workloads', 'decoders')).filter(
    (file) => file.endsWith('.pla') && isChosen(file, command.opts()),
  );
  return files.map((file) => {
    const pla = readFileSync(dataPath('workloads', 'decoders', file), 'utf8');
    return { name: basename(file, '.pla'), source: casezOf(pla), pla };
  });
}

async function areaTable(): Promise<string> {
  copyFileSync(LIBRARY, join(folder, 'cells.genlib'));
  const example = { name: 'alu-decoder', source: readFileSync('examples/alu-decoder.v', 'utf8') };
  const decoders = [example, ...readDecoders()];
  const areas = await allAreas(decoders);
  const ratios = areas.map(({ alone, ours }) => (alone === undefined ? undefined : ours / alone));
  // The example is ours, so it stays out of the mean.
  const mean = geometricMean(ratios.slice(1).filter((ratio) => ratio !== undefined));
  const rows = areas.map(({ alone, ours }, index) => [decoders[index]?.name, alone, ours, ratios[index]?.toFixed(2)]);
  return table(
    ['Decoder', ALONE, 'Cortado, then Yosys', 'Ratio'],
    [...rows, ['geometric mean', '', '', mean.toFixed(2)]],
  );
}

function timeTable(): string {
  const time = (text = ''): number | undefined => rounded(measure(() => minimize(parse(text)), TIMING_SECONDS).ms);
  const rows = readDecoders().map(({ name, source, pla }) => [name, time(source), time(pla)]);
  return table(['Decoder', 'Time as `casez`', 'Time as PLA'], rows);
}

await runSections(command, { 'verilog-areas': areaTable, 'verilog-times': timed(timeTable) });
