// An error as data, since cloning loses its class.

import { CortadoError, type ErrorCode, type Position } from '../model/errors.js';

export interface Fault {
  readonly code: ErrorCode;
  readonly message: string;
  /** Of a fault in a text. The message names the line already. */
  readonly position?: Position;
}

export function faultOf(error: unknown): Fault {
  if (error instanceof CortadoError) {
    const { code, message, line, column = 1 } = error;
    return line === undefined ? { code, message } : { code, message, position: { line, column } };
  }
  if (error instanceof RangeError) return { code: 'limit', message: `the function is too large (${error.message})` };
  return { code: 'internal', message: `a worker failed (${String(error)}); please report this with the input` };
}

export function errorOf({ code, message, position }: Fault): CortadoError {
  return Object.assign(new CortadoError(code, message), position);
}
