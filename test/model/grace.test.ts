import { expect, onTestFinished, test, vi } from 'vitest';
import { endIfOverdue, withGrace } from '../../bindings/model/grace.js';

test('an inner call does not outlast the grace of an outer one', () => {
  let now = 0;
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => (now += 100));
  onTestFinished(() => clock.mockRestore());
  const [stopped, never] = [() => true, () => false];
  const check = () => {
    for (let poll = 0; poll < 100; poll++) endIfOverdue();
  };
  expect(() => withGrace(never, check)).not.toThrow();
  expect(() => withGrace(stopped, () => withGrace(never, check))).toThrow('the run was interrupted');
});
