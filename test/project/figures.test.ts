import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { BENCHMARKS } from '../../bench/benchmarks.js';
import { contests } from '../../bench/headlines/figures.js';
import { picture } from '../../bench/headlines/picture.js';
import { headlines, PICTURE } from '../../bench/headlines/text.js';
import { blockNamed, blocksIn, figurePages } from '../../bench/support/pages.js';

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

test("the README's figures and picture are those of the published tables", () => {
  expect(blockNamed('headlines').content).toBe(`${headlines()}\n`);
  expect(readFileSync(PICTURE, 'utf8')).toBe(picture(contests()));
});

test('bench:all runs every benchmark script', () => {
  const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
  const measuring = Object.keys(scripts).filter((name) => /^bench(?!:all|:headlines)/.test(name));
  expect(new Set(BENCHMARKS.map(({ script }) => script))).toEqual(new Set(measuring));
});
