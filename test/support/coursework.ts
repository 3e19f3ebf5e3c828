// Primes, minima and hazards by brute force, and the product's beside them. A table has `0`, `1` or `-` per minterm.

import { expect } from 'vitest';
import { primeImplicants } from '../../bindings/explain/index.js';
import { fromTruthTable, minimize } from '../../bindings/index.js';

export const words = (letters, length) =>
  length === 0 ? [''] : words(letters, length - 1).flatMap((word) => [...letters].map((letter) => word + letter));

export function holds(cube, minterm) {
  for (let i = 0; i < cube.length; i++) {
    if (cube[i] === ((minterm >> (cube.length - 1 - i)) & 1 ? '0' : '1')) return false;
  }
  return true;
}

export const literalCount = (cubes) => cubes.join('').replaceAll('-', '').length;

export const cellsMarked = (table, mark) => [...table].flatMap((own, minterm) => (own === mark ? minterm : []));

export const flipped = (table) => table.replace(/[01]/g, (mark) => (mark === '0' ? '1' : '0'));

export function seededTables(inputs, count, seed) {
  let state = seed;
  const next = () => {
    state = (state * 48271) % 2147483647;
    return state;
  };
  return Array.from({ length: count }, (_, turn) => {
    const marks = ['0011-', '01', '0111-', '001--'][turn % 4];
    return Array.from({ length: 2 ** inputs }, () => marks[next() % marks.length]).join('');
  });
}

export function primesOf(table) {
  const zeros = cellsMarked(table, '0');
  const implicants = new Set(
    words('-01', Math.log2(table.length)).filter((cube) => !zeros.some((m) => holds(cube, m))),
  );
  const grows = (cube, i) => cube[i] !== '-' && implicants.has(`${cube.slice(0, i)}-${cube.slice(i + 1)}`);
  return [...implicants].filter((cube) => ![...cube].some((_, i) => grows(cube, i)));
}

export function essentialsOf(table) {
  const primes = primesOf(table);
  const holders = cellsMarked(table, '1').map((minterm) => primes.filter((cube) => holds(cube, minterm)));
  return primes.filter((cube) => holders.some((list) => list.length === 1 && list[0] === cube));
}

/** Pairs of ones that differ in one input, the lower first. */
export function adjacentOnes(table) {
  const ones = cellsMarked(table, '1');
  return ones.flatMap((a) => ones.filter((b) => b > a && Number.isInteger(Math.log2(a ^ b))).map((b) => [a, b]));
}

export const keyOf = (cubes) => cubes.toSorted().join(' ');

/** Every smallest set of cubes that meets each list of `rows`, by trying each size in turn. */
export function smallestCovers(rows) {
  const grow = (chosen, room) => {
    const open = rows.find((row) => !row.some((cube) => chosen.includes(cube)));
    if (!open) return [chosen];
    return room === 0 ? [] : open.flatMap((cube) => grow([...chosen, cube], room - 1));
  };
  rows.sort((a, b) => a.length - b.length);
  for (let size = 0; ; size++) {
    const covers = grow([], size);
    const least = covers.reduce((best, cover) => Math.min(best, literalCount(cover)), Infinity);
    if (covers.length > 0) return [...new Set(covers.filter((c) => literalCount(c) === least).map(keyOf))].sort();
  }
}

export function minimaOf(table, hazardFree = false) {
  const primes = primesOf(table);
  const duties = [...cellsMarked(table, '1').map((minterm) => [minterm]), ...(hazardFree ? adjacentOnes(table) : [])];
  return smallestCovers(duties.map((cells) => primes.filter((cube) => cells.every((cell) => holds(cube, cell)))));
}

/**
 * Simulates a change of one input in two levels of gates, with each product switching early or late in every way that
 * matters: the output glitches if all that fall can do so before any rises.
 */
export function glitches(cubes, from, to) {
  const [before, after] = [from, to].map((minterm) => cubes.map((cube) => holds(cube, minterm)));
  const between = before.map((value, gate) => value && after[gate]);
  return before.includes(true) && after.includes(true) && !between.includes(true);
}

export const cubesOf = (terms) => terms.map(({ inputs }) => inputs);
export const covered = (table, form) => (form === 'sop' ? table : flipped(table));

export function expectBruteForce(table, form) {
  const [f, ones] = [fromTruthTable(table), covered(table, form)];
  const { primes, essentials } = primeImplicants(f, { form });
  const all = minimize(f, { form, minima: 10_000 });
  const safe = minimize(f, { form, minima: 10_000, hazardFree: true });
  const one = cubesOf(minimize(f, { form, hazardFree: true }).terms);
  const listOf = ({ minima }) => minima.map((terms) => keyOf(cubesOf(terms))).sort();
  const expected = minimaOf(ones, true);
  expect({
    table,
    primes: keyOf(cubesOf(primes)),
    essentials: keyOf(cubesOf(essentials)),
    minima: listOf(all),
    hazardFree: listOf(safe),
    isProved: all.allMinima && all.optimal && safe.allMinima && safe.optimal,
    isSmallest: expected.includes(keyOf(one)),
    glitches: adjacentOnes(ones).filter(([from, to]) => glitches(one, from, to)),
  }).toEqual({
    table,
    primes: keyOf(primesOf(ones)),
    essentials: keyOf(essentialsOf(ones)),
    minima: minimaOf(ones),
    hazardFree: expected,
    isProved: true,
    isSmallest: true,
    glitches: [],
  });
}
