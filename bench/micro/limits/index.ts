// How soon a command ends after a stop, and how time and memory grow with the input.
// Usage: npm run bench:limits -- [stopping] [sop-growth] [esop-growth] [--publish]

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { machine, publish } from '../../support/report.js';
import { esopGrowth, sopGrowth } from './growth.js';
import { stopping } from './stopping.js';

const SECTIONS: Record<string, (folder: string) => string | Promise<string>> = {
  stopping,
  'sop-growth': sopGrowth,
  'esop-growth': esopGrowth,
};

const { values, positionals } = parseArgs({ options: { publish: { type: 'boolean' } }, allowPositionals: true });
const folder = mkdtempSync(join(tmpdir(), 'cortado-limits-'));
try {
  for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) {
    const measure = SECTIONS[name];
    if (!measure) throw new Error(`the sections are ${Object.keys(SECTIONS).join(', ')}`);
    const report = `${await measure(folder)}\n\n${machine()}.`;
    console.log(`${report}\n`);
    if (values.publish) publish('docs/reference/limits.md', name, report);
  }
} finally {
  rmSync(folder, { recursive: true });
}
