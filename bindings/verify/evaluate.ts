import { evaluateAt } from '../kernel/check.js';
import { asFunction } from '../kernel/collapse.js';
import { evaluateNetwork } from '../kernel/network.js';
import { CortadoError, counted, quote } from '../model/errors.js';
import { layoutOf } from '../model/layout.js';
import { requireLogic } from '../model/require-logic.js';
import { type Logic, unwrapGates } from '../model/result.js';
import { readInputs } from '../model/terms.js';
import { type InputValues, spellValues } from '../model/value-tests.js';

function namesOneValueEach(input: string, wideInputs: number): boolean {
  const wideFields = wideInputs > 0 ? input.split('|').slice(-wideInputs) : [];
  return !input.includes('-') && wideFields.every((field) => /^0*10*$/.test(field));
}

/**
 * Computes the outputs for one value of the inputs: `'101'` in may give `'10'` out. On a function, `-` marks an output
 * that is a don't-care. The inputs may also be booleans, as a list or by name. In a string, a multiple-valued input is
 * written as in a `Term`, with a single 1.
 */
export function evaluate(logic: Logic, values: string | InputValues): string {
  requireLogic(logic);
  const input = typeof values === 'object' ? spellValues(logic, values) : values;
  const layout = layoutOf(logic);
  const point = new Uint32Array(layout.words);
  if (
    typeof input === 'string' &&
    namesOneValueEach(input, logic.valued.length) &&
    readInputs(layout, input, point, 0)
  ) {
    const plain = unwrapGates(logic);
    return plain.kind === 'network' ? evaluateNetwork(plain, point) : evaluateAt(asFunction(plain), point);
  }
  const wide = logic.valued.length > 0 ? ', then "|" and one bit per value, with a single 1, for each wider input' : '';
  const expected = `a string of ${counted(layout.binaryInputs, 'bit')}${wide}`;
  throw new CortadoError('option', `the input must be ${expected}, not ${quote(input)}`);
}
