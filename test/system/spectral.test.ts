// The published test vectors, the census of all functions of 4 inputs, and the benchmark files.
// The vectors' x1 is our last input, so minterm numbers and table entries carry over as they are.

import { describe, expect, test } from 'vitest';
import { fromMinterms, fromTruthTable, minimize, parse, stringify, verify } from '../../bindings/index.js';
import * as spectral from '../../bindings/spectral/index.js';
import { CANONICAL_FORMS, isOfItsForm } from '../support/and-xor.js';
import { randomTable, seeded } from '../support/oracle.js';
import { independentDifference, readData, readVectors } from './support/data.js';

function casesOf(file) {
  const cases = Object.values(readVectors(file)).find(Array.isArray);
  return Object.fromEntries(cases.map((item) => [item.id, item]));
}

const CASES = { ...casesOf('tamari-test.json'), ...casesOf('and-exor.json') };
const vectors = (ids, check) => test.each(ids.split(' '))('%s', (id) => check(CASES[id].input, CASES[id].expected));

const EXACT = { form: 'esop', effort: 'exact' };
const cubesOf = (terms) => terms.map(({ inputs }) => inputs).sort();
const packed = (truth) => spectral.packBits(Array.from(truth, Number));
const ofMinterms = ({ n, on, dc }) => fromMinterms({ inputs: n, on, dontCare: dc });
const ofCubes = ({ n, cubes }) => parse(`.i ${n}\n.o 1\n.type esop\n${cubes.map((cube) => `${cube} 1\n`).join('')}`);
const reversed = (cube) => [...cube].reverse().join('');
const placesOf = (values, wanted) => [...values.keys()].filter((place) => values[place] === wanted);
const matrixOf = (transform, p, size) =>
  Array.from({ length: size }, (_, row) => [...transform(new Uint8Array(size).fill(1, row, row + 1), p)]);
const multiply = (a, b, p) =>
  a.map((row) => b[0].map((_, j) => row.reduce((sum, value, k) => sum + value * b[k][j], 0) % p));

describe('transforms', () => {
  vectors('kernel-p2 kernel-p3 kernel-p5 kernel-p7 matrix-3-2', ({ p, m = 1 }, { basisM, transformT }) => {
    expect(matrixOf(spectral.tamari, p, p ** m)).toEqual(transformT);
    expect(matrixOf(spectral.inverseTamari, p, p ** m)).toEqual(basisM);
  });
  vectors('good-3-2 good-2-3', ({ p, m }, { G }) => {
    expect(matrixOf(spectral.tamari, p, p ** m)).toEqual(
      Array(m)
        .fill(G)
        .reduce((a, b) => multiply(a, b, p)),
    );
  });
  vectors('ftt-ternary ftt-binary-4 ftt-binary-3 ftt-p5', ({ p, m, values }, { spectrum }) => {
    expect([...spectral.tamari(Uint8Array.from(values), p)]).toEqual(spectrum);
    expect([...spectral.inverseTamari(Uint8Array.from(spectrum), p)]).toEqual(values);
    if (p === 2) expect(spectral.reedMuller(packed(values), { inputs: m })).toEqual(packed(spectrum));
  });
  vectors('single-coefficient-ternary', ({ p, index }, { inputIndexAndWeight }) => {
    expect(spectral.coefficientSupport(p, index).map(({ point, weight }) => [point, weight])).toEqual(
      inputIndexAndWeight,
    );
  });
  vectors('single-coefficient-binary', ({ index }, { patterns }) => {
    expect(spectral.coefficientSupport(2, index).map(({ point }) => point)).toEqual(patterns);
  });
  vectors('gate-composition', ({ f1, f2, f3 }, expected) => {
    const { xorSpectra: xor, orSpectra: or, andSpectra: and } = spectral;
    expect({ f1_xor_f3: xor(f1, f3), f1_or_f2: or(f1, f2), f1_and_f2: and(f1, f2), f2_and_f3: and(f2, f3) }).toEqual(
      expected,
    );
  });
  vectors('or-convolution', ({ m, gSpectrum, hSpectrum }, { gTruth, hTruth, convolutionTruth, spectrum }) => {
    const sparse = (truth) =>
      placesOf(spectral.unpackBits(spectral.reedMuller(packed(truth), { inputs: m }), { inputs: m }), 1);
    expect([gTruth, hTruth, convolutionTruth].map(sparse)).toEqual([gSpectrum, hSpectrum, spectrum]);
    const convolution = spectral.andSpectra(placesOf([...gTruth], '1'), placesOf([...hTruth], '1'));
    expect(convolution).toEqual(placesOf([...convolutionTruth], '1'));
  });
  vectors('pla', ({ products, F1, F2 }, { spectra }) => {
    const sum = (names) => spectral.xorSpectra(...names.map((name) => spectral.cubeSpectrum(reversed(products[name]))));
    expect({ F1: sum(F1), F2: sum(F2) }).toEqual(spectra);
  });
});

