// Where a command's answer goes, and in which format.

import { extname } from 'node:path';
import type { Command } from 'commander';
import {
  ARRAYS,
  formatOfPath,
  HEADERS,
  NOTATIONS,
  OUTPUT_FORMATS,
  type OutputFormat,
  type StringifyOptions,
  stringify,
} from '../../formats/index.js';
import { recordText } from '../../formats/json.js';
import { hasGates, isGroupedSum, type Logic } from '../../model/result.js';
import { usageError } from '../failure.js';
import { addFlags, type Flag, type FlagTable, inFlagTerms } from '../flags.js';
import { replaceFile, requireWritable, STANDARD_STREAM } from './files.js';
import { writeStandardError, writeStandardOutput } from './streams.js';

/** The heading of these flags in the help. */
export const OUTPUT_HEADING = 'Output:';

const JSON_VERSION = 1;
/** These say nothing of a format, so they take no warning. */
const PLAIN_EXTENSIONS = ['', '.txt', '.out', '.tmp', '.log'];

export function formatFlag(choices: readonly string[], byDefault?: string): Flag {
  const help = `the format to write, if not that of the extension of -o${byDefault ? `; ${byDefault} by default` : ''}`;
  return { flag: '--to <format>', help, choices };
}

export const MODULE_NAME_FLAG: Flag = {
  flag: '--module-name <name>',
  help: 'the name of the module, model or graph; top by default',
};

/** The flags of every command that writes a function or a network. */
const WRITE_FLAGS: FlagTable<StringifyOptions> = {
  format: formatFlag(OUTPUT_FORMATS),
  notation: { flag: '--notation <style>', help: 'how expressions are spelled; c by default', choices: NOTATIONS },
  moduleName: {
    ...MODULE_NAME_FLAG,
    help: "the name of the module or function; a Verilog source's, or top, by default",
  },
  buses: {
    flag: '--buses',
    help: 'op[1] and op[0] are one port; the default for VHDL, and from a Verilog source',
    negation: 'each bit is a port',
  },
  header: { flag: '--header <style>', help: 'non-ansi: the Verilog header that ABC reads', choices: HEADERS },
};

/** Those of a command that may write a result. */
export const RESULT_FLAGS: FlagTable<StringifyOptions> = {
  ...WRITE_FLAGS,
  array: { flag: '--array <kind>', help: 'for Verilog: a result with --group as a memory', choices: ARRAYS },
  encoded: { flag: '--encoded', help: 'write an ecfn as one output, with code inputs' },
};

const REPORT_FLAGS: FlagTable<{ output?: string; json?: boolean }> = {
  output: { flag: '-o, --output <file>', help: 'write to this file, which is replaced only on success' },
  json: { flag: '--json', help: 'answer in JSON' },
};

/** A command's answer to `--json`: the value of its library call, with a version. */
export function jsonAnswer(fields: object): string {
  return recordText({ version: JSON_VERSION, ...fields });
}

function warnOfUnused({ notation, moduleName, buses, header }: StringifyOptions, format: OutputFormat): void {
  const warn = (flag: string, formats: readonly OutputFormat[]): void => {
    if (formats.includes(format)) return;
    writeStandardError(`warning: ${flag} has no effect on ${format}; it is for --to ${formats.join(', ')}\n`);
  };
  if (notation !== undefined) warn('--notation', ['expr']);
  if (moduleName !== undefined) warn('--module-name', ['verilog', 'vhdl', 'c', 'js', 'blif', 'dot']);
  if (buses !== undefined) warn('--buses', ['verilog', 'vhdl']);
  if (header !== undefined) warn('--header', ['verilog']);
}

/** For an answer that is text, or with `--json` a record. */
export interface Report {
  readonly json: boolean;
  /** The file of `-o`. */
  readonly path: string | undefined;
  write(text: string): void;
}

/** Adds `-o` and `--json`. Call the function returned before the work, since it refuses a file that cannot be written. */
export function addReport(command: Command): () => Report {
  const readFlags = addFlags(command, REPORT_FLAGS, OUTPUT_HEADING);
  return () => {
    const { output, json = false } = readFlags();
    if (output === '') throw usageError('-o needs a file name');
    const path = output === STANDARD_STREAM ? undefined : output;
    if (path !== undefined) requireWritable(path);
    return { json, path, write: (text) => (path === undefined ? writeStandardOutput(text) : replaceFile(path, text)) };
  };
}

/**
 * The format of `--to`, or else that of the extension of `-o`, or else JSON if that is asked for. With `--json` and
 * another format, the caller writes the JSON to standard output.
 */
export function chooseFormat<Format extends string>(
  { json, path }: Report,
  given: Format | undefined,
  ofExtension: (extension: string) => Format | undefined,
): Format | 'json' | undefined {
  const extension = extname(path ?? '').toLowerCase();
  const format = given ?? ofExtension(extension) ?? (json ? 'json' : undefined);
  if (json && format !== 'json' && path === undefined)
    throw usageError(`--json and --to ${format} need -o, to keep the two apart`);
  if (format === undefined && !PLAIN_EXTENSIONS.includes(extension))
    writeStandardError(`warning: ${extension} names no format here, so ${path} gets the default one; see --to\n`);
  return format;
}

/** For an answer that is a function or a result. */
export interface Output {
  /** The format that the flags ask for, if any. */
  readonly format: OutputFormat | undefined;
  readonly options: StringifyOptions;
  /** For a command that can also answer with text. */
  readonly report: Report;
  /** `--json` answers with `summary`, if there is one. */
  write(logic: Logic, defaultFormat?: OutputFormat, summary?: object): void;
}

/** Adds `--to` to the flags of `addReport`. Where `-o` takes another format, `--json` goes to standard output. */
export function addOutput(command: Command, flags = WRITE_FLAGS): () => Output {
  const writeOptions = addFlags(command, flags, OUTPUT_HEADING);
  const openReport = addReport(command);
  return () => {
    const [options, report] = [writeOptions(), openReport()];
    const { json, write } = report;
    const format = chooseFormat(report, options.format, formatOfPath);
    if (format && !OUTPUT_FORMATS.includes(format)) throw usageError(`${format} is only read; see --to`);
    const jsonBeside = json && format !== 'json';
    return {
      format,
      options,
      report,
      write(logic, defaultFormat = hasGates(logic) && !isGroupedSum(logic) ? 'expr' : 'pla', summary = undefined) {
        warnOfUnused(options, format ?? defaultFormat);
        const answer = json && summary ? jsonAnswer(summary) : undefined;
        if (answer && !jsonBeside) write(answer);
        else write(inFlagTerms(flags, () => stringify(logic, { ...options, format: format ?? defaultFormat })));
        if (jsonBeside) writeStandardOutput(answer ?? stringify(logic, { format: 'json' }));
      },
    };
  };
}
