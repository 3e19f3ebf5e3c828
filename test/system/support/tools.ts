// Outside programs, run on files in a scratch folder.

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../../support/commands.js';

/** Call it outside any test. `run` returns what the program prints and throws if it fails, and `save` returns the name. */
export function toolFolder() {
  const folder = scratchFolder();
  const options = { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28, stdio: 'pipe' };
  return {
    folder,
    run: (program, ...args) => execFileSync(program, args, options),
    read: (name) => readFileSync(join(folder, name), 'utf8'),
    save(name, text) {
      writeFileSync(join(folder, name), text);
      return name;
    },
  };
}
