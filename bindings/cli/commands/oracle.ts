import type { Command } from 'commander';
import { alignColumns, joinLines } from '../../formats/text.js';
import { HEURISTIC_EFFORTS } from '../../model/options.js';
import type { OracleTable } from '../../quantum/table.js';
import { CONSTRUCTIONS, type OracleCircuit, type OracleOptions } from '../../quantum/types.js';
import { ORACLE_FORMATS, type StringifyOracleOptions, stringifyOracle, summarizeOracle } from '../../quantum/write.js';
import { addWriting } from '../circuits.js';
import { usageError } from '../failure.js';
import {
  addFlags,
  effortFlag,
  type FlagTable,
  inFlagTermsLater,
  SEED_FLAG,
  timeLimitFlag,
  wholeNumber,
} from '../flags.js';
import { addInputOrList } from '../io/list.js';
import { formatFlag, jsonAnswer } from '../io/output.js';
import { STOPS } from '../io/progress.js';
import { onThread } from '../runtime/on-thread.js';

export const EXAMPLES = [
  'cortado oracle sbox.pla # OpenQASM 3, with the fewest Toffolis found',
  'cortado oracle sbox.pla --ancillas 1 --to qasm2 -o out.qasm',
  'cortado oracle sbox.pla --table --effort fast # Toffolis against ancillas',
  'cortado oracle -e "0 1 3 6 7 4 5 2" --list # from the list of its values',
  'cortado oracle -e "a & b & !c | d" --phase # for a Grover search',
];

const FLAGS: FlagTable<OracleOptions & { table?: boolean }> = {
  ancillas: { flag: '--ancillas <n>', help: 'the most ancillas to use; any number by default', parse: wholeNumber },
  phase: { flag: '--phase', help: 'change the sign where the one output is 1, with no output qubit' },
  table: { flag: '--table', help: 'show Toffolis against ancillas, in place of a circuit' },
  construction: { flag: '--construction <kind>', help: 'try only this one', choices: CONSTRUCTIONS },
  effort: effortFlag(HEURISTIC_EFFORTS),
  seed: SEED_FLAG,
  timeLimitMs: timeLimitFlag(),
};

function tableText({ rows, tPerToffoli, stoppedBy }: OracleTable): string {
  const cells = rows.map(({ construction, ancillas, qubits, toffolis, tCount, cnots, limit = 'none' }) => [
    construction,
    ancillas,
    qubits,
    toffolis,
    tCount,
    cnots,
    limit,
  ]);
  const head = ['construction', 'ancillas', 'qubits', 'Toffolis', `T at ${tPerToffoli}`, 'CNOTs', 'limit'];
  return joinLines(
    alignColumns([head, ...cells], (column) => column > 0).concat(stoppedBy === 'done' ? [] : STOPS[stoppedBy]),
  );
}

export function define(command: Command): void {
  const readOptions = addFlags(command, FLAGS);
  const readFunction = addInputOrList(command);
  const openOutput = addWriting<OracleCircuit, StringifyOracleOptions>(command, {
    flags: { format: formatFlag(ORACLE_FORMATS, 'qasm') },
    extensions: { '.qasm': 'qasm', '.qasm2': 'qasm2', '.json': 'json' },
    byDefault: () => 'qasm',
    asJson: () => ({ format: 'json' }),
    stringify: stringifyOracle,
    summarize: summarizeOracle,
  });
  command.action(async () => {
    const { options, report, write } = openOutput();
    const { table, ...search } = readOptions();
    if (!table) return write(await inFlagTermsLater(FLAGS, onThread('oracle', readFunction().logic, search)));
    const isJson = options.format === 'json';
    if (!isJson && (command.opts().to || report.json)) throw usageError('--table writes text or JSON, and no circuit');
    const found = await inFlagTermsLater(FLAGS, onThread('oracleTable', readFunction().logic, search));
    report.write(isJson ? jsonAnswer(found) : tableText(found));
  });
}
