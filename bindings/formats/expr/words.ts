// What a word stands for. Where letters side by side are a product, `ab` is one; elsewhere it is a name.

import { quote } from '../../model/errors.js';
import type { Draft } from '../draft.js';
import type { Dialect } from './dialect.js';
import { factorsOf, hasMacron, hasNearLetters, hasOneCase, isSignal, lettersOf, looksLikeProduct } from './letters.js';
import type { Token } from './lexer.js';
import { type NamedTerm, termsOf } from './named-terms.js';
import type { Survey } from './survey.js';

export const PRIME_INSIDE = /(?:['’′]|\u0305)[a-z]/i;
const NUMBER_ABOVE_ONE = /(?<![\p{L}\d_[])(?:[2-9]|\d\d)/u;

export class Words {
  /** Whether a bracket or a NOT after a name starts another factor. */
  readonly hasImplicitAnd: boolean;
  private readonly splits: boolean;
  private readonly known = new Map<string, readonly string[]>();
  /** One warning stands for all the words that are split. */
  private hasWarned = false;

  constructor(
    private readonly draft: Draft,
    private readonly survey: Survey,
    { juxtaposition }: Dialect,
    private readonly isGiven: boolean,
    /** The words that are minterms and maxterms. */
    private readonly terms?: ReadonlySet<string>,
  ) {
    this.splits = juxtaposition === 'letters';
    this.hasImplicitAnd = this.splits || (juxtaposition !== 'none' && !survey.hasWrittenAnd);
  }

  /** Whether a word may follow an operand directly. Prose, such as `hello world`, is no product. */
  canAdjoin({ kind, text }: Token): boolean {
    if (!this.hasImplicitAnd) return false;
    return this.splits || this.draft.inputs.size > 0 || (kind === 'name' && /^[^_]\d*$/u.test(text));
  }

  /** The names that a word is made of. One that is inverted by a bar has a combining macron in it. */
  lettersIn({ kind, text, offset }: Token): readonly string[] | undefined {
    if (kind !== 'name' || this.draft.scope.has(text) || this.survey.defined.has(text)) return undefined;
    const letters = this.known.get(text) ?? this.split(text, offset);
    if (letters) this.known.set(text, letters);
    return letters;
  }

  /** The terms that a word stands for: one, or several in `M1M3`. */
  termsIn(word: string): NamedTerm[] | undefined {
    return this.terms?.has(word) ? termsOf(word) : undefined;
  }

  /** The inputs of `f(abc) =`: its letters, if the formulas use them or number minterms that one input lacks. */
  unpack({ text: word, offset }: Token): readonly string[] {
    const letters = factorsOf(word) ?? [];
    const usesLetters = (other: string): boolean =>
      other !== word && Boolean(lettersOf(other)?.every((letter) => letters.includes(letter)));
    const { words, listsMinterms } = this.survey;
    if (letters.length > 0 && [...words.keys()].some(usesLetters)) return letters;
    if (!listsMinterms || !looksLikeProduct(word)) return [word];
    if (NUMBER_ABOVE_ONE.test(this.draft.text)) return letters;
    this.draft.warn(offset, `${quote(word)} is read as one input; for several, write ${quote(letters.join(', '))}`);
    return [word];
  }

  private split(word: string, offset: number): readonly string[] | undefined {
    const { inputs } = this.draft;
    const letters = lettersOf(word);
    if (!letters) return undefined;
    if (letters.length === 1) return hasMacron(word) ? letters : undefined;
    if (inputs.size > 0) {
      const isKnown = (name: string): boolean => inputs.has(name) || this.survey.defined.has(name);
      return this.hasImplicitAnd && letters.every((name) => isKnown(name.replace('\u0304', ''))) ? letters : undefined;
    }
    if (!this.splits) return undefined;
    const doubt = this.reasonToKeep(word, letters);
    if (doubt === undefined) {
      this.warnOfSplit(word, letters, offset);
      return letters;
    }
    // `carry` and `sel_0` are names, but `AA` or `xy_1` may well be products.
    if ((letters.length > 3 && /[a-z]{2}/.test(word) && !hasNearLetters(word)) || isSignal(word)) return undefined;
    if (this.isGiven) return letters;
    const advice = `for a product, write ${quote(letters.join(' '))}, list the inputs or give --dialect textbook`;
    this.draft.warn(offset, `${quote(word)} ${doubt}, so it is read as one name; ${advice}`);
    return undefined;
  }

  private reasonToKeep(word: string, letters: readonly string[]): string | undefined {
    if (new Set(letters).size < letters.length) return 'repeats a letter';
    return /^[^\d_[]+(?:_\d+|\[\d+\])$/.test(word) ? 'has one subscript' : undefined;
  }

  private warnOfSplit(word: string, letters: readonly string[], offset: number): void {
    if (this.isGiven || this.hasWarned || !this.mayBeName(word, letters)) return;
    this.hasWarned = true;
    const advice = 'if it is one name, put it in double quotes, list the inputs or give --dialect palasm';
    this.draft.warn(offset, `${quote(word)} is read as the product ${quote(letters.join(' & '))}; ${advice}`);
  }

  /** Nobody would take `x1x2` or `AB` for one name where `+` and `'` are the signs, least of all beside `a'b`. */
  private mayBeName(word: string, letters: readonly string[]): boolean {
    const { survey } = this;
    if (hasMacron(word)) return letters.length > 3 && /[a-z]{2}/.test(word);
    const showsStyle = survey.has(PRIME_INSIDE);
    if (survey.hasWrittenAnd && !showsStyle) return true;
    if (letters.every((letter) => survey.standsAlone(letter))) return false;
    if (isSignal(word) || !hasOneCase(letters)) return true;
    if (showsStyle) return letters.length > 3 && !looksLikeProduct(word) && !letters.some((l) => survey.standsAlone(l));
    if (/[a-z]{2}|[A-Z]{4}/.test(word.replace(/in|out/, ''))) return true;
    return !looksLikeProduct(word);
  }
}
