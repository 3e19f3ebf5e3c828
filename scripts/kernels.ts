// The package's WebAssembly binaries: one for each entry in assembly/exports.

import { basename } from 'node:path';
import { filesUnder } from './files.js';

export interface KernelSource {
  readonly name: string;
  readonly entry: string;
  /** The TypeScript module that the build writes. */
  readonly module: string;
}

export const MAIN_KERNEL = 'kernel';
/** The main kernel with more of its functions inlined. */
export const NODE_KERNEL = 'build/kernel.node.wasm';

/** This file of assembly/exports is part of every binary, and is not an entry. */
const SHARED_EXPORTS = 'transfer';

/** The main one is first, since it takes longest to build. */
export const KERNELS: readonly KernelSource[] = filesUnder('assembly/exports')
  .map((entry) => ({ entry, name: basename(entry, '.ts') }))
  .filter(({ name }) => name !== SHARED_EXPORTS)
  .sort((a, b) => Number(b.name === MAIN_KERNEL) - Number(a.name === MAIN_KERNEL))
  .map((kernel) => ({ ...kernel, module: `bindings/kernel/${kernel.name}.generated.ts` }));

/** Matches the path of a kernel's generated module, and captures its name. */
export const KERNEL_MODULE = /kernel[/\\]([\w-]+)\.generated\.ts$/;
