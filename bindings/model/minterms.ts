// Functions from minterm lists and truth tables.

import { CortadoError, counted, quote } from './errors.js';
import { type LogicFunction, makeFunction } from './function.js';
import { addLiteral, CubeList, type Cubes, type Layout, LITERAL, layoutOf, setBit } from './layout.js';
import { LIMITS, requireWithin } from './limits.js';
import { binaryPorts, numberNames, OUTPUT_PREFIX } from './ports.js';
import { fromTerms } from './terms.js';
import { CHECKED_LATER, NAME, type Rule, validate } from './validate.js';

/** A minterm number. The first input is its most significant bit. Past 53 inputs, use a bigint. */
export type Minterm = number | bigint;

/** One output as lists of minterms. A minterm in both lists is a don't-care. */
export interface MintermOutput {
  readonly name?: string;
  readonly on: readonly Minterm[];
  readonly dontCare?: readonly Minterm[];
}

/** The argument of `fromMinterms`: the inputs, as a count or as names, and one output or a list of them. */
export type MintermSpec = { readonly inputs: number | readonly string[] } & (
  | MintermOutput
  | { readonly outputs: readonly MintermOutput[] }
);

/** One output: a string of `0`, `1` and `-`, or a list of booleans or bits with `null` for a don't-care. Minterm 0 is first. */
export type TruthTable = string | readonly (boolean | number | null)[];

/** Names for `fromTruthTable` and `fromFunction`. */
export interface TruthTableOptions {
  readonly inputs?: number | readonly string[];
  readonly outputs?: readonly string[];
}

const LIST: Rule = { accepts: Array.isArray, expected: 'an array' };
const OUTPUT_RULES = { name: NAME, on: LIST, dontCare: LIST };
const SHIFTABLE_BITS = 31;

/** Appends a cube for one minterm, feeding no output yet, and returns its first word. */
export function addMinterm(list: CubeList, minterm: Minterm): number {
  const at = list.add();
  const inputs = list.layout.binaryInputs;
  const digits = inputs > SHIFTABLE_BITS ? spellMinterm(minterm, inputs) : undefined;
  for (let input = 0; input < inputs; input++) {
    const isOne = digits ? digits[input] === '1' : (Number(minterm) >> (inputs - 1 - input)) & 1;
    addLiteral(list.cubes, at, input, isOne ? LITERAL.one : LITERAL.zero);
  }
  return at;
}

function requireMinterm(minterm: Minterm, inputs: number, end: bigint): void {
  if (typeof minterm !== 'bigint' && !Number.isSafeInteger(minterm)) {
    const hint = Number.isInteger(minterm) ? '; give one this large as a bigint' : '';
    throw new CortadoError('option', `a minterm must be an exact whole number, not ${quote(minterm)}${hint}`);
  }
  if (minterm < 0 || minterm >= end) {
    throw new CortadoError('option', `minterm ${minterm} does not exist with ${counted(inputs, 'input')}`);
  }
}

/** One cube for each minterm in any list, feeding the outputs whose lists have it. */
function packMinterms(layout: Layout, lists: readonly (readonly Minterm[])[]): Cubes {
  const list = new CubeList(layout);
  const places = new Map<Minterm, number>();
  const end = 1n << BigInt(layout.binaryInputs);
  lists.forEach((minterms, output) => {
    requireWithin(minterms.length, LIMITS.rows, 'minterm');
    for (const minterm of minterms) {
      requireMinterm(minterm, layout.binaryInputs, end);
      const at = places.get(minterm) ?? addMinterm(list, minterm);
      places.set(minterm, at);
      setBit(list.cubes, at, layout.inputBits + output);
    }
  });
  return list.finish();
}

function outputsOf(spec: MintermSpec): readonly MintermOutput[] {
  if (typeof spec === 'object' && spec !== null && 'outputs' in spec) {
    validate(spec, { inputs: CHECKED_LATER, outputs: LIST });
    for (const output of spec.outputs ?? []) validate(output, OUTPUT_RULES);
    return spec.outputs ?? [];
  }
  validate(spec, { inputs: CHECKED_LATER, ...OUTPUT_RULES });
  return [spec];
}

/**
 * Makes a function from lists of the minterms on which each output is 1, and on which it is a don't-care.
 *
 * @example fromMinterms({ inputs: 4, on: [1, 3, 7], dontCare: [5] })
 */
