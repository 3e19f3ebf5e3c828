import { expect } from 'vitest';
import { CortadoError } from '../../bindings/index.js';

/** Asserts that `call` throws a CortadoError with this code, line and wording. */
export function expectRefusal(call, code, line, wording) {
  let error = 'nothing was thrown';
  try {
    call();
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(CortadoError);
  expect(error.message).toMatch(wording);
  expect([error.code, error.line]).toEqual([code, line]);
}
