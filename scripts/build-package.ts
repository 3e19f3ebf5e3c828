// Builds dist/: ES modules for pages and for Node, CommonJS, their types, the commands and the playground.

import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { copyFileSync, cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type BuildOptions, build, type Metafile, type Plugin } from 'esbuild';
import { COMMANDS, DEFAULT_COMMAND } from '../bindings/cli/commands/index.js';
import { buildPlayground } from './build-playground.js';
import { filesUnder, withImports } from './files.js';
import { KERNEL_MODULE, KERNELS, NODE_KERNEL } from './kernels.js';
import { LAZY_LOADER } from './lazy-loader.js';
import { noticesOf } from './notices.js';

interface Manifest {
  version: string;
  exports: Record<string, string | { import: { default: string } }>;
  bin: Record<string, string>;
  peerDependencies: Record<string, string>;
}

const manifest: Manifest = JSON.parse(readFileSync('package.json', 'utf8'));

async function bundle(options: BuildOptions): Promise<Metafile> {
  const external = ['node:*', ...Object.keys(manifest.peerDependencies)];
  const common = { target: 'es2022', logLevel: 'warning', bundle: true, external } as const;
  const plugins = [...(options.plugins ?? []), LAZY_LOADER];
  return (await build({ ...common, ...options, plugins, metafile: true })).metafile;
}

/** The module of each subpath in package.json: dist/esm/a/index.js is `a/index`, and comes from bindings/a/index.ts. */
function subpathModules(): string[] {
  return Object.values(manifest.exports).flatMap((target) =>
    typeof target === 'string' ? [] : target.import.default.slice('./dist/esm/'.length, -'.js'.length),
  );
}

/** esbuild imports some chunks only for their side effects. They have none, and a user's bundler would warn of it. */
const BARE_IMPORT = /^import "[./]+chunk-\w+\.js";\n/gm;

/** As entries, these get chunks of their own, which a user's bundler can leave out whole. */
const OPTIONAL_PARTS = ['conditions/simplify', 'formats/index', 'parallel/index'];

const NODE_KERNEL_MODULE = 'node-kernel';

/** Bundled, so that a plain page needs no import map; split, so that subpaths share one kernel. */
async function buildModules(): Promise<Metafile> {
  const outdir = 'dist/esm';
  const parts = [...subpathModules(), ...OPTIONAL_PARTS].map((part) => ({ in: `bindings/${part}.ts`, out: part }));
  const entryPoints = [...parts, { in: 'scripts/node-kernel.ts', out: NODE_KERNEL_MODULE }];
  const built = await bundle({ entryPoints, outdir, splitting: true, format: 'esm' });
  for (const path of Object.keys(built.outputs))
    writeFileSync(path, readFileSync(path, 'utf8').replace(BARE_IMPORT, ''));
  for (const part of OPTIONAL_PARTS) rmSync(dirname(`${outdir}/${part}`), { recursive: true });
  return built;
}

/** Node's entries are those of dist/esm, after the larger kernel. A bundler that drops it loses only some speed. */
function writeNodeEntries(): void {
  for (const module of subpathModules()) {
    const esm = `${'../'.repeat(module.split('/').length)}esm`;
    const exports = `export * from '${esm}/${module}.js';\n`;
    mkdirSync(dirname(`dist/node/${module}`), { recursive: true });
    writeFileSync(`dist/node/${module}.js`, `import '${esm}/${NODE_KERNEL_MODULE}.js';\n${exports}`);
    writeFileSync(`dist/node/${module}.d.ts`, exports);
  }
  copyFileSync(NODE_KERNEL, 'dist/node/kernel.wasm');
}

/** Leaves the imports between our own files as they are, so that only libraries are bundled. */
const KEEP_OWN_IMPORTS: Plugin = {
  name: 'keep-own-imports',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\./ }, ({ path, kind, importer }) =>
      kind === 'entry-point' || relative('.', importer).includes('node_modules') ? undefined : { path, external: true },
    ),
};

/** File by file, since CommonJS cannot be split and subpaths must share one kernel and one error class. */
function buildCommonJs(): Promise<Metafile> {
  const entryPoints = filesUnder('bindings').filter((path) => !path.startsWith(join('bindings', 'cli')));
  // The command runs this on a thread, where it shares the library's files.
  entryPoints.push('bindings/cli/runtime/call-thread.ts');
  const plugins = [KEEP_OWN_IMPORTS];
  // Test runners that load CommonJS in a sandbox refuse import().
  const supported = { 'dynamic-import': false };
  return bundle({
    entryPoints,
    outdir: 'dist/cjs',
    outbase: 'bindings',
    format: 'cjs',
    platform: 'node',
    plugins,
    supported,
  });
}

/** A copy without the extension, in a folder of ES modules, is loaded as one of those and gets no `require`. */
const EITHER_MODULE_KIND = '"use strict";var require=require??process.getBuiltinModule;';

/** commander loads child_process for a feature that we do not use, which would be a quarter of our start-up. */
const DEFER_CHILD_PROCESS: Plugin = {
  name: 'defer-child-process',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      importer.includes(join('node_modules', 'commander')) ? { path, namespace: 'deferred' } : undefined,
    );
    onLoad({ filter: /./, namespace: 'deferred' }, ({ path }) => ({
      contents: `exports.spawn = (...args) => require('${path}').spawn(...args);`,
    }));
  },
};

