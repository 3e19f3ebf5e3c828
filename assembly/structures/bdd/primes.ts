// All primes of a function of any width, as a ZDD (Coudert and Madre 1992).
//
// The outputs, like each multiple-valued input, become one variable per value that says "the cube has this
// value". The function "every minterm of the cube is allowed" is then binary, and its primes are ours.

import { mark, release } from '../../base/arena';
import { clearBit, setBit } from '../../base/bits';
import { spend } from '../../base/budget';
import { List, Span } from '../../base/list';
import { Cover } from '../cube/cover';
import { intersects } from '../cube/cube';
import { LogicFunction } from '../cube/function';
import { Cube } from '../cube/layout';
import { Bdd, FALSE, Node, Operation, TRUE } from './bdd';
import { buildOutput } from './build';
import { ALL_OUTPUTS, chooseOrder, codeBits, Order, Ordering } from './order';

const PRIMES: i32 = Operation.FirstFree;
const DIFFERENCE: i32 = Operation.FirstFree + 1;
const BY_VALUES: i32 = Operation.FirstFree + 2;
/** Each level is two frames deep in the recursion. */
const MAX_LEVELS: i32 = 2048;

@unmanaged
class PrimeZdd {
  /** It is proved that the primes pass the limit. */
  hasTooMany: bool = false;
  /** The sets of each node, up to the last that was asked about. */
  private counts: List<f64> = new List<f64>();
  /** The part that a cube loses for each level of the ZDD: two levels per variable. */
  private lostParts: List<i32> = new List<i32>();
  private firstVariables: Span<i32>;

  constructor(
    private bdd: Bdd,
    private order: Order,
    private limit: i32,
  ) {
    const layout = order.layout;
    this.firstVariables = Span.uninitialised<i32>(layout.inputs + 1);
    for (let position = 0; position <= layout.inputs; position++) {
      const variable = position < layout.inputs ? order.inputs[position] : layout.inputs;
      const isBinary = variable < layout.binaryInputs;
      this.firstVariables[variable] = this.lostParts.length >> 1;
      for (let bit = layout.firstBit(variable) + i32(isBinary); bit < layout.endBit(variable); bit++) {
        this.lostParts.push(bit);
        this.lostParts.push(bit - 1);
      }
    }
  }

  get variables(): i32 {
    return this.lostParts.length >> 1;
  }

  /** The binary function for the outputs from `first` up to `end`. */
  characteristic(f: LogicFunction, first: i32, end: i32): Node {
    const bdd = this.bdd;
    if (end - first > 1) {
      const middle = (first + end) >> 1;
      return bdd.and(this.characteristic(f, first, middle), this.characteristic(f, middle, end));
    }
    const upper = buildOutput(bdd, this.order, f, first).upper;
    return this.unlessLacking(f.layout.inputs, first, f.layout.isBinary ? upper : this.byValues(upper));
  }

  private unlessLacking(variable: i32, value: i32, node: Node): Node {
    return this.bdd.or(this.bdd.node(this.firstVariables[variable] + value, TRUE, FALSE), node);
  }

  /** Rewrites a BDD over the binary codes of the inputs as one over their values. */
  private byValues(node: Node): Node {
    const bdd = this.bdd;
    const layout = this.order.layout;
    let result = node <= TRUE ? node : bdd.recall(BY_VALUES, node, 0);
    if (result >= 0) return result;
    const input = this.order.inputAt(bdd.level(node));
    if (input < layout.binaryInputs) {
      result = bdd.node(this.firstVariables[input], this.byValues(bdd.low(node)), this.byValues(bdd.high(node)));
    } else {
      result = TRUE;
      for (let value = layout.sizeOf(input) - 1; value >= 0; value--) {
        let child = node;
        for (
          let shift = codeBits(layout, input) - 1, level = this.order.firstLevel(input);
          shift >= 0;
          shift--, level++
        ) {
          child = (value >> shift) & 1 ? bdd.highAt(child, level) : bdd.lowAt(child, level);
        }
        result = bdd.and(result, this.unlessLacking(input, value, this.byValues(child)));
      }
    }
    return bdd.remember(BY_VALUES, node, 0, result);
  }

  /** No function met on the way has more primes than the whole, so the first with too many ends the search. */
  primes(node: Node): Node {
    const bdd = this.bdd;
    const known = node <= TRUE ? node : bdd.recall(PRIMES, node, 0);
    if (known >= 0) return known;
    const level = 2 * bdd.level(node);
    const both = this.primes(bdd.and(bdd.low(node), bdd.high(node)));
    const negative = this.difference(this.primes(bdd.low(node)), both);
    const positive = this.difference(this.primes(bdd.high(node)), both);
    const all = this.setNode(level, this.setNode(level + 1, both, positive), negative);
    if (!bdd.failed && this.count(all) > this.limit) {
      this.hasTooMany = true;
      bdd.failed = true;
    }
    return bdd.remember(PRIMES, node, 0, all);
  }

  private setNode(level: i32, without: Node, including: Node): Node {
    return including === FALSE ? without : this.bdd.unique(level, without, including);
  }

  private difference(a: Node, other: Node): Node {
    const bdd = this.bdd;
    let b = other;
    while (bdd.level(b) < bdd.level(a)) b = bdd.low(b);
    if (a === FALSE || a === b) return FALSE;
    const known = b === FALSE ? a : bdd.recall(DIFFERENCE, a, b);
    if (known >= 0) return known;
    const level = bdd.level(a);
    const including = bdd.level(b) === level ? this.difference(bdd.high(a), bdd.high(b)) : bdd.high(a);
    return bdd.remember(DIFFERENCE, a, b, this.setNode(level, this.difference(bdd.low(a), b), including));
  }

  /** Children are older than their parents, so one pass counts the sets of every node. */
  private count(root: Node): f64 {
    const counts = this.counts;
    for (let node = counts.length; node <= root; node++)
      counts.push(node <= TRUE ? node : counts[this.bdd.low(node)] + counts[this.bdd.high(node)]);
    return counts[root];
  }

  list(root: Node, cube: Cube, found: Cover): void {
    let node = root;
    for (; node > TRUE; node = this.bdd.low(node)) {
      const part = this.lostParts[this.bdd.level(node)];
      clearBit(cube, part);
      this.list(this.bdd.high(node), cube, found);
      setBit(cube, part);
      spend(8);
    }
    // A cube with no value of some variable is vacuously allowed.
    if (node === TRUE && intersects(found.layout, cube, cube)) found.push(cube);
  }
}

export enum Listing {
  Done = 0,
  TooManyPrimes = 1,
  /** Another order may need fewer. */
  TooManyNodes = 2,
}

/** Appends every prime of `f`, unless there are more than `limit` or their BDD passes `nodeLimit`. */
export function appendBddPrimes(
  f: LogicFunction,
  ordering: Ordering,
  primes: Cover,
  limit: i32,
  nodeLimit: i32,
): Listing {
  const scope = mark();
  const bdd = new Bdd(nodeLimit);
  const diagram = new PrimeZdd(bdd, chooseOrder(f, ordering, ALL_OUTPUTS), limit);
  if (diagram.variables > MAX_LEVELS) bdd.failed = true;
  else {
    const root = diagram.primes(diagram.characteristic(f, 0, f.layout.outputs));
    if (!bdd.failed) diagram.list(root, f.layout.copyOf(f.layout.universe), primes);
  }
  const listing = diagram.hasTooMany ? Listing.TooManyPrimes : bdd.failed ? Listing.TooManyNodes : Listing.Done;
  release(scope);
  return listing;
}
