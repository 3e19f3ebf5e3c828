import { readFileSync } from 'node:fs';
import { type BuildOptions, build, type Metafile } from 'esbuild';
import { LAZY_LOADER } from './lazy-loader.js';

interface Manifest {
  version: string;
  exports: Record<string, string | { import: { default: string } }>;
  bin: Record<string, string>;
  peerDependencies: Record<string, string>;
}

export const manifest: Manifest = JSON.parse(readFileSync('package.json', 'utf8'));

export async function bundle(options: BuildOptions): Promise<Metafile> {
  const external = ['node:*', ...Object.keys(manifest.peerDependencies)];
  const common = { target: 'es2022', logLevel: 'warning', bundle: true, external } as const;
  const plugins = [...(options.plugins ?? []), LAZY_LOADER];
  return (await build({ ...common, ...options, plugins, metafile: true })).metafile;
}
