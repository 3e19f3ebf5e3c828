import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generate } from '../../bindings/benchmarks/index.js';
import { fromTruthTable, minimize, minimizeAsync, parse, stringify } from '../../bindings/index.js';
import { scratchFolder } from '../support/commands.js';
import { bitsOf, cubeHolds } from '../support/oracle.js';
import { tableOf, termsImplement } from '../support/three-level.js';
import { dataPath, readData, readVectors } from './support/data.js';

const FORMS = ['nand', 'exsop', 'xor-chain'];
const folder = scratchFolder();
const { vectors, lfFunctions } = readVectors('three-level.json');
const vector = (name) => vectors.find(({ id }) => id === name);

function solve(table, options) {
  const result = minimize(fromTruthTable(table), { effort: 'high', ...options });
  expect(termsImplement(result, [table])).toBe(true);
  return result;
}

test.each(FORMS)('ABC accepts the BLIF of %s', (form) => {
  for (const name of ['con1', 'rd53', '5xp1', 'clip', 'b12', 't481', 'vg2', 'duke2']) {
    const result = minimize(parse(readData('benchmarks', `${name}.pla`)), { form });
    writeFileSync(join(folder, 'result.blif'), stringify(result, { format: 'blif' }));
    const command = `cec -n ${dataPath('benchmarks', `${name}.pla`)} result.blif`;
    expect(execFileSync('berkeley-abc', ['-c', command], { cwd: folder, encoding: 'utf8' }), name).toMatch(
      /Networks are equivalent/,
    );
  }
});

test.each(FORMS)('minimizeAsync finds the same %s', async (form) => {
  const f = parse(readData('benchmarks', 'rd53.pla'));
  expect(await minimizeAsync(f, { form })).toEqual(minimize(f, { form }));
});

test('exsop meets its vectors', () => {
  const sized = (name) => solve(tableOf(vector(name).n, vector(name).on), { form: 'exsop' });
  expect(sized('exsop-example-2.1')).toMatchObject({ products: 5, literals: 13 });
  expect(sized('exsop-sharing-helps')).toMatchObject({ products: 3, optimal: true });
  expect(sized('parity4')).toMatchObject({ products: 4, literals: 8, optimal: true });
});

/** One table of each class under permuting and negating four inputs, with the class. */
function classesOfTables() {
  const swap = (i) => (point) => (((point >> i) ^ (point >> (i + 1))) & 1 ? point ^ (3 << i) : point);
  const moves = [swap(0), swap(1), swap(2), (point) => point ^ 1];
  const moved = (word, move) =>
    [...Array(16).keys()].reduce((sum, point) => sum | (((word >> point) & 1) << move(point)), 0);
  const seen = new Set();
  const classes = new Map();
  for (let word = 0; word < 2 ** 16; word++) {
    if (seen.has(word)) continue;
    const members = new Set([word]);
    for (const member of members) for (const move of moves) members.add(moved(member, move));
    for (const member of members) seen.add(member);
    classes.set(word, members);
  }
  return classes;
}

test('exsop has the exact histogram of all functions of four inputs', () => {
  const histogram = Array(6).fill(0);
  for (const [word, members] of classesOfTables()) {
    const result = solve(bitsOf(word, 16), { form: 'exsop', effort: 'exact' });
    expect(result.optimal).toBe(true);
    histogram[result.products] += members.size;
  }
  expect(histogram).toEqual(vector('exsop-histograms').withSharing[4]);
});

/** The products of the two sides, each minimised alone. */
function unshared(left, right) {
  return [left, right].reduce((sum, table) => sum + minimize(fromTruthTable(table)).products, 0);
}

const xorOf = (a, b) => a.replace(/./g, (bit, minterm) => bit ^ b[minterm]);

function tableOfCubes(inputs, cubes) {
  const holds = (minterm) => cubes.some((cube) => cubeHolds(cube, bitsOf(minterm, inputs)));
  return Array.from({ length: 2 ** inputs }, (_, minterm) => Number(holds(minterm))).join('');
}

