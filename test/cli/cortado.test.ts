import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CORTADO, runScript, scratchFolder } from '../support/commands.js';
import { agrees, tabulate } from '../support/pla-oracle.js';

const SPEC = '.i 3\n.o 2\n.ilb a b c\n.ob f g\n000 10\n001 11\n011 -1\n100 10\n111 01\n.e\n';
const cwd = scratchFolder({
  'spec.pla': SPEC,
  'wrong.pla': SPEC.replace('111 01\n', ''),
  'turned.pla': '.i 3\n.o 2\n.ilb c a b\n.ob g f\n0-0 01\n100 11\n1-1 10\n',
  'bad.pla': '.i 2\n.o 1\n0x 1\n',
  'kept.pla': 'precious',
  'private.pla': 'old',
});
const cortado = (args, input) => runScript(CORTADO, args, { cwd, input });
const contentOf = (name) => readFileSync(join(cwd, name), 'utf8');

describe.concurrent('minimize', () => {
  test.each(['spec.pla', 'minimize - --form esop --seed 3', '--form pos --effort high --time-limit 9.5'])(
    'cortado %s prints the result and nothing else',
    async (args) => {
      const { status, stdout, stderr } = await cortado(args, SPEC);
      expect([status, stderr]).toEqual([0, '']);
      expect(agrees(tabulate(SPEC), tabulate(stdout))).toBe(true);
    },
  );

  test('--json has the promised keys, and reads back', async () => {
    const { stdout } = await cortado('spec.pla --json --phases 01');
    const keys = ['form', 'products', 'literals', 'lowerBound', 'optimal', 'stoppedBy'];
    expect(Object.keys(JSON.parse(stdout))).toEqual(expect.arrayContaining(keys));
    expect(JSON.parse(stdout).complemented).toEqual([0]);
    expect((await cortado('verify spec.pla -', stdout)).stdout).toBe('equal\n');
  });

  test('an expression in gives an expression out', async () => {
    expect((await cortado(['-e', 'a & (b | !a)'])).stdout).toBe('a & b\n');
  });

  test('a format that holds one form gets that form', async () => {
    expect(JSON.parse((await cortado('spec.pla -o out.qasm --json')).stdout).form).toBe('esop');
    expect(contentOf('out.qasm')).toMatch(/^OPENQASM 3/);
  });

  test('a misspelt command is named', async () => {
    const { status, stderr } = await cortado('verfy spec.pla wrong.pla');
    expect([status, stderr]).toEqual([2, expect.stringMatching(/unknown command "verfy".*verify/)]);
  });

  test('a flag that the output format does not use takes a warning', async () => {
    expect((await cortado('spec.pla --notation words')).stderr).toMatch(/^warning: --notation has no effect on pla/);
    expect((await cortado('-e a --notation words')).stderr).toBe('');
  });

  test('so do an extension that names no format, and minima that would not be shown', async () => {
    expect((await cortado('spec.pla -o out.edif')).stderr).toMatch(/^warning: \.edif names no format/);
    expect((await cortado('-e a --form esop --minima 2')).stderr).toMatch(/^warning: .*--json/);
  });

  test('a warning goes to standard error', async () => {
    const { status, stderr } = await cortado('--from pla', `title\n${SPEC}`);
    expect([status, stderr]).toEqual([0, expect.stringMatching(/^warning: standard input: line 1: .*title\n$/)]);
  });
});

describe.concurrent('-o', () => {
  test('chooses the format by its extension, and --json then goes beside it', async () => {
    expect((await cortado('convert spec.pla -o out.json')).stdout).toBe('');
    expect(JSON.parse(contentOf('out.json')).inputs).toEqual(['a', 'b', 'c']);
    expect(JSON.parse((await cortado('out.json -o out.pla --json')).stdout).form).toBe('sop');
    expect(agrees(tabulate(SPEC), tabulate(contentOf('out.pla')))).toBe(true);
  });

  test("holds ABC's equations if it is an .eqn, which reads back as expressions", async () => {
    expect(await cortado('--digits hex -o nor.eqn', '0001')).toMatchObject({ status: 0, stderr: '' });
    expect(contentOf('nor.eqn')).toBe('INORDER = x1 x2 x3 x4;\nOUTORDER = f1;\nf1 = !x1 * !x2 * !x3 * !x4;\n');
    expect(await cortado('nor.eqn')).toMatchObject({ stdout: 'f1 = !x1 & !x2 & !x3 & !x4\n', stderr: '' });
  });

  test('leaves its file alone on failure', async () => {
    expect((await cortado('bad.pla -o kept.pla')).status).toBe(1);
    expect(contentOf('kept.pla')).toBe('precious');
    expect(readdirSync(cwd).filter((name) => name.includes('kept'))).toEqual(['kept.pla']);
  });

  test('writes through a link, and keeps the permissions', async () => {
    chmodSync(join(cwd, 'private.pla'), 0o600);
    symlinkSync('private.pla', join(cwd, 'link.pla'));
    await cortado('spec.pla -o link.pla');
    expect(contentOf('private.pla')).toMatch(/^\.i 3/);
    expect(lstatSync(join(cwd, 'link.pla')).isSymbolicLink()).toBe(true);
    expect(statSync(join(cwd, 'private.pla')).mode & 0o777).toBe(0o600);
  });
});

