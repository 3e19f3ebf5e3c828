import type { Command } from 'commander';
import { type IncidenceMatrix, type IncidenceOptions, incidenceMatrices } from '../../explain/incidence.js';
import { printable } from '../../formats/names.js';
import { alignColumns, joinLines } from '../../formats/text.js';
import { counted } from '../../model/errors.js';
import { addFlags, type FlagTable, inFlagTerms } from '../flags.js';
import { addInput } from '../io/input.js';
import { addReport, jsonAnswer } from '../io/output.js';

export const EXAMPLES = [
  'cortado incidence -e "f(a, b, c, d) = m(5, 6, 9, 10)" # a * marks the pairs',
  'cortado -e "f(a, b, c, d) = m(5, 6, 9, 10)" --form xor-chain --method pairing',
];

const FLAGS: FlagTable<IncidenceOptions> = {
  only: { flag: '--only <output>', help: 'the name of the one output to show' },
};

function linesOf({ minterms, columns, entries }: IncidenceMatrix, name: string): string[] {
  const header = ['', ...columns.map((column) => `${column.paired ? '*' : ''}${column.minterms.join(',')}`)];
  const rows = [header, ...entries.map((row, at) => [minterms[at], ...row].map(String))];
  const table = alignColumns(rows, () => true);
  const pairs = columns.filter(({ paired }) => paired).length;
  const title = `${printable(name)}: ${counted(minterms.length, 'minterm')}, ${counted(pairs, 'pair')}`;
  return columns.length > 0 ? [title, ...table] : [title];
}

export function define(command: Command): void {
  const readOptions = addFlags(command, FLAGS);
  const readFunction = addInput(command);
  const openReport = addReport(command);
  command.action(() => {
    const [{ json, write }, options] = [openReport(), readOptions()];
    const { logic } = readFunction();
    const matrices = inFlagTerms(FLAGS, () => incidenceMatrices(logic, options));
    const lines = (): string[] => matrices.flatMap((matrix) => linesOf(matrix, logic.outputs[matrix.output] as string));
    write(json ? jsonAnswer({ matrices }) : joinLines(lines()));
  });
}
