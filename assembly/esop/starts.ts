// XOR sums of a function from which a search can start.

import { mark, release } from '../base/arena';
import { orBits } from '../base/bits';
import { Budget, interrupted } from '../base/budget';
import { Bdd } from '../bdd/bdd';
import { buildOutput } from '../bdd/build';
import { ALL_OUTPUTS, chooseOrder, Order, Ordering } from '../bdd/order';
import { buildAllOutputs, Pkrm } from '../bdd/pkrm';
import { Cover, shareProducts } from '../cube/cover';
import { LogicFunction } from '../cube/function';
import { listOnes } from '../cube/listing';
import { makeDisjoint } from './disjoint';
import { Linker } from './link';

/** The function's own cubes, if it was given as an XOR sum. */
export function givenStart(f: LogicFunction): Cover | null {
  if (!f.exclusive) return null;
  const layout = f.layout;
  const cover = f.on.clone();
  orBits(cover.add(), layout.inputMask, f.complemented, layout.bytes);
  shareProducts(cover, true);
  return cover;
}

/** The function's ones as disjoint cubes. */
export function disjointStart(f: LogicFunction, linker: Linker, limit: i32, budget: Budget): Cover | null {
  const ones = listOnes(f, limit, budget);
  return ones ? makeDisjoint(linker, ones, limit, budget) : null;
}

/** The smallest pseudo-Kronecker form that any order has given for one output, or for all at once. */
@unmanaged
export class BestPkrm {
  /** Infinite until a diagram fits. */
  products: f64 = Infinity;
  /** Meaningful if `products` is within the limit. */
  cover: Cover;

  constructor(
    private f: LogicFunction,
    private output: i32,
    private limit: i32,
  ) {
    this.cover = new Cover(f.layout);
  }

  get isListed(): bool {
    return this.products <= this.limit;
  }

  tryOrder(order: Order, nodeLimit: i32): void {
    const scope = mark();
    const bdd = new Bdd(nodeLimit);
    const f = this.f;
    const output = this.output;
    const root = output === ALL_OUTPUTS ? buildAllOutputs(bdd, order, f) : buildOutput(bdd, order, f, output).lower;
    const pkrm = new Pkrm(bdd, order);
    const products = pkrm.products(root);
    if (!bdd.failed && products < this.products) {
      this.products = products;
      this.cover.count = 0;
      if (this.isListed) pkrm.append(root, this.cover, output);
    }
    release(scope);
  }

  tryOrderings(orderings: i32, nodeLimit: i32): void {
    for (let ordering = 0; ordering < orderings && !interrupted(); ordering++) {
      const scope = mark();
      this.tryOrder(chooseOrder(this.f, ordering, this.output), nodeLimit);
      release(scope);
    }
  }
}

const FIRST_NODE_LIMIT: i32 = 1 << 14;
const NODE_LIMIT_GROWTH: i32 = 16;

/** Each output's own best form, with equal products shared. Null if it passes `limit` cubes or `mostNodes` nodes. */
export function separateStart(f: LogicFunction, limit: i32, mostNodes: i32): Cover | null {
  const result = new Cover(f.layout);
  for (let output = 0; output < f.layout.outputs; output++) {
    const scope = mark();
    const best = new BestPkrm(f, output, limit);
    for (let nodes = FIRST_NODE_LIMIT; nodes <= mostNodes && best.products === Infinity; nodes *= NODE_LIMIT_GROWTH) {
      best.tryOrderings(Ordering.Count, nodes);
    }
    const listed = best.isListed;
    if (listed) result.append(best.cover);
    release(scope);
    if (result.count > limit) shareProducts(result, true);
    if (!listed || result.count > limit) return null;
  }
  shareProducts(result, true);
  return result;
}

/** The best form in which all outputs expand alike. */
export function jointStart(f: LogicFunction, limit: i32, mostNodes: i32): Cover | null {
  const best = new BestPkrm(f, ALL_OUTPUTS, limit);
  best.tryOrderings(Ordering.Count, mostNodes);
  return best.isListed ? best.cover : null;
}
