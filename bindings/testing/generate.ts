import { weightOf } from '../model/bits.js';
import { CortadoError, counted, quote } from '../model/errors.js';
import { requireWithin } from '../model/limits.js';
import type { Network } from '../model/network.js';
import type { Logic } from '../model/result.js';
import { isBits, listOf, RECORD, type Rule, validate } from '../model/validate.js';
import { compactDraft } from './compact.js';
import type { Draft } from './draft.js';
import { faultListOf } from './faults.js';
import { type Job, withJob } from './job.js';
import { TESTING_LIMITS } from './limits.js';
import { chooseTest } from './methods.js';
import { GRADE_RULES, type GradeOptions, TEST_RULES, type TestMethod, type TestOptions } from './options.js';
import { finishTest, type Outcome, type Test } from './result.js';
import { arrange } from './sequence.js';

/** A test made elsewhere. Each entry has a `0` or `1` for each input. */
export interface GivenTest {
  /** The indices of coefficients. The patterns under them are applied first. */
  readonly signature?: readonly string[];
  readonly patterns?: readonly string[];
}

function refuseMisfits(options: TestOptions): void {
  const { method, mode, compact, faultModel } = options;
  const isRandom = method === 'random' || method === 'hybrid';
  const misfits: [key: keyof TestOptions, isWrong: boolean, reason: string][] = [
    ['subset', !compact, 'is only for compaction'],
    ['cost', method !== undefined && method !== 'greedy', 'is only for the method greedy'],
    ['confidence', !isRandom, 'is only for the methods random and hybrid'],
    ['length', !isRandom, 'is only for the methods random and hybrid'],
    ['confidence', options.length !== undefined, 'has no use where the length is given'],
    ['maxWeight', method === 'random', 'has no use in a random test, which has no coefficients'],
    ['mode', mode === 'signature' && isRandom, 'must be pattern for random patterns, which have no signature'],
    ['mode', mode === 'signature' && compact === true, 'must be pattern for a compacted test, which has no signature'],
    ['mode', mode === 'signature' && faultModel === 'cmos', 'must be pattern for CMOS faults, which need a sequence'],
  ];
  for (const [key, isWrong, reason] of misfits) {
    if (isWrong && options[key] !== undefined && options[key] !== false)
      throw new CortadoError('option', `${key} ${reason}`);
  }
}

/** Compacts the draft if that is asked for, and puts it in order if that matters. `sequence` is an order that was given. */
function settle(job: Job, options: GradeOptions, method: TestMethod | null, sequence?: readonly string[]): Outcome {
  const { draft, list } = job;
  const patterns = sequence ?? [...draft.patterns];
  const compacted = options.compact ? compactDraft(job, options) : undefined;
  if (list.faultModel !== 'cmos') {
    return { method, patterns, lowerBound: 0, ...compacted, signature: compacted ? [] : [...draft.signature] };
  }
  const plain = sequence ?? arrange(job, patterns);
  const shorter = compacted ? arrange(job, compacted.patterns) : plain;
  return { method, patterns: shorter.length < plain.length ? shorter : plain, signature: [], lowerBound: 0 };
}

/** As `generateTest`. `onDraft` is shown the test as it begins, for a caller that may break off the search. */
export function generateWatched(logic: Logic, options: TestOptions, onDraft?: (draft: Draft) => void): Test {
  validate(options, TEST_RULES);
  refuseMisfits(options);
  return withJob(faultListOf(logic, options), options, (job) => {
    onDraft?.(job.draft);
    return finishTest(job, settle(job, options, chooseTest(job, options)));
  });
}

/**
 * Finds a test for the single faults of a combinational circuit, and says what became of each.
 *
 * @example generateTest(parse('f = a & b | c')).coverage // 1
 */
export function generateTest(logic: Logic, options: TestOptions = {}): Test {
  return generateWatched(logic, options);
}

function listRule({ inputs }: Network): Rule {
  return listOf((item) => isBits(item, inputs.length), `strings of ${counted(inputs.length, 'bit')}`);
}

/**
 * Finds what a given test detects, and which of the other faults are redundant. It can also compact the test.
 *
 * @example gradeTest(parse('f = a & b'), { patterns: ['11', '01'] }).missedFaults // ['b/1']
 */
export function gradeTest(logic: Logic, given: GivenTest, options: GradeOptions = {}): Test {
  validate(options, GRADE_RULES);
  refuseMisfits(options);
  const list = faultListOf(logic, options);
  if (!RECORD.accepts(given)) {
    throw new CortadoError('option', `a test must be an object with patterns or a signature, not ${quote(given)}`);
  }
  validate(given, { signature: listRule(list.circuit), patterns: listRule(list.circuit) });
  const { signature = [], patterns = [] } = given;
  const { inputs, outputs } = list.circuit;
  const maxPatterns = Math.min(
    TESTING_LIMITS.patterns,
    Math.floor(TESTING_LIMITS.patternBits / (inputs.length + outputs.length)),
  );
  requireWithin(patterns.length, maxPatterns, 'pattern');
  return withJob(list, options, (job) => {
    for (const index of new Set(signature)) {
      if (job.draft.addCoefficient(index, maxPatterns - patterns.length)) continue;
      const cause = `with a coefficient of ${counted(weightOf(index), 'input')}`;
      throw new CortadoError('limit', `${cause}, the test passes the limit of ${counted(maxPatterns, 'pattern')}`);
    }
    const under = new Set(job.draft.patterns);
    job.draft.addPatterns(patterns);
    const sequence = [...under].concat(
      list.faultModel === 'cmos' ? patterns : patterns.filter((pattern) => !under.has(pattern)),
    );
    return finishTest(job, settle(job, options, null, sequence));
  });
}
