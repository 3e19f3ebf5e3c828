// Our sizes beside the published ones. The page has the source of each table's figures, and the method.

import { benchmark, runSections } from '../support/command.js';
import { exsop, wideExsop } from './published/exsop.js';
import { nand } from './published/nand.js';
import { VALUED_SECTIONS } from './published/valued.js';
import { xorChain } from './published/xor-chain.js';

await runSections(benchmark('bench:published'), {
  exsop,
  'exsop-wide': wideExsop,
  'xor-chain': xorChain,
  nand,
  ...VALUED_SECTIONS,
});
