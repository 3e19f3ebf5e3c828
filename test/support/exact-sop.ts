// Minimum sums of products by exhaustive search on strings, for a few inputs.

import { bitsOf, cubeHolds, words } from './oracle.js';

const spaces = new Map();

/** Every cube of so many inputs, with the minterms that it holds. */
function cubesOf(inputs) {
  if (!spaces.has(inputs)) {
    const minterms = [...Array(2 ** inputs).keys()];
    const heldBy = (cube) => minterms.filter((minterm) => cubeHolds(cube, bitsOf(minterm, inputs)));
    spaces.set(
      inputs,
      words('01-', inputs).map((cube) => [cube, heldBy(cube)]),
    );
  }
  return spaces.get(inputs);
}

/** Every product with all the outputs that it may feed, and the required points that it then covers. */
function implicants(tables) {
  return cubesOf(Math.log2(tables[0].length)).flatMap(([cube, held]) => {
    const feeds = tables.map((table) => held.every((minterm) => table[minterm] !== '0'));
    if (!feeds.includes(true)) return [];
    const points = tables.flatMap((table, output) =>
      feeds[output]
        ? held.filter((minterm) => table[minterm] === '1').map((minterm) => output * table.length + minterm)
        : [],
    );
    return { inputs: cube, outputs: feeds.map(Number).join(''), points, literals: cube.replaceAll('-', '').length };
  });
}

export function bruteForcePrimes(tables) {
  const all = implicants(tables);
  const outputsOf = new Map(all.map(({ inputs, outputs }) => [inputs, outputs]));
  const widened = (cube) =>
    [...cube].flatMap((mark, i) => (mark === '-' ? [] : `${cube.slice(0, i)}-${cube.slice(i + 1)}`));
  return all.filter(({ inputs, outputs }) => widened(inputs).every((wider) => outputsOf.get(wider) !== outputs));
}

/** The least `[products, literals]`. */
export function bruteForceMinimum(tables) {
  const holders = new Map();
  for (const prime of bruteForcePrimes(tables)) {
    for (const point of prime.points) holders.set(point, [...(holders.get(point) ?? []), prime]);
  }
  const points = [...holders.keys()].sort((a, b) => holders.get(a).length - holders.get(b).length);
  let best = [Infinity, Infinity];
  const search = (open, products, literals) => {
    const used = new Set();
    const apart = open.filter(
      (point) =>
        !holders.get(point).some((prime) => used.has(prime)) && holders.get(point).map((prime) => used.add(prime)),
    );
    const least = [
      products + apart.length,
      literals + apart.reduce((sum, point) => sum + Math.min(...holders.get(point).map((prime) => prime.literals)), 0),
    ];
    if (least[0] > best[0] || (least[0] === best[0] && least[1] >= best[1])) return;
    if (open.length === 0) best = least;
    for (const prime of holders.get(open[0]) ?? []) {
      search(
        open.filter((point) => !prime.points.includes(point)),
        products + 1,
        literals + prime.literals,
      );
    }
  };
  search(points, 0, 0);
  return best;
}
