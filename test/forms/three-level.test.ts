import { describe, expect, test } from 'vitest';
import { generate } from '../../bindings/benchmarks/index.js';
import {
  evaluate,
  fromMinterms,
  fromTruthTable,
  minimize,
  parse,
  stringify,
  toNetwork,
  verify,
} from '../../bindings/index.js';
import { expectRefusal } from '../support/errors.js';
import { bitsOf, randomTable, seeded } from '../support/oracle.js';
import { termsImplement } from '../support/three-level.js';

const FORMS = ['nand', 'exsop', 'xor-chain'];
const size = ({ products, literals }) => [products, literals];
const expression = (result) => stringify(result, { format: 'expr' });
const leaves = (result) => (expression(result).split('=').at(-1).match(/x\d+/g) ?? []).length;

describe.each(FORMS)('%s', (form) => {
  test('its terms and its gates implement random tables, and it is no larger than the SOP', () => {
    const random = seeded(FORMS.indexOf(form));
    for (let run = 0; run < 70; run++) {
      const inputs = run % 7;
      const [ones, free] = [[0.1, 0.5, 0.9, 1][run % 4], run % 5 < 2 ? 0.3 : 0];
      const tables = Array.from({ length: 1 + (run % 3) }, () => randomTable(random, inputs, ones, free));
      const f = fromTruthTable(tables);
      const result = minimize(f, { form, effort: 'fast', seed: run });
      expect(termsImplement(result, tables), tables.join()).toBe(true);
      const minterm = run % 2 ** inputs;
      expect(evaluate(result, bitsOf(minterm, inputs))).toMatch(
        new RegExp(
          tables
            .map((table) => table[minterm])
            .join('')
            .replaceAll('-', '.'),
        ),
      );
      const measure = form === 'xor-chain' ? 'literals' : 'products';
      expect(result[measure]).toBeLessThanOrEqual(minimize(f, { effort: 'fast', seed: run })[measure]);
      expect(result.lowerBound).toBeLessThanOrEqual(result.products);
    }
  });

  test('it reads back from every format that holds it, and a PLA refuses it', () => {
    const f = generate('adr2');
    const result = minimize(f, { form });
    expect(minimize(f, { form })).toEqual(structuredClone(result));
    expect(parse(stringify(result, { format: 'json' }))).toEqual({ ...result, warnings: [] });
    for (const format of ['expr', 'blif', 'bench', 'truth', 'csv']) {
      expect(verify(f, parse(stringify(result, { format }), { format })).equal, format).toBe(true);
    }
    expect(minimize(result).products).toBe(minimize(f).products);
    expectRefusal(() => stringify(result), 'unsupported', undefined, new RegExp(`cannot hold the form ${form}`));
  });

  test('its gates are what is checked', () => {
    const f = generate('adr2');
    const result = minimize(f, { form });
    expect(verify(f, { ...result, drivers: result.drivers.toReversed() }).equal).toBe(false);
    const text = stringify(result, { format: 'json' }).replace('"gates"', '"other"');
    expectRefusal(() => parse(text), 'syntax', 1, /gates/);
  });

  test('a time limit leaves a valid result', () => {
    const f = generate('mlp5');
    const result = minimize(f, { form, effort: 'high', timeLimitMs: 0 });
    expect([result.stoppedBy, verify(f, result).equal]).toEqual(['time-limit', true]);
  });

  test('it computes the function whatever phases the source asks for, and refuses valued inputs', () => {
    const f = parse('.i 2\n.o 2\n.phase 01\n11 10\n0- 01\n.e\n');
    expect(termsImplement(minimize(f, { form }), ['0001', '1100'])).toBe(true);
    const valued = parse('.mv 3 1 3 1\n1 011 1\n.e\n');
    expectRefusal(() => minimize(valued, { form }), 'unsupported', undefined, /multiple-valued/);
  });
});

