// Which inputs to join, and the function over the variables that they make.

import { chooseGroups } from '../group/choose.js';
import { searchEsop } from '../kernel/esop.js';
import { regroup } from '../kernel/group.js';
import type { Request } from '../kernel/search.js';
import { searchSop } from '../kernel/sop.js';
import { type Answer, type Starts, searchGrouped } from '../kernel/valued.js';
import { CortadoError, quote } from '../model/errors.js';
import { type LogicFunction, makeFunction } from '../model/function.js';
import { type Cubes, layoutOf } from '../model/layout.js';
import type { Effort } from '../model/options.js';
import { type Ports, repeatedName } from '../model/ports.js';
import { type Grouping, groupedPorts } from '../model/valued.js';

/** The kernel's work for trying groupings. A trial costs the host about `TRIAL_WORK` besides. */
const SEARCH_WORK: Readonly<Record<Effort, number>> = { fast: 0, normal: 1e8, high: 8e8, exact: 2e9 };
const TRIAL_WORK = 3e5;
const MOST_TRIALS = 2000;
/** A cover longer than this tries just two groupings, and starts from a quick search. */
const LONG_COVER = 4000;
/** A source of more cubes is replaced by its minimised cover. */
const LONG_SOURCE = 1 << 19;

/** The positions of named inputs, none of which may come twice. */
export function positionsOf({ inputs }: Ports, names: readonly string[], option: string): number[] {
  const unknown = names.find((name) => !inputs.includes(name));
  if (unknown !== undefined) throw new CortadoError('option', `${option} names ${quote(unknown)}, which is no input`);
  const repeated = repeatedName(names);
  if (repeated !== undefined) throw new CortadoError('option', `${option} names ${quote(repeated)} twice`);
  return names.map((name) => inputs.indexOf(name));
}

/** The named groups, and then each other input alone. */
export function namedGrouping(ports: Ports, groups: readonly (readonly string[])[]): Grouping {
  const named = new Set(positionsOf(ports, groups.flat(), 'group'));
  const alone = [...ports.inputs.keys()].filter((input) => !named.has(input)).map((input) => [input]);
  return [...groups.map((names) => positionsOf(ports, names, 'group')), ...alone];
}

/** An XOR sum can do without a sum of products. */
function sumIfSmall(request: Request): Cubes | undefined {
  try {
    return request.f.exclusive ? undefined : searchSop({ ...request, join: 'or', effort: 'fast' }).cubes;
  } catch (error) {
    if (error instanceof CortadoError && error.code === 'limit') return undefined;
    throw error;
  }
}

function findStarts(request: Request): Starts {
  const isLong = (cubes: Cubes): boolean => cubes.length > LONG_COVER * layoutOf(request.f).words;
  const search = request.join === 'xor' ? searchEsop : searchSop;
  const quick = search({ ...request, effort: 'fast' }).cubes;
  const better = request.effort === 'fast' || isLong(quick) ? quick : search({ ...request, effort: 'normal' }).cubes;
  const cubes = better.length <= quick.length ? better : quick;
  return request.join === 'xor' ? { xorSum: cubes, sum: sumIfSmall(request) } : { sum: cubes };
}

/** A function with its first covers, which any grouping turns into covers of as many products. */
export class Grouper {
  private readonly request: Request;
  private readonly starts: Starts;
  private readonly cover: Cubes;
  /** The function as its minimised and checked cover. */
  readonly compact: LogicFunction;

  constructor(request: Request) {
    const { f, join } = request;
    this.request = request;
    this.starts = findStarts(request);
    this.cover = (this.starts.xorSum ?? this.starts.sum) as Cubes;
    const exclusive = join === 'xor';
    this.compact =
      f.unlisted === 'dont-care' ? f : makeFunction(f, { on: this.cover, dontCare: f.dontCare, exclusive });
  }

  /** The request and the first covers, over these groups. */
  over(groups: Grouping, isTrial = false): [Request, Starts] {
    const { f } = this.request;
    const members = groups.map((group) => ({ members: group }));
    const convert = (g: LogicFunction): LogicFunction => regroup(g, groupedPorts(f, groups), members);
    const convertCover = (on: Cubes | undefined): Cubes | undefined => on && convert(makeFunction(f, { on })).on;
    const { sum, xorSum } = this.starts;
    const isLong = f.on.length + f.off.length > LONG_SOURCE * layoutOf(f).words;
    return [
      { ...this.request, f: convert(isTrial || isLong ? this.compact : f) },
      { sum: convertCover(isTrial && xorSum ? undefined : sum), xorSum: convertCover(xorSum) },
    ];
  }

  /** A quick search. */
  attempt(groups: Grouping): Answer & { readonly products: number } {
    const [request, starts] = this.over(groups, true);
    const answer = searchGrouped({ ...request, effort: 'fast' }, starts);
    return { ...answer, products: answer.cubes.length / layoutOf(request.f).words };
  }

  /** The best groups of `size` inputs that this share of the effort finds. */
  choose(size: number, share = 1): Grouping {
    const { f, effort, shouldStop } = this.request;
    const layout = layoutOf(f);
    const inputs = [...f.inputs.keys()];
    if (size === 1) return inputs.map((input) => [input]);
    let left = share * SEARCH_WORK[effort];
    const cost = (groups: Grouping): number => {
      const { products, literals, work } = this.attempt(groups);
      left -= work + TRIAL_WORK;
      return products + literals / (products * groups.length + 1);
    };
    // Besides the proposal: neighbours, as in one word, and bits of equal weight, as in two.
    const half = Math.ceil(inputs.length / 2);
    const interleaved = inputs.toSorted((a, b) => (a % half) - (b % half));
    if (this.cover.length > LONG_COVER * layout.words) {
      return chooseGroups(layout, this.cover, {
        size,
        cost,
        trials: left ? 2 : 1,
        starts: [interleaved],
        isOver: shouldStop,
      });
    }
    const [starts, trials] = [[inputs, inputs.toReversed(), interleaved], left ? MOST_TRIALS : 1];
    const isOver = (): boolean => left <= 0 || shouldStop?.() === true;
    return chooseGroups(layout, this.cover, { size, cost, trials, starts, isOver });
  }
}
