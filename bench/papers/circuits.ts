// Diagrams and cascades beside the published ones: npm run bench:circuits -- FOLDER [diagrams | cascades] [NAME...]
// FOLDER holds the PLA files and c432.bench. A table is written into its page in docs/ unless names are given.

import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { generate } from '../../bindings/benchmarks/index.js';
import { cascade, type Diagram, type DiagramKind, diagram } from '../../bindings/circuits/index.js';
import { type Logic, parse } from '../../bindings/index.js';
import { type Cell, machine, publish, table } from '../support/report.js';
import { CASCADE_CELLS, DIAGRAM_SIZES } from './circuits/published.js';

const KINDS: readonly DiagramKind[] = ['sbdd', 'smdd', 'smtmdd'];
const CELL_INPUTS = 10;
const WORD_BITS = [32, 8];

const [folder, ...words] = process.argv.slice(2);
const sections = words.filter((word) => word === 'diagrams' || word === 'cascades');
const names = words.filter((word) => !(sections as string[]).includes(word));
const known = new Set([...DIAGRAM_SIZES, ...CASCADE_CELLS].map(([name]) => name));
if (folder === undefined || !names.every((name) => known.has(name))) {
  console.error(
    `usage: npm run bench:circuits -- FOLDER [diagrams | cascades] [NAME...]\nnames: ${[...known].join(' ')}`,
  );
  process.exit(2);
}

const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();

function load(name: string): Logic {
  const path = paths.find((found) => [`${name}.pla`, `${name}.bench`].includes(basename(found)));
  return path === undefined ? generate(name) : parse(readFileSync(join(folder as string, path)));
}

/** Times the cases of one table, in seconds of CPU. */
class Clock {
  private total = 0;
  private longest = 0;

  time<T>(run: () => T): T {
    const start = process.cpuUsage();
    const result = run();
    const { user, system } = process.cpuUsage(start);
    this.total += (user + system) / 1e6;
    this.longest = Math.max(this.longest, (user + system) / 1e6);
    return result;
  }

  toString(): string {
    return `All cases took ${this.total.toFixed(0)} s of CPU, and the longest ${this.longest.toFixed(1)} s. ${machine()}.`;
  }
}

function chosen<Row extends readonly [string, ...unknown[]]>(rows: readonly Row[]): Row[] {
  return rows.filter(([name]) => names.length === 0 || names.includes(name));
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function diagrams(): string {
  const clock = new Clock();
  const cases = chosen(DIAGRAM_SIZES).map(([name, ...printed]) => {
    const f = load(name);
    const cells = KINDS.map((kind, column) => {
      const [text = '', least] = (printed[column] as string).split('/');
      const { nodes, optimal } = clock.time(() => diagram(f, { kind }));
      const label = `${name} ${kind.toUpperCase()}`;
      const harder = (): Diagram => diagram(f, { kind, effort: 'exact' });
      return { label, paper: Number.parseInt(text, 10), counts: !text.endsWith('?'), least, nodes, optimal, harder };
    });
    return { name, cells };
  });
  const rows = cases.map(({ name, cells }): Cell[] => [
    name,
    ...cells.flatMap(({ paper, counts, nodes, optimal }) => [
      `${paper}${counts ? '' : '?'}`,
      `${nodes}${optimal ? '\\*' : ''}`,
    ]),
  ]);
  const totals = KINDS.flatMap((_, column) => {
    const cells = cases.flatMap(({ cells }) => cells[column] ?? []).filter(({ counts }) => counts);
    return [sum(cells.map(({ paper }) => paper)), sum(cells.map(({ nodes }) => nodes))];
  });
  const all = cases.flatMap(({ cells }) => cells);
  const exact = all.filter(({ least }) => least !== undefined);
  const larger = all.filter(({ counts, nodes, paper }) => counts && nodes > paper);
  const percent = (nodes: number, paper: number): string => `+${((100 * nodes) / paper - 100).toFixed(1)}%`;
  const proved = larger
    .filter(({ optimal }) => optimal)
    .map(({ label, nodes, paper }) => `${label} (${percent(nodes, paper)})`);
  const retried = larger
    .filter(({ optimal }) => !optimal)
    .map(({ label, paper, harder }) => {
      const { nodes, optimal } = clock.time(harder);
      const verdict = nodes > paper ? ` (${percent(nodes, paper)}, ${optimal ? 'proved minimal' : 'no proof'})` : '';
      return `${label} ${nodes}${verdict}`;
    });
  const header = ['function', ...KINDS.flatMap((kind) => [`${kind.toUpperCase()}, paper`, 'ours'])];
  return [
    table(header, [...rows, ['total, without ?', ...totals]]),
    '',
    `- Minima known from a separate exhaustive search: ${exact.filter(({ least, nodes }) => nodes === Number(least)).length} of ${exact.length} met.`,
    `- Above the paper, and proved minimal: ${proved.join(', ') || 'none'}.`,
    `- The others above the paper, run again at \`exact\` effort: ${retried.join(', ') || 'none'}.`,
    `- ${clock}`,
  ].join('\n');
}

function cascades(): string {
  const clock = new Clock();
  const cases = chosen(CASCADE_CELLS).map(([name, paper]) => {
    const f = load(name);
    const found = WORD_BITS.map((wordBits) => clock.time(() => cascade(f, { cellInputs: CELL_INPUTS, wordBits })));
    return {
      name,
      figures: [paper, ...found.flatMap(({ cells, outputGroups, bits }) => [cells, outputGroups.length, bits])],
    };
  });
  const columns = ['cells, paper', ...WORD_BITS.flatMap((bits) => [`cells, ${bits}-bit words`, 'groups', 'bits'])];
  const totals = columns.map((_, column) => sum(cases.map(({ figures }) => figures[column] as number)));
  const rows = cases.map(({ name, figures }) => [name, ...figures]);
  return `${table(['function', ...columns], [...rows, ['total', ...totals]])}\n\n${clock}`;
}

for (const [name, measure] of Object.entries({ diagrams, cascades })) {
  if (sections.length > 0 && !(sections as string[]).includes(name)) continue;
  const content = measure();
  console.log(`${content}\n`);
  if (names.length === 0) publish(`docs/tools/${name}.md`, name, content);
}
