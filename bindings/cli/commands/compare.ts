import type { Command } from 'commander';
import { joinLines } from '../../formats/text.js';
import { type CompareOptions, type Comparison, compare, type FormSize, MEASURES } from '../../forms/compare.js';
import { CortadoError } from '../../model/errors.js';
import { EFFORTS } from '../../model/options.js';
import { addFlags, type FlagTable, inFlagTerms, milliseconds, wholeNumber } from '../flags.js';
import { addInput } from '../input.js';
import { addReport } from '../output.js';

const FLAGS: FlagTable<CompareOptions> = {
  forms: {
    flag: '--forms <list>',
    help: 'the forms to try, with commas between; all by default',
    parse: (list) => list.split(','),
  },
  effort: { flag: '--effort <effort>', help: 'how hard to try each; normal by default', choices: EFFORTS },
  seed: { flag: '--seed <n>', help: 'the seed of each search; 0 by default', parse: wholeNumber },
  timeLimitMs: { flag: '--time-limit <seconds>', help: 'for all forms together; 10 by default', parse: milliseconds },
};

export const EXAMPLES = [
  'cortado compare decoder.pla                        which form suits this function?',
  'cortado generate adr4 | cortado compare --json     the same, for a program',
  'cortado compare alu.pla --forms sop,esop,exsop --effort high --time-limit 60',
];

const LEGEND = '* marks the smallest. Gates have two inputs, and inverters are free.';

function cellsOf(size: FormSize): string[] {
  const figures = MEASURES.map((measure) => `${size[measure] ?? '-'}${size.smallest.includes(measure) ? '*' : ' '}`);
  const note = size.optimal ? 'fewest products, proved' : size.stoppedBy === 'done' ? '' : 'stopped by the time limit';
  return [size.form, ...figures, note];
}

function tableOf({ forms, skipped }: Comparison): string {
  const rows = [['form', ...MEASURES.map((measure) => `${measure} `), ''], ...forms.map(cellsOf)];
  const width = (column: number): number => Math.max(...rows.map((cells) => cells[column]?.length ?? 0));
  const padded = (cell: string, column: number): string =>
    column === 0 || column > MEASURES.length ? cell.padEnd(width(column)) : cell.padStart(width(column));
  const lines = rows.map((cells) => cells.map(padded).join('  ').trimEnd());
  return joinLines([...lines, '', LEGEND, ...skipped.map(({ form, reason }) => `No ${form}: ${reason}.`)]);
}

export function define(command: Command): void {
  const readOptions = addFlags(command, FLAGS);
  const readFunction = addInput(command);
  const openReport = addReport(command);
  command.action(() => {
    const report = openReport();
    const { logic } = readFunction();
    const comparison = inFlagTerms(FLAGS, () => compare(logic, readOptions()));
    if (comparison.forms.length === 0)
      throw new CortadoError('limit', `no form gave a result: ${comparison.skipped[0]?.reason}`);
    report.write(report.json ? `${JSON.stringify(comparison, null, 2)}\n` : tableOf(comparison));
  });
}
