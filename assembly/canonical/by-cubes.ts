// The forms of functions too wide for truth tables: from an ESOP's cubes, or from a diagram.

import { mark, release } from '../base/arena';
import { Effort, interrupted } from '../base/budget';
import { indices, List } from '../base/list';
import { Bdd } from '../bdd/bdd';
import { ALL_OUTPUTS, chooseOrder, Order, Ordering } from '../bdd/order';
import { buildAllOutputs, Pkrm } from '../bdd/pkrm';
import { Cover } from '../cube/cover';
import { LogicFunction } from '../cube/function';
import { minimizeEsop } from '../esop/minimize';
import { improveCrmp } from './crmp-walk';
import { Canonical, Family, Goal, MOST_PRODUCTS } from './family';
import { improveOrder } from './order-search';
import { improvePolarity } from './polarity-search';
import { SparseKronecker } from './sparse-kronecker';

const MOST_NODES: i32 = 1 << 22;
/** An order that needs this many times the nodes of the best so far is given up. */
const NODE_GROWTH: i32 = 4;

/** Measures orders on diagrams, and keeps the cubes of the best. */
@unmanaged
class DiagramOrders {
  isListed: bool = false;
  private least: f64 = Infinity;
  private nodeLimit: i32 = MOST_NODES;

  constructor(
    private f: LogicFunction,
    private form: Canonical,
  ) {}

  /** The products, with the literals as a fraction. */
  sizeOf(inputs: List<i32>): f64 {
    const scope = mark();
    const order = new Order(this.f.layout, inputs);
    const bdd = new Bdd(this.nodeLimit);
    const root = buildAllOutputs(bdd, order, this.f);
    const pkrm = new Pkrm(bdd, order);
    const products = pkrm.products(root);
    const size = bdd.failed ? Infinity : products + pkrm.literals(root) / (products * inputs.length + 1);
    if (size < this.least) {
      this.least = size;
      this.nodeLimit = min(NODE_GROWTH * bdd.count + 1024, MOST_NODES);
      this.isListed = products <= MOST_PRODUCTS;
      this.form.cover.count = 0;
      this.form.choose(inputs.items);
      if (this.isListed) pkrm.append(root, this.form.cover);
    }
    release(scope);
    return size;
  }
}

function searchDiagrams(f: LogicFunction, goal: Goal): Canonical | null {
  const form = new Canonical(f.layout);
  const orders = new DiagramOrders(f, form);
  const order = indices(f.layout.inputs);
  if (goal.family === Family.Pkrm) {
    orders.sizeOf(order);
    if (!f.hasDontCares) form.lowerBound = form.cover.count;
  } else {
    for (let ordering = 0; ordering < Ordering.Count && !interrupted(); ordering++) {
      orders.sizeOf(chooseOrder(f, ordering, ALL_OUTPUTS).inputs);
    }
    if (!orders.isListed) return null;
    for (let i = 0; i < order.length; i++) order[i] = form.choices[i];
    improveOrder<DiagramOrders>(orders, order, goal.budget(), goal.random);
  }
  return orders.isListed ? form : null;
}

function searchSparse(f: LogicFunction, esop: Cover, goal: Goal): Canonical | null {
  const family = goal.family;
  const radix = family === Family.Rm ? 1 : family === Family.Mprm ? 3 : 2;
  const kronecker = new SparseKronecker(esop);
  if (!kronecker.settle(radix)) return null;
  if (radix > 1) improvePolarity<SparseKronecker>(kronecker, radix, goal.budget(), goal.random);
  if (family === Family.Crmp) improveCrmp(esop, goal.budget(), goal.random);
  const form = new Canonical(f.layout);
  form.cover = esop;
  form.choose(kronecker.expansions);
  if (family === Family.Rm && !f.hasDontCares) form.lowerBound = esop.count;
  return form;
}

/** Null if every form that it tries is too large. */
export function searchWide(f: LogicFunction, goal: Goal): Canonical | null {
  if (goal.family === Family.Pkrm || goal.family === Family.Qkrm) return searchDiagrams(f, goal);
  const esop = minimizeEsop(f, Effort.Fast, u32(goal.random.next()));
  return esop ? searchSparse(f, esop.cover, goal) : null;
}
