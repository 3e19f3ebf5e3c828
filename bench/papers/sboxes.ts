// The sizes of S-box models, from the values alone.

import { readFileSync } from 'node:fs';
import { sboxModel } from '../../bindings/sbox/index.js';
import { benchmark, isChosen, onlyOption, runSections } from '../support/command.js';
import { dataPath } from '../support/data.js';
import { type Cell, table } from '../support/report.js';
import { sboxCase } from '../support/sboxes.js';

/** General inequalities are sought for models of up to so many points. */
const FEW_POINTS = 2 ** 13;

const [, ...references] = readFileSync(dataPath('workloads', 'sboxes', 'reference.tsv'), 'utf8')
  .trim()
  .split('\n');

function rowOf(line: string): Cell[] {
  const [name = '', published] = line.split('\t');
  const { values, options } = sboxCase(name);
  const { variables, clauses } = sboxModel(values, options);
  const general =
    2 ** variables.length <= FEW_POINTS ? sboxModel(values, { ...options, inequalities: true }) : undefined;
  return [name, variables.length, clauses, Number(published) || undefined, general?.inequalities?.length];
}

const header = ['Model', 'Variables', 'Clauses', 'Published', 'Inequalities'];
const command = benchmark('bench:sboxes').addOption(onlyOption());
const chosen = (): string[] => ['present-possible', ...references].filter((line) => isChosen(line, command.opts()));

await runSections(command, { 'sbox-models': () => table(header, chosen().map(rowOf)) });
