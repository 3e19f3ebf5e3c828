// The one place where bytes become text. Readers see only \n and ordinary blanks,
// except in a binary AIGER file, which is passed on with a character for each byte.

import { CortadoError, quote, type Warning } from '../model/errors.js';
import { LIMITS, requireWithin } from '../model/limits.js';
import { positionAt } from './text.js';

export interface Decoded {
  readonly text: string;
  readonly warnings: readonly Warning[];
}

/** Bytes 0x80 to 0x9f; the rest is Latin-1. Some versions of Node decode these wrongly. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const UNTIDY = /[^\t\n -~]/;
const ODD_BLANKS = /[\f\v\u00a0\u2000-\u200a\u202f\u205f\u3000]/g;
/** Byte-order marks, zero-width spaces and the end-of-file mark of DOS. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: the mark is a control character
const INVISIBLE = /[\ufeff\u200b]|\x1a(?=\n?$)/g;

const BINARY_AIGER = /^aig \d/;

let utf8: TextDecoder | undefined;

/** Without a byte-order mark, UTF-16 shows in the zero half of its first character. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  const first = bytes[0];
  const second = bytes[1];
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : undefined;
}

function decodeWindows1252(bytes: Uint8Array): Decoded {
  const units = new Uint16Array(bytes).map((byte) => (byte >> 5 === 4 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte));
  const text = tidy(new TextDecoder('utf-16le').decode(units));
  const first = text.search(UNTIDY);
  if (first < 0) return { text, warnings: [] };
  const message = `the file is not UTF-8, so it was read as Windows-1252, in which it has ${quote(text[first])}`;
  return { text, warnings: [{ message, line: positionAt(text, first).line }] };
}

function tidy(text: string): string {
  if (!UNTIDY.test(text)) return text;
  const tidied = text
    .replace(/\r+\n|\r+/g, lineEnds)
    .replace(INVISIBLE, '')
    .replace(ODD_BLANKS, ' ');
  const zero = tidied.indexOf('\0');
  if (zero < 0) return tidied;
  const advice = 'this is not a text file; save a spreadsheet as CSV, and unpack an archive';
  throw new CortadoError('syntax', advice, positionAt(tidied, zero));
}

function lineEnds(run: string): string {
  return run.endsWith('\n') ? '\n' : '\n'.repeat(run.length);
}

function decodeBytes(bytes: Uint8Array): Decoded {
  if (BINARY_AIGER.test(String.fromCharCode(...bytes.subarray(0, 5))))
    return { text: new TextDecoder('utf-16le').decode(new Uint16Array(bytes)), warnings: [] };
  const wide = wideEncoding(bytes);
  if (wide) return { text: tidy(new TextDecoder(wide).decode(bytes)), warnings: [] };
  utf8 ??= new TextDecoder('utf-8', { fatal: true });
  let text: string;
  try {
    text = utf8.decode(bytes);
  } catch {
    return decodeWindows1252(bytes);
  }
  return { text: tidy(text), warnings: [] };
}

export function decode(source: string | Uint8Array | ArrayBuffer): Decoded {
  if (source instanceof ArrayBuffer) return decode(new Uint8Array(source));
  if (typeof source !== 'string' && !(ArrayBuffer.isView(source) && source.BYTES_PER_ELEMENT === 1)) {
    throw new CortadoError('option', `parse takes a string, a Uint8Array or an ArrayBuffer, not ${quote(source)}`);
  }
  requireWithin(source.length, LIMITS.textBytes, 'byte');
  if (typeof source !== 'string') return decodeBytes(source);
  if (!BINARY_AIGER.test(source)) return { text: tidy(source), warnings: [] };
  const changed = source.search(/[\x80-\uffff]/);
  if (changed < 0) return { text: source, warnings: [] };
  throw new CortadoError('syntax', 'a binary AIGER file must be given as bytes', positionAt(source, changed));
}
