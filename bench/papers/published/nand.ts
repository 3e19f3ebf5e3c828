import { fromMinterms, minimize } from '../../../bindings/index.js';
import type { Section } from '../../support/command.js';
import { table } from '../../support/report.js';

type Example = readonly [example: number, inputs: number, on: string, form: 1 | 2, terms: number, literals: number];

const EXAMPLES: readonly Example[] = [
  [9, 4, '0 1 3 4 5 8 10 12 13 14 15', 2, 3, 9],
  [13, 3, '3 6 7', 1, 2, 4],
  [13, 3, '3 6 7', 2, 2, 3],
  [14, 4, '0 1 6 8 11 14 15', 1, 4, 12],
  [14, 4, '0 1 6 8 11 14 15', 2, 4, 11],
];

export const nand: Section = () => {
  const rows = EXAMPLES.map(([example, inputs, on, form, terms, literals]) => {
    const f = fromMinterms({ inputs, on: on.split(' ').map(Number) });
    const ours = [form === 1 ? '1' : '0', 'best'].map((phases) =>
      minimize(f, { form: 'nand', effort: 'high', phases }),
    );
    const sizes = ours.map((result) => `${result.products} / ${result.literals}`);
    return [`${example}, form ${form}`, `${terms} / ${literals}`, ...sizes];
  });
  return table(['example', 'published', 'ours', 'our choice'], rows);
};
