// Lists of minterms, such as `m(1, 4-7)`.

import { counted, quote } from '../../model/errors.js';
import { makeLayout, maxCubes } from '../../model/layout.js';
import { LIMITS } from '../../model/limits.js';
import { spellMinterm } from '../../model/minterms.js';
import type { Lexer, Token } from './lexer.js';
import { FREE_TERMS, MAXTERMS, MINTERMS } from './marks.js';
import { areTerms, type ListKind, termsOf } from './named-terms.js';

const INITIALS = 'mMdDΣ∑Π∏πSsPp\\';
const HEADS = { on: new RegExp(MINTERMS, 'y'), off: new RegExp(MAXTERMS, 'y'), free: new RegExp(FREE_TERMS, 'y') };

export class ListReader {
  /** The cubes of all lists so far. */
  private listed = 0;

  constructor(private readonly lexer: Lexer) {}

  /** Whether a list starts at a token. In an equation file, `m(1)` is a name. */
  starts(kind: ListKind, { text, offset }: Token): boolean {
    return (
      !text.includes('(') &&
      INITIALS.includes(this.lexer.text[offset] ?? ' ') &&
      this.lexer.match(HEADS[kind], offset) !== undefined
    );
  }

  /** Takes the list at the current token, as cubes. */
  read(kind: ListKind, inputs: number): string[] {
    const { lexer } = this;
    const { offset } = lexer.token;
    lexer.moveTo(offset + (lexer.match(HEADS[kind], offset) as string).length);
    lexer.expect('(', '"("');
    const most = maxCubes(makeLayout(inputs, 1));
    const cubes: string[] = [];
    while (!lexer.accept(')')) {
      if (cubes.length > 0) lexer.expect(',', '"," or ")"');
      const start = lexer.token.offset;
      const first = this.item(kind, inputs);
      const last = lexer.token.text === '-' && lexer.next() ? this.item(kind, inputs) : first;
      if (last < first) throw lexer.source.error(start, 'a range of minterms must not run backwards');
      const range = rangeCubes(first, last, inputs);
      this.listed += range.length;
      lexer.source.requireWithin(this.listed, most, 'minterm', start);
      cubes.push(...range);
    }
    return cubes;
  }

  /** A number, or the name of a term of the list's kind, as in `Σ(m0, m2)`. */
  private item(kind: ListKind, inputs: number): bigint {
    const { lexer } = this;
    const { text, offset } = lexer.token;
    const [term, other] = areTerms([text]) ? termsOf(text) : [];
    const isNamed = term?.kind === kind && !other;
    lexer.expect(isNamed ? 'name' : 'number', 'a minterm number');
    return this.minterm(isNamed ? term.digits : text, offset, inputs);
  }

  minterm(text: string, offset: number, inputs: number): bigint {
    const minterm = text.length > LIMITS.inputs ? undefined : BigInt(text);
    if (text.length === inputs && /^0+1[01]+$/.test(text))
      this.lexer.source.warn(offset, `minterm ${quote(text)} is read as a decimal number, not as bits`);
    if (minterm !== undefined && minterm >> BigInt(inputs) === 0n) return minterm;
    throw this.lexer.source.error(offset, `minterm ${quote(text)} does not exist with ${counted(inputs, 'input')}`);
  }
}

/** The minterms from `first` to `last` as aligned blocks, so that a long range takes few cubes. */
function rangeCubes(first: bigint, last: bigint, inputs: number): string[] {
  const cubes: string[] = [];
  for (let start = first; start <= last; ) {
    const bits = spellMinterm(start, inputs);
    const fitting = first === last ? 0 : (last - start + 1n).toString(2).length - 1;
    const free = Math.min(inputs - 1 - bits.lastIndexOf('1'), fitting);
    cubes.push(bits.slice(0, inputs - free).padEnd(inputs, '-'));
    start += 1n << BigInt(free);
  }
  return cubes;
}