describe('exsop', () => {
  test('it proves the minima of all functions of three inputs', () => {
    const histogram = [0, 0, 0, 0];
    for (let word = 0; word < 256; word++) {
      const result = minimize(fromTruthTable(bitsOf(word, 8)), { form: 'exsop', effort: 'exact' });
      expect(result.optimal).toBe(true);
      histogram[result.products]++;
    }
    expect(histogram).toEqual([1, 27, 162, 66]);
  });

  test('a product on both sides counts once', () => {
    const f = fromMinterms({ inputs: 5, on: [5, 6, 9, 10, 13, 14, 17, 18, 20, 22, 23, 24, 25, 27, 29, 30] });
    const result = minimize(f, { form: 'exsop', effort: 'exact' });
    expect([...size(result), result.optimal]).toEqual([5, 13, true]);
  });

  test('it beats the published sizes at normal effort', () => {
    for (const [name, products] of Object.entries({ adr4: 26, rd53: 17, '9sym': 65 })) {
      expect(minimize(generate(name), { form: 'exsop' }).products, name).toBeLessThan(products);
    }
  });

  test('it has at most one product more than the SOP in the best phases', () => {
    const names = Array.from({ length: 18 }, (_, i) => `x${i}`);
    const f = parse(names.map((name, i) => `f${i} = !(${names.join(' & ')} | ${name} & y)`).join('\n'));
    const phased = minimize(f, { phases: 'best', effort: 'fast' });
    expect(minimize(f, { form: 'exsop' }).products).toBeLessThanOrEqual(phased.products + 1);
  });

  test('it finds the two halves of a wide function', () => {
    const sum = (letter) =>
      Array.from({ length: 6 }, (_, i) => `${letter}${2 * i} & ${letter}${2 * i + 1}`).join(' | ');
    expect(minimize(parse(`(${sum('a')}) ^ (${sum('b')})`), { form: 'exsop' }).products).toBe(12);
  });
});

describe('xor-chain', () => {
  const chain = (f) => minimize(f, { form: 'xor-chain' });

  test('its literals are the leaves of its expression', () => {
    const random = seeded(7);
    for (let run = 0; run < 40; run++) {
      const result = chain(fromTruthTable(randomTable(random, 2 + (run % 5), 0.5, run % 2 ? 0.2 : 0)));
      expect(result.literals).toBe(leaves(result));
    }
  });

  test('a minterm and its complement take 2(n - 1) literals', () => {
    for (let inputs = 2; inputs <= 20; inputs += 3) {
      const minterm = Math.floor(2 ** inputs / 3) - 1;
      expect(chain(fromMinterms({ inputs, on: [minterm, 2 ** inputs - 1 - minterm] })).literals).toBe(2 * (inputs - 1));
    }
  });

  test('autosymmetry finds parities of any length', () => {
    expect(chain(parse('a ^ b ^ c ^ d ^ e ^ f ^ g ^ h ^ i')).literals).toBe(9);
    expect(chain(parse('(a ^ b ^ c) & (d ^ e ^ f ^ g) | h')).literals).toBe(8);
    expect(chain(parse('a ^ b ^ (c & d | e)')).literals).toBe(5);
  });

  test('a parity too long for any SOP is taken off first', () => {
    const parity = Array.from({ length: 100 }, (_, i) => (i % 3 ? `x${i}` : `!x${i}`)).join(' ^ ');
    expect(chain(parse(parity)).literals).toBe(100);
    expect(chain(parse(`f = ${parity} ^ a & b ^ a & c\ng = a & b`)).literals).toBe(105);
  });

  test('a wide output may be complemented', () => {
    const clauses = Array.from({ length: 6 }, (_, i) => `(a${i} | b${i} | c${i} & a${(i + 1) % 6})`).join(' & ');
    expect(chain(parse(clauses)).literals).toBeLessThanOrEqual(36);
  });

  test('it factors', () => {
    expect(chain(parse('a & c | a & d | b & c | b & d | e')).literals).toBe(5);
  });
});

describe('nand', () => {
  const example14 = fromMinterms({ inputs: 4, on: [0, 1, 6, 8, 11, 14, 15] });

  test('it keeps the cheaper Sheffer form, and counts gates', () => {
    const counts = (result) => [...size(result), result.complemented, result.gateCount, result.gateInputs];
    expect(counts(minimize(example14, { form: 'nand' }))).toEqual([4, 11, [0], 6, 16]);
    expect(counts(minimize(example14, { form: 'nand', phases: 'keep' }))).toEqual([4, 12, [], 5, 16]);
  });

  test('it has only NANDs and inverters', () => {
    const { gates } = toNetwork(minimize(generate('mlp3'), { form: 'nand' }));
    expect(new Set(gates.map(({ type }) => type))).toEqual(new Set(['nand', 'not']));
  });

  test.each([
    ['a | b & c', '1', 2],
    ['a & b', '1', 2],
    ['!(a & b)', '0', 1],
    ['a', '0', 0],
    ['!a', '1', 0],
  ])('%s in phase %s needs no gate for a lone literal', (text, phases, gateCount) => {
    const result = minimize(parse(text), { form: 'nand', phases });
    expect(result.gateCount).toBe(gateCount);
  });
});
