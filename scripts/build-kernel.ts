// Compiles a kernel and writes it, with the types of its exports, as a TypeScript module.
// CORTADO_SYMBOLS=1 keeps function names for a profiler.

import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { encodeBinary } from '../bindings/kernel/binary.js';
import { compile, inline, type OptimiserSettings } from './compilers.js';
import { type KernelSource, MAIN_KERNEL, NODE_KERNEL } from './kernels.js';

const KEEPS_SYMBOLS = Boolean(process.env.CORTADO_SYMBOLS);
const NAME_SECTION = 'cortado';

/**
 * Every bundle holds the main kernel, so it is compiled for size and then has only its smallest functions inlined.
 * Its twin for Node, where size matters little, is twice as long and a tenth faster.
 */
const INLINE_SMALL = { AlwaysInlineMaxSize: 12, FlexibleInlineMaxSize: 20 };
const INLINE_MORE = { AlwaysInlineMaxSize: 70, FlexibleInlineMaxSize: 200, AllowInliningFunctionsWithLoops: true };

/** The compiler's declarations as members of an interface. Kernel objects become plain addresses. */
function exportMembers(declarations: string): string[] {
  return [...declarations.matchAll(/^\s*export function (\w+)(\(.*);$/gm)].map(
    ([, name, signature]) => `  ${name}${signature?.replace(/__(Internref|Record)\d+(<\w+>)?( \| null)?/g, 'number')};`,
  );
}

/** A custom section, by which `useKernel` tells the binaries apart. Its sizes are below 128, so each is one byte. */
function nameSection(name: string): Buffer {
  const header = [0, 1 + NAME_SECTION.length + name.length, NAME_SECTION.length];
  return Buffer.concat([Buffer.from(header), Buffer.from(NAME_SECTION + name)]);
}

async function writeInlined(target: string, source: Uint8Array, limits: OptimiserSettings): Promise<void> {
  writeFileSync(target, await inline(source, { ...limits, DebugInfo: KEEPS_SYMBOLS }));
}

export async function buildKernel({ name, entry, module }: KernelSource): Promise<void> {
  const binary = `build/${name}.wasm`;
  const args = ['--config', 'asconfig.json', '--outFile', binary, '--bindings', 'raw'];
  if (KEEPS_SYMBOLS) args.push('--debug');
  if (name === MAIN_KERNEL) args.push('--shrinkLevel', '1');
  await compile(entry, args);
  if (name === MAIN_KERNEL) {
    const compiled = readFileSync(binary);
    await Promise.all([writeInlined(NODE_KERNEL, compiled, INLINE_MORE), writeInlined(binary, compiled, INLINE_SMALL)]);
    appendFileSync(NODE_KERNEL, nameSection(name));
  }
  appendFileSync(binary, nameSection(name));
  const lines = [
    '// Written by scripts/build-kernel.ts.',
    'export interface KernelExports {',
    ...exportMembers(readFileSync(`build/${name}.d.ts`, 'utf8')),
    '}',
    `export const BINARY: string | Uint8Array<ArrayBuffer> = ${JSON.stringify(encodeBinary(readFileSync(binary)))};`,
  ];
  writeFileSync(module, `${lines.join('\n')}\n`);
}
