// Builds the kernel and then the package, skipping a step whose sources have not changed.
// `build.ts kernel` stops after the kernel.

import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { filesUnder } from './files.js';

function fingerprint(sources: string[]): string {
  const hash = createHash('sha256');
  for (const path of sources.flatMap((source) => (statSync(source).isDirectory() ? filesUnder(source) : source))) {
    hash.update(path).update(readFileSync(path));
  }
  return hash.update(process.env.CORTADO_SYMBOLS ?? '').digest('hex');
}

async function step(name: string, sources: string[], product: string, build: () => Promise<void>): Promise<void> {
  const stamp = `build/${name}.stamp`;
  const current = fingerprint(sources);
  if (existsSync(product) && existsSync(stamp) && readFileSync(stamp, 'utf8') === current) return;
  console.error(`Building the ${name}...`);
  writeFileSync(stamp, '');
  await build();
  writeFileSync(stamp, current);
}

mkdirSync('build', { recursive: true });
await step(
  'kernel',
  ['assembly', 'asconfig.json', 'scripts/build-kernel.ts'],
  'bindings/kernel/binary.generated.ts',
  async () => (await import('./build-kernel.js')).buildKernel(),
);
if (process.argv[2] !== 'kernel') {
  await step('package', ['bindings', 'package.json', 'scripts'], 'dist', async () =>
    (await import('./build-package.js')).buildPackage(),
  );
}
