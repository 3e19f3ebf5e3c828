// Chooses which inputs to join into variables of k inputs each, by trying groupings on a real minimiser.

import { proposeGroups } from '../kernel/group.js';
import type { Cubes, Layout } from '../model/layout.js';
import type { Grouping } from '../model/valued.js';

export interface GroupingSearch {
  /** Inputs in a group. */
  readonly size: number;
  /** The size of the best form found for a grouping; less is better. */
  readonly cost: (grouping: Grouping) => number;
  /** The most calls of `cost`. If there are no more groupings than this, all are tried. */
  readonly trials: number;
  /** More orders of the inputs to try first. Each run of `size` is a group. */
  readonly starts?: readonly number[][];
  /** Ends the search before its trials do. */
  readonly isOver?: () => boolean;
}

/** The runs of an order, each sorted, and sorted by their first inputs. */
function groupingOf(order: readonly number[], size: number): Grouping {
  const groups: number[][] = [];
  for (let at = 0; at < order.length; at += size) groups.push(order.slice(at, at + size).sort((a, b) => a - b));
  return groups.sort((a, b) => (a[0] as number) - (b[0] as number));
}

function* subsets(items: readonly number[], count: number): Generator<number[]> {
  if (count === 0) yield [];
  for (let first = 0; count > 0 && first + count <= items.length; first++) {
    for (const rest of subsets(items.slice(first + 1), count - 1)) yield [items[first] as number, ...rest];
  }
}

/** An order for each grouping. The small group is chosen first; after that, the first input left picks its fellows. */
function* allOrders(inputs: readonly number[], size: number): Generator<number[]> {
  if (inputs.length === 0) return yield [];
  const spare = inputs.length % size;
  for (const chosen of spare > 0 ? subsets(inputs, spare) : subsets(inputs.slice(1), size - 1)) {
    const group = spare > 0 ? chosen : [inputs[0] as number, ...chosen];
    const others = inputs.filter((input) => !group.includes(input));
    for (const rest of allOrders(others, size)) yield [...rest, ...group];
  }
}

function countGroupings(inputs: number, size: number): number {
  let count = 1;
  for (let place = 0; place < inputs; place++) count *= (place + 1) / ((place % size) + 1);
  for (let groups = 2; groups * size <= inputs && Number.isFinite(count); groups++) count /= groups;
  return Math.round(count);
}

/** Exchanges two inputs of different groups. It reads `best` afresh, so an improvement is built on at once. */
function* exchanges(best: () => readonly number[], size: number): Generator<number[]> {
  const { length } = best();
  for (let before: unknown; before !== best(); ) {
    before = best();
    for (let a = 0; a < length; a++) {
      for (let b = a - (a % size) + size; b < length; b++) {
        const order = [...best()];
        [order[a], order[b]] = [order[b] as number, order[a] as number];
        yield order;
      }
    }
  }
}

/** The cheapest grouping found; one group may be smaller than the rest. `cubes` is a minimised cover of the function, from which the first guess is made. */
export function chooseGroups(layout: Layout, cubes: Cubes, search: GroupingSearch): Grouping {
  const { size, cost, trials, starts = [], isOver } = search;
  let best = proposeGroups(layout, cubes, size);
  const tried = new Set<string>();
  let least = Number.POSITIVE_INFINITY;
  const attempt = (order: number[]): void => {
    const grouping = groupingOf(order, size);
    if (tried.size === tried.add(grouping.join(';')).size) return;
    const found = cost(grouping);
    if (found < least) [best, least] = [order, found];
  };
  for (const order of [best, ...starts]) if (trials > 1 && !(tried.size > 0 && isOver?.())) attempt(order);
  const isExhaustive = countGroupings(best.length, size) <= trials;
  for (const order of isExhaustive ? allOrders(best, size) : exchanges(() => best, size)) {
    if (trials <= 1 || tried.size >= trials || isOver?.()) break;
    attempt(order);
  }
  return groupingOf(best, size);
}
