import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { blocksIn, figurePages } from '../../bench/support/pages.js';

const marksIn = (page) => readFileSync(page, 'utf8').match(/<!-- \/?[\w-]+ -->/g) ?? [];
const blocks = figurePages().flatMap(blocksIn);

test('measured figures stand only in docs/benchmarks and the README', () => {
  const others = globSync(['*.md', 'docs/**/*.md']).filter((page) => !figurePages().includes(page));
  expect(others.filter((page) => marksIn(page).length > 0)).toEqual([]);
});

test('every marked block is closed, has a name of its own and holds a table', () => {
  expect(blocks.length).toBeGreaterThan(40);
  expect(figurePages().flatMap(marksIn)).toEqual(
    blocks.flatMap(({ name }) => [`<!-- ${name} -->`, `<!-- /${name} -->`]),
  );
  expect(new Set(blocks.map(({ name }) => name)).size).toBe(blocks.length);
  expect(blocks.filter(({ content }) => !/^\|.*\n\| -.*\n\|/m.test(content))).toEqual([]);
});
