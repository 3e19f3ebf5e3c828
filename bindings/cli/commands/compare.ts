import type { Command } from 'commander';
import { alignColumns, joinLines } from '../../formats/text.js';
import { type CompareOptions, type Comparison, type FormSize, MEASURES } from '../../forms/compare.js';
import { CortadoError } from '../../model/errors.js';
import { EFFORTS } from '../../model/options.js';
import { addFlags, commaList, type FlagTable, inFlagTermsLater, searchFlags } from '../flags.js';
import { addInput } from '../io/input.js';
import { addReport, jsonAnswer } from '../io/output.js';
import { STOPS } from '../io/progress.js';
import { onThread } from '../runtime/on-thread.js';

const FLAGS: FlagTable<CompareOptions> = {
  forms: {
    flag: '--forms <list>',
    help: 'the forms to try, with commas between; all by default',
    parse: commaList,
  },
  ...searchFlags(EFFORTS, '10 by default, for all forms together'),
};

export const EXAMPLES = [
  'cortado compare full-adder.csv # which form suits this function?',
  'cortado generate adr2 | cortado compare --json # the same, for a program',
  'cortado compare sbox.pla --forms sop,esop,exsop --time-limit 60',
];

const LEGEND = '* marks the smallest. Gates have two inputs, and inverters are free.';

function cellsOf(size: FormSize): string[] {
  const figures = MEASURES.map((measure) => `${size[measure] ?? '-'}${size.smallest.includes(measure) ? '*' : ' '}`);
  const note = size.optimal ? 'fewest products, proved' : STOPS[size.stoppedBy];
  return [size.form, ...figures, note];
}

function tableOf({ forms, skipped }: Comparison): string {
  const rows = [['form', ...MEASURES.map((measure) => `${measure} `), ''], ...forms.map(cellsOf)];
  const lines = alignColumns(rows, (column) => column > 0 && column <= MEASURES.length);
  return joinLines([...lines, '', LEGEND, ...skipped.map(({ form, reason }) => `No ${form}: ${reason}.`)]);
}

export function define(command: Command): void {
  const readOptions = addFlags(command, FLAGS);
  const readFunction = addInput(command);
  const openReport = addReport(command);
  command.action(async () => {
    const report = openReport();
    const { logic } = readFunction();
    const comparison = await inFlagTermsLater(FLAGS, onThread('compare', logic, readOptions()));
    if (comparison.forms.length === 0)
      throw new CortadoError('limit', `no form gave a result: ${comparison.skipped[0]?.reason}`);
    report.write(report.json ? jsonAnswer(comparison) : tableOf(comparison));
  });
}
