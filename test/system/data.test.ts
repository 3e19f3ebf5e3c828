// `npm run data`, against a repository that this file makes. No other is asked.

import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { readTable } from '../../bench/support/data.js';
import { fetchInto } from '../../scripts/data/fetch.js';
import { run, scratchFolder } from '../support/commands.js';
import { dataPath, ownPath, readData } from './support/data.js';

const root = scratchFolder();
const host = pathToFileURL(join(root, 'host')).href;
const SOURCES = readTable(ownPath('sources.tsv'));
const hashOf = (text) => createHash('sha256').update(text).digest('hex');
const textOf = (...parts) => readFileSync(join(...parts), 'utf8');

beforeAll(() => void vi.stubEnv('GIT_ALLOW_PROTOCOL', 'file'));
afterAll(() => void vi.unstubAllEnvs());

describe('a fetch', () => {
  const AND = '.i 2\r\n.o 1\r\n11 1\r\n';
  const MACHINE = '\n.i 1 \n.o 1 \n.s 3\n.r b\n0 * b -\n1 b a 0\n1 a c 1\n- c * 1\n';
  const TABLE = `.definition\nop10=  [1.]\n#op2 = [11]\nop9 = [01] # last\nnop.x = [00]\n
    \n.input\nset = {\n i[1]\n i[0]\n}\n.output\nset = { rd\n o[0] }\n.decode
set[op{9-10}] = { o[0]}\nset[ nop.x ] = { rd }\n.end`;
  const FILES = { 'a/and': AND, 'b/and.pla': 'another', 'b/and.txt': AND, 'm.kiss2': MACHINE, decode: TABLE };
  let commit = '';

  beforeAll(() => {
    const cwd = join(root, 'host', 'owner', 'name');
    for (const [path, text] of Object.entries(FILES)) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      writeFileSync(join(cwd, path), text);
    }
    const settings = ['user.name=test', 'user.email=test@example.invalid', 'core.autocrlf=false'];
    const git = (...args) => execFileSync('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], { cwd });
    git('init', '--quiet');
    git('config', 'uploadpack.allowFilter', 'true');
    git('add', '.');
    git('commit', '--no-verify', '-m', 'Pinned');
    commit = git('rev-parse', 'HEAD').toString().trim();
    writeFileSync(join(cwd, 'a/and'), 'changed since');
    git('commit', '--no-verify', '-am', 'Later');
  });

  function source(file, path, text, conversion = '-') {
    return { file, repository: 'owner/name', commit, path, conversion, sha256: hashOf(text) };
  }

  test('gives the files of the pinned commit, by path or by name, and converts them', () => {
    const folder = join(root, 'right');
    const wanted = {
      'x/path.pla': AND,
      'name.pla': AND,
      'machine.pla': '.i 3\n.o 3\n.type fr\n0-- 00-\n100 010\n101 101\n-10 --1\n.e\n',
      'table.pla': '.i 2\n.o 2\n.ilb  i[1] i[0]\n.ob  rd o[0]\n.type fr\n# nop.x\n00 10\n# op10\n1- 01\n# op9\n01 01\n',
    };
    const origins = [['a/and'], ['*/and'], ['m.kiss2', 'kiss2'], ['decode', 'veer']];
    const sources = Object.entries(wanted).map(([file, text], at) =>
      source(file, origins[at][0], text, origins[at][1]),
    );
    expect(fetchInto(folder, sources, host)).toEqual([]);
    for (const [file, text] of Object.entries(wanted)) expect(textOf(folder, file)).toBe(text);

    expect(fetchInto(folder, sources, `${host}/gone`)).toEqual([]);
    writeFileSync(join(folder, 'name.pla'), 'damaged');
    expect(fetchInto(folder, sources, host)).toEqual([]);
    expect(textOf(folder, 'name.pla')).toBe(AND);
  });

  test('names each fault, keeps the right files, and writes nothing else', () => {
    const folder = join(root, 'wrong');
    mkdirSync(folder);
    writeFileSync(join(folder, 'old.pla'), 'as it was');
    const sources = [
      source('old.pla', 'b/and.pla', AND),
      source('lost.pla', 'c/and', AND),
      source('right.pla', 'a/and', AND),
      { ...source('nowhere.pla', 'a/and', AND), commit: '1'.repeat(40) },
    ];
    const origin = `${host}/owner/name at ${commit.slice(0, 12)}`;
    expect(fetchInto(folder, sources, host)).toEqual([
      `${origin}: old.pla: b/and.pla gives the SHA-256 ${hashOf('another')}, not ${hashOf(AND)}`,
      `${origin}: lost.pla: the commit has no c/and`,
      expect.stringMatching(/ at 1{12}: nowhere.pla: .*not our ref/s),
    ]);
    expect(readdirSync(folder).sort()).toEqual(['old.pla', 'right.pla']);
    expect(textOf(folder, 'old.pla')).toBe('as it was');
  });
});

describe('the command', () => {
  const folder = join(root, 'filled');
  const [absent, ...present] = SOURCES;
  let outcome = {};

  beforeAll(async () => {
    for (const { file } of present) cpSync(dataPath(file), join(folder, file));
    outcome = await run(process.execPath, ['--import', 'tsx', 'scripts/data/index.ts', folder, '--host', host]);
  });

  test('accepts the hashes of the data folder, and fails for the one file that it cannot fetch', () => {
    expect(hashOf(readData(absent.file))).toBe(absent.sha256);
    expect(outcome.status).toBe(1);
    expect(outcome.stderr.match(/^Fetching/gm)).toHaveLength(1);
    expect(outcome.stderr).toContain(`${absent.commit.slice(0, 12)}: ${absent.file}: fatal:`);
    expect(outcome.stderr).toContain(`${folder} is incomplete`);
  });

  test.each(['workloads/sboxes', 'workloads/oracles', 'circuits', 'benchmarks'])('gives the files of %s', (part) => {
    const names = readdirSync(dataPath(part)).filter((name) => `${part}/${name}` !== absent.file);
    const hashIn = (path) => hashOf(textOf(path).replace(/^#.*\n/, ''));
    expect(readdirSync(join(folder, part))).toEqual(names);
    for (const name of names) expect(hashIn(join(folder, part, name)), name).toBe(hashIn(dataPath(part, name)));
  });

  test('gives each decoder that it has the figures of the data folder', () => {
    const rows = readTable(join(folder, 'workloads/decoders/reference.tsv'));
    const names = [...rows.map(({ name }) => `${name}.pla`), 'reference.tsv'];
    expect(readdirSync(join(folder, 'workloads/decoders')).sort()).toEqual(names.sort());
    expect(readTable(dataPath('workloads/decoders/reference.tsv'))).toEqual(expect.arrayContaining(rows));
  });

  test('gives the very samples that their figures were measured on', () => {
    const rows = readTable(join(folder, 'workloads/samples/reference.tsv'));
    expect(rows).toHaveLength(readdirSync(join(folder, 'workloads/samples')).length - 1);
    for (const { name, sha256 } of rows)
      expect(hashOf(textOf(folder, `workloads/samples/${name}.pla`)), name).toBe(sha256);
  });
});

test('a missing data folder is an error', ({ onTestFinished }) => {
  const before = process.env.CORTADO_DATA;
  onTestFinished(() => void vi.stubEnv('CORTADO_DATA', before));
  vi.stubEnv('CORTADO_DATA', join(root, 'missing'));
  expect(() => dataPath('benchmarks')).toThrow(/no data folder .*missing.*npm run data/);
});
