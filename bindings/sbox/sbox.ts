// An S-box as plain data, and its limits.

import { CortadoError, counted, quote } from '../model/errors.js';
import { requireWithin } from '../model/limits.js';
import { largest } from '../model/lists.js';
import { integer, isRecord, requireArgument } from '../model/validate.js';

/** The largest S-boxes and models. */
export const SBOX_LIMITS = {
  inputBits: 16,
  outputBits: 32,
  /** Input and output bits together, for the difference and linear tables. */
  tableBits: 24,
  /** The variables of a model with general inequalities. */
  generalVariables: 16,
} as const;

/** A look-up table: `values[x]` is S(x). */
export interface Sbox {
  readonly inputBits: number;
  readonly outputBits: number;
  readonly values: readonly number[];
}

/** An S-box, or just its values. Those have as many output bits as the largest of them needs. */
export type SboxSource = Sbox | ArrayLike<number>;

export const INPUT_BITS = integer(1, SBOX_LIMITS.inputBits);
export const OUTPUT_BITS = integer(1, SBOX_LIMITS.outputBits);

/** What is wrong with this number of values, if anything. */
export function lengthFault(length: number, inputBits?: number): string | undefined {
  const found = `the list has ${counted(length, 'value')}`;
  if (inputBits !== undefined) {
    return length === 2 ** inputBits
      ? undefined
      : `${found}, but ${counted(inputBits, 'input bit')} need ${2 ** inputBits}`;
  }
  const below = 2 ** Math.floor(Math.log2(length));
  if (length >= 2 && length === below) return undefined;
  return `${found}, but an S-box has a power of two, such as ${length < 2 ? '2 or 16' : `${below} or ${2 * below}`}`;
}

export function rangeFault(x: number, value: string, outputBits: number): string {
  return `S(${x}) is ${value}, but with ${counted(outputBits, 'output bit')} a value is from 0 to ${2 ** outputBits - 1}`;
}

export function bitsFor(values: readonly number[]): number {
  return largest(values).toString(2).length;
}

/** A checked copy. */
export function toSbox(source: SboxSource): Sbox {
  const isList = (list: unknown): list is ArrayLike<number> => Array.isArray(list) || ArrayBuffer.isView(list);
  const given: Partial<Sbox> = isList(source) || !isRecord(source) ? {} : source;
  const list = given.values ?? source;
  if (!isList(list)) {
    throw new CortadoError(
      'option',
      `expected an S-box or a list of values, not ${quote(list)}; parseSbox reads a text`,
    );
  }
  if (list !== source) {
    requireArgument('inputBits', given.inputBits, INPUT_BITS);
    requireArgument('outputBits', given.outputBits, OUTPUT_BITS);
  }
  requireWithin(list.length ?? 0, 2 ** SBOX_LIMITS.inputBits, 'value');
  const values = Array.from(list);
  const most = given.outputBits ?? SBOX_LIMITS.outputBits;
  const x = values.findIndex((value) => !integer(0, 2 ** most - 1).accepts(value));
  const fault = x < 0 ? lengthFault(values.length, given.inputBits) : rangeFault(x, quote(values[x]), most);
  if (fault) throw new CortadoError('option', fault);
  return { inputBits: Math.log2(values.length), outputBits: given.outputBits ?? bitsFor(values), values };
}
