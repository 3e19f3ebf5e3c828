// ABC's truth tables: a line per output, highest minterm first, with the first input as the lowest bit.

import { truthTables } from '../kernel/tables.js';
import { counted, quote } from '../model/errors.js';
import type { LogicFunction } from '../model/function.js';
import { LIMITS } from '../model/limits.js';
import { largest } from '../model/lists.js';
import { fromTruthTable } from '../model/minterms.js';
import type { Logic } from '../model/result.js';
import type { ParseOptions } from './options.js';
import { bitsOfDigits, contentLines, joinLines, type Line, Source } from './text.js';

export const DIGITS = ['binary', 'hex'] as const;

const BITS_PER_DIGIT = 4;

/** Turns ABC's order into ours, and ours into ABC's. */
function reorder(table: string): string {
  const codes = new Uint8Array(table.length);
  for (let minterm = 0, reversed = 0; minterm < table.length; minterm++) {
    codes[minterm] = table.charCodeAt(table.length - 1 - reversed);
    let bit = table.length >> 1;
    for (; reversed & bit; bit >>= 1) reversed ^= bit;
    reversed |= bit;
  }
  return new TextDecoder().decode(codes);
}

function tableLines(source: Source): Line[] {
  const lines: Line[] = [];
  for (const line of contentLines(source.text)) {
    if (lines.length === 0 && /^[^\d-].*[^\da-f]|^[g-z]/i.test(line.content)) source.skipTitle(line);
    else source.requireWithin(lines.push(line), LIMITS.outputs, 'output', line.offset);
  }
  if (lines.length === 0) throw source.error(0, 'there is no truth table to read');
  return lines;
}

function bitsOf(source: Source, { content, offset }: Line, isHex: boolean): string {
  const prefix = isHex && /^0x/i.test(content) ? 2 : 0;
  const digits = content.slice(prefix);
  const wrong = digits.search(isHex ? /[^\da-f]/i : /[^01-]/);
  if (wrong >= 0) {
    const allowed = isHex ? 'a hexadecimal table holds 0 to F' : 'a truth table holds 0, 1 and -';
    throw source.error(offset + prefix + wrong, `${allowed}, not ${quote(digits[wrong])}`);
  }
  source.requireWithin(digits.length * (isHex ? BITS_PER_DIGIT : 1), LIMITS.rows, 'row', offset);
  return isHex ? bitsOfDigits(digits, 16) : digits;
}

/**
 * ABC's `write_truth` gives one line, in either kind of digits, with no mark of which. Its `&write_truths` gives a line
 * per output, with `0x` before each hexadecimal one, so only a lone line is in doubt.
 */
function warnIfEither(source: Source, lines: readonly Line[]): void {
  const { content, offset } = lines[0] as Line;
  if (lines.length > 1 || content.includes('-')) return;
  const inputs = Math.log2(content.length);
  const readings = `is read as binary, with ${counted(inputs, 'input')}, but ABC's write_truth gives hex, which would be ${inputs + 2}`;
  source.warn(offset, `this table ${readings}; give digits (--digits) as hex or binary`);
}

/** Unless `digits` says which, the file is hexadecimal if any line has `0x` or a digit past 1. */
export function readTruth(text: string, { digits }: ParseOptions): LogicFunction {
  const source = new Source(text);
  const lines = tableLines(source);
  const isHex = digits ? digits === 'hex' : lines.some(({ content }) => /^0x|[2-9a-f]/i.test(content));
  const tables = lines.map((line) => bitsOf(source, line, isHex));
  const longest = largest(tables, ({ length }) => length);
  tables.forEach(({ length }, output) => {
    if (length === longest && Number.isInteger(Math.log2(length))) return;
    const fault = length < longest ? `where another has ${longest}` : 'which is no power of two';
    const message = `this table has ${counted(length, 'row')}, ${fault}; leading zeros may have been dropped`;
    throw source.error((lines[output] as Line).offset, message);
  });
  if (!digits && !isHex) warnIfEither(source, lines);
  return { ...fromTruthTable(tables.map(reorder)), warnings: source.warnings };
}

export function writeTruth(logic: Logic): string {
  return joinLines(truthTables(logic).map(reorder));
}
