// `cortado/spectral`. docs/tools/spectral.md describes it.

export type * from '../model/types.js';
export {
  coefficientSupport,
  type Oracle,
  reedMullerCoefficient,
  tamariCoefficient,
  type WeightedPoint,
} from './coefficient.js';
export { type Polynomial, type PolynomialOptions, polynomial } from './polynomial.js';
export { andSpectra, cubeSpectrum, notSpectrum, orSpectra, type SparseSpectrum, xorSpectra } from './sparse.js';
export { ReedMullerStream } from './stream.js';
export {
  packBits,
  SPECTRAL_LIMITS,
  type TableOptions,
  type TruthTablesOptions,
  truthTables,
  unpackBits,
} from './tables.js';
export {
  arithmetic,
  extendedVector,
  inverseReedMuller,
  inverseTamari,
  type PackedTables,
  type ReedMullerOptions,
  reedMuller,
  type TamariOptions,
  tamari,
  type WalshOptions,
  type WeightOptions,
  walsh,
  weightVector,
} from './transforms.js';