/** Node reads a binary file several times faster than it reads and scans the same bytes as part of a script. */
const KERNEL_FROM_FILE: Plugin = {
  name: 'kernel-from-file',
  setup: ({ onLoad }) =>
    onLoad({ filter: KERNEL_MODULE }, ({ path }) => ({
      contents: `export const BINARY = require('node:fs').readFileSync(__dirname + '/../${KERNEL_MODULE.exec(path)?.[1]}.wasm');`,
    })),
};

/** Node decodes base 64 natively, and so sooner than the library's own text. */
const KERNELS_IN_BASE_64: Plugin = {
  name: 'kernels-in-base-64',
  setup: ({ onLoad }) =>
    onLoad({ filter: KERNEL_MODULE }, ({ path }) => {
      const text = readFileSync(`build/${KERNEL_MODULE.exec(path)?.[1]}.wasm`, 'base64');
      return { contents: `export const BINARY = /* @__PURE__ */ Buffer.from('${text}', 'base64');` };
    }),
};

const THREAD_FILE = 'dist/cli/thread.txt';

/** Most runs start no thread, and need not scan its script. */
const SCRIPT_FROM_FILE: Plugin = {
  name: 'script-from-file',
  setup: ({ onLoad }) =>
    onLoad({ filter: /script\.generated\.ts$/ }, async ({ path }) => {
      mkdirSync(dirname(THREAD_FILE), { recursive: true });
      writeFileSync(THREAD_FILE, (await import(pathToFileURL(path).href)).SCRIPT);
      return { contents: "export const SCRIPT = require('node:fs').readFileSync(__dirname + '/thread.txt', 'utf8');" };
    }),
};

/** The bundler leaves other characters only in patterns. One is enough to make Node decode the whole file slowly. */
function toAscii(script: string): string {
  return script.replace(
    /[\u0080-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** One CommonJS file, which is what Node starts fastest. */
async function buildScript(source: string, outfile: string, options: BuildOptions): Promise<Metafile> {
  // A library that is an ES module makes its `require` from its own address.
  const define = {
    PACKAGE_VERSION: JSON.stringify(manifest.version),
    'import.meta.url': '__filename',
    ...options.define,
  };
  const entryPoints = [`bindings/cli/${source}.ts`];
  const metafile = await bundle({
    entryPoints,
    outfile,
    minify: true,
    format: 'cjs',
    platform: 'node',
    ...options,
    define,
  });
  writeFileSync(outfile, toAscii(readFileSync(outfile, 'utf8')));
  return metafile;
}

/** It must still work when copied elsewhere as `espresso`, so it keeps the kernel inside. */
function buildEspresso(): Promise<Metafile> {
  const options = { plugins: [DEFER_CHILD_PROCESS, KERNELS_IN_BASE_64], banner: { js: EITHER_MODULE_KIND } };
  return buildScript('cortado-espresso', manifest.bin['cortado-espresso'] as string, options);
}

const OTHER_COMMANDS = Object.keys(COMMANDS).filter((name) => name !== DEFAULT_COMMAND);

/** The launcher never gives this script another command, so their code need not be read and scanned. */
const DEFAULT_COMMAND_ONLY: Plugin = {
  name: 'default-command-only',
  setup: ({ onLoad }) =>
    onLoad({ filter: new RegExp(`commands[/\\\\](${OTHER_COMMANDS.join('|')})\\.ts$`) }, () => ({
      contents: 'export {};',
    })),
};

/** The launcher runs either as a plain script, which has no import(). */
async function buildCortado(): Promise<Metafile> {
  const [main, all] = ['dist/cli/main.cjs', 'dist/cli/all.cjs'];
  const plugins = [DEFER_CHILD_PROCESS, KERNEL_FROM_FILE, SCRIPT_FROM_FILE];
  const supported = { 'dynamic-import': false };
  await buildScript('cortado', main, { plugins: [...plugins, DEFAULT_COMMAND_ONLY], supported });
  const metafile = await buildScript('cortado', all, { plugins, supported });
  const hash = createHash('sha256').update(readFileSync(main)).update(readFileSync(all)).digest('hex').slice(0, 12);
  const define = { SCRIPT_HASH: JSON.stringify(hash), OTHER_COMMANDS: JSON.stringify([...OTHER_COMMANDS, 'help']) };
  await buildScript('launcher', manifest.bin.cortado as string, { define });
  return metafile;
}

/** Only the declarations that a subpath reaches are kept. */
function buildTypes(): void {
  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin', 'tsc');
  rmSync('build/types', { recursive: true, force: true });
  execFileSync(process.execPath, [tsc, '-p', 'scripts/tsconfig.types.json'], { stdio: ['ignore', 2, 2] });
  const entries = subpathModules().map((module) => join('build/types', `${module}.d.ts`));
  for (const path of withImports(entries, '.d.ts')) {
    for (const folder of ['dist/esm', 'dist/cjs']) cpSync(path, join(folder, relative('build/types', path)));
  }
}

export async function buildPackage(): Promise<void> {
  rmSync('dist', { recursive: true, force: true });
  const bundles = await Promise.all([
    buildModules(),
    buildCommonJs(),
    buildCortado(),
    buildEspresso(),
    buildPlayground(),
  ]);
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');
  writeFileSync('dist/THIRD-PARTY-NOTICES.txt', noticesOf(bundles));
  writeNodeEntries();
  buildTypes();
  for (const { name } of KERNELS) copyFileSync(`build/${name}.wasm`, `dist/${name}.wasm`);
}
