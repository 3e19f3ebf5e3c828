// Computes the products of a graph, and uncomputes them (Bennett 1973; Meuli et al. 2019). A product goes straight to
// the outputs that have it, and is stored only if another product needs it.

import { endIfOverdue } from '../model/grace.js';
import { inSequence, type Plan, type Step } from './circuit.js';
import type { Graph, GraphLogic, Product } from './graph.js';
import { MAX_IN_PLACE_GATES } from './params.js';
import { add, ONE, type Sum, withoutConstant } from './sum.js';

/** A factor of a product that is still to come. */
interface Factor {
  /** The qubits whose XOR is its part in the signals so far. */
  qubits: Sum;
  readonly signals: Sum;
}

/** The products that the sums depend on, in order. */
function coneOf({ firstProduct, products }: Graph, sums: readonly Sum[]): number[] {
  const cone = new Set(sums.flat());
  for (const signal of cone)
    for (const factor of products[signal - firstProduct] ?? []) for (const used of factor) cone.add(used);
  return [...cone].filter((signal) => signal >= firstProduct).sort((a, b) => a - b);
}

/**
 * Qubits in use that can take the product in place of an ancilla: toggling them all must toggle just the factors
 * that have it. That is a linear system, in which the constant stands for the right side.
 */
function reusedQubits(factors: readonly Factor[], users: ReadonlySet<Factor>): Sum | undefined {
  const rows = new Map<number, Sum>();
  for (const factor of factors) {
    let row = withoutConstant(factor.qubits);
    if (users.has(factor)) row = [0, ...row];
    for (let other = rows.get(row.at(-1) ?? 0); other; other = rows.get(row.at(-1) ?? 0)) row = add(row, other);
    if (row.at(-1) === 0) return undefined;
    if (row.length > 0) rows.set(row.at(-1) as number, row);
  }
  const chosen = new Set([0]);
  for (const [pivot, row] of [...rows].sort(([a], [b]) => a - b)) {
    if (row.filter((signal) => chosen.has(signal)).length % 2 === 1) chosen.add(pivot);
  }
  return [...chosen].slice(1);
}

function listBySignal<T>(items: readonly T[], signalsOf: (item: T) => Sum): Map<number, T[]> {
  const lists = new Map<number, T[]>();
  for (const item of items) {
    for (const signal of signalsOf(item)) if (!lists.get(signal)?.push(item)) lists.set(signal, [item]);
  }
  return lists;
}

function planOutputs({ graph, outputs }: GraphLogic, chosen: readonly number[]): Plan {
  const { firstProduct, products } = graph;
  const sumOfOutput = (output: number): Sum => outputs[output] as Sum;
  const ofInputs = (sum: Sum): Sum => sum.filter((signal) => signal < firstProduct);
  const cone = coneOf(graph, chosen.map(sumOfOutput));
  const factors = cone.flatMap((signal) =>
    (products[signal - firstProduct] as Product).map((signals): Factor => ({ qubits: ofInputs(signals), signals })),
  );
  const [usersOf, outputsOf] = [listBySignal(factors, ({ signals }) => signals), listBySignal(chosen, sumOfOutput)];
  const steps = chosen.map(
    (output): Step => ({ targets: [firstProduct + output], a: ofInputs(sumOfOutput(output)), b: ONE }),
  );
  const undoing: Step[] = [];
  let ancillas = 0;
  const store = (users: readonly Factor[], index: number): Sum => {
    const reused = cone.length <= MAX_IN_PLACE_GATES && reusedQubits(factors.slice(2 * index), new Set(users));
    if (reused) return reused;
    const ancilla = firstProduct + outputs.length + ancillas++;
    for (const factor of users) factor.qubits = [...factor.qubits, ancilla];
    return [ancilla];
  };
  for (const [index, signal] of cone.entries()) {
    endIfOverdue(index + 1);
    const [a, b] = factors.slice(2 * index, 2 * index + 2).map(({ qubits }) => qubits) as [Sum, Sum];
    const users = usersOf.get(signal);
    const stored = users ? store(users, index) : [];
    steps.push({ targets: [...stored, ...(outputsOf.get(signal) ?? []).map((output) => firstProduct + output)], a, b });
    undoing.push({ targets: stored, a, b });
  }
  return { ancillas, steps: steps.concat(undoing.reverse()) };
}

/** Outputs that need too many ancillas together are computed in halves, one after the other. */
export function planGraph(logic: GraphLogic, maxAncillas: number, chosen = [...logic.outputs.keys()]): Plan {
  const whole = planOutputs(logic, chosen);
  if (whole.ancillas <= maxAncillas || chosen.length === 1) return whole;
  const halves = [chosen.slice(0, chosen.length >> 1), chosen.slice(chosen.length >> 1)];
  const parted = inSequence(halves.map((half) => planGraph(logic, maxAncillas, half)));
  return parted.ancillas < whole.ancillas ? parted : whole;
}
