// The standard's rules for widths and signs (IEEE 1800, 11.6 and 11.8). An operand knows its own type, and gives its
// bits once its context has said how wide it is, and whether signed.

import { largest } from '../../model/lists.js';
import { type Bit, type Graph, not, ONE, ZERO } from './graph.js';
import { resized } from './numbers.js';
import { arithmetic, type Bits, bitwise, constantArithmetic, isLess, matches, shift } from './operators.js';
import { BIT, type Type, vector } from './scope.js';

export interface Operand {
  readonly type: Type;
  readonly bits: (width: number, signed: boolean) => Bits;
}

/** An operand that is worked out in its own type, once, and then extended. */
export function selfDetermined(type: Type, compute: () => Bits, fills = false): Operand {
  let own: Bits | undefined;
  const bits = (width: number, signed: boolean): Bits => {
    own ??= compute();
    return resized(own, width, signed || fills ? (own.at(-1) as Bit) : ZERO);
  };
  return { type, bits };
}

export function ownBits({ type, bits }: Operand): Bits {
  return bits(type.width, type.signed);
}

export function truthOf(graph: Graph, operand: Operand): Bit {
  return graph.or(ownBits(operand));
}

/** As wide as the widest, and signed only if all are. */
export function commonType(operands: readonly Operand[]): Type {
  const width = largest(operands, ({ type }) => type.width);
  return vector(
    width,
    operands.every(({ type }) => type.signed),
  );
}

export function storedAs(graph: Graph, type: Type, bits: Bits): Bits {
  return type.isTwoState ? bits.map((bit) => graph.isOne(bit)) : bits;
}

/** The bits that a variable of this type takes when the operand is assigned to it. */
export function assignedTo(graph: Graph, type: Type, operand: Operand): Bits {
  const bits = operand.bits(Math.max(type.width, operand.type.width), operand.type.signed);
  return storedAs(graph, type, resized(bits, type.width));
}

export function flag(compute: () => Bit): Operand {
  return selfDetermined(BIT, () => [compute()]);
}

export function compare(graph: Graph, operator: string, left: Operand, right: Operand): Bit {
  const { width, signed } = commonType([left, right]);
  const [a, b] = [left.bits(width, signed), right.bits(width, signed)];
  if (operator[0] === '=') return matches(graph, operator, a, b);
  if (operator[0] === '!') return not(matches(graph, `=${operator.slice(1)}`, a, b));
  const less = operator === '<' || operator === '>=' ? isLess(graph, a, b, signed) : isLess(graph, b, a, signed);
  return operator.length === 1 ? less : not(less);
}

export function unary(graph: Graph, operator: string, operand: Operand): Operand {
  if (!/^[-+~]$/.test(operator))
    return flag(() => bitwise(graph, operator === '!' ? '~|' : operator, ownBits(operand)));
  const bits = (width: number, signed: boolean): Bits => {
    const own = operand.bits(width, signed);
    return operator === '-' ? arithmetic(graph, '-', resized([], width), own) : operator === '~' ? own.map(not) : own;
  };
  return { type: operand.type, bits };
}

export function binary(graph: Graph, operator: string, operands: readonly Operand[]): Operand {
  const [left, right] = operands as [Operand, Operand];
  if (/^(&&|\|\|)$/.test(operator))
    return flag(() =>
      bitwise(
        graph,
        operator,
        operands.map((each) => truthOf(graph, each)),
      ),
    );
  if (/^([=!]|[<>]=?$)/.test(operator)) return flag(() => compare(graph, operator, left, right));
  if (/^([<>]|\*\*)/.test(operator)) {
    const bits = (width: number, signed: boolean): Bits => {
      const [a, b] = [left.bits(width, signed), ownBits(right)];
      return operator === '**'
        ? constantArithmetic(graph, operator, a, b, [signed, right.type.signed])
        : shift(graph, operator, a, b, signed);
    };
    return { type: left.type, bits };
  }
  const bits = (width: number, signed: boolean): Bits => {
    const all = operands.map((operand) => operand.bits(width, signed));
    const [a, b] = all as [Bits, Bits];
    if (/[/%]/.test(operator)) return constantArithmetic(graph, operator, a, b, [signed, signed]);
    if (/[-+*]/.test(operator)) return all.reduce((sum, next) => arithmetic(graph, operator, sum, next));
    return a.map((_, place) =>
      bitwise(
        graph,
        operator,
        all.map((each) => each[place] as Bit),
      ),
    );
  };
  return { type: commonType(operands), bits };
}

/** `values` has one more than `conditions`. An arm that constants rule out is not worked out, which ends a recursion. */
export function conditional(graph: Graph, conditions: readonly Operand[], values: readonly Operand[]): Operand {
  const bits = (width: number, signed: boolean): Bits => {
    const arms: [Bit, Bits][] = [];
    for (let arm = 0; ; arm++) {
      const when = conditions[arm] ? truthOf(graph, conditions[arm] as Operand) : ONE;
      if (when === ZERO) continue;
      const value = (values[arm] as Operand).bits(width, signed);
      if (when !== ONE) arms.push([when, value]);
      else
        return arms.reduceRight(
          (rest, [own, taken]) => taken.map((bit, place) => graph.mux(own, bit, rest[place] as Bit)),
          value,
        );
    }
  };
  return { type: commonType(values), bits };
}
