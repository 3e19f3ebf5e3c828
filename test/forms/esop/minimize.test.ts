import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { generate, randomFunction } from '../../../bindings/benchmarks/index.js';
import { fromTruthTable, minimize, parse, stringify } from '../../../bindings/index.js';
import { esopCosts } from '../../support/and-xor.js';
import { plaText, randomRows, tablesOf, widen } from '../../support/cubes.js';
import { expectRefusal } from '../../support/errors.js';
import { bitsOf, implementsTables, randomTable, seeded, valueAt } from '../../support/oracle.js';
import { agrees, randomPla, tabulate } from '../../support/pla-oracle.js';

const TYPES = ['f', 'fd', 'fr', 'fdr', 'r', 'dr', 'esop'];
const METHODS = ['rrmin2', 'exmin2', 'exorcism-mv2', 'acem', 'tabular'];
const esop = (f, options = {}) => minimize(f, { form: 'esop', ...options });
/** RRMIN2 cools quickly here. */
const by = (method) => ({ method, parameters: method === 'rrmin2' ? { coolingStep: 0.5 } : undefined });

/** The OR of so many products on separate pairs of inputs. */
function orOfPairs(count) {
  const rows = Array.from({ length: count }, (_, i) => [`${'--'.repeat(i)}11`.padEnd(2 * count, '-'), '1']);
  return parse(plaText('f', 2 * count, 1, rows));
}

describe.each([undefined, ...METHODS])('the method %s', (method) => {
  test('implements any function in any phase, with or without time', () => {
    const shape = fc.record({
      seed: fc.nat(1e6),
      inputs: fc.integer({ min: 0, max: 8 }),
      outputs: fc.integer({ min: 1, max: 5 }),
      rows: fc.nat(16),
      type: fc.constantFrom(...TYPES),
      effort: fc.constantFrom('fast', 'normal'),
      timeLimitMs: fc.constantFrom(0, undefined, undefined),
    });
    const holds = ({ seed, inputs, outputs, rows, type, ...options }) => {
      const made = randomRows(seeded(seed), { inputs, outputs, rows, dashes: 0.5 });
      const phases = bitsOf(seed % 2 ** outputs, outputs);
      const result = esop(parse(plaText(type, inputs, outputs, made)), { ...options, ...by(method), phases, seed });
      expect(implementsTables(result, tablesOf(type, inputs, outputs, made))).toBe(true);
      expect(new Set(result.terms.map((term) => term.inputs)).size).toBe(result.products);
      expect(result.lowerBound).toBeLessThanOrEqual(result.products);
    };
    fc.assert(fc.property(shape, holds), { seed: 1, numRuns: method ? 100 : 200 });
  });

  test('never has more products than its start, or than a function given as an XOR sum', () => {
    const f = randomFunction({ inputs: 7, outputs: 2, dontCares: 20 });
    const start = esop(f);
    const quick = { effort: 'fast', ...by(method) };
    expect(esop(f, { ...quick, start }).products).toBeLessThanOrEqual(start.products);
    expect(esop(parse(stringify(start, { format: 'pla' })), quick).products).toBeLessThanOrEqual(start.products);
  });

  test('repeats its result', () => {
    const f = randomFunction({ inputs: 7, outputs: 2, dontCares: 30 });
    expect(esop(f, { ...by(method), seed: 5 })).toEqual(esop(f, { ...by(method), seed: 5 }));
  });
});

describe.each([undefined, 'exmin2', 'exorcism-mv2', 'tabular'])('the method %s, beyond truth tables', (method) => {
  test('takes multiple-valued inputs', () => {
    const random = seeded(3);
    for (let i = 0; i < 20; i++) {
      const text = randomPla(random, { binary: i % 3, sizes: [3, 5, 2 + (i % 6)], outputs: 1 + (i % 3), rows: 10 });
      const result = esop(parse(text), { method });
      expect(agrees(tabulate(text), tabulate(stringify(result, { format: 'pla' })))).toBe(true);
    }
  });

  test.each([25, 26, 57, 58, 59, 193])('takes 70 outputs, and 6 inputs behind %i more', (more) => {
    const rows = randomRows(seeded(more), { inputs: 6, outputs: 70, rows: 6, dashes: 0.5 });
    const prefix = '10-'.repeat(more).slice(0, more);
    const result = esop(parse(plaText('fd', more + 6, 70, widen(rows, prefix))), { method, effort: 'fast' });
    const tables = tablesOf('fd', 6, 70, rows);
    for (let minterm = 0; minterm < 64; minterm++) {
      const wanted = tables.map((table) => table[minterm].replace('-', '.')).join('');
      expect(valueAt(result, prefix.replaceAll('-', '1') + bitsOf(minterm, 6))).toMatch(new RegExp(wanted));
    }
  });
});

