// Makes one call of calls.ts, and prints its `Cost`. Arguments: its name, and for a cold one 0 for ours or 1 for theirs.

import { measureOnce } from '../../support/measure.js';
import { type Cost, peakMiB } from '../../support/processes.js';
import { COLD, LARGEST } from './calls.js';

const [name = '', side] = process.argv.slice(2);
const call = side === undefined ? LARGEST[name]?.() : COLD[name]?.()[Number(side)];
if (!call) throw new Error(`no call is named ${name}`);
const { ms } = measureOnce(call);
console.log(JSON.stringify({ ms, peakMiB: peakMiB() } satisfies Cost));
