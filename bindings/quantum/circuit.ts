// From steps on sums of qubits to X, CNOT and Toffoli gates.

import type { WirePlan } from '../kernel/quantum.js';
import { endIfOverdue } from '../model/grace.js';
import { requireWithin } from '../model/limits.js';
import { CANCEL_WINDOW, ORACLE_LIMITS } from './params.js';
import { add, isConstant, type Sum, sumOf } from './sum.js';

/** Each target gains the product of the two sums. It must leave both as they are: each has an even number of targets. */
export interface Step {
  /** As signals. */
  readonly targets: readonly number[];
  readonly a: Sum;
  readonly b: Sum;
}

export interface Plan {
  readonly ancillas: number;
  readonly steps: readonly Step[];
}

/** In place of a control. */
export const NONE = -1;

export function inSequence(plans: readonly Plan[]): Plan {
  return { ancillas: Math.max(...plans.map(({ ancillas }) => ancillas)), steps: plans.flatMap(({ steps }) => steps) };
}

export function planOfWires({ ancillas, setup, steps }: WirePlan): Plan {
  const sum = (wires: readonly number[] = []): Sum =>
    sumOf(wires.flatMap((wire) => (wire > 1 && wire & 1 ? [wire >> 1, 0] : wire >> 1)));
  const step = ([targets, a, b]: readonly number[][]): Step => ({ targets: sum(targets), a: sum(a), b: sum(b) });
  const before = setup.map(step);
  return { ancillas, steps: [...before, ...steps.map(step), ...before.toReversed()] };
}

class Lowerer {
  readonly gates: number[] = [];

  /** CNOT gates spread the first target to the others, and gather each sum into one of its qubits. */
  add({ targets, ...factors }: Step): void {
    const [target, ...others] = targets;
    // Once the targets are spread, the first has no part in either sum.
    const without = (sum: Sum): Sum => sum.filter((signal) => signal !== target);
    const [first, second] = [without(factors.a), without(factors.b)];
    if (target === undefined || first.length === 0 || second.length === 0) return;
    const [a, b] = isConstant(first) ? [second, first] : [first, second];
    const around = others.map((other): [number, number] => [other, target]);
    const middle = isConstant(b) ? a.map((signal): [number, number] => [signal, 0]) : gatherFactors(a, b, around);
    for (const [to, from] of around) this.push(to, from, 0);
    for (const [one, other] of middle) this.push(target, one, other);
    for (const [to, from] of around.reverse()) this.push(to, from, 0);
  }

  /** Takes signals. A gate cancels an equal one that it can be moved back to. */
  private push(target: number, first: number, second: number): void {
    const { gates } = this;
    const [t, a, b] = [target - 1, Math.max(first, second) - 1, Math.min(first, second) - 1];
    for (let at = gates.length - 3; at >= Math.max(gates.length - 3 * CANCEL_WINDOW, 0); at -= 3) {
      if (gates[at] === t && gates[at + 1] === a && gates[at + 2] === b) return void gates.splice(at, 3);
      if (gates[at] === a || gates[at] === b || gates[at + 1] === t || gates[at + 2] === t) break;
    }
    requireWithin(gates.length / 3 + 1, ORACLE_LIMITS.gates, 'gate');
    gates.push(t, a, b);
  }
}

/** Appends the additions that put each factor on a qubit, and returns the controls of the product, unless it is 0. */
function gatherFactors(a: Sum, b: Sum, additions: [number, number][]): [number, number][] {
  const gather = (sum: Sum, pivot: number): void => {
    for (const signal of sum) if (signal !== pivot) additions.push([pivot, signal]);
  };
  const inSecond = new Set(b);
  const first = a.findLast((signal) => signal > 0 && !inSecond.has(signal)) ?? (a.at(-1) as number);
  const rest = inSecond.has(first) ? add(add(a, b), [first]) : b;
  const second = rest.findLast((signal) => signal > 0 && signal !== first);
  gather(a, first);
  if (second === undefined) return rest[0] === 0 ? [] : [[first, 0]];
  gather(rest, second);
  return [[first, second]];
}

/** Three numbers a gate: the qubit of its target, and those of its controls, of which the second or both may be `NONE`. */
export function lower({ steps }: Plan): number[] {
  const lowerer = new Lowerer();
  for (const [index, step] of steps.entries()) {
    endIfOverdue(index + 1);
    lowerer.add(step);
  }
  return lowerer.gates;
}

export function forEachGate(gates: readonly number[], visit: (target: number, a: number, b: number) => void): void {
  for (let at = 0; at < gates.length; at += 3) {
    endIfOverdue(at + 3);
    visit(gates[at] as number, gates[at + 1] as number, gates[at + 2] as number);
  }
}
