import { CortadoError, counted, type Position } from './errors.js';

/** The largest function that Cortado accepts. */
export const LIMITS = {
  inputs: 4096,
  outputs: 4096,
  /** Values of all multiple-valued inputs together. */
  values: 65_536,
  /** Rows of a file, or minterms of a list. */
  rows: 4_194_304,
  /** Bytes of a function's packed cubes. */
  cubeBytes: 268_435_456,
  /** Bytes or characters of a text. */
  textBytes: 500_000_000,
  /** Gates of a network. */
  gates: 4_194_304,
  /** Brackets inside one another in an expression. */
  nesting: 1000,
} as const;

/** Refuses a count past its limit; call it before allocating. */
export function requireWithin(count: number, limit: number, noun: string, position?: Position): void {
  if (count <= limit) return;
  throw new CortadoError(
    'limit',
    `${counted(count, noun)} are more than the limit of ${counted(limit, noun)}`,
    position,
  );
}
