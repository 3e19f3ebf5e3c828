// Builds the enums, the kernels, the script of threads and then the package, skipping a step whose sources have not changed.
// `build.ts kernel` stops before the package.

import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { buildEnums, ENUMS_MODULE } from './build-enums.js';
import { filesUnder, withImports } from './files.js';
import { KERNELS } from './kernels.js';

const KERNEL_TOOLS = [
  'asconfig.json',
  'scripts/build-kernel.ts',
  'scripts/compiler-thread.mjs',
  'bindings/kernel/binary.ts',
];

function fingerprint(sources: string[], product: string): string {
  const hash = createHash('sha256');
  for (const path of sources.flatMap((source) => (statSync(source).isDirectory() ? filesUnder(source) : source))) {
    if (resolve(path) !== resolve(product)) hash.update(path).update(readFileSync(path));
  }
  return hash.update(process.env.CORTADO_SYMBOLS ?? '').digest('hex');
}

async function step(name: string, sources: string[], product: string, build: () => unknown): Promise<void> {
  const stamp = `build/${name}.stamp`;
  const current = fingerprint(sources, product);
  if (existsSync(product) && existsSync(stamp) && readFileSync(stamp, 'utf8') === current) return;
  console.error(`Building ${name}...`);
  writeFileSync(stamp, '');
  await build();
  writeFileSync(stamp, current);
}

// A step loads its tools only if it runs, so that a build with nothing to do is quick.
mkdirSync('build', { recursive: true });
await step('enums', ['assembly', 'scripts/build-enums.ts'], ENUMS_MODULE, buildEnums);
await Promise.all(
  KERNELS.map((kernel) =>
    step(`${kernel.name}.wasm`, [...withImports([kernel.entry], '.ts'), ...KERNEL_TOOLS], kernel.module, async () => {
      const { buildKernel } = await import('./build-kernel.js');
      await buildKernel(kernel);
    }),
  ),
);
await step(
  'thread script',
  ['bindings', 'scripts/build-thread.ts', 'scripts/lazy-loader.ts'],
  'bindings/parallel/script.generated.ts',
  async () => {
    const { buildThread } = await import('./build-thread.js');
    await buildThread();
  },
);
if (process.argv[2] !== 'kernel') {
  await step('package', ['bindings', 'examples', 'package.json', 'playground', 'scripts'], 'dist', async () => {
    const { buildPackage } = await import('./build-package.js');
    await buildPackage();
  });
}
