// `cortado/sbox`. docs/tools/sboxes.md describes it.

export type { InputFormat, OutputFormat } from '../formats/index.js';
export type { Inequality } from '../formats/lp.js';
export type * from '../model/types.js';
export { type SboxModel, type SboxModelOptions, sboxFunction, sboxModel } from './model.js';
export type { PointOptions, WeightVariable } from './points.js';
export { type ParsedSbox, type ParseSboxOptions, parseSbox } from './read.js';
export { SBOX_LIMITS, type Sbox, type SboxSource } from './sbox.js';
export { differenceTable, linearTable, type SboxProperties, sboxProperties } from './tables.js';
export { type StringifySboxOptions, stringifySbox } from './write.js';
