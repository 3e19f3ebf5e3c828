// The functions of Sasao's papers on groups of inputs, by the names that they have there.

import { generate } from '../../bindings/benchmarks/index.js';
import { type Logic, parse } from '../../bindings/index.js';
import { findFunction } from '../support/functions.js';

export const LONG_ADDER = 12;

/** Too wide for a truth table. */
function longAdder(): Logic {
  const bits = [...Array(LONG_ADDER).keys()];
  const inputs = ['a', 'b'].flatMap((word) => bits.map((bit) => `${word}${bit}`).reverse());
  const stages = bits.map((i) => `s${i} = a${i} ^ b${i} ^ c${i}\nc${i + 1} = a${i} & b${i} | c${i} & (a${i} | b${i})`);
  const outputs = [...bits.map((bit) => `s${bit}`), `c${LONG_ADDER}`];
  return parse(`inputs ${inputs.join(', ')}\noutputs ${outputs.join(', ')}\nc0 = 0\n${stages.join('\n')}`);
}

/** Nothing for a function that we do not have. */
export function sasaoFunction(name: string): Logic | undefined {
  if (name === `adr${LONG_ADDER}`) return longAdder();
  return /^(adr|mlp|rdm|sym|wgt)\d/.test(name) ? generate(name) : findFunction(name === 'tial' ? 'alu4' : name);
}
