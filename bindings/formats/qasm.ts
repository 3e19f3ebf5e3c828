// An XOR sum as an OpenQASM oracle: |x>|y> becomes |x>|y XOR f(x)> (Fazel, Thornton and Rice 2007).

import { asFunction } from '../kernel/collapse.js';
import { searchEsop } from '../kernel/esop.js';
import type { LogicFunction } from '../model/function.js';
import { layoutOf } from '../model/layout.js';
import { largest } from '../model/lists.js';
import type { Ports } from '../model/ports.js';
import type { Logic } from '../model/result.js';
import { fedOutputs, literalsOf, type Term, toTerms } from '../model/terms.js';
import { requireBinary } from '../model/to-network.js';
import { joinLines, jsonText } from './text.js';

function exclusiveSum(logic: Logic): Pick<LogicFunction, 'on' | 'complemented'> {
  const f = asFunction(logic, 'xor');
  if (f.exclusive) return f;
  const { cubes } = searchEsop({ f, join: 'xor', complemented: [], effort: 'fast', seed: 0, shouldStop: undefined });
  return { on: cubes, complemented: [] };
}

/** The X gates of `stdgates.inc`, by their number of controls. Cirq and Qiskit's own reader take no modifiers. */
const STANDARD_GATES = ['x', 'cx', 'ccx'];

function modifier(word: string, { length }: readonly number[]): string {
  return length > 1 ? `${word}(${length}) @ ` : length ? `${word} @ ` : '';
}

/** Leaves at most two controls, and returns the gates that gather the others into ancillas. */
function shorten(controls: string[]): string[] {
  const ladder: string[] = [];
  while (controls.length > 2) {
    const ancilla = `ancillas[${ladder.length}]`;
    ladder.push(`ccx ${controls.splice(-2).join('')}${ancilla};`);
    controls.push(`${ancilla}, `);
  }
  return ladder;
}

/** A standard gate has no control on 0, so that input is inverted, and stays so until a gate needs it as it was. */
function gatesOf(terms: readonly Term[], hasModifiers: boolean): string[] {
  const lines: string[] = [];
  const inverted = new Set<number>();
  const setInverted = (input: number, wanted: boolean): void => {
    if (inverted.has(input) === wanted) return;
    if (!inverted.delete(input)) inverted.add(input);
    lines.push(`x inputs[${input}];`);
  };
  for (const term of terms) {
    const marked = (mark: string): number[] =>
      [...term.inputs].flatMap((found, input) => (found === mark ? input : []));
    const [ones, zeros] = [marked('1'), marked('0')];
    const controls = ones.concat(zeros);
    const isModified = hasModifiers && controls.length >= STANDARD_GATES.length;
    for (const input of controls) setInverted(input, !isModified && zeros.includes(input));
    const qubits = controls.map((input) => `inputs[${input}], `);
    const ladder = isModified ? [] : shorten(qubits);
    const gate = STANDARD_GATES[qubits.length] ?? `${modifier('ctrl', ones)}${modifier('negctrl', zeros)}x`;
    lines.push(...ladder);
    for (const output of fedOutputs(term)) lines.push(`${gate} ${qubits.join('')}outputs[${output}];`);
    lines.push(...ladder.reverse());
  }
  for (const input of inverted) setInverted(input, false);
  return lines;
}

/** The head of a file. A register is named after its field, and one of no qubits is left out. */
export function qasmHead(
  version: 2 | 3,
  { inputs, outputs, ancillas = 0 }: Pick<Ports, 'inputs' | 'outputs'> & { readonly ancillas?: number },
): string[] {
  const declare = (name: string, size: number): string[] =>
    size === 0 ? [] : [version === 2 ? `qreg ${name}[${size}];` : `qubit[${size}] ${name};`];
  const register = (name: string, ports: readonly string[]): string[] => [
    ...ports.map((port, index) => `// ${name}[${index}] is ${jsonText(port)}`),
    ...declare(name, ports.length),
  ];
  return [
    `OPENQASM ${version}.0;`,
    `include "${version === 2 ? 'qelib1' : 'stdgates'}.inc";`,
    ...register('inputs', inputs),
    ...register('outputs', outputs),
    ...declare('ancillas', ancillas),
  ];
}

function writeVersion(version: 2 | 3, logic: Logic): string {
  requireBinary(logic);
  const { on, complemented } = exclusiveSum(logic);
  const terms = toTerms(layoutOf(logic), on);
  const longest = largest(terms, ({ inputs }) => literalsOf(inputs), 2);
  return joinLines([
    ...qasmHead(version, { ...logic, ancillas: version === 2 ? longest - 2 : 0 }),
    ...gatesOf(terms, version === 3),
    ...complemented.map((output) => `x outputs[${output}];`),
  ]);
}

export function writeQasm(logic: Logic): string {
  return writeVersion(3, logic);
}

export function writeQasm2(logic: Logic): string {
  return writeVersion(2, logic);
}
