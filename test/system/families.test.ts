// The vectors on families of bases. No call takes or lists a basis, so the bases are enumerated here, held to the
// vectors, and then used as the oracle for `minimize`.

import { expect, test } from 'vitest';
import { fromTruthTable, minimize, parse } from '../../bindings/index.js';
import {
  andSpectra,
  cubeSpectrum,
  packBits,
  reedMuller,
  unpackBits,
  weightVector,
  xorSpectra,
} from '../../bindings/spectral/index.js';
import { inBasis, isOfItsForm, isPkrm, kroneckerBasis, maskOf } from '../support/and-xor.js';
import { words } from '../support/oracle.js';
import { readVectors } from './support/data.js';

const { examples } = readVectors('and-exor.json');
const vector = (name) => examples.find(({ id }) => id === name);
const cubesOf = ({ terms }) => terms.map(({ inputs }) => inputs);
const productsOf = (table, form) => minimize(fromTruthTable(table), { form, effort: 'exact' }).products;
const tableOf = (mask, inputs) => Array.from({ length: 2 ** inputs }, (_, minterm) => (mask >> minterm) & 1).join('');

/** The digits are the root's expansion, then those of its second subtree, then those of its first. */
function pkrmBasis(digits) {
  if (digits === '') return [''];
  const half = (digits.length + 1) / 2;
  const [first, second] = ['-1', '-0', '01'][digits[0]];
  const below = (mark, part) => pkrmBasis(part).map((cube) => mark + cube);
  return [...below(first, digits.slice(half)), ...below(second, digits.slice(1, half))];
}

/** Calls `visit` with every linearly independent set of cubes, and the XOR of its members. */
function visitIndependentSets(inputs, visit) {
  const extend = (chosen, sum, candidates) => {
    visit(chosen, sum);
    for (const [i, { cube, rest }] of candidates.entries()) {
      const reduced = candidates
        .slice(i + 1)
        .map((other) => ({ cube: other.cube, rest: other.rest & rest & -rest ? other.rest ^ rest : other.rest }));
      extend(
        [...chosen, cube],
        sum ^ maskOf(cube),
        reduced.filter((other) => other.rest !== 0),
      );
    }
  };
  extend(
    [],
    0,
    words('-01', inputs).map((cube) => ({ cube, rest: maskOf(cube) })),
  );
}

const isInSome = (letters, cubes) =>
  words(letters, cubes[0].length).some((polarity) => cubes.every((cube) => kroneckerBasis(polarity).includes(cube)));

/** By the names of the vectors, with our name for the form. */
const FAMILIES = {
  fprm: ['fprm', (cubes) => isInSome('pn', cubes)],
  mprm: ['mprm', (cubes) => isInSome('pns', cubes)],
  pkrm: ['pkrm', (cubes) => isPkrm(cubes, [...Array(cubes[0].length).keys()])],
  qkrm: ['qkrm', (cubes) => isPkrm(cubes, [0, 1]) || isPkrm(cubes, [1, 0])],
  grm: ['crmp', (cubes) => isOfItsForm({ form: 'crmp', inputs: [], terms: cubes.map((inputs) => ({ inputs })) })],
  canonicalBases: ['esop', () => true],
};

function expectLeastOver(bases, form, inputs) {
  for (const table of words('01', 2 ** inputs)) {
    const least = Math.min(...bases.map((basis) => inBasis(basis, [table]).length));
    expect([table, productsOf(table, form)]).toEqual([table, least]);
  }
}

test.each(Object.entries(vector('family-sizes').expected.n2))('family-sizes: %s has %i bases', (family, count) => {
  const [form, isMember] = FAMILIES[family];
  const bases = [];
  visitIndependentSets(2, (cubes) => cubes.length === 4 && isMember(cubes) && bases.push(cubes));
  expect(bases).toHaveLength(count);
  expectLeastOver(bases, form, 2);
  if (form !== 'fprm' && form !== 'mprm') return;
  expect(weightVector(packBits([0, 1, 1, 1]), { inputs: 2, fixed: form === 'fprm' })).toHaveLength(count);
});

test('family-sizes: an exact ESOP of three inputs is the least over all canonical bases', () => {
  const least = Array(256).fill(Infinity);
  let bases = 0;
  visitIndependentSets(3, ({ length }, sum) => {
    least[sum] = Math.min(least[sum], length);
    if (length === 8) bases++;
  });
  expect(bases).toBe(vector('family-sizes').expected.n3.canonicalBases);
  expect(least.map((_, mask) => productsOf(tableOf(mask, 3), 'esop'))).toEqual(least);
});

test.each(vector('family-membership').expected.cases)('family-membership: $cubes', ({ n, cubes, ...claims }) => {
  const f = fromTruthTable(
    tableOf(
      cubes.reduce((sum, cube) => sum ^ maskOf(cube), 0),
      n,
    ),
  );
  for (const [family, belongs] of Object.entries(claims)) {
    const [form, isMember] = FAMILIES[family];
    const found = cubesOf(minimize(f, { form, effort: 'exact' }));
    expect([isMember(cubes), isMember(found)]).toEqual([belongs, true]);
    if (belongs) expect(found.length).toBeLessThanOrEqual(cubes.length);
  }
});

test.each(['pkrm-q10', 'pkrm-q14', 'pkrm-q1328'])('%s', (id) => {
  const { input, expected } = vector(id);
  const { basis, fromRm, fromTruth } = expected;
  const size = { inputs: input.n };
  expect(pkrmBasis(input.q.toString(3).padStart(2 ** input.n - 1, '0'))).toEqual(basis);
  const chosen = (matrix, bits) =>
    basis.filter((_, i) => matrix[i].reduce((sum, entry, j) => sum ^ (entry & bits[j]), 0));
  for (const table of words('01', 2 ** input.n)) {
    const [values, cubes] = [Array.from(table, Number), inBasis(basis, [table])];
    const spectrum = unpackBits(reedMuller(packBits(values), size), size);
    if (fromRm) expect(chosen(fromRm, spectrum)).toEqual(cubes);
    if (fromTruth) expect(chosen(fromTruth, values)).toEqual(cubes);
    expect(xorSpectra(...cubes.map(cubeSpectrum))).toEqual([...spectrum.keys()].filter((i) => spectrum[i]));
  }
});

test.each([2, 3])('a pkrm of %i inputs is the least over every numbered basis', (inputs) => {
  expectLeastOver(words('012', 2 ** inputs - 1).map(pkrmBasis), 'pkrm', inputs);
});

test('boolean-manipulation', () => {
  const { input, expected } = vector('boolean-manipulation');
  const monomial = (cube) => [...'abc'].filter((_, i) => cube[i] === '1').join('');
  const cubeOf = (name) => Array.from('abc', (letter) => (name.includes(letter) ? '1' : '-')).join('');
  const spectrumOf = (names) => xorSpectra(...names.map((name) => cubeSpectrum(cubeOf(name))));
  expect(andSpectra(...input.factors.map(spectrumOf))).toEqual(spectrumOf(expected.anf));
  const h = parse(`h(a, b, c) = ${input.factors.map((names) => `(${names.join(' ^ ')})`).join(' & ')}`);
  expect(
    cubesOf(minimize(h, { form: 'rm' }))
      .map(monomial)
      .sort(),
  ).toEqual(expected.anf);
  // A monomial that holds no other is a solution from which no unknown can be dropped; here those are all of them.
  expect(cubesOf(minimize(h)).map(monomial).sort()).toEqual(expected.minimalMonomials);
});
