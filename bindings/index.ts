export { fromFunction } from './conditions/from-function.js';
export { type SimplifyOptions, simplify } from './conditions/simplify.js';
export { type ByOutput, type Tree, toFunction, toTree } from './conditions/tree.js';
export {
  type ArrayKind,
  type DialectName,
  type InputFormat,
  type MissingRows,
  type NotationName,
  type OutputFormat,
  type Parsed,
  type ParseOptions,
  parse,
  type RowKind,
  type StateCodes,
  type StringifyOptions,
  stringify,
} from './formats/index.js';
export {
  type CompareOptions,
  type Comparison,
  compare,
  type FormSize,
  type Measure,
  type SkippedForm,
} from './forms/compare.js';
export { minimize } from './forms/minimize.js';
export type {
  FormOf,
  FormsTaking,
  MisfitOf,
  Misfits,
  OptionDoesNotFitForm,
  WithMisfit,
  WithTerms,
} from './forms/misfit.js';
export { type Estimate, type EstimateOptions, estimate } from './forms/multi-valued/estimate.js';
export { fromMatrix } from './forms/multi-valued/matrix.js';
export { primes } from './forms/two-level/primes.js';
export type { Difference } from './kernel/check.js';
export { useKernel } from './kernel/host.js';
export type { Amount } from './model/amount.js';
export { CortadoError, type ErrorCode, type Position } from './model/errors.js';
export { LIMITS } from './model/limits.js';
export type {
  AcemParameters,
  FormOfMethod,
  Method,
  MethodOf,
  MethodParameters,
  Rrmin2Parameters,
} from './model/methods.js';
export {
  fromMinterms,
  fromTruthTable,
  type Minterm,
  type MintermOutput,
  type MintermSpec,
  type TruthTable,
  type TruthTableOptions,
} from './model/minterms.js';
export type { MinimizeOptions } from './model/options.js';
export { toNetwork } from './model/to-network.js';
export type * from './model/types.js';
export type { InputValues } from './model/value-tests.js';
export { minimizeAsync } from './parallel/index.js';
export type { Cluster, MinimizeAsyncOptions, Progress, Signal } from './parallel/options.js';
export type { Match, MatchedBy } from './verify/by-name.js';
export { evaluate } from './verify/evaluate.js';
export { type ExtraInput, type Verification, type VerifyOptions, verify } from './verify/verify.js';
