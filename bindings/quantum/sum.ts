// An XOR of signals, as their numbers in ascending order. Signal 0 is the constant 1, and signal i + 1 is qubit i.

export type Sum = readonly number[];

export const ONE: Sum = [0];

export function add(a: Sum, b: Sum): Sum {
  const sum: number[] = [];
  let [i, j] = [0, 0];
  while (i < a.length || j < b.length) {
    const first = a[i] ?? Number.POSITIVE_INFINITY;
    const second = b[j] ?? Number.POSITIVE_INFINITY;
    if (first !== second) sum.push(Math.min(first, second));
    if (first <= second) i++;
    if (second <= first) j++;
  }
  return sum;
}

/** The sum of signals in any order, of which equal ones cancel. */
export function sumOf(signals: readonly number[]): Sum {
  const sum: number[] = [];
  for (const signal of Int32Array.from(signals).sort()) {
    if (sum.at(-1) === signal) sum.pop();
    else sum.push(signal);
  }
  return sum;
}

export function withoutConstant(sum: Sum): Sum {
  return sum[0] === 0 ? sum.slice(1) : sum;
}

export function isConstant(sum: Sum): boolean {
  return (sum.at(-1) ?? 0) === 0;
}
