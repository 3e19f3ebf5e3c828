// A lower bound that needs no primes: required points of which no two fit in one implicant.

import { mark, release } from '../base/arena';
import { andBits, anyBit, Bits, clearBit, copyBits, hasBit, isSubset, nextBit, orBits, sameBits } from '../base/bits';
import { Budget, spend } from '../base/budget';
import { List } from '../base/list';
import { Random } from '../base/random';
import { findIntersecting } from '../cube/containment';
import { Cover } from '../cube/cover';
import { fixValue, freeVariable } from '../cube/cube';
import { CubeIndex } from '../cube/cube-index';
import { Cube, Layout } from '../cube/layout';
import { isNeeded } from './irredundant';
import { Specification, Workspace } from './specification';

const NONE: i32 = -1;
const SEVERAL: i32 = -2;
/** OFF cubes tried in each direction. */
const ZEROS_TRIED: i32 = 4;

/** Seeks one witness in each cube of an irredundant cover, among the points that only this cube covers. */
@unmanaged
class WitnessSearch {
  /** The cubes that have no witness. */
  lacking: List<i32>;
  private layout: Layout;
  private workspace: Workspace;
  /** Entry i is the witness of cube i, while it is live. */
  private witnesses: CubeIndex;
  private point: Cube;

  constructor(
    cover: Cover,
    private spec: Specification,
    private random: Random,
  ) {
    this.layout = cover.layout;
    this.workspace = new Workspace(cover, spec);
    this.witnesses = new CubeIndex(cover.clone());
    this.lacking = new List<i32>(cover.count);
    this.point = cover.layout.newCube();
    for (let i = 0; i < cover.count; i++) {
      this.witnesses.remove(i);
      this.lacking.push(i);
    }
  }

  /** Tries a new point in each cube that lacks a witness. A point with just one rival takes its place. */
  pass(careful: bool, budget: Budget): void {
    for (let i = this.lacking.length - 1; i >= 0 && budget.remains(); i--) {
      const cube = this.lacking[i];
      const scope = mark();
      const rival = this.pickPoint(cube, careful) ? this.findRival() : SEVERAL;
      release(scope);
      if (rival === SEVERAL) continue;
      this.witnesses.replace(cube, this.point);
      this.witnesses.restore(cube);
      if (rival === NONE) {
        this.lacking.removeAt(i);
      } else {
        this.witnesses.remove(rival);
        this.lacking[i] = rival;
      }
    }
  }

  private pickPoint(cube: i32, careful: bool): bool {
    const layout = this.layout;
    const region = layout.copyOf(this.workspace.at(cube));
    if (!isNeeded(this.workspace, cube, region, this.spec, this.point)) return false;
    if (careful) this.hemIn(cube, region);
    for (let input = 0; input < layout.inputs; input++) {
      fixValue(layout, this.point, this.randomBit(this.point, layout.firstBit(input), layout.endBit(input)));
    }
    spend(10 * layout.inputs);
    return true;
  }

  /** Narrows the region towards points that have a zero next to them in as many directions as possible. */
  private hemIn(cube: i32, region: Cube): void {
    const layout = this.layout;
    const zeros = this.spec.zeros.index;
    const directions = new List<i32>();
    for (let bit = 0; bit < layout.bits; bit++) if (!hasBit(region, bit)) directions.push(bit);
    this.random.shuffle<i32>(directions);
    const trial = layout.copyOf(region);
    fixValue(layout, trial, this.randomBit(region, layout.inputBits, layout.bits));
    const witness = layout.newCube();
    if (isNeeded(this.workspace, cube, trial, this.spec, witness)) copyBits(this.point, witness, layout.bytes);
    fixValue(layout, region, nextBit(this.point, layout.inputBits, layout.bits));
    const found = zeros.newSet();
    for (let i = 0; i < directions.length; i++) {
      copyBits(trial, region, layout.bytes);
      fixValue(layout, trial, directions[i]);
      findIntersecting(zeros, trial, found);
      for (let tries = 0; tries < ZEROS_TRIED && anyBit(found, zeros.bytes); tries++) {
        const zero = this.randomBit(found, 0, zeros.cover.count);
        clearBit(found, zero);
        orBits(trial, zeros.cover.at(zero), layout.outputMask, layout.bytes);
        freeVariable(layout, trial, layout.variableOf(directions[i]));
        andBits(trial, trial, region, layout.bytes);
        if (sameBits(trial, region, layout.bytes)) break;
        if (!isNeeded(this.workspace, cube, trial, this.spec, witness)) continue;
        copyBits(region, trial, layout.bytes);
        copyBits(this.point, witness, layout.bytes);
        break;
      }
    }
  }

  /** The first set bit from a random place on, wrapping round. */
  private randomBit(bits: Bits, from: i32, end: i32): i32 {
    const bit = nextBit(bits, from + this.random.below(end - from), end);
    return bit >= 0 ? bit : nextBit(bits, from, end);
  }

  /** The witness that fits in one implicant with the point in hand, or `NONE` or `SEVERAL`. */
  private findRival(): i32 {
    const layout = this.layout;
    const witnesses = this.witnesses;
    const count = witnesses.cover.count;
    const reach = layout.copyOf(layout.universe);
    const both = layout.newCube();
    const inside = witnesses.newSet();
    this.spec.zeros.narrowReach(this.point, reach);
    witnesses.findInside(reach, inside);
    let rival = NONE;
    for (let i = nextBit(inside, 0, count); i >= 0; i = nextBit(inside, i + 1, count)) {
      orBits(both, this.point, witnesses.cover.at(i), layout.bytes);
      if (!isSubset(both, reach, layout.bytes) || !this.spec.zeros.isImplicant(both)) continue;
      if (rival !== NONE) return SEVERAL;
      rival = i;
    }
    return rival;
  }
}

/** No cover of the unsettled points has fewer cubes than this. It gives up after `patience` passes in vain. */
export function countWitnesses(cover: Cover, spec: Specification, random: Random, patience: i32, budget: Budget): i32 {
  const scope = mark();
  const search = new WitnessSearch(cover, spec, random);
  search.pass(false, budget);
  for (let idle = 0; idle < patience && search.lacking.length && budget.remains(); idle++) {
    const before = search.lacking.length;
    search.pass(true, budget);
    if (search.lacking.length < before) idle = -1;
  }
  const count = cover.count - search.lacking.length;
  release(scope);
  return count;
}
