// Minimises a sum of products. A function that is narrow enough is covered with all its primes, from truth tables.
// Any other is split into groups of outputs, and each group takes the tables or else the path on cubes.

import { mark, release } from '../../base/arena';
import { anyBit } from '../../base/bits';
import { Effort, interrupted } from '../../base/budget';
import { List } from '../../base/list';
import { hasCrew, nextAnswer } from '../../base/pieces';
import { Random } from '../../base/random';
import { Cover } from '../../structures/cube/cover';
import { LogicFunction, Solution, showProgress } from '../../structures/cube/function';
import { Layout } from '../../structures/cube/layout';
import { takeSolution } from '../../structures/cube/packing';
import { Projection } from '../../structures/cube/projection';
import { sortForReading } from '../../structures/cube/sort';
import { minimizeByBdd, minimizeByCubes, minimizeRows } from './cubes';
import { Folding } from './fold';
import { GroupPiece } from './group-piece';
import { isLongSum, minimizeLongSum } from './long-sums';
import {
  BDD_WORK_PER_TABLE_WORK,
  isFarFromBound,
  LONG_COVER_CUBES,
  LONG_FUNCTION_CUBES,
  MAX_SCALE,
  MAX_UNMIXED_PRODUCTS,
  SCALE_GROWTH,
  SopParams,
} from './params';
import { joinSolutions, Part } from './parts';
import { asPlainSum } from './plain-sum';
import { resistsLearning } from './samples';
import { splitBySupport } from './split';
import { minimizeByTables, suitsTables, tableWork } from './tables';

/** A small sum of products for `f`, or null if even a first one is too large to list. */
export function minimizeSop(f: LogicFunction, effort: Effort, seed: u32): Solution | null {
  return minimizeSopBy(f, effort, seed, true);
}

/** The same, with `listsPrimes` of `SopParams` for the long search. */
export function minimizeSopBy(f: LogicFunction, effort: Effort, seed: u32, listsPrimes: bool): Solution | null {
  const random = new Random(seed);
  const parts = solveParts(f, min(effort, Effort.Normal), random);
  if (!parts) return null;
  if (effort >= Effort.High) deepen(f.layout, parts, effort, listsPrimes, random);
  const solution = joinSolutions(f.layout, parts);
  sortForReading(solution.cover);
  return solution;
}

/** A first solution for the whole function, or for each group of its outputs. */
function solveParts(f: LogicFunction, effort: Effort, random: Random): List<Part> | null {
  const parts = new List<Part>();
  const byTables = tryTables(f, new SopParams(f, effort), random);
  const plain: LogicFunction | null = byTables && !mayLoseToSource(byTables, f) ? null : asPlainSum(f);
  if (!plain) {
    if (!byTables) return null;
    parts.push(new Part(f, byTables));
    return parts;
  }
  const projections = byTables || interrupted() ? new List<Projection>() : splitBySupport(plain);
  if (!projections.length) parts.push(new Part(plain, solveByCubes(plain, byTables, effort, random)));
  for (let i = 0; i < projections.length; i++) {
    const part = projections[i].narrow(plain);
    const known = tryTables(part, new SopParams(part, effort), random);
    parts.push(new Part(part, solveByCubes(part, known, effort, random), projections[i]));
  }
  return parts;
}

/** The first solution of a plain sum, unless what the tables gave is good enough. */
function solveByCubes(f: LogicFunction, byTables: Solution | null, effort: Effort, random: Random): Solution {
  if (byTables && !mayLoseToSource(byTables, f)) return byTables;
  const byCubes: Solution = isLongSum(f) ? minimizeLongSum(f, effort, random) : minimizeRows(f, effort, random);
  if (byTables) byCubes.absorb(byTables);
  return byCubes;
}

/** Every part has a good cover before any gets a long search, so that a time limit finds them all served. */
function deepen(layout: Layout, parts: List<Part>, effort: Effort, listsPrimes: bool, random: Random): void {
  let open = true;
  for (let scale: i64 = 1; open && !interrupted(); scale = min(scale * SCALE_GROWTH, MAX_SCALE)) {
    const scope = mark();
    const best = joinSolutions(layout, parts);
    showProgress(best.cover, best.lowerBound);
    const due = new List<GroupPiece>();
    for (let i = 0; i < parts.length; i++) {
      if (isProved(parts[i].solution) && (effort !== Effort.Exact || scale > 1)) continue;
      due.push(new GroupPiece(parts[i].f, parts[i].solution, effort, scale, listsPrimes));
    }
    if (due.length > 1) retryApart(due, random);
    else if (due.length) {
      const params = due[0].params();
      if (!parts[0].projection) params.show();
      retry(due[0].f, due[0].solution, params, random);
    }
    open = false;
    for (let i = 0; i < due.length; i++) open = open || (effort === Effort.Exact && !isProved(due[i].solution));
    release(scope);
  }
}

