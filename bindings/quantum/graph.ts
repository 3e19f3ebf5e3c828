// Logic as products of sums of signals (an XOR-AND graph). Only the products cost Toffoli gates, so a product that is a
// sum of signals already there is never made.

import { type Edge, Lowering } from '../kernel/netlist.js';
import { endIfOverdue } from '../model/grace.js';
import { isSameList } from '../model/lists.js';
import type { Gate, Network } from '../model/network.js';
import { MUX_CUBES } from '../model/to-network.js';
import { MAX_REWRITTEN_SUM } from './params.js';
import { add, isConstant, ONE, type Sum, sumOf, withoutConstant } from './sum.js';

export type Product = readonly [Sum, Sum];

function keyOf(a: Sum, b: Sum): string {
  const [first, second] = [a.join(), b.join()];
  return first < second ? `${first} ${second}` : `${second} ${first}`;
}

/** The same for all pairs that span one space with the constant. Their products differ only by a sum. */
function spanKeyOf(a: Sum, b: Sum): string {
  // Two of the three sums share their last signal. Of those, one lacks the last signal of the third.
  const [u, v] = [withoutConstant(a), withoutConstant(b)];
  const [one, other] = (u.at(-1) as number) < (v.at(-1) as number) ? [u, v] : [v, u];
  const low = one.at(-1) === other.at(-1) ? add(u, v) : one;
  return keyOf(low, other.includes(low.at(-1) as number) ? add(other, low) : other);
}

/** The constant and the inputs are the first signals, and each product is one more. */
export class Graph {
  readonly products: Product[] = [];
  readonly firstProduct: number;
  private readonly exact = new Map<string, number>();
  private readonly bySpan = new Map<string, number>();

  constructor(inputs: number) {
    this.firstProduct = inputs + 1;
  }

  multiply(a: Sum, b: Sum): Sum {
    const known = this.knownProduct(a, b);
    if (known) return known;
    const signal = this.firstProduct + this.products.push([a, b]) - 1;
    endIfOverdue(this.products.length);
    this.exact.set(keyOf(a, b), signal);
    if (a.length + b.length <= MAX_REWRITTEN_SUM) this.bySpan.set(spanKeyOf(a, b), signal);
    return [signal];
  }

  /** The product, if it takes no new signal. */
  knownProduct(a: Sum, b: Sum): Sum | undefined {
    if (isConstant(a)) return a.length > 0 ? b : a;
    if (isConstant(b)) return b.length > 0 ? a : b;
    if (isSameList(withoutConstant(a), withoutConstant(b))) return a.length === b.length ? a : [];
    const signal = this.exact.get(keyOf(a, b));
    if (signal !== undefined) return [signal];
    if (a.length + b.length > MAX_REWRITTEN_SUM) return undefined;
    return this.productOver(this.bySpan.get(spanKeyOf(a, b)) ?? Math.max(a.at(-1) ?? 0, b.at(-1) ?? 0), a, b);
  }

  /** With u v a signal, every function of u and v is a sum. This finds a product of two such, as in an XOR of ANDs. */
  private productOver(signal: number, a: Sum, b: Sum): Sum | undefined {
    const [u, v] = this.products[signal - this.firstProduct] ?? [];
    if (!u || !v || u.length + v.length > MAX_REWRITTEN_SUM) return undefined;
    const isSpanned = (other: number): boolean => !other || other === signal || u.includes(other) || v.includes(other);
    if (!a.every(isSpanned) || !b.every(isSpanned)) return undefined;
    // By truth table over u and v.
    const functions: Sum[] = [[]];
    const minterms = [add(add(ONE, u), add(v, [signal])), add(u, [signal]), add(v, [signal]), [signal]];
    for (const minterm of minterms) functions.push(...functions.map((sum) => add(sum, minterm)));
    const [first, second] = [a, b].map((factor) => functions.findIndex((sum) => isSameList(sum, factor))) as [
      number,
      number,
    ];
    return first < 0 || second < 0 ? undefined : functions[first & second];
  }
}

/** The truth tables of the sums of three variables, by the set of those that each has. */
const LINEAR_TABLES = [0, 0xaa, 0xcc, 0x66, 0xf0, 0x5a, 0x3c, 0x96];

function tableOfThree(cubes: readonly string[]): number {
  const literal = (mark: string, at: number): number =>
    mark === '-' ? 0xff : (LINEAR_TABLES[1 << at] as number) ^ (mark === '0' ? 0xff : 0);
  return cubes.reduce((table, cube) => table | [...cube].reduce((rows, mark, at) => rows & literal(mark, at), 0xff), 0);
}

