// Diagrams and cascades beside the published ones.

import { generate } from '../../bindings/benchmarks/index.js';
import { cascade, type Diagram, type DiagramKind, diagram } from '../../bindings/circuits/index.js';
import type { Logic } from '../../bindings/index.js';
import { benchmark, isChosen, onlyOption, runSections } from '../support/command.js';
import { findFunction } from '../support/functions.js';
import { type Cell, columnSums, sum, table } from '../support/report.js';
import { CASCADE_CELLS, DIAGRAM_SIZES } from './circuits/published.js';

const KINDS: readonly DiagramKind[] = ['sbdd', 'smdd', 'smtmdd'];
const CELL_INPUTS = 10;
const WORD_BITS = [32, 8];

const command = benchmark('bench:circuits').addOption(onlyOption());

const load = (name: string): Logic => findFunction(name) ?? generate(name);

function chosen<Row extends readonly [string, ...unknown[]]>(rows: readonly Row[]): Row[] {
  return rows.filter(([name]) => isChosen(name, command.opts()));
}

function diagrams(): string {
  const cases = chosen(DIAGRAM_SIZES).map(([name, ...printed]) => {
    const f = load(name);
    const cells = KINDS.map((kind, column) => {
      const [text = '', least] = (printed[column] as string).split('/');
      const { nodes, optimal } = diagram(f, { kind });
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
      const { nodes, optimal } = harder();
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
  ].join('\n');
}

function cascades(): string {
  const cases = chosen(CASCADE_CELLS).map(([name, paper]) => {
    const f = load(name);
    const found = WORD_BITS.map((wordBits) => cascade(f, { cellInputs: CELL_INPUTS, wordBits }));
    return {
      name,
      figures: [paper, ...found.flatMap(({ cells, outputGroups, bits }) => [cells, outputGroups.length, bits])],
    };
  });
  const columns = ['cells, paper', ...WORD_BITS.flatMap((bits) => [`cells, ${bits}-bit words`, 'groups', 'bits'])];
  const totals = columnSums(cases.map(({ figures }) => figures));
  const rows = cases.map(({ name, figures }) => [name, ...figures]);
  return table(['function', ...columns], [...rows, ['total', ...totals]]);
}

await runSections(command, { diagrams, cascades });
