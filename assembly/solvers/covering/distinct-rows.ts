import { interrupted, spend } from '../../base/budget';
import { List, Span } from '../../base/list';
import { Lists } from '../../base/lists';
import { GOLDEN } from '../../base/random';

/** Collects the rows of a matrix, leaving out any that repeats an earlier one entry for entry. */
@unmanaged
export class DistinctRows {
  lists: Lists = new Lists();
  private hashes: List<u32> = new List<u32>();
  /** Open addressing; a slot holds a row's number plus 1. */
  private slots: List<i32> = new List<i32>();

  add(columns: Span<i32>, from: i32, to: i32): void {
    if (2 * this.hashes.length >= this.slots.length) this.grow();
    let wide: u64 = 0;
    for (let at = from; at < to; at++) wide = rotl<u64>(wide, 7) + u64(columns[at] + 1) * GOLDEN;
    const hash = u32(wide >> 32);
    const mask = this.slots.length - 1;
    spend(12 + 2 * (to - from));
    let slot = i32(hash) & mask;
    for (; this.slots[slot]; slot = (slot + 1) & mask) {
      const row = this.slots[slot] - 1;
      if (this.hashes[row] === hash && this.equals(row, columns, from, to)) return;
    }
    const entries = this.lists.entries;
    entries.makeRoom(to - from);
    const end = entries.items.from(entries.length);
    for (let at = from; at < to; at++) end[at - from] = columns[at];
    entries.length += to - from;
    this.lists.close();
    this.hashes.push(hash);
    this.slots[slot] = this.hashes.length;
  }

  /** It leaves some out if the job is interrupted. */
  addAll(rows: Lists): void {
    for (let row = 0; row < rows.count && !interrupted(); row++)
      this.add(rows.entries.items, rows.start(row), rows.end(row));
  }

  private equals(row: i32, columns: Span<i32>, from: i32, to: i32): bool {
    if (this.lists.sizeOf(row) !== to - from) return false;
    const known = this.lists.entries.items.from(this.lists.start(row));
    for (let at = from; at < to; at++) if (known[at - from] !== columns[at]) return false;
    return true;
  }

  private grow(): void {
    const size = max(4 * this.slots.length, 64);
    this.slots.length = 0;
    for (let slot = 0; slot < size; slot++) this.slots.push(0);
    for (let row = 0; row < this.hashes.length; row++) {
      let slot = i32(this.hashes[row]) & (size - 1);
      while (this.slots[slot]) slot = (slot + 1) & (size - 1);
      this.slots[slot] = row + 1;
    }
  }
}
