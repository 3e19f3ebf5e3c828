// Every sample of the README, the docs and the help, and the journeys of examples/, against the built package.
// Each page has its own copy of examples/, in which its blocks run in order. A `ts` or `js` block stands alone.

import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { transformSync } from 'esbuild';
import { globSync } from 'tinyglobby';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { COMMANDS } from '../../bindings/cli/commands/index.js';
import { INPUT_FORMATS, parse } from '../../bindings/formats/index.js';
import { FORMATS } from '../../bindings/formats/table.js';
import { FORMS } from '../../bindings/forms/index.js';
import { API_FOLDER } from '../../scripts/api-pages.js';
import { run, scratchFolder } from '../support/commands.js';
import { anchorsOf, linksOf } from './support/links.js';
import { end, freePort, startRedis } from './support/redis.js';
import { blocksOf, exchangesOf, withClaims } from './support/samples.js';

/** A block is not run if every line of it is one of these. */
const EXEMPT = [
  [/^npm (install|link|pack)\b/, 'it installs packages or writes to the clone; package.test.ts packs and installs'],
  [
    /^npm (start|test|run (build|docs:api|lint|format|typecheck|test:system))\b/,
    'it needs a clone; CI and package.test.ts do it',
  ],
  [/^npm run bench\b/, 'the benchmarks take minutes, and rewrite the docs'],
  [/^redis-server /, 'it would listen on a fixed port; cluster.test.ts starts servers with a password and TLS'],
];

const JOURNEYS = {
  'hardware.sh': /^write = .*^module decoder .*^equal$/ms,
  'research.sh': /^y3 = .*degree 3.*^OPENQASM 3.*^p cnf 3 3$/ms,
  'student.sh': /^F.* = (BD \+ B'D'|B'D' \+ BD)$.*^Step 1.*fewer products cannot do/ms,
  'javascript.mjs': /^mayEdit.* = admin \| !locked & owner$.*^syntax error in column 10/ms,
};

