// `-Dverify` and `-DPLAverify`.

import { matchByName } from '../../check/by-name.js';
import { verify } from '../../check/verify.js';
import { listCubes } from '../../kernel/listing.js';
import { CortadoError, quote } from '../../model/errors.js';
import { type LogicFunction, makeFunction } from '../../model/function.js';
import { writeStandardError } from '../streams.js';

/** As in espresso, only the don't-cares of the first file are free; those of the second count as 0. */
function withoutFreedom(f: LogicFunction): LogicFunction {
  if (f.dontCare.length === 0 && f.unlisted !== 'dont-care') return f;
  return makeFunction(f, { on: listCubes({ ...f, complemented: [] }, 'on-or-free'), complemented: f.complemented });
}

function hasNames({ named }: LogicFunction): boolean {
  return named.inputs && named.outputs;
}

/** How the second differs from the first, or undefined if it implements it. */
export function describeDifference(spec: LogicFunction, other: LogicFunction, byName: boolean): string | undefined {
  const canMatch = hasNames(spec) && hasNames(other);
  if (byName && !canMatch)
    writeStandardError('warning: a file lacks .ilb or .ob, so the two are compared by position\n');
  try {
    const result = withoutFreedom(other);
    const answer = verify(spec, byName && canMatch ? matchByName(spec, result) : result);
    return answer.equal ? undefined : `output ${quote(spec.outputs[answer.output])} differs at input ${answer.input}`;
  } catch (error) {
    if (error instanceof CortadoError && error.code === 'conflict') return error.message;
    throw error;
  }
}