export function fromMinterms(spec: MintermSpec): LogicFunction {
  const outputs = outputsOf(spec);
  if (outputs.some(({ on }) => on === undefined)) throw new CortadoError('option', 'each output needs a list named on');
  const numbered = numberNames(OUTPUT_PREFIX, outputs.length);
  const isNamed = outputs.some(({ name }) => name !== undefined);
  const names = outputs.map(({ name }, output) => name ?? (numbered[output] as string));
  const ports = binaryPorts(spec.inputs, isNamed ? names : outputs.length);
  const layout = layoutOf(ports);
  return makeFunction(ports, {
    on: packMinterms(
      layout,
      outputs.map(({ on }) => on),
    ),
    dontCare: packMinterms(
      layout,
      outputs.map(({ dontCare }) => dontCare ?? []),
    ),
  });
}

/** A value of JavaScript as a mark of a truth table, if it is one. */
export function markOf(value: unknown): string | undefined {
  if (value === null) return '-';
  return value === true || value === 1 ? '1' : value === false || value === 0 ? '0' : undefined;
}

function asStrings(tables: TruthTable | readonly TruthTable[]): readonly string[] {
  if (!Array.isArray(tables)) return [tables as string];
  const isOneList = tables.length > 0 && markOf(tables[0]) !== undefined;
  return (isOneList ? [tables] : tables).map((table) => {
    if (!Array.isArray(table)) return table;
    const marks = Array.from(table, markOf);
    if (!marks.includes(undefined)) return marks.join('');
    throw new CortadoError(
      'option',
      `a truth table holds booleans, 0, 1 and null, not ${quote(table[marks.indexOf(undefined)])}`,
    );
  });
}

/** The number of inputs that the tables imply. */
function measureTables(tables: readonly string[]): number {
  if (!Array.isArray(tables) || tables.length === 0 || tables.some((table) => typeof table !== 'string')) {
    throw new CortadoError(
      'option',
      'a truth table must be a string or a list of booleans, or a list of one per output',
    );
  }
  const { length } = tables[0] as string;
  requireWithin(length, LIMITS.rows, 'row');
  tables.forEach((table: string, output) => {
    const position = { line: output + 1, column: table.search(/[^01-]/) + 1 };
    const fail = (message: string): never => {
      throw new CortadoError('syntax', message, { ...position, column: position.column || 1 });
    };
    if (position.column > 0) fail(`a truth table holds 0, 1 and -, not ${quote(table[position.column - 1])}`);
    if (table.length !== length) fail(`this table has ${counted(table.length, 'row')} and the first has ${length}`);
    if (!Number.isInteger(Math.log2(length))) fail(`the length of a truth table is a power of two, not ${length}`);
  });
  return Math.log2(length);
}

function packTables(layout: Layout, tables: readonly string[], mark: string): Cubes {
  const list = new CubeList(layout);
  for (let minterm = 0; minterm < 2 ** layout.binaryInputs; minterm++) {
    let at = -1;
    for (let output = 0; output < tables.length; output++) {
      if ((tables[output] as string)[minterm] !== mark) continue;
      if (at < 0) at = addMinterm(list, minterm);
      setBit(list.cubes, at, layout.inputBits + output);
    }
  }
  return list.finish();
}

/**
 * Makes a function from one truth table, or from a list with a table for each output.
 *
 * @example fromTruthTable(['0110', '0001'], { inputs: ['a', 'b'], outputs: ['sum', 'carry'] })
 */
export function fromTruthTable(
  table: TruthTable | readonly TruthTable[],
  options: TruthTableOptions = {},
): LogicFunction {
  validate(options, { inputs: CHECKED_LATER, outputs: LIST });
  const tables = asStrings(table);
  const inputs = measureTables(tables);
  const ports = binaryPorts(options.inputs ?? inputs, options.outputs ?? tables.length);
  if (ports.inputs.length !== inputs || ports.outputs.length !== tables.length) {
    const found = `${counted(inputs, 'input')} and ${counted(tables.length, 'output')}`;
    const given = `${ports.inputs.length} and ${ports.outputs.length}`;
    throw new CortadoError('option', `the table has ${found}, but the options give ${given}`);
  }
  const layout = layoutOf(ports);
  return makeFunction(ports, { on: packTables(layout, tables, '1'), dontCare: packTables(layout, tables, '-') });
}

/** A minterm's number as so many bits, the first input first. */
export function spellMinterm(minterm: Minterm, inputs: number): string {
  return inputs === 0 ? '' : minterm.toString(2).padStart(inputs, '0');
}

/** The function of one output that is 1 on these cubes, each written as the inputs of a term. */
export function sumOfCubes(inputs: number, cubes: readonly string[]): LogicFunction {
  const ports = binaryPorts(inputs, 1);
  const terms = cubes.map((cube) => ({ inputs: cube, outputs: '1' }));
  return makeFunction(ports, { on: fromTerms(layoutOf(ports), terms) });
}