const PAGES = globSync(['*.md', '{docs,examples}/**/*.md']).sort();
const textOf = (path) => readFileSync(path, 'utf8');
const manifest = JSON.parse(textOf('package.json'));
const linesOf = ({ text }) => text.split('\n').filter((line) => /^[^#]/.test(line));
const exempts = (pattern, line) => pattern.test(line.replace(/^(\w+=\S+ )+/, ''));
const isExempt = (block) => linesOf(block).every((line) => EXEMPT.some(([pattern]) => exempts(pattern, line)));
// The blocks of the API reference are declarations, not samples.
const blocks = PAGES.filter((page) => !page.startsWith(API_FOLDER)).flatMap((page) => blocksOf(page, textOf(page)));
const inLanguage = (...languages) => blocks.filter(({ language }) => languages.includes(language));

const root = scratchFolder();
const installed = join(root, 'node_modules/cortado');
const bin = join(root, 'bin');
let [redis, redisUrl] = [];

beforeAll(async () => {
  // A copy, since the command keeps a cache beside itself.
  for (const path of ['dist', 'package.json']) cpSync(path, join(installed, path), { recursive: true });
  for (const name of [...Object.keys(manifest.peerDependencies), '@types'])
    symlinkSync(resolve('node_modules', name), join(root, 'node_modules', name));
  mkdirSync(bin);
  symlinkSync(process.execPath, join(bin, 'node'));
  for (const [name, path] of Object.entries(manifest.bin)) symlinkSync(join(installed, path), join(bin, name));
  // The real ones may ask a registry.
  writeFileSync(join(bin, 'npx'), `#!/bin/sh\nexec "${bin}/$@"\n`, { mode: 0o755 });
  writeFileSync(join(bin, 'npm'), '#!/bin/sh\necho "npm needs a block of its own" >&2\nexit 1\n', { mode: 0o755 });
  const port = await freePort();
  redis = await startRedis(port, ['--dir', root]);
  redisUrl = `redis://127.0.0.1:${port}`;
});

afterAll(() => redis && end(redis));

function folderOf(page) {
  const folder = join(root, 'pages', page);
  if (!existsSync(folder)) cpSync('examples', folder, { recursive: true });
  return folder;
}

/** With nothing of this process's environment but its PATH. */
function runIn(cwd, program, args) {
  const PATH = [join(cwd, '.local/bin'), bin, process.env.PATH].join(':');
  return run(program, args, { cwd, env: { PATH, HOME: cwd, TMPDIR: root, REDIS_URL: redisUrl } });
}

function requireNoAddress(text) {
  expect(text, 'a sample may name no server but $REDIS_URL').not.toMatch(/\w:\/\/|--redis[ =](?!"?\$REDIS_URL\b)/);
}

/** What a script leaves in the background ends with it. */
function shell(page, script) {
  requireNoAddress(script);
  const prelude = `set -euo pipefail; trap 'for job in $(jobs -p); do kill $job; done; wait' EXIT`;
  return runIn(folderOf(page), 'bash', ['--norc', '-c', `${prelude}\n${script}`]);
}

async function expectSuccess(page, script) {
  const { status, stdout, stderr } = await shell(page, script);
  expect(status, `${script}\n${stderr}`).toBe(0);
  expect(stderr, script).not.toMatch(/^warning/m);
  return stdout;
}

describe('commands', () => {
  const runnable = inLanguage('sh', 'console').filter((block) => !isExempt(block));

  test.each(runnable.map((block) => [block.place, block]))('%s', async (_, { page, language, text }) => {
    if (language === 'sh') return void (await expectSuccess(page, text));
    for (const { command, shown } of exchangesOf(text))
      expect((await shell(page, `{ ${command}\n} 2>&1`)).stdout, command).toMatch(shown);
  });

  // The examples of `cortado --help` are those of minimize.
  test.each([...Object.keys(COMMANDS).map((name) => `cortado ${name}`), 'cortado-espresso'])(
    '%s --help',
    async (command) => {
      const [, examples] = (await expectSuccess(command, `${command} --help`)).split(/^Examples.*:\n/m);
      expect(examples).toContain(command.split(' ')[0]);
      await expectSuccess(command, examples);
    },
  );

  test.each(Object.entries(JOURNEYS))('examples/%s', async (name, shown) => {
    requireNoAddress(textOf(`examples/${name}`));
    expect(await expectSuccess('journeys', `${name.endsWith('.sh') ? 'sh' : 'node'} ${name}`)).toMatch(shown);
  });
});

describe('code', () => {
  const journey = { page: 'journeys', place: 'examples/javascript.mjs', language: 'js' };
  const samples = [...inLanguage('ts', 'js'), { ...journey, text: textOf(journey.place) }];
  const pathOf = ({ page, place }, extension) => join(folderOf(page), basename(place).replace(/\W/g, '-') + extension);

  /** Imports each sample in its folder, and writes what went wrong with each. Typed arrays are shown as lists. */
  const RUNNER = `
    import { deepStrictEqual } from 'node:assert';
    import { writeFileSync } from 'node:fs';
    import { dirname } from 'node:path';
    globalThis.claim = (value, shown) => deepStrictEqual(ArrayBuffer.isView(value) ? [...value] : value, shown);
    const faults = {};
    for (const path of process.argv.slice(3)) {
      process.chdir(dirname(path));
      faults[path] = await import(path).then(() => '', (error) => error.stack);
    }
    writeFileSync(process.argv[2], JSON.stringify(faults));
    process.exit();`;
  const faults = {};

  beforeAll(async () => {
    const paths = samples.flatMap((sample) => {
      const path = pathOf(sample, '.run.mjs');
      try {
        requireNoAddress(sample.text);
        writeFileSync(path, transformSync(withClaims(sample.text), { loader: 'ts' }).code);
        return [path];
      } catch (error) {
        faults[path] = error.message;
        return [];
      }
    });
    const [runner, report] = [join(root, 'runner.mjs'), join(root, 'faults.json')];
    writeFileSync(runner, RUNNER);
    const { status, stderr } = await runIn(root, process.execPath, [runner, report, ...paths]);
    expect(status, stderr).toBe(0);
    Object.assign(faults, JSON.parse(textOf(report)));
  });

  test.each(samples.map((sample) => [sample.place, sample]))('%s runs, with the values that it shows', (_, sample) => {
    expect(faults[pathOf(sample, '.run.mjs')]).toBe('');
  });

  test('all of it fits the types of the package', async () => {
    const files = samples.map((sample) => {
      const path = pathOf(sample, `.m${sample.language}`);
      writeFileSync(path, sample.text);
      return path;
    });
    const compilerOptions = { strict: true, noEmit: true, checkJs: true, skipLibCheck: true, module: 'nodenext' };
    const config = { compilerOptions: { ...compilerOptions, types: ['node'] }, files };
    writeFileSync(join(root, 'tsconfig.json'), JSON.stringify(config));
    const { status, stdout } = await runIn(root, process.execPath, [resolve('node_modules/typescript/bin/tsc')]);
    expect([status, stdout]).toEqual([0, '']);
  });

  test('a value is claimed beside, below or after several lines of a statement, and nowhere else', () => {
    expect(withClaims("f(); // 'a: b': words\nconst x = g(); // 1\nh({\n  a,\n});\n// { a: 1,\n//   b: 2 }\n")).toBe(
      "claim(f(), 'a: b');\nconst x = g(); claim(x, 1);\nclaim(h({\n  a,\n}), { a: 1, b: 2 });\n",
    );
    expect(() => withClaims('f(); // [1, ...]')).toThrow(/is none/);
    expect(() => withClaims('  f(); // 1')).toThrow(/follows no statement/);
  });
});

describe('the rest', () => {
  test.each(inLanguage(...INPUT_FORMATS).map((block) => [block.place, block]))('%s reads as its format', (_, block) => {
    expect(parse(block.text, { format: block.language }).warnings).toEqual([]);
  });

  test('no sample hides in a block of another kind', () => {
    const tested = inLanguage('sh', 'console', 'ts', 'js', ...INPUT_FORMATS);
    const isHidden = ({ language, text }) =>
      !['', 'text'].includes(language) || /^(\$ |(npx|npm|cortado(-espresso)?|import) )/m.test(text);
    expect(blocks.filter((block) => !tested.includes(block) && isHidden(block))).toEqual([]);
  });

  test.each(EXEMPT)('the exemption %s is in use', (pattern) => {
    expect(
      inLanguage('sh')
        .flatMap(linesOf)
        .some((line) => exempts(pattern, line)),
    ).toBe(true);
  });

  test.each(PAGES)('the scripts and files that %s names exist', (page) => {
    const named = (pattern) => [...textOf(page).matchAll(pattern)].map(([, name]) => name);
    const scripts = named(/\bnpm (?:run |(?=start|test))([\w:-]*\w)/g);
    expect(scripts.filter((name) => !manifest.scripts[name])).toEqual([]);
    const sources = named(/(?:\btsx |`)((?:assembly|bench|bindings|playground|scripts|test)\/[\w/.-]*\w)/g);
    expect(sources.filter((path) => !path.includes('NAME') && !existsSync(path))).toEqual([]);
  });
});

describe('the pages', () => {
  const anchors = new Map(PAGES.map((page) => [page, anchorsOf(textOf(page))]));
  const links = (page) => linksOf(page, textOf(page));

  test.each(PAGES)('each link of %s leads to a file, and to a heading in it', (page) => {
    const isBroken = ({ path, anchor }) => !existsSync(path) || (anchor && !anchors.get(path)?.includes(anchor));
    expect(links(page).filter(isBroken)).toEqual([]);
  });

  test('links and anchors are found as GitHub finds them', () => {
    const text =
      "# `f(a, b?)`\n```sh\n# [no](x.md)\n```\n## Don't-cares\n`[no](y)` [a](#f) [b](../b.md)\n## Don't-cares\n";
    expect(anchorsOf(text)).toEqual(['fa-b', 'dont-cares', 'dont-cares-1']);
    expect(linksOf('docs/a.md', text)).toEqual([{ path: 'docs/a.md', anchor: 'f' }, { path: 'b.md' }]);
  });

  test('every page is in an index', () => {
    const indexes = ['README.md', 'docs/README.md', 'docs/benchmarks/README.md', 'docs/reference/library.md'];
    const listed = [...indexes, ...indexes.flatMap(links).map(({ path }) => path)];
    expect(PAGES.filter((page) => page.startsWith('docs/') && !listed.includes(page))).toEqual([]);
  });

  test.each(PAGES.filter((page) => page.startsWith('docs/guide/')))('%s fits on two screens', (page) => {
    const lines = textOf(page).trimEnd().split('\n');
    expect(lines.length).toBeLessThanOrEqual(100);
    expect(lines.filter((line) => line.length > 120)).toEqual([]);
  });

  test.each([
    ['forms', Object.keys(FORMS)],
    ['formats', Object.keys(FORMATS)],
    ['cli', Object.keys(COMMANDS)],
  ])('the table of docs/reference/%s.md lacks no row', (name, keys) => {
    const firstCells = textOf(`docs/reference/${name}.md`)
      .match(/^\| [^|]*/gm)
      .join();
    expect(keys.filter((key) => !firstCells.includes(`\`${key}\``))).toEqual([]);
  });
});
