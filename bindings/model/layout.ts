// The cube layout of assembly/structures/cube/layout.ts, seen from the host as 32-bit words.

import { LIMITS, requireWithin } from './limits.js';
import type { Ports } from './ports.js';

/** A list of products, packed for the kernel with one bit for each value of each variable. Treat it as opaque. */
export type Cubes = Uint32Array;

export const NO_CUBES: Cubes = new Uint32Array(0);

/** The two bits of a binary input. */
export const LITERAL = { zero: 1, one: 2, absent: 3 } as const;

export interface Layout {
  readonly binaryInputs: number;
  /** The sizes of the multiple-valued inputs, which follow the binary ones. */
  readonly wideSizes: readonly number[];
  readonly outputs: number;
  /** Also the bit of output 0. */
  readonly inputBits: number;
  /** 32-bit words of a cube: a whole number of 128-bit lanes. */
  readonly words: number;
}

export function makeLayout(binaryInputs: number, outputs: number, wideSizes: readonly number[] = []): Layout {
  let inputBits = 2 * binaryInputs;
  for (const size of wideSizes) inputBits += size;
  return { binaryInputs, wideSizes, outputs, inputBits, words: 4 * Math.ceil((inputBits + outputs) / 128) };
}

export function layoutOf({ inputs, outputs, valued }: Ports): Layout {
  return makeLayout(
    inputs.length - valued.length,
    outputs.length,
    valued.map(({ size }) => size),
  );
}

/** `at` is the cube's first word. */
export function hasBit(cubes: Cubes, at: number, bit: number): boolean {
  return (((cubes[at + (bit >> 5)] as number) >>> bit) & 1) === 1;
}

export function setBit(cubes: Cubes, at: number, bit: number): void {
  (cubes[at + (bit >> 5)] as number) |= 1 << bit;
}

export function literalAt(cubes: Cubes, at: number, input: number): number {
  return ((cubes[at + (input >> 4)] as number) >>> (2 * input)) & 3;
}

/** Adds bits to a binary input, whose two bits start clear. */
export function addLiteral(cubes: Cubes, at: number, input: number, literal: number): void {
  (cubes[at + (input >> 4)] as number) |= literal << (2 * input);
}

/** The most cubes that one list may hold. */
export function maxCubes({ words }: Layout): number {
  return Math.min(LIMITS.rows, Math.floor(LIMITS.cubeBytes / (4 * words)));
}

const FIRST_CAPACITY = 16;

/** Collects cubes, refusing to pass the limits. */
export class CubeList {
  /** Replaced when the list grows, so read it after `add`. */
  cubes: Cubes = NO_CUBES;
  count = 0;
  readonly layout: Layout;
  private readonly firstCapacity: number;

  constructor(layout: Layout, firstCapacity = FIRST_CAPACITY) {
    this.layout = layout;
    this.firstCapacity = firstCapacity;
  }

  /** Appends a cube with no bit set and returns its first word. */
  add(): number {
    const at = this.count * this.layout.words;
    if (at === this.cubes.length) this.grow();
    this.count++;
    return at;
  }

  finish(): Cubes {
    const length = this.count * this.layout.words;
    return length === this.cubes.length ? this.cubes : this.cubes.slice(0, length);
  }

  private grow(): void {
    const { words } = this.layout;
    const most = maxCubes(this.layout);
    requireWithin(this.count + 1, most, 'cube');
    const grown = new Uint32Array(Math.min(Math.max(4 * this.count, this.firstCapacity), most) * words);
    grown.set(this.cubes);
    this.cubes = grown;
  }
}

/** Lists of cubes of one layout, end to end. */
export function concatenate(parts: readonly Cubes[]): Cubes {
  const all = new Uint32Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    all.set(part, at);
    at += part.length;
  }
  return all;
}
