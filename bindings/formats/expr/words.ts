// What a word stands for. In textbook notation `ab` is a product; in the others it is one name.

import { quote } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import type { Draft, Wire } from '../draft.js';
import type { Token } from './lexer.js';

/** A letter with or without a number, which can stand next to another with no sign between them. */
export const LETTER_SOURCE = String.raw`\p{L}[\d₀-₉]*`;

const QUOTES_AND_COMMENTS = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|(?:#|\/\/).*/g;
const WRITTEN_AND = /[&*.·⋅•×∧]|\band\b/i;
const TEXTBOOK_SIGN = /['’′`´+⊕⊙]|\u0305/;
const DEFINED_WORD = /(?<![^\s;,])([^\s;,=(]+)[ \t]*=(?![=>])/g;

export class Words {
  /** Whether two operands with nothing between them are a product. */
  readonly hasImplicitAnd: boolean;
  private readonly isTextbook: boolean;
  private readonly defined: ReadonlySet<string>;
  /** Any names beyond so many are inputs, which lets too many be refused at once. */
  private mostDefined = 0;
  private readonly draft: Draft;
  /** Splitting a word takes one warning, unless the text shows its style by something like `a'b`. */
  private isDoubtful: boolean;

  constructor(draft: Draft) {
    const bare = draft.text.replace(QUOTES_AND_COMMENTS, ' ');
    const hasWrittenAnd = WRITTEN_AND.test(bare);
    this.draft = draft;
    for (let at = bare.indexOf('='); at >= 0; at = bare.indexOf('=', at + 1)) this.mostDefined++;
    this.hasImplicitAnd = !hasWrittenAnd;
    this.isTextbook = !hasWrittenAnd && TEXTBOOK_SIGN.test(bare);
    this.isDoubtful = !/['’′][a-z]/i.test(bare);
    this.defined = new Set(hasWrittenAnd ? [] : Array.from(bare.matchAll(DEFINED_WORD), (match) => match[1] as string));
  }

  /** Whether a word may follow an operand directly. Prose, such as `hello world`, is no product. */
  canAdjoin({ kind, text }: Token): boolean {
    if (!this.hasImplicitAnd) return false;
    return this.isTextbook || this.draft.inputs.size > 0 || (kind === 'name' && /^.\d*$/u.test(text));
  }

  /** The wires of the names that a word is made of. */
  wiresOf({ kind, text, offset }: Token): Wire[] {
    const names = kind === 'name' && this.hasImplicitAnd ? this.split(text, offset) : [text];
    const wires = names.map((name) => this.draft.wire(name, offset));
    this.draft.requireWithin(this.draft.scope.size - this.mostDefined, LIMITS.inputs, 'input', offset);
    return wires;
  }

  private split(word: string, offset: number): string[] {
    const { inputs, scope } = this.draft;
    if (word.length === 1 || scope.has(word) || this.defined.has(word)) return [word];
    if (inputs.size === 0 && !this.isTextbook) return [word];
    const letters = word.match(new RegExp(LETTER_SOURCE, 'gu')) ?? [];
    if (letters.length < 2 || letters.join('') !== word) return [word];
    if (inputs.size > 0) return letters.every((name) => inputs.has(name) || this.defined.has(name)) ? letters : [word];
    if (new Set(letters).size < letters.length) {
      this.warnOfWhole(word, letters, offset);
      return [word];
    }
    this.warnOfSplit(word, letters, offset);
    return letters;
  }

  /** `carry` is a name, but `AA` or `aba` may well be a product to simplify. */
  private warnOfWhole(word: string, letters: readonly string[], offset: number): void {
    if (letters.length > 3 && /[a-z]{2}/.test(word)) return;
    const advice = `for a product, write ${quote(letters.join(' '))} or list the inputs`;
    this.draft.warn(offset, `${quote(word)} repeats a letter, so it is read as one name; ${advice}`);
  }

  private warnOfSplit(word: string, letters: readonly string[], offset: number): void {
    // Nobody would take `x1x2` or `AB` for one name where `+` and `'` are the signs.
    if (!this.isDoubtful || !/[a-z]{2}|[A-Z]{4}/.test(word)) return;
    this.isDoubtful = false;
    const advice = 'if it is one name, put it in double quotes or list the inputs';
    this.draft.warn(offset, `${quote(word)} is read as the product ${quote(letters.join(' & '))}; ${advice}`);
  }
}
