// An EX-SOP of m outputs is a cover of 2m: output j is the XOR of the sums 2j and 2j + 1, its left and right sides.

import { clearBits, setWord, wordAt } from '../base/bits';
import { Effort } from '../base/budget';
import { Cover, shareProducts } from '../cube/cover';
import { addOutput, hasOutput } from '../cube/cube';
import { LogicFunction } from '../cube/function';
import { minimizeSop } from '../sop/minimize';

/** Appends to `sides` the products of one output of `cover`, each feeding `side` alone. */
export function appendSide(cover: Cover, output: i32, sides: Cover, side: i32): void {
  const layout = cover.layout;
  for (let i = 0; i < cover.count; i++) {
    if (!hasOutput(layout, cover.at(i), output)) continue;
    const cube = sides.add();
    clearBits(cube, sides.layout.bytes);
    for (let word = 0; word < layout.inputWords; word++) {
      setWord(cube, word, wordAt(cover.at(i), word) & wordAt(layout.inputMask, word));
    }
    addOutput(sides.layout, cube, side);
  }
}

/** Minimises all sides together, keeping the function of each, so that they share products. */
export function minimizeSides(sides: Cover, effort: Effort, seed: u32): void {
  shareProducts(sides);
  const solution = minimizeSop(new LogicFunction(sides), effort, seed);
  if (solution && solution.cover.isSmallerThan(sides)) sides.assign(solution.cover);
}
