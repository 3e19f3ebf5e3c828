import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** Every file below a folder, in a stable order. */
export function filesUnder(folder: string): string[] {
  return readdirSync(folder)
    .sort()
    .map((name) => join(folder, name))
    .flatMap((path) => (statSync(path).isDirectory() ? filesUnder(path) : path));
}
