// The area of a cover's circuit: its divisors are extracted, what is left is factored, and the gates are priced.

import { mark, release } from '../../../base/arena';
import { Budget, spend } from '../../../base/budget';
import { List, Span } from '../../../base/list';
import { Cover } from '../../../structures/cube/cover';
import { Extraction, Sum, Term } from './extract';
import { CELL_GATES, INVERTER_GATES } from './params';

/** The literal that the most terms have, if two do; otherwise -1. `counts` is all zeros, and is left so. */
function commonestLiteral(sum: Sum, counts: Span<i32>): i32 {
  let best = -1;
  let most = 1;
  for (let step = 1; step >= -1; step -= 2) {
    for (let i = 0; i < sum.length; i++) {
      const literals = sum[i].literals;
      spend(3 * literals.length);
      for (let j = 0; j < literals.length; j++) {
        counts[literals[j]] += step;
        if (counts[literals[j]] <= most) continue;
        best = literals[j];
        most = counts[best];
      }
    }
  }
  return best;
}

@unmanaged
class Pricing {
  gates: f64 = 0;
  /** For each literal, the AND gates that it feeds. An OR counts as an AND of the complements. */
  private fanouts: Span<i32>;
  private counts: Span<i32>;

  constructor(variables: i32) {
    this.fanouts = Span.zeroed<i32>(2 * variables);
    this.counts = Span.zeroed<i32>(2 * variables);
  }

  /** It uses the sum up. */
  addOutput(sum: Sum): void {
    this.gates += max(this.factor(sum) - 1, 0);
  }

  /** All that the divisor feeds must have been added. */
  addDivisor(variable: i32, a: i32, b: i32): void {
    const fanouts = this.fanouts;
    const negative = fanouts[2 * variable];
    const positive = fanouts[2 * variable + 1];
    if (!negative && !positive) return;
    this.gates += 1 + (negative + positive > 1 ? CELL_GATES : 0) + (negative && positive ? INVERTER_GATES : 0);
    fanouts[a ^ 1]++;
    fanouts[b ^ 1]++;
  }

  /** Factors out the commonest literal, again and again, and returns the literals that the sum then has. */
  private factor(sum: Sum): i32 {
    const counts = this.counts;
    let total = 0;
    for (let literal = commonestLiteral(sum, counts); literal >= 0; literal = commonestLiteral(sum, counts)) {
      this.fanouts[literal]++;
      total += 1 + this.factor(takeQuotient(sum, literal));
    }
    for (let i = 0; i < sum.length; i++) {
      const literals = sum[i].literals;
      const feedsOr = i32(literals.length === 1);
      for (let j = 0; j < literals.length; j++) this.fanouts[literals[j] ^ feedsOr]++;
      total += literals.length;
    }
    return total;
  }
}

/** Takes the terms that have `literal` out of the sum, and returns them without it. */
function takeQuotient(sum: Sum, literal: i32): Sum {
  const quotient = new List<Term>();
  for (let i = sum.length - 1; i >= 0; i--) {
    if (!sum[i].has(literal)) continue;
    sum[i].remove(literal);
    quotient.push(sum[i]);
    sum.removeAt(i);
  }
  return quotient;
}

/** The size of the circuit in gates of two inputs; infinite if the budget ends. */
export function estimateGates(cover: Cover, budget: Budget): f64 {
  const scope = mark();
  const extraction = new Extraction(cover, budget);
  for (let isOpen = true; isOpen && budget.remains(); ) isOpen = extraction.step();
  const pricing = new Pricing(extraction.variables);
  for (let i = 0; i < extraction.sums.length && budget.remains(); i++) pricing.addOutput(extraction.sums[i]);
  const operands = extraction.operands;
  for (let i = (operands.length >> 1) - 1; i >= 0; i--)
    pricing.addDivisor(cover.layout.inputs + i, operands[2 * i], operands[2 * i + 1]);
  const gates = pricing.gates;
  release(scope);
  return budget.remains() ? gates : Infinity;
}
