// The multiple-valued forms against their test vectors, ABC and Icarus Verilog.

import { expect, test } from 'vitest';
import { generate } from '../../bindings/benchmarks/index.js';
import {
  estimate,
  evaluate,
  fromMatrix,
  fromMinterms,
  fromTruthTable,
  minimize,
  parse,
  primes,
  stringify,
} from '../../bindings/index.js';
import { binaryPorts } from '../../bindings/model/ports.js';
import { memoryBits } from '../../bindings/model/valued.js';
import { bitsOf, cubeHolds, randomTable, seeded } from '../support/oracle.js';
import { leastComplexTerms, matrixOf, outputAt } from '../support/valued.js';
import { dataPath, readData, readVectors } from './support/data.js';
import { toolFolder } from './support/tools.js';

const { run, save } = toolFolder();
const { vectors } = readVectors('multi-valued.json');
const having = (key) => vectors.filter((vector) => key in vector);

test.each([{ group: 2 }, { form: 'esop', group: 3 }, { form: 'sogp' }, { form: 'esct' }, { form: 'ecfn' }])(
  'ABC accepts %j',
  (options) => {
    for (const name of ['5xp1.pla', 't481.pla']) {
      save('result.blif', stringify(minimize(parse(readData('benchmarks', name)), options), { format: 'blif' }));
      expect(run('berkeley-abc', '-c', `cec -n ${dataPath('benchmarks', name)} result.blif`)).toContain(
        'are equivalent',
      );
    }
  },
);

test.each(['sop', 'esop'].flatMap((form) => ['combinational', 'sequential'].map((array) => [form, array])))(
  'Icarus runs the %s as a %s array',
  (form, array) => {
    const f = generate('5xp1');
    const wires = (name, count) => Array.from({ length: count }, (_, bit) => `${name}[${count - 1 - bit}]`);
    const isClocked = array === 'sequential';
    const ports = [...wires('x', 7), ...wires('y', 10)].join(', ');
    const wait = isClocked
      ? 'start = 1; #1 clock = 1; #1 clock = 0; start = 0; while (!done) begin #1 clock = 1; #1 clock = 0; end'
      : '';
    save(
      'array.v',
      `${stringify(minimize(f, { form, group: 3, phases: isClocked ? 'keep' : '0111011110' }), { format: 'verilog', array })}
    module bench; reg clock = 0, start; reg [7:0] x; wire [9:0] y; wire done;
    top array(${isClocked ? `clock, start, ${ports}, done` : ports});
    initial for (x = 0; x < 128; x = x + 1) begin ${wait} #1 $display("%b", y); end endmodule`,
    );
    run('iverilog', '-o', 'array', 'array.v');
    expect(run('vvp', 'array').trim().split('\n')).toEqual(
      Array.from({ length: 128 }, (_, x) => evaluate(f, bitsOf(x, 7))),
    );
  },
);

test('esct equals breadth-first search for every 4 by 4 matrix', () => {
  const costs = leastComplexTerms(4);
  expect(costs.map((_, number) => minimize(fromMatrix(matrixOf(number, 4)), { form: 'esct' }).products)).toEqual(costs);
});

test('esct solves 4096 by 4096', () => {
  const random = seeded(1);
  const rows = Array.from({ length: 4096 }, () => randomTable(random, 12));
  const result = minimize(fromMatrix(rows), { form: 'esct' });
  expect(result.optimal).toBe(true);
  expect(result.products).toBeGreaterThan(4088);
  for (const at of [0, 77, 4095]) expect(outputAt(result, 0, [at, 4095 - at])).toBe(Number(rows[at][4095 - at]));
});

test.each(having('esctTerms'))('$id', ({ matrix, esctTerms }) => {
  expect(minimize(fromMatrix(matrix), { form: 'esct' }).products).toBe(esctTerms);
});

test.each(having('minSogp').filter(({ sop }) => sop))('$id', ({ radices, sop, minSogp }) => {
  const literal = (values, size) =>
    Array.from({ length: size }, (_, value) => Number(values?.includes(value) ?? true)).join('');
  const rows = sop.map((product) => `${product.map((values, place) => literal(values, radices[place])).join(' ')} 1`);
  const f = parse(`.mv ${radices.length + 1} 0 ${radices.join(' ')} 1\n${rows.join('\n')}\n`);
  expect(minimize(f, { form: 'sogp' }).products).toBe(minSogp);
});

test.each(['sym6', 'sym9', 'sym12'])('sogp of %s', (name) => {
  const { minSop, minSogp } = vectors.find(({ id }) => id === `sogp-${name}`);
  const sizes = ['sop', 'sogp'].map((form) => minimize(generate(name), { form, group: 3, effort: 'high' }).products);
  expect(sizes).toEqual([minSop, minSogp]);
});

test.each(having('encodings'))('$id', ({ outputs, encodings }) => {
  for (const { codes, products } of encodings) {
    const spelled = codes.map((code) => bitsOf(code, Math.ceil(Math.log2(codes.length))));
    expect(minimize(fromTruthTable(outputs), { form: 'ecfn', codes: spelled }).products).toBe(products);
  }
});

