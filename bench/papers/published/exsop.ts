import { generate } from '../../../bindings/benchmarks/index.js';
import type { Section } from '../../support/command.js';
import { findFunction } from '../../support/functions.js';
import { columnSums, table } from '../../support/report.js';
import { methodCell, ownCell, solve } from './section.js';

const TABLE_I: readonly (readonly [name: string, products: number, literals: number])[] = [
  ['5xp1', 34, 108],
  ['9sym', 65, 392],
  ['addm4', 100, 535],
  ['adr3', 13, 28],
  ['adr4', 26, 78],
  ['clip', 72, 354],
  ['cm82a', 9, 17],
  ['f51m', 35, 109],
  ['inc8', 16, 46],
  ['life', 62, 443],
  ['log8', 100, 514],
  ['mlp4', 75, 354],
  ['nrm4', 80, 428],
  ['rd53', 17, 58],
  ['rd73', 54, 254],
  ['rd84', 99, 547],
  ['rdm8', 35, 110],
  ['rot8', 42, 204],
  ['sqr8', 134, 606],
  ['squar5', 20, 49],
  ['z4', 22, 107],
];
/** The rest of the table is generated. */
const FROM_FILES = ['addm4', 'clip', 'f51m'];
const WIDE_GENERATED = ['adr6', 'adr8', 'sym12', 'wgt10'];
const WIDE_FILES = ['alu4', 't481', 'cordic', 'vg2'];

export const exsop: Section = () => {
  const measured = TABLE_I.flatMap(([name, products, literals]) => {
    const f = FROM_FILES.includes(name) ? findFunction(name) : generate(name);
    if (!f) return [];
    const [method, own] = [solve(name, f, { form: 'exsop', method: 'shannon' }), solve(name, f, { form: 'exsop' })];
    const cells = [products, methodCell(method.products, products), ownCell(own.products, products)];
    return {
      row: [name, ...cells, literals, method.literals, ownCell(own.literals, literals)],
      sizes: [products, method.products, own.products, literals, method.literals, own.literals],
    };
  });
  return table(
    ['function', 'products: paper', '`shannon`', 'ours', 'literals: paper', '`shannon`', 'ours'],
    [...measured.map(({ row }) => row), ['total', ...columnSums(measured.map(({ sizes }) => sizes))]],
  );
};

export const wideExsop: Section = () => {
  const rows = [...WIDE_GENERATED, ...WIDE_FILES].flatMap((name) => {
    const f = WIDE_FILES.includes(name) ? findFunction(name) : generate(name);
    if (!f) return [];
    const results = [solve(name, f, { effort: 'normal' }), solve(name, f, { form: 'exsop' })];
    return [[name, f.inputs.length, ...results.map(({ products }) => products)]];
  });
  return table(['function', 'inputs', 'SOP products', 'EX-SOP products'], rows);
};
