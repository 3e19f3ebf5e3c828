// Builds dist/cli: the commands, as scripts that start quickly.

import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BuildOptions, Metafile, Plugin } from 'esbuild';
import { COMMANDS, DEFAULT_COMMAND } from '../bindings/cli/commands/index.js';
import { bundle, manifest } from './bundle.js';
import { KERNEL_MODULE } from './kernels.js';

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

/** One character outside ASCII makes Node decode the whole file slowly. The bundler escapes all but those in patterns. */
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
export function buildEspresso(): Promise<Metafile> {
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

/** `main` has the default command and `all` has every one. The launcher runs them as plain scripts, without import(). */
export async function buildCortado(): Promise<Metafile> {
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
