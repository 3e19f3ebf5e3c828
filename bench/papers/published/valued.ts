// The multiple-valued forms, beside three papers of Sasao. A dash is a cell that is left out; the page says why.

import type { Logic, Method, MinimizeOptions, Result } from '../../../bindings/index.js';
import type { Section } from '../../support/command.js';
import { columnSums, table } from '../../support/report.js';
import { LONG_ADDER, sasaoFunction } from '../sasao-functions.js';
import { methodCell, ownCell, solve } from './section.js';

type Column = readonly [heading: string, options: MinimizeOptions];

/** Rows between commas, each of a name and its cells. Those whose function we do not have are dropped. */
function rowsOf(figures: string): { name: string; f: Logic; cells: string[] }[] {
  return figures.split(/,\s+/).flatMap((line) => {
    const [name, ...cells] = line.split(' ') as [string, ...string[]];
    const f = sasaoFunction(name);
    return f ? { name, f, cells } : [];
  });
}

function productsOf(name: string, f: Logic, options: MinimizeOptions): number {
  const isSlow = name === `adr${LONG_ADDER}` && !options.group;
  return solve(name, f, isSlow ? { ...options, effort: 'normal' } : options).products;
}

/** Our own search, with a cell for each column. */
function compare(columns: readonly Column[], figures: string): string {
  const totals = columns.map(() => ({ ours: 0, theirs: 0 }));
  const cell = (ours: number, theirs: number): string => `${ownCell(ours, theirs)} / ${theirs}`;
  const rows = rowsOf(figures).map(({ name, f, cells }) => {
    const measured = totals.map((total, column) => {
      if (cells[column] === '-') return undefined;
      const [ours, theirs] = [productsOf(name, f, (columns[column] as Column)[1]), Number(cells[column])];
      total.ours += ours;
      total.theirs += theirs;
      return cell(ours, theirs);
    });
    return [name, ...measured];
  });
  const sums = ['total', ...totals.map(({ ours, theirs }) => cell(ours, theirs))];
  return table(['function', ...columns.map(([heading]) => heading)], [...rows, sums]);
}

function columnsOf(sizes: readonly number[], forms: readonly ('sop' | 'esop')[]): Column[] {
  return sizes.flatMap((group) =>
    forms.map((form): Column => (group === 1 ? [form, { form }] : [`${form} ${group}`, { form, group }])),
  );
}

/** The papers' `tial` is the file `alu4`, and their `alu4` is a function that we do not have. */
const TABLE_5_1 = `adr12 24523 8191 145 79 - - 68 - - -, alupla 2144 1429 1008 - 625 614 429 - - 397,
  cordic 914 776 67 104 28 17 15 10 11 7, intb 629 - - - 230 140 200 129 135 -,
  misex3 690 507 462 - 345 334 192 - 126 121, rdm16 404 176 281 140 - 121 140 93 105 72,
  t481 481 13 32 8 32 8 5 3 5 3, tial - 428 - 172 - 152 195 - 158 118`;
const TABLE_5_3 = `sym12 495 245 90 66 31 26 15 12 12 12 6 6, sym15 3003 1310 438 268 101 - 49 45 21 - 22 13,
  sym18 - 7902 1598 919 346 263 172 139 75 74 - 35, wgt12 4095 422 425 146 135 54 51 - 41 26 17 14,
  wgt15 32767 2978 2510 886 530 223 224 75 77 - 69 33`;
const TABLE_6_1_SUMS = `adr4 75 17 8, adr6 355 37 17, adr8 1499 65 30, alupla 2144 1008 429, apex4 427 412 383,
  chkn 140 106 63, cordic 914 67 15, ex1010 356 351 345, intb 629 294 200, misex3 658 424 187, mlp4 - 83 47,
  mlp5 486 325 184, mlp6 1877 1192 553, rdm16 404 281 140, t481 481 32 5, tial 575 280 195`;
