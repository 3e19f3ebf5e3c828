// Compiles assembly/ and writes it, with the types of its exports, as a TypeScript module.
// CORTADO_SYMBOLS=1 keeps function names for a profiler.

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';

/** The compiler's declarations as members of an interface. Kernel objects become plain addresses. */
function exportMembers(declarations: string): string[] {
  return [...declarations.matchAll(/^\s*export function (\w+)(\(.*);$/gm)].map(
    ([, name, signature]) => `  ${name}${signature?.replace(/__(Internref|Record)\d+(<\w+>)?( \| null)?/g, 'number')};`,
  );
}

export function buildKernel(): void {
  const symbols = process.env.CORTADO_SYMBOLS ? ['--debug'] : [];
  const args = ['--config', 'asconfig.json', '--outFile', 'build/kernel.wasm', '--bindings', 'raw', ...symbols];
  // In a process of its own: under tsx, loading the compiler takes several times longer than compiling.
  execFileSync(process.execPath, ['node_modules/assemblyscript/bin/asc.js', ...args], { stdio: ['ignore', 2, 2] });
  const lines = [
    '// Written by scripts/build-kernel.ts.',
    'export interface KernelExports {',
    ...exportMembers(readFileSync('build/kernel.d.ts', 'utf8')),
    '}',
    `export const BINARY: string | Uint8Array<ArrayBuffer> = '${readFileSync('build/kernel.wasm', 'base64')}';`,
  ];
  writeFileSync('bindings/kernel/binary.generated.ts', `${lines.join('\n')}\n`);
}
