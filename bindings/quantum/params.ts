// Limits and tuning values of the oracles' host side. Those of the searches are in assembly/circuits/oracle/params.ts.

/** The largest functions for the constructions that need a truth table, and the largest circuit. */
export const ORACLE_LIMITS = {
  /** For `walk` and `split`. */
  tableInputs: 16,
  tableOutputs: 256,
  /** For `chain`. */
  chainInputs: 12,
  chainOutputs: 32,
  gates: 4_194_304,
} as const;

/** How far back a gate looks for an equal one to cancel. */
export const CANCEL_WINDOW = 24;
/** A product is written in terms of an earlier one only if that takes sums of at most this many signals. */
export const MAX_REWRITTEN_SUM = 32;
/** The search for a qubit to reuse takes time that grows with the square of the AND gates. */
export const MAX_IN_PLACE_GATES = 1200;
/** A table's own rows are tried as gates only up to this many words of cubes. */
export const MAX_SOURCE_WORDS = 4096;
/** A quick search is taken further only within this factor: of the limit on ancillas, and for an ESOP of the best circuit. */
export const PROMISING_RATIO = 1.6;
/** A construction is searched with fewer and fewer ancillas for as long as it stays within this factor of the best. */
export const CLOSE_RATIO = 1.15;
/** The searches run at this many limits on ancillas in each doubling: 8, 10, 12, 14, 16, 20, ... */
export const RUNGS_PER_DOUBLING = 4;
/** `oracleTable` tries fewer: 4, 6, 8, 12, 16, 24, ... */
export const ROWS_PER_DOUBLING = 2;
/** Up to this width the Reed-Muller form is quick to find, and is tried beside the ESOP. */
export const MAX_REED_MULLER_INPUTS = 14;
/** It may have so many times the products of the ESOP. */
export const REED_MULLER_RATIO = 2;
/** The work for an ESOP, in polls of the kernel. */
export const ESOP_POLLS = { fast: 2000, normal: 8000, high: 80_000 } as const;
/** Its share of that. It is needed if no other construction has given a circuit. */
export const ESOP_SHARES = {
  table: { needed: Number.POSITIVE_INFINITY, optional: 1 },
  wide: { needed: 0.5, optional: 0.05 },
} as const;
