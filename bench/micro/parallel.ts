// What a second worker gains, by the clock. Usage: npm run bench:parallel -- [--publish] [stopping] [batch]
// Naming a section runs it in place of the speed-ups.

import { machine, publish } from '../support/report.js';
import { measureBatch } from './parallel/batch.js';
import { measureSpeedUps } from './parallel/speed-up.js';
import { measureStopping } from './parallel/stopping.js';

const SECTIONS = { 'speed-up': measureSpeedUps, stopping: measureStopping, batch: measureBatch };
const named = Object.keys(SECTIONS).filter((name) => process.argv.includes(name));

for (const [name, measure] of Object.entries(SECTIONS)) {
  if (!(named.length > 0 ? named : ['speed-up']).includes(name)) continue;
  const content = `${await measure()}\n\nMeasured on ${machine()}.`;
  console.log(`${content}\n`);
  if (process.argv.includes('--publish')) publish('docs/tools/parallel.md', name, content);
}
