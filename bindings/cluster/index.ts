export type { Cluster } from '../parallel/options.js';
export { type ConnectOptions, connect } from './connect.js';
export { type ClusterWorker, startWorker, type WorkerOptions } from './worker.js';
