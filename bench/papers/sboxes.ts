// The sizes of S-box models, from the values alone.

import { sboxModel } from '../../bindings/sbox/index.js';
import { benchmark, isChosen, onlyOption, runSections } from '../support/command.js';
import { ownPath, readTable } from '../support/data.js';
import { type Cell, table } from '../support/report.js';
import { sboxCase } from '../support/sboxes.js';

/** General inequalities are sought for models of up to so many points. */
const FEW_POINTS = 2 ** 13;

interface Model {
  readonly name: string;
  readonly published?: string;
}

const MODELS = [{ name: 'present-possible' }, ...readTable<Model>(ownPath('reference', 'sboxes.tsv'))];

function rowOf({ name, published }: Model): Cell[] {
  const { values, options } = sboxCase(name);
  const { variables, clauses } = sboxModel(values, options);
  const general =
    2 ** variables.length <= FEW_POINTS ? sboxModel(values, { ...options, inequalities: true }) : undefined;
  return [name, variables.length, clauses, Number(published) || undefined, general?.inequalities?.length];
}

const header = ['Model', 'Variables', 'Clauses', 'Published', 'Inequalities'];
const command = benchmark('bench:sboxes').addOption(onlyOption());
const chosen = (): Model[] => MODELS.filter(({ name }) => isChosen(name, command.opts()));

await runSections(command, { 'sbox-models': () => table(header, chosen().map(rowOf)) });
