import { type Difference, findDifference } from '../kernel/check.js';
import { CortadoError, counted } from '../model/errors.js';
import type { Ports } from '../model/ports.js';
import { asFunction, type Logic } from '../model/result.js';

/** The answer of `verify`: equal, or a point at which the two differ. */
export type Verification = { readonly equal: true } | ({ readonly equal: false } & Difference);

function describeShape({ inputs, outputs, valued }: Ports): string {
  const sizes = valued.length > 0 ? ` (the last with ${valued.map(({ size }) => size).join(', ')} values)` : '';
  return `${counted(inputs.length, 'input')}${sizes} and ${counted(outputs.length, 'output')}`;
}

/**
 * Decides exactly whether `result` equals `spec` outside the don't-cares of `spec`.
 * Inputs and outputs are matched by position.
 */
export function verify(spec: Logic, result: Logic): Verification {
  const [wanted, given] = [asFunction(spec), asFunction(result)];
  if (describeShape(wanted) !== describeShape(given)) {
    throw new CortadoError(
      'conflict',
      `the specification has ${describeShape(wanted)}, the result ${describeShape(given)}`,
    );
  }
  const difference = findDifference(wanted, given);
  return difference ? { equal: false, ...difference } : { equal: true };
}
