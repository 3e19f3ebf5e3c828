// Forms with one expansion per input, as cubes, for functions of any width. An expansion allows two of an input's
// three literals, and the third is the XOR of those two.

import { mark, release } from '../../base/arena';
import { copyBits } from '../../base/bits';
import { Budget, interrupted, spend } from '../../base/budget';
import { indices, List, Span, sortByKey } from '../../base/list';
import { Expansion, MIXED } from '../../solvers/transforms/weight';
import { Cover, shareProducts } from '../../structures/cube/cover';
import { literalOf, setLiteral } from '../../structures/cube/cube';
import { Literal } from '../../structures/cube/layout';
import { NO_FORM, Size, sizeOf } from '../../structures/cube/size';
import { MAX_PRODUCTS } from './family';
import { QUICK_KRONECKER_CUBES } from './params';
import { improveInput } from './polarity-search';

/** Bytes of cubes that a form may hold. */
const MAX_BYTES: i64 = 1 << 25;
/** Hashing a cube, beyond what `shareProducts` spends. */
const CUBE_WORK: i64 = 16;

function forbiddenBy(expansion: Expansion): Literal {
  return Literal.Zero + expansion;
}

function countWith(cover: Cover, input: i32, literal: Literal): i32 {
  let count = 0;
  for (let i = 0; i < cover.count; i++) count += i32(literalOf(cover.at(i), input) === literal);
  spend(cover.count);
  return count;
}

function rewrite(cover: Cover, input: i32, expansion: Expansion): void {
  const forbidden = forbiddenBy(expansion);
  const first = forbidden === Literal.Zero ? Literal.One : Literal.Zero;
  const before = cover.count;
  for (let i = 0; i < before; i++) {
    if (literalOf(cover.at(i), input) !== forbidden) continue;
    const second = cover.add();
    copyBits(second, cover.at(i), cover.layout.bytes);
    setLiteral(cover.at(i), input, first);
    setLiteral(second, input, first ^ forbidden);
  }
  spend(CUBE_WORK * cover.count);
  if (cover.count > before) shareProducts(cover, true);
}

@unmanaged
export class SparseKronecker {
  inputs: i32;
  expansions: Span<Expansion>;
  private trial: Cover;
  private savedCover: Cover;
  private saved: Span<Expansion>;

  /** Takes over any XOR sum, which `settle` then makes a form. */
  constructor(public cover: Cover) {
    this.inputs = cover.layout.inputs;
    this.expansions = Span.zeroed<Expansion>(cover.layout.inputs);
    this.saved = Span.zeroed<Expansion>(cover.layout.inputs);
    this.trial = new Cover(cover.layout);
    this.savedCover = new Cover(cover.layout);
  }

  /** Gives each input the expansion, of the first `radix`, that splits fewest cubes. False if the form is too large. */
  settle(radix: i32): bool {
    const cover = this.cover;
    const limit = min(MAX_BYTES / i64(cover.layout.bytes), MAX_PRODUCTS);
    const scope = mark();
    const splits = Span.uninitialised<i32>(this.inputs);
    for (let input = 0; input < this.inputs; input++) {
      splits[input] = countWith(cover, input, forbiddenBy(this.mildest(input, radix)));
    }
    const order = indices(this.inputs);
    sortByKey<i32>(order, splits);
    let settled = 0;
    for (
      ;
      settled < this.inputs && cover.count <= limit && !(interrupted() && cover.count > QUICK_KRONECKER_CUBES);
      settled++
    ) {
      this.expand(order[settled], this.mildest(order[settled], radix));
    }
    release(scope);
    return settled === this.inputs && cover.count <= limit;
  }

  expand(input: i32, expansion: Expansion): void {
    rewrite(this.cover, input, expansion);
    this.expansions[input] = expansion;
  }

  size(): Size {
    return sizeOf(this.cover.count, this.cover.literals());
  }

  sizeWith(input: i32, expansion: Expansion): Size {
    this.trial.assign(this.cover);
    rewrite(this.trial, input, expansion);
    return sizeOf(this.trial.count, this.trial.literals());
  }

  save(): void {
    this.savedCover.assign(this.cover);
    for (let input = 0; input < this.inputs; input++) this.saved[input] = this.expansions[input];
  }

  restore(): void {
    this.cover.assign(this.savedCover);
    for (let input = 0; input < this.inputs; input++) this.expansions[input] = this.saved[input];
  }

  private mildest(input: i32, radix: i32): Expansion {
    let best = Expansion.Positive;
    for (let expansion = 1; expansion < radix; expansion++) {
      const splits = countWith(this.cover, input, forbiddenBy(expansion));
      if (splits < countWith(this.cover, input, forbiddenBy(best))) best = expansion;
    }
    return best;
  }
}

/** Changes the expansions of the inputs from place `first` of `order` on, for as long as that helps. */
function descendBelow(form: SparseKronecker, order: List<i32>, first: i32, budget: Budget): void {
  let size = form.size();
  for (let before = NO_FORM; size < before; ) {
    before = size;
    for (let place = first; place < order.length && budget.remains(); place++) {
      size = improveInput<SparseKronecker>(form, order[place], MIXED, size);
    }
  }
}

/**
 * Appends a PKRM that is no larger than the MPRM `form`. Its products part at the first input, from place `first` of
 * `order` on, in which they differ, and each branch then takes a polarity of its own for the inputs below.
 */
export function appendBranches(
  result: Cover,
  form: SparseKronecker,
  order: List<i32>,
  first: i32,
  budget: Budget,
): void {
  const cover = form.cover;
  if (cover.count < 2 || !budget.remains()) {
    result.append(cover);
    return;
  }
  let place = first;
  while (countWith(cover, order[place], literalOf(cover.at(0), order[place])) === cover.count) place++;
  const input = order[place];
  for (let literal = Literal.Zero; literal <= Literal.Absent; literal++) {
    const scope = mark();
    const branch = new SparseKronecker(new Cover(cover.layout));
    for (let i = 0; i < cover.count; i++) if (literalOf(cover.at(i), input) === literal) branch.cover.push(cover.at(i));
    for (let i = 0; i < form.inputs; i++) branch.expansions[i] = form.expansions[i];
    if (branch.cover.count > 1) descendBelow(branch, order, place + 1, budget);
    appendBranches(result, branch, order, place + 1, budget);
    release(scope);
  }
}
