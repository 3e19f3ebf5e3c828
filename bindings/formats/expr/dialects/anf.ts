// Polynomials over GF(2), the algebraic normal form: `1 + x0 + x0*x1`.

import type { Dialect, Hint } from '../dialect.js';
import { lettersOf } from '../letters.js';
import { ONLY_TERMS } from '../named-terms.js';
import type { Survey } from '../survey.js';

/** A polynomial has no NOT, and no sign but those of sum and product. */
const FOREIGN_SIGN = /[!~¬'’′`´/|&^⊕∨∧]|\u0304|\u0305|\\(?:overline|bar|neg|lnot|oplus)|\b(?:not|x?or)\b/i;
const ONE_ADDED = /(?<![\w[])1[ \t]*\+|\+\s*1(?![\w\]])/;

/** Nothing proves that `+` is XOR, but nobody ORs with 1, and cryptographers number their variables. */
function hint(survey: Survey): Hint | undefined {
  if (survey.has(FOREIGN_SIGN) || !survey.has(/\+/) || survey.has(ONLY_TERMS)) return undefined;
  const words = [...survey.words.keys()];
  const hasStar = survey.has(/\*/);
  const isVariable = (letter: string): boolean => /^[a-z]/.test(letter) && (hasStar || letter.length > 1);
  const hasVariables = (): boolean =>
    words.length > 0 && words.every((word) => lettersOf(word)?.every(isVariable) && !/[a-z]{2}/.test(word));
  if (!survey.has(ONE_ADDED) && !((hasStar || !survey.listsInputs) && hasVariables())) return undefined;
  return survey.doubtAt(/\+/, '"+" is read as OR; with --dialect anf it is XOR');
}

export const anf: Dialect = { signs: { xor: '+', unknown: '^' }, juxtaposition: 'letters', hint };