/** Each group has a seed of its own, so it does not matter who solves it. */
function retryApart(groups: List<GroupPiece>, random: Random): void {
  const isDealt = hasCrew();
  for (let i = 0; i < groups.length; i++) {
    groups[i].seed = u32(random.next());
    if (isDealt) groups[i].deal();
    else retryGroup(groups[i]);
  }
  for (let i = 0; i < groups.length && isDealt; i++) {
    groups[i].solution.absorb(takeSolution(nextAnswer(), groups[i].f.layout));
  }
}

export function retryGroup(group: GroupPiece): void {
  retry(group.f, group.solution, group.params(), new Random(group.seed));
}

/** Solves a function again with other parameters. */
export function retry(f: LogicFunction, solution: Solution, params: SopParams, random: Random): void {
  if (interrupted()) return;
  const scope = mark();
  let byPrimes = params.listsPrimes ? tryBdd(f, solution.cover, params, random) : null;
  if (!byPrimes && params.listsPrimes) byPrimes = tryTables(f, params, random, solution);
  const plain: LogicFunction | null = byPrimes ? null : asPlainSum(f);
  if (byPrimes) solution.absorb(byPrimes);
  if (plain) {
    params.learns = !resistsLearning(plain, solution.cover);
    solution.absorb(minimizeByCubes(plain, solution.cover, params, random));
  }
  release(scope);
}

/** Truth tables cost the same however few cubes a function has. If it is short for its width, a BDD goes first. */
function tryBdd(f: LogicFunction, known: Cover, params: SopParams, random: Random): Solution | null {
  if (!suitsTables(f, params.tableWork) || suitsTables(f, new SopParams(f, Effort.Normal).tableWork)) return null;
  const plain = asPlainSum(f);
  return plain ? minimizeByBdd(plain, known, params, BDD_WORK_PER_TABLE_WORK * tableWork(f.layout), random) : null;
}

/** A table too large to store is worth a search for a long function, or if the `known` cover is long or far from its bound. */
function tryTables(
  f: LogicFunction,
  params: SopParams,
  random: Random,
  known: Solution | null = null,
): Solution | null {
  const isLong = f.cubeCount >= LONG_FUNCTION_CUBES;
  const isHard =
    known !== null && (known.cover.count >= LONG_COVER_CUBES || isFarFromBound(known.cover.count, known.lowerBound));
  const folding = isLong && params.listed.work ? Folding.of(f) : null;
  if (folding) return minimizeFolded(folding, f.layout, params, random);
  return minimizeByTables(f, params, params.tableWork, known ? isHard : isLong, random, known ? known.cover : null);
}

/** Covers the folded function and the absent combinations apart, and then lets the two covers help each other. */
function minimizeFolded(folding: Folding, whole: Layout, params: SopParams, random: Random): Solution | null {
  const solution = new Solution(new Cover(whole), 0);
  const scope = mark();
  const absent = minimizeSop(folding.absentCombinations(), Effort.Normal, 0) as Solution;
  const isMixed = absent.cover.count > MAX_UNMIXED_PRODUCTS;
  if (isMixed) params.listed.work >>= 1;
  const folded = minimizeByTables(folding.fold(), params, params.tableWork, true, random, null, folding);
  if (folded) {
    folding.unfoldAbsent(absent.cover, solution.cover);
    folding.unfold(folded.cover, solution.cover);
    solution.lowerBound = folded.lowerBound;
    const sum = new LogicFunction(solution.cover);
    const mixing = new SopParams(sum, isMixed ? Effort.Normal : Effort.Fast);
    mixing.loopWork = 4 * params.listed.work;
    solution.absorb(minimizeByCubes(sum, sum.on, mixing, random));
  }
  release(scope);
  return folded ? solution : null;
}

function isProved(solution: Solution): bool {
  return solution.lowerBound === solution.cover.count;
}

/** A short search among all primes can lose to the source's own cubes, if those were nearly minimal already. */
function mayLoseToSource(solution: Solution, f: LogicFunction): bool {
  if (isProved(solution) || anyBit(f.complemented, f.layout.bytes)) return false;
  return solution.cover.count >= f.on.count && f.on.count >= solution.lowerBound;
}
