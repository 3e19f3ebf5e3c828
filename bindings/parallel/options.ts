import type { MinimizeOptions } from '../model/options.js';
import type { Form } from '../model/result.js';

/** The most workers that one search can have. */
export const MAX_WORKERS = 256;

/**
 * What `onProgress` receives: the size of the best result so far. That result has passed the check, and an abort would
 * give it or a smaller one.
 */
export interface Progress {
  readonly products: number;
  readonly literals: number;
  readonly lowerBound: number;
  /** Since the call. */
  readonly elapsedMs: number;
}

/** The part of an `AbortSignal` that is used, so that these types need neither the DOM's nor Node's. */
export interface Signal {
  readonly aborted: boolean;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** Workers on other machines, from `connect` in `cortado/cluster`. */
export interface Cluster {
  readonly kind: 'cluster';
  /** The workers that are connected now. */
  countWorkers(): Promise<number>;
  /** Disconnects. A run that is still going fails. */
  close(): Promise<void>;
}

/** The options of `minimizeAsync`: those of `minimize`, and these. */
export interface MinimizeAsyncOptions<F extends Form = Form> extends MinimizeOptions<F> {
  /**
   * The workers that share the search. The result depends on this number, but not on how many really run at once.
   * Default 1, which gives the result of `minimize`.
   */
  readonly workers?: number;
  /** Ends the search with the best result so far, whose `stoppedBy` is `abort`. */
  readonly signal?: Signal;
  /** Called whenever the best result or its bound improves. If it throws, so does the run. */
  readonly onProgress?: (progress: Progress) => void;
  /** Where the search runs: on `threads` (the default), `inline` on the caller's own, or on a cluster. */
  readonly backend?: 'threads' | 'inline' | Cluster;
}
