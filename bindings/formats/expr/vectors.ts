// Verilog's vectors in an expression. One is taken apart into bits where its width is written beside it.

import { quote } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import { busBits } from '../../model/module.js';
import type { Wire } from '../draft.js';
import { atomReader } from './atoms.js';
import type { Builder, OperandReader } from './dialect.js';

export const NAME = String.raw`[A-Za-z_][\w$]*`;
const SLICE = String.raw`${NAME}\[ *\d+ *: *\d+ *\]`;
const VECTOR = String.raw`${SLICE}|\{[\w$[\]:,\s]+\}`;
const SIZED = String.raw`\d+ ?'[sS]?[bodhBODH][\da-fA-F_]+(?![\w?])`;
const REDUCTION = new RegExp(String.raw`(\^~|[&|^])\s*(?:(${VECTOR})|\(\s*(${VECTOR})\s*\))`, 'y');
const COMPARISON = new RegExp(
  String.raw`(${VECTOR}|${NAME}(?=\s*[=!]=+\s*(?!1 ?')${SIZED}))\s*([=!])==?\s*(${SIZED}|\d+(?![\w'])|${VECTOR})`,
  'y',
);
const LONE_SLICE = new RegExp(String.raw`${SLICE}(?!\s*[<>])`, 'y');
const PART = /^\s*([A-Za-z_][\w$]*(?:\[\d+\])?)(?:\[ *(\d+) *: *(\d+) *\])?\s*$/;
const NEGATED_VECTOR = /^[!~]\s*[{\w$]+(?:\[ *\d+ *:|,|\s*[=!]=+\s*(?:[2-9]|1\d))/;
const BASES: Readonly<Record<string, string>> = { b: '0b', o: '0o', d: '', h: '0x' };
const TYPES = { '&': 'and', '|': 'or', '^': 'xor' } as const;

function fault({ lexer }: Builder, message: string): Error {
  return lexer.source.error(lexer.token.offset, message);
}

/** The most significant first. */
function bitsOf(builder: Builder, vector: string): Wire[] {
  const { lexer, input } = builder;
  const { offset } = lexer.token;
  return vector.split(/[{},]/).flatMap((part) => {
    const [, name, left, right] = PART.exec(part) ?? [];
    if (!name && part.trim()) throw fault(builder, `${quote(part.trim())} is neither a name nor a range of bits`);
    if (!left) return name ? [input(name, offset)] : [];
    lexer.source.requireWithin(Math.abs(Number(right) - Number(left)) + 1, LIMITS.inputs, 'input', offset);
    return busBits(name as string, Number(left), Number(right)).map((bit) => input(bit, offset));
  });
}

/** The binary digits of a constant such as `4'hA`, if it is valid. */
function binaryOf(constant: string): string | undefined {
  const [, base = 'd', digits = ''] =
    /(?:'s?(.))?([^']*)$/.exec(constant.toLowerCase().replace(/^\d+ ?(?=')|_/g, '')) ?? [];
  if (!digits || digits.length > LIMITS.inputs || (base === 'd' && /\D/.test(digits))) return undefined;
  const literal = BASES[base] + digits;
  return Number.isNaN(Number(literal)) ? undefined : BigInt(literal).toString(2);
}

/** 1 where the sides are equal. A bare name on the left has the width of the constant on the right. */
function equality(builder: Builder, left: string, right: string): Wire {
  const { join, not } = builder;
  const bits = bitsOf(builder, /[[{]/.test(left) ? left : `${left}[${Math.max(Number.parseInt(right, 10) - 1, 0)}:0]`);
  if (/^\d/.test(right)) {
    const value = binaryOf(right)?.padStart(bits.length, '0');
    if (value?.length !== bits.length) throw fault(builder, `${quote(right)} is no number of ${bits.length} bits`);
    return join(
      'and',
      bits.map((bit, i) => (value[i] === '1' ? bit : not(bit))),
    );
  }
  const others = bitsOf(builder, right);
  if (others.length !== bits.length) throw fault(builder, 'the two sides of a comparison differ in width');
  return join(
    'and',
    bits.map((bit, i) => join('xnor', [bit, others[i] as Wire])),
  );
}

/** Takes a comparison or a reduction, if one starts at the current token. */
function readVector(builder: Builder): Wire | undefined {
  const { lexer, join, not } = builder;
  const take = (pattern: RegExp, build: (...parts: string[]) => Wire): Wire | undefined => {
    pattern.lastIndex = lexer.token.offset;
    const match = pattern.exec(lexer.text);
    const wire = match ? build(...match.slice(1)) : undefined;
    if (match) lexer.moveTo(match.index + match[0].length);
    return wire;
  };
  const compared = take(COMPARISON, (left, sign, right) => {
    const equal = equality(builder, left, right);
    return sign === '=' ? equal : not(equal);
  });
  return (
    compared ??
    take(REDUCTION, (sign, bare, bracketed) => {
      const reduced = join(TYPES[sign[0] as keyof typeof TYPES], bitsOf(builder, bare ?? bracketed));
      return sign.length > 1 ? not(reduced) : reduced;
    })
  );
}

export function vectorReader(builder: Builder): OperandReader {
  const { lexer, not } = builder;
  const readAtom = atomReader(builder, true);
  const read: OperandReader = () => {
    const { kind, text, offset } = lexer.token;
    if (/^~[&|^]$/.test(text)) {
      lexer.moveTo(offset + 1);
      return not(read() as Wire);
    }
    if (kind === 'not' && NEGATED_VECTOR.test(lexer.text.slice(offset, offset + 80)))
      throw fault(builder, 'a NOT of a vector needs a reduction or brackets, as in "~|a[3:0]" or "!(a == 2\'b01)"');
    const wire = readVector(builder);
    if (wire !== undefined) return wire;
    if (/^[&|^]/.test(text))
      throw fault(builder, 'a reduction needs the bits of its vector, as in "&a[3:0]" or "&{a, b}"');
    if (lexer.match(LONE_SLICE, offset))
      throw fault(builder, 'a range of bits must be reduced or compared, as in "|a[3:0]"');
    return readAtom();
  };
  return read;
}