describe('canonical forms', () => {
  vectors('kronecker-minimum kronecker-dont-care', ({ m, truth }, expected) => {
    const [table] = spectral.truthTables(fromTruthTable(truth), { dontCaresAs: 'fill' });
    const weights = spectral.weightVector(table, { inputs: m });
    expect(table).toEqual(packed(expected.filled ?? truth));
    expect([[...spectral.extendedVector(table, { inputs: m })], [...weights]]).toEqual([
      expected.extended,
      expected.weights,
    ]);
    expect(placesOf(weights, Math.min(...weights))).toEqual(expected.bestPolarities);
    const { terms } = minimize(fromTruthTable(truth), { form: 'mprm' });
    expect(terms.length).toBeLessThanOrEqual(Math.min(...weights));
    if (expected.cubes) expect(cubesOf(terms)).toEqual(expected.cubes.map(reversed).sort());
  });
  vectors('kronecker-multi-output', ({ m, truths }, { weights, minimum }) => {
    expect([...spectral.weightVector(truths.map(packed), { inputs: m })]).toEqual(weights);
    expect(minimize(fromTruthTable(truths), { form: 'mprm' }).products).toBe(minimum);
  });
  vectors('mprm-pipeline', (input, { extended, weights, products, rm, coefficients, cubes }) => {
    const [table, size] = [packed(input.truth), { inputs: input.n }];
    expect([[...spectral.extendedVector(table, size)], [...spectral.weightVector(table, size)]]).toEqual([
      extended,
      weights,
    ]);
    expect(spectral.reedMuller(table, size)).toEqual(packed(rm));
    expect(spectral.reedMuller(table, { ...size, polarity: ['positive', 'positive', 'negative'] })).toEqual(
      packed(coefficients),
    );
    // The vector takes the first polarity with the fewest products, and we the one with the fewest literals too.
    const result = minimize(ofMinterms(input), { form: 'mprm' });
    expect(result.products).toBe(products);
    expect(result.literals).toBeLessThanOrEqual(cubes.join('').replaceAll('-', '').length);
  });
  vectors('mprm-function-other-families', (input, { fprmWeights, pkrmProducts, grmProducts, esop }) => {
    const f = ofMinterms(input);
    expect([...spectral.weightVector(spectral.truthTables(f), { inputs: input.n, fixed: true })]).toEqual(fprmWeights);
    expect(['pkrm', 'crmp'].map((form) => minimize(f, { form }).products)).toEqual([pkrmProducts, grmProducts]);
    expect(minimize(f, EXACT)).toMatchObject({ products: esop.products, literals: esop.literals });
  });
  vectors('rm-two-variable-counts', (_, { cases }) => {
    for (const { truth, rmProducts, bestMprmProducts } of cases) {
      const sizes = ['rm', 'mprm'].map((form) => minimize(fromTruthTable(truth.join('')), { form }).products);
      expect(sizes).toEqual([rmProducts, bestMprmProducts]);
    }
  });
  vectors('pkrm-q10 pkrm-q1328 pkrm-q14', ({ n }, { basis }) => {
    for (let chosen = 0; chosen < 2 ** basis.length; chosen++) {
      const cubes = basis.filter((_, index) => (chosen >> index) & 1);
      expect(minimize(ofCubes({ n, cubes }), { form: 'pkrm' }).products).toBeLessThanOrEqual(cubes.length);
    }
  });
  vectors('crmp-prime-absent', (_, { cases }) => {
    for (const item of cases) {
      const result = minimize(ofCubes(item), { form: 'crmp' });
      expect(result).toMatchObject({ products: item.minimumGrmProducts, optimal: true });
      for (const { terms } of [result, minimize(ofCubes(item), { form: 'crmp', method: 'cannes' })]) {
        const sets = terms.map(
          ({ inputs }) => `${[...reversed(inputs)].flatMap((mark, at) => (mark === '-' ? [] : at + 1))}`,
        );
        expect([
          item.prime.filter((set) => !sets.includes(`${set}`)),
          item.absent.filter((set) => sets.includes(`${set}`)),
        ]).toEqual([[], []]);
      }
    }
  });

  const files = ['rd53', 'bw', 'ex1010', 'misex3', 'duke2', 'in5', 'b3', 'soar'];
  test.each(CANONICAL_FORMS.flatMap((form) => files.map((name) => [form, name])))(
    '%s of %s passes the independent check',
    (form, name) => {
      const text = readData('benchmarks', `${name}.pla`);
      const result = minimize(parse(text), { form, effort: 'fast' });
      expect(isOfItsForm(result)).toBe(true);
      expect(independentDifference(text, stringify(result))).toBeNull();
    },
  );

  test.each([
    ['mprm', 16],
    ['fprm', 18],
  ])('%s is exact on %i inputs', (form, inputs) => {
    const f = fromTruthTable(randomTable(seeded(inputs), inputs));
    const weights = spectral.weightVector(spectral.truthTables(f), { inputs: f.inputs.length, fixed: form === 'fprm' });
    expect(minimize(f, { form })).toMatchObject({ products: weights.reduce((a, b) => Math.min(a, b)), optimal: true });
  });
});

