// An XOR sum as an OpenQASM 3 oracle: |x>|y> becomes |x>|y XOR f(x)> (Fazel, Thornton and Rice 2007).

import { asFunction } from '../kernel/collapse.js';
import { searchEsop } from '../kernel/esop.js';
import type { LogicFunction } from '../model/function.js';
import { layoutOf } from '../model/layout.js';
import type { Logic } from '../model/result.js';
import { fedOutputs, type Term, toTerms } from '../model/terms.js';
import { requireBinary } from '../model/to-network.js';
import { joinLines, jsonText } from './text.js';

function exclusiveSum(logic: Logic): Pick<LogicFunction, 'on' | 'complemented'> {
  const f = asFunction(logic, 'xor');
  if (f.exclusive) return f;
  const { cubes } = searchEsop({ f, join: 'xor', complemented: [], effort: 'fast', seed: 0, shouldStop: undefined });
  return { on: cubes, complemented: [] };
}

function gatesOf(term: Term): string[] {
  const controls = (mark: string): string[] =>
    [...term.inputs].flatMap((found, input) => (found === mark ? `inputs[${input}], ` : []));
  const modifier = (word: string, { length }: readonly string[]): string =>
    length > 1 ? `${word}(${length}) @ ` : length ? `${word} @ ` : '';
  const [ones, zeros] = [controls('1'), controls('0')];
  const head = `${modifier('ctrl', ones)}${modifier('negctrl', zeros)}x ${ones.concat(zeros).join('')}`;
  return fedOutputs(term).map((output) => `${head}outputs[${output}];`);
}

function register(name: string, ports: readonly string[]): string[] {
  if (ports.length === 0) return [];
  return [
    ...ports.map((port, index) => `// ${name}[${index}] is ${jsonText(port)}`),
    `qubit[${ports.length}] ${name};`,
  ];
}

export function writeQasm(logic: Logic): string {
  requireBinary(logic);
  const { on, complemented } = exclusiveSum(logic);
  return joinLines([
    'OPENQASM 3.0;',
    'include "stdgates.inc";',
    ...register('inputs', logic.inputs),
    ...register('outputs', logic.outputs),
    ...toTerms(layoutOf(logic), on).flatMap(gatesOf),
    ...complemented.map((output) => `x outputs[${output}];`),
  ]);
}
