// Builds dist/: ES modules, CommonJS, the types of both, and the commands.

import { execFileSync } from 'node:child_process';
import { copyFileSync, cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import { filesUnder } from './files.js';

interface Manifest {
  version: string;
  exports: Record<string, string | { import: string }>;
  bin: Record<string, string>;
}

const manifest: Manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const COMMON: BuildOptions = { target: 'es2022', logLevel: 'warning' };

/** The source of each subpath in package.json: dist/esm/a/index.js comes from bindings/a/index.ts. */
function libraryEntries(): string[] {
  return Object.values(manifest.exports).flatMap((target) =>
    typeof target === 'string' ? [] : target.import.replace('./dist/esm/', 'bindings/').replace(/\.js$/, '.ts'),
  );
}

/** Bundled, so that a plain page needs no import map; split, so that subpaths share one kernel. */
async function buildModules(): Promise<void> {
  const entryPoints = libraryEntries();
  await build({
    ...COMMON,
    entryPoints,
    outdir: 'dist/esm',
    outbase: 'bindings',
    bundle: true,
    splitting: true,
    format: 'esm',
  });
}

/** File by file, since CommonJS cannot be split and subpaths must share one kernel and one error class. */
async function buildCommonJs(): Promise<void> {
  const entryPoints = filesUnder('bindings').filter((path) => !path.startsWith(join('bindings', 'cli')));
  await build({ ...COMMON, entryPoints, outdir: 'dist/cjs', outbase: 'bindings', format: 'cjs', platform: 'node' });
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');
}

/** A copy without the extension, in a folder of ES modules, is loaded as one of those and gets no `require`. */
const EITHER_MODULE_KIND = '"use strict";var require=require??process.getBuiltinModule;';

/** One CommonJS file each, which is what Node starts fastest. */
async function buildCommands(): Promise<void> {
  const entryPoints = Object.values(manifest.bin).map((path) => `bindings/cli/${basename(path, '.cjs')}.ts`);
  await build({
    ...COMMON,
    entryPoints: entryPoints,
    outdir: 'dist/cli',
    outExtension: { '.js': '.cjs' },
    bundle: true,
    minify: true,
    banner: { js: EITHER_MODULE_KIND },
    define: { PACKAGE_VERSION: JSON.stringify(manifest.version) },
    format: 'cjs',
    platform: 'node',
  });
}

function buildTypes(): void {
  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin', 'tsc');
  rmSync('build/types', { recursive: true, force: true });
  execFileSync(process.execPath, [tsc, '-p', 'scripts/tsconfig.types.json'], { stdio: ['ignore', 2, 2] });
  for (const folder of ['dist/esm', 'dist/cjs']) cpSync('build/types', folder, { recursive: true });
}

export async function buildPackage(): Promise<void> {
  rmSync('dist', { recursive: true, force: true });
  await Promise.all([buildModules(), buildCommonJs(), buildCommands()]);
  buildTypes();
  copyFileSync('build/kernel.wasm', 'dist/kernel.wasm');
}
