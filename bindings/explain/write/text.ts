import { printable } from '../../formats/names.js';
import { alignColumns } from '../../formats/text.js';
import type { Explanation } from '../trace.js';
import { heightOf, type Picture, type Role, type Writer } from './outline.js';

const WIDTH = 100;
const INDENT = '    ';
const GAP = '    ';
const LABELS: Readonly<Record<Role, string>> = { taken: 'taken', made: 'made', used: 'used', idle: '' };

function wrap(text: string): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.at(-1);
    if (last === undefined || last.length + word.length >= WIDTH) lines.push(word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lines;
}

export function textWriter({ inputs }: Pick<Explanation, 'inputs'>): Writer {
  const names = inputs.map(printable);
  const line = (cells: readonly string[], label: string): string =>
    `${cells.map((cell, i) => cell.padStart((names[i] as string).length)).join(' ')}  ${label.padEnd(LABELS.taken.length)}`;
  const column = ({ join, lines }: Picture): string[] => [
    line(names, `(${join.toUpperCase()})`),
    ...lines.map(({ row, role }) => line([...row], LABELS[role])),
  ];
  const blank = ' '.repeat(line(names, '').length);
  return {
    heading: (text, level) => (level === 1 ? [text, '='.repeat(text.length), ''] : [text]),
    paragraph: (text) => [...wrap(text), ''],
    matrices(pictures) {
      const columns = pictures.map(column);
      const rows = Array.from({ length: heightOf(pictures) + 1 }, (_, i) =>
        columns.map((lines) => lines[i] ?? blank).join(`${GAP}${i === 0 ? '=' : ' '}${GAP}`),
      );
      return [...rows.map((row) => `${INDENT}${row}`.trimEnd()), ''];
    },
    table: (rows) => [
      ...alignColumns(rows.map((row) => row.map(printable))).map((line) => `${INDENT}${line}`.trimEnd()),
      '',
    ],
    equation: ({ name, expression }) => [`${INDENT}${printable(`${name} = ${expression}`)}`, ''],
  };
}
