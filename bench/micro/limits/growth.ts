// Each kind of input at one size and at ten times that, each in a process of its own.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Form } from '../../../bindings/index.js';
import { type Cost, runApart } from '../../support/processes.js';
import { type Cell, rounded, table } from '../../support/report.js';
import { scratchFolder } from '../../support/scratch.js';
import { fourLists, randomRows, sampledRows, unateRows } from './functions.js';

interface Kind {
  readonly name: string;
  readonly size: number;
  readonly text: (size: number) => string;
}

function outputs(type: string): Kind {
  const name = `outputs of 200 rows: 12 inputs, 33%, \`${type}\``;
  return { name, size: 409, text: (size) => randomRows({ type, inputs: 12, outputs: size, rows: 200, dashes: 0.33 }) };
}

function rows(inputs: number, outputs: number, percent: number, type = 'f'): Kind {
  const name = `rows: ${inputs} inputs, ${outputs} out, ${percent}%, \`${type}\``;
  return { name, size: 20_000, text: (rows) => randomRows({ type, inputs, outputs, rows, dashes: percent / 100 }) };
}

const LISTS: Kind = { name: 'products of an AND of four ORs', size: 16_000, text: fourLists };

function growthOf(form: Form, { name, size, text }: Kind, folder: string): Cell[] {
  const path = join(folder, 'function');
  const [small, large] = [size, 10 * size].map((count) => {
    writeFileSync(path, text(count));
    return runApart<Cost>(new URL('child.ts', import.meta.url), form, path);
  }) as [Cost, Cost];
  const cellsOf = (key: keyof Cost): Cell[] => [small[key], large[key], large[key] / small[key]].map(rounded);
  return [name, size, ...cellsOf('ms'), ...cellsOf('peakMiB')];
}

function growth(form: Form, kinds: readonly Kind[], isWanted: (name: string) => boolean): string {
  const folder = scratchFolder();
  const header = ['What grows', 'Size', 'ms', 'at 10x', 'Ratio', 'MiB', 'at 10x', 'Ratio'];
  const lines = kinds.filter(({ name }) => isWanted(name)).map((kind) => growthOf(form, kind, folder));
  return table(header, lines);
}

export function sopGrowth(isWanted: (name: string) => boolean): string {
  const kinds = [
    outputs('f'),
    outputs('fd'),
    rows(24, 1, 0),
    rows(24, 4, 10),
    rows(24, 4, 25, 'fd'),
    rows(24, 1, 50),
    rows(64, 4, 10),
    { name: 'rows: 24 inputs, 1 out, 0%, `fr`', size: 20_000, text: (size: number) => sampledRows(24, size) },
    { name: 'unate products: 80 inputs, 4 out', size: 16_000, text: unateRows },
    LISTS,
  ];
  return growth('sop', kinds, isWanted);
}

export function esopGrowth(isWanted: (name: string) => boolean): string {
  return growth('esop', [outputs('f'), rows(24, 4, 10), rows(24, 1, 0, 'fd'), LISTS], isWanted);
}
