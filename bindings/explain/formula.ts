// A matrix as a formula: an OR or XOR of products, a product of sums, or two levels of NANDs or NORs.

import { nameSpeller } from '../formats/expr/write.js';
import { literalsOf } from '../model/terms.js';
import { columnsWhere } from './rows.js';
import { type ExplainedForm, isGateForm, isSumForm } from './trace.js';

export interface Spelling {
  /** The inputs. */
  readonly symbols: readonly string[];
  readonly and: string;
  readonly or: string;
  readonly xor: string;
  readonly gate: (name: string) => string;
  readonly not: (operand: string) => string;
}

/** As in a textbook: `a'b + c`. */
export function plainSpelling(inputs: readonly string[]): Spelling {
  const and = inputs.every((name) => /^[A-Za-z]$/.test(name)) ? '' : '·';
  return {
    symbols: inputs.map(nameSpeller()),
    and,
    or: ' + ',
    xor: ' ⊕ ',
    gate: (name) => name,
    not: (text) => `${text}'`,
  };
}

function literals(row: string, { symbols, not }: Spelling, plain: '0' | '1' = '1'): string[] {
  return columnsWhere(row, (mark) => mark !== '-').map((column) => {
    const symbol = symbols[column] as string;
    return row[column] === plain ? symbol : not(symbol);
  });
}

export function productFormula(row: string, spelling: Spelling): string {
  return literals(row, spelling).join(spelling.and) || '1';
}

/** The sum that is 0 on a row, in brackets if it has several literals. */
function sumFormula(row: string, spelling: Spelling): string {
  const sum = literals(row, spelling, '0').join(spelling.or) || '0';
  return literalsOf(row) > 1 ? `(${sum})` : sum;
}

export function termFormula(form: 'sop' | 'pos', row: string, spelling: Spelling): string {
  return (form === 'sop' ? productFormula : sumFormula)(row, spelling);
}

/** A gate of one operand is an inverter, and two inverters cancel. `isInverted` asks for one at the output. */
function gateFormula(form: 'nand' | 'nor', rows: readonly string[], isInverted: boolean, spelling: Spelling): string {
  const [plain, opposite] = form === 'nand' ? (['1', '0'] as const) : (['0', '1'] as const);
  const gate = (operands: readonly string[]): string => `${spelling.gate(form)}(${operands.join(', ')})`;
  const inverse = (row: string): string =>
    literalsOf(row) > 1 ? gate(literals(row, spelling, plain)) : (literals(row, spelling, opposite)[0] ?? opposite);
  const [first] = rows;
  if (first === undefined) return isInverted ? plain : opposite;
  if (rows.length > 1) return isInverted ? spelling.not(gate(rows.map(inverse))) : gate(rows.map(inverse));
  if (isInverted) return inverse(first);
  return literalsOf(first) > 1 ? spelling.not(inverse(first)) : (literals(first, spelling, plain)[0] ?? plain);
}

/** `complemented` says that the rows cover the OFF-set. */
export function formulaOf(
  form: ExplainedForm,
  rows: readonly string[],
  complemented: boolean,
  spelling: Spelling,
): string {
  if (isGateForm(form)) return gateFormula(form, rows, complemented !== isSumForm(form), spelling);
  if (form === 'pos') return rows.map((row) => sumFormula(row, spelling)).join(spelling.and) || '1';
  return rows.map((row) => productFormula(row, spelling)).join(form === 'sop' ? spelling.or : spelling.xor) || '0';
}
