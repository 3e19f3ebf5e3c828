// The package as users get it: from a fresh clone, from a git URL and from `npm pack`.

import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { publint } from 'publint';
import { build, createLogger } from 'vite';
import { beforeAll, describe, expect, test } from 'vitest';
import { KERNELS, NODE_KERNEL } from '../../scripts/kernels.js';
import { run, scratchFolder } from '../support/commands.js';

const root = scratchFolder();
const repository = join(root, 'repository');
const QUIET_INSTALL = ['install', '--no-audit', '--no-fund', '--prefer-offline'];
/** Not what `npm run` and vitest tell their children about this project. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) => !/^(npm_(package|lifecycle|config_local_prefix)|VITEST|NODE_ENV)/.test(key),
  ),
);

/** It throws unless both subpaths share one error class, and otherwise gives the products of a two-bit adder. */
const USE = `
  try { generate('nothing'); } catch (error) { if (!(error instanceof CortadoError)) throw error; }
  const answer = String(minimize(parse(stringify(generate('adr2'), { format: 'csv' }))).products);`;
const ANSWER = '11';
const NAMES = '{ CortadoError, minimize, parse, stringify }';

function importing(library, benchmarks) {
  return `import ${NAMES} from '${library}';\nimport { generate } from '${benchmarks}';${USE}`;
}

async function succeed(cwd, program, args, input) {
  const { status, stdout, stderr } = await run(program, args, { cwd, env, input });
  expect(status, `${program} ${args.join(' ')}\n${stdout}\n${stderr}`).toBe(0);
  return stdout;
}

