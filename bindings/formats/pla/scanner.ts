// A cursor over a PLA text, as `decode` leaves it. Lines are counted only when a message needs one.

import { CortadoError, type ErrorCode, type Warning } from '../../model/errors.js';
import { requireWithin } from '../../model/limits.js';
import { positionAt } from '../text.js';

export const LINE_FEED = 10;
export const HASH = 35;
export const DOT = 46;
export const SLASH = 47;
export const SPACE = 32;
const TAB = 9;
const MAX_WARNINGS = 1000;

/** Stands for any character beyond ASCII. */
const FOREIGN = 255;

let encoder: TextEncoder | undefined;

/** A byte for each character, and one for the end of the last line. Rows read faster from these than from a string. */
function bytesOf(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length + 1);
  encoder ??= new TextEncoder();
  const { read, written } = encoder.encodeInto(text, bytes);
  if (read !== text.length || written !== read)
    for (let at = 0; at < text.length; at++) bytes[at] = Math.min(text.charCodeAt(at), FOREIGN);
  bytes[text.length] = LINE_FEED;
  return bytes;
}

export function isBlank(code: number): boolean {
  return code === SPACE || code === TAB;
}

export class Scanner {
  at = 0;
  /** Where the word last read began. */
  wordStart = 0;
  warnings: Warning[] = [];
  private countedTo = 0;
  private line = 1;
  private copy: Uint8Array | undefined;

  constructor(readonly text: string) {}

  /** The text for the reader of rows, which asks for it once the header and the number of rows are within the limits. */
  bytes(): Uint8Array {
    this.copy ??= bytesOf(this.text);
    return this.copy;
  }

  get atEnd(): boolean {
    return this.at >= this.text.length;
  }

  /** Passes blanks and returns the next character's code. The text ends like a line. */
  peek(): number {
    for (const { text } = this; this.at < text.length; this.at++) {
      const code = text.charCodeAt(this.at);
      if (!isBlank(code)) return code;
    }
    return LINE_FEED;
  }

  /** True if only blanks or a comment are left on the line. */
  atLineEnd(): boolean {
    const code = this.peek();
    return code === HASH || code === LINE_FEED;
  }

  /** Passes a comment in the style of C, if one is next. It can only follow what is complete, since names may hold `//`. */
  skipSlashComment(): boolean {
    const isNext = this.peek() === SLASH && this.text.charCodeAt(this.at + 1) === SLASH;
    if (isNext) this.restOfLine();
    return isNext;
  }

  /** Moves to the line's end and returns what it passed. */
  restOfLine(): string {
    const { text, at: start } = this;
    const end = text.indexOf('\n', start);
    this.at = end < 0 ? text.length : end;
    return text.slice(start, this.at);
  }

  /** Passes blanks, comments and line breaks. */
  skipToContent(): void {
    while ((this.atLineEnd() || this.skipSlashComment()) && !this.atEnd) {
      this.restOfLine();
      if (!this.atEnd) this.at++;
    }
  }

  /** The line's next word, or '' if it has none. A character of `delimiters` ends a word, or is one by itself. */
  word(delimiters = ''): string {
    const isOver = this.atLineEnd();
    const { text, at: start } = this;
    this.wordStart = start;
    if (isOver) return '';
    let end = start;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (isBlank(code) || code === LINE_FEED || (delimiters !== '' && delimiters.includes(text[end] as string))) break;
    }
    this.at = Math.max(end, start + 1);
    return text.slice(start, this.at);
  }

  /** Counts from the last answer, so that a text with many warnings stays linear. */
  lineOf(offset: number): number {
    const { text } = this;
    for (; this.countedTo < offset; this.countedTo++) if (text.charCodeAt(this.countedTo) === LINE_FEED) this.line++;
    while (this.countedTo > offset) if (text.charCodeAt(--this.countedTo) === LINE_FEED) this.line--;
    return this.line;
  }

  error(message: string, offset = this.wordStart, code: ErrorCode = 'syntax'): CortadoError {
    return new CortadoError(code, message, positionAt(this.text, offset));
  }

  /** Refuses a count past its limit. */
  requireWithin(count: number, limit: number, noun: string, offset = this.wordStart): void {
    if (count > limit) requireWithin(count, limit, noun, positionAt(this.text, offset));
  }

  warn(message: string, offset = this.wordStart): void {
    const { length } = this.warnings;
    if (length > MAX_WARNINGS) return;
    const shown = length < MAX_WARNINGS ? message : 'the warnings from here on are left out';
    this.warnings.push({ message: shown, line: this.lineOf(offset) });
  }
}
