// `cortado/testing`. docs/tools/test-generation.md describes it.

export type * from '../model/types.js';
export type { SparseSpectrum } from '../spectral/sparse.js';
export type { CrosspointFault } from './array.js';
export { type Checker, type CheckerGates, designChecker, type FaultLatency } from './checker/checker.js';
export { bitErrors, type FlipChances, sampleSize, type WordError } from './checker/errors.js';
export {
  designExtractor,
  type Extractor,
  type ExtractorMethod,
  type ExtractorOptions,
  gradeExtractor,
  type Polynomial,
} from './checker/extractor.js';
export {
  type DetectionChance,
  detectionChance,
  type Latency,
  type LatencyOptions,
  type MarkovOptions,
  meanLatency,
} from './checker/latency.js';
export { CHECKER_LIMITS } from './checker/limits.js';
export { randomMonitor } from './checker/monitor.js';
export type { CheckerOptions } from './checker/options.js';
export {
  aliasingSequences,
  isPrimitivePolynomial,
  type RegisterOptions,
  registerAliasing,
} from './checker/register.js';
export type { TransistorFault } from './cmos.js';
export {
  type BranchFault,
  type BridgeFault,
  type Fault,
  type FaultList,
  type FaultModel,
  type FaultOptions,
  listFaults,
  type StemFault,
} from './faults.js';
export { type GivenTest, generateTest, gradeTest } from './generate.js';
export { TESTING_LIMITS } from './limits.js';
export { composeChange, composeCoefficient, composeSignatures, composeSpectra } from './modular.js';
export type { GradeOptions, TestMethod, TestMode, TestOptions } from './options.js';
export { type RandomLengthOptions, randomTestLength } from './random.js';
export type { Coefficient, Test, TestVector } from './result.js';
export { scoap, type Testability } from './scoap.js';
export { type FaultSpectrum, faultSpectra } from './spectra.js';
export { type TamariTest, type TamariTestOptions, tamariTest } from './tamari.js';
export { parseTest } from './text.js';
export { type StringifyTestOptions, stringifyTest, type TestFormat } from './write.js';