async function installInto(name, source) {
  const folder = join(root, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  await succeed(folder, 'npm', [...QUIET_INSTALL, source]);
  return folder;
}

async function expectWorking(folder) {
  const bin = (name) => join(folder, 'node_modules', '.bin', name);
  const adder = await succeed(folder, bin('cortado'), ['generate', 'adr2']);
  expect(await succeed(folder, bin('cortado'), [], adder)).toContain(`.p ${ANSWER}\n`);
  expect(await succeed(folder, bin('cortado-espresso'), [], adder)).toContain(`.p ${ANSWER}\n`);
  const scripts = {
    'use.mjs': importing('cortado', 'cortado/benchmarks'),
    'use.cjs': `const ${NAMES} = require('cortado');\nconst { generate } = require('cortado/benchmarks');${USE}`,
  };
  for (const [name, script] of Object.entries(scripts)) {
    writeFileSync(join(folder, name), `${script}\nconsole.log(answer);`);
    expect(await succeed(folder, process.execPath, [name])).toBe(`${ANSWER}\n`);
  }
}

async function freshClone(name) {
  await succeed(root, 'git', ['clone', '--quiet', repository, name]);
  return join(root, name);
}

/** The title that a page sets, served from a folder with no special header. */
async function titleInChromium(folder) {
  const server = createServer(({ url }, response) => {
    const path = join(folder, url);
    const type = extname(path) === '.js' ? 'text/javascript' : 'text/html';
    if (existsSync(path)) response.writeHead(200, { 'content-type': type }).end(readFileSync(path));
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(`http://127.0.0.1:${server.address().port}/index.html`);
    expect(errors).toEqual([]);
    return await page.title();
  } finally {
    await browser.close();
    server.close();
  }
}

function writePage(folder, script) {
  writeFileSync(join(folder, 'index.html'), `<script type="module">${script}\ndocument.title = answer;</script>`);
}

describe('from npm pack', () => {
  let folder = '';
  let tarball = '';

  // From a copy, since packing may rebuild dist/ under the other tests.
  beforeAll(async () => {
    const { files, scripts: _, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
    const source = join(root, 'source');
    const included = files.filter((path) => !path.startsWith('!'));
    for (const path of [...included, 'LICENSE']) cpSync(path, join(source, path), { recursive: true });
    writeFileSync(join(source, 'package.json'), JSON.stringify({ ...manifest, files }));
    tarball = join(source, JSON.parse(await succeed(source, 'npm', ['pack', '--json']))[0].filename);
    folder = await installInto('packed', tarball);
  });

  test('the commands, import and require work', () => expectWorking(folder));

  test("Node's import compiles the larger kernel, and only on first use", async () => {
    const script = `
      const sizes = [];
      WebAssembly.Module = new Proxy(WebAssembly.Module, {
        construct: (Module, [bytes]) => sizes.push(bytes.length) && new Module(bytes),
      });
      const { minimize, parse } = await import('cortado');
      sizes.push('imported');
      minimize(parse('a & b'));
      console.log(sizes.join());`;
    expect(await succeed(folder, process.execPath, ['--input-type=module', '-e', script])).toBe(
      `imported,${readFileSync(NODE_KERNEL).length}\n`,
    );
  });

  test('publint finds nothing, and bundled libraries are credited', async () => {
    const { messages } = await publint({
      pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
      level: 'warning',
    });
    expect(messages).toEqual([]);
    const notices = readFileSync(join(folder, 'node_modules/cortado/dist/THIRD-PARTY-NOTICES.txt'), 'utf8');
    expect(notices).toMatch(/assemblyscript.*Apache.*commander.*Permission is hereby granted/s);
  });

  test('the types hold for import and require, with no other declarations', async () => {
    const subpaths = ['cubes', 'spectral', 'explain', 'circuits', 'testing', 'sbox', 'quantum', 'cluster'];
    const typed = `${importing('cortado', 'cortado/benchmarks')}
      ${subpaths.map((name) => `export * as ${name} from 'cortado/${name}';`).join('\n')}
      export const products: number = minimize(generate('adr2'), { form: 'esop' }).products;
      // @ts-expect-error
      minimize(generate('adr2'), { form: 'nonsense' });`;
    const files = ['typed.mts', 'typed.cts'];
    for (const file of files) writeFileSync(join(folder, file), typed);
    const compilerOptions = { strict: true, noEmit: true, module: 'node16', lib: ['es2022'], types: [] };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
    await succeed(folder, process.execPath, [resolve('node_modules/typescript/bin/tsc')]);
  });

  test('a plain page minimises in Chromium', async () => {
    const modules = './node_modules/cortado/dist/esm';
    writePage(folder, importing(`${modules}/index.js`, `${modules}/benchmarks/index.js`));
    expect(await titleInChromium(folder)).toBe(ANSWER);
  });

  test('so does one from a bundler with no setting, which warns only of the size', async () => {
    const onThread = `import { minimizeAsync } from 'cortado'; minimizeAsync(generate('adr2'));`;
    writePage(folder, importing('cortado', 'cortado/benchmarks') + onThread);
    const warnings = [];
    const warn = (message) => warnings.push(message);
    await build({ root: folder, configFile: false, customLogger: { ...createLogger('error'), warn, warnOnce: warn } });
    // The calls are synchronous, so the kernel and the readers cannot be loaded later, as chunks of their own.
    expect(warnings.filter((message) => !message.includes('larger than 500 kB'))).toEqual([]);
    expect(await titleInChromium(join(folder, 'dist'))).toBe(ANSWER);
  });
});

describe('from git', () => {
  // The build of this tree has compiled the kernels from nothing. Compiling one again shows that the compiler is there.
  const compiled = KERNELS.filter(({ name }) => name !== 'sbox').flatMap(({ name, module }) => [
    module,
    `build/${name}.wasm`,
    `build/${name}.wasm.stamp`,
  ]);

  // A repository of the working tree as it is, so that changes not yet committed are tested too.
  beforeAll(async () => {
    const listing = await succeed('.', 'git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
    for (const path of [...listing.split('\0').filter(existsSync), ...compiled, NODE_KERNEL])
      cpSync(path, join(repository, path));
    const git = (...args) => succeed(repository, 'git', args);
    await git('init', '--quiet');
    await git('add', '--force', '.');
    await git(
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.invalid',
      'commit',
      '--no-verify',
      '-m',
      'Snapshot',
    );
  });

  test('an install from a git URL works', async () => {
    await expectWorking(await installInto('from-git', `git+${pathToFileURL(repository)}`));
  });

  test('npm start works on a fresh clone', async () => {
    expect(await succeed(await freshClone('start'), 'npm', ['start'])).toMatch(/^a = .*^g = /ms);
  });

  test('npm test works on a fresh clone', async () => {
    // One file shows that it installs, builds and runs; the whole suite has its own run.
    expect(await succeed(await freshClone('test'), 'npm', ['test', '--', 'test/cli/cortado'])).toMatch(/\d+ passed/);
  });
});
