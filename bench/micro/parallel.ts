// What a second worker gains, and how soon `minimizeAsync` stops, by the clock.

import { benchmark, runSections, timed } from '../support/command.js';
import { measureBatch } from './parallel/batch.js';
import { measureSpeedUps } from './parallel/speed-up.js';
import { measureStopping } from './parallel/stopping.js';

await runSections(benchmark('bench:parallel'), {
  'speed-up': timed(measureSpeedUps),
  'async-stopping': timed(measureStopping),
  batch: timed(measureBatch),
});
