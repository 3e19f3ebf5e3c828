// Chooses the shape and the frame of a walk or a split: every shape is tried, and the frames of the best are improved.

import { mark, release } from '../../base/arena';
import { Budget, Effort, interrupted } from '../../base/budget';
import { indices, List, Span, sortByKey } from '../../base/list';
import { Random } from '../../base/random';
import { Tables } from '../../solvers/transforms/tables';
import { Frame } from './frame';
import { Shape } from './halves';
import { MAX_LOW_INPUTS, maxClimbs, patiencePerPort, SHAPES_KEPT, SHAPES_RETRIED, searchWork } from './params';
import { Goal, Plan } from './plan';
import { planSplit } from './split';
import { planWalk } from './walk';

enum Move {
  Complement = 0,
  Swap = 1,
  AddVariable = 2,
  AddColumn = 3,
}

/** Each move is its own inverse. */
function play(frame: Frame, move: Move, first: i32, second: i32): void {
  if (move === Move.Swap) frame.swapVariables(first, second);
  else if (move === Move.AddColumn) frame.addColumn(first, second);
  else frame.addVariable(first, move === Move.Complement ? first : second);
}

@unmanaged
class FrameSearch {
  constructor(
    private goal: Goal,
    private isSplit: bool,
  ) {}

  /** A walk merges its upper levels only as far as the limit on ancillas may demand. */
  shapes(): List<Shape> {
    const inputs = this.goal.inputs;
    const shapes = new List<Shape>();
    for (let low = this.isSplit ? (inputs + 1) >> 1 : 0; low <= min(inputs, MAX_LOW_INPUTS); low++) {
      const high = inputs - low;
      for (let flat = 0; flat <= (this.isSplit ? 0 : high); flat++) {
        shapes.push(new Shape(low, false, flat));
        if (high - flat > 1) shapes.push(new Shape(low, true, flat));
        if (flat > 0 && (1 << low) - low + high - flat <= this.goal.maxAncillas) break;
        if (flat === 0 && (1 << low) - low + high - 2 <= this.goal.maxAncillas) break;
      }
    }
    return shapes;
  }

  plan(frame: Frame, shape: Shape): Plan {
    const plan = new Plan(this.goal);
    if (this.isSplit) planSplit(plan, frame, shape);
    else planWalk(plan, frame, shape);
    return plan;
  }

  costOf(frame: Frame, shape: Shape): f64 {
    const scope = mark();
    const cost = this.plan(frame, shape).cost();
    release(scope);
    return cost;
  }

  /** Keeps each random move that costs no more, and returns the last cost. */
  improve(frame: Frame, shape: Shape, patience: i32, budget: Budget, random: Random): f64 {
    let cost = this.costOf(frame, shape);
    for (let idle = 0; idle < patience && budget.remains(); idle++) {
      const move: Move = random.below(4);
      const count = move === Move.AddColumn ? frame.columns : frame.variables;
      if (count < 2) continue;
      const first = random.below(count);
      const second = (first + 1 + random.below(count - 1)) % count;
      play(frame, move, first, second);
      const reached = this.costOf(frame, shape);
      if (reached < cost) idle = 0;
      if (reached <= cost) cost = reached;
      else play(frame, move, first, second);
    }
    return cost;
  }
}

/** The plan for the outputs from `firstOutput` on, as many as a frame holds. */
export function searchFrames(
  tables: Tables,
  firstOutput: i32,
  goal: Goal,
  isSplit: bool,
  effort: Effort,
  seed: u32,
): List<i32> {
  const search = new FrameSearch(goal, isSplit);
  const random = new Random(seed);
  const shapes = search.shapes();
  const order = indices(shapes.length);
  const costs = Span.filled<f64>(shapes.length, Infinity);
  let best = new Frame(tables, firstOutput);
  for (let i = 0; i < shapes.length && (i === 0 || !interrupted()); i++) costs[i] = search.costOf(best, shapes[i]);
  sortByKey<f64>(order, costs);
  let shape = shapes[order[0]];
  let least = costs[order[0]];
  const patience = patiencePerPort(effort) * (best.variables + best.columns);
  const budget = new Budget(searchWork(effort));
  const share = searchWork(effort) / SHAPES_KEPT;
  for (let i = 0; i < maxClimbs(effort); i++) {
    // One climb is a matter of luck, so work that is left goes to more.
    const isExtra = i >= min(SHAPES_KEPT, shapes.length);
    if (isExtra ? !budget.remains() : interrupted()) break;
    const tried = shapes[order[i % min(SHAPES_RETRIED, shapes.length)]];
    const frame = new Frame(tables, firstOutput);
    const cost = search.improve(frame, tried, patience, isExtra ? budget.part(share) : new Budget(share), random);
    if (cost >= least) continue;
    least = cost;
    best = frame;
    shape = tried;
  }
  return search.plan(best, shape).flatten();
}
