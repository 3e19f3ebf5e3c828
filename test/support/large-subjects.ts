// Random functions that are too large for a table of strings, each with rows that say what it must give.

import { parse } from '../../bindings/index.js';
import { plaText, randomCube, randomRows } from './cubes.js';
import { bitsOf, cubeHolds } from './oracle.js';
import { pick } from './random-jobs.js';

const pointIn = (random, cube) => cube.replaceAll('-', () => pick(random, '01'));

/** Samples of a hidden sum of products, some of them mislabelled. */
function sampled(random) {
  const [inputs, noise] = [pick(random, [18, 31, 33, 64, 65, 130, 300]), pick(random, [0, 0, 0.05, 0.5])];
  const hidden = Array.from({ length: pick(random, [1, 1, 2, 5]) }, () =>
    Array.from({ length: 5 }, () => randomCube(random, inputs, 1 - 3 / inputs)),
  );
  const points = new Set(Array.from({ length: pick(random, [30, 130, 400]) }, () => randomCube(random, inputs, 0)));
  const label = (point, sum) => Number(sum.some((cube) => cubeHolds(cube, point)) !== random() < noise);
  const rows = [...points].map((point) => [point, hidden.map((sum) => label(point, sum)).join('')]);
  return { f: parse(plaText('fr', inputs, hidden.length, rows)), rows };
}

/** The same with rows that are cubes. */
function partial(random) {
  const shape = { inputs: pick(random, [12, 17, 24, 40, 70]), outputs: pick(random, [1, 2, 4]) };
  const cubes = randomRows(random, { ...shape, rows: pick(random, [20, 60]), dashes: pick(random, [0.2, 0.5]) });
  const rows = cubes.flatMap(([cube, marks]) => [0, 1, 2].map(() => [pointIn(random, cube), marks]));
  return { f: parse(plaText('fr', shape.inputs, shape.outputs, cubes)), rows };
}

/** A relation in which the last inputs follow from the first, as the weights of an S-box's model do. */
function dependent(random) {
  const [free, width, holes] = [pick(random, [6, 8, 10, 11]), pick(random, [2, 5, 7, 9]), pick(random, [0, 0.4, 0.8])];
  const codes = Array.from({ length: pick(random, [2, 3, 5, 40]) }, () => randomCube(random, width, 0));
  const valid = Array.from({ length: 2 ** free }, (_, x) => bitsOf(x, free) + pick(random, codes)).filter(
    () => random() >= holes,
  );
  const ones = new Set(valid);
  const others = valid.flatMap((point) => [
    randomCube(random, free, 0) + pick(random, codes),
    point.slice(0, free) + randomCube(random, width, 0),
  ]);
  const rowsOf = (points) => points.map((point) => [point, ones.has(point) ? '1' : '0']);
  const rows = rowsOf([...valid, ...others].filter(() => random() < 200 / valid.length));
  return { f: parse(plaText('f', free + width, 1, rowsOf(valid))), rows };
}

/** A row is a point and the value of each output there. Marks other than 0 and 1 say nothing. */
export function largeSubject(random) {
  return pick(random, [sampled, sampled, partial, dependent])(random);
}
