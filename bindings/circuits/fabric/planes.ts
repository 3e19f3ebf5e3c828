// The configuration of a fabric: planes of memory behind one write port.

import { bitsFor } from '../../formats/verilog/module-text.js';
import { requireWithin } from '../../model/limits.js';
import { FABRIC_LIMITS } from './dimensions.js';

/** The width of the write port, and of a word of an image. */
export const PORT_BITS = 32;

/** A part of a fabric's configuration: `banks` memories, each of `rows` rows of `width` bits. */
export interface FabricPlane {
  readonly name: string;
  /** Of its first word at the write port. */
  readonly address: number;
  readonly banks: number;
  readonly rows: number;
  readonly width: number;
  readonly bits: number;
  /** An estimate, in LUTs of four inputs, of its tables and of the logic that it steers. */
  readonly luts: number;
}

/** A plane before it has a place. What is not given is 1, or for `luts` 0. */
export type PlaneShape = Pick<FabricPlane, 'name' | 'width'> & Partial<Pick<FabricPlane, 'banks' | 'rows' | 'luts'>>;

export interface Layout {
  readonly planes: readonly FabricPlane[];
  /** The last of them is the signature. */
  readonly imageWords: number;
  readonly addressBits: number;
}

/** A table of more than four inputs is several LUTs under the multiplexers that an FPGA has beside them. */
export function tableLuts(inputs: number): number {
  return 2 ** Math.max(inputs - 4, 0);
}

/** Two LUTs choose one of four signals. */
export function multiplexerLuts(signals: number): number {
  return Math.ceil((2 * (signals - 1)) / 3);
}

/** Each LUT of a tree turns four signals into one. */
export function treeLuts(signals: number): number {
  return Math.max(1, Math.ceil((signals - 1) / 3));
}

/** A row wider than the port is cut into lanes, the lowest bits first. */
export function lanesOf({ width }: FabricPlane): number {
  return Math.ceil(width / PORT_BITS);
}

/** Each lane of a bank is a block of 2^rowBits addresses, at a multiple of that size, so decoding needs no adder. */
export function rowBitsOf(rows: number): number {
  return rows > 1 ? bitsFor(rows) : 0;
}

export function layOut(shapes: readonly PlaneShape[]): Layout {
  let end = 0;
  const planes = shapes.map(({ name, banks = 1, rows = 1, width, luts = 0 }) => {
    const block = 2 ** rowBitsOf(rows);
    const plane = {
      name,
      address: Math.ceil(end / block) * block,
      banks,
      rows,
      width,
      bits: banks * rows * width,
      luts,
    };
    end = plane.address + (banks * lanesOf(plane) - 1) * block + rows;
    return plane;
  });
  requireWithin(end + 1, FABRIC_LIMITS.imageWords, 'image word');
  return { planes, imageWords: end + 1, addressBits: bitsFor(end + 1) };
}

export function planeNamed({ planes }: Layout, name: string): FabricPlane {
  return planes.find((plane) => plane.name === name) as FabricPlane;
}

/** ORs `value` into a row, from bit `offset` up. It must not cross into another lane. */
export type Store = (bank: number, row: number, value: number, offset?: number) => void;

/** Fills the words of an image, which start as 0. */
export class ImageWriter {
  readonly words: Uint32Array;

  constructor(private readonly layout: Layout) {
    this.words = new Uint32Array(layout.imageWords);
  }

  plane(name: string): Store {
    const plane = planeNamed(this.layout, name);
    const [lanes, block] = [lanesOf(plane), 2 ** rowBitsOf(plane.rows)];
    return (bank, row, value, offset = 0) => {
      const lane = bank * lanes + Math.floor(offset / PORT_BITS);
      (this.words[plane.address + lane * block + row] as number) |= value << (offset % PORT_BITS);
    };
  }
}
