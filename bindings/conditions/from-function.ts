import { CortadoError, quote } from '../model/errors.js';
import type { LogicFunction } from '../model/function.js';
import { LIMITS, requireWithin } from '../model/limits.js';
import { fromTruthTable, markOf, type TruthTableOptions } from '../model/minterms.js';
import { binaryPorts } from '../model/ports.js';
import { CHECKED_LATER, requireArgument, validate } from '../model/validate.js';

const FUNCTION = { accepts: (value: unknown) => typeof value === 'function', expected: 'a function' };
/** A boolean has no members, so such a function would see `undefined` for every input, and might still answer. */
const UNPACKS_FIRST_PARAMETER = /^[\w\s$]*\(\s*[{[]/;

/** The names of the outputs, if the answer has any, and their values. */
function outputsIn(answer: unknown, names: readonly string[] | undefined): [readonly string[] | undefined, unknown[]] {
  if (Array.isArray(answer)) return [names, answer];
  if (typeof answer !== 'object' || answer === null) return [names, [answer]];
  const keys = names ?? Object.keys(answer);
  return [keys, keys.map((key) => (answer as Record<string, unknown>)[key])];
}

/**
 * Makes a function by calling `compute` once for each combination of booleans. `compute` returns a boolean, 0 or 1, or
 * `null` for a don't-care; for several outputs it returns an array or an object of those. Without the option `inputs`,
 * there are as many inputs as it has parameters. They are typed `never` so that it may use them as booleans or as
 * numbers.
 *
 * @example fromFunction((a, b, c) => a + b + c > 1, { inputs: ['a', 'b', 'c'] })
 */
export function fromFunction(compute: (...values: never[]) => unknown, options: TruthTableOptions = {}): LogicFunction {
  requireArgument('compute', compute, FUNCTION);
  if (UNPACKS_FIRST_PARAMETER.test(Function.prototype.toString.call(compute)))
    throw new CortadoError(
      'option',
      'compute gets one boolean for each input, so write (a, b) => ..., not ({ a, b }) => ...',
    );
  validate(options, { inputs: CHECKED_LATER, outputs: CHECKED_LATER });
  const inputs = options.inputs ?? compute.length;
  const count = binaryPorts(inputs, options.outputs ?? 1).inputs.length;
  requireWithin(2 ** count, LIMITS.rows, 'row');
  let names = options.outputs;
  const tables: string[][] = [];
  for (let minterm = 0; minterm < 2 ** count; minterm++) {
    const values = Array.from({ length: count }, (_, input) => ((minterm >> (count - 1 - input)) & 1) === 1);
    const [found, answers] = outputsIn(compute(...(values as never[])), names);
    names = found;
    if (minterm === 0) tables.push(...answers.map(() => []));
    const marks = answers.map(markOf);
    if (marks.includes(undefined) || marks.length !== tables.length || marks.length === 0) {
      const expected = "true, false, 0, 1 or null for a don't-care, for each output";
      throw new CortadoError(
        'option',
        `for (${values.join(', ')}) the function gave ${quote(answers.length === 1 ? answers[0] : answers)}; it must give ${expected}`,
      );
    }
    for (const [output, mark] of marks.entries()) tables[output]?.push(mark as string);
  }
  return fromTruthTable(
    tables.map((table) => table.join('')),
    { inputs, ...(names && { outputs: names }) },
  );
}
