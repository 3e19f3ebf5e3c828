// Logic as plain trees, and as a JavaScript function that walks them. Neither needs the kernel, or `eval`.

import { copyOf } from '../model/copy.js';
import { type Net, UNINVERTED } from '../model/network.js';
import type { Logic } from '../model/result.js';
import { expandGates, toTestNetwork } from '../model/to-network.js';
import { type InputValues, testValues, type ValueTest, valueTests } from '../model/value-tests.js';

/** A formula as plain data. `equals` tests a multiple-valued input. A subtree that is used twice is one object. */
export type Tree =
  | { readonly type: 'constant'; readonly value: boolean }
  | { readonly type: 'input'; readonly name: string }
  | { readonly type: 'equals'; readonly name: string; readonly value: string | number }
  | { readonly type: 'not' | 'and' | 'or' | 'xor'; readonly operands: readonly Tree[] };

/** A plain value if the function has one output, and a record by output name if it has several. */
export type ByOutput<T> = T | Record<string, T>;

/** What each kind of gate makes of its operands. */
interface Algebra<T> {
  constant(value: boolean): T;
  not(operand: T): T;
  join(type: 'and' | 'or' | 'xor', operands: T[]): T;
}

const TREES: Algebra<Tree> = {
  constant: (value) => ({ type: 'constant', value }),
  not: (operand) => ({ type: 'not', operands: [operand] }),
  join: (type, operands) => ({ type, operands }),
};

const BOOLEANS: Algebra<boolean> = {
  constant: (value) => value,
  not: (operand) => !operand,
  join: (type, operands) =>
    type === 'xor'
      ? operands.reduce((a, b) => a !== b)
      : type === 'or'
        ? operands.includes(true)
        : !operands.includes(false),
};

/** Gives a function from the values of the tests to those of the outputs. It holds nothing of the caller's. */
function interpreter<T>(logic: Logic, algebra: Algebra<T>): (tests: T[]) => ByOutput<T> {
  const { gates, drivers, outputs } = copyOf(expandGates(toTestNetwork(logic), ['table', 'mux']));
  return (nets) => {
    for (const { type, fanins } of gates) {
      const plain = UNINVERTED[type] ?? type;
      const operands = fanins.map((fanin) => nets[fanin] as T);
      const joined =
        operands.length > 1
          ? algebra.join(plain as 'and', operands)
          : (operands[0] ?? algebra.constant(type === 'one'));
      nets.push(plain === type ? joined : algebra.not(joined));
    }
    const outputAt = (output: number): T => nets[drivers[output] as Net] as T;
    return outputs.length === 1
      ? outputAt(0)
      : Object.fromEntries(outputs.map((name, output) => [name, outputAt(output)]));
  };
}

/**
 * Gives the formula of each output of a result, function or network, as a tree. A don't-care gives false.
 *
 * @example toTree(minimize(parse('a & b | a & !b'))) // { type: 'input', name: 'a' }
 */
export function toTree(logic: Logic): ByOutput<Tree> {
  const leaf = ({ input: name, value }: ValueTest): Tree =>
    value === undefined ? { type: 'input', name } : { type: 'equals', name, value };
  return interpreter(logic, TREES)(valueTests(logic).map(leaf));
}

/**
 * Makes a JavaScript function that computes a result, function or network. A don't-care gives false.
 *
 * @example toFunction(minimize(parse('a & !b')))({ a: true, b: false }) // true
 */
export function toFunction(logic: Logic): (values: InputValues) => ByOutput<boolean> {
  const outputsAt = interpreter(logic, BOOLEANS);
  const [inputs, tests] = [[...logic.inputs], valueTests(logic)];
  return (values) => outputsAt(testValues(inputs, tests, values));
}
