import { expect, test } from 'vitest';
import { CTRL_C, untilInterrupted } from '../../bindings/cli/runtime/interrupt.js';
import { StopToken, stoppedEarly } from '../../bindings/model/stop.js';

function brokenOff() {
  throw Object.assign(new Error('broken off'), { code: 'ERR_SCRIPT_EXECUTION_INTERRUPTED' });
}

test('a rescue that runs out of time blames the interruption', ({ onTestFinished }) => {
  onTestFinished(() => {
    process.exitCode = undefined;
  });
  const rescue = () => {
    const { shouldStop } = new StopToken(0);
    shouldStop();
    throw stoppedEarly(shouldStop);
  };
  expect(() => untilInterrupted(brokenOff, rescue)).toThrow('the run was interrupted before there was any result');
  expect([CTRL_C.reason, process.exitCode]).toEqual(['abort', 130]);
});
