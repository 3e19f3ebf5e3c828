// Decides from a column's name and its first cells what it holds: bits, numbers, or something to leave out.

import { counted, quote } from '../../model/errors.js';
import { largest } from '../../model/lists.js';
import { declaredWidth, listsBits } from './buses.js';
import {
  alphabetOf,
  asText,
  bitsOf,
  commonest,
  GLOSS,
  IF_TICKS,
  isDefinite,
  isValue,
  isWord,
  MARKER,
  numberBits,
} from './cells.js';

/** How the cells of a column become bits. */
export interface Field {
  /** More than 1 where a cell holds several bits, such as `0110`. */
  readonly width: number;
  /** The bits of a cell. They may be of the wrong width, which is the caller's to refuse. */
  readonly read: (cell: string) => string | undefined;
  /** What was assumed, for a warning. */
  readonly doubt?: string;
}

const LABEL_NAME =
  /^(#|(name|label|mnemonic|instr(uction)?|remark|comment|note|desc(ription)?|meaning|operation|function|mode)s?)$/i;
const HIGH_IMPEDANCE = /^(hi(gh)?-?)?z+$/i;
const HEXADECIMAL = /^0x[\da-f]+$/i;
const INTEGER = /^\d+$/;

/** Numbers that count the rows, or rise as minterm numbers do. A column of bits with one slip does neither. */
function countsRows(cells: readonly string[]): boolean {
  if (!cells.every((cell) => /^\d+(\.0*)?$/.test(cell)) || cells.every(isValue)) return false;
  const steps = cells.slice(1).map((cell, before) => Number(cell) - Number(cells[before]));
  const isPadded = cells.some((cell) => /^0\d/.test(cell));
  if (steps.length > 0 && (steps.every((step) => step === 1) || steps.every((step) => step === -1))) return true;
  return steps.length > 1 && !isPadded && steps.every((step) => step > 0);
}

function isHexadecimal(cells: readonly string[]): boolean {
  const numbers = cells.filter((cell) => cell !== '' && bitsOf(cell) !== '-');
  return numbers.length > 0 && numbers.every((cell) => HEXADECIMAL.test(cell));
}

/**
 * Why a column is no input or output, if it is none. A few words among values are slips, which must be refused and not
 * left out with their column.
 */
export function reasonToLeaveOut(name: string, cells: readonly string[], isSum: boolean): string | undefined {
  const filled = cells.filter((cell) => !MARKER.test(cell));
  const isLabel = LABEL_NAME.test(name);
  if (filled.length === 0) return isLabel || (name !== '' && cells.length > 0 && !isSum) ? 'is empty' : undefined;
  if (declaredWidth(name) !== undefined || (name !== '' && isHexadecimal(filled))) return undefined;
  if (countsRows(filled)) return 'numbers the rows; to read the numbers, give its name a range of bits, such as [3:0]';
  const words = filled.filter((cell) => isWord(cell) && !HIGH_IMPEDANCE.test(cell));
  const values = filled.filter(isDefinite).length;
  if (words.length <= (isLabel ? values / 2 : 2 * values)) return undefined;
  if (!words.every((word) => INTEGER.test(word))) return `holds text, such as ${quote(words[0])}`;
  return `holds numbers, such as ${words[0]}, and has no range of bits in its name, such as [3:0]`;
}

function hexadecimalField(cells: readonly string[], declared: number | undefined): Field {
  const width = declared ?? 4 * largest(cells, ({ length }) => length - 2, 1);
  const read = (cell: string): string | undefined =>
    HEXADECIMAL.test(cell) ? numberBits(cell.slice(2), 16, width) : bitsOf(cell);
  return declared ? { width, read } : { width, read, doubt: `is taken as ${width} bits in hexadecimal` };
}

/** Under a declared range, a cell with fewer digits than bits is a number. */
function busField(cells: readonly string[], width: number): Field {
  const isShort = (cell: string): boolean =>
    cell.length < width && /^[\da-f][\da-fx]*$/i.test(cell) && !/^0[bx]./i.test(cell);
  const short = cells.filter(isShort);
  const read = (cell: string): string | undefined =>
    HEXADECIMAL.test(cell) && (cell.length !== width || !isValue(cell))
      ? numberBits(cell.slice(2), 16, width)
      : bitsOf(cell);
  const inRadix = (radix: number, doubt: string): Field => ({
    width,
    read: (cell) =>
      isShort(cell) && (radix === 16 || INTEGER.test(cell)) ? numberBits(cell, radix, width) : read(cell),
    doubt,
  });
  const isPadded = (cell: string): boolean => /^0\d+$/.test(cell);
  if (short.some((cell) => /[a-f]/i.test(cell) && !/^d+$/i.test(cell))) return inRadix(16, 'is taken as hexadecimal');
  if (short.some((cell) => /[2-9]/.test(cell))) {
    const isHexLength = width > 4 && short.every(({ length }) => length === Math.ceil(width / 4));
    if (isHexLength && short.some((cell) => isPadded(cell) || /x/i.test(cell)))
      return inRadix(16, 'is taken as hexadecimal');
    return inRadix(10, 'is taken as decimal; write 0x before hexadecimal numbers');
  }
  if (short.some((cell) => INTEGER.test(cell)) && !cells.some(isPadded))
    return inRadix(2, 'is taken as binary that has lost its leading zeros');
  return { width, read };
}

function doubtOfMarks(cells: readonly string[]): string | undefined {
  if (isHexadecimal(cells)) return "is taken as bits in which x is a don't-care, not as hexadecimal";
  const glossed = cells.find((cell) => GLOSS.test(cell));
  if (glossed) return `has words in brackets, as in ${quote(glossed)}, which are ignored`;
  const spellings = new Map(cells.filter(isDefinite).map((cell) => [alphabetOf(asText(cell)), cell]));
  const [one, other] = [...spellings.values()].map((cell) => `${quote(cell)} as ${bitsOf(cell)}`);
  if (other) return `spells its values in several ways, and takes ${one} and ${other}`;
  // In a decision table, x says "do this" and - says "do not".
  const marks = new Set(cells.filter(isValue).map((cell) => cell.toLowerCase()));
  return marks.has('x') && marks.has('-') && !cells.some(isDefinite)
    ? `has only x and -, which are both taken as don't-cares; ${IF_TICKS}`
    : undefined;
}

/** `name` is as typed: an apostrophe before it says that it declares no range. */
export function fieldOf(name: string, cells: readonly string[]): Field {
  const widths = cells.flatMap((cell) => {
    const bits = bitsOf(cell);
    return bits === undefined || bits === '-' ? [] : bits.length;
  });
  const usual = commonest(widths);
  const isList = usual !== undefined && usual !== declaredWidth(name) && listsBits(name, usual);
  const isOneBit = usual === 1 && cells.every((cell) => cell === '' || bitsOf(cell)?.length === 1);
  const declared = isList ? undefined : declaredWidth(asText(name));
  if (isHexadecimal(cells) && (cells.some(isWord) || (declared ?? usual) !== usual))
    return hexadecimalField(cells, declared);
  if (declared !== undefined && declared > 1) {
    const isText = name[0] === "'";
    if (!isOneBit && !(isText && usual === undefined)) return busField(cells, declared);
    const doubt = `names ${counted(declared, 'bit')}, but its cells hold one, so it is taken as one`;
    if (!isText) return { width: 1, read: bitsOf, doubt };
  }
  const doubt = doubtOfMarks(cells);
  return { width: usual ?? 1, read: bitsOf, ...(doubt && { doubt }) };
}
