// cortado/benchmarks: functions to measure minimisers on, made on demand.

export { BENCHMARKS, generate } from './named.js';
export { type Amount, type RandomOptions, randomFunction } from './random.js';
