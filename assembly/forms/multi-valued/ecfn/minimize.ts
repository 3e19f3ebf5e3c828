// The encoded characteristic function: one output, with the number of the wanted output coded on extra inputs.

import { mark, release } from '../../../base/arena';
import { shareBit } from '../../../base/bits';
import { Budget, checkpoint, Effort, interrupted, spend } from '../../../base/budget';
import { Span } from '../../../base/list';
import { Lists } from '../../../base/lists';
import { Random } from '../../../base/random';
import { endStep, Step } from '../../../base/statistics';
import { listOffSet } from '../../../structures/bdd/listing';
import { Cover } from '../../../structures/cube/cover';
import { addOutput, nextOutput, setLiteral } from '../../../structures/cube/cube';
import { CubeIndex } from '../../../structures/cube/cube-index';
import { LogicFunction, Solution, Unlisted } from '../../../structures/cube/function';
import { Cube, Layout, Literal } from '../../../structures/cube/layout';
import { pushInputs } from '../../../structures/cube/projection';
import { asPlainSum } from '../../sop/plain-sum';
import { improveSum } from '../minimize';
import { ANNEALING_WORK, ECFN_LISTING_WORK, ECFN_OFF_CUBES, EcfnParams, MAX_CODE_TRIES } from '../params';
import { Coder, Role } from './codes';
import { placeByMerits } from './merits';
import { Placement } from './placement';

/** Where the codes come from. */
// @bindings CODE_SEARCHES
enum Coding {
  Own = 0,
  Given = 1,
  Merits = 2,
}

function listOutputs(sum: Cover): Lists {
  const rows = new Lists();
  for (let i = 0; i < sum.count; i++) {
    for (let j = nextOutput(sum.layout, sum.at(i), 0); j >= 0; j = nextOutput(sum.layout, sum.at(i), j + 1)) {
      rows.entries.push(j);
    }
    rows.close();
  }
  return rows;
}

/** A product may also take the code of any output whose OFF-set it misses. */
function findRoles(f: LogicFunction, sum: Cover, rows: Lists, slots: i32, freeCodes: bool): Span<u8> {
  const outputs = f.layout.outputs;
  const roles = Span.zeroed<u8>(sum.count * slots);
  const scope = mark();
  const offSet = listOffSet(f, ECFN_OFF_CUBES, new Budget(ECFN_LISTING_WORK));
  const index = new CubeIndex(offSet ? offSet : new Cover(f.layout));
  const meeting = index.newSet();
  for (let row = 0; row < sum.count; row++) {
    const isOpen = offSet !== null && !interrupted();
    if (isOpen) index.findMeeting(sum.at(row), meeting);
    for (let j = 0; j < slots; j++) {
      const isAllowed = j < outputs ? isOpen && !shareBit(meeting, index.feeding(j), index.bytes) : freeCodes;
      if (isAllowed) roles[row * slots + j] = u8(Role.Allowed);
    }
    for (let at = rows.start(row); at < rows.end(row); at++) roles[row * slots + rows.entries[at]] = u8(Role.Required);
  }
  release(scope);
  return roles;
}

/** Appends the inputs of a cube, with a subcube of codes. The first code input is the most significant. */
function addEncoded(encoded: Cover, layout: Layout, from: Cube, code: i32, free: i32): void {
  const target = encoded.layout;
  const cube = pushInputs(layout, from, encoded);
  for (let bit = 0; bit < target.inputs - layout.inputs; bit++) {
    const literal = (free >> bit) & 1 ? Literal.Absent : (code >> bit) & 1 ? Literal.One : Literal.Zero;
    setLiteral(cube, target.inputs - 1 - bit, literal);
  }
  addOutput(target, cube, 0);
  spend(i64(target.bytes));
  checkpoint();
}

function encodeCover(cover: Cover, target: Layout, placement: Placement): Cover {
  const layout = cover.layout;
  const encoded = new Cover(target);
  for (let i = 0; i < cover.count; i++) {
    for (let j = nextOutput(layout, cover.at(i), 0); j >= 0; j = nextOutput(layout, cover.at(i), j + 1)) {
      addEncoded(encoded, layout, cover.at(i), placement.codes[j], 0);
    }
  }
  return encoded;
}

@unmanaged
class CodeSearch {
  best: Cover;
  bestPlacement: Placement;
  /** For the codes of `best`. */
  lowerBound: i32 = 0;
  private hasBest: bool = false;

  /** `f` is a plain sum. */
  constructor(
    private f: LogicFunction,
    private sum: Cover,
    private coder: Coder,
    target: Layout,
    private freeCodes: bool,
    private params: EcfnParams,
    private seed: u32,
  ) {
    this.best = new Cover(target);
    this.bestPlacement = new Placement(coder.placement.bits);
  }

