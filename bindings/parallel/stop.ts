import type { StoppedBy } from '../model/result.js';

/** Tells the tasks of a run to end. Node would print a warning if as many listened to an `AbortSignal`. */
export class Stop {
  reason: Exclude<StoppedBy, 'done'> | undefined;
  private readonly listeners = new Set<() => void>();

  /** Only the first reason counts. */
  raise(reason: Exclude<StoppedBy, 'done'>): void {
    if (this.reason) return;
    this.reason = reason;
    for (const listener of this.listeners) listener();
  }

  /** The function returned takes the listener off. */
  listen(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }
}
