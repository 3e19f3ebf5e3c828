// Extraction (Rajski and Vasudevamurthy 1992), with which synthesis tools begin. The sum of two literals that saves
// the most becomes a new variable, again and again: with v = a + b, xa + xb is xv, and xa'b' is xv'. Longer divisors
// are slower, and predict the mapped area no better.

import { lowestBit } from '../../../base/bits';
import { Budget, spend } from '../../../base/budget';
import { List } from '../../../base/list';
import { scramble } from '../../../base/random';
import { Cover } from '../../../structures/cube/cover';
import { nextOutput } from '../../../structures/cube/cube';
import { binaryLiteralParts } from '../../../structures/cube/cube-index';
import { Divisors } from './divisors';
import { MAX_VARIABLES } from './params';

/** A product. Literal 2v + 1 is variable v, and 2v its complement. */
@unmanaged
export class Term {
  /** Ascending. */
  literals: List<i32> = new List<i32>(16);
  /** Bit l mod 64 for each literal l, which rules out most comparisons at once. */
  signature: u64 = 0;
  /** The XOR of the hashes of the literals. */
  hash: u64 = 0;

  @inline
  has(literal: i32): bool {
    return ((this.signature >> u64(literal)) & 1) !== 0 && this.lists(literal);
  }

  /** It must be higher than the others. */
  add(literal: i32): void {
    this.literals.push(literal);
    this.signature |= u64(1) << u64(literal);
    this.hash ^= hashOf(literal);
  }

  remove(literal: i32): void {
    const literals = this.literals;
    let kept = 0;
    this.signature = 0;
    for (let i = 0; i < literals.length; i++) {
      if (literals[i] === literal) continue;
      this.signature |= u64(1) << u64(literals[i]);
      literals[kept++] = literals[i];
    }
    literals.length = kept;
    this.hash ^= hashOf(literal);
  }

  /** The first of its literals that the other lacks, or -1. */
  firstBeyond(other: Term): i32 {
    for (let i = 0; i < this.literals.length; i++) if (!other.has(this.literals[i])) return this.literals[i];
    return -1;
  }

  private lists(literal: i32): bool {
    for (let i = 0; i < this.literals.length; i++) if (this.literals[i] === literal) return true;
    return false;
  }
}

export type Sum = List<Term>;

function hashOf(literal: i32): u64 {
  return scramble(literal + 1);
}

@unmanaged
export class Extraction {
  /** One for each output. */
  sums: List<Sum> = new List<Sum>();
  /** The inputs, then the divisors. */
  variables: i32;
  /** The two literals of each divisor, in the order of extraction. */
  operands: List<i32> = new List<i32>();
  private divisors: Divisors = new Divisors();

  constructor(cover: Cover, budget: Budget) {
    const layout = cover.layout;
    this.variables = layout.inputs;
    for (let output = 0; output < layout.outputs; output++) this.sums.push(new List<Term>());
    for (let i = 0; i < cover.count && budget.remains(); i++) {
      const cube = cover.at(i);
      for (let output = nextOutput(layout, cube, 0); output >= 0; output = nextOutput(layout, cube, output + 1)) {
        const term = new Term();
        for (let word = 0; word < layout.inputWords; word++) {
          for (let rest = binaryLiteralParts(layout, cube, word); rest; rest &= rest - 1)
            this.addLiteral(term, lowestBit(word, rest));
        }
        this.creditSums(this.sums[output], term, 1);
        this.sums[output].push(term);
      }
    }
  }

  /** Extracts the best divisor. False if there is none. */
  step(): bool {
    const divisor = this.divisors.takeBest();
    if (!divisor || this.variables >= MAX_VARIABLES) return false;
    const literal = 2 * this.variables++ + 1;
    const a = i32(divisor >> 16);
    const b = i32(divisor & 0xffff);
    this.operands.push(a);
    this.operands.push(b);
    for (let i = 0; i < this.sums.length; i++) this.divide(this.sums[i], a, b, literal);
    return true;
  }

  /** Puts `literal` in the place of a + b, and its complement in that of a'b'. */
  private divide(sum: Sum, a: i32, b: i32, literal: i32): void {
    spend(4 + 3 * sum.length);
    // A partner's place goes to the last term, which has then had its turn, or takes a harmless second one.
    for (let i = sum.length - 1; i >= 0; i--) {
      const term = sum[i];
      const isProduct = term.has(a ^ 1) && term.has(b ^ 1);
      const partner = !isProduct && term.has(a) ? placeOf(sum, term.hash ^ hashOf(a) ^ hashOf(b)) : -1;
      if (!isProduct && (partner < 0 || term.has(b))) continue;
      if (partner >= 0) this.removeTerm(sum, partner);
      this.creditSums(sum, term, -1);
      this.removeLiteral(term, isProduct ? a ^ 1 : a);
      if (isProduct) this.removeLiteral(term, b ^ 1);
      this.addLiteral(term, isProduct ? literal ^ 1 : literal);
      this.creditSums(sum, term, 1);
    }
  }

  private removeTerm(sum: Sum, place: i32): void {
    const term = sum[place];
    sum.removeAt(place);
    this.creditSums(sum, term, -1);
    while (term.literals.length) this.creditProducts(term, term.literals.pop(), -1);
  }

  private addLiteral(term: Term, literal: i32): void {
    this.creditProducts(term, literal, 1);
    term.add(literal);
  }

  private removeLiteral(term: Term, literal: i32): void {
    term.remove(literal);
    this.creditProducts(term, literal, -1);
  }

  /** Counts, or with a `sign` of -1 discounts, the product of `literal` with each literal of the term. */
  private creditProducts(term: Term, literal: i32, sign: i32): void {
    for (let i = 0; i < term.literals.length; i++) this.divisors.credit(term.literals[i] ^ 1, literal ^ 1, sign);
  }

  /** The same for each other term of the sum that differs from it in one literal. */
  private creditSums(sum: Sum, term: Term, sign: i32): void {
    const size = term.literals.length;
    spend(2 * sum.length);
    for (let i = 0; i < sum.length; i++) {
      const other = sum[i];
      if (popcnt(term.signature ^ other.signature) > 2 || other.hash === term.hash || other.literals.length !== size)
        continue;
      const a = term.firstBeyond(other);
      const b = other.firstBeyond(term);
      if ((term.hash ^ hashOf(a) ^ hashOf(b)) === other.hash) this.divisors.credit(a, b, sign * size);
      spend(8 * size);
    }
  }
}

function placeOf(sum: Sum, hash: u64): i32 {
  spend(sum.length);
  for (let i = 0; i < sum.length; i++) if (sum[i].hash === hash) return i;
  return -1;
}
