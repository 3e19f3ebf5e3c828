// Proves a circuit on every input and every value of the output qubits, 128 inputs at a time. Each qubit is kept as
// an affine function of the outputs' first values, which holds as long as no gate has two controls that depend on them.

import { BitRows } from '../../base/bit-rows';
import { Bits, LANE } from '../../base/bits';
import { checkpoint, spend } from '../../base/budget';
import { countingWord } from '../../base/columns';
import { List, Span } from '../../base/list';
import { PartialTables } from '../../solvers/transforms/tables';
import { LogicFunction } from '../../structures/cube/function';

/** In place of a control. */
const NONE: i32 = -1;

@unmanaged
class Qubits {
  private inputs: i32;
  private outputs: i32;
  private count: i32;
  /** For each qubit a lane of values, and then a lane of coefficients for each output. */
  private state: BitRows;
  /** Whether any coefficient is not 0. */
  private depends: Span<bool>;

  constructor(inputs: i32, outputs: i32, count: i32) {
    this.inputs = inputs;
    this.outputs = outputs;
    this.count = count;
    this.state = new BitRows(count, 128 * (outputs + 1));
    this.depends = Span.zeroed<bool>(count);
  }

  /** What a qubit has at first in lane `part` of its state, for lane `lane` of the table. */
  private first(qubit: i32, part: i32, lane: i32): v128 {
    if (part > 0 || qubit >= this.inputs) return i64x2.splat(-i64(part > 0 && qubit === this.inputs + part - 1));
    const position = this.inputs - 1 - qubit;
    return i64x2(countingWord(position, 2 * lane), countingWord(position, 2 * lane + 1));
  }

  reset(lane: i32): void {
    for (let qubit = 0; qubit < this.count; qubit++) {
      for (let part = 0; part <= this.outputs; part++) {
        v128.store(this.state.at(qubit) + usize(part) * LANE, this.first(qubit, part, lane));
      }
      this.depends[qubit] = u32(qubit - this.inputs) < u32(this.outputs);
    }
  }

  /** False if a gate is outside what the state can hold. */
  run(gates: List<i32>): bool {
    const state = this.state;
    const depends = this.depends;
    const ones = i64x2.splat(-1);
    for (let at = 0; at < gates.length; at += 3) {
      const target = state.at(gates[at]);
      let a = gates[at + 1];
      let b = gates[at + 2];
      if (b !== NONE && depends[b]) {
        if (depends[a]) return false;
        b = a;
        a = gates[at + 2];
      }
      const mask = b === NONE ? ones : v128.load(state.at(b));
      v128.store(target, v128.xor(v128.load(target), a === NONE ? ones : v128.and(v128.load(state.at(a)), mask)));
      if (a === NONE || !depends[a]) continue;
      let any = i64x2.splat(0);
      for (let part = LANE; part < state.bytes; part += LANE) {
        const sum = v128.xor(v128.load(target + part), v128.and(v128.load(state.at(a) + part), mask));
        v128.store(target + part, sum);
        any = v128.or(any, sum);
      }
      depends[gates[at]] = v128.any_true(any);
    }
    return true;
  }

  /** Whether the outputs have gained the function, and nothing else has changed. */
  isRight(tables: PartialTables, lane: i32): bool {
    for (let qubit = 0; qubit < this.count; qubit++) {
      const output = qubit - this.inputs;
      for (let part = 0; part <= this.outputs; part++) {
        let wrong = v128.xor(v128.load(this.state.at(qubit) + usize(part) * LANE), this.first(qubit, part, lane));
        if (part === 0 && u32(output) < u32(this.outputs)) {
          wrong = v128.xor(wrong, laneOf(tables.on.at(output), lane));
          wrong = v128.andnot(wrong, laneOf(tables.free.at(output), lane));
        }
        if (v128.any_true(wrong)) return false;
      }
    }
    return true;
  }
}

function laneOf(table: Bits, lane: i32): v128 {
  return v128.load(table + usize(lane) * LANE);
}

/** A gate is three numbers: its target and its controls, of which the second or both may be -1. */
export function isOracleOf(f: LogicFunction, gates: List<i32>, qubitCount: i32): bool {
  const tables = new PartialTables(f);
  const qubits = new Qubits(f.layout.inputs, f.layout.outputs, qubitCount);
  for (let lane = 0; lane < i32(tables.on.bytes / LANE); lane++) {
    qubits.reset(lane);
    if (!qubits.run(gates) || !qubits.isRight(tables, lane)) return false;
    spend(gates.length + i64(qubitCount) * f.layout.outputs);
    checkpoint();
  }
  return true;
}
