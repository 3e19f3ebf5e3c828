// CUPL's lists of signals, as `[a15..12]` or a FIELD, and the numbers that they are compared with or set to.

import { quote } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import type { Wire } from '../draft.js';
import { bitsOfDigits } from '../text.js';
import type { Design, Signal } from './design.js';
import { EXTENSION } from './names.js';

/** The size of CUPL's numbers, and so of a field. */
const BITS = 32;
/** An equation is read once for each signal on its left, so this keeps reading linear. */
const MAX_MEMBERS = 64;
const DIGIT_BITS: Readonly<Record<string, number>> = { b: 1, o: 3, h: 4 };

/** A number as `BITS` marks, highest first: `0`, `1`, or `-` for an X. */
type Pattern = string;

function patternOf(value: number): Pattern {
  return value.toString(2).padStart(BITS, '0');
}

/** A digit that the base lacks comes out as something other than a mark. */
function binaryOf(digits: string, base: string): string {
  const bits = DIGIT_BITS[base];
  if (!bits) return /^\d+$/.test(digits) ? Number(digits).toString(2) : '?';
  return bitsOfDigits(digits, 2 ** bits, /x/i);
}

/** The range as blocks whose size is a power of two. */
function blocksOf(low: number, high: number): Pattern[] {
  const blocks: Pattern[] = [];
  for (let from = low, free = 0; from <= high; from += 2 ** free) {
    for (free = 0; from % 2 ** (free + 1) === 0 && from + 2 ** (free + 1) <= high + 1; ) free++;
    blocks.push(patternOf(from).slice(0, BITS - free) + '-'.repeat(free));
  }
  return blocks;
}

/** The number from 0 to 31 that ends a name. */
function indexOf(name: string): number | undefined {
  const digits = /(?<!\d)\d+$/.exec(name)?.[0];
  return Number(digits) < BITS ? Number(digits) : undefined;
}

export class Lists {
  readonly fields = new Map<string, readonly Signal[]>();

  constructor(private readonly design: Design) {}

  /** A name, a field or a list in brackets, with any `!` before it and any extension after it. */
  read(): Signal[] {
    const { design } = this;
    const { lexer } = design;
    const isInverted = lexer.accept('not');
    const { offset } = lexer.token;
    const isList = lexer.accept('[');
    const members: Signal[] = [];
    do design.requireWithin(members.push(...this.members(isList)), MAX_MEMBERS, 'member', offset);
    while (isList && lexer.accept(','));
    if (isList) lexer.expect(']', '"," or "]"');
    const suffix = lexer.accept('.') ? lexer.expect('word', 'an extension').text.toLowerCase() : '';
    if (suffix && !EXTENSION.test(suffix)) throw design.error(offset, `${quote(suffix)} is no extension of CUPL`);
    return members.map((member) => ({
      name: member.name,
      extension: suffix ? `.${suffix}` : member.extension,
      isInverted: member.isInverted !== isInverted,
      offset,
    }));
  }

  /** One number. Unless it has a base of its own, it has that of its list, or is hexadecimal. */
  number(listBase = 'h'): Pattern {
    const { design } = this;
    const { lexer } = design;
    const base = this.baseAhead(listBase);
    const { text, offset } = lexer.token.kind === 'based' ? lexer.next() : lexer.expect('word', 'a number');
    const digits = text.replace(/^'.'/, '');
    const pattern = binaryOf(digits, base).replace(/^0+/, '').padStart(BITS, '0');
    // CUPL has no `0x`, and would read its x as a digit that does not matter.
    if (!digits || pattern.length > BITS || /[^01-]/.test(pattern) || /^0x[\da-f]+$/.test(text))
      throw design.error(offset, `${quote(text)} is no number of base '${base}' and at most ${BITS} bits`);
    return pattern;
  }