class GraphLowering extends Lowering {
  private readonly graph: Graph;
  private readonly sums: Sum[];
  /** The two fanins of each edge that is an AND. */
  private readonly fanins = new Map<Edge, readonly Edge[]>();

  constructor(graph: Graph) {
    super();
    this.graph = graph;
    this.sums = Array.from({ length: graph.firstProduct }, (_, signal) => (signal ? [signal] : []));
  }

  add({ inputs, gates, drivers }: Network): Sum[] {
    const edges = inputs.map((_, input) => 2 * (input + 1));
    const edgeOf = (net: number): Edge => edges[net] as Edge;
    for (const gate of gates) edges.push(this.lower(gate, gate.fanins.map(edgeOf)));
    return drivers.map((net) => this.sumAt(edgeOf(net)));
  }

  and(edges: readonly Edge[]): Edge {
    return edges.length === 0 ? 1 : edges.reduce((a, b) => this.andOfTwo(a, b));
  }

  xor(edges: readonly Edge[]): Edge {
    return this.edgeOf(sumOf(edges.flatMap((edge) => this.sumAt(edge))));
  }

  /** A function of three inputs and degree 2, such as a multiplexer or a majority, takes one product. */
  protected override lower(gate: Gate, edges: readonly Edge[]): Edge {
    if (edges.length !== 3 || (gate.type !== 'table' && gate.type !== 'mux')) return super.lower(gate, edges);
    const table = gate.type === 'table' ? tableOfThree(gate.cubes) ^ (gate.value ? 0 : 0xff) : tableOfThree(MUX_CUBES);
    const edgeFor = (set: number): Edge => this.xor(edges.filter((_, at) => (set >> at) & 1));
    for (const [a, first] of LINEAR_TABLES.entries()) {
      for (const [b, second] of LINEAR_TABLES.slice(0, a + 1).entries()) {
        const rest = LINEAR_TABLES.indexOf(table ^ (first & second) ^ (table & 1 ? 0xff : 0));
        if (rest >= 0) return this.xor([this.and([edgeFor(a), edgeFor(b)]), edgeFor(rest)]) ^ (table & 1);
      }
    }
    return super.lower(gate, edges);
  }

  private andOfTwo(a: Edge, b: Edge): Edge {
    // An OR of two products that exclude each other is their XOR.
    if (this.excludes(a ^ 1, b ^ 1) || this.excludes(b ^ 1, a ^ 1)) return this.xor([a, b]) ^ 1;
    const edge = this.edgeOf(this.graph.multiply(this.sumAt(a), this.sumAt(b)));
    this.fanins.set(edge, [a, b]);
    return edge;
  }

  private excludes(edge: Edge, product: Edge): boolean {
    const isZero = (fanin: Edge): boolean => this.graph.knownProduct(this.sumAt(edge), this.sumAt(fanin))?.length === 0;
    return this.fanins.has(edge) && (this.fanins.get(product) ?? []).some(isZero);
  }

  private sumAt(edge: Edge): Sum {
    const sum = this.sums[edge >> 1] as Sum;
    return edge & 1 ? add(sum, ONE) : sum;
  }

  private edgeOf(sum: Sum): Edge {
    return 2 * (this.sums.push(sum) - 1);
  }
}

/** A graph, and the sum of each output. */
export interface GraphLogic {
  readonly graph: Graph;
  readonly outputs: readonly Sum[];
}

export function graphOfNetwork(network: Network): GraphLogic {
  const graph = new Graph(network.inputs.length);
  return { graph, outputs: new GraphLowering(graph).add(network) };
}

/** `lists` has the two factors of each gate, and then the sum of each output, in signals numbered as a graph's. */
export function graphOfChain(inputs: number, outputs: number, lists: readonly Sum[]): GraphLogic {
  const graph = new Graph(inputs);
  const signals = Array.from({ length: graph.firstProduct }, (_, signal): Sum => [signal]);
  const sumAt = (at: number): Sum => sumOf((lists[at] as Sum).flatMap((signal) => signals[signal] as Sum));
  const firstOutput = lists.length - outputs;
  for (let at = 0; at < firstOutput; at += 2) signals.push(graph.multiply(sumAt(at), sumAt(at + 1)));
  return { graph, outputs: Array.from({ length: outputs }, (_, output) => sumAt(firstOutput + output)) };
}
