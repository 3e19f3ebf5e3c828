// Shows that reading and writing are linear, by timing each format at one and at ten times a size,
// and that a text past a limit is refused cheaply.

import { Option } from 'commander';
import { OUTPUT_FORMATS } from '../../bindings/formats/index.js';
import { benchmark, isChosen, onlyOption, runSections, timed } from '../support/command.js';
import { withMargin } from '../support/measure.js';
import { runApart } from '../support/processes.js';
import { type Cell, rounded, table } from '../support/report.js';
import type { Costs } from './formats/child.js';
import { OVERSIZED } from './formats/oversized.js';
import { STYLES } from './formats/texts.js';

const DEFAULT_ROWS = 20_000;
const FACTOR = 10;
/** At the full size, Verilog would pass its reader's limit on steps. */
const VERILOG_SHARE = 0.5;
/** Each measurement has a process of its own, so that none pays for another's garbage. */
const CHILD = new URL('formats/child.ts', import.meta.url);

function rowOf(format: string, asked: number): Cell[] {
  const rows = format === 'verilog' ? asked * VERILOG_SHARE : asked;
  const [small, large] = [
    runApart<Costs>(CHILD, format, `${rows}`),
    runApart<Costs>(CHILD, format, `${FACTOR * rows}`),
  ];
  const cells = (side: 'read' | 'write'): Cell[] => {
    const [before, after] = [small[side], large[side]];
    const growth = before && after && after.ms / large.bytes / (before.ms / small.bytes);
    return [withMargin(before), withMargin(after), growth?.toFixed(2)];
  };
  return [format, rounded(large.bytes / 1e6), ...cells('read'), ...cells('write')];
}

const command = benchmark('bench:formats')
  .addOption(onlyOption())
  .addOption(
    new Option('--rows <count>', 'the smaller size').argParser(Number).default(DEFAULT_ROWS).conflicts('publish'),
  );

function formats(): string {
  const chosen = (names: readonly string[]): string[] => names.filter((name) => isChosen(name, command.opts()));
  const growth = table(
    ['Format', 'MB at 10x', 'Read 1x, ms', 'Read 10x, ms', 'Growth', 'Write 1x, ms', 'Write 10x, ms', 'Growth'],
    chosen([...OUTPUT_FORMATS, ...Object.keys(STYLES)]).map((format) => rowOf(format, command.opts().rows)),
  );
  const refusals = table(
    ['Refused', 'ms', 'Peak MiB'],
    chosen(Object.keys({ ...OVERSIZED, ...STYLES })).map((name) => runApart<Cell[]>(CHILD, name)),
  );
  return `${growth}\n\n${refusals}`;
}

await runSections(command, { formats: timed(formats) });
