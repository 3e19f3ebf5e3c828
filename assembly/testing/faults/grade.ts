// What a set of patterns does to a list of faults. Each answer is new memory, for the caller's scope to free.
// One block of patterns takes seconds on a large circuit, so a stop is looked for after each fault.

import { allocateZeroed, bytesFor } from '../../base/arena';
import { Bits, copyBits, countBits, nextBit } from '../../base/bits';
import { interrupted } from '../../base/budget';
import { indices, List, Span } from '../../base/list';
import { BLOCK_BYTES, BLOCK_PATTERNS, blockAt, newBlocks, Patterns } from './patterns';
import { FaultSimulator } from './simulator';

const UNDETECTED: i32 = -1;
const ERROR_BATCH_BYTES: i64 = 1 << 22;

export function newPatternTables(patterns: Patterns, count: i64): Bits {
  return allocateZeroed(bytesFor(count * patterns.blocks, BLOCK_BYTES));
}

/** For each fault the first pattern that detects it, or -1. If `interruptible`, the time limit leaves patterns untried. */
export function firstDetections(
  simulator: FaultSimulator,
  patterns: Patterns,
  faults: List<i32>,
  interruptible: bool,
): Span<i32> {
  const first = Span.filled<i32>(faults.length, UNDETECTED);
  const live = indices(faults.length);
  const detecting = newBlocks(1);
  for (let block = 0; block < patterns.blocks && live.length && !(interruptible && interrupted()); block++) {
    simulator.load(patterns, block);
    for (let i = live.length - 1; i >= 0 && !(interruptible && interrupted()); i--) {
      if (!simulator.detect(faults[live[i]], detecting)) continue;
      first[live[i]] = block * BLOCK_PATTERNS + nextBit(detecting, 0, BLOCK_PATTERNS);
      live.removeAt(i);
    }
  }
  return first;
}

/** For each fault, how many patterns detect it. The time limit leaves patterns untried. */
export function countDetections(simulator: FaultSimulator, patterns: Patterns, faults: List<i32>): Span<i32> {
  const counts = Span.zeroed<i32>(faults.length);
  const detecting = newBlocks(1);
  for (let block = 0; block < patterns.blocks && !interrupted(); block++) {
    simulator.load(patterns, block);
    for (let i = 0; i < faults.length && !interrupted(); i++) {
      if (simulator.detect(faults[i], detecting)) counts[i] += countBits(detecting, BLOCK_BYTES);
    }
  }
  return counts;
}

/** For each fault, a table of the patterns that detect it. */
export function detectionTables(
  simulator: FaultSimulator,
  patterns: Patterns,
  faults: List<i32>,
  interruptible: bool,
): Bits {
  const tables = newPatternTables(patterns, faults.length);
  for (let block = 0; block < patterns.blocks && !(interruptible && interrupted()); block++) {
    simulator.load(patterns, block);
    for (let i = 0; i < faults.length && !(interruptible && interrupted()); i++)
      simulator.detect(faults[i], blockAt(tables, i * patterns.blocks + block));
  }
  return tables;
}

/** For each fault and then each output, a table of the patterns on which that output is wrong. */
export function errorTables(simulator: FaultSimulator, patterns: Patterns, faults: List<i32>): Bits {
  const outputs = simulator.circuit.outputs;
  const tables = newPatternTables(patterns, i64(faults.length) * outputs);
  for (let block = 0; block < patterns.blocks; block++) {
    simulator.load(patterns, block);
    for (let i = 0; i < faults.length; i++) {
      simulator.addErrors(faults[i], blockAt(tables, i * outputs * patterns.blocks + block), patterns.tableBytes);
    }
  }
  return tables;
}

/** How many faults to give `errorTables` at a time. */
export function errorBatch(simulator: FaultSimulator, patterns: Patterns): i32 {
  return i32(max(ERROR_BATCH_BYTES / max(i64(patterns.tableBytes) * simulator.circuit.outputs, 1), 1));
}

/** For each fault, 1 if some output is wrong on an odd number of the patterns, so that their coefficient changes. */
export function oddErrors(simulator: FaultSimulator, patterns: Patterns, faults: List<i32>): Span<i32> {
  const outputs = simulator.circuit.outputs;
  const parities = changetype<Span<u8>>(allocateZeroed(bytesFor(i64(faults.length) * outputs, 1)));
  const errors = newBlocks(outputs);
  for (let block = 0; block < patterns.blocks; block++) {
    simulator.load(patterns, block);
    for (let i = 0; i < faults.length; i++) {
      if (!simulator.detect(faults[i], errors)) continue;
      memory.fill(errors, 0, usize(outputs) * BLOCK_BYTES);
      simulator.addErrors(faults[i], errors, BLOCK_BYTES);
      for (let output = 0; output < outputs; output++) {
        parities[i * outputs + output] ^= u8(countBits(blockAt(errors, output), BLOCK_BYTES) & 1);
      }
    }
  }
  const odd = Span.zeroed<i32>(faults.length);
  for (let i = 0; i < faults.length; i++)
    for (let output = 0; output < outputs; output++) odd[i] |= parities[i * outputs + output];
  return odd;
}

/** For each of some nodes, a table of its values in the good circuit. The bits past the last pattern mean nothing. */
export function valueTables(simulator: FaultSimulator, patterns: Patterns, nodes: List<i32>): Bits {
  const tables = newPatternTables(patterns, nodes.length);
  for (let block = 0; block < patterns.blocks; block++) {
    simulator.run(patterns, block);
    for (let i = 0; i < nodes.length; i++) {
      copyBits(blockAt(tables, i * patterns.blocks + block), simulator.valueOf(nodes[i]), BLOCK_BYTES);
    }
  }
  return tables;
}

/** The same for the outputs. */
export function outputTables(simulator: FaultSimulator, patterns: Patterns): Bits {
  const nodes = indices(simulator.circuit.outputs);
  for (let output = 0; output < nodes.length; output++) nodes[output] += simulator.circuit.firstOutput;
  return valueTables(simulator, patterns, nodes);
}
