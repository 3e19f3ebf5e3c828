// One workload file through Cortado, and through another build of it to compare with.

import { readFileSync } from 'node:fs';
import * as cortado from 'cortado';
import { measureIfShort, type Timing } from '../../support/measure.js';

type Library = Pick<typeof cortado, 'minimize' | 'parse'>;

export interface Run extends Timing {
  readonly result: cortado.Result;
}

/** Timed from the file to the checked result. */
export function run(path: string, options: cortado.MinimizeOptions, { minimize, parse }: Library = cortado): Run {
  let result: cortado.Result | undefined;
  const timing = measureIfShort(() => {
    result = minimize(parse(readFileSync(path)), options);
  }, 0.1);
  return { ...timing, result: result as cortado.Result };
}

/** The sum of each column that has a number in every row. */
export function totalsRow(rows: readonly (readonly unknown[])[]): (string | number | undefined)[] {
  const sums = (rows[0] ?? []).map((_, column) =>
    rows.every((row) => typeof row[column] === 'number')
      ? rows.reduce((sum, row) => sum + (row[column] as number), 0)
      : undefined,
  );
  return ['in all', ...sums.slice(1)];
}
