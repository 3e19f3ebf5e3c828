// Finds the form of a function that a fabric holds, within the dimensions that are given.

import { minimizeWatched } from '../../forms/minimize.js';
import { withinLimits } from '../../model/errors.js';
import { largest } from '../../model/lists.js';
import type { HEURISTIC_EFFORTS } from '../../model/options.js';
import { isGroupedSum, type Logic } from '../../model/result.js';
import { StopToken } from '../../model/stop.js';
import { LARGEST_GROUP } from '../../model/valued.js';
import { addressBitsOf, type Cascade, cascade, DEFAULT_CELL_INPUTS } from '../cascade/cascade.js';
import type { Design } from './architecture.js';
import { arrayDesign, type GroupedResult } from './array.js';
import {
  type ArrayDimensions,
  FABRIC_LIMITS,
  type FabricKind,
  type RingDimensions,
  requireFit,
  type Sizes,
} from './dimensions.js';
import { ringDesign } from './ring.js';

/** Groups of four took the fewest bits for most functions of Sasao and Nakahara (2007), and fill a common LUT. */
const DEFAULT_GROUP = 4;

export interface Search {
  readonly kind: FabricKind;
  readonly given: Sizes;
  readonly form: 'sop' | 'esop' | undefined;
  readonly effort: (typeof HEURISTIC_EFFORTS)[number] | undefined;
  readonly seed: number | undefined;
  /** Has this function's share of the time, and is told how each search ended. */
  readonly stop: StopToken;
}

export function isCascade(source: Logic | Cascade): source is Cascade {
  return Object(source).chain !== undefined;
}

/** A result that the caller found is loaded as it is, if it is of a form that the array holds. */
function isReady(logic: Logic, { kind, form }: Search): logic is GroupedResult {
  if (logic.kind !== 'result' || (form !== undefined && logic.form !== form)) return false;
  if (logic.form === 'sogp') return kind === 'sogp';
  return isGroupedSum(logic) && (kind !== 'sogp' || logic.form === 'sop');
}

/** The usual size, or the least that puts the inputs into the groups that there may be. */
function groupFor(inputs: number, { kind, given }: Search): number {
  const { groups = kind === 'sogp' ? FABRIC_LIMITS.sogpGroups : inputs } = given;
  return given.group ?? Math.min(Math.max(DEFAULT_GROUP, Math.ceil(inputs / groups)), LARGEST_GROUP);
}

/** An SOP and an ESOP fit the same array, so the one with fewer products is taken. */
export function findArrayDesign(logic: Logic, search: Search): Design<ArrayDimensions> {
  if (isReady(logic, search)) return arrayDesign(logic);
  const { kind, given, form, effort, seed, stop } = search;
  const group = groupFor(logic.inputs.length, search);
  requireFit({ groups: Math.ceil(logic.inputs.length / group) }, given, kind);
  const forms = kind === 'sogp' ? [kind] : form ? [form] : (['sop', 'esop'] as const);
  const find = (index: number): GroupedResult => {
    const { shouldStop } = new StopToken(stop.left(1 / (forms.length - index)));
    const result = minimizeWatched(logic, { form: forms[index], group, effort, seed }, { shouldStop });
    stop.note(result.stoppedBy);
    return result as GroupedResult;
  };
  if (forms.length === 1) return arrayDesign(find(0));
  // Either form may be too large to hold where the other is small. If both are, the second says so.
  const sop = withinLimits(() => find(0));
  const esop = sop ? withinLimits(() => find(1)) : find(1);
  return arrayDesign(sop && (!esop || sop.products <= esop.products) ? sop : (esop as GroupedResult));
}

/** The search wants few cells. If those take more words than there are, it tries more and smaller ones. */
export function findRingDesign(source: Logic | Cascade, search: Search): Design<RingDimensions> {
  if (isCascade(source)) return ringDesign(source);
  const { given, effort, seed, stop } = search;
  const { wordBits, words = Number.POSITIVE_INFINITY, cells = FABRIC_LIMITS.cells } = given;
  const find = (cellInputs: number): Cascade => {
    const found = cascade(source, { cellInputs, wordBits, effort, seed, timeLimitMs: stop.left() });
    stop.note(found.stoppedBy);
    return found;
  };
  const wordsOf = (found: Cascade): number => ringDesign(found).needs(given).words as number;
  let last = find(given.cellInputs ?? DEFAULT_CELL_INPUTS);
  let best = last;
  while (wordsOf(best) > words && last.cells <= cells) {
    const size = Math.min(largest(last.chain, addressBitsOf) - 1, Math.floor(Math.log2(words)));
    const smaller = size > 0 && withinLimits(() => find(size));
    if (!smaller) break;
    if (smaller.cells <= cells && wordsOf(smaller) < wordsOf(best)) best = smaller;
    last = smaller;
  }
  return ringDesign(best);
}
