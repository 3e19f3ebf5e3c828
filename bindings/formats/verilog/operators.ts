// Operators on bits that already have their width, the least significant first.

import { bitLength } from '../../model/bits.js';
import { type Bit, type Graph, isConstant, not, ONE, X, Z, ZERO } from './graph.js';
import { bitsOf, numberOf, resized } from './numbers.js';
import { MAX_ARITHMETIC } from './params.js';

export type Bits = readonly Bit[];

/** How two bits are compared: an operator, or the kind of a `case`. */
function matchBit(graph: Graph, how: string, a: Bit, b: Bit): Bit {
  if (how === '==') return not(graph.xor([a, b]));
  if (how === '==?') return b <= ONE ? (b ? a : not(a)) : graph.or([graph.isUnknown(b), not(graph.xor([a, b]))]);
  if (a === Z || b === Z) return Number(how === 'casez' || how === 'casex' || a === b);
  if (a <= ONE && b > ONE) return matchBit(graph, how, b, a);
  if (b <= ONE) return how === 'casex' ? graph.isOne(b ? not(a) : a) ^ 1 : graph.isOne(b ? a : not(a));
  if (how === 'casex') return graph.isOne(graph.xor([a, b])) ^ 1;
  return graph.or([graph.isOne(not(graph.xor([a, b]))), graph.and([graph.isUnknown(a), graph.isUnknown(b)])]);
}

export function matches(graph: Graph, how: string, a: Bits, b: Bits): Bit {
  return graph.and(a.map((bit, place) => matchBit(graph, how, bit, b[place] as Bit)));
}

export function bitwise(graph: Graph, operator: string, bits: Bits): Bit {
  const joined = operator.includes('^') ? graph.xor(bits) : operator.includes('&') ? graph.and(bits) : graph.or(bits);
  return operator.includes('~') ? not(joined) : joined;
}

/** A ripple adder. The carry out is one more bit. */
function add(graph: Graph, a: Bits, b: Bits, carryIn: Bit): Bit[] {
  let carry = carryIn;
  graph.reading.spend(8 * a.length);
  const sum = a.map((left, place) => {
    const right = b[place] as Bit;
    const bit = graph.xor([left, right, carry]);
    carry = graph.or([graph.and([left, right]), graph.and([carry, graph.or([left, right])])]);
    return bit;
  });
  return sum.concat(carry);
}

export function isLess(graph: Graph, a: Bits, b: Bits, signed: boolean): Bit {
  const biased = (bits: Bits): Bits => (signed ? bits.with(-1, not(bits.at(-1) as Bit)) : bits);
  const fits = add(graph, biased(a), biased(b).map(not), ONE).slice(-1);
  return not(graph.poisoned(fits, a.concat(b))[0] as Bit);
}

function multiply(graph: Graph, a: Bits, b: Bits): Bits {
  graph.reading.spend(8 * a.length * b.filter((bit) => bit !== ZERO).length);
  const addRow = (sum: Bits, bit: Bit, place: number): Bits => {
    if (bit === ZERO) return sum;
    const row = sum.map((_, column) => graph.and([a[column - place] ?? ZERO, bit]));
    return add(graph, sum, row, ZERO).slice(0, -1);
  };
  return b.reduce(addRow, resized([], a.length));
}

/** `+`, `-` or `*`. */
export function arithmetic(graph: Graph, operator: string, a: Bits, b: Bits): Bits {
  const exact =
    operator === '*'
      ? multiply(graph, a, b)
      : operator === '+'
        ? add(graph, a, b, ZERO)
        : add(graph, a, b.map(not), ONE);
  return graph.poisoned(exact.slice(0, a.length), a.concat(b));
}

/** IEEE 1800, table 11-4. Undefined stands for x. */
function power(base: bigint, exponent: bigint, width: number): bigint | undefined {
  if (exponent < 0n) return base === 0n ? undefined : base * base === 1n ? base ** (exponent & 1n) : 0n;
  const square = (value: bigint, digit: string): bigint =>
    BigInt.asUintN(width, value * value * (digit === '1' ? base : 1n));
  return [...exponent.toString(2)].reduce(square, 1n);
}

/** `/`, `%` or `**`. Only constants have them. `signs` says which of the two is signed. */
export function constantArithmetic(
  graph: Graph,
  operator: string,
  a: Bits,
  b: Bits,
  signs: readonly [boolean, boolean],
): Bits {
  const { reading } = graph;
  if (!a.concat(b).every(isConstant)) throw reading.unsupported(`${operator} of a value that is not constant`);
  reading.requireWithin(Math.max(a.length, b.length), MAX_ARITHMETIC, 'bit', reading.at);
  reading.spend((a.length * b.length) >> 4);
  const [left, right] = [numberOf(a, signs[0]), numberOf(b, signs[1])];
  let value: bigint | undefined;
  if (left !== undefined && right !== undefined) {
    if (operator === '**') value = power(left, right, a.length);
    else if (right !== 0n) value = operator === '/' ? left / right : left % right;
  }
  return value === undefined ? resized([], a.length, X) : bitsOf(value, a.length);
}

/** A barrel shifter. */
export function shift(graph: Graph, operator: string, bits: Bits, amount: Bits, signed: boolean): Bits {
  const fill = operator === '>>>' && signed ? (bits.at(-1) as Bit) : ZERO;
  const direction = operator[0] === '<' ? -1 : 1;
  const stages = bitLength(bits.length);
  const stage = (value: Bits, bit: Bit, power: number): Bits => {
    graph.reading.spend(value.length);
    return value.map((own, place) => graph.mux(bit, value[place + direction * (1 << power)] ?? fill, own));
  };
  const shifted = amount
    .slice(0, stages)
    .concat(graph.or(amount.slice(stages)))
    .reduce(stage, bits);
  return amount.every((bit) => bit <= ONE) ? shifted : graph.poisoned(shifted, amount);
}
