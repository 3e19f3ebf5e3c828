import { copyOf } from './copy.js';
import { CortadoError, quote } from './errors.js';
import { LIMITS, requireWithin } from './limits.js';
import type { ModuleHeader } from './module.js';
import { COUNT, isList, isRecord, listOfShape, NAME, NAMES, type Shape } from './validate.js';

/** An input with any number of values. */
export interface ValuedInput {
  readonly size: number;
  /** The names of its values, if the source gave them. */
  readonly labels?: readonly string[];
}

/** The inputs and outputs of a function, result or network, in the source's order. */
export interface Ports {
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  /** Describes the last inputs, which are multiple-valued. It is empty for a binary function. */
  readonly valued: readonly ValuedInput[];
  /** Whether the source gave the names. If not, they are x1, x2, ... and f1, f2, ... */
  readonly named: { readonly inputs: boolean; readonly outputs: boolean };
  /** The Verilog module that it was read from. It counts only while its bits are the inputs and outputs. */
  readonly module?: ModuleHeader;
}

export const PORTS_SHAPE: Shape<Ports> = {
  inputs: NAMES.accepts,
  outputs: NAMES.accepts,
  valued: listOfShape<ValuedInput>({ size: COUNT.accepts }),
  named: isRecord,
};

export const INPUT_PREFIX = 'x';
export const OUTPUT_PREFIX = 'f';

/** Extends `given` to `count` names by numbering the rest, avoiding the given ones. */
export function numberNames(prefix: string, count: number, given: readonly string[] = []): string[] {
  const names = [...given];
  const taken = given.length > 0 && given.length < count ? new Set(given) : undefined;
  while (names.length < count) {
    let name = `${prefix}${names.length + 1}`;
    while (taken?.has(name)) name += '_';
    names.push(name);
  }
  return names;
}

/** Up to here, searching a list is quicker than making a set. */
const FEW_NAMES = 16;

/** The first name that occurs twice. */
export function repeatedName(names: readonly string[]): string | undefined {
  if (names.length <= FEW_NAMES) return names.find((name, at) => names.indexOf(name) < at);
  const seen = new Set<string>();
  return names.find((name) => seen.size === seen.add(name).size);
}

function requireDistinct(names: readonly string[], side: 'inputs' | 'outputs'): void {
  const repeated = repeatedName(names);
  if (repeated !== undefined) throw new CortadoError('option', `two ${side} are named ${quote(repeated)}`);
}

function namesFrom(given: number | readonly string[], side: 'inputs' | 'outputs', prefix: string): string[] {
  const isCount = typeof given === 'number' && Number.isInteger(given) && given >= 0;
  const areNames = isList(given, NAME.accepts);
  if (!isCount && !areNames) {
    throw new CortadoError('option', `${side} must be a count or a list of names, not ${quote(given)}`);
  }
  requireWithin(typeof given === 'number' ? given : given.length, LIMITS[side], side.slice(0, -1));
  if (typeof given === 'number') return numberNames(prefix, given);
  requireDistinct(given, side);
  return [...given];
}

/** Binary ports from a caller's counts or names. */
export function binaryPorts(inputs: number | readonly string[], outputs: number | readonly string[]): Ports {
  const ports = {
    inputs: namesFrom(inputs, 'inputs', INPUT_PREFIX),
    outputs: namesFrom(outputs, 'outputs', OUTPUT_PREFIX),
    valued: [],
    named: { inputs: typeof inputs !== 'number', outputs: typeof outputs !== 'number' },
  };
  if (ports.outputs.length === 0) throw new CortadoError('option', 'a function needs at least one output');
  return ports;
}

/** A copy of just the ports of something that has them. */
export function portsOf({ inputs, outputs, valued, named, module }: Ports): Ports {
  const ports = {
    inputs: inputs.slice(),
    outputs: outputs.slice(),
    valued: valued.map((input) => copyOf(input)),
    named: { inputs: named.inputs, outputs: named.outputs },
  };
  return module ? { ...ports, module: copyOf(module) } : ports;
}

/** Refuses ports that have the right shape but cannot be told apart or do not fit together. */
export function requirePorts({ inputs, outputs, valued }: Ports): void {
  requireDistinct(inputs, 'inputs');
  requireDistinct(outputs, 'outputs');
  if (valued.length > inputs.length) throw new CortadoError('option', 'valued is longer than inputs');
}

/** For data that was made for other ports than it has. */
export function changedPorts(noun: string): CortadoError {
  const advice = 'they may be renamed, but for others make a new one';
  return new CortadoError(
    'option',
    `the inputs or outputs of this ${noun} are not those that it was made with; ${advice}`,
  );
}

/** The number of values that an input has. */
export function valuesOf({ inputs, valued }: Ports, input: number): number {
  return valued[input - inputs.length + valued.length]?.size ?? 2;
}

/** The positions among `ports` of the names that an option gives, none of which may come twice. */
export function positionsOf(
  option: string,
  given: readonly string[],
  ports: readonly string[],
  noun = 'input',
): number[] {
  const unused = new Map(ports.map((name, position) => [name, position]));
  return given.map((name) => {
    const position = unused.get(name);
    if (unused.delete(name)) return position as number;
    const fault = ports.includes(name) ? ' twice' : `, which is no ${noun}`;
    throw new CortadoError('option', `${option} names ${quote(name)}${fault}`);
  });
}

/** As `positionsOf`, for an option that must name every port. */
export function permutationOf(
  option: string,
  given: readonly string[],
  ports: readonly string[],
  noun: string,
): number[] {
  const positions = positionsOf(option, given, ports, noun);
  if (positions.length === ports.length) return positions;
  throw new CortadoError('option', `${option} lacks the ${noun} ${quote(ports.find((name) => !given.includes(name)))}`);
}
