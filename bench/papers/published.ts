// Our sizes beside the published ones: npm run bench:published -- FOLDER [SECTION...] [--publish]
// FOLDER holds the PLA files. Each section is printed, and with --publish written into docs/benchmarks/published.md.

import { parseArgs } from 'node:util';
import { publish } from '../support/report.js';
import { SECTIONS } from './published/index.js';
import { plaReader } from './published/section.js';

const PAGE = 'docs/benchmarks/published.md';

const { values, positionals } = parseArgs({ options: { publish: { type: 'boolean' } }, allowPositionals: true });
const [folder, ...chosen] = positionals;
if (folder === undefined || !chosen.every((name) => Object.hasOwn(SECTIONS, name))) {
  console.error('usage: npm run bench:published -- FOLDER [SECTION...] [--publish]');
  console.error(`sections: ${Object.keys(SECTIONS).join(' ')}`);
  process.exit(2);
}

const readPla = plaReader(folder);
for (const [name, section] of Object.entries(SECTIONS)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  const content = section(readPla);
  console.log(`${name}\n\n${content}\n`);
  if (values.publish) publish(PAGE, name, content);
}
