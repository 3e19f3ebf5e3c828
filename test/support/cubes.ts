// Random PLA texts, and their meaning by the table of the format.

import { bitsOf, cubeHolds } from './oracle.js';

export function randomCube(random, inputs, dashes) {
  return Array.from({ length: inputs }, () => (random() < dashes ? '-' : random() < 0.5 ? '1' : '0')).join('');
}

/** Whether two cubes share a point. */
export function meet(a, b) {
  return [...a].every((mark, i) => mark === '-' || b[i] === '-' || mark === b[i]);
}

/** Rows `[inputs, outputs]` in which no point is both 1 and 0. */
export function randomRows(random, { inputs, outputs, rows, dashes }) {
  const made = [];
  for (let row = 0; row < rows; row++) {
    const cube = randomCube(random, inputs, dashes);
    const marks = Array.from({ length: outputs }, (_, output) => {
      const mark = '11100-~~'[Math.floor(random() * 8)];
      const opposite = { 0: '1', 1: '0' }[mark];
      return made.some(([other, theirs]) => theirs[output] === opposite && meet(cube, other)) ? '~' : mark;
    });
    made.push([cube, marks.join('')]);
  }
  return made;
}

export function plaText(type, inputs, outputs, rows) {
  return `.i ${inputs}\n.o ${outputs}\n.type ${type}\n${rows.map((row) => `${row.join(' ')}\n`).join('')}.e\n`;
}

/** The value of an output at a minterm, from the marks of the rows that hold it. */
export function valueOfMarks(type, marks) {
  if (type === 'esop') return marks.filter((mark) => mark === '1').length % 2;
  if (type.includes('d') && marks.includes('-')) return '-';
  if (type.includes('f') && marks.includes('1')) return 1;
  if (type.includes('r') && marks.includes('0')) return 0;
  return type.includes('r') ? (type.includes('f') ? '-' : 1) : 0;
}

/** One truth table per output. */
export function tablesOf(type, inputs, outputs, rows) {
  const held = Array.from({ length: 2 ** inputs }, (_, m) =>
    rows.filter(([cube]) => cubeHolds(cube, bitsOf(m, inputs))),
  );
  return Array.from({ length: outputs }, (_, output) =>
    held
      .map((here) =>
        valueOfMarks(
          type,
          here.map((row) => row[1][output]),
        ),
      )
      .join(''),
  );
}

/** The rows behind a fixed run of literals: a wide function with the same minimum as a narrow one. */
export function widen(rows, prefix) {
  return rows.map(([cube, marks]) => [prefix + cube, marks]);
}
