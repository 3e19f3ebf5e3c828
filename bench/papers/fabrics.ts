// The bits and LUTs of fabrics beside the published ones. Two of the tables need Yosys.

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type ArrayDimensions, type Fabric, fabric, stringifyFabric } from '../../bindings/circuits/index.js';
import type { Logic } from '../../bindings/index.js';
import { benchmark, runSections } from '../support/command.js';
import { type Cell, table } from '../support/report.js';
import { scratchFolder } from '../support/scratch.js';
import { sasaoFunction } from './sasao-functions.js';

type Printed = readonly [name: string, form: string, group: number, products: number, bits: number];

/** Of each row of Sasao and Nakahara (2007), the cell with the fewest bits that agrees with their table of products. */
const TABLE_5_2: readonly Printed[] = [
  ['adr12', 'esop', 2, 79, 4819],
  ['cordic', 'esop', 4, 10, 940],
  ['intb', 'esop', 3, 140, 6580],
  ['misex3', 'esop', 5, 121, 12_536],
  ['rdm16', 'esop', 2, 140, 6720],
  ['t481', 'esop', 4, 3, 195],
  ['tial', 'esop', 2, 172, 5848],
];
const TABLE_5_4: readonly Printed[] = [
  ['sym12', 'esop', 4, 12, 576],
  ['sym15', 'sop', 5, 21, 2016],
  ['sym18', 'esop', 6, 35, 6720],
  ['wgt12', 'esop', 3, 54, 1728],
  ['wgt15', 'esop', 4, 75, 4500],
];

/** Sasao (c. 2007): the terms are those of his Table 6.1, over groups of four. */
const TABLE_6_3 = [
  ['alu4', 135, 1019],
  ['ex1010', 344, 2456],
  ['misex3', 184, 1732],
] as const;

const ARRAY = { inputs: 32, outputs: 8, group: 4, groups: 8, products: 256 };
const PROTOTYPES = [
  [{ kind: 'array', ...ARRAY }, '5,165 LUTs, 2,728 of them for products and ORs'],
  [{ kind: 'sequential', ...ARRAY }, '2,663 logic elements, 8 block RAMs'],
  [
    { kind: 'ring', inputs: 32, outputs: 24, cells: 8, cellInputs: 13, words: 8192, wordBits: 8 },
    '65,536 bits of memory, on a custom chip',
  ],
] as const;

function functionNamed(name: string): Logic {
  const f = sasaoFunction(name);
  if (!f) throw new Error(`the data folder has no file for ${name}`);
  return f;
}

/** The LUTs, flip-flops and block RAMs of the fabric on a Spartan-3. A LUT RAM with two ports is two LUTs. */
function synthesise(found: Fabric): number[] {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'top.v'), stringifyFabric(found, { format: 'verilog' }));
  const script = 'synth_xilinx -family xc3s -nowidelut -noiopad -top top; tee -o cells.txt stat';
  execFileSync('yosys', ['-q', '-p', script, 'top.v'], { cwd, stdio: 'pipe' });
  const cells = [...readFileSync(join(cwd, 'cells.txt'), 'utf8').matchAll(/^ +([A-Z]\w+) +(\d+)$/gm)];
  const count = (pattern: RegExp, each: (type: string) => number = () => 1): number =>
    cells.reduce((sum, [, type = '', number]) => sum + (pattern.test(type) ? each(type) * Number(number) : 0), 0);
  const ramLuts = (type: string): number => (Number.parseInt(type.slice(3), 10) / 16) * (type.endsWith('D') ? 2 : 1);
  return [count(/^(LUT\d|INV)$/) + count(/^RAM\d+X1[SD]$/, ramLuts), count(/^FD/), count(/^RAMB/)];
}

function yosysVersion(): string {
  return `Synthesised by ${execFileSync('yosys', ['-V'], { encoding: 'utf8' }).replace(/ \(.*/s, '')}.`;
}

function bits(): string {
  const row = ([name, form, group, products, printed]: Printed, source: string): Cell[] => {
    const found = fabric(functionNamed(name), { group });
    const { inputs, outputs, products: ours } = found.dimensions as ArrayDimensions;
    const formula = Math.round(ours * ((inputs / group) * 2 ** group + (source === '5.2' ? outputs : 0)));
    const forms = [`${products} ${form}`, `${ours} ${found.images[0]?.form}`];
    return [name, source, group, ...forms, printed, formula, found.bits, found.luts];
  };
  return table(
    ['function', 'table', 'group', 'products, paper', 'ours', 'bits, paper', 'by its formula†', '`bits`', '`luts`†'],
    [...TABLE_5_2.map((printed) => row(printed, '5.2')), ...TABLE_5_4.map((printed) => row(printed, '5.4'))],
  );
}

function luts(): string {
  const rows = TABLE_6_3.map(([name, terms, printed]): Cell[] => {
    const found = fabric(functionNamed(name), { kind: 'sogp', group: 4 });
    const dimensions = found.dimensions as ArrayDimensions;
    const unrouted = ({ planes }: Fabric): number =>
      planes.reduce((sum, plane) => sum + (plane.name === 'routing' ? 0 : plane.luts), 0);
    const theirs = unrouted(fabric([], { ...dimensions, products: terms }));
    const [mapped, flipFlops] = synthesise(found);
    return [
      name,
      terms,
      dimensions.products,
      printed,
      theirs,
      unrouted(found),
      found.luts,
      found.bits,
      mapped,
      flipFlops,
    ];
  });
  const header = ['function', 'terms, paper', 'ours', 'LUTs, paper', 'its terms†', 'our terms†', '`luts`†', '`bits`'];
  return `${table([...header, 'Yosys LUTs', 'flip-flops'], rows)}\n\n${yosysVersion()}`;
}

function prototypes(): string {
  const rows = PROTOTYPES.map(([dimensions, printed]): Cell[] => {
    const found = fabric([], dimensions);
    return [`\`${dimensions.kind}\``, printed, found.bits, found.luts, ...synthesise(found)];
  });
  return `${table(['kind', 'paper', '`bits`', '`luts`†', 'Yosys LUTs', 'flip-flops', 'block RAMs'], rows)}\n\n${yosysVersion()}`;
}

await runSections(benchmark('bench:fabrics'), {
  'fabric-bits': bits,
  'fabric-luts': luts,
  'fabric-prototypes': prototypes,
});
