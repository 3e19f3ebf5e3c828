// The LUT ring (Qin et al. 2004): one memory holds every cell, and is read once for each.

import { bitsFor } from '../../formats/verilog/module-text.js';
import type { Cell } from '../../kernel/cascade.js';
import { largest } from '../../model/lists.js';
import { BOOLEAN, validate } from '../../model/validate.js';
import { addressBitsOf, type Cascade, requireCascade, wordBitsOf } from './cascade.js';

/** The options of `ring`. */
export interface RingOptions {
  /** Gives every cell a page of the same size, with the page number on top of the address. Default: cells are packed. */
  readonly paged?: boolean;
}

/** Where a cell lies: its word at `address` is in `memory[base + (address << spareBits)]`, from `bitOffset` up. */
export interface RingStep {
  /** A multiple of the cell's height, so an address needs no adder. */
  readonly base: number;
  /** Low address bits that make no difference. */
  readonly spareBits: number;
  readonly bitOffset: number;
}

/** What `ring` returns. It is plain data. */
export interface Ring {
  readonly addressBits: number;
  /** That of the widest cell. */
  readonly wordBits: number;
  /** One for each cell of the cascade's `chain`. */
  readonly steps: readonly RingStep[];
  readonly memory: Uint32Array;
}

function paginate(chain: readonly Cell[]): RingStep[] {
  const pageBits = largest(chain, addressBitsOf);
  return chain.map((cell, page) => ({
    base: page * 2 ** pageBits,
    spareBits: pageBits - addressBitsOf(cell),
    bitOffset: 0,
  }));
}

/** First fit, the tallest cell first. Heights are powers of two, so the words of an aligned block are equally full. */
function pack(chain: readonly Cell[], wordBits: number): RingStep[] {
  const used = new Uint8Array(chain.reduce((sum, { words }) => sum + words.length, 0));
  const steps: RingStep[] = [];
  const tallestFirst = [...chain.entries()].sort(
    ([, a], [, b]) => b.words.length - a.words.length || wordBitsOf(b) - wordBitsOf(a),
  );
  for (const [index, cell] of tallestFirst) {
    let base = 0;
    while ((used[base] as number) + wordBitsOf(cell) > wordBits) base += cell.words.length;
    const bitOffset = used[base] as number;
    used.fill(bitOffset + wordBitsOf(cell), base, base + cell.words.length);
    steps[index] = { base, spareBits: 0, bitOffset };
  }
  return steps;
}

function filled(chain: readonly Cell[], steps: readonly RingStep[], wordBits: number): Ring {
  const heights = steps.map(({ spareBits }, index) => (chain[index] as Cell).words.length << spareBits);
  const memory = new Uint32Array(
    steps.reduce((end, { base }, index) => Math.max(end, base + (heights[index] as number)), 0),
  );
  for (const [index, { base, spareBits, bitOffset }] of steps.entries()) {
    const { words } = chain[index] as Cell;
    for (let at = 0; at < (heights[index] as number); at++) {
      (memory[base + at] as number) |= (words[at >> spareBits] as number) << bitOffset;
    }
  }
  return { addressBits: bitsFor(memory.length), wordBits, steps, memory };
}

/** `wordBits` is at least that of the widest cell. */
export function packedRing(chain: readonly Cell[], wordBits: number): Ring {
  return filled(chain, pack(chain, wordBits), wordBits);
}

/**
 * Lays the cells of a cascade into one memory. Narrow cells share words, side by side.
 *
 * @example ring(cascade(generate('adr4'), { cellInputs: 3 })).memory.length // 28
 */
export function ring(cascade: Cascade, options: RingOptions = {}): Ring {
  requireCascade(cascade);
  validate(options, { paged: BOOLEAN });
  const { chain } = cascade;
  const wordBits = largest(chain, wordBitsOf);
  return options.paged ? filled(chain, paginate(chain), wordBits) : packedRing(chain, wordBits);
}