  /** Algorithm 3.2. Its gain only predicts the size, so the smallest sum decides among several runs. */
  followMerits(rows: Lists, random: Random): void {
    const params = this.params;
    const placement = this.coder.placement;
    for (let run = 0; run < params.meritRuns && !(this.hasBest && interrupted()); run++) {
      if (run) placement.shuffle(random);
      placeByMerits(rows, this.f.layout.outputs, placement, params.restarts, random);
      this.judge(params.meritEffort);
    }
  }

  /** Anneals from the best codes so far, again and again. */
  anneal(rows: Lists, random: Random): void {
    const placement = this.coder.placement;
    const slots = placement.codes.length;
    const budget = new Budget(this.params.work);
    const work = min(ANNEALING_WORK * rows.entries.length * slots, this.params.maxAnnealingWork);
    for (let tries = 0; rows.count && tries < MAX_CODE_TRIES && budget.remains(); tries++) {
      placement.assign(this.bestPlacement);
      // The annealing sees only one sum of products, so every other try is a random exchange.
      if (tries & 1) placement.exchange(random.below(this.f.layout.outputs), random.below(slots));
      else this.coder.anneal(work, random);
      this.judge(Effort.Normal);
    }
  }

  /** Minimises under the codes in hand, from the products of the sum. With the best codes, it may `start` from their cover. */
  judge(effort: Effort, start: Cover | null = null): void {
    const scope = mark();
    endStep(Step.Codes);
    const found = improveSum(this.encode(), start ? start : this.encodeSum(), effort, this.seed);
    const cover = found.cover;
    const isBest = !this.hasBest || cover.isSmallerThan(this.best);
    if (isBest || start) this.lowerBound = found.lowerBound;
    if (isBest) {
      this.best.assign(cover);
      this.bestPlacement.assign(this.coder.placement);
    }
    this.hasBest = true;
    release(scope);
  }

  private encodeSum(): Cover {
    const encoded = new Cover(this.best.layout);
    const subcubes = this.coder.subcubes;
    for (let row = 0; row < this.sum.count; row++) {
      this.coder.coverRow(row);
      for (let i = 0; i < subcubes.length; i += 2) {
        addEncoded(encoded, this.f.layout, this.sum.at(row), subcubes[i], subcubes[i + 1]);
      }
    }
    return encoded;
  }

  private encode(): LogicFunction {
    const f = this.f;
    const target = this.best.layout;
    const placement = this.coder.placement;
    const encoded = new LogicFunction(encodeCover(f.on, target, placement));
    encoded.off = encodeCover(f.off, target, placement);
    encoded.dontCare = encodeCover(f.dontCare, target, placement);
    encoded.unlisted = f.unlisted;
    if (!this.freeCodes && f.unlisted === Unlisted.Off) return encoded;
    const unused = this.freeCodes ? encoded.dontCare : encoded.off;
    for (let dummy = f.layout.outputs; dummy < placement.codes.length; dummy++) {
      addEncoded(unused, f.layout, f.layout.universe, placement.codes[dummy], 0);
    }
    return encoded;
  }
}

/**
 * A cover in the layout `target`, which has the code inputs last, or null if `f` is too large to list. `sum` is a
 * minimised cover of `f`. The code of each output is written to `codes`, or read from it if they are given.
 */
export function minimizeEcfn(
  f: LogicFunction,
  sum: Cover,
  target: Layout,
  codes: Span<i32>,
  coding: Coding,
  freeCodes: bool,
  effort: Effort,
  seed: u32,
): Solution | null {
  const plain = asPlainSum(f);
  if (!plain) return null;
  const outputs = f.layout.outputs;
  const placement = new Placement(target.inputs - f.layout.inputs);
  for (let j = 0; coding === Coding.Given && j < outputs; j++) placement.exchange(j, placement.occupants[codes[j]]);
  const rows = listOutputs(sum);
  const coder = new Coder(rows, findRoles(plain, sum, rows, placement.codes.length, freeCodes), placement);
  const search = new CodeSearch(plain, sum, coder, target, freeCodes, new EcfnParams(effort), seed);
  const isSearched = coding === Coding.Own && outputs > 2;
  if (coding !== Coding.Merits) search.judge(Effort.Fast);
  if (coding === Coding.Merits || isSearched) search.followMerits(rows, new Random(seed));
  if (isSearched) search.anneal(rows, new Random(seed));
  placement.assign(search.bestPlacement);
  if (effort !== Effort.Fast && !interrupted()) search.judge(effort, search.best.clone());
  for (let j = 0; j < outputs; j++) codes[j] = placement.codes[j];
  return new Solution(search.best, search.lowerBound);
}
