// The Toffolis of the oracles for some tables. Usage: npm run bench:oracles -- [--publish]

import { readFileSync } from 'node:fs';
import { parse } from '../../bindings/index.js';
import { oracle } from '../../bindings/quantum/index.js';
import { dataPath } from '../support/data.js';
import { type Cell, machine, publish, rounded, table } from '../support/report.js';

const NAMES = ['aes', 'skinny8', 'hwb8', 'hwb10', 'recip12'];
const LIMITS = [16, 8, 4, 2, 0];

function rowOf(name: string): Cell[] {
  const f = parse(readFileSync(dataPath('workloads', 'oracles', `${name}.pla`)));
  const start = performance.now();
  const { construction, toffolis, ancillas, cnots } = oracle(f);
  const seconds = rounded((performance.now() - start) / 1000);
  const limited = LIMITS.map((limit) => oracle(f, { ancillas: limit }).toffolis);
  return [name, construction, toffolis, ancillas, cnots, seconds, ...limited];
}

const header = [
  'Function',
  'Construction',
  'Toffolis',
  'Ancillas',
  'CNOTs',
  'Seconds',
  ...LIMITS.map((limit) => `With ${limit}`),
];
const rows = table(header, NAMES.map(rowOf));
const memory = `The whole run took ${Math.ceil(process.resourceUsage().maxRSS / 1024)} MiB.`;
const report = `${rows}\n\nThe last columns are the Toffolis with at most so many ancillas. ${memory}\n${machine()}.`;
console.log(report);
if (process.argv.includes('--publish')) publish('docs/tools/oracles.md', 'toffolis', report);
