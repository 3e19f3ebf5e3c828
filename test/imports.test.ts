import { readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';
import { filesUnder } from '../scripts/files.js';

const RANKS = { model: 0, kernel: 1, formats: 2, cli: 4 };
const FEATURE = 3;
const MAY_USE_NODE = ['cli', 'parallel', 'cluster'];

const folderOf = (path) => relative('bindings', path).split(sep)[0];
const rankOf = (path) => RANKS[folderOf(path)] ?? FEATURE;
const imports = filesUnder('bindings').flatMap((file) =>
  [...readFileSync(file, 'utf8').matchAll(/(?:from|import\()\s*'([^']+)'/g)].map(([, target]) => ({ file, target })),
);

test('imports point one way', () => {
  const local = imports.filter(({ target }) => target.startsWith('.'));
  expect(local.length).toBeGreaterThan(100);
  expect(local.filter(({ file, target }) => rankOf(join(dirname(file), target)) > rankOf(file))).toEqual([]);
});

test('only the commands and the parallel back ends use Node', () => {
  expect(
    imports.filter(({ file, target }) => target.startsWith('node:') && !MAY_USE_NODE.includes(folderOf(file))),
  ).toEqual([]);
});

test('only the kernel folder sees an address', () => {
  const reaching = imports.filter(({ file, target }) => folderOf(file) !== 'kernel' && /kernel\/transfer/.test(target));
  expect(reaching).toEqual([]);
});
