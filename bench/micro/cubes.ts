// Intersects two covers of 5,000 cubes, beside two versions in JavaScript.

import { ok } from 'node:assert';
import { intersect } from '../../bindings/cubes/index.js';
import { type LogicFunction, parse, verify } from '../../bindings/index.js';
import { layoutOf } from '../../bindings/model/layout.js';
import { benchmark, runSections, timed } from '../support/command.js';
import { measure, withMargin } from '../support/measure.js';
import { seededWords } from '../support/random.js';
import { type Cell, rounded, table } from '../support/report.js';
import { intersectByIndex, intersectByPairs } from './cubes/baselines.js';

const CUBES = 5000;
/** Inputs, outputs, and the share of the inputs that a cube fixes. Fewer literals make more pairs meet. */
const SHAPES = [
  [24, 1, 0.8],
  [32, 1, 0.6],
  [32, 1, 0.5],
  [48, 8, 0.5],
  [128, 8, 0.3],
] as const;

const nextWord = seededWords();
const chance = (share: number): boolean => nextWord() < share * 2 ** 32;

function randomCover(inputs: number, outputs: number, fixed: number): LogicFunction {
  const rows = Array.from({ length: CUBES }, (_, row) => {
    const cube = Array.from({ length: inputs }, () => (chance(fixed) ? Number(chance(0.5)) : '-'));
    const fed = Array.from({ length: outputs }, (_, output) => Number(output === row % outputs || chance(0.25)));
    return `${cube.join('')} ${fed.join('')}\n`;
  });
  return parse(`.i ${inputs}\n.o ${outputs}\n${rows.join('')}`) as LogicFunction;
}

function rowOf([inputs, outputs, fixed]: (typeof SHAPES)[number]): Cell[] {
  const [f, g] = [randomCover(inputs, outputs, fixed), randomCover(inputs, outputs, fixed)];
  const layout = layoutOf(f);
  const both = intersect(f, g);
  const ours = measure(() => intersect(f, g));
  const others = [intersectByPairs, intersectByIndex].flatMap((baseline) => {
    // Cortado leaves out a few cubes that others contain, so the lists are compared as functions.
    ok(verify(both, { ...both, on: baseline(layout, f.on, g.on) }).equal);
    const theirs = measure(() => baseline(layout, f.on, g.on));
    return [withMargin(theirs), rounded(theirs.ms / ours.ms)];
  });
  return [inputs, outputs, `${100 * fixed}%`, both.on.length / layout.words, withMargin(ours), ...others];
}

const header = 'Inputs|Outputs|Fixed|Cubes out|Cortado, ms|Every pair, ms|Ratio|Bit sets, ms|Ratio'.split('|');
await runSections(benchmark('bench:cubes'), { cubes: timed(() => table(header, SHAPES.map(rowOf))) });
