import { type Found, type Request, runSearch } from './search.js';

export function searchSop(request: Request): Found {
  const form = request.join === 'nor' ? 'product of sums' : 'sum of products';
  return runSearch(
    request,
    ({ space, target, effort, seed }) => space.kernel.minimizeSop(target, effort, seed),
    `the ${form} of this function is too large to hold; another form or output phase may be small`,
  );
}
