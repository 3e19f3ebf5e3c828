// The work that people have today: decoders, sampled rows and S-box models, from the data folder.

import { Command } from 'commander';
import type { MinimizeOptions } from 'cortado';
import { dataPath } from '../../support/data.js';
import { machine, publish, table } from '../../support/report.js';
import { type Case, readFolder } from '../minimize/suite.js';
import { decodersReport } from './decoders.js';
import { loadBuild, run, totalsRow } from './run.js';

interface Options {
  readonly only: string;
  readonly high?: boolean;
  readonly baseline?: string;
  readonly publish?: boolean;
}

const PAGE = 'docs/benchmarks/workloads.md';
const HIGH_MS = 30_000;
const BASELINE_MS = 10_000;
/** The form of each kind of file but the decoders, and the columns of its reference table that are shown. */
const KINDS = {
  samples: { form: 'sop', known: ['best'] },
  sboxes: { form: 'pos', known: ['espresso', 'published', 'best'] },
} as const;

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
    ...known.map((column) => reference[column] ?? undefined),
    ...cells(path, {}),
    ...(high ? cells(path, { effort: 'high', timeLimitMs: HIGH_MS }) : []),
    ...(other ? cells(path, { timeLimitMs: BASELINE_MS }, other) : []),
  ]);
  const runs = ['normal', ...(high ? ['high'] : []), ...(other ? ['baseline'] : [])];
  const header = ['file', ...known, ...runs.flatMap((name) => [name, 'ms'])];
  const peakMiB = Math.round(process.resourceUsage().maxRSS / 1024);
  return `${table(header, [...rows, totalsRow(rows)])}\n\nThe process took at most ${peakMiB} MiB.`;
}

async function main(kinds: readonly string[], options: Options): Promise<void> {
  for (const kind of kinds.length > 0 ? kinds : ['decoders', ...Object.keys(KINDS)]) {
    const files = readFolder(dataPath('workloads', kind)).filter(({ name }) => new RegExp(options.only).test(name));
    const tables = await (kind in KINDS
      ? sizesReport(files, kind as keyof typeof KINDS, options)
      : decodersReport(files));
    const report = `${tables}\n\nMeasured on ${machine()}.`;
    console.log(`${report}\n`);
    if (options.publish) publish(PAGE, kind, report);
  }
}

export const workloads = new Command('workloads')
  .description('decoders, samples and S-box models from the folder that CORTADO_DATA names')
  .argument('[kinds...]', 'decoders, samples or sboxes (default: all)')
  .option('--only <pattern>', 'the files whose names match a regular expression', '')
  .option('--high', 'also the effort high, for up to 30 s a file')
  .option('--baseline <folder>', 'also another build of Cortado at normal, for up to 10 s a file')
  .option('--publish', `write the tables into ${PAGE}`)
  .action(main);
