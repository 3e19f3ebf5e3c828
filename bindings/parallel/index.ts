import type { MisfitOf, WithMisfit } from '../forms/misfit.js';
import { copyOf } from '../model/copy.js';
import { requireLogic } from '../model/require-logic.js';
import type { Form, Logic, Result } from '../model/result.js';
import { RECORD, requireArgument } from '../model/validate.js';
import type { MinimizeAsyncOptions } from './options.js';

/** The options as they are at the call. The signal and the backend are live objects, and no data. */
function snapshotOf(options: MinimizeAsyncOptions): MinimizeAsyncOptions {
  requireArgument('options', options, RECORD);
  const { signal, backend, ...data } = options;
  if (data.start !== undefined) requireLogic(data.start);
  return { ...copyOf(data), signal, backend };
}

/** @deprecated One of these options does not fit the form, so the call rejects. */
export function minimizeAsync<const O>(logic: Logic, options: O & WithMisfit<O>): Promise<MisfitOf<O>>;
/**
 * Runs `minimize` on another thread, with progress reports, cancelling and several workers. It copies its arguments
 * before it returns, so the caller may change them while it runs.
 *
 * @example await minimizeAsync(f, { effort: 'high', workers: 2, signal: AbortSignal.timeout(5000) })
 */
export function minimizeAsync<F extends Form = 'sop'>(
  logic: Logic,
  options?: MinimizeAsyncOptions<F>,
): Promise<Result<F>>;
export async function minimizeAsync<F extends Form = 'sop'>(
  logic: Logic,
  options: MinimizeAsyncOptions<F> = {},
): Promise<Result<F>> {
  const calledAt = performance.now();
  requireLogic(logic);
  const [ownLogic, ownOptions] = [copyOf(logic), snapshotOf(options)];
  // Loaded on first use, since it carries the workers' script.
  const { coordinate } = await import('./coordinate.js');
  return (await coordinate(ownLogic, ownOptions, calledAt)) as Result<F>;
}
