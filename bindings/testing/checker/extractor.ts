// The extractor: a few functions of a circuit's outputs, of which an error is likely to change at least one.
// Each is chosen for the errors that the ones before it mask (Ortega 1990, algorithm 6.1).

import { type Cooling, type ExtractorFunction, withExtractorFunction } from '../../kernel/extractor.js';
import { weightOf } from '../../model/bits.js';
import { copyOf } from '../../model/copy.js';
import { requireWithin } from '../../model/limits.js';
import type { HEURISTIC_EFFORTS } from '../../model/options.js';
import { HEURISTIC_SEARCH_RULES } from '../../model/options.js';
import type { StoppedBy } from '../../model/stop.js';
import { StopToken } from '../../model/stop.js';
import {
  integer,
  isBits,
  isList,
  oneOf,
  PROBABILITY,
  type Rules,
  requireArgument,
  validate,
} from '../../model/validate.js';
import { ANNEAL_WORK, MAX_REFINEMENTS } from '../params.js';
import { possibleErrors, totalWeight, type WordError } from './errors.js';
import { CHECKER_LIMITS } from './limits.js';

export const EXTRACTOR_METHODS = ['anneal', 'parity', 'descent', 'exhaustive', 'published'] as const;

/** How each function of an extractor is chosen. */
export type ExtractorMethod = (typeof EXTRACTOR_METHODS)[number];

/** The options of `designExtractor`, which `designChecker` also takes. */
export interface ExtractorOptions {
  /** Default `anneal`. */
  readonly method?: ExtractorMethod;
  /** Functions are added until the aliasing is at most this. Default 0.1, or 0 if `functions` is given. */
  readonly maxAliasing?: number;
  /** The most functions. */
  readonly functions?: number;
  /** The most monomials in a function. Default: two for each output. */
  readonly maxTerms?: number;
  /** Default `normal`. */
  readonly effort?: (typeof HEURISTIC_EFFORTS)[number];
  /** The same input, options and seed give the same result, unless the time limit cuts in. Default 0. */
  readonly seed?: number;
  /** Ends the searches with their best so far. Default none. */
  readonly timeLimitMs?: number;
}

/** The XOR of some monomials, each with a `1` for the outputs in it. */
export type Polynomial = readonly string[];

/** The functions of an extractor, and how often they miss an error. */
export interface Extractor {
  readonly functions: readonly Polynomial[];
  /** For each function, the share that it masks of the errors that the ones before it mask. */
  readonly stageAliasing: readonly number[];
  /** The share of the errors that changes no function. */
  readonly aliasing: number;
}

export const EXTRACTOR_RULES: Rules<ExtractorOptions> = {
  method: oneOf(EXTRACTOR_METHODS),
  maxAliasing: PROBABILITY,
  functions: integer(1, CHECKER_LIMITS.functions),
  maxTerms: integer(1, CHECKER_LIMITS.terms),
  ...HEURISTIC_SEARCH_RULES,
};

const DEFAULT_ALIASING = 0.1;
/** Aliasings that differ by less are the same but for rounding. */
const ROUNDING = 1e-12;

/** In the published schedule, a rise of 1 is accepted with chance 0.999 at the first of these and 0.0001 at the other. */
const WARM = 999.5;
export const FROZEN = -1 / Math.log(0.0001);
const PUBLISHED_START = 5000;
const PUBLISHED_MOVES_PER_WORD = 100;
const MAX_PUBLISHED_MOVES = 100_000;

/** The schedule of algorithm 6.4, which is so hot that it is close to a random search. */
export function publishedCooling(hotMoves: number, hot: number): Cooling {
  const factor = (WARM / hot) ** (1 / hotMoves);
  return { hot, factor, moves: Math.ceil(Math.log(FROZEN / hot) / Math.log(factor)), maxAccepted: hotMoves };
}

export function aliasingGoal({ maxAliasing, functions }: ExtractorOptions): number {
  return (maxAliasing ?? (functions === undefined ? DEFAULT_ALIASING : 0)) * (1 + ROUNDING);
}

function termLimit(errors: readonly WordError[], { maxTerms }: ExtractorOptions): number {
  return maxTerms ?? 2 * (errors[0]?.right.length ?? 0);
}

function search(extractor: ExtractorFunction, outputs: number, options: ExtractorOptions): void {
  const { method = 'anneal', effort = 'normal', seed = 0 } = options;
  if (method === 'exhaustive') extractor.enumerate();
  if (method === 'published') {
    const hotMoves = Math.min(PUBLISHED_MOVES_PER_WORD * 2 ** outputs, MAX_PUBLISHED_MOVES);
    extractor.annealBy(seed, publishedCooling(hotMoves, PUBLISHED_START));
  }
  if (method === 'parity' || method === 'anneal') extractor.chooseParity(seed);
  if (method === 'anneal') extractor.anneal(seed, ANNEAL_WORK[effort]);
  if (method === 'descent' || method === 'anneal') extractor.descend();
}

/** Adds functions one by one, and keeps the errors that all so far mask. */
class Stages {
  masked: readonly WordError[];
  readonly functions: Polynomial[] = [];
  private readonly stageAliasing: number[] = [];
  private readonly total: number;

  constructor(errors: readonly WordError[]) {
    this.masked = errors;
    this.total = totalWeight(errors);
  }

  get extractor(): Extractor {
    const { functions, stageAliasing, masked, total } = this;
    return { functions, stageAliasing, aliasing: total && totalWeight(masked) / total };
  }

  add(polynomial: Polynomial, masked: readonly WordError[]): void {
    this.functions.push(polynomial);
    this.stageAliasing.push(masked.length && totalWeight(masked) / totalWeight(this.masked));
    this.masked = masked;
  }
}

