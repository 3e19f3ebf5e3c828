// The spectra of a circuit from those of its modules (Ortega 1990, chapter 4).
// `outer` is a function of the modules, with the first as its highest bit. Each module is a function of the circuit's
// inputs; an input that feeds `outer` directly is a module of one monomial.

import { weightOf } from '../model/bits.js';
import { CortadoError, counted, quote } from '../model/errors.js';
import { requireWithin } from '../model/limits.js';
import { andSpectra, requireSparse, type SparseSpectrum, xorSpectra } from '../spectral/sparse.js';
import { SPECTRAL_LIMITS } from '../spectral/tables.js';

function requireModules(outer: SparseSpectrum, modules: readonly SparseSpectrum[]): void {
  if (!Array.isArray(modules)) throw new CortadoError('option', `the modules must be a list, not ${quote(modules)}`);
  requireSparse([outer, ...modules]);
  const stray = outer.find((term) => term >= 2 ** modules.length);
  if (stray !== undefined) {
    throw new CortadoError('option', `the monomial ${stray} needs more than ${counted(modules.length, 'module')}`);
  }
}

/** The places of the modules that a monomial of `outer` multiplies. */
function factorsOf(term: number, modules: readonly unknown[]): number[] {
  return [...modules.keys()].filter((module) => Math.floor(term / 2 ** (modules.length - 1 - module)) % 2 === 1);
}

/**
 * The spectrum of the circuit in which the modules feed the inputs of `outer` (Ortega 1990, algorithm 4.1). For an
 * array of cells, apply it to one cell after another.
 *
 * @example composeSpectra([0b11], [[0b100, 0b010], [0b001]]) // [0b011, 0b101]: (a ^ b) & c
 */
export function composeSpectra(outer: SparseSpectrum, modules: readonly SparseSpectrum[]): number[] {
  requireModules(outer, modules);
  const productOf = (term: number): number[] =>
    andSpectra(...factorsOf(term, modules).map((module) => modules[module] as SparseSpectrum));
  return outer.reduce<number[]>((sum, term) => xorSpectra(sum, productOf(term)), []);
}

/** One coefficient of `composeSpectra`, from only the modules' monomials that lie within it. */
export function composeCoefficient(outer: SparseSpectrum, modules: readonly SparseSpectrum[], index: number): number {
  requireModules(outer, modules);
  requireSparse([[index]]);
  const within = modules.map((module) => module.filter((monomial) => (monomial & ~index) === 0));
  return Number(composeSpectra(outer, within).includes(index));
}

/**
 * The coefficients of the circuit that change when a fault changes those in `changed` of one module.
 * For a fault in `outer`, give its changed coefficients to `composeSpectra`.
 */
export function composeChange(
  outer: SparseSpectrum,
  modules: readonly SparseSpectrum[],
  module: number,
  changed: SparseSpectrum,
): number[] {
  requireModules(outer, modules);
  if (!Number.isInteger(module) || module < 0 || module >= modules.length) {
    throw new CortadoError('option', `the module must be from 0 to ${modules.length - 1}, not ${quote(module)}`);
  }
  return composeSpectra(
    outer.filter((term) => factorsOf(term, modules).includes(module)),
    modules.map((spectrum, place) => (place === module ? changed : spectrum)),
  );
}

/**
 * Makes a signature of a circuit from signatures of its parts (Ortega 1990, algorithm 4.2). Each of their coefficients
 * keeps the monomial of fewest inputs that it helps to form. It is a heuristic, so grade the result.
 */
export function composeSignatures(outer: SparseSpectrum, modules: readonly SparseSpectrum[]): number[] {
  requireModules(outer, modules);
  const lightest = new Map<string, number>();
  const rank = (mask: number): number => weightOf(mask) * 2 ** 32 + mask;
  const offer = (part: string, mask: number): void => {
    if (rank(mask) <= rank(lightest.get(part) ?? mask)) lightest.set(part, mask);
  };
  const form = (factors: readonly number[], mask: number, parts: readonly string[]): void => {
    const [module, ...rest] = factors;
    if (module === undefined) for (const part of parts) offer(part, mask);
    else for (const own of modules[module] ?? []) form(rest, (mask | own) >>> 0, [...parts, `${module} ${own}`]);
  };
  const choices = (term: number): number =>
    factorsOf(term, modules).reduce((count, module) => count * (modules[module]?.length ?? 0), 1);
  const total = outer.reduce((sum, term) => sum + choices(term), 0);
  requireWithin(total, SPECTRAL_LIMITS.terms, 'monomial');
  for (const term of outer) form(factorsOf(term, modules), 0, [`${term}`]);
  return [...new Set(lightest.values())].sort((a, b) => a - b);
}
