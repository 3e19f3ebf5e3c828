// One workload file through Cortado, and through another build of it to compare with.

import { readFileSync } from 'node:fs';
import * as cortado from 'cortado';
import { measureIfShort, type Timing } from '../../support/measure.js';

type Library = Pick<typeof cortado, 'minimize' | 'parse'>;

interface Run extends Timing {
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
