// Chooses how to minimise a sum of products: on tables if they cost less than cubes would, otherwise on cubes,
// one group of outputs at a time.

import { mark, release } from '../base/arena';
import { Budget, Effort, interrupted } from '../base/budget';
import { List } from '../base/list';
import { Random } from '../base/random';
import { Cover } from '../cube/cover';
import { LogicFunction, Solution, showProgress, Unlisted } from '../cube/function';
import { listOnes, listZeros } from '../cube/listing';
import { Projection } from '../cube/projection';
import { sortForReading } from '../cube/sort';
import { minimizeByCubes } from './cubes';
import { deepPlan, fastPlan, normalPlan, Plan } from './plan';
import { splitBySupport } from './split';
import { minimizeByTables, suitsTables } from './tables';

const MOST_DERIVED_CUBES: i32 = 1 << 19;
const LISTING_WORK: i64 = 2_000_000_000;
const SCALE_GROWTH: i64 = 4;
const LARGEST_SCALE: i64 = 1 << 14;

/** `f` with its ones as a plain sum, and its zeros too if they are what it lists. Null if that is too large. */
export function asPlainSum(f: LogicFunction): LogicFunction | null {
  const budget = new Budget(LISTING_WORK, false);
  const ones = listOnes(f, MOST_DERIVED_CUBES, budget);
  if (!ones) return null;
  const plain = new LogicFunction(ones);
  plain.dontCare = f.dontCare;
  if (f.unlisted !== Unlisted.DontCare) return plain;
  const zeros = listZeros(f, MOST_DERIVED_CUBES, budget);
  if (!zeros) return null;
  plain.off = zeros;
  plain.unlisted = Unlisted.DontCare;
  return plain;
}

function tryTables(f: LogicFunction, plan: Plan, random: Random, start: Cover | null = null): Solution | null {
  const work = plan.tableWork(f);
  return suitsTables(f.layout, work) ? minimizeByTables(f, plan.covering, random, new Budget(work), start) : null;
}

function isProved(solution: Solution): bool {
  return solution.lowerBound === solution.cover.count;
}

/** Solves a plain sum again by another plan, and keeps the better cover and the better bound. */
export function retry(f: LogicFunction, solution: Solution, plan: Plan, random: Random): void {
  if (interrupted()) return;
  const scope = mark();
  const byTables = plan.listsPrimes ? tryTables(f, plan, random, plan.resumes ? solution.cover : null) : null;
  const other = byTables ? byTables : minimizeByCubes(f, solution.cover, plan, random);
  if (other.cover.isSmallerThan(solution.cover)) solution.cover.assign(other.cover);
  solution.lowerBound = max(solution.lowerBound, other.lowerBound);
  release(scope);
}

/** A group of outputs, with the best that is known of it. */
@unmanaged
class Part {
  constructor(
    public f: LogicFunction,
    public solution: Solution,
  ) {}
}

function joinParts(f: LogicFunction, projections: List<Projection>, parts: List<Part>): Solution {
  if (!projections.length) return parts[0].solution;
  const whole = new Solution(new Cover(f.layout), 0);
  for (let i = 0; i < parts.length; i++) {
    projections[i].widen(parts[i].solution.cover, whole.cover);
    whole.lowerBound += parts[i].solution.lowerBound;
  }
  return whole;
}

/** Every part has a good cover before any gets a long search, so that a time limit finds them all served. */
function deepen(
  f: LogicFunction,
  projections: List<Projection>,
  parts: List<Part>,
  effort: Effort,
  random: Random,
): void {
  let open = true;
  for (let scale: i64 = 1; open && !interrupted(); scale = min(scale * SCALE_GROWTH, LARGEST_SCALE)) {
    const scope = mark();
    const best = joinParts(f, projections, parts);
    showProgress(best.cover, best.lowerBound);
    const plan = deepPlan(scale, effort === Effort.Exact);
    open = false;
    for (let i = 0; i < parts.length; i++) {
      const solution = parts[i].solution;
      if (!isProved(solution) || (effort === Effort.Exact && scale === 1)) retry(parts[i].f, solution, plan, random);
      open = open || (effort === Effort.Exact && !isProved(solution));
    }
    release(scope);
  }
}

function firstPlan(f: LogicFunction, effort: Effort): Plan {
  return effort === Effort.Fast ? fastPlan() : normalPlan(f);
}

function minimizeParts(f: LogicFunction, known: Solution | null, effort: Effort, random: Random): Solution {
  const projections = known ? new List<Projection>() : splitBySupport(f);
  const parts = new List<Part>();
  if (!projections.length)
    parts.push(new Part(f, known ? known : minimizeByCubes(f, f.on, firstPlan(f, effort), random)));
  for (let i = 0; i < projections.length; i++) {
    const part = projections[i].narrow(f);
    const plan = firstPlan(part, effort);
    const byTables = tryTables(part, plan, random);
    parts.push(new Part(part, byTables ? byTables : minimizeByCubes(part, part.on, plan, random)));
  }
  if (effort >= Effort.High) deepen(f, projections, parts, effort, random);
  return joinParts(f, projections, parts);
}

function search(f: LogicFunction, effort: Effort, random: Random): Solution | null {
  const byTables = tryTables(f, firstPlan(f, effort), random);
  if (byTables && effort < Effort.High) return byTables;
  const plain = asPlainSum(f);
  return plain ? minimizeParts(plain, byTables, effort, random) : byTables;
}

/** A small sum of products for `f`, or null if even a first one is too large to list. */
export function minimizeSop(f: LogicFunction, effort: Effort, seed: u32): Solution | null {
  const solution = search(f, effort, new Random(seed));
  if (solution) sortForReading(solution.cover);
  return solution;
}
