export { allocate } from './base/arena';
export { findOverlap } from './check/by-cubes';
export { compare } from './check/equivalence';
export { evaluateAt } from './check/evaluate';
export { listPoints } from './cube/listing';
export { minimizeEsop } from './esop/minimize';
export { minimizeSop } from './sop/minimize';
export * from './transfer';
