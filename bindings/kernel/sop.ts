import { CortadoError, counted } from '../model/errors.js';
import type { LogicFunction } from '../model/function.js';
import { type Cubes, layoutOf } from '../model/layout.js';
import { withKernel } from './instance.js';
import { type Found, type Request, runSearch } from './search.js';
import { Space } from './transfer.js';

function sopRefusal({ join }: Request): string {
  const form = join === 'nor' ? 'product of sums' : 'sum of products';
  return `the ${form} of this function is too large to hold; another form or output phase may be small`;
}

export function searchSop(request: Request): Found {
  return runSearch(
    request,
    ({ space, target, effort, seed }) => space.kernel.minimizeSop(target, effort, seed),
    sopRefusal(request),
  );
}

/** The same, for a sum that is itself the result: its products then share literals, and have few connections. */
export function searchSharingSop(request: Request): Found {
  return runSearch(
    request,
    ({ space: { kernel }, target, effort, seed }) => {
      const solution = kernel.minimizeSopBy(target, effort, seed, !request.growsPrimes);
      if (solution) kernel.shareLiterals(target, kernel.solutionCover(solution), effort, seed);
      return solution;
    },
    sopRefusal(request),
  );
}

/** A cover whose circuit is estimated to be no larger than that of `first`, with the same bound. */
export function reduceGates(request: Request, first: Found): Found {
  return runSearch(
    request,
    ({ space, target, effort, seed }) =>
      space.kernel.reduceGates(target, space.writeCover(first.cubes), first.lowerBound, effort, seed),
    sopRefusal(request),
  );
}

const MAX_PRIMES = 2 ** 21;

export function listPrimes(f: LogicFunction): Cubes {
  return withKernel((kernel) => {
    const space = new Space(kernel, layoutOf(f));
    const cover = kernel.listPrimes(space.writeFunction(f), MAX_PRIMES);
    if (cover) return space.readCover(cover);
    throw new CortadoError(
      'limit',
      `the primes are too many to list or to count; the limit is ${counted(MAX_PRIMES, 'prime')}`,
    );
  });
}
