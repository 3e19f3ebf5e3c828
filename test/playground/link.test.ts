import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { fromLink, toLink } from '../../playground/state/link.js';
import { linkTo, STORED_LINK, STORED_LINK_2 } from '../support/links.js';

test('the stored link of version 1, which the manual shows, still opens', async () => {
  expect(await fromLink(STORED_LINK)).toEqual({
    text: 'sum = a ^ b ^ c',
    form: 'esop',
    effort: 'normal',
    order: 'written',
    sharing: 'shared',
    mayInvert: true,
  });
  expect(readFileSync('docs/tools/playground.md', 'utf8')).toContain(STORED_LINK);
});

test('the stored link of version 2 still opens', async () => {
  const choices = { sharing: 'shared', hazardFree: true, mayInvert: true, choices: { rows: 'sum' }, order: [...'cba'] };
  expect(await fromLink(STORED_LINK_2)).toEqual({ text: 'sum = a ^ b ^ c', form: 'nor', effort: 'normal', ...choices });
});

test('a link holds the text and the choices, in the documented format', async () => {
  const shared = {
    text: `"Σ & <é>" = ${'a ⊕ b ⊕ '.repeat(9000)}c\n`,
    format: 'expr',
    form: 'xor-chain',
    effort: 'high',
  };
  const link = await toLink(shared);
  expect(link).toMatch(/^#v=2&form=xor-chain&effort=high&from=expr&z=[\w-]+$/);
  expect(inflateSync(Buffer.from(link.split('z=')[1], 'base64url')).toString()).toBe(shared.text);
  expect(await fromLink(link)).toEqual(shared);
});

test.each([['written'], [['b, &=', 'a']]])('a link keeps every choice, with the order %s', async (order) => {
  const choices = {
    missingRows: 'dont-care',
    rows: 'sum',
    digits: 'hex',
    inputColumns: 0,
    top: 'alu',
    cutLatches: true,
  };
  const shared = {
    text: 'a',
    form: 'nor',
    effort: 'fast',
    order,
    sharing: 'alone',
    hazardFree: true,
    mayInvert: true,
    choices,
  };
  expect(await fromLink(await toLink(shared))).toEqual(shared);
});

test('choices that a link leaves out have their defaults', async () => {
  expect(await fromLink(linkTo('a', { v: '2' }))).toEqual({ text: 'a', form: 'sop', effort: 'normal' });
});

test.each([
  ['#top', 'not a link'],
  [linkTo('a', { v: '3' }), 'another version'],
  [linkTo('a', { v: '2', rows: 'all' }), '"rows"'],
  [linkTo('a', { v: '2', 'input-columns': '-1' }), '"input-columns"'],
  [linkTo('a', { v: '2', outputs: 'both' }), '"outputs"'],
  [linkTo('a', { form: 'constructor' }), '"form"'],
  [linkTo('a', { effort: 'all' }), '"effort"'],
  [linkTo('a', { from: 'latex' }), '"from"'],
  [STORED_LINK.slice(0, -4), 'cut short'],
  [STORED_LINK.replace(/.{4}(.{8})$/, 'AAAA$1'), 'damaged'],
  [linkTo('a', { z: '***' }), 'damaged'],
  [linkTo(Buffer.from([0xff])), 'damaged'],
  ['#v=1', 'damaged'],
])('%s is refused: %s', (link, cause) => expect(fromLink(link)).rejects.toThrow(cause));

test('a link unpacks to a megabyte at most', async () => {
  expect((await fromLink(linkTo(' '.repeat(1_000_000)))).text).toHaveLength(1_000_000);
  for (const bytes of [1_000_001, 20_000_000]) {
    await expect(fromLink(linkTo(Buffer.alloc(bytes, ' ')))).rejects.toThrow('more than 1,000,000 bytes');
  }
});

test('no link is made that would be refused', async () => {
  const noise = randomBytes(55_000).toString('base64');
  await expect(fromLink(linkTo(noise))).rejects.toThrow('more than 64,000 characters');
  for (const text of [noise, 'é'.repeat(500_001)]) {
    expect(await toLink({ text, form: 'sop', effort: 'normal' })).toBeUndefined();
  }
});
