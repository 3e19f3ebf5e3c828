// Builds dist/: ES modules for pages and for Node, CommonJS, their types, the commands and the playground.

import { execFileSync } from 'node:child_process';
import { copyFileSync, cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import type { Metafile, Plugin } from 'esbuild';
import { buildCortado, buildEspresso } from './build-commands.js';
import { buildPlayground } from './build-playground.js';
import { bundle, manifest } from './bundle.js';
import { filesUnder, withImports } from './files.js';
import { KERNELS, NODE_KERNEL } from './kernels.js';
import { noticesOf } from './notices.js';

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
