// Replays an explanation rule by rule.

import { truthTables } from '../../kernel/tables.js';
import { quote } from '../../model/errors.js';
import { requireLogic } from '../../model/require-logic.js';
import type { Logic } from '../../model/result.js';
import { provedFunction } from '../../verify/collapse.js';
import { formulaOf, plainSpelling } from '../formula.js';
import { type Derivation, type Explanation, isGateForm, isSumForm, type Matrix, type Step } from '../trace.js';
import { areSameRows, meetsCondition, RULES } from './rules.js';
import { requireExplanation } from './shape.js';

/**
 * The answer of `checkExplanation`. `output` and `step` are positions in the explanation's `outputs` and `steps`, if
 * the fault has such a place.
 */
export type Replay =
  | { readonly valid: true }
  | { readonly valid: false; readonly reason: string; readonly output?: number; readonly step?: number };

/** The numbers of a row's minterms. */
function mintermsOf(row: string): number[] {
  let minterms = [0];
  for (const mark of row)
    minterms = minterms.flatMap((minterm) => (mark === '-' ? [2 * minterm, 2 * minterm + 1] : 2 * minterm + +mark));
  return minterms;
}

function startFault({ table, start, complemented }: Derivation): string | undefined {
  const values = new Uint8Array(table.length);
  for (const row of start.rows)
    for (const minterm of mintermsOf(row)) values[minterm] = start.join === 'or' || !values[minterm] ? 1 : 0;
  const wrong = values.findIndex((value, minterm) => table[minterm] === (Boolean(value) === complemented ? '1' : '0'));
  return wrong < 0 ? undefined : `the first matrix differs from the truth table at minterm ${wrong}`;
}

function stepFault(before: Matrix, step: Step, table: string): string | undefined {
  const { rule, removed, added, kept, columns, matrix } = step;
  const { join = before.join, needs } = RULES[rule];
  if (join !== before.join) {
    return `${rule} is a rule for ${join.toUpperCase()} matrices, and this one is joined by ${before.join.toUpperCase()}`;
  }
  const rest = [...before.rows];
  for (const row of [...removed, ...kept]) {
    const at = rest.indexOf(row);
    if (at < 0) return `${rule} uses a row ${row} that the matrix does not have`;
    rest.splice(at, 1);
  }
  const isDontCare = (row: string): boolean => mintermsOf(row).every((minterm) => table[minterm] === '-');
  if (new Set(columns).size < columns.length || !meetsCondition(step, { rows: before.rows, isDontCare })) {
    return `${rule} needs ${needs}`;
  }
  const follows =
    (matrix.join !== join) === (rule === 'reinterpret') && areSameRows(matrix.rows, [...rest, ...kept, ...added]);
  return follows ? undefined : `the matrix after ${rule} is not the one that it leaves`;
}

/** A row of several literals is a gate; so is their join, and so is an inverter at the output. */
function countGates(rows: readonly string[], isInverted: boolean): [gates: number, inputs: number] {
  const fanins = rows.map((row) => row.replaceAll('-', '').length).filter((literals) => literals > 1);
  const hasInverter = rows.length > 1 ? isInverted : fanins.length > 0 && !isInverted;
  if (rows.length > 1) fanins.push(rows.length);
  if (hasInverter) fanins.push(1);
  return [fanins.length, fanins.reduce((sum, count) => sum + count, 0)];
}

function endFault(last: Matrix, derivation: Derivation, { form, inputs }: Explanation): string | undefined {
  const { end, complemented, products, lowerBound } = derivation;
  if (last.join !== end.join || !areSameRows(last.rows, end.rows)) return 'the steps do not lead to the last matrix';
  const isInverted = complemented !== isSumForm(form);
  if ((end.join === 'xor') !== (form === 'esop') || (isInverted && !isGateForm(form))) {
    return `the last matrix is not of the form ${form}`;
  }
  const marks = [...end.rows.join('')];
  const [gateCount, gateInputs] = isGateForm(form) ? countGates(end.rows, isInverted) : [];
  const claims = {
    expression: formulaOf(form, end.rows, complemented, plainSpelling(inputs)),
    products: end.rows.length,
    literals: marks.filter((mark) => mark !== '-').length,
    inverted: marks.filter((mark) => mark === '0').length,
    gateCount,
    gateInputs,
    lowerBound: Math.min(lowerBound, products),
    optimal: lowerBound === products,
  };
  const wrong = Object.entries(claims).find(([key, value]) => derivation[key as keyof typeof claims] !== value);
  return wrong && `"${wrong[0]}" does not agree with the last matrix`;
}

function totalsFault({ outputs, products, literals, optimal }: Explanation): string | undefined {
  const sum = (key: 'products' | 'literals'): number => outputs.reduce((total, output) => total + output[key], 0);
  const agree =
    products === sum('products') && literals === sum('literals') && optimal === outputs.every((o) => o.optimal);
  return agree ? undefined : 'the totals do not agree with the outputs';
}

function functionFault({ inputs, outputs }: Explanation, logic: Logic): string | undefined {
  requireLogic(logic);
  if (logic.inputs.length !== inputs.length || logic.inputs.some((name, i) => name !== inputs[i])) {
    return 'the function has other inputs, or has them in another order';
  }
  const tables = truthTables(provedFunction(logic, 'or'));
  const stranger = outputs.find(
    ({ name, table }) => !logic.outputs.some((own, i) => own === name && tables[i] === table),
  );
  return stranger && `the function has no output ${quote(stranger.name)} with this truth table`;
}

/**
 * Replays an explanation, such as one read back from JSON, and says whether every step is a lawful use of its rule.
 * That proves each result equal to its truth table, and not that it is minimal. Given `logic`, the tables must be its own.
 *
 * @example checkExplanation(JSON.parse(stored)) // { valid: true }
 */
export function checkExplanation(explanation: Explanation, logic?: Logic): Replay {
  requireExplanation(explanation);
  const { outputs, steps } = explanation;
  let step = 0;
  for (const [output, derivation] of outputs.entries()) {
    const atStart = startFault(derivation);
    if (atStart) return { valid: false, reason: atStart, output };
    let matrix = derivation.start;
    for (let next = steps[step]; next?.output === output; next = steps[++step]) {
      const reason = stepFault(matrix, next, derivation.table);
      if (reason) return { valid: false, reason, output, step };
      matrix = next.matrix;
    }
    const atEnd = endFault(matrix, derivation, explanation);
    if (atEnd) return { valid: false, reason: atEnd, output };
  }
  if (step < steps.length) return { valid: false, reason: 'the steps are not in the order of their outputs', step };
  const reason = totalsFault(explanation) ?? (logic === undefined ? undefined : functionFault(explanation, logic));
  return reason ? { valid: false, reason } : { valid: true };
}
