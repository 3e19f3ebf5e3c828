// What each kind of fabric supplies, and the sequencer of those that take several clock cycles.

import { bitsFor } from '../../formats/verilog/module-text.js';
import type { Sizes } from './dimensions.js';
import type { ImageWriter, Layout, PlaneShape } from './planes.js';
import { planeLines } from './verilog.js';

/** The pin of each input and each output of a function. */
export interface Pins {
  readonly inputPins: readonly number[];
  readonly outputPins: readonly number[];
}

/** A function in the form that a fabric holds. */
export interface Design<Dimensions> {
  readonly form: 'sop' | 'esop' | 'sogp' | 'cascade';
  /** All but the pins. The words that a ring needs depend on how wide they are. */
  readonly needs: (given: Sizes) => Sizes;
  readonly store: (image: ImageWriter, dimensions: Dimensions, pins: Pins) => void;
}

export interface Architecture<Dimensions> {
  /** Completes "This is ...". */
  readonly title: string;
  /** Whether it has the ports `start` and `done`. */
  readonly isClocked: boolean;
  /** In the order of their addresses. */
  readonly planes: (dimensions: Dimensions) => PlaneShape[];
  /** The Verilog that drives `y`. */
  readonly body: (dimensions: Dimensions, layout: Layout) => string[];
}

/** It holds the number of steps that the loaded function takes. */
export function stepsPlane(mostSteps: number): PlaneShape {
  return { name: 'steps', width: bitsFor(mostSteps + 1) };
}

/** Holds the inputs, and counts `step` from 0 to `steps`. What a memory is asked in one step arrives in the next. */
export function sequencerLines(layout: Layout, inputs: number, mostSteps: number): string[] {
  return [
    ...planeLines(layout, 'steps'),
    `reg [${inputs - 1}:0] held;`,
    `reg [${stepsPlane(mostSteps).width - 1}:0] step;`,
    "reg running = 1'b0;",
    'wire finishing = running && !start && step == steps;',
    "initial done = 1'b0;",
    'always @(posedge clock) if (start) begin',
    '  held <= x;',
    '  step <= 0;',
    '  running <= ready;',
    "  done <= 1'b0;",
    'end else if (running) begin',
    "  step <= step + 1'b1;",
    '  running <= ready && !finishing;',
    '  done <= ready && finishing;',
    'end',
  ];
}
