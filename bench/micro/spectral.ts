// Times the transforms, the canonical forms and exact ESOP through the public calls.

import { benchmark, runSections, type Section, timed } from '../support/command.js';
import { exactEsop } from './spectral/exact-esop.js';
import { cold, reach } from './spectral/first-calls.js';
import { restartSequence } from './spectral/random.js';
import { warm } from './spectral/warm.js';

/** A section draws the same functions, whichever ran before it. */
function seeded(section: Section): Section {
  return timed(() => {
    restartSequence();
    return section();
  });
}

await runSections(benchmark('bench:spectral'), {
  'spectra-warm': seeded(warm),
  'spectra-cold': timed(cold),
  'spectra-reach': timed(reach),
  'exact-esop': seeded(exactEsop),
});