  /** A number, or in brackets a list of numbers and ranges. */
  numbers(): Pattern[] {
    const { design } = this;
    const { lexer } = design;
    const base = this.baseAhead('h');
    if (/^'.'$/.test(lexer.token.text)) lexer.next();
    if (!lexer.accept('[')) return [this.number(base)];
    const patterns: Pattern[] = [];
    do {
      const [{ offset }, own] = [lexer.token, this.baseAhead(base)];
      const first = this.number(base);
      if (lexer.accept('..')) {
        if (this.baseAhead(base) !== own && lexer.token.kind === 'word')
          throw design.error(offset, 'give both ends of this range their base');
        const ends = [first, this.number(base)].map((end) => Number(`0b${end}`));
        if (ends.some(Number.isNaN)) throw design.error(offset, 'the ends of a range can have no X');
        patterns.push(...blocksOf(Math.min(...ends), Math.max(...ends)));
      } else patterns.push(first);
      design.requireWithin(patterns.length, LIMITS.rows, 'product', offset);
    } while (lexer.accept(','));
    lexer.expect(']', '"," or "]"');
    return patterns;
  }

  /** For each pattern, the mark of each member. A name that ends in a number stands for that bit, wherever it is listed. */
  marksOf(members: readonly Signal[], patterns: readonly Pattern[]): string[] {
    const { offset } = members[0] as Signal;
    const indices = members.map(({ name }) => indexOf(name));
    const bits = indices.map((index, at) => index ?? members.length - 1 - at);
    const isMixed = indices.includes(undefined) && bits.some((bit, at) => bit !== members.length - 1 - at);
    if (isMixed || new Set(bits).size < bits.length || bits.length > BITS) {
      const message = 'the bits of this list are in doubt: its names must all end in distinct numbers, or none may';
      throw this.design.error(offset, message, 'unsupported');
    }
    return patterns.map((pattern) => bits.map((bit) => pattern[BITS - 1 - bit]).join(''));
  }

  /** 1 where the members agree with any of the patterns. Bits that the list lacks do not count. */
  matches(members: readonly Signal[], patterns: readonly Pattern[]): Wire {
    const { design } = this;
    const { offset } = members[0] as Signal;
    const cubes = [...new Set(this.marksOf(members, patterns))];
    if (patterns.length === 1) this.warnOfLostBits(patterns[0] as Pattern, cubes[0] as string, offset);
    return design.add(
      { type: 'table', fanins: members.map((member) => design.wireOf(member)), cubes, value: 1 },
      offset,
    );
  }

  /** `[a15..12]:C` is a common slip for `[a15..12]:C000`. */
  warnOfLostBits(pattern: Pattern, marks: string, offset: number): void {
    if (pattern.includes('1') && !marks.includes('1') && !pattern.includes('-'))
      this.design.warnOnce(offset, 'this number has no 1 in the bits of its list, since a name such as a12 is bit 12');
  }

  private baseAhead(otherwise: string): string {
    const { kind, text } = this.design.lexer.token;
    return kind === 'based' ? (text[1] as string).toLowerCase() : otherwise;
  }

  private members(isInList: boolean): readonly Signal[] {
    const { design } = this;
    const { lexer } = design;
    const isInverted = isInList && lexer.accept('not');
    const { text, offset } = lexer.expect('word', 'a name');
    if (!/\D/.test(text)) throw design.error(offset, `expected a name, not ${quote(text)}`);
    const signal = (name: string): Signal => ({ name, extension: '', isInverted, offset });
    const field = this.fields.get(text);
    if (field) return field.map((member) => ({ ...member, isInverted: member.isInverted !== isInverted }));
    if (!isInList || !lexer.accept('..')) return [signal(text)];
    const last = lexer.expect('word', 'the end of a range').text;
    const [stem, lastStem] = [text, last].map((name) => name.replace(/(?<!\d)\d+$/, '')) as [string, string];
    const [from, to] = [text.slice(stem.length), last.slice(lastStem.length)].map(Number.parseFloat) as [
      number,
      number,
    ];
    if (Number.isNaN(to - from) || (lastStem && lastStem !== stem))
      throw design.error(offset, `${quote(`${text}..${last}`)} is no range such as a7..0`);
    const length = Math.abs(to - from) + 1;
    design.requireWithin(length, MAX_MEMBERS, 'member', offset);
    return Array.from({ length }, (_, at) => signal(`${stem}${from < to ? from + at : from - at}`));
  }
}
