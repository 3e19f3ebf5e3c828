import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { API_FOLDER, apiPages } from '../../scripts/api-pages.js';
import { librarySurface } from '../support/surface.js';

const PAGES = new Map(readdirSync(API_FOLDER).map((file) => [file, readFileSync(join(API_FOLDER, file), 'utf8')]));

test('the API reference is what `npm run docs:api` writes', () => {
  expect(PAGES).toEqual(apiPages());
});

test('every export has an entry on the page of its subpath, or on one that this refers to for its types', () => {
  const exported = librarySurface().flatMap((line) => (line.startsWith('export ') ? [line.split(' ').slice(1)] : []));
  const isMissing = ([module, name]) => {
    const page = PAGES.get(`${basename(module)}.md`);
    const others = [...page.matchAll(/\((\w+\.md)#types\)/g)].map(([, file]) => PAGES.get(file));
    return ![page, ...others].some((text) => new RegExp(`^### (type )?\`${name}\`$`, 'm').test(text));
  };
  expect(exported.length).toBeGreaterThan(300);
  expect(exported.filter(isMissing)).toEqual([]);
});

test('no declaration refers to a value that a user cannot look up', () => {
  expect([...PAGES.values()].flatMap((text) => text.match(/.*\btypeof \w.*|.*\bimport\(.*/g) ?? [])).toEqual([]);
});
