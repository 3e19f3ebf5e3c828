import { expect, test } from 'vitest';
import { chooseGroups } from '../../bindings/group/choose.js';
import { parse } from '../../bindings/index.js';
import { makeLayout, NO_CUBES } from '../../bindings/model/layout.js';
import { bitsOf } from '../support/oracle.js';

test.each([
  [0, 2, 1],
  [6, 2, 15],
  [7, 2, 105],
  [6, 3, 10],
  [8, 3, 280],
  [2, 4, 1],
])('%i inputs in groups of %i are tried in all %i ways', (inputs, size, ways) => {
  const seen = [];
  const cost = (grouping) => -seen.push(grouping);
  const best = chooseGroups(makeLayout(inputs, 1), NO_CUBES, { size, cost, trials: Math.max(ways, 2) });
  expect(new Set(seen.map((grouping) => grouping.join(';'))).size).toBe(ways);
  for (const grouping of seen) expect(grouping.flat().sort()).toEqual([...Array(inputs).keys()]);
  expect(best).toEqual(seen.at(-1));
});

test.each([2, 3])('the first guess joins the bits that %i equal words share', (size) => {
  const rows = Array.from({ length: 16 }, (_, word) => `${bitsOf(word, 4).repeat(size)} 1`);
  const f = parse(`.i ${4 * size}\n.o 1\n${rows.join('\n')}`);
  const cost = () => expect.unreachable();
  expect(chooseGroups(makeLayout(4 * size, 1), f.on, { size, cost, trials: 0 })).toEqual(
    [0, 1, 2, 3].map((bit) => [bit, bit + 4, bit + 8].slice(0, size)),
  );
});

test('exchanges improve on a poor guess, within the trials', () => {
  let calls = 0;
  const cost = (grouping) => {
    calls++;
    return grouping.filter(([a, b]) => b - a !== 8).length;
  };
  expect(cost(chooseGroups(makeLayout(16, 1), NO_CUBES, { size: 2, cost, trials: 500 }))).toBe(0);
  expect(calls).toBeLessThanOrEqual(501);
});
