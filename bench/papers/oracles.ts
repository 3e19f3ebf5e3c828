// The Toffolis of the oracles for some tables.

import { readFileSync } from 'node:fs';
import { parse } from '../../bindings/index.js';
import { oracle } from '../../bindings/quantum/index.js';
import { benchmark, isChosen, onlyOption, runSections } from '../support/command.js';
import { dataPath } from '../support/data.js';
import { type Cell, table } from '../support/report.js';

const NAMES = ['aes', 'skinny8', 'hwb8', 'hwb10', 'recip12'];
const LIMITS = [16, 8, 4, 2, 0];

function rowOf(name: string): Cell[] {
  const f = parse(readFileSync(dataPath('workloads', 'oracles', `${name}.pla`)));
  const { construction, toffolis, ancillas, cnots } = oracle(f);
  const limited = LIMITS.map((limit) => oracle(f, { ancillas: limit }).toffolis);
  return [name, construction, toffolis, ancillas, cnots, ...limited];
}

const header = ['Function', 'Construction', 'Toffolis', 'Ancillas', 'CNOTs', ...LIMITS.map((limit) => `With ${limit}`)];
const command = benchmark('bench:oracles').addOption(onlyOption());

await runSections(command, {
  oracles: () => table(header, NAMES.filter((name) => isChosen(name, command.opts())).map(rowOf)),
});
