// Two workers against one, through `minimizeAsync` and by the clock.

import { readFileSync } from 'node:fs';
import { randomFunction } from '../../../bindings/benchmarks/index.js';
import { type Logic, type MinimizeAsyncOptions, minimizeAsync, parse } from '../../../bindings/index.js';
import { dataPath } from '../../support/data.js';
import { type Cell, mean, rounded, table } from '../../support/report.js';

const LIMIT_MS = 12_000;
const RRMIN2_SEEDS = 3;
/** The time at which a size is first had is found to one part in 2^this of a whole run. */
const HALVINGS = 5;

interface Mark {
  readonly products: number;
  readonly ms: number;
}

async function clocked(logic: Logic, options: MinimizeAsyncOptions): Promise<Mark> {
  const start = performance.now();
  const { products } = await minimizeAsync(logic, options);
  return { products, ms: performance.now() - start };
}

/** The reports of a run and then its result. It is aborted once it reports `goal` products or fewer. */
async function traced(logic: Logic, options: MinimizeAsyncOptions, goal = 0): Promise<Mark[]> {
  const [marks, controller] = [[] as Mark[], new AbortController()];
  const last = await clocked(logic, {
    ...options,
    signal: controller.signal,
    onProgress({ products, elapsedMs }) {
      marks.push({ products, ms: elapsedMs });
      if (products <= goal) controller.abort();
    },
  });
  return [...marks, last];
}

/** There is a speed-up only if two workers did as well as one. */
function rowOf(name: string, one: Mark, two: Mark, isReached = two.products <= one.products): Cell[] {
  const speedUp = isReached ? rounded(one.ms / two.ms) : undefined;
  return [name, one.products, rounded(one.ms / 1000), two.products, rounded(two.ms / 1000), speedUp];
}

function firstWith(goal: number, marks: readonly Mark[]): Mark {
  return marks.find(({ products }) => products <= goal) ?? (marks.at(-1) as Mark);
}

async function longXorSum(): Promise<Cell[][]> {
  const [f, options] = [randomFunction({ inputs: 15 }), { form: 'esop', effort: 'high' } as const];
  const alone = await traced(f, { ...options, timeLimitMs: LIMIT_MS });
  const goal = (alone.at(-1) as Mark).products;
  const together = await traced(f, { ...options, workers: 2 }, goal);
  return [rowOf('`esop`, 15 inputs: to the size of one at 12 s', firstWith(goal, alone), firstWith(goal, together))];
}

async function pair(logic: Logic, options: MinimizeAsyncOptions): Promise<[Mark, Mark]> {
  return [await clocked(logic, options), await clocked(logic, { ...options, workers: 2 })];
}

async function separateOutputs(): Promise<Cell[][]> {
  const f = randomFunction({ inputs: 12, outputs: 8 });
  return [rowOf('`sop`, 12 inputs, 8 separate outputs', ...(await pair(f, { separateOutputs: true, effort: 'high' })))];
}

/** Sizes are compared here, and not times. */
async function connectedCover(aes: Logic): Promise<Cell[][]> {
  const options = { form: 'pos', effort: 'high' } as const;
  const runs = [await traced(aes, options), await traced(aes, { ...options, workers: 2 })];
  const sizesAt = (limitMs: number): Cell[] =>
    runs.flatMap((marks) => {
      const mark = marks.findLast(({ ms }) => ms <= limitMs);
      return [mark?.products, rounded(mark && mark.ms / 1000)];
    });
  return [
    ['`pos`, `aes-possible`: the last report by 12 s', ...sizesAt(LIMIT_MS), undefined],
    ['`pos`, `aes-possible`: to the end', ...sizesAt(Number.POSITIVE_INFINITY), undefined],
  ];
}

/** The shortest run, among those cut off at ever closer time limits, that has at most `goal` products. */
async function soonest(logic: Logic, options: MinimizeAsyncOptions, whole: Mark, goal: number): Promise<Mark> {
  let [best, tooShort, enough] = [whole, 0, whole.ms];
  for (let i = 0; i < HALVINGS && whole.products <= goal; i++) {
    const timeLimitMs = (tooShort + enough) / 2;
    const mark = await clocked(logic, { ...options, timeLimitMs });
    if (mark.products > goal) tooShort = timeLimitMs;
    else [best, enough] = [mark, timeLimitMs];
  }
  return best;
}

function meanMark(marks: readonly Mark[]): Mark {
  const of = (key: keyof Mark): number => mean(marks.map((mark) => mark[key]));
  return { products: Math.round(of('products')), ms: of('ms') };
}

/** One worker reports no covers of its own here, so both sides are timed by cutting runs off. */
async function rrmin2(): Promise<Cell[][]> {
  const f = randomFunction({ inputs: 13 });
  const [goals, alone, together]: [number[], Mark[], Mark[]] = [[], [], []];
  for (let seed = 0; seed < RRMIN2_SEEDS; seed++) {
    const options = { form: 'esop', method: 'rrmin2', seed } as const;
    const [one, two] = await pair(f, options);
    goals.push(one.products);
    alone.push(await soonest(f, options, one, one.products));
    together.push(await soonest(f, { ...options, workers: 2 }, two, one.products));
  }
  const isReached = together.every(({ products }, seed) => products <= (goals[seed] as number));
  return [rowOf('`rrmin2`, 13 inputs: to the final size of one', meanMark(alone), meanMark(together), isReached)];
}

export async function measureSpeedUps(): Promise<string> {
  const aes = parse(readFileSync(dataPath('workloads', 'sboxes', 'aes-possible.pla')));
  const rows: Cell[][] = [];
  for (const measure of [longXorSum, separateOutputs, () => connectedCover(aes), rrmin2]) {
    for (const row of await measure()) {
      rows.push(row);
      console.error(row.join(' | '));
    }
  }
  return table(['Search', 'Products, 1 worker', 'Time, s', 'Products, 2 workers', 'Time, s', 'Speed-up'], rows);
}
