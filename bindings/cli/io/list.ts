// A function given as the list of its values, as an S-box is.

import type { Command } from 'commander';
import { counted } from '../../model/errors.js';
import type { LogicFunction } from '../../model/function.js';
import { fromTruthTable } from '../../model/minterms.js';
import type { Logic } from '../../model/result.js';
import { bitNames } from '../../sbox/points.js';
import { type ParsedSbox, type ParseSboxOptions, parseSbox } from '../../sbox/read.js';
import { usageError } from '../failure.js';
import { addFlags, type FlagTable, inFlagTerms, wholeNumber } from '../flags.js';
import { printWarnings, readingFrom } from './files.js';
import { addInput, INPUT_HEADING, type InputReader, ListFailure } from './input.js';
import { writeStandardError } from './streams.js';

export const WIDTH_FLAGS: FlagTable<Omit<ParseSboxOptions, 'radix'>> = {
  inputBits: { flag: '--input-bits <n>', help: 'by default from the number of values', parse: wholeNumber },
  outputBits: { flag: '--output-bits <n>', help: 'by default as many as the values need', parse: wholeNumber },
};

const LIST_FLAGS: FlagTable<Omit<ParseSboxOptions, 'radix'> & { list?: boolean }> = {
  list: { flag: '--list', help: 'the function is a list of its values, as cortado sbox takes' },
  ...WIDTH_FLAGS,
};

/** The bits have the names that they have in a model of the S-box. */
function functionOf({ inputBits, outputBits, values }: ParsedSbox): LogicFunction {
  const outputs = bitNames('y', outputBits);
  const tables = outputs.map((_, output) => values.map((value) => (value >>> (outputBits - 1 - output)) & 1));
  return fromTruthTable(tables, { inputs: bitNames('x', inputBits), outputs });
}

/** As `addInput`, for a command that also takes a list of values. Without `--list`, any other reading comes first. */
export function addInputOrList(command: Command): (() => { logic: Logic }) & Pick<InputReader, 'options'> {
  const readFunction = addInput(command);
  const readFlags = addFlags(command, LIST_FLAGS, INPUT_HEADING);
  const read = (): { logic: Logic } => {
    const { list, ...widths } = readFlags();
    const readList = (name: string, source: string | Uint8Array): LogicFunction => {
      const sbox = inFlagTerms(LIST_FLAGS, () => readingFrom(name, () => parseSbox(source, widths)));
      printWarnings(name, sbox.warnings);
      return functionOf(sbox);
    };
    if (list || widths.inputBits !== undefined || widths.outputBits !== undefined) {
      if (readFunction.options().format) throw usageError('a list of values has no format, so give no --from');
      const { name, source } = readFunction.text();
      return { logic: readList(name, source) };
    }
    try {
      return readFunction();
    } catch (error) {
      if (!(error instanceof ListFailure)) throw error;
      const logic = readList(error.text.name, error.text.source);
      const reading = `read as a list of ${counted(2 ** logic.inputs.length, 'value')}, f(0) first`;
      writeStandardError(`warning: ${error.text.name}: ${reading}; --list says that this is meant\n`);
      return { logic };
    }
  };
  return Object.assign(read, { options: readFunction.options });
}
