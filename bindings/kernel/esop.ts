import { type Found, type Request, runSearch } from './search.js';

const TOO_LARGE =
  'every XOR sum found for this function has over a million products, too many to hold; try the form sop';

export function searchEsop(request: Request): Found {
  return runSearch(
    request,
    ({ space, target, effort, seed }) => space.kernel.minimizeEsop(target, effort, seed),
    TOO_LARGE,
  );
}
