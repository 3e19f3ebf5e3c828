import type { Command } from 'commander';
import { plainSpelling, termFormula } from '../../explain/formula.js';
import { type PrimeImplicants, primeImplicants, type TwoLevelForm } from '../../explain/implicants.js';
import { type StringifyExplanationOptions, stringifyTabulation, type TabulateOptions } from '../../explain/index.js';
import { printable } from '../../formats/names.js';
import { alignColumns, joinLines } from '../../formats/text.js';
import { counted } from '../../model/errors.js';
import type { Logic } from '../../model/result.js';
import { fedOutputs, type Term } from '../../model/terms.js';
import { usageError } from '../failure.js';
import { addFlags, type FlagTable, flagOf, inFlagTermsLater, timeLimitFlag } from '../flags.js';
import { addInput } from '../io/input.js';
import { addReport, jsonAnswer, OUTPUT_HEADING } from '../io/output.js';
import { onThread } from '../runtime/on-thread.js';
import { STEP_FORMAT_FLAGS, stepWriter, twoLevelFlag } from '../steps.js';

export const EXAMPLES = [
  'cortado primes -e "f(a, b, c) = m(0, 1, 3, 7)" # the primes, and which are essential',
  'cortado primes -e "f(a, b, c) = m(0, 1, 2, 5, 6, 7)" --steps # the tables and the chart',
  'cortado primes seven-segment.pla --steps --only g --form pos -o g.md',
];

const FLAGS: FlagTable<TabulateOptions & { steps: boolean }> = {
  form: twoLevelFlag('pos takes the zeros, and gives sums; sop by default'),
  steps: { flag: '--steps', help: 'show the Quine-McCluskey tables, and the prime chart with each reduction' },
  only: { flag: '--only <output>', help: 'with --steps: the name of the one output to work' },
  timeLimitMs: timeLimitFlag('with --steps; 60 by default'),
};

function listOf(
  { primes, essentials }: PrimeImplicants,
  { inputs, outputs, valued }: Logic,
  form: TwoLevelForm,
): string {
  const spelling = plainSpelling(inputs);
  const isEssential = new Set(essentials.map((term) => term.inputs));
  const notesOf = (term: Term): string[] => [
    ...(isEssential.has(term.inputs) ? ['essential'] : []),
    ...(outputs.length > 1
      ? [
          'for',
          fedOutputs(term)
            .map((output) => outputs[output])
            .join(', '),
        ]
      : []),
  ];
  const formulaOf = (term: Term): string => (valued.length > 0 ? '' : termFormula(form, term.inputs, spelling));
  const lines = alignColumns(
    primes.map((term) => [term.inputs, formulaOf(term), notesOf(term).join(' ')].map(printable)),
  );
  const noun = form === 'sop' ? 'prime implicant' : 'prime implicate';
  return joinLines([`${counted(primes.length, noun)}, ${essentials.length} essential`, ...lines]);
}

export function define(command: Command): void {
  const readOptions = addFlags(command, FLAGS);
  const readFunction = addInput(command);
  const readWriteOptions = addFlags<StringifyExplanationOptions>(command, STEP_FORMAT_FLAGS, OUTPUT_HEADING);
  const openReport = addReport(command);
  command.action(async () => {
    const [report, { steps, form = 'sop', ...options }, writeOptions] = [
      openReport(),
      readOptions(),
      readWriteOptions(),
    ];
    if (steps) {
      const write = stepWriter(report, writeOptions);
      const { logic } = readFunction();
      const tabulation = await inFlagTermsLater(FLAGS, onThread('tabulate', logic, { form, ...options }));
      const answer = (): string => jsonAnswer({ ...primeImplicants(logic, { form }), ...tabulation });
      return write((format) => (format === 'json' ? answer() : stringifyTabulation(tabulation, { format })));
    }
    const [stray] = Object.keys({ ...options, ...writeOptions });
    if (stray) throw usageError(`${flagOf({ ...FLAGS, ...STEP_FORMAT_FLAGS }, stray)} needs --steps`);
    const { logic } = readFunction();
    const found = primeImplicants(logic, { form });
    const { inputs, outputs } = logic;
    report.write(report.json ? jsonAnswer({ form, inputs, outputs, ...found }) : listOf(found, logic, form));
  });
}