describe.concurrent('verify', () => {
  test('gives a counterexample and status 1', async () => {
    const { status, stdout } = await cortado('verify spec.pla wrong.pla --json');
    expect([status, JSON.parse(stdout)]).toEqual([1, { version: 1, equal: false, output: 1, input: '111' }]);
  });

  test('matches by name unless asked', async () => {
    expect(await cortado('verify spec.pla turned.pla')).toMatchObject({ status: 0, stderr: '' });
    expect((await cortado('verify spec.pla turned.pla --by-name')).status).toBe(0);
    expect((await cortado('verify spec.pla turned.pla --by-position')).status).toBe(1);
    expect((await cortado('verify spec.pla turned.pla --by-position --by-name')).status).toBe(2);
  });

  test('says when it matches by position, and names an input that only the result has', async () => {
    const renamed = await cortado('verify spec.pla - --json', 'u = p & q; v = r');
    expect(renamed.stderr).toContain('the inputs and outputs were matched by position');
    expect(JSON.parse(renamed.stdout).matchedBy).toEqual({ inputs: 'position', outputs: 'position' });
    expect((await cortado('verify spec.pla -', 'u = a & owner; v = a')).stdout).toMatch(/, with "owner" = [01]\n/);
  });
});

describe.concurrent('the command line', () => {
  test.each([
    ['bad.pla', 1, /^cortado: bad\.pla: line 3, column 2: .*"x"\n$/],
    ['missing.pla', 1, /cannot read missing\.pla: no such file/],
    ['spec.pla -o missing/out.pla', 1, /cannot write missing\/out\.pla/],
    ['generate adr40', 1, /22 inputs/],
    ['spec.pla --efort high', 2, /Did you mean --effort/],
    ['spec.pla --time-limit soon', 2, /seconds/],
    ['spec.pla --phases 1', 2, /--phases has 1 bit for 2 outputs/],
    ['spec.pla -e a', 2, /not both/],
    ['spec.pla --to cnf', 2, /--to must be one of .*dimacs.*, not "cnf"; give --to dimacs\n/],
    ['-e F=AB+B=B', 1, /not "="\nGive one "=" for each function/],
    ['spec.pla --format verilog', 2, /--to names the format/],
    ['-Dso spec.pla', 2, /cortado-espresso takes/],
    [
      'spec.pla --method rrmin2',
      2,
      /--method does not apply to the form sop; it is for esop, crmp, exsop, xor-chain, sogp, ecfn/,
    ],
    ['spec.pla out.pla', 2, /-o names the one to write/],
    ['minimise -e a', 2, /unknown command "minimise"/],
    ['a&b', 1, /an expression needs -e/],
    ['-e 0x6996', 1, /truth table/],
    ['-e spec.pla', 1, /is the name of a file/],
    ['verify spec.pla', 2, /result/],
    ['generate adr4 --seed 1', 2, /--seed applies only/],
  ])('cortado %s exits %i with its cause and no stack trace', async (args, exit, message) => {
    const { status, stdout, stderr } = await cortado(args);
    expect([status, stdout, stderr]).toEqual([exit, '', expect.stringMatching(message)]);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  test('--help lists the commands, and each shows examples', async () => {
    expect((await cortado('--help')).stdout).toMatch(/Commands.*verify.*Examples.*:\n {2}cortado /s);
    expect((await cortado('help generate')).stdout).toMatch(/adrN.*Examples.*:\n {2}cortado generate/s);
  });

  test('generate takes counts and shares', async () => {
    const { stdout } = await cortado('generate random --inputs 4 --ones 25% --dont-cares 3 --seed 1');
    expect(tabulate(stdout).sort().join('')).toBe('---0000000001111');
  });

  test('a closed pipe ends it quietly', async () => {
    const child = spawn(process.execPath, [CORTADO, 'generate', 'adr8']);
    child.stdout.once('data', () => child.stdout.destroy());
    const [complaints, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
    expect([status, complaints]).toEqual([0, []]);
  });
});
