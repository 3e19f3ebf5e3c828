// Toffolis against ancillas.

import { withinLimits } from '../model/errors.js';
import type { Logic } from '../model/result.js';
import type { StoppedBy } from '../model/stop.js';
import { type Candidates, T_PER_TOFFOLI } from './candidates.js';
import { findCheapest, requireCheapest, rungBelow } from './cheapest.js';
import { withCandidates } from './oracle.js';
import { ROWS_PER_DOUBLING } from './params.js';
import type { OracleCost, OracleOptions } from './types.js';

/** The cost of one circuit. `oracle` gives that circuit with `limit` as its `ancillas`. */
export interface OracleRow extends OracleCost {
  /** Absent for no limit. */
  readonly limit?: number;
}

/** The answer of `oracleTable`. */
export interface OracleTable {
  /** Each has more ancillas than the one before, and fewer Toffolis. */
  readonly rows: readonly OracleRow[];
  readonly tPerToffoli: number;
  readonly stoppedBy: StoppedBy;
}

function tableOf(candidates: Candidates): OracleTable {
  const { source, options } = candidates;
  let rows: OracleRow[] = [];
  let limit = options.ancillas;
  let found: ReturnType<typeof findCheapest> | undefined = requireCheapest(candidates, limit);
  while (typeof found === 'object') {
    const row = { ...found.cost, ...(limit !== undefined && { limit }) };
    rows = [row, ...rows.filter(({ toffolis }) => toffolis < row.toffolis)];
    limit = rungBelow(row.ancillas, ROWS_PER_DOUBLING);
    if (limit < 0 || source.stop.shouldStop()) break;
    found = withinLimits(() => findCheapest(candidates, limit));
  }
  return { rows, tPerToffoli: T_PER_TOFFOLI, stoppedBy: source.stop.stoppedBy };
}

/** Runs `oracle` with fewer and fewer ancillas, and lists the cost of each circuit. Every circuit was proved. */
export function oracleTable(logic: Logic, options: OracleOptions = {}): OracleTable {
  return withCandidates(logic, options, tableOf);
}
