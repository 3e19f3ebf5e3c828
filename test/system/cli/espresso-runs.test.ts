// What Berkeley espresso 2.3 printed for each command line, against what cortado-espresso prints.

import { expect, test } from 'vitest';
import { ESPRESSO, runScript, scratchFolder } from '../../support/commands.js';
import { allPoints, marksAt, readPlainPla, tabulate } from '../../support/pla-oracle.js';
import { readVectors } from '../support/data.js';

const { files, runs } = readVectors('espresso-runs.json');
const cwd = scratchFolder(files);
const ROW = /^ *[01-].*\n/gm;

/** What is left when rows, products, costs and words meant for people are reduced to their shape. */
function layoutOf(text) {
  return text
    .replace(ROW, (row) => row.replace(/\S/g, '0'))
    .replace(/^( *0.*\n)\1*/gm, '$1')
    .replace(/^\.p \d+/gm, '.p')
    .replace(/ = \(.+\);/g, ' = (...);')
    .replace(/^# .*(Time was|OFF-set cost).*/gm, (line) => line.replace(/\d+/g, '0'))
    .replace(/^# .*Version #2\.3.*/m, '# version')
    .replace(/.*\n(?=PLA comparison failed)/, 'why\n')
    .replace('(null)', 'f4');
}

/** Equations, restated as the PLA of their products. */
function asPla(equations, { binary, outputs }, names) {
  const rows = equations.match(/=[^;]*/g).flatMap((sum, output) =>
    (sum.match(/\(.*?\)/g) ?? []).map((product) => {
      const literals = product.slice(1, -1).split('&');
      const cube = names.map((name) => (literals.includes(name) ? '1' : literals.includes(`!${name}`) ? '0' : '-'));
      return `${cube.join('')} ${`${'0'.repeat(output)}1`.padEnd(outputs, '0')}`;
    }),
  );
  return `.i ${binary}\n.o ${outputs}\n${rows.join('\n')}\n`;
}

function coversIn(stdout, args, source) {
  if (!args.includes('eqntott')) return stdout.split(/(?<=^\.e(?:nd)?\n)/m).filter((part) => /^\.p /m.test(part));
  return [asPla(stdout, readPlainPla(source), /^\.ilb (.*)/m.exec(source)?.[1].split(' ') ?? ['v0', 'v1', 'v2'])];
}

/** The sets that each point is listed in. A cover may take a don't-care or leave it. */
function listing(text, free) {
  const pla = readPlainPla(text);
  const sets = (marks, isFree) =>
    [...(isFree ? '' : '1'), ...(pla.type.includes('r') ? '0-' : '-')].filter((mark) => marks.includes(mark)).join('');
  return allPoints(pla).map((point, at) =>
    marksAt(pla, point).map((marks, output) => sets(marks, free[at]?.[output] === '-')),
  );
}

test.concurrent.each(runs)('espresso $args', async ({ args, exit, stdout: recorded }) => {
  const { status, stdout } = await runScript(ESPRESSO, args, { cwd });
  expect(status).toBe(exit);
  expect(layoutOf(stdout)).toBe(layoutOf(recorded));
  const source = files[args.split(' ').at(-1)];
  const [ours, theirs] = [stdout, recorded].map((text) => coversIn(text, args, source));
  theirs.forEach((cover, index) => {
    const free = cover.includes('.mv') ? [] : tabulate(source);
    expect(listing(ours[index], free)).toEqual(listing(cover, free));
    const { length } = readPlainPla(ours[index]).rows;
    expect(length).toBeLessThanOrEqual(readPlainPla(cover).rows.length);
    if (!args.includes('eqntott')) expect(ours[index]).toContain(`.p ${length}\n`);
  });
});
