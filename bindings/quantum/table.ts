// Toffolis against ancillas.

import { bitsToCount } from '../model/bits.js';
import { withinLimits } from '../model/errors.js';
import type { Logic } from '../model/result.js';
import type { StoppedBy } from '../model/stop.js';
import type { OracleSource } from './constructions.js';
import { findCheapest, requireCheapest, T_PER_TOFFOLI, withSource } from './oracle.js';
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

/** The largest of 0, 1, 2, 3, 4, 6, 8, 12, 16, 24, ... that is less than `ancillas`. */
function limitBelow(ancillas: number): number {
  const power = 2 ** (bitsToCount(ancillas) - 1);
  return ancillas <= 4 ? ancillas - 1 : 1.5 * power < ancillas ? 1.5 * power : power;
}

function tableOf(source: OracleSource, options: OracleOptions): OracleTable {
  let rows: OracleRow[] = [];
  let limit = options.ancillas;
  let found: ReturnType<typeof findCheapest> | undefined = requireCheapest(source, options);
  while (typeof found === 'object') {
    const row = { ...found.cost, ...(limit !== undefined && { limit }) };
    rows = [row, ...rows.filter(({ toffolis }) => toffolis < row.toffolis)];
    limit = limitBelow(row.ancillas);
    if (limit < 0 || source.stop.shouldStop()) break;
    found = withinLimits(() => findCheapest(source, { ...options, ancillas: limit }));
  }
  return { rows, tPerToffoli: T_PER_TOFFOLI, stoppedBy: source.stop.stoppedBy };
}

/** Runs `oracle` with fewer and fewer ancillas, and lists the cost of each circuit. Every circuit was proved. */
export function oracleTable(logic: Logic, options: OracleOptions = {}): OracleTable {
  return withSource(logic, options, (source) => tableOf(source, options));
}
