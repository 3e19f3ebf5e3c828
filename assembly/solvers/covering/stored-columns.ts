// The source of columns that is a stored table.

import { spend } from '../../base/budget';
import { List, Span } from '../../base/list';
import { CoverState, STEP_BITS } from './cover-state';
import { CoverListener } from './listener';
import { Matrix } from './matrix';

@unmanaged
export class StoredColumns {
  rowCount: i32;
  columnCount: i32;
  rows: Span<i32>;
  private gains: Span<i32>;

  /** The search improves `best`. */
  constructor(
    private matrix: Matrix,
    public best: List<i32>,
    private listener: CoverListener | null,
  ) {
    this.rowCount = matrix.rows.count;
    this.columnCount = matrix.columns.count;
    this.rows = matrix.columns.entries.items;
    this.gains = Span.zeroed<i32>(matrix.columns.count);
  }

  @inline
  listRows(column: i32): i32 {
    const columns = this.matrix.columns;
    this.rows = columns.entries.items.from(columns.start(column));
    return columns.sizeOf(column);
  }

  /** Gains are summed afresh: few rows are uncovered, so that is cheaper than keeping them up to date. */
  bestColumn(row: i32, state: CoverState): i32 {
    const rows = this.matrix.rows;
    const entries = rows.entries.items;
    const gains = this.gains;
    const first = rows.start(row);
    const last = rows.end(row);
    for (let at = first; at < last; at++) gains[entries[at]] = 0;
    let visited = 2 * (last - first);
    for (let i = 0; i < state.uncovered.length; i++) {
      const open = state.uncovered[i];
      const weight = state.weights[open];
      for (let at = rows.start(open), end = rows.end(open); at < end; at++) gains[entries[at]] += weight;
      visited += 4 + rows.sizeOf(open);
    }
    spend(visited);
    return heaviestColumn(entries.from(first), last - first, gains, state);
  }

  @inline
  leave(_column: i32): void {}

  /** Branching may have found a better one meanwhile. */
  keep(columns: List<i32>): void {
    const listener = this.listener;
    const isBetter = columns.length < this.best.length;
    if (columns.length <= this.best.length) this.best.assign(columns);
    if (listener && isBetter) listener.tell(this.best);
  }
}

/** The candidate of the greatest gain, and among those the longest unmoved, other than the one that has just left. */
function heaviestColumn(candidates: Span<i32>, count: i32, gains: Span<i32>, state: CoverState): i32 {
  let best = candidates[0];
  let bestKey: i64 = 0;
  for (let i = 0; i < count; i++) {
    const column = candidates[i];
    const key = (i64(gains[column]) << STEP_BITS) - state.movedAt[column];
    if (key > bestKey && state.movedAt[column] !== state.step) {
      bestKey = key;
      best = column;
    }
  }
  return best;
}
