import type { Form, Logic, Result } from '../model/result.js';
import type { MinimizeAsyncOptions } from './options.js';

/**
 * `minimize` off the caller's thread, with progress, cancelling and several workers.
 *
 * @example await minimizeAsync(f, { effort: 'high', workers: 2, signal: AbortSignal.timeout(5000) })
 */
export async function minimizeAsync<F extends Form = 'sop'>(
  logic: Logic,
  options: MinimizeAsyncOptions<F> = {},
): Promise<Result<F>> {
  const calledAt = performance.now();
  // Loaded on first use, since it carries the workers' script.
  const { coordinate } = await import('./coordinate.js');
  return (await coordinate(logic, options, calledAt)) as Result<F>;
}
