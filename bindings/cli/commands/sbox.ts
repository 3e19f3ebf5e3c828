import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { FORMATS, OUTPUT_FORMATS } from '../../formats/index.js';
import { counted } from '../../model/errors.js';
import { EFFORTS } from '../../model/options.js';
import type { SboxModel, SboxModelOptions } from '../../sbox/model.js';
import { SBOX_MODELS } from '../../sbox/points.js';
import { type ParsedSbox, type ParseSboxOptions, parseSbox } from '../../sbox/read.js';
import { describeSbox, type StringifySboxOptions, stringifySbox } from '../../sbox/write.js';
import { addWriting } from '../circuits.js';
import { Failure, usageError } from '../failure.js';
import {
  addFlags,
  effortFlag,
  type FlagTable,
  inFlagTerms,
  inFlagTermsLater,
  SEED_FLAG,
  timeLimitFlag,
  wholeNumber,
} from '../flags.js';
import { displayName, printWarnings, readBytes, readingFrom, STANDARD_STREAM } from '../io/files.js';
import { INPUT_HEADING } from '../io/input.js';
import { WIDTH_FLAGS } from '../io/list.js';
import { formatFlag } from '../io/output.js';
import { isTerminal, STANDARD } from '../io/streams.js';
import { onThread } from '../runtime/on-thread.js';

export const EXAMPLES = [
  'cortado sbox present.txt # clauses for the possible differences',
  'cortado sbox present.txt --weights -o out.lp # with weights, for a MILP solver',
  'cortado sbox present.txt --inequalities --effort fast # fewer inequalities than clauses',
  'cortado sbox -e "0 1 3 6 7 4 5 2" --model lat --json',
];

const FLAGS: FlagTable<SboxModelOptions & { unary?: boolean }> = {
  model: {
    flag: '--model <model>',
    help: 'y = S(x), the difference table or the linear table; ddt by default',
    choices: SBOX_MODELS,
  },
  weights: { flag: '--weights', help: 'add a variable for each weight that an entry has' },
  unary: { flag: '--unary', help: 'add variables that hold the weight in unary' },
  entry: { flag: '--entry <n>', help: 'allow only the entries of this size', parse: wholeNumber },
  inequalities: { flag: '--inequalities', help: 'for lp: seek general inequalities, which are fewer than the clauses' },
  effort: effortFlag(EFFORTS, 'by default high for the clauses of a small model, and otherwise normal'),
  seed: SEED_FLAG,
  timeLimitMs: timeLimitFlag('60 by default for exact'),
};

const READ_FLAGS: FlagTable<ParseSboxOptions & { values?: string }> = {
  values: { flag: '-e, --values <text>', help: 'the values, in place of a file' },
  radix: {
    flag: '--radix <n>',
    help: '2, 10 or 16, for numbers without a prefix; detected by default',
    parse: wholeNumber,
  },
  ...WIDTH_FLAGS,
};

function readSbox(command: Command, { values, ...options }: ParseSboxOptions & { values?: string }): ParsedSbox {
  const [path] = command.args;
  if (values !== undefined && path !== undefined) throw usageError('give a file or -e, not both');
  if ((values ?? path) === undefined && isTerminal(STANDARD.input)) command.help({ error: true });
  if (path !== undefined && /^[[{(]|^[\da-fx, ]{8,}$/i.test(path) && !existsSync(path))
    throw new Failure(`cannot read ${path}: no such file; a list of values needs -e before it`);
  const name = values === undefined ? displayName(path ?? STANDARD_STREAM) : 'the values';
  const source = values ?? readBytes(path ?? STANDARD_STREAM);
  const sbox = inFlagTerms(READ_FLAGS, () => readingFrom(name, () => parseSbox(source, options)));
  printWarnings(name, sbox.warnings);
  return sbox;
}

function summarize(model: SboxModel): string {
  const { clauses, optimal, inequalities } = model;
  const general = inequalities ? `, or ${inequalities.length} as inequalities` : '';
  return `${describeSbox(model)}; ${counted(clauses, 'clause')}${optimal ? ', the fewest possible' : ''}${general}`;
}

export function define(command: Command): void {
  const readOptions = addFlags(command, FLAGS);
  command.argument('[file]', 'the values of the S-box, S(0) first; standard input if absent or -');
  const readParsing = addFlags(command, READ_FLAGS, INPUT_HEADING);
  const openOutput = addWriting<SboxModel, StringifySboxOptions>(command, {
    flags: { format: formatFlag(OUTPUT_FORMATS, 'dimacs') },
    extensions: Object.fromEntries(
      OUTPUT_FORMATS.flatMap((format) => FORMATS[format].extensions.map((extension) => [extension, format])),
    ),
    byDefault: () => (readOptions().inequalities ? 'lp' : 'dimacs'),
    check({ format }) {
      if (!readOptions().inequalities || format === 'lp' || format === 'json') return;
      throw usageError(`--inequalities is for --to lp or json, not ${format}`);
    },
    asJson: () => ({ format: 'json' }),
    stringify: stringifySbox,
    summarize,
  });
  command.action(async () => {
    const { write } = openOutput();
    const { unary, ...options } = readOptions();
    const weights = unary ? 'unary' : options.weights;
    const sbox = readSbox(command, readParsing());
    write(await inFlagTermsLater(FLAGS, onThread('sboxModel', sbox, { ...options, weights })));
  });
}