test('the published means', () => {
  for (const { p, n, u, upper, lower, averagePrimes } of vectors.find(({ id }) => id === 'average-bounds').cases) {
    const means = {
      upper: expect.closeTo(upper, 3),
      lower: expect.closeTo(lower, 3),
      primes: expect.closeTo(averagePrimes, 3),
    };
    expect(estimate({ radix: p, inputs: n, ones: u })).toMatchObject(means);
  }
});

test.each(having('primeVolume').filter(({ c }) => c))('$id', ({ p, n, c, primes, primeVolume }) => {
  for (let ones = 1; ones < c.length; ones++) {
    const means = estimate({ radix: p, inputs: n, ones });
    expect(means.upper / means.primes).toBeCloseTo(c[ones] / primes[ones], 9);
    expect(means.lower).toBeCloseTo((ones * primes[ones]) / primeVolume[ones], 9);
  }
});

const vector = (name) => vectors.find(({ id }) => id === name);

/** Consecutive runs of these sizes. */
function runsOf(items, sizes) {
  const rest = [...items];
  return sizes.map((size) => rest.splice(0, size));
}

// The paper takes n / k groups even where that is a fraction, and is not consistent about the outputs.
test.each(vector('array-bits').cases)('array-bits: %j', ({ n, m, k, products, countOutputs, bits }) => {
  const sizes = Array.from({ length: Math.ceil(n / k) }, (_, group) => Math.min(k, n - group * k));
  const ours = memoryBits(binaryPorts(n, m), runsOf(Array(n).keys(), sizes), products);
  const spare = n % k;
  const fraction = spare > 0 ? (spare / k) * 2 ** k - 2 ** spare : 0;
  const outputs = (countOutputs ? m : 0) - (m > 1 ? m : 0);
  expect(Math.round(ours + products * (fraction + outputs))).toBe(bits);
});

test('bounds-figure-3', () => {
  const { n, on, cofactorCostsByX3X4, ...expected } = vector('bounds-figure-3');
  const f = fromMinterms({ inputs: n, on });
  const held = primes(f).map(({ inputs }) => on.filter((minterm) => cubeHolds(inputs, bitsOf(minterm, n))));
  const isAlone = (minterm) => held.filter((points) => points.includes(minterm)).length === 1;
  expect(expected).toMatchObject({
    primes: held.length,
    primeVolume: held.flat().length,
    essentialPrimes: held.filter((points) => points.some(isAlone)).length,
    minSop: minimize(f).products,
    lowerEstimate: (on.length * held.length) / held.flat().length,
  });
  const cofactor = (low) => on.filter((minterm) => minterm % 4 === low).map((minterm) => minterm >> 2);
  const costs = [0, 1, 2, 3].map((low) => minimize(fromMinterms({ inputs: 2, on: cofactor(low) })).products);
  expect(costs).toEqual(cofactorCostsByX3X4);
});

test.each(having('rank'))('the ESOP of $id has as many terms as its rank', ({ matrix, rank, esopTerms = rank }) => {
  expect(minimize(fromMatrix(matrix), { form: 'esop' }).products).toBe(esopTerms);
});

test.each([2, 3, 4])('esct-histograms: the ESOPs of all matrices of size %i', (size) => {
  const histogram = Array(size + 1).fill(0);
  // The order of the rows changes nothing, so each set of rows is solved once.
  const known = new Map();
  for (let number = 0; number < 2 ** (size * size); number++) {
    const rows = matrixOf(number, size).sort();
    if (!known.has(`${rows}`)) known.set(`${rows}`, minimize(fromMatrix(rows), { form: 'esop' }).products);
    histogram[known.get(`${rows}`)]++;
  }
  expect(histogram).toEqual(vector('esct-histograms').esop[size]);
});

test.each(vector('symmetric-exact-sop').cases)('symmetric-exact-sop: %j', ({ name, groups, products }) => {
  const f = generate(name);
  expect(minimize(f, { group: runsOf(f.inputs, groups), effort: 'high' })).toMatchObject({ products, optimal: true });
});

test('symmetric-exact-sop: the ESOP of sym12 over two groups', () => {
  const f = generate('sym12');
  const { products } = minimize(f, { form: 'esop', group: runsOf(f.inputs, [6, 6]) });
  expect(products).toBe(vector('symmetric-exact-sop').sym12TwoGroupsOfSixEsop);
});

test.each([1, 2, 3, 4])('sogp-adder of %i bits', (bits) => {
  const { perOutput, totals } = vector('sogp-adder');
  const sums = Array.from({ length: 4 ** bits }, (_, point) => (point >> bits) + (point % 2 ** bits));
  const tables = Array.from({ length: bits + 1 }, (_, output) => sums.map((sum) => (sum >> output) & 1).join(''));
  const group = Array.from({ length: bits }, (_, bit) => [`x${bit + 1}`, `x${bit + bits + 1}`]);
  const size = (outputs) => minimize(fromTruthTable(outputs), { form: 'sogp', group }).products;
  expect([tables.map(size), size(tables)]).toEqual([perOutput[bits], totals[bits]]);
});
