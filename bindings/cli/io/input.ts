// Where a command's function comes from: a file, standard input or `-e`.

import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { detectFormat } from '../../formats/detect.js';
import {
  DIALECT_NAMES,
  DIGITS,
  INPUT_FORMATS,
  INPUT_ORDERS,
  type InputFormat,
  inputFormatOfPath,
  MISSING_ROWS,
  type Parsed,
  type ParseOptions,
  PIN_READINGS,
  parse,
  ROW_KINDS,
  STATE_CODES,
} from '../../formats/index.js';
import { printable } from '../../formats/names.js';
import { decodePasted } from '../../formats/pasted.js';
import { CortadoError, counted } from '../../model/errors.js';
import type { Logic } from '../../model/result.js';
import { Failure, usageError } from '../failure.js';
import { addFlags, type FlagTable, inFlagTerms, wholeNumber } from '../flags.js';
import { displayName, printWarnings, readBytes, readingFrom, STANDARD_STREAM } from './files.js';
import { withHint } from './hints.js';
import { isTerminal, STANDARD, writeSummary } from './streams.js';

/** The heading of these flags in the help. */
export const INPUT_HEADING = 'Input:';

const EXPRESSION_FLAG: FlagTable<{ expression?: string }> = {
  expression: { flag: '-e, --expression <text>', help: 'the function as an expression, in place of a file' },
};

/** The flags of every command that reads a function. */
export const READ_FLAGS: FlagTable<ParseOptions> = {
  format: {
    flag: '--from <format>',
    help: 'the format to read, if not that of the extension or the content',
    choices: INPUT_FORMATS,
  },
  dialect: {
    flag: '--dialect <dialect>',
    help: 'how an expression is written; detected by default',
    choices: DIALECT_NAMES,
  },
  inputOrder: {
    flag: '--input-order <order>',
    help: 'of the inputs of an expression that does not list them; as written by default',
    choices: INPUT_ORDERS,
  },
  inputColumns: { flag: '--input-columns <n>', help: 'how many columns of a CSV table are inputs', parse: wholeNumber },
  missingRows: {
    flag: '--missing-rows <value>',
    help: 'the value of the rows that a CSV table lacks',
    choices: MISSING_ROWS,
  },
  digits: { flag: '--digits <kind>', help: "the digits of a truth table in ABC's format", choices: DIGITS },
  rows: {
    flag: '--rows <kind>',
    help: 'sum: each row of a CSV table is a product, and a 0 says nothing',
    choices: ROW_KINDS,
  },
  top: { flag: '--top <module>', help: 'the Verilog module to read, if the file has several' },
  cutLatches: { flag: '--cut-latches', help: "a latch's output becomes an input, and its input an output" },
  stateCodes: {
    flag: '--state-codes <kind>',
    help: 'the codes of a KISS2 table; binary by default',
    choices: STATE_CODES,
  },
  pins: {
    flag: '--pins <kind>',
    help: 'levels: an active-low pin of a CUPL file is 0 when active',
    choices: PIN_READINGS,
  },
};

export interface Input {
  readonly logic: Logic;
  readonly format: InputFormat;
}

const MAX_INPUTS_SHOWN = 12;

/** The inputs that were found show at a glance whether an expression was read as it was meant. */
function describeReading({ dialect, inputs }: Parsed): string {
  const shown = inputs.slice(0, MAX_INPUTS_SHOWN).map(printable);
  if (inputs.length > shown.length) shown.push('...');
  return `read as ${dialect}, with ${counted(inputs.length, 'input')}${shown.length > 0 ? `: ${shown.join(', ')}` : ''}`;
}

function describeStates(states: NonNullable<Parsed['states']>): string {
  return `state codes: ${states.map(({ name, code }) => `${printable(name)} ${code}`).join(', ')}`;
}

/** A text that is still to be read, and what messages call it. */
interface NamedText {
  readonly name: string;
  readonly source: string | Uint8Array;
}

/** The text is no function, and has the look of a list of values. */
export class ListFailure extends Failure {
  constructor(
    failure: Failure,
    readonly text: NamedText,
  ) {
    super(`${failure.message}\nA list of values, such as an S-box, is read by cortado sbox, oracle and spectrum.`);
  }
}

