// What some imports add to a user's bundle, and the size of the playground.

import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { bundleOf } from '../support/bundle.js';
import { benchmark, runSections } from '../support/command.js';
import { type Cell, table } from '../support/report.js';

const IMPORTS = [
  ['parse, stringify', 'cortado'],
  ['fromMinterms, minimize', 'cortado'],
  ['parse, minimize, stringify', 'cortado'],
  ['parse, minimizeAsync, stringify', 'cortado'],
  ['simplify', 'cortado'],
  ['reedMuller', 'cortado/spectral'],
] as const;

function rowOf(name: string, text: string): Cell[] {
  return [name, ...[Buffer.from(text), gzipSync(text)].map(({ length }) => Math.round(length / 1000))];
}

async function bundles(): Promise<string> {
  const rows: Cell[][] = [];
  for (const [names, from] of IMPORTS)
    rows.push(rowOf(`\`{ ${names} }\` from \`${from}\``, await bundleOf(names, from)));
  rows.push(rowOf('the playground, as one page', readFileSync('dist/playground.html', 'utf8')));
  return table(['Bundle', 'kB', 'Gzipped, kB'], rows);
}

await runSections(benchmark('bench:bundles'), { bundles });