describe('exact ESOP', () => {
  const METHODS = ['subfunctions', 'helliwell'];
  vectors('subfunction-division', (input, { products, oneCover }) => {
    for (const method of METHODS)
      expect(minimize(ofMinterms(input), { form: 'esop', method })).toMatchObject({ products, optimal: true });
    expect(verify(ofMinterms(input), ofCubes({ n: input.n, cubes: oneCover })).equal).toBe(true);
  });
  vectors('helliwell-or2', (input, { covers }) => {
    const { minima, allMinima } = minimize(ofMinterms(input), { form: 'esop', minima: 10 });
    expect([minima.map(cubesOf).sort(), allMinima]).toEqual([covers.map((cover) => cover.toSorted()).sort(), true]);
  });
  vectors('exmin2 acem-complete acem-dont-care', (input, { optimum: { products, literals } }) => {
    for (const method of METHODS)
      expect(minimize(ofMinterms(input), { form: 'esop', method })).toMatchObject({ products, literals });
  });
  vectors('rewrite-small rewrite-local-minimum tabular', (input, { products, minimumProducts = products }) => {
    expect(minimize(ofCubes(input), EXACT)).toMatchObject({ products: minimumProducts, optimal: true });
  });
  vectors('esop-to-truth', (input, { truth }) => expect(spectral.truthTables(ofCubes(input))).toEqual([packed(truth)]));
  vectors('exact-weight-distribution', (_, { n4 }) => {
    const counts = n4.map(() => 0);
    for (let f = 0; f < 2 ** 16; f++) {
      const { products, optimal } = minimize(fromTruthTable(f.toString(2).padStart(16, '0')), EXACT);
      counts[products] += Number(optimal);
    }
    expect(counts).toEqual(n4);
  });
});

test('reedMuller reaches 2^30 bits', () => {
  const words = new Uint32Array(2 ** 25);
  const points = [0x0765_4321, 0x2aaa_0013];
  for (const point of points) words[point >> 5] |= 1 << point;
  spectral.reedMuller(words, { into: words });
  const random = seeded(30);
  for (let round = 0; round < 1000; round++) {
    const index = Math.floor(2 ** 30 * random()) | [0, points[0], points[1], points[0] | points[1]][round % 4];
    expect((words[index >> 5] >>> index) & 1).toBe(points.filter((point) => (point & index) === point).length % 2);
  }
});