/** The start of an array of some language. Minterms stand in round brackets, or after a sign such as Σ. */
const ARRAY_START = /(?:^|[=(])\s*[[{]\s*(?:(?:0x[\da-f]+|\d+)\s*,\s*){3}/im;
const NUMBER = /^(?:(?:0x)?[\da-f]+)?$/i;
const MAX_LIST_LENGTH = 1 << 20;

/** Bare numbers on several lines may be a table with a slip in it, so only one line of them counts. */
function looksLikeList(source: NamedText['source']): boolean {
  if (source.length > MAX_LIST_LENGTH) return false;
  const text = (typeof source === 'string' ? source : new TextDecoder().decode(source))
    .replace(/(#|\/\/).*/g, '')
    .trim();
  const words = text.split(/[ \t,]+/);
  const isLine = words.length >= 4 && /\d/.test(text) && words.every((word) => NUMBER.test(word));
  return isLine || ARRAY_START.test(text.replace(/\s+/g, (gap) => (gap.includes('\n') ? '\n' : ' ')));
}

function parseWithHint(source: NamedText['source'], options: ParseOptions, format: InputFormat): Parsed {
  try {
    return parse(source, { ...options, format });
  } catch (error) {
    if (error instanceof CortadoError && error.code === 'syntax')
      error.message = withHint(error.message, decodePasted(source).text, format);
    throw error;
  }
}

/** `implied` is the format that the source's kind or extension suggests. */
function parseSource({ name, source }: NamedText, options: ParseOptions, implied: InputFormat | undefined): Input {
  const read = (): Input => {
    const format = options.format ?? implied ?? detectFormat(decodePasted(source).text);
    const logic = parseWithHint(source, options, format);
    printWarnings(name, logic.warnings);
    if (logic.dialect) writeSummary(describeReading(logic));
    if (logic.states) writeSummary(describeStates(logic.states));
    return { logic, format };
  };
  try {
    return inFlagTerms(READ_FLAGS, () => readingFrom(name, read));
  } catch (error) {
    const isOpen = !options.format && [undefined, 'expr', 'csv'].includes(implied);
    throw error instanceof Failure && isOpen && looksLikeList(source)
      ? new ListFailure(error, { name, source })
      : error;
  }
}

/** Reads a file, or standard input for `-`, and prints its warnings. */
export function readInput(path: string, options: ParseOptions, bytes: Uint8Array = readBytes(path)): Input {
  return parseSource({ name: displayName(path), source: bytes }, options, options.format ?? inputFormatOfPath(path));
}

/** Reads the function that the command line names. */
export interface InputReader {
  (): Input;
  /** The reading flags. */
  readonly options: () => ParseOptions;
  /** The file or the expression as it stands. */
  readonly text: () => NamedText;
}

/** Adds FILE, `-e` and the reading flags. */
export function addInput(command: Command): InputReader {
  command.argument('[file]', 'the function; standard input if absent or -');
  const readExpression = addFlags(command, EXPRESSION_FLAG, INPUT_HEADING);
  const options = addFlags(command, READ_FLAGS, INPUT_HEADING);
  const text = (): NamedText => {
    const [path] = command.args;
    const { expression } = readExpression();
    if (expression !== undefined) {
      if (path !== undefined) throw usageError('give a file or -e, not both');
      return { name: 'the expression', source: expression };
    }
    if (path === undefined && isTerminal(STANDARD.input)) command.help({ error: true });
    if (path !== undefined && /[&|^+'!=(,]/.test(path) && !existsSync(path))
      throw new Failure(`cannot read ${path}: no such file; an expression needs -e before it`);
    return { name: displayName(path ?? STANDARD_STREAM), source: readBytes(path ?? STANDARD_STREAM) };
  };
  const read = (): Input => {
    const named = text();
    if (typeof named.source === 'string') return parseSource(named, options(), 'expr');
    return readInput(command.args[0] ?? STANDARD_STREAM, options(), named.source);
  };
  return Object.assign(read, { options, text });
}