export function maskedBy(errors: readonly WordError[], polynomial: Polynomial): WordError[] {
  if (errors.length === 0) return [];
  return withExtractorFunction(errors, polynomial.length, (extractor) => {
    // The constant term changes nothing.
    for (const monomial of polynomial) if (monomial.includes('1')) extractor.toggle(monomial);
    return extractor.masked();
  });
}

function inOrder(monomials: string[]): string[] {
  return monomials.sort((a, b) => weightOf(a) - weightOf(b) || (a < b ? 1 : -1));
}

function chooseStages(errors: readonly WordError[], options: ExtractorOptions, shouldStop: () => boolean): Extractor {
  const outputs = errors[0]?.right.length ?? 0;
  const { functions = CHECKER_LIMITS.functions } = options;
  const stages = new Stages(errors);
  const choose = (extractor: ExtractorFunction): void => {
    search(extractor, outputs, options);
    if (extractor.monomials().length === 0) {
      // The time limit came before the first move, and any output that is ever wrong is better than none.
      const [{ right, wrong }] = stages.masked as [WordError];
      const output = [...right].findIndex((bit, place) => bit !== wrong[place]);
      extractor.toggle(`${'0'.repeat(output)}1`);
    }
    stages.add(inOrder(extractor.monomials()), extractor.masked());
  };
  const isEnough = (): boolean => stages.functions.length > 0 && stages.extractor.aliasing <= aliasingGoal(options);
  while (stages.masked.length > 0 && stages.functions.length < functions && !isEnough()) {
    withExtractorFunction(stages.masked, termLimit(errors, options), choose, shouldStop);
  }
  return stages.extractor;
}

function measure(errors: readonly WordError[], functions: readonly Polynomial[]): Extractor {
  const stages = new Stages(errors);
  for (const polynomial of functions) stages.add(polynomial, maskedBy(stages.masked, polynomial));
  return stages.extractor;
}

/** Anneals each function again, on the errors that all the others mask, until a sweep gains nothing. */
function refine(
  errors: readonly WordError[],
  start: Extractor,
  options: ExtractorOptions,
  shouldStop: () => boolean,
): Extractor {
  const { effort = 'normal', seed = 0 } = options;
  const count = start.functions.length;
  let best = start;
  for (let turn = 0, idle = 0; count > 1 && turn < MAX_REFINEMENTS && idle < count && best.aliasing > 0; turn++) {
    if (shouldStop()) break;
    const functions = [...best.functions];
    const [polynomial = []] = functions.splice(turn % count, 1);
    const masked = functions.reduce(maskedBy, errors);
    const improve = (extractor: ExtractorFunction): Polynomial => {
      for (const monomial of polynomial) extractor.toggle(monomial);
      extractor.anneal((seed + turn) >>> 0, ANNEAL_WORK[effort]);
      return inOrder(extractor.monomials());
    };
    functions.splice(turn % count, 0, withExtractorFunction(masked, termLimit(errors, options), improve, shouldStop));
    const trial = measure(errors, functions);
    if (isBetter(trial, best)) [best, idle] = [trial, 0];
    idle++;
  }
  return best;
}

/** Fewer functions first, and then less aliasing. */
function isBetter(a: Extractor, b: Extractor): boolean {
  const extra = a.functions.length - b.functions.length;
  return extra < 0 || (extra === 0 && a.aliasing < b.aliasing * (1 - ROUNDING));
}

/** As `designExtractor`, for errors and options that are already checked. */
export function chooseExtractor(
  errors: readonly WordError[],
  options: ExtractorOptions,
  shouldStop: () => boolean,
): Extractor {
  const { method = 'anneal' } = options;
  if (method === 'exhaustive') {
    requireWithin(errors[0]?.right.length ?? 0, CHECKER_LIMITS.exhaustiveOutputs, 'output');
  }
  const found = chooseStages(errors, options, shouldStop);
  if (method !== 'anneal') return found;
  // The best first function can leave errors that suit the later ones worse.
  const parities = chooseStages(errors, { ...options, method: 'parity' }, shouldStop);
  return refine(errors, isBetter(found, parities) ? found : parities, options, shouldStop);
}

/**
 * Finds functions of a circuit's outputs that mask as few of these errors as it can.
 *
 * @example designExtractor(bitErrors([[0.1, 0.1], [0.1, 0.1]])).functions // [['10', '01']]
 */
export function designExtractor(
  errors: readonly WordError[],
  options: ExtractorOptions = {},
): Extractor & { readonly stoppedBy: StoppedBy } {
  validate(options, EXTRACTOR_RULES);
  const stop = new StopToken(options.timeLimitMs);
  return { ...chooseExtractor(possibleErrors(errors), options, stop.shouldStop), stoppedBy: stop.stoppedBy };
}

/**
 * The share of the errors that given functions of the outputs fail to notice, after each function and in all.
 *
 * @example gradeExtractor([{ right: '00', wrong: '11', weight: 1 }], [['10', '01']]).aliasing // 1
 */
export function gradeExtractor(errors: readonly WordError[], functions: readonly Polynomial[]): Extractor {
  const possible = possibleErrors(errors);
  const isMonomial = (monomial: unknown): boolean =>
    isBits(monomial, errors[0]?.right.length ?? String(monomial).length);
  requireArgument('functions', functions, {
    accepts: (value) => isList(value, (polynomial) => isList(polynomial, isMonomial)),
    expected: 'a list of lists of monomials, each with a 0 or 1 for every output',
  });
  return measure(possible, copyOf(functions));
}
