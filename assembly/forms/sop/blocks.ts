// Each step of espresso's loop passes over the whole cover for each cube, so a long sum is minimised a block at a time.

import { mark, release } from '../../base/arena';
import { LANE, lowestBit, wordAt } from '../../base/bits';
import { Budget, Effort, interrupted, spend } from '../../base/budget';
import { List } from '../../base/list';
import { Random } from '../../base/random';
import { Cover, shareProducts } from '../../structures/cube/cover';
import { fixValue, intersects } from '../../structures/cube/cube';
import { binaryLiteralParts, CubeIndex } from '../../structures/cube/cube-index';
import { LogicFunction, Solution, Unlisted } from '../../structures/cube/function';
import { Cube, Layout } from '../../structures/cube/layout';
import { enclose, Partition } from '../../structures/cube/partition';
import { minimizeByCubes, minimizeRows } from './cubes';
import {
  BLOCK_CUBES,
  BLOCK_WORK_PER_CUBE,
  MAX_SURROUNDING_CUBES,
  NEIGHBOUR_SAMPLES,
  REGION_CUBES,
  SopParams,
  SURROUNDING_WORK_PER_CUBE,
} from './params';

/** The inputs on which two cubes are apart. Neighbours are apart on at most one. */
function distance(layout: Layout, a: Cube, b: Cube): i32 {
  let apart: u64 = 0;
  for (let word = 0; word < layout.inputWords; word++) {
    const shared = wordAt(a, word) & wordAt(b, word);
    apart += popcnt(wordAt(layout.binaryLow, word) & ~(shared | (shared >> 1)));
  }
  spend(2 + layout.inputWords);
  return i32(apart);
}

function hasNeighbour(index: CubeIndex, cube: Cube): bool {
  const layout = index.layout;
  for (let at: usize = 0; at < index.bytes; at += LANE) {
    let once = i64x2.splat(0);
    let near = v128.load(index.live + at);
    for (let word = 0; word < layout.inputWords && v128.any_true(near); word++) {
      for (let rest = binaryLiteralParts(layout, cube, word); rest; rest &= rest - 1) {
        const apart = v128.load(index.part(lowestBit(word, rest)) + at);
        near = v128.andnot(near, v128.and(once, apart));
        once = v128.or(once, apart);
      }
      spend(24);
    }
    if (v128.any_true(near)) return true;
  }
  return false;
}

/** How many other cubes of a plain sum are next to one of its ON-set, on average over a sample. */
export function neighboursPerCube(f: LogicFunction): f64 {
  const on = f.on;
  let count = -NEIGHBOUR_SAMPLES;
  for (let sample = 0; sample < NEIGHBOUR_SAMPLES && !interrupted(); sample++) {
    const cube = on.at(sample * (on.count / NEIGHBOUR_SAMPLES));
    for (let i = 0; i < on.count; i++) count += i32(distance(f.layout, cube, on.at(i)) <= 1);
    for (let i = 0; i < f.dontCare.count; i++) count += i32(distance(f.layout, cube, f.dontCare.at(i)) <= 1);
  }
  return f64(count) / NEIGHBOUR_SAMPLES;
}

/** The don't-cares of a block: the cubes of other blocks that are next to it. */
@unmanaged
class Surroundings {
  cubes: Cover;
  /** They were all found, so the block's function is right for every minterm within one step of it. */
  isComplete: bool = true;

  /** Blocks are tried from the nearest in the list, since those agree with this one on the most inputs. */
  constructor(blocks: List<Cover>, hulls: Cover, own: i32) {
    const layout = hulls.layout;
    const cubes = new Cover(layout);
    const index = new CubeIndex(blocks[own]);
    const budget = new Budget(SURROUNDING_WORK_PER_CUBE * blocks[own].count + 8 * blocks.length);
    const hull = hulls.at(own);
    this.cubes = cubes;
    for (let step = 1; step < 2 * blocks.length && this.isComplete; step++) {
      const other = step & 1 ? own + ((step + 1) >> 1) : own - (step >> 1);
      if (u32(other) >= u32(blocks.length) || distance(layout, hull, hulls.at(other)) > 1) continue;
      for (let i = 0; i < blocks[other].count && this.isComplete; i++) {
        const cube = blocks[other].at(i);
        if (distance(layout, hull, cube) <= 1 && hasNeighbour(index, cube)) cubes.push(cube);
        this.isComplete = budget.remains() && cubes.count <= MAX_SURROUNDING_CUBES;
      }
    }
  }
}

/**
 * For a sum whose unlisted minterms are off. The bound counts essential primes. Whether a prime is essential is decided
 * within one step of a minterm, so those of a block with all its surroundings are those of the whole function.
 */
export function minimizeByBlocks(f: LogicFunction, effort: Effort, random: Random): Solution {
  const solution = new Solution(new Cover(f.layout), 0);
  const scope = mark();
  const essentials = new Cover(f.layout);
  const blocks = new Partition(f.on, BLOCK_CUBES).blocks;
  const count = blocks.length;
  blocks.append(new Partition(f.dontCare, BLOCK_CUBES).blocks);
  const hulls = new Cover(f.layout);
  for (let i = 0; i < blocks.length; i++) enclose(blocks[i], hulls.add());
  for (let i = 0; i < count && !interrupted(); i++) {
    const blockScope = mark();
    const around = new Surroundings(blocks, hulls, i);
    const part = new LogicFunction(blocks[i]).withDontCares(around.cubes);
    const params = new SopParams(part, around.isComplete ? effort : Effort.Fast);
    params.listsOffSet = false;
    params.loopWork = BLOCK_WORK_PER_CUBE * part.on.count;
    const found = minimizeByCubes(part, part.on, params, random);
    if (around.isComplete && !interrupted()) essentials.append(found.essentials);
    blocks[i].assign(found.cover);
    enclose(blocks[i], hulls.at(i));
    release(blockScope);
  }
  for (let i = 0; i < count; i++) solution.cover.append(blocks[i]);
  shareProducts(solution.cover);
  shareProducts(essentials);
  solution.lowerBound = essentials.count;
  release(scope);
  return solution;
}

/** The cubes of `on` as a function that is 0 outside their hull, and so needs only the OFF cubes inside. */
function regionOf(on: Cover, off: Cover): LogicFunction {
  const layout = on.layout;
  const region = new LogicFunction(on);
  const hull = layout.newCube();
  region.unlisted = Unlisted.DontCare;
  enclose(on, hull);
  for (let i = 0; i < off.count; i++) if (intersects(layout, hull, off.at(i))) region.off.push(off.at(i));
  spend(4 * off.count);
  for (let word = 0; word < layout.words; word++) {
    for (let rest = wordAt(layout.universe, word) & ~wordAt(hull, word); rest; rest &= rest - 1)
      fixValue(layout, region.off.push(layout.universe), lowestBit(word, rest));
  }
  return region;
}

/** For a sum whose unlisted minterms are don't-cares. Each product stays in the region of its block. */
export function minimizeByRegions(f: LogicFunction, effort: Effort, random: Random): Solution {
  const solution = new Solution(new Cover(f.layout), 0);
  const scope = mark();
  const blocks = new Partition(f.on, REGION_CUBES).blocks;
  for (let i = 0; i < blocks.length; i++) {
    const blockScope = mark();
    if (interrupted()) solution.cover.append(blocks[i]);
    else {
      const region = regionOf(blocks[i], f.off).withDontCares(f.dontCare);
      solution.cover.append(minimizeRows(region, effort, random).cover);
    }
    release(blockScope);
  }
  shareProducts(solution.cover);
  release(scope);
  return solution;
}
