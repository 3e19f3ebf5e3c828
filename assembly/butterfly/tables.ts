import { allocateZeroed, bytesFor } from '../base/arena';
import { andNotBits, Bits, copyBits, fillBits, flipBit, hasBit } from '../base/bits';
import { Cover } from '../cube/cover';
import { addOutput } from '../cube/cube';
import { LogicFunction } from '../cube/function';
import { drawCover, OutputTables, tableBytes } from '../truth/table';

/** The inputs that one 128-bit lane spans. */
export const LANE_INPUTS: i32 = 7;

/** One truth table, or one spectrum, per output. Input i is bit `inputs` - 1 - i of an entry's number: its position. */
@unmanaged
export class Tables {
  /** Bytes of one table. */
  bytes: usize;
  data: usize;

  constructor(
    public inputs: i32,
    public outputs: i32,
  ) {
    this.bytes = tableBytes(inputs);
    this.data = allocateZeroed(bytesFor(outputs, tableBytes(inputs)));
  }

  @inline
  at(output: i32): Bits {
    return this.data + usize(output) * this.bytes;
  }

  @inline
  get allBytes(): usize {
    return usize(this.outputs) * this.bytes;
  }

  clone(): Tables {
    const copy = new Tables(this.inputs, this.outputs);
    copyBits(copy.data, this.data, this.allBytes);
    return copy;
  }

  /** A copy of one output's table. */
  only(output: i32): Tables {
    const copy = new Tables(this.inputs, 1);
    copyBits(copy.data, this.at(output), this.bytes);
    return copy;
  }

  /** Flips one entry, and its repeats in a table under one lane. */
  flip(output: i32, entry: i32): void {
    for (let at = entry; at < i32(this.bytes) << 3; at += 1 << this.inputs) flipBit(this.at(output), at);
  }

  /** Makes the tables those of an XOR sum. */
  draw(cover: Cover): void {
    for (let output = 0; output < this.outputs; output++) drawCover(this.at(output), cover, output, true);
  }

  /** Makes the last cube of `cover` feed the outputs whose table has `entry`. */
  feed(cover: Cover, entry: i32): void {
    for (let output = 0; output < this.outputs; output++) {
      if (hasBit(this.at(output), entry)) addOutput(cover.layout, cover.at(cover.count - 1), output);
    }
  }
}

/** A function of few binary inputs as tables: where it must be 1, and where it is free. */
@unmanaged
export class PartialTables {
  on: Tables;
  free: Tables;

  constructor(f: LogicFunction) {
    const on = new Tables(f.layout.inputs, f.layout.outputs);
    const free = new Tables(on.inputs, on.outputs);
    const drawn = new OutputTables(on.inputs);
    for (let output = 0; output < on.outputs; output++) {
      drawn.draw(f, output);
      copyBits(on.at(output), drawn.on, on.bytes);
      fillBits(free.at(output), on.bytes);
      andNotBits(free.at(output), free.at(output), drawn.on, on.bytes);
      andNotBits(free.at(output), free.at(output), drawn.off, on.bytes);
    }
    this.on = on;
    this.free = free;
  }
}