const TABLE_6_2_SUMS = `sym6 15 3, sym9 84 10, sym12 495 31, sym15 3003 101, sym18 - 346, wgt9 511 35, wgt12 4095 135,
  wgt15 32767 530`;
/** The program that the paper used, and its terms for each size of group. */
const TABLE_6_1 = `adr4 gqm 11 7, adr6 gqm 22 14, adr8 gmini 37 25, alupla gmini 561 381, apex4 gmini 412 382,
  chkn gmini 92 59, cordic gmini 20 10, ex1010 gmini 350 344, intb gmini 185 176, misex3 gqm 361 184, mlp4 gqm 68 47,
  mlp5 gqm 234 163, mlp6 gqm 833 518, rdm16 gmini 192 129, t481 gqm 1 1, tial gqm 209 169`;
const TABLE_6_2 = `sym6 gqm 2, sym9 gqm 6, sym12 gqm 10, sym15 gqm 30, sym18 gmini 145, wgt9 gqm 27, wgt12 gqm 104,
  wgt15 gqm 391`;
const TABLE_4 = `5xp1 67, amd 108, apex1 522, apex3 475, apex4 772, b12 46, clip 126, duke2 138, in4 255, misex1 18,
  misex2 28, misex3 904, misg 70, mish 84, misj 35, mlp4 130, opa 194, risc 33, seq 730, soar 378, ti 335, x2dn 106`;

/** A function's size in the paper, by the paper's method, and by our own search. */
interface Contest {
  readonly labels: readonly string[];
  readonly sizes: readonly [paper: number, method: number, own: number];
}

function contestTable(header: readonly string[], contests: readonly Contest[]): string {
  const rows = contests.map(({ labels, sizes: [paper, method, own] }) => [
    ...labels,
    String(paper),
    methodCell(method, paper),
    ownCell(own, paper),
  ]);
  const blanks = header.slice(4).map(() => '');
  return table(header, [...rows, ['total', ...blanks, ...columnSums(contests.map(({ sizes }) => sizes)).map(String)]]);
}

/** `column` is that of the size `group` among the figures. The method gets the groups that our search chose. */
function sogpSection(figures: string, group: number, column: number): Section {
  return () => {
    const contests = rowsOf(figures).map(({ name, f, cells: [program, ...terms] }): Contest => {
      const own = solve(name, f, { form: 'sogp', group }) as Result<'sogp'>;
      const named = own.groups.map((inputs) => inputs.map((input) => f.inputs[input] as string));
      const { products } = solve(name, f, { form: 'sogp', method: program as Method, group: named });
      return { labels: [name, `\`${program}\``], sizes: [Number(terms[column]), products, own.products] };
    });
    return contestTable(['function', 'program', 'paper', 'that method', 'ours'], contests);
  };
}

export const VALUED_SECTIONS: Readonly<Record<string, Section>> = {
  groups: () => compare(columnsOf([1, 2, 3, 4, 5], ['sop', 'esop']), TABLE_5_1),
  'groups-symmetric': () => compare(columnsOf([1, 2, 3, 4, 5, 6], ['sop', 'esop']), TABLE_5_3),
  'sogp-2': sogpSection(TABLE_6_1, 2, 0),
  'sogp-4': sogpSection(TABLE_6_1, 4, 1),
  'sogp-3': sogpSection(TABLE_6_2, 3, 0),
  'sogp-sums': () => compare(columnsOf([1, 2, 4], ['sop']), TABLE_6_1_SUMS),
  'sogp-sums-symmetric': () => compare(columnsOf([1, 3], ['sop']), TABLE_6_2_SUMS),
  ecfn: () => {
    const contests = rowsOf(TABLE_4).map(({ name, f, cells }): Contest => {
      const [method, own] = [solve(name, f, { form: 'ecfn', method: 'merits' }), solve(name, f, { form: 'ecfn' })];
      return { labels: [name], sizes: [Number(cells[0]), method.products, own.products] };
    });
    return contestTable(['function', 'paper', '`merits`', 'ours'], contests);
  },
};
