import { expect, test } from 'vitest';
import { CORTADO, runScript } from '../support/commands.js';
import { allPoints } from '../support/networks.js';
import { seeded } from '../support/oracle.js';
import { expectOracle } from '../support/quantum.js';
import { readData } from './support/data.js';

test.each([
  ['aes', '', 99],
  ['aes', '--ancillas 8', 200],
  ['aes', '--ancillas 0', 2500],
  ['skinny8', '', 16],
  ['hwb8', '', 99],
  ['hwb10', '', 220],
  ['recip12', '', 480],
])('%s %s takes at most %i Toffolis', async (name, flags, most) => {
  const input = readData('workloads', 'oracles', `${name}.pla`);
  const rows = new Map([...input.matchAll(/^([01]+) ([01]+)$/gm)].map(([, point, value]) => [point, value]));
  const [[point, value]] = rows;
  const { stdout } = await runScript(CORTADO, `oracle --to qasm2 ${flags}`, { input });
  const valueAt = (at) => rows.get(at) ?? '0'.repeat(value.length);
  const circuit = expectOracle(stdout, allPoints(point.length), valueAt, seeded(1));
  expect(circuit.count('ccx')).toBeLessThanOrEqual(most);
  if (flags) expect(circuit.ancillas).toBeLessThanOrEqual(8);
});

test('the command gives sizes, a table, and the least ancillas that work', async () => {
  const oracle = (...flags) => runScript(CORTADO, ['oracle', '-e', 'a & b & c & d', ...flags]);
  expect(JSON.parse((await oracle('--json')).stdout)).toMatchObject({
    toffolis: 5,
    cnots: 0,
    ancillas: 2,
    qubits: 7,
    tCount: 35,
  });
  expect(JSON.parse((await oracle('--table', '--json')).stdout).rows.map(({ ancillas }) => ancillas)).toEqual([1, 2]);
  expect((await oracle('--table')).stdout).toMatch(/^construction +ancillas +qubits +Toffolis/);
  expect(await oracle('--ancillas', '0')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/least that works is 1/),
  });
  expect((await oracle('--table', '--to', 'qasm2')).status).toBe(2);
});
