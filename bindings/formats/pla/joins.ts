// `.pair`, `.symbolic` and `.symbolic-output`: inputs and outputs joined once the rows are read.

import { decodeOutputs, type InputGroup, regroup } from '../../kernel/group.js';
import { quote } from '../../model/errors.js';
import type { LogicFunction } from '../../model/function.js';
import { LIMITS } from '../../model/limits.js';
import { numberNames, type Ports, type ValuedInput } from '../../model/ports.js';
import { distinctNames, type Header, type Joined, VALUE_PREFIX } from './header.js';
import type { Scanner } from './scanner.js';

/** Finds inputs or outputs by name or by number, each at most once. */
class Members {
  readonly taken = new Set<number>();
  private readonly places: Map<string, number>;
  private readonly count: number;
  private readonly noun: string;
  private readonly scanner: Scanner;

  constructor(names: readonly string[], noun: string, scanner: Scanner) {
    this.places = new Map(names.map((name, place) => [name, place]));
    this.count = names.length;
    this.noun = noun;
    this.scanner = scanner;
  }

  take({ members }: Joined): number[] {
    return members.map(({ value, at }) => {
      const place = this.places.get(value) ?? (/^\d+$/.test(value) ? Number(value) : this.count);
      if (place >= this.count) {
        throw this.scanner.error(`${quote(value)} is neither the name of ${this.noun} nor its number from 0`, at);
      }
      if (this.taken.has(place)) throw this.scanner.error(`${quote(value)} is joined twice`, at);
      this.taken.add(place);
      return place;
    });
  }
}

/** A variable in the making. */
interface NewInput extends InputGroup, ValuedInput {}

function labelsOf({ members, labels }: Joined, prefix: string): string[] {
  return numberNames(prefix, 2 ** members.length, labels);
}

/** As in espresso, value 0 is (1, 1), and each is named after the decoder line that it pulls low. */
function pairOf(f: LogicFunction, members: readonly number[]): NewInput {
  const [a, b] = members.map((input) => (f.named.inputs ? f.inputs[input] : `v${input}`));
  const labels = distinctNames([`${a}.bar+${b}.bar`, `${a}.bar+${b}`, `${a}+${b}.bar`, `${a}+${b}`]);
  return { members, descending: true, size: labels.length, labels };
}

/** The inputs left binary come first, then the pairs, the inputs that were multiple-valued, and the symbolic ones. */
export function joinInputs(
  f: LogicFunction,
  pairs: readonly (readonly number[])[],
  symbolic: readonly NewInput[] = [],
): LogicFunction {
  const binaryInputs = f.inputs.length - f.valued.length;
  const wide: NewInput[] = [
    ...pairs.map((members) => pairOf(f, members)),
    ...f.valued.map((valued, index) => ({ ...valued, members: [binaryInputs + index] })),
    ...symbolic,
  ];
  const joined = new Set(wide.flatMap(({ members }) => members));
  const binary = [...f.inputs.keys()].filter((input) => !joined.has(input)).map((input) => ({ members: [input] }));
  const groups = [...binary, ...wide];
  const ports: Ports = {
    inputs: distinctNames(groups.map(({ members }) => members.map((input) => f.inputs[input]).join('_'))),
    outputs: f.outputs,
    valued: wide.map(({ size, labels }) => (labels ? { size, labels } : { size })),
    named: f.named,
  };
  return regroup(f, ports, groups);
}

function requireRoom(scanner: Scanner, joins: readonly Joined[], others: number, noun: 'value' | 'output'): void {
  const at = joins.at(-1)?.members[0]?.at ?? 0;
  const count = joins.reduce((sum, { members }) => sum + 2 ** members.length, others);
  scanner.requireWithin(count, LIMITS[`${noun}s`], noun, at);
}

function withJoinedInputs(f: LogicFunction, header: Header, scanner: Scanner): LogicFunction {
  const values = f.valued.reduce((sum, { size }) => sum + size, 0);
  requireRoom(scanner, [...header.pairs, ...header.symbolicInputs], values, 'value');
  const inputs = new Members(f.inputs.slice(0, header.binaryInputs), 'a binary input', scanner);
  const pairs = header.pairs.map((pair) => inputs.take(pair));
  const symbolic = header.symbolicInputs.map((joined) => {
    const labels = labelsOf(joined, VALUE_PREFIX);
    return { members: inputs.take(joined), size: labels.length, labels };
  });
  return joinInputs(f, pairs, symbolic);
}

/** The decoded outputs come first, then those left as they were. */
function withDecodedOutputs(f: LogicFunction, { symbolicOutputs }: Header, scanner: Scanner): LogicFunction {
  const outputs = new Members(f.outputs, 'an output', scanner);
  const groups = symbolicOutputs.map((joined) => outputs.take(joined));
  const kept = [...f.outputs.keys()].filter((output) => !outputs.taken.has(output));
  requireRoom(scanner, symbolicOutputs, kept.length, 'output');
  const decoded = symbolicOutputs.flatMap((joined) => labelsOf(joined, VALUE_PREFIX));
  const names = distinctNames([...decoded, ...kept.map((output) => f.outputs[output] as string)]);
  return decodeOutputs({ ...f, named: { ...f.named, outputs: true } }, names, groups, kept);
}

export function applyJoins(f: LogicFunction, header: Header, scanner: Scanner): LogicFunction {
  const decoded = header.symbolicOutputs.length > 0 ? withDecodedOutputs(f, header, scanner) : f;
  return header.pairs.length + header.symbolicInputs.length > 0 ? withJoinedInputs(decoded, header, scanner) : decoded;
}
