import { CortadoError } from './errors.js';
import { numberNames, OUTPUT_PREFIX } from './ports.js';
import type { Logic, Result } from './result.js';

const CODE_PREFIX = 'z';

/** An `ecfn` as the sum of products that it is: one output, with the code inputs after the others. */
export function encodedSum(logic: Logic): Result<'sop'> {
  if (logic.kind !== 'result' || logic.form !== 'ecfn' || typeof logic.codes?.[0] !== 'string') {
    throw new CortadoError('option', 'encoded needs a result of the form ecfn');
  }
  const { codes, ...rest } = logic;
  const inputs = numberNames(CODE_PREFIX, logic.inputs.length + (codes[0] as string).length, logic.inputs);
  const terms = logic.terms.map((term) => ({ inputs: term.inputs + term.code, outputs: '1' }));
  const named = { inputs: true, outputs: false };
  return { ...rest, form: 'sop', inputs, outputs: numberNames(OUTPUT_PREFIX, 1), named, terms };
}
