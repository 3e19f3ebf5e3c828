import { expect, test } from 'vitest';
import { CORTADO, runScript } from '../support/commands.js';

const F = ['-e', 'f(a, b, c) = m(1, 3, 6, 7)'];
const cortado = (args, input = '') => runScript(CORTADO, args, { input });

test.concurrent('primes lists the primes and the essential ones, or works the method', async () => {
  expect((await cortado(['primes', ...F])).stdout).toBe(
    "3 prime implicants, 2 essential\n11-  ab   essential\n0-1  a'c  essential\n-11  bc\n",
  );
  const { primes, essentials } = JSON.parse((await cortado(['primes', ...F, '--form', 'pos', '--json'])).stdout);
  expect([primes.length, essentials.map(({ inputs }) => inputs)]).toEqual([3, ['10-', '0-0']]);
  expect((await cortado(['primes', ...F, '--steps'])).stdout).toContain('Step 2: Essential prime');
  expect((await cortado(['primes', ...F, '--only', 'f'])).status).toBe(2);
});

test.concurrent('the other minima follow an expression as comments, so that it reads back', async () => {
  const { stdout, stderr } = await cortado(['-e', 'f(a, b, c) = m(0, 1, 2, 5, 6, 7)', '--minima', '9']);
  expect([stdout.match(/^# or$/gm).length, stderr]).toEqual([1, '']);
  expect(JSON.parse((await cortado(['--json'], stdout)).stdout).products).toBe(3);
});

test.concurrent('hazards finds what --hazard-free removes', async () => {
  expect((await cortado(['hazards'], (await cortado(F)).stdout)).stdout).toContain('between cells 3 and 7');
  expect((await cortado(['hazards'], (await cortado([...F, '--hazard-free'])).stdout)).stdout).toBe(
    'No static hazard.\n',
  );
});

test.concurrent('check fails only on a wrong or unreadable answer', async () => {
  const check = (answer) => cortado(['check', ...F, '--answer', answer]);
  expect(await check("ab + a'c + bc")).toMatchObject({ status: 0, stdout: expect.stringContaining('bc is needless') });
  expect(await check('ab')).toMatchObject({ status: 1, stdout: expect.stringContaining('cell 1') });
  expect(await check('ab +')).toMatchObject({ status: 1, stderr: expect.stringContaining('the answer') });
  expect((await check('a + z')).stderr).toMatch(/line 1, column 5: "z" .*; the inputs are "a", "b", "c"/);
});

test.concurrent('gates writes one kind of gate', async () => {
  const { stdout } = await cortado(['gates', '-e', "ab + a'c", '--gate', 'nand']);
  expect(stdout.match(/= \w+/g)).toEqual(Array(4).fill('= NAND'));
  expect((await cortado(['gates', ...F])).status).toBe(2);
});

test.concurrent('incidence shows the matrix, and marks the pairs', async () => {
  const f = ['incidence', '-e', 'f(a, b, c) = m(1, 3, 6)'];
  expect((await cortado(f)).stdout.split('\n')).toEqual([
    'f: 3 minterms, 1 pair',
    '   1,3  *1,6  3,6',
    '1    1     3    0',
    '3   -1     0    2',
    '6    0    -3   -2',
    '',
  ]);
  expect(JSON.parse((await cortado([...f, '--json'])).stdout).matrices[0].minterms).toEqual([1, 3, 6]);
  expect((await cortado([...f, '--only', 'g'])).stderr).toContain('--only must be an output');
});
