import { copyBits, xorBits } from '../../base/bits';
import { CHECKED } from '../../base/checks';
import { offerCover } from '../../base/host';
import { Cover } from './cover';
import { hasOutput } from './cube';
import { Cube, Layout } from './layout';

/** The value of the minterms that no cube names. */
// @bindings UNLISTED
export enum Unlisted {
  Off = 0,
  On = 1,
  DontCare = 2,
}

/**
 * A function as its source gave it. A minterm in `dontCare` is free whatever else names it. `off` is empty when
 * unlisted minterms are off, and `on` when they are on.
 */
@unmanaged
export class LogicFunction {
  layout: Layout;
  off: Cover;
  dontCare: Cover;
  unlisted: Unlisted = Unlisted.Off;
  /** The cubes of `on` are joined by XOR. Unlisted minterms are then off. */
  exclusive: bool = false;
  /** The outputs of this cube are the complements of what the covers say. */
  complemented: Cube;

  constructor(public on: Cover) {
    const layout = on.layout;
    this.layout = layout;
    this.off = new Cover(layout);
    this.dontCare = new Cover(layout);
    this.complemented = layout.newCube();
  }

  get hasDontCares(): bool {
    return this.dontCare.count > 0 || this.unlisted === Unlisted.DontCare;
  }

  get cubeCount(): i32 {
    return this.on.count + this.off.count + this.dontCare.count;
  }

  isComplemented(output: i32): bool {
    return hasOutput(this.layout, this.complemented, output);
  }

  /** The same covers, with the outputs of `outputs` complemented. */
  withComplemented(outputs: Cube): LogicFunction {
    const flipped = this.withDontCares(this.dontCare);
    xorBits(flipped.complemented, this.complemented, outputs, this.layout.bytes);
    return flipped;
  }

  /** The same, with other don't-cares. */
  withDontCares(dontCare: Cover): LogicFunction {
    const other = new LogicFunction(this.on);
    other.off = this.off;
    other.dontCare = dontCare;
    other.unlisted = this.unlisted;
    other.exclusive = this.exclusive;
    copyBits(other.complemented, this.complemented, this.layout.bytes);
    return other;
  }
}

/** Shows the host the best cover so far, in case it is watching. It costs no work. */
export function showProgress(cover: Cover, lowerBound: i32): void {
  offerCover(changetype<usize>(cover.layout), changetype<usize>(cover), lowerBound);
}

/** What a search returns. */
@unmanaged
export class Solution {
  constructor(
    public cover: Cover,
    /** No form of the kind searched has fewer products. */
    public lowerBound: i32,
  ) {
    if (CHECKED) assert(lowerBound <= cover.count, 'the bound is above a known cover');
  }

  /** Keeps the better cover and the better bound. */
  absorb(other: Solution): void {
    this.cover.keepSmaller(other.cover);
    this.lowerBound = max(this.lowerBound, other.lowerBound);
  }
}
