// The complement of a cover, by splitting and merging (Brayton et al. 1984).

import { mark, release } from '../base/arena';
import { andNotBits, copyBits, hasBit, nextBit, orBits, sameBits, setWord, wordAt } from '../base/bits';
import { Budget, spend } from '../base/budget';
import { Cofactor, swapParts } from './cofactor';
import { Neighbours } from './containment';
import { Cover } from './cover';
import { fixValue, freeVariable, nextOutput } from './cube';
import { CubeIndex } from './cube-index';
import { Cube } from './layout';

/** Merging compares all pairs, so longer lists are left as they are. */
const LONGEST_MERGE: i32 = 256;

/**
 * Appends cubes for the points of `region` that the index does not cover.
 * Returns false, leaving `result` unfinished, once it passes `limit` cubes or the budget ends.
 */
export function appendComplement(index: CubeIndex, region: Cube, result: Cover, limit: i32, budget: Budget): bool {
  const layout = index.layout;
  const scope = mark();
  const neighbours = new Neighbours(index, region);
  const single = layout.newCube();
  let output = nextOutput(layout, region, 0);
  for (; output >= 0; output = nextOutput(layout, region, output + 1)) {
    copyBits(single, region, layout.bytes);
    fixValue(layout, single, layout.inputBits + output);
    if (!complement(neighbours.cofactorOf(output), single, result, limit, budget)) break;
  }
  release(scope);
  return output < 0;
}

/** Narrows `region` past the entries that are single literals. False if nothing of it is left uncovered. */
export function excludeUnits(cofactor: Cofactor, region: Cube): bool {
  let changed = true;
  while (changed) {
    if (cofactor.survey()) return false;
    changed = false;
    for (let word = 0; word < cofactor.words; word++) {
      const units = wordAt(cofactor.units, word);
      if (!units) continue;
      if (units & swapParts(units)) return false;
      cofactor.assume(word, units);
      setWord(region, word, wordAt(region, word) & ~swapParts(units));
      changed = true;
    }
  }
  return true;
}

function complement(cofactor: Cofactor, region: Cube, result: Cover, limit: i32, budget: Budget): bool {
  if (!excludeUnits(cofactor, region)) return true;
  if (!cofactor.count) {
    result.push(region);
    return result.count <= limit;
  }
  if (!budget.remains()) return false;
  const layout = cofactor.layout;
  const scope = mark();
  const input = cofactor.chooseSplit();
  const child = new Cofactor(layout, cofactor.count);
  const narrowed = layout.newCube();
  const first = result.count;
  const end = layout.endBit(input);
  let bit = nextBit(region, layout.firstBit(input), end);
  for (; bit >= 0; bit = nextBit(region, bit + 1, end)) {
    const middle = result.count;
    cofactor.restrictInto(child, input, bit);
    copyBits(narrowed, region, layout.bytes);
    fixValue(layout, narrowed, bit);
    if (!complement(child, narrowed, result, limit, budget)) break;
    if (input < layout.binaryInputs && !hasBit(cofactor.gaps, bit)) liftUnate(result, middle, input);
    mergeAcross(result, first, middle, input);
  }
  release(scope);
  return bit < 0;
}

/** What is uncovered on the side that keeps every entry is uncovered on the other side too. */
function liftUnate(result: Cover, from: i32, input: i32): void {
  for (let i = from; i < result.count; i++) freeVariable(result.layout, result.at(i), input);
}

/** Joins each cube from `middle` on with an earlier one that differs only in `input`. */
function mergeAcross(result: Cover, first: i32, middle: i32, input: i32): void {
  if (middle === first || middle - first > LONGEST_MERGE) return;
  const layout = result.layout;
  const variable = layout.newCube();
  const left = layout.newCube();
  const right = layout.newCube();
  freeVariable(layout, variable, input);
  spend(4 * i64(middle - first) * i64(result.count - middle));
  for (let i = result.count - 1; i >= middle; i--) {
    andNotBits(right, result.at(i), variable, layout.bytes);
    for (let j = first; j < middle; j++) {
      andNotBits(left, result.at(j), variable, layout.bytes);
      if (!sameBits(left, right, layout.bytes)) continue;
      orBits(result.at(j), result.at(j), result.at(i), layout.bytes);
      result.removeAt(i);
      break;
    }
  }
}
