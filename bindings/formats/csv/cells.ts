// What one cell can mean, whatever column it is in.

import { quote } from '../../model/errors.js';
import { bitsOfDigits } from '../text.js';

/** What may fill the column between inputs and outputs. */
export const MARKER = /^(|\|+|:|->|=>|→)$/;

/** Each alphabet has its words for 0, then those for 1. */
const ALPHABETS = [
  ['false f falsch faux falso ⊥', 'true t v w wahr vrai verdadero ⊤'],
  ['l lo low', 'h hi high'],
  ['n no', 'y yes'],
  ['off', 'on'],
  ['✗ ✘ ❌', '✓ ✔ ✔\ufe0f ✅'],
];
const WORDS = new Map(
  ALPHABETS.flatMap((sides, alphabet) =>
    sides.flatMap((words, bit) => words.split(' ').map((word) => [word, { bit: `${bit}`, alphabet }] as const)),
  ),
);
const DONT_CARE = /^([–—−×*φϕø]|dc|any|don['’]?t[ -]?care)$/;
const PACKED_LEVELS = /^[HLX]{2,}$/;
const BINARY = /^(?:0b)?([01xd?-][01xd?_ -]*)$/;
const SIZED = /^(\d{1,3})'([bodh])([\da-fx?_]+)$/;
/** `010 (add)`. */
export const GLOSS = /^([01][01xX]*) +\([^()]*\)$/;
const RADICES: Readonly<Record<string, number>> = { b: 2, o: 8, d: 10, h: 16 };
/** Longer numbers in base 10 are refused, since converting one takes more than linear time. */
const MAX_DECIMAL_DIGITS = 40;

/** A leading apostrophe is a spreadsheet's way to say "this is text". */
export function asText(cell: string): string {
  return cell[0] === "'" ? cell.slice(1) : cell;
}

function digitBits(digits: string, radix: number): string | undefined {
  if (radix === 10)
    return /^\d+$/.test(digits) && digits.length <= MAX_DECIMAL_DIGITS ? BigInt(digits).toString(2) : undefined;
  const bits = bitsOfDigits(digits, radix, /[x?-]/i);
  return /^[01-]+$/.test(bits) ? bits : undefined;
}

/** A number in `width` bits, if it fits. As in Verilog, a leading don't-care extends to the left. */
export function numberBits(digits: string, radix: number, width: number): string | undefined {
  const bits = digitBits(digits, radix);
  if (bits === undefined || bits.slice(0, -width).includes('1')) return undefined;
  return bits.slice(-width).padStart(width, bits[0] === '-' ? '-' : '0');
}

/** The cell as a string of `0`, `1` and `-`, if it is a value. */
export function bitsOf(cell: string): string | undefined {
  if (cell === '0' || cell === '1') return cell;
  const text = asText(cell).replace(GLOSS, '$1').toLowerCase();
  const binary = BINARY.exec(text)?.[1];
  if (binary) return binary.replace(/[_ ]/g, '').replace(/[xd?]/g, '-');
  if (/^[01]([.,]0+)?(e\+?0+)?$/.test(text)) return text[0];
  if (PACKED_LEVELS.test(cell)) return cell.replace(/./g, (level) => WORDS.get(level.toLowerCase())?.bit ?? '-');
  const [, size, base = '', digits = ''] = SIZED.exec(text) ?? [];
  if (Number(size) > 0) return numberBits(digits.replaceAll('_', ''), RADICES[base] as number, Number(size));
  return DONT_CARE.test(text) ? '-' : WORDS.get(text)?.bit;
}

export function isValue(cell: string): boolean {
  return bitsOf(cell) !== undefined;
}

/** A value that is not wholly don't-care. */
export function isDefinite(cell: string): boolean {
  return /[01]/.test(bitsOf(cell) ?? '');
}

/** Anything other than a value, a marker or nothing. */
export function isWord(cell: string): boolean {
  return !MARKER.test(cell) && !isValue(cell);
}

/** Equal for values that are spelled alike, such as `H` and `L`. */
export function alphabetOf(cell: string): number | 'text' | 'digits' {
  if (cell[0] === "'") return 'text';
  return WORDS.get((PACKED_LEVELS.test(cell) ? 'h' : cell).toLowerCase())?.alphabet ?? 'digits';
}

/** Beside `0` and `1` an `x` is a don't-care, but alone it is a common way to tick a box. */
export const IF_TICKS = 'if x means yes, write 1 for it and 0 for the others';

/** What is wrong with an empty cell among these. */
export function emptyCellFault(name: string, cells: readonly string[]): string {
  const hasTicks = cells.some((cell) => /^x$/i.test(cell)) && !cells.some(isDefinite);
  const advice = hasTicks ? `x is read as a don't-care, so ${IF_TICKS}` : "write 0, 1, or x for a don't-care";
  return `the cell under ${quote(name)} is empty; ${advice}`;
}

/** The most frequent item; the earliest wins a tie. */
export function commonest<T>(items: readonly T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  let [best, most]: [T | undefined, number] = [undefined, 0];
  for (const [item, count] of counts) if (count > most) [best, most] = [item, count];
  return best;
}
