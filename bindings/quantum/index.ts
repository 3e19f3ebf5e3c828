// `cortado/quantum`. docs/tools/oracles.md describes it.

export type * from '../model/types.js';
export { oracle } from './oracle.js';
export { ORACLE_LIMITS } from './params.js';
export { type OracleRow, type OracleTable, oracleTable } from './table.js';
export type { Construction, OracleCircuit, OracleCost, OracleOptions, QuantumGate } from './types.js';
export { type StringifyOracleOptions, stringifyOracle } from './write.js';
