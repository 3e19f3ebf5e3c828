import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { bundleOf } from '../../bench/support/bundle.js';

async function measured(names) {
  const text = await bundleOf(names);
  return { gzipped: gzipSync(text).length, library: new Function(`${text}; return cortado;`)() };
}

test('a bundle of parse, minimize and stringify is at most 240 kB gzipped, and works', async () => {
  const { gzipped, library } = await measured('minimize, parse, stringify');
  const { minimize, parse, stringify } = library;
  expect(gzipped).toBeLessThanOrEqual(240_000);
  expect(stringify(minimize(parse('f = a & b | a & !b | b')), { format: 'expr' })).toBe('f = a | b\n');
});

test('a bundle of fromMinterms and minimize is at most 200 kB gzipped, and works', async () => {
  const { gzipped, library } = await measured('fromMinterms, minimize');
  expect(gzipped).toBeLessThanOrEqual(200_000);
  expect(library.minimize(library.fromMinterms({ inputs: 2, on: [1, 3] })).terms).toEqual([
    { inputs: '-1', outputs: '1' },
  ]);
});
