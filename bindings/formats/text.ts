// What the readers and writers share about text.

import { CortadoError, type ErrorCode, type Position, quote, type Warning } from '../model/errors.js';
import { requireWithin } from '../model/limits.js';
import { largest } from '../model/lists.js';

export function positionAt(text: string, offset: number): Position {
  let line = 1;
  let start = 0;
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', start)) {
    line++;
    start = end + 1;
  }
  return { line, column: offset - start + 1 };
}

export function jsonEscape(mark: string): string {
  return `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** JSON that `decode` leaves as it is, and in which no character can pass for the end of a line. */
export function jsonText(value: unknown): string {
  return JSON.stringify(value).replace(/[\x7f-\xa0\u2000-\u200b\u2028-\u202f\u205f\u3000\ufeff]/g, jsonEscape);
}

/** The comment of a netlist that cannot hold don't-cares. */
export const FIXED_DONT_CARES = "# The source has don't-cares. This is one circuit that fits it.";

/** The bits of digits in a base that is a power of two, with `-` for those of a digit that matches `unknown`. */
export function bitsOfDigits(digits: string, radix: number, unknown?: RegExp): string {
  const size = Math.log2(radix);
  return digits.replace(/./g, (digit) =>
    unknown?.test(digit) ? '-'.repeat(size) : Number.parseInt(digit, radix).toString(2).padStart(size, '0'),
  );
}

/** Lines whose columns line up: on the left, or on the right where `isRight` says so. */
export function alignColumns(
  rows: readonly (readonly (string | number)[])[],
  isRight: (column: number) => boolean = () => false,
): string[] {
  const widths = (rows[0] ?? []).map((_, column) => largest(rows, (row) => String(row[column] ?? '').length));
  const padded = (cell: string | number, column: number): string =>
    String(cell)[isRight(column) ? 'padStart' : 'padEnd'](widths[column] ?? 0);
  return rows.map((row) => row.map(padded).join('  ').trimEnd());
}

export function joinLines(lines: readonly string[]): string {
  return `${lines.join('\n')}\n`;
}

export interface Line {
  /** Without its comment and the blanks around it, and not empty. */
  readonly content: string;
  readonly offset: number;
}

/** The lines of a format in which `#` starts a comment. */
export function* contentLines(text: string): Generator<Line> {
  for (let start = 0; start < text.length; ) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    const line = text.slice(start, end);
    const comment = line.indexOf('#');
    const content = (comment < 0 ? line : line.slice(0, comment)).trim();
    if (content !== '') yield { content, offset: start + line.indexOf(content[0] as string) };
    start = end + 1;
  }
}

/** A text that is being read. Every `offset` is a place in it. */
export class Source {
  readonly warnings: Warning[] = [];

  constructor(readonly text: string) {}

  /** Where the text ends, not counting blank lines. */
  get end(): number {
    return this.text.trimEnd().length;
  }

  lineAt(offset: number): number {
    return positionAt(this.text, offset).line;
  }

  error(offset: number, message: string, code: ErrorCode = 'syntax'): CortadoError {
    return new CortadoError(code, message, positionAt(this.text, offset));
  }

  warn(offset: number, message: string): void {
    this.warnings.push({ message, line: this.lineAt(offset) });
  }

  /** One warning stands for all the lines of a title. */
  skipTitle({ content, offset }: Line): void {
    if (this.warnings.length === 0) this.warn(offset, `${quote(content)} is taken as a title, and skipped`);
  }

  /** Refuses a text of too many lines before any of them is held. Empty ones do not count. */
  requireLines(limit: number): void {
    const { text } = this;
    if (text.length <= 2 * limit) return;
    for (let start = 0, count = 0; start < text.length; start = text.indexOf('\n', start) + 1 || text.length) {
      if (text[start] !== '\n') this.requireWithin(++count, limit, 'line', start);
    }
  }

  requireWithin(count: number, limit: number, noun: string, offset: number): void {
    if (count > limit) requireWithin(count, limit, noun, positionAt(this.text, offset));
  }
}
