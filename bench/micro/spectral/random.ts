// Random arguments, all from one sequence.

import { fromTruthTable } from '../../../bindings/index.js';
import { seededWords } from '../../support/random.js';

let nextWord = seededWords();

export const randomWords = (inputs: number): Uint32Array => new Uint32Array(2 ** (inputs - 5)).map(nextWord);
export const randomValues = (length: number, p: number): Uint8Array =>
  new Uint8Array(length).map(() => (nextWord() >>> 8) % p);

export function randomFunction(inputs: number, outputs = 1, freeShare = 0): ReturnType<typeof fromTruthTable> {
  const value = (bit: number): string => (nextWord() < freeShare * 2 ** 32 ? '-' : String(bit));
  return fromTruthTable(
    Array.from({ length: outputs }, () => Array.from(randomValues(2 ** inputs, 2), value).join('')),
  );
}

export function restartSequence(): void {
  nextWord = seededWords();
}
