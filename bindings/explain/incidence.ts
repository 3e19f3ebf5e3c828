// The weighted incidence matrix of Balasubramanian and Hari Narayanan (2007), and the pairs that their method takes.

import { truthTables } from '../kernel/tables.js';
import { MAX_CHAIN_INPUTS, pairMinterms } from '../kernel/three-level.js';
import { weightOf } from '../model/bits.js';
import { requireWithin } from '../model/limits.js';
import { fromTruthTable } from '../model/minterms.js';
import { requireLogic } from '../model/require-logic.js';
import type { Logic } from '../model/result.js';
import { validate } from '../model/validate.js';
import { provedFunction } from '../verify/collapse.js';
import { chosenOutputs, ONLY } from './outputs.js';
import { EXPLAIN_LIMITS } from './trace.js';

/** The options of `incidenceMatrices`. */
export interface IncidenceOptions {
  /** The name or position of the one output to show. */
  readonly only?: string | number;
}

/** A pair of minterms. Its column holds `distance` in the row of the first, minus that in the second's, and else 0. */
export interface IncidenceColumn {
  readonly minterms: readonly [number, number];
  /** The number of inputs in which they differ. */
  readonly distance: number;
  /** Whether the method `pairing` joins them. */
  readonly paired: boolean;
}

/** The complete graph on the minterms of one output, as a matrix. */
export interface IncidenceMatrix {
  /** The position of the output. */
  readonly output: number;
  /** One for each row: the ones, and the don't-cares that the method pairs with them. */
  readonly minterms: readonly number[];
  readonly columns: readonly IncidenceColumn[];
  /** By row, and then by column. */
  readonly entries: readonly (readonly number[])[];
}

function matrixOf(table: string, output: number): IncidenceMatrix {
  const pairs = pairMinterms({
    f: fromTruthTable(table),
    join: 'or',
    complemented: [],
    effort: 'normal',
    seed: 0,
    shouldStop: undefined,
  });
  const minterms = [...new Set(pairs.flat())].sort((a, b) => a - b);
  requireWithin(minterms.length, EXPLAIN_LIMITS.incidenceMinterms, 'minterm');
  const columns = minterms.flatMap((first, row) =>
    minterms.slice(row + 1).map(
      (second): IncidenceColumn => ({
        minterms: [first, second],
        distance: weightOf(first ^ second),
        paired: pairs.some((pair) => pair.includes(first) && pair.includes(second)),
      }),
    ),
  );
  const entries = minterms.map((minterm) =>
    columns.map(({ minterms: [first, second], distance }) =>
      minterm === first ? distance : minterm === second ? -distance : 0,
    ),
  );
  return { output, minterms, columns, entries };
}

/**
 * For each output, the Hamming distance of every two of its minterms, and the pairs that `method: 'pairing'` makes.
 *
 * @example incidenceMatrices(parse('f(a, b, c, d) = m(6, 9)'))[0].entries // [[4], [-4]]
 */
export function incidenceMatrices(logic: Logic, options: IncidenceOptions = {}): IncidenceMatrix[] {
  requireLogic(logic);
  validate(options, { only: ONLY });
  requireWithin(logic.inputs.length, MAX_CHAIN_INPUTS, 'input');
  const outputs = chosenOutputs(logic, options.only);
  requireWithin(outputs.length, EXPLAIN_LIMITS.incidenceOutputs, 'output');
  const tables = truthTables(provedFunction(logic, 'or'));
  return outputs.map((output) => matrixOf(tables[output] as string, output));
}
