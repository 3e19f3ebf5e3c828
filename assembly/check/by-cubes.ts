// Comparing two sums of products by containment, which needs no variable order and no complement.

import { mark, release } from '../base/arena';
import { andBits, nextBit, sameBits } from '../base/bits';
import { findIntersecting, isCovered } from '../cube/containment';
import { Cover } from '../cube/cover';
import { CubeIndex } from '../cube/cube-index';
import { LogicFunction, Unlisted } from '../cube/function';
import { Cube } from '../cube/layout';
import { Verdict } from './verdict';

/** True if both list their ones as plain sums, in the same phases, and the result has no don't-care. */
export function areSums(spec: LogicFunction, result: LogicFunction): bool {
  if (spec.exclusive || result.exclusive || spec.unlisted === Unlisted.On) return false;
  if (result.unlisted !== Unlisted.Off || result.dontCare.count) return false;
  return sameBits(spec.complemented, result.complemented, spec.layout.bytes);
}

function indexOfBoth(first: Cover, second: Cover): CubeIndex {
  const both = first.clone();
  both.append(second);
  return new CubeIndex(both);
}

function coversAll(outer: CubeIndex, inner: Cover, witness: Cube): bool {
  for (let i = 0; i < inner.count; i++) if (!isCovered(outer, inner.at(i), witness)) return false;
  return true;
}

/** Two cubes, one from each cover, that share a point. */
@unmanaged
export class Overlap {
  constructor(
    public first: i32,
    public second: i32,
  ) {}
}

/** Finds a point that both covers hold and `excused` does not, and narrows `witness` to a cube of such points. */
export function findOverlap(first: Cover, second: Cover, excused: Cover, witness: Cube): Overlap | null {
  const layout = first.layout;
  const index = new CubeIndex(second);
  const excusedIndex = new CubeIndex(excused);
  const met = index.newSet();
  const shared = layout.newCube();
  for (let i = 0; i < first.count; i++) {
    findIntersecting(index, first.at(i), met);
    for (let j = nextBit(met, 0, second.count); j >= 0; j = nextBit(met, j + 1, second.count)) {
      andBits(shared, first.at(i), second.at(j), layout.bytes);
      if (!isCovered(excusedIndex, shared, witness)) return new Overlap(i, j);
    }
  }
  return null;
}

function avoidsZeros(spec: LogicFunction, cover: Cover, witness: Cube): bool {
  if (spec.unlisted === Unlisted.DontCare) return findOverlap(cover, spec.off, spec.dontCare, witness) === null;
  return coversAll(indexOfBoth(spec.on, spec.dontCare), cover, witness);
}

export function compareByCubes(spec: LogicFunction, result: LogicFunction, witness: Cube): Verdict {
  const scope = mark();
  const equal =
    coversAll(indexOfBoth(result.on, spec.dontCare), spec.on, witness) && avoidsZeros(spec, result.on, witness);
  release(scope);
  return equal ? Verdict.Equal : Verdict.Different;
}
