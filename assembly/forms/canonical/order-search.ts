// The input order of a QKRM: by trying all, or by local search.

import { mark, release } from '../../base/arena';
import { hasBit, sameBits, setWord } from '../../base/bits';
import { Budget, interrupted, spend } from '../../base/budget';
import { List, Span } from '../../base/list';
import { Random } from '../../base/random';
import { extendedVector, power } from '../../solvers/transforms/extended';
import { Tables } from '../../solvers/transforms/tables';
import { NO_FORM, ONE_PRODUCT, Size } from '../../structures/cube/size';
import { SYMMETRY_LEVEL } from './params';
import { fold, PseudoKronecker } from './pseudo-kronecker';

/** Folds the extended vector along each input in turn, from the leaves up, so that orders share their lower levels. */
@unmanaged
class AllOrders {
  private best: Size = NO_FORM;
  private path: Span<i32>;
  /** Two arrays of 3^level sizes for each level. */
  private folded: Span<Span<Size>>;

  constructor(
    private inputs: i32,
    private order: List<i32>,
  ) {
    this.path = Span.uninitialised<i32>(inputs);
    this.folded = Span.uninitialised<Span<Size>>(2 * inputs);
    for (let i = 0; i < 2 * inputs; i++) this.folded[i] = Span.zeroed<Size>(power(3, i >> 1) + 1);
  }

  /** `remaining` has the positions of the `level` inputs that number the `length` sizes. */
  search(sizes: Span<Size>, length: i32, level: i32, remaining: i32): void {
    if (level === 1) {
      this.path[0] = this.inputs - 1 - ctz(remaining);
      this.offer(fold(sizes[0], sizes[1], sizes[2]));
      return;
    }
    spend(level * (length + 4));
    if (level >= SYMMETRY_LEVEL && interrupted()) return;
    const third = length / 3;
    for (let rest = remaining, stride = 1, turn = 0; rest; rest &= rest - 1, stride *= 3, turn ^= 1) {
      const to = this.folded[2 * level - 2 + turn];
      foldAlong(to, sizes, length, stride);
      const previous = changetype<usize>(this.folded[2 * level - 1 - turn]);
      if (level >= SYMMETRY_LEVEL && stride > 1 && sameBits(changetype<usize>(to), previous, third << 3)) continue;
      this.path[level - 1] = this.inputs - 1 - ctz(rest);
      this.search(to, third, level - 1, remaining ^ (rest & -rest));
    }
  }

  private offer(size: Size): void {
    if (size >= this.best) return;
    this.best = size;
    for (let i = 0; i < this.inputs; i++) this.order[i] = this.path[i];
  }
}

function foldAlong(to: Span<Size>, from: Span<Size>, length: i32, stride: i32): void {
  let next = 0;
  for (let block = 0; block < length; block += 3 * stride) {
    for (let i = block; i < block + stride; i++) to[next++] = fold(from[i], from[i + stride], from[i + 2 * stride]);
  }
}

/** Makes `order` the best of all. If interrupted, it is the best of those tried. */
export function takeBestOrder(tables: Tables, order: List<i32>): void {
  if (tables.inputs < 2) return;
  const scope = mark();
  const length = power(3, tables.inputs);
  const entries = extendedVector(tables);
  const sizes = Span.uninitialised<Size>(length);
  for (let i = 0; i < length; i++) sizes[i] = entries[i] ? ONE_PRODUCT : 0;
  new AllOrders(tables.inputs, order).search(sizes, length, tables.inputs, (1 << tables.inputs) - 1);
  release(scope);
}

/** The tables with input `order[i]` in place i. */
export function reordered(tables: Tables, order: List<i32>): Tables {
  const inputs = tables.inputs;
  const result = new Tables(inputs, tables.outputs);
  const scope = mark();
  const sources = Span.zeroed<i32>(1 << inputs);
  for (let entry = 1; entry < 1 << inputs; entry++) {
    sources[entry] = sources[entry & (entry - 1)] | (1 << (inputs - 1 - order[inputs - 1 - ctz(entry)]));
  }
  for (let output = 0; output < tables.outputs; output++) {
    for (let word = 0; word < i32(tables.bytes >> 3); word++) {
      let entries: u64 = 0;
      for (let bit = 0; bit < 64; bit++) {
        entries |= u64(hasBit(tables.at(output), sources[((word << 6) | bit) & ((1 << inputs) - 1)])) << u64(bit);
      }
      setWord(result.at(output), word, entries);
    }
  }
  spend(i64(tables.allBytes) << 3);
  release(scope);
  return result;
}

/** Measures orders on truth tables. */
@unmanaged
export class TableOrders {
  constructor(private tables: Tables) {}

  sizeOf(order: List<i32>): f64 {
    const scope = mark();
    const size = new PseudoKronecker(reordered(this.tables, order), order.items).size();
    release(scope);
    return interrupted() ? Infinity : f64(size);
  }
}

function moveInput(order: List<i32>, from: i32, to: i32): void {
  for (let at = from; at !== to; at += to > from ? 1 : -1) order.swap(at, to > from ? at + 1 : at - 1);
}

/** Moves one input at a time to another place, and keeps the move unless `judge.sizeOf` grows. */
export function improveOrder<T>(judge: T, order: List<i32>, budget: Budget, random: Random): void {
  const inputs = order.length;
  let best = judge.sizeOf(order);
  for (let idle = 0; inputs > 1 && idle < 3 * inputs * inputs && budget.remains(); idle++) {
    const from = random.below(inputs);
    const to = (from + 1 + random.below(inputs - 1)) % inputs;
    moveInput(order, from, to);
    const size = judge.sizeOf(order);
    if (size < best) idle = 0;
    if (size <= best) best = size;
    else moveInput(order, to, from);
  }
}
