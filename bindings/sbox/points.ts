// The valid points of a model: the input side, the output side, and the variables of the weight.

import { CortadoError } from '../model/errors.js';
import type { LogicFunction } from '../model/function.js';
import { LIMITS, requireWithin } from '../model/limits.js';
import { fromMinterms } from '../model/minterms.js';
import type { Sbox } from './sbox.js';
import { differenceTable, linearTable } from './tables.js';

/** What a model can describe: y = S(x), the difference table or the linear table. */
export const SBOX_MODELS = ['graph', 'ddt', 'lat'] as const;

/** The ways to write a weight in variables. */
export const WEIGHT_CODES = ['one-hot', 'unary'] as const;

/** The options that say which points a model allows. */
export interface PointOptions {
  /** Default `ddt`. */
  readonly model?: (typeof SBOX_MODELS)[number];
  /** Allows only the entries of this size. Default: all that are not 0. */
  readonly entry?: number;
  /**
   * Adds variables for the weight of an entry. `one-hot`, or `true`, has one for each weight above 0 that occurs.
   * With `unary`, a weight of w sets the last w variables.
   */
  readonly weights?: boolean | (typeof WEIGHT_CODES)[number];
}

/** A variable that adds to the weight of a point when it is 1. */
export interface WeightVariable {
  readonly name: string;
  /** In bits: -log2 of a probability, or of the size of a correlation. */
  readonly weight: number;
  /** For `one-hot`: the size of the entries that set it. */
  readonly entry?: number;
}

export interface Points {
  readonly variables: readonly string[];
  readonly weights: readonly WeightVariable[];
  /** The first variable is the highest bit. */
  readonly valid: readonly bigint[];
}

interface Code {
  readonly variables: readonly Omit<WeightVariable, 'name'>[];
  readonly of: (entry: number) => bigint;
}

const NO_CODE: Code = { variables: [], of: () => 0n };

/** `certain` is the entry of weight 0. */
function weightCode(code: PointOptions['weights'], entries: readonly number[], certain: number): Code {
  const weightOf = (entry: number): number => Math.log2(certain) - Math.log2(entry);
  const costly = entries.filter((entry) => entry < certain);
  if (code !== 'unary') {
    const codes = new Map(costly.map((entry, at) => [entry, 1n << BigInt(costly.length - 1 - at)]));
    return {
      variables: costly.map((entry) => ({ weight: weightOf(entry), entry })),
      of: (entry) => codes.get(entry) ?? 0n,
    };
  }
  const odd = costly.find((entry) => entry & (entry - 1));
  if (odd) {
    const cause = `an entry of ${odd} has the weight ${weightOf(odd).toFixed(3)}`;
    throw new CortadoError(
      'unsupported',
      `unary weights must be whole numbers, but ${cause}; one-hot weights take any`,
    );
  }
  return {
    variables: Array.from({ length: weightOf(costly[0] ?? certain) }, () => ({ weight: 1 })),
    of: (entry) => (1n << BigInt(weightOf(entry))) - 1n,
  };
}

/** Named by the place value of each bit, the highest first. */
export function bitNames(prefix: string, count: number): string[] {
  return Array.from({ length: count }, (_, at) => `${prefix}${count - 1 - at}`);
}

function requireCompatible({ model, entry, weights }: PointOptions): void {
  const fail = (message: string): never => {
    throw new CortadoError('option', message);
  };
  if (model === 'graph' && weights) fail('weights needs the model ddt or lat, since a graph has no entries');
  if (model === 'graph' && entry !== undefined) fail('entry needs the model ddt or lat, since a graph has no entries');
  if (weights && entry !== undefined) fail('entry cannot go with weights, since equal entries have one weight');
}

export function pointsOf(sbox: Sbox, options: PointOptions): Points {
  requireCompatible(options);
  const { inputBits, outputBits, values } = sbox;
  const { model = 'ddt', entry: wanted } = options;
  const sides = [...bitNames('x', inputBits), ...bitNames('y', outputBits)];
  if (model === 'graph') {
    return { variables: sides, weights: [], valid: values.map((y, x) => BigInt(x * 2 ** outputBits + y)) };
  }
  const table = model === 'ddt' ? differenceTable(sbox) : linearTable(sbox).map(Math.abs);
  const entries = [...new Set(table)].filter(Boolean).sort((a, b) => a - b);
  if (wanted !== undefined && !entries.includes(wanted)) {
    throw new CortadoError('option', `entry must be one that the table has (${entries.join(', ')}), not ${wanted}`);
  }
  const code = options.weights ? weightCode(options.weights, entries, table[0] as number) : NO_CODE;
  const isValid = (entry: number): boolean => (wanted === undefined ? entry > 0 : entry === wanted);
  requireWithin(
    table.reduce((count, entry) => count + Number(isValid(entry)), 0),
    LIMITS.rows,
    'valid point',
  );
  const valid: bigint[] = [];
  const shift = BigInt(code.variables.length);
  table.forEach((entry, at) => {
    if (isValid(entry)) valid.push((BigInt(at) << shift) | code.of(entry));
  });
  const names = bitNames('w', code.variables.length);
  const weights = code.variables.map((variable, at) => ({ name: names[at] as string, ...variable }));
  return { variables: [...sides, ...names], weights, valid };
}

/** The function that is 1 just on the points. As a list of minterms, it lets the search fold the weight's variables. */
export function functionOfPoints({ variables, valid }: Points): LogicFunction {
  return fromMinterms({ inputs: variables, name: 'valid', on: valid });
}
