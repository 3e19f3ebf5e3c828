// The work that people have today: decoders, sampled rows and S-box models, from the data folder.

import { Option } from 'commander';
import type { MinimizeOptions } from 'cortado';
import { publishHeadlines } from '../../headlines/publish.js';
import { loadBuild } from '../../support/builds.js';
import { benchmark, type CommonOptions, isChosen, onlyOption, runSections, timed } from '../../support/command.js';
import { dataPath } from '../../support/data.js';
import { peakMiB } from '../../support/processes.js';
import { type Cell, sum, table } from '../../support/report.js';
import { type Case, readFolder } from '../minimize/suite.js';
import { decodersReport } from './decoders.js';
import { run } from './run.js';

interface Options extends CommonOptions {
  readonly high: boolean;
  readonly baseline?: string;
}

const HIGH_MS = 30_000;
const BASELINE_MS = 10_000;
/** The form of each kind of file but the decoders, and the columns of its reference table that are shown. */
const KINDS = {
  samples: { form: 'sop', known: ['espresso', 'best'] },
  sboxes: { form: 'pos', known: ['espresso', 'published', 'best'] },
} as const;

/** Only a column that has a number in every row has a total. */
function totalsRow(rows: readonly Cell[][]): Cell[] {
  const columns = (rows[0] ?? []).map((_, column) => rows.map((row) => row[column]));
  const totals = columns.map((cells) => (cells.every((cell) => typeof cell === 'number') ? sum(cells) : undefined));
  return ['in all', ...totals.slice(1)];
}

async function sizesReport(
  files: readonly Case[],
  kind: keyof typeof KINDS,
  { high, baseline }: Options,
): Promise<string> {
  const { form, known } = KINDS[kind];
  const other = baseline === undefined ? undefined : await loadBuild(baseline);
  const cells = (path: string, options: MinimizeOptions, library?: typeof other): number[] => {
    const { result, ms } = run(path, { form, ...options }, library);
    return [result.products, Math.round(ms)];
  };
  const rows = files.map(({ name, path, reference }) => [
    name,
    ...known.map((column) => reference[column]),
    ...cells(path, {}),
    ...(high ? cells(path, { effort: 'high', timeLimitMs: HIGH_MS }) : []),
    ...(other ? cells(path, { timeLimitMs: BASELINE_MS }, other) : []),
  ]);
  const runs = ['normal', ...(high ? ['high'] : []), ...(other ? ['baseline'] : [])];
  const header = ['file', ...known, ...runs.flatMap((name) => [name, `${name}, ms`])];
  return `${table(header, [...rows, totalsRow(rows)])}\n\nThe process took at most ${Math.round(peakMiB())} MiB.`;
}

const command = benchmark('bench:workloads')
  .addOption(onlyOption())
  .addOption(new Option('--no-high', 'leave out the effort high, which takes up to 30 s a file').conflicts('publish'))
  .option('--baseline <folder>', 'also another build of Cortado at normal, for up to 10 s a file');

function filesOf(kind: string): Case[] {
  return readFolder(dataPath('workloads', kind)).filter(({ name }) => isChosen(name, command.opts()));
}

try {
  await runSections(command, {
    decoders: timed(() => decodersReport(filesOf('decoders'))),
    samples: timed(() => sizesReport(filesOf('samples'), 'samples', command.opts())),
    sboxes: timed(() => sizesReport(filesOf('sboxes'), 'sboxes', command.opts())),
  });
} finally {
  if (command.opts().publish) publishHeadlines();
}
