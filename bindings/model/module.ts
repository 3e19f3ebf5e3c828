// The header of the Verilog module that logic was read from, so that what is written can take its place.

import { BOOLEAN, isList, isRecord, NAME } from './validate.js';

/** A port of a module. */
export interface ModulePort {
  readonly name: string;
  readonly direction: 'input' | 'output';
  /** The bounds of a bus as declared: `[7, 0]` for `[7:0]`. A port of one bit with no range has none. */
  readonly range?: readonly [number, number];
  readonly signed?: boolean;
}

/** A module's name, and its ports in the source's order. */
export interface ModuleHeader {
  readonly name: string;
  readonly ports: readonly ModulePort[];
}

export function busBits(name: string, left: number, right: number): string[] {
  const step = left > right ? -1 : 1;
  return Array.from({ length: Math.abs(left - right) + 1 }, (_, bit) => `${name}[${left + step * bit}]`);
}

/** The names of a port's bits, most significant first: `op[1]`, `op[0]`. */
export function bitNames({ name, range }: ModulePort): string[] {
  return range ? busBits(name, ...range) : [name];
}

function isPort(port: unknown, mostBits: number): boolean {
  if (!isRecord(port)) return false;
  const { name, direction, range = [0, 0], signed = false } = port;
  if (!NAME.accepts(name) || !BOOLEAN.accepts(signed) || !isList(range, Number.isSafeInteger)) return false;
  const isRange = range.length === 2 && Math.abs((range[0] as number) - (range[1] as number)) < mostBits;
  return isRange && (direction === 'input' || direction === 'output');
}

/**
 * The header of `logic`, if its bits are still the inputs and outputs, in order.
 * Ports may be renamed, dropped or moved after reading, and then it describes something else.
 */
export function moduleOf(logic: {
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  readonly module?: ModuleHeader;
}): ModuleHeader | undefined {
  const { inputs, outputs, module } = logic;
  const bits = inputs.length + outputs.length;
  if (!NAME.accepts(module?.name) || !isList(module?.ports, (port) => isPort(port, bits))) return undefined;
  const rest = { input: inputs.values(), output: outputs.values() };
  const fits = module.ports.every((port) => bitNames(port).every((name) => name === rest[port.direction].next().value));
  return fits && rest.input.next().done && rest.output.next().done ? module : undefined;
}
