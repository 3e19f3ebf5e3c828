// The algebra of a course in digital logic: `AB' + C`.

import { quote } from '../../../model/errors.js';
import type { Dialect, Evidence, Hint } from '../dialect.js';
import { hasMacron, hasNearLetters, hasOneCase, isSignal, lettersOf, looksLikeProduct } from '../letters.js';
import { withoutComments } from '../marks.js';
import type { Survey } from '../survey.js';
import { PRIME_INSIDE } from '../words.js';

/** Signs that go with whole names. */
const OTHER_SIGN = /[&|^∧∨→↔?]|[-=]>|\b(?:and|x?or)\b/i;

/** One letter with several numbers, as in `x1x2`. */
const NUMBERED_ALIKE = /^(\p{L})_?[\d₀-₉]+(?:\1_?[\d₀-₉]+)+$/u;

/** Beside a sign for AND, a word is a product only if the text shows that its author also leaves the sign out. */
function showsJuxtaposition(survey: Survey): boolean {
  const isShown = ([word, letters]: [string, string[]]): boolean =>
    hasMacron(word) || (!isSignal(word) && letters.every((letter) => survey.standsAlone(letter)));
  return survey.has(PRIME_INSIDE) || survey.products.some(isShown);
}

function evidence(survey: Survey): Evidence {
  const hasBars = [...survey.words.keys()].some((word) => hasMacron(word) && !/[a-z]{3}/.test(word));
  if (!survey.hasTextbookSign && !survey.listsMinterms && !hasBars) return undefined;
  const splitsSafely = !survey.hasWrittenAnd || survey.listsInputs || survey.products.length === 0;
  return splitsSafely || showsJuxtaposition(survey) ? 'likely' : undefined;
}

function hint(survey: Survey): Hint | undefined {
  if (survey.listsInputs || survey.has(/&&|\|\|/)) return undefined;
  const candidates = survey.products.filter(([word, letters]) => !isSignal(word) && hasOneCase(letters));
  const uses = new Map<string, number>();
  for (const [word, letters] of candidates)
    if (looksLikeProduct(word)) for (const letter of letters) uses.set(letter, (uses.get(letter) ?? 0) + 1);
  const hasSignals = [...survey.words.keys()].filter(isSignal).length > 1;
  const isShared = (letter: string): boolean => survey.standsAlone(letter) || (uses.get(letter) ?? 0) > 1;
  const isDoubtful = ([word, letters]: [string, string[]]): boolean => {
    if (!survey.hasWrittenAnd && NUMBERED_ALIKE.test(word)) return true;
    if (looksLikeProduct(word)) return survey.hasTextbookSign || !survey.has(OTHER_SIGN) || letters.some(isShared);
    return survey.hasTextbookSign && ((letters.length === 2 && !hasSignals) || letters.filter(isShared).length > 1);
  };
  const word =
    candidates.find(isDoubtful)?.[0] ??
    (survey.has(OTHER_SIGN) ? undefined : [...survey.words.keys()].find(hasNearLetters));
  const letters = word && lettersOf(word);
  if (!word || !letters) return undefined;
  const message = `${quote(word)} is read as one name; with --dialect textbook it is the product ${quote(letters.join(' & '))}`;
  return { offset: survey.words.get(word) as number, message };
}

export const textbook: Dialect = {
  signs: { not: '/' },
  // A bar is typed over the letter, before its number.
  clean: (text) =>
    withoutComments(text).replace(/"[^"\n]*"|\u0305(_?\d+|[₀-₉]+)/g, (all, number) =>
      number ? `${number}\u0305` : all,
    ),
  juxtaposition: 'letters',
  evidence,
  hint,
  doubt: (survey) =>
    survey.doubtAt(
      /^ *(?:\([a-z]\) +[\w(]|[a-z]\. +[A-Z(])/m,
      'the first letter is read as an input, not as a label',
      survey.bare,
    ) ??
    survey.doubtAt(/[A-Z)]\^c(?![a-z])/, '"^c" is read as an XOR with c; for a complement write "\'"') ??
    survey.doubtAt(/[A-Za-z)]'[01]/, 'a digit after a prime is read as a constant; write "x1\'"') ??
    (survey.listsInputs
      ? undefined
      : survey.doubtAt(/[\w')] +(?:x|X) +[\w(]/, '"x" is read as an input; for AND write "*"')),
};
