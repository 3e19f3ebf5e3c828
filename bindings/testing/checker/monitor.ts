// The patterns on which a checker is active, as the cubes that its monitor recognises.

import { bitLength } from '../../model/bits.js';
import { SEED } from '../../model/options.js';
import { randomBelow, randomWords } from '../../model/random.js';
import { integer, requireArgument } from '../../model/validate.js';
import { CHECKER_LIMITS } from './limits.js';

/** The patterns under a coefficient's index. */
export function cubeUnder(index: string): string {
  return index.replaceAll('1', '-');
}

/** The patterns of the cubes, each once. */
export function patternsOf(cubes: readonly string[]): string[] {
  const minterms = (cube: string): string[] =>
    cube.includes('-') ? ['0', '1'].flatMap((bit) => minterms(cube.replace('-', bit))) : [cube];
  return [...new Set(cubes.flatMap(minterms))];
}

/**
 * Exactly `patterns` random patterns as disjoint cubes, one for each binary digit 1 of that number, so that a small
 * monitor recognises them (Ortega 1990, algorithm 7.1).
 *
 * @example randomMonitor(6, 13).length // 3
 */
export function randomMonitor(inputs: number, patterns: number, seed = 0): string[] {
  requireArgument('inputs', inputs, integer(0, CHECKER_LIMITS.inputs));
  requireArgument('patterns', patterns, integer(1, Math.min(2 ** inputs, 2 ** 31 - 1)));
  requireArgument('seed', seed, SEED);
  const next = randomWords(seed);
  const below = (bound: number): number => randomBelow(next, bound);
  const cube = Array<string>(inputs).fill('-');
  const free = [...cube.keys()];
  const cubes: string[] = [];
  let newest: number[] = [];
  for (let digit = bitLength(patterns) - 1; digit >= 0; digit--) {
    if (!((patterns >> digit) & 1)) continue;
    // Complementing an older literal could lead back into an earlier cube.
    const turned = newest[below(newest.length)];
    if (turned !== undefined) cube[turned] = cube[turned] === '0' ? '1' : '0';
    newest = Array.from({ length: free.length - digit }, () => free.splice(below(free.length), 1)[0] as number);
    for (const input of newest) cube[input] = String(below(2));
    cubes.push(cube.join(''));
  }
  return cubes;
}
