// A table over GF(p) as text.

import { positionAt } from '../formats/text.js';
import { CortadoError, quote } from '../model/errors.js';
import { requireWithin } from '../model/limits.js';
import { inputsOfLength, requirePrime, SPECTRAL_LIMITS } from './tables.js';

const COMMENTS = /#.*/g;
const SEPARATORS = String.raw`\s,;"[\]`;
/** The list in the answer of `cortado spectrum --json`, so that one can be fed back. */
const OWN_ANSWER = /^(\s*\{\s*"version":\s*1,[^[]*"coefficients":)([^\]]*\])[\s\S]*/;

/** Blanks out what is not values, keeping every position. */
function bare(text: string): string {
  const blank = (skipped: string): string => skipped.replace(/[^\n]/g, ' ');
  return text.replace(OWN_ANSWER, (_, before: string, list: string) => blank(before) + list).replace(COMMENTS, blank);
}

/** Whether a text holds nothing but numbers. */
export function looksLikeValues(text: string): boolean {
  return !new RegExp(`[^\\d${SEPARATORS}]`).test(bare(text));
}

/** Numbers apart by blanks, commas or semicolons, point 0 first. Below p = 10 a value is one digit, and needs no separator. */
export function readValues(text: string, p: number): Uint8Array {
  requirePrime(p);
  if (/^\[\s*\[/.test(OWN_ANSWER.exec(text)?.[2] ?? '')) {
    throw new CortadoError(
      'unsupported',
      'this answer has several outputs; give the coefficients of one',
      positionAt(text, 0),
    );
  }
  const list = bare(text);
  const values = new Uint8Array(Math.min(list.length, SPECTRAL_LIMITS.tamariValues));
  let count = 0;
  for (const { 0: word, index } of list.matchAll(new RegExp(`${p < 10 ? '\\d|' : ''}[^${SEPARATORS}]+`, 'g'))) {
    if (!/^\d+$/.test(word) || Number(word) >= p) {
      throw new CortadoError(
        'syntax',
        `expected a value from 0 to ${p - 1}, not ${quote(word)}`,
        positionAt(text, index),
      );
    }
    requireWithin(count + 1, SPECTRAL_LIMITS.tamariValues, 'value');
    values[count++] = Number(word);
  }
  try {
    inputsOfLength(count, p);
  } catch (error) {
    throw new CortadoError('syntax', (error as Error).message, positionAt(text, list.trimEnd().length));
  }
  return values.subarray(0, count);
}
