// The marked blocks of the docs. A block lies between `<!-- name -->` and `<!-- /name -->`, and a command writes it.

import { mkdirSync, readdirSync, readFileSync, renameSync, rmdirSync, writeFileSync } from 'node:fs';

const FOLDER = 'docs/benchmarks';
const BLOCK = /^<!-- ([\w-]+) -->\n([\s\S]*?)^<!-- \/\1 -->$/gm;
const LOCK = 'build/publish.lock';
const LOCK_WAIT_MS = 20;
const LOCK_TRIES = 500;

interface Block {
  readonly page: string;
  readonly name: string;
  readonly content: string;
}

export function blocksIn(page: string): Block[] {
  const found = readFileSync(page, 'utf8').matchAll(BLOCK);
  return [...found].map(([, name = '', content = '']) => ({ page, name, content }));
}

/** The pages that may hold blocks. */
export function figurePages(): string[] {
  return ['README.md', ...readdirSync(FOLDER).flatMap((file) => (file.endsWith('.md') ? `${FOLDER}/${file}` : []))];
}

export function blockNamed(name: string): Block {
  const block = figurePages()
    .flatMap(blocksIn)
    .find((found) => found.name === name);
  if (!block) throw new Error(`no page of ${FOLDER} has a block marked ${name}`);
  return block;
}

/** A row of a published table: its first cell, and the number that each cell starts with, by its column's heading. */
export interface PublishedRow {
  readonly name: string;
  readonly figures: Readonly<Record<string, number | undefined>>;
}

function cellsOf(line: string): string[] {
  return line
    .split('|')
    .slice(1, -1)
    .map((cell) => cell.trim());
}

function figureIn(cell = ''): number | undefined {
  return /^\d/.test(cell) ? Number.parseFloat(cell.replaceAll(',', '')) : undefined;
}

/** Reads the tables of a block back. */
export function publishedTables(block: string): PublishedRow[][] {
  return (blockNamed(block).content.match(/(^\|.*\n)+/gm) ?? []).map((text) => {
    const [header = [], , ...rows] = text.trim().split('\n').map(cellsOf);
    return rows.map(([name = '', ...cells]) => ({
      name,
      figures: Object.fromEntries(header.slice(1).map((heading, column) => [heading, figureIn(cells[column])])),
    }));
  });
}

/** Benchmarks that run side by side may write the same page, so they take turns. */
function takeLock(): void {
  mkdirSync('build', { recursive: true });
  for (let tries = 0; tries < LOCK_TRIES; tries++) {
    try {
      mkdirSync(LOCK);
      return;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, LOCK_WAIT_MS);
    }
  }
  throw new Error(`${LOCK} is held; remove it if no benchmark is running`);
}

/** Replaces a block. The page changes in one step, so that no reader finds half of it. */
export function publish(name: string, content: string): void {
  takeLock();
  try {
    const { page } = blockNamed(name);
    const marked = `<!-- ${name} -->\n${content}\n<!-- /${name} -->`;
    const text = readFileSync(page, 'utf8').replace(BLOCK, (block, found) => (found === name ? marked : block));
    writeFileSync(`${page}.new`, text);
    renameSync(`${page}.new`, page);
  } finally {
    rmdirSync(LOCK);
  }
}
