import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as cortado from 'cortado';

/** The package in a folder, already built. */
export function loadBuild(folder: string): Promise<typeof cortado> {
  return import(pathToFileURL(resolve(folder, 'dist/esm/index.js')).href);
}
