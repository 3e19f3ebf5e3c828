// Chooses the dialect of a text by evidence, and warns where another fits too and gives another function.

import { CortadoError, type Warning } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import { isSameList } from '../../model/lists.js';
import type { Network } from '../../model/network.js';
import { positionAt } from '../text.js';
import { requireFewGates } from './census.js';
import type { Hint } from './dialect.js';
import { DIALECTS, type DialectName } from './dialects/index.js';
import { sharedDoubts } from './doubts.js';
import { readStatements } from './read.js';
import { type Doubt, Survey } from './survey.js';

type Expressions = Network & { readonly dialect: DialectName };

const NAMES = Object.keys(DIALECTS) as readonly DialectName[];
/** The start of a long text that decides in which dialect its gates are counted. */
const SAMPLE_LENGTH = 1 << 15;

function detect(survey: Survey): { name: DialectName; isSure: boolean } {
  let likely: DialectName | undefined;
  for (const name of NAMES) {
    const evidence = DIALECTS[name].evidence?.(survey);
    if (evidence === 'sure') return { name, isSure: true };
    if (evidence) likely ??= name;
  }
  return { name: likely ?? 'plain', isSure: false };
}

function hintsOf(survey: Survey, chosen: DialectName): [DialectName, Hint][] {
  const { rivals = NAMES } = DIALECTS[chosen];
  return NAMES.flatMap((name) => {
    const hint = name === chosen || !rivals.includes(name) ? undefined : DIALECTS[name].hint?.(survey);
    return hint ? [[name, hint] as [DialectName, Hint]] : [];
  });
}

function read(survey: Survey, dialect: DialectName, isGiven: boolean, isSorted = false): Expressions {
  return { ...readStatements(survey, DIALECTS[dialect], isGiven, isSorted), dialect };
}

function attempt(survey: Survey, dialect: DialectName, isGiven: boolean): Expressions | CortadoError {
  try {
    return read(survey, dialect, isGiven);
  } catch (error) {
    if (error instanceof CortadoError) return error;
    throw error;
  }
}

/** Gate for gate, which takes linear time. Readings that differ only in shape cost a needless warning, and no more. */
function areAlike(one: Network, other: Network): boolean {
  return (
    isSameList(one.inputs, other.inputs) &&
    isSameList(one.drivers, other.drivers) &&
    one.gates.length === other.gates.length &&
    one.gates.every(({ type, fanins }, i) => type === other.gates[i]?.type && isSameList(fanins, other.gates[i].fanins))
  );
}

/** The reading in the dialect with the best evidence, or else in the first other one that the text hints at and fits. */
function firstReading(survey: Survey): Expressions {
  const { name, isSure } = detect(survey);
  const first = attempt(survey, name, false);
  if (!(first instanceof CortadoError)) return first;
  if (first.code === 'limit') throw first;
  const others = hintsOf(survey, name).map(([other]) => other);
  if (!isSure && name !== 'plain') others.unshift('plain');
  if (survey.hasTextbookSign && survey.products.length === 0 && name !== 'textbook' && name !== 'code')
    others.push('textbook');
  for (const other of others) {
    const reading = attempt(survey, other, false);
    if (!(reading instanceof CortadoError)) return reading;
    // The text fits this dialect, so its fault is the real one.
    if (first.code === 'syntax' && reading.code !== 'syntax') throw reading;
  }
  throw first;
}

function doubtsOf(survey: Survey, reading: Expressions): Doubt[] {
  const rivals = hintsOf(survey, reading.dialect).filter(([name, { insists }]) => {
    const other = attempt(survey, name, true);
    return other instanceof CortadoError ? insists || other.code === 'limit' : !areAlike(reading, other);
  });
  const own = DIALECTS[reading.dialect].doubt?.(survey);
  return [...rivals.map(([, hint]) => hint), ...(own ? [own] : []), ...sharedDoubts(survey)];
}

function refuseSurplus(text: string, given: DialectName | undefined): void {
  const sample = new Survey(text.slice(0, SAMPLE_LENGTH));
  const name = given ?? detect(sample).name;
  // A text that is mostly comments, unless it is CUPL, is read as CUPL too.
  const isCupl = !given && DIALECTS.cupl.hint?.(sample) !== undefined;
  requireFewGates(text, DIALECTS[isCupl ? 'cupl' : name], sample);
}

export function readExpressions(text: string, dialect?: DialectName, isSorted = false): Expressions {
  if (text.length > LIMITS.gates) refuseSurplus(text, dialect);
  const survey = new Survey(text);
  if (dialect) return read(survey, dialect, true, isSorted);
  const reading = firstReading(survey);
  const warnings = doubtsOf(survey, reading).map(
    ({ offset, message }): Warning => ({ message, line: positionAt(text, offset).line }),
  );
  const ordered = isSorted ? read(survey, reading.dialect, false, true) : reading;
  return { ...ordered, warnings: [...reading.warnings, ...warnings] };
}