test('exsop-shannon-merge: the straight merge shares products and the crossed one does not', () => {
  const { n, on, ...merge } = vector('exsop-shannon-merge');
  const sizes = [merge.straight, merge.crossed].map((sides) => {
    const tables = sides.map((cubes) => tableOfCubes(n, cubes));
    expect(xorOf(...tables)).toBe(tableOf(n, on));
    expect(new Set(sides.flat()).size).toBe(merge.distinctProductsBeforeSimplifying);
    return minimize(fromTruthTable(tables), { effort: 'exact' }).products;
  });
  expect(sizes).toEqual([merge.straightAfterExactSharedMinimization, merge.crossedAfterExactSharedMinimization]);
  expect(solve(tableOf(n, on), { form: 'exsop' }).products).toBe(Math.min(...sizes));
});

test.each(['exsop-example-2.1-no-sharing', 'exsop-sharing-helps'])('%s: sharing saves a product', (name) => {
  const { n, on, minProductsWithoutSharing } = vector(name);
  const { products, terms } = solve(tableOf(n, on), { form: 'exsop' });
  const sides = ['left', 'right'].map((side) => terms.filter((term) => term[side] === '1').map(({ inputs }) => inputs));
  expect(unshared(...sides.map((cubes) => tableOfCubes(n, cubes)))).toBe(minProductsWithoutSharing);
  expect(products).toBe(minProductsWithoutSharing - 1);
});

test('without sharing, the minimum SOPs of the sides give the other histogram', () => {
  const cubes = Array.from({ length: 81 }, (_, number) => number.toString(3).padStart(4, '0').replaceAll('2', '-'));
  const products = cubes.map((cube) => Number.parseInt(tableOfCubes(4, [cube]), 2));
  const classes = classesOfTables();
  const sizes = new Uint8Array(2 ** 16);
  for (const [word, members] of classes) {
    const size = minimize(fromTruthTable(bitsOf(word, 16))).products;
    for (const member of members) sizes[member] = size;
  }
  // No function needs more than five products, so one side has at most two.
  const short = [0, ...products.flatMap((a) => products.map((b) => a | b))];
  const histogram = Array(6).fill(0);
  for (const [word, members] of classes)
    histogram[Math.min(...short.map((side) => sizes[side] + sizes[side ^ word]))] += members.size;
  expect(histogram).toEqual(vector('exsop-histograms').withoutSharing[4]);
});

test('xor-chain is no longer than the exact chain form of any of the 30 functions', () => {
  for (const { id, n, on, minChainFormLiterals } of lfFunctions) {
    expect(solve(tableOf(n, on), { form: 'xor-chain' }).literals, id).toBeLessThanOrEqual(minChainFormLiterals);
  }
  const literals = (name) => solve(tableOf(4, vector(name).on), { form: 'xor-chain' }).literals;
  expect([literals('parity4'), literals('complement-pair-6-9')]).toEqual([4, 6]);
});

test('pairing saves more than the published 45.57% of the literals of the 30 functions, on average', () => {
  const savings = lfFunctions.map(({ n, on, minSopLiterals }) => {
    return 1 - solve(tableOf(n, on), { form: 'xor-chain', method: 'pairing' }).literals / minSopLiterals;
  });
  expect(savings.reduce((sum, saving) => sum + saving) / savings.length).toBeGreaterThan(0.4557);
});

test.each(Object.entries({ adr3: 13, cm82a: 9, inc8: 16, rd53: 17, '9sym': 65 }))(
  'shannon has at most the published products of %s',
  (name, products) => {
    expect(minimize(generate(name), { form: 'exsop', method: 'shannon', effort: 'high' }).products).toBeLessThanOrEqual(
      products,
    );
  },
);

test('nand has the exact minimum of both Sheffer forms in every example', () => {
  const { examples } = readVectors('image-transformations.json');
  for (const { id, variables, on, dc, minimum } of examples.filter((example) => example.minimum?.offSop)) {
    const sizes = ['1', '0', 'best'].map((phases) => {
      const { products, literals } = solve(tableOf(variables.length, on, dc), { form: 'nand', phases });
      return [products, literals];
    });
    const exact = [minimum.sop, minimum.offSop].map(({ terms, literals }) => [terms, literals]);
    expect(sizes, id).toEqual([...exact, exact.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])[0]]);
  }
});
