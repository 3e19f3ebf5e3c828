import { expect, test } from 'vitest';
import { CORTADO, runScript } from '../support/commands.js';

const cortado = (args, input = '') => runScript(CORTADO, args, { input });
// y1 = x1 ^ x0 and y0 = x1 & x0, so a swap of either order of bits shows.
const VALUES = [0, 2, 2, 1, 0, 2, 2, 1];

test.concurrent.each([
  [[], VALUES.join(' '), /list of 8 values.*--list/],
  [[], `const uint8_t s[8] = {\n  ${VALUES.join(',\n  ')}\n};`, /list of 8 values/],
  [['--list', '-e', VALUES.join('')], '', /no permutation/],
  [['--list'], VALUES.join('\n'), /^$/],
])('spectrum %j reads the list %j', async (args, input, warning) => {
  const { stdout, stderr } = await cortado(['spectrum', ...args], input);
  expect(stdout).toBe('y1 = x1 ^ x0  # degree 1\ny0 = x1 & x0  # degree 2\n');
  expect(stderr).toMatch(warning);
});

test.concurrent('the oracle of a list computes its values', async () => {
  const { stdout } = await cortado(['oracle', '-e', `[${VALUES}]`, '--effort', 'fast']);
  const gates = stdout.match(/^c*x .*/gm).map((line) => line.match(/\w+\[\d+\]/g));
  const run = (x) => {
    const state = Object.fromEntries([0, 1, 2].map((at) => [`inputs[${at}]`, (x >> (2 - at)) & 1]));
    for (const qubits of gates) if (qubits.slice(0, -1).every((control) => state[control])) state[qubits.at(-1)] ^= 1;
    return 2 * (state['outputs[0]'] ?? 0) + (state['outputs[1]'] ?? 0);
  };
  expect([...VALUES.keys()].map(run)).toEqual(VALUES);
});

test.concurrent.each([
  [['oracle'], '00 0\n01 1\n10 1\n10 0\n', /line 4/],
  [['oracle', '-e', 'f = m(0, 1, 2, 3)'], '', /needs its inputs/],
  [['oracle', '-e', '0 1 3 6 7'], '', /5 values.*power of two/],
  [['-e', '0 1 3 2'], '', /read by cortado sbox, oracle and spectrum/],
  [['sbox', '0,1,3,6,7,4,5,2'], '', /needs -e before it/],
])('%j refuses %j', async (args, input, message) => {
  expect(await cortado(args, input)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
});
