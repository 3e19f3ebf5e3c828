// ABC's truth tables: a line per output, highest minterm first, with the first input as the lowest bit.

import { truthTables } from '../kernel/tables.js';
import { counted, quote } from '../model/errors.js';
import type { LogicFunction } from '../model/function.js';
import { LIMITS } from '../model/limits.js';
import { fromTruthTable } from '../model/minterms.js';
import type { Logic } from '../model/result.js';
import { contentLines, joinLines, type Line, Source } from './text.js';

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
  const prefix = /^0x/i.test(content) ? 2 : 0;
  const digits = content.slice(prefix);
  const wrong = digits.search(isHex ? /[^\da-f]/i : /[^01-]/);
  if (wrong >= 0) {
    const allowed = isHex ? 'a hexadecimal table holds 0 to F' : 'a truth table holds 0, 1 and -';
    throw source.error(offset + prefix + wrong, `${allowed}, not ${quote(digits[wrong])}`);
  }
  source.requireWithin(digits.length * (isHex ? BITS_PER_DIGIT : 1), LIMITS.rows, 'row', offset);
  return isHex
    ? digits.replace(/./g, (digit) => Number.parseInt(digit, 16).toString(2).padStart(BITS_PER_DIGIT, '0'))
    : digits;
}

/** The file is hexadecimal if any line has `0x` or a digit past 1. */
export function readTruth(text: string): LogicFunction {
  const source = new Source(text);
  const lines = tableLines(source);
  const isHex = lines.some(({ content }) => /^0x|[2-9a-f]/i.test(content));
  const tables = lines.map((line) => bitsOf(source, line, isHex));
  const longest = tables.reduce((most, { length }) => Math.max(most, length), 0);
  tables.forEach(({ length }, output) => {
    if (length === longest && Number.isInteger(Math.log2(length))) return;
    const fault = length < longest ? `where another has ${longest}` : 'which is no power of two';
    const message = `this table has ${counted(length, 'row')}, ${fault}; leading zeros may have been dropped`;
    throw source.error((lines[output] as Line).offset, message);
  });
  return { ...fromTruthTable(tables.map(reorder)), warnings: source.warnings };
}

export function writeTruth(logic: Logic): string {
  return joinLines(truthTables(logic).map(reorder));
}
