// What the readers and writers share about text.

import type { Position } from '../model/errors.js';

export function positionAt(text: string, offset: number): Position {
  let line = 1;
  let start = 0;
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', start)) {
    line++;
    start = end + 1;
  }
  return { line, column: offset - start + 1 };
}

/** JSON that `decode` leaves as it is, and in which no character can pass for the end of a line. */
export function jsonText(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\x7f-\xa0\u2000-\u200b\u2028-\u202f\u205f\u3000\ufeff]/g,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function joinLines(lines: readonly string[]): string {
  return `${lines.join('\n')}\n`;
}
