// Runs OpenQASM text on basis states. It shares no code with the product.

import { expect } from 'vitest';

function readQasm(text) {
  const [version, include, ...lines] = text.split('\n').filter((line) => line && !line.startsWith('//'));
  const isSecond = version === 'OPENQASM 2.0;';
  expect([version, include]).toEqual(
    isSecond ? [version, 'include "qelib1.inc";'] : ['OPENQASM 3.0;', 'include "stdgates.inc";'],
  );
  const sizes = { inputs: 0, outputs: 0, ancillas: 0 };
  const declaration = isSecond
    ? /^qreg (?<name>\w+)\[(?<size>[1-9]\d*)\];$/
    : /^qubit\[(?<size>[1-9]\d*)\] (?<name>\w+);$/;
  const declared = new Set();
  const gates = lines.flatMap((line) => {
    const { name, size } = declaration.exec(line)?.groups ?? {};
    if (name) {
      sizes[name] = Number(size);
      for (let at = 0; at < sizes[name]; at++) declared.add(`${name}[${at}]`);
      return [];
    }
    const [, type, list] = /^(c{0,2}x|c?z) (.*);$/.exec(line);
    const qubits = list.split(', ');
    const isDeclared = (qubit) => declared.has(qubit);
    if (new Set(qubits).size !== type.length || !qubits.every(isDeclared)) throw new Error(`bad gate: ${line}`);
    return [{ type, qubits }];
  });
  return { ...sizes, gates, count: (type) => gates.filter((gate) => gate.type === type).length };
}

/** Runs all points at once, each in one bit of a bigint. The outputs start at `firstOutputs`. */
function runQasm(circuit, points, firstOutputs) {
  const pack = (rows, at) => BigInt(`0b${rows.map((row) => row[at]).join('')}`);
  const unpack = (value) => value.toString(2).padStart(points.length, '0');
  const all = (1n << BigInt(points.length)) - 1n;
  const namesOf = (register) => Array.from({ length: circuit[register] }, (_, at) => `${register}[${at}]`);
  const state = new Map([
    ...namesOf('inputs').map((name, at) => [name, pack(points, at)]),
    ...namesOf('outputs').map((name, at) => [name, pack(firstOutputs, at)]),
    ...namesOf('ancillas').map((name) => [name, 0n]),
  ]);
  const product = (qubits) => qubits.reduce((value, qubit) => value & state.get(qubit), all);
  let signs = 0n;
  for (const { type, qubits } of circuit.gates) {
    if (type.endsWith('z')) signs ^= product(qubits);
    else state.set(qubits.at(-1), state.get(qubits.at(-1)) ^ product(qubits.slice(0, -1)));
  }
  const rowsOf = (register) => {
    const columns = namesOf(register).map((name) => unpack(state.get(name)));
    return points.map((_, row) => columns.map((column) => column[row]).join(''));
  };
  return {
    inputs: rowsOf('inputs'),
    outputs: rowsOf('outputs'),
    ancillas: rowsOf('ancillas'),
    signs: [...unpack(signs)],
  };
}

/** `valueAt` gives the outputs at a point, with `-` for a don't-care. A circuit with no outputs must give them as signs. */
export function expectOracle(text, points, valueAt, random) {
  const circuit = readQasm(text);
  const first = points.map(() => Array.from({ length: circuit.outputs }, () => Number(random() < 0.5)).join(''));
  const { inputs, outputs, ancillas, signs } = runQasm(circuit, points, first);
  expect(inputs).toEqual(points);
  expect(ancillas.join('')).not.toContain('1');
  const gained = (row) =>
    circuit.outputs ? [...outputs[row]].map((bit, at) => bit ^ first[row][at]).join('') : signs[row];
  const isWrong = (point, row) => [...valueAt(point)].some((mark, at) => mark !== '-' && mark !== gained(row)[at]);
  expect(points.filter(isWrong)).toEqual([]);
  return circuit;
}
