import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as cortado from 'cortado';

/** The package in a folder, already built. Like ours, it runs its faster kernel for Node if it has one. */
export function loadBuild(folder: string): Promise<typeof cortado> {
  const forNode = resolve(folder, 'dist/node/index.js');
  return import(pathToFileURL(existsSync(forNode) ? forNode : resolve(folder, 'dist/esm/index.js')).href);
}
