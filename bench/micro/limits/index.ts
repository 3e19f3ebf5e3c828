// How soon a command ends after a stop, and how time and memory grow with the input.

import { benchmark, isChosen, onlyOption, runSections, timed } from '../../support/command.js';
import { esopGrowth, sopGrowth } from './growth.js';
import { stopping } from './stopping.js';

const command = benchmark('bench:limits').addOption(onlyOption());
const isWanted = (name: string): boolean => isChosen(name, command.opts());

await runSections(command, {
  stopping: timed(() => stopping(isWanted)),
  'sop-growth': timed(() => sopGrowth(isWanted)),
  'esop-growth': timed(() => esopGrowth(isWanted)),
});
