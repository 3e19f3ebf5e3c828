// Lists the ones or the zeros of any function as a plain sum of products.

import { mark, release } from '../base/arena';
import { anyBit } from '../base/bits';
import { Budget } from '../base/budget';
import { Bdd } from '../bdd/bdd';
import { buildOutput } from '../bdd/build';
import { appendIsop } from '../bdd/isop';
import { chooseOrder, Ordering } from '../bdd/order';
import { appendComplement } from './complement';
import { firstIntersecting } from './containment';
import { Cover, shareProducts } from './cover';
import { addOutput, fixValue } from './cube';
import { CubeIndex } from './cube-index';
import { LogicFunction, Unlisted } from './function';

/** Work that a diagram node takes, with its share of the operations that made it. */
const NODE_WORK: i64 = 200;
const MOST_NODES: i64 = 1 << 22;

/** The cover that names an output's ones, or null if the source names only its zeros or joins its cubes by XOR. */
function listedOnes(f: LogicFunction, output: i32): Cover | null {
  if (f.isComplemented(output)) return f.unlisted === Unlisted.Off ? null : f.off;
  return f.unlisted === Unlisted.On || f.exclusive ? null : f.on;
}

function appendByDiagram(
  f: LogicFunction,
  output: i32,
  ordering: Ordering,
  result: Cover,
  limit: i32,
  budget: Budget,
): bool {
  const scope = mark();
  const before = result.count;
  const bdd = new Bdd(i32(min(budget.left() / (2 * NODE_WORK), MOST_NODES)));
  const order = chooseOrder(f, ordering, output);
  const ones = buildOutput(bdd, order, f, output).lower;
  const done = appendIsop(bdd, order, ones, ones, output, result, limit);
  if (!done) result.count = before;
  release(scope);
  return done;
}

/** Splitting cubes picks its variables afresh in each branch, so it copes where no fixed order does. */
function appendBySplitting(f: LogicFunction, output: i32, result: Cover, limit: i32, budget: Budget): bool {
  const layout = f.layout;
  const scope = mark();
  const others = new Cover(layout);
  others.appendOutput(f.isComplemented(output) ? f.on : f.off, output);
  others.appendOutput(f.dontCare, output);
  const region = layout.copyOf(layout.universe);
  fixValue(layout, region, layout.inputBits + output);
  const done = appendComplement(new CubeIndex(others), region, result, limit, budget);
  release(scope);
  return done;
}

function appendUnlisted(f: LogicFunction, output: i32, result: Cover, limit: i32, budget: Budget): bool {
  if (appendByDiagram(f, output, Ordering.FirstUse, result, limit, budget)) return true;
  if (!f.exclusive) return appendBySplitting(f, output, result, limit, budget);
  return appendByDiagram(f, output, Ordering.Frequency, result, limit, budget);
}

/**
 * A cover of all points that must be 1, which may also hold points of `f.dontCare` but no other.
 * Null if more than `limit` cubes must be derived, or the budget ends first.
 */
export function listOnes(f: LogicFunction, limit: i32, budget: Budget): Cover | null {
  const layout = f.layout;
  const result = new Cover(layout, f.on.count);
  const derived = new Cover(layout);
  const fromOn = layout.copyOf(layout.inputMask);
  const fromOff = layout.copyOf(layout.inputMask);
  for (let output = 0; output < layout.outputs; output++) {
    const listed = listedOnes(f, output);
    if (listed) addOutput(layout, f.isComplemented(output) ? fromOff : fromOn, output);
    else if (!appendUnlisted(f, output, derived, limit, budget)) return null;
  }
  result.appendMasked(f.on, fromOn);
  result.appendMasked(f.off, fromOff);
  result.append(derived);
  shareProducts(result);
  return result;
}

/** A cover of exactly the points that must be 0, or null as for `listOnes`. */
export function listZeros(f: LogicFunction, limit: i32, budget: Budget): Cover | null {
  const zeros = listOnes(f.withComplemented(f.layout.outputMask), limit, budget);
  if (!zeros || !f.dontCare.count || (f.unlisted === Unlisted.Off && !anyBit(f.complemented, f.layout.bytes)))
    return zeros;
  const free = new CubeIndex(f.dontCare);
  const strict = new Cover(f.layout, zeros.count);
  const most = i32(min(i64(limit) + zeros.count, i32.MAX_VALUE));
  for (let i = 0; i < zeros.count; i++) {
    if (firstIntersecting(free, zeros.at(i)) < 0) strict.push(zeros.at(i));
    else if (!appendComplement(free, zeros.at(i), strict, most, budget)) return null;
  }
  shareProducts(strict);
  return strict;
}

/** A few seconds. */
const LISTING_WORK: i64 = 3_000_000_000;

/** For a host that writes a function out: `listZeros` if `zeros`, otherwise `listOnes`. */
export function listPoints(f: LogicFunction, zeros: bool, limit: i32): Cover | null {
  const budget = new Budget(LISTING_WORK);
  return zeros ? listZeros(f, limit, budget) : listOnes(f, limit, budget);
}
