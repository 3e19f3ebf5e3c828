// The LUT ring (Qin et al. 2004), with multiplexers in place of its shifters, so that pins may come in any order.

import { bitsFor } from '../../formats/verilog/module-text.js';
import type { Cell } from '../../kernel/cascade.js';
import { largest } from '../../model/lists.js';
import { addressBitsOf, type Cascade, wordBitsOf } from '../cascade/cascade.js';
import { packedRing, type RingStep } from '../cascade/ring.js';
import { type Architecture, type Design, type Pins, sequencerLines, stepsPlane } from './architecture.js';
import type { RingDimensions } from './dimensions.js';
import { type ImageWriter, multiplexerLuts } from './planes.js';
import { bankOf, eachBit, planeLines } from './verilog.js';

export const RING: Architecture<RingDimensions> = {
  title: 'a LUT ring, which reads one cell of a cascade in each clock cycle',
  isClocked: true,
  planes({ inputs, outputs, cells, cellInputs, words, wordBits }) {
    const sources = 1 + inputs + wordBits;
    const steps = stepsPlane(cells);
    return [
      { name: 'memory', rows: words, width: wordBits },
      {
        name: 'routing',
        banks: cellInputs,
        rows: cells,
        width: bitsFor(sources),
        luts: cellInputs * multiplexerLuts(sources),
      },
      { name: 'bases', rows: cells, width: bitsFor(words), luts: bitsFor(words) },
      { name: 'taps', banks: outputs, width: bitsFor(wordBits), luts: outputs * multiplexerLuts(wordBits) },
      { name: 'turns', banks: outputs, width: steps.width, luts: outputs * Math.ceil((steps.width + 1) / 2) },
      steps,
    ];
  },
  body({ inputs, outputs, cells, cellInputs, words, wordBits }, layout) {
    const isTurn = `step != 0 && step == ${bankOf(layout, 'turns')}`;
    return [
      ...sequencerLines(layout, inputs, cells),
      `wire [${bitsFor(words) - 1}:0] row;`,
      ...planeLines(layout, 'memory', { row: 'row', clocked: true }),
      ...planeLines(layout, 'routing', { row: 'step' }),
      ...planeLines(layout, 'bases', { row: 'step' }),
      `wire [${inputs + wordBits}:0] sources = {memory, held, 1'b0};`,
      ...eachBit('routed', cellInputs, `sources[${bankOf(layout, 'routing')}]`),
      'assign row = bases | routed;',
      ...planeLines(layout, 'taps'),
      ...planeLines(layout, 'turns'),
      `reg [${outputs - 1}:0] gathered;`,
      ...eachBit('found', outputs, `${isTurn} ? memory[${bankOf(layout, 'taps')}] : gathered[i]`),
      'always @(posedge clock) gathered <= start ? 0 : found;',
      'always @(posedge clock) if (finishing) y <= found;',
    ];
  },
};

/** A source is 0 for the constant, then come the input pins, and then the bits of the word that was last read. */
function storeCascade(image: ImageWriter, dimensions: RingDimensions, chain: readonly Cell[], pins: Pins): void {
  const { memory, steps } = packedRing(chain, dimensions.wordBits);
  const [fill, route, place] = [image.plane('memory'), image.plane('routing'), image.plane('bases')];
  const [tap, turn] = [image.plane('taps'), image.plane('turns')];
  for (const [row, word] of memory.entries()) fill(0, row, word);
  let firstRail = 0;
  for (const [index, { inputs, railsIn, outputs }] of chain.entries()) {
    const { base, bitOffset } = steps[index] as RingStep;
    place(0, index, base);
    for (let rail = 0; rail < railsIn; rail++) route(rail, index, firstRail + rail);
    for (const [bit, input] of inputs.toReversed().entries()) {
      route(railsIn + bit, index, 1 + (pins.inputPins[input] as number));
    }
    for (const [bit, output] of outputs.entries()) {
      tap(pins.outputPins[output] as number, 0, bitOffset + bit);
      turn(pins.outputPins[output] as number, 0, index + 1);
    }
    firstRail = 1 + dimensions.inputs + bitOffset + outputs.length;
  }
  image.plane('steps')(0, 0, chain.length);
}

export function ringDesign({ chain }: Cascade): Design<RingDimensions> {
  const wordBits = largest(chain, wordBitsOf);
  return {
    form: 'cascade',
    needs: (given) => ({
      cells: chain.length,
      cellInputs: largest(chain, addressBitsOf),
      words: packedRing(chain, Math.max(wordBits, given.wordBits ?? 0)).memory.length,
      wordBits,
    }),
    store: (image, dimensions, pins) => storeCascade(image, dimensions, chain, pins),
  };
}
