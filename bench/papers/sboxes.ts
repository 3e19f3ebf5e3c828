// The sizes of S-box models, from the values alone. Usage: npm run bench:sboxes -- [--publish]

import { readFileSync } from 'node:fs';
import { sboxModel } from '../../bindings/sbox/index.js';
import { dataPath } from '../support/data.js';
import { type Cell, machine, publish, rounded, table } from '../support/report.js';
import { sboxCase } from '../support/sboxes.js';

/** General inequalities are sought for models of up to so many points. */
const FEW_POINTS = 2 ** 13;

const [, ...references] = readFileSync(dataPath('workloads', 'sboxes', 'reference.tsv'), 'utf8')
  .trim()
  .split('\n');

function rowOf(line: string): Cell[] {
  const [name = '', published] = line.split('\t');
  const { values, options } = sboxCase(name);
  const start = performance.now();
  const { variables, clauses } = sboxModel(values, options);
  const seconds = rounded((performance.now() - start) / 1000);
  const general =
    2 ** variables.length <= FEW_POINTS ? sboxModel(values, { ...options, inequalities: true }) : undefined;
  return [name, variables.length, clauses, Number(published) || undefined, seconds, general?.inequalities?.length];
}

const header = ['Model', 'Variables', 'Clauses', 'Published', 'Seconds', 'Inequalities'];
const legend =
  '`countK` has `--entry K`, `weighted` has `--weights`, and `timesK` is the graph of y = K x in the field of AES.';
const report = `${table(header, ['present-possible', ...references].map(rowOf))}\n\n${legend}\n${machine()}.`;
console.log(report);
if (process.argv.includes('--publish')) publish('docs/tools/sboxes.md', 'sizes', report);
