// The tables of an S-box, and the figures that are read off them.

import { runSboxTable } from '../kernel/sbox.js';
import { weightOf } from '../model/bits.js';
import { CortadoError } from '../model/errors.js';
import { largest } from '../model/lists.js';
import { packBits, unpackBits } from '../spectral/tables.js';
import { reedMuller } from '../spectral/transforms.js';
import { SBOX_LIMITS, type Sbox, type SboxSource, toSbox } from './sbox.js';

/** The answer of `sboxProperties`. An S-box that is too wide for its tables lacks the figures that need them. */
export interface SboxProperties {
  /** It is a permutation. */
  readonly bijective: boolean;
  /** The highest degree of an output bit's algebraic normal form. */
  readonly degree: number;
  /** The largest entry of the difference table for an input difference other than 0. */
  readonly differentialUniformity?: number;
  /** The least distance from an XOR of output bits to an affine function. */
  readonly nonlinearity?: number;
}

function hasTables({ inputBits, outputBits }: Sbox): boolean {
  return inputBits + outputBits <= SBOX_LIMITS.tableBits;
}

function tableOf(table: Parameters<typeof runSboxTable>[0], source: SboxSource): Int32Array {
  const sbox = toSbox(source);
  if (hasTables(sbox)) return runSboxTable(table, sbox.values, sbox.outputBits);
  const most = `at most ${SBOX_LIMITS.tableBits} input and output bits together`;
  throw new CortadoError('limit', `the tables of an S-box take ${most}, not ${sbox.inputBits + sbox.outputBits}`);
}

/** The difference table (DDT). Entry `a * 2 ** outputBits + b` counts the x for which S(x) ^ S(x ^ a) is b. */
export function differenceTable(sbox: SboxSource): Int32Array {
  return tableOf('differenceCounts', sbox);
}

/**
 * The linear table (LAT). Entry `a * 2 ** outputBits + b` counts the x for which a & x and b & S(x) have the same
 * parity, less half of all x.
 */
export function linearTable(sbox: SboxSource): Int32Array {
  return tableOf('linearBiases', sbox);
}

function degreeOf({ inputBits: inputs, outputBits, values }: Sbox): number {
  let degree = 0;
  for (let bit = 0; bit < outputBits; bit++) {
    const spectrum = reedMuller(packBits(values.map((value) => (value >>> bit) & 1)), { inputs });
    for (const [monomial, isPresent] of unpackBits(spectrum, { inputs }).entries()) {
      if (isPresent) degree = Math.max(degree, weightOf(monomial));
    }
  }
  return degree;
}

/**
 * The usual measures of an S-box's strength.
 *
 * @example sboxProperties(parseSbox('C56B90AD3EF84712')).differentialUniformity // 4
 */
export function sboxProperties(source: SboxSource): SboxProperties {
  const sbox = toSbox(source);
  const { inputBits, outputBits, values } = sbox;
  const known = {
    bijective: inputBits === outputBits && new Set(values).size === values.length,
    degree: degreeOf(sbox),
  };
  if (!hasTables(sbox)) return known;
  const columns = 2 ** outputBits;
  const bias = linearTable(sbox).reduce(
    (most, entry, at) => (at % columns ? Math.max(most, Math.abs(entry)) : most),
    0,
  );
  return {
    ...known,
    differentialUniformity: largest(differenceTable(sbox).subarray(columns)),
    nonlinearity: values.length / 2 - bias,
  };
}
