/** The largest size of an item, and at least `least`. Unlike a spread into `Math.max`, it takes a list of any length. */
export function largest<T>(items: Iterable<T>, size: (item: T) => number = Number, least = 0): number {
  let most = least;
  for (const item of items) most = Math.max(most, size(item));
  return most;
}

export function total(numbers: Iterable<number>): number {
  let sum = 0;
  for (const number of numbers) sum += number;
  return sum;
}

export function isSameList<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item, at) => item === b[at]);
}