describe('the default search', () => {
  test('gives a minimum for functions of four inputs', () => {
    const fewest = esopCosts(4, 1, () => 1);
    for (let mask = 0; mask < 65_536; mask += 29) {
      const result = esop(fromTruthTable([...bitsOf(mask, 16)].reverse().join('')));
      expect([result.products, result.optimal]).toEqual([fewest[mask], true]);
    }
  });

  test('leaves a sum whose cubes are all at distance 3 or more', () => {
    const rows = ['0010', '-0-1', '1--0', '1101', '01--'].map((cube) => [`${cube}10-1`, '1']);
    expect(esop(parse(plaText('esop', 8, 1, rows))).products).toBe(3);
  });

  test('reaches the best known size of a symmetric function at high', () => {
    expect(esop(generate('sym9'), { effort: 'high' }).products).toBeLessThanOrEqual(51);
  });

  test('spends no gate inputs on mixing the outputs of a counter at high', () => {
    const { products, literals, connections } = esop(generate('rd84'), { effort: 'high' });
    expect(products).toBeLessThanOrEqual(54);
    expect(literals + connections).toBeLessThanOrEqual(300);
  });

  test("uses the don't-cares of a wide function", () => {
    const random = seeded(1);
    const totals = { fd: 0, f: 0 };
    for (let i = 0; i < 6; i++) {
      const rows = [...randomTable(random, 7, 0.5, 0.5)].map((mark, minterm) => [bitsOf(minterm, 7), mark]);
      const size = (type) => esop(parse(plaText(type, 47, 1, widen(rows, '1'.repeat(40))))).products;
      const [fd, f] = [size('fd'), size('f')];
      expect(fd).toBeLessThan(f);
      totals.fd += fd;
      totals.f += f;
    }
    expect(totals.fd).toBeLessThan(0.75 * totals.f);
  });

  test("decodes a function that is mostly don't-cares to fewer products than its sum of products", () => {
    const f = randomFunction({ inputs: 9, outputs: 4, dontCares: '70%' });
    expect(esop(f).products).toBeLessThan(minimize(f).products);
  });

  test('walks a long sum in parts', () => {
    const table = randomTable(seeded(2), 13);
    const result = esop(fromTruthTable(table), { effort: 'fast' });
    expect(result.products).toBeGreaterThan(1024);
    expect(result.products).toBeLessThan(1450);
    for (let minterm = 0; minterm < table.length; minterm += 37) {
      expect(valueAt(result, bitsOf(minterm, 13))).toBe(table[minterm]);
    }
  });

  test('has a result when the time limit has already passed', () => {
    const result = esop(randomFunction({ inputs: 12, outputs: 2 }), { effort: 'high', timeLimitMs: 0 });
    expect(result.stoppedBy).toBe('time-limit');
  });

  test('refuses a sum too long to hold, and says why', () => {
    expect(esop(orOfPairs(7)).products).toBe(127);
    expectRefusal(() => esop(orOfPairs(65)), 'limit', undefined, /too large to hold/);
  });
});

test('the OR of 100 inputs is 1 XOR one product', () => {
  const rows = Array.from({ length: 100 }, (_, input) => `${'1'.padStart(input + 1, '-').padEnd(100, '-')} 1`);
  const { terms } = minimize(parse(`.i 100\n.o 1\n${rows.join('\n')}\n`), { form: 'esop' });
  expect(terms.map(({ inputs }) => inputs).sort()).toEqual(['-'.repeat(100), '0'.repeat(100)]);
});

test.each(['normal', 'exact'])('complements cancel in pairs at %s', (effort) => {
  for (const names of ['abc', 'abcd', 'abcdefg']) {
    const { terms } = minimize(parse([...names].join(' ^ ')), { form: 'esop', effort });
    expect(terms.map(({ inputs }) => inputs)).toEqual(
      [...names].map((_, at) => '1'.padStart(at + 1, '-').padEnd(names.length, '-')),
    );
  }
});

test('the OR of 4,096 inputs, as an expression, fits the call stack', () => {
  const names = Array.from({ length: 4096 }, (_, i) => `x${i}`);
  const { terms } = esop(parse(names.join(' | ')));
  expect(terms.map(({ inputs }) => inputs).sort()).toEqual(['-'.repeat(4096), '0'.repeat(4096)]);
});
