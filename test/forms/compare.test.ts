import { expect, test } from 'vitest';
import { generate } from '../../bindings/benchmarks/index.js';
import { FORMS } from '../../bindings/forms/index.js';
import { compare, parse } from '../../bindings/index.js';
import { CORTADO, runScript } from '../support/commands.js';
import { expectRefusal } from '../support/errors.js';

const names = (rows) => rows.map(({ form }) => form);

test('it tries every form, and marks the smallest in each measure', () => {
  const { forms, skipped } = compare(parse('a ^ b ^ c ^ d'));
  expect(names([...forms, ...skipped]).sort()).toEqual(Object.keys(FORMS).sort());
  const row = (name) => forms.find(({ form }) => form === name);
  expect(row('sop')).toMatchObject({ products: 8, literals: 32, gates: 31, depth: 5, smallest: [] });
  expect(row('xor-chain')).toMatchObject({ literals: 4, gates: 3, depth: 2 });
  expect(row('xor-chain').smallest).toEqual(['products', 'literals', 'gates', 'depth']);
});

test('depth lets the latest signal join last', () => {
  const [sop] = compare(parse('a & b & c & d | e | f | g | h'), { forms: ['sop'] }).forms;
  expect([sop.gates, sop.depth]).toEqual([7, 3]);
});

test('forms that do not fit, or come too late, are listed with the reason', () => {
  const valued = compare(parse('.mv 3 1 3 1\n1 011 1\n.e\n'), { forms: ['sop', 'exsop'] });
  expect(valued.forms).toMatchObject([{ form: 'sop', products: 1, gates: null }]);
  expect(valued.skipped).toEqual([{ form: 'exsop', reason: expect.stringMatching(/multiple-valued/) }]);
  const late = compare(generate('adr3'), { forms: ['sop', 'esop'], timeLimitMs: 0 });
  expect([names(late.forms), names(late.skipped)]).toEqual([['sop'], ['esop']]);
});

test('it refuses wrong options', () => {
  for (const options of [{ forms: [] }, { forms: ['sum'] }, { form: 'sop' }]) {
    expectRefusal(() => compare(parse('a'), options), 'option', undefined, /form/);
  }
});

test('the command prints a table or JSON', async () => {
  const [text, json, wrong] = await Promise.all(
    ['--forms sop,esop', '--json', '--forms sum'].map((flags) => runScript(CORTADO, `compare -e a^b^c ${flags}`)),
  );
  expect(text.stdout).toMatch(
    /^form +products +literals +gates +depth\nsop +4 +12 +11 +4 .*\nesop +3\* +3\* +2\* +2\*/,
  );
  expect(names(JSON.parse(json.stdout).forms)).toContain('exsop');
  expect([wrong.status, wrong.stderr]).toEqual([2, expect.stringMatching(/--forms must be/)]);
});

test('a form that a PLA cannot hold is written as an expression unless a PLA is asked for', async () => {
  const input = '.i 2\n.o 1\n01 1\n10 1\n.e\n';
  const [plain, asked] = await Promise.all(
    ['', '--to pla'].map((flag) => runScript(CORTADO, `--form xor-chain ${flag}`, { input })),
  );
  expect(plain.stdout).toBe('x1 ^ x2\n');
  const saved = await runScript(CORTADO, '--form xor-chain --json', { input });
  expect((await runScript(CORTADO, 'convert', { input: saved.stdout })).stdout).toBe(plain.stdout);
  expect([asked.status, asked.stderr]).toEqual([1, expect.stringMatching(/cannot hold the form xor-chain/)]);
});
