// A cascade in Verilog-2001: as a chain of read-only memories, or as a ring around one.

import { joinLines } from '../../formats/text.js';
import { declared, moduleLines, VerilogNames } from '../../formats/verilog/module-text.js';
import type { Cell } from '../../kernel/cascade.js';
import { chunks } from '../../kernel/lists.js';
import { bitLength } from '../../model/bits.js';
import { type Cascade, wordBitsOf } from './cascade.js';
import type { Ring, RingStep } from './ring.js';

const WORDS_PER_LINE = 4;

export function hexWords(words: Uint32Array, bits: number): string[] {
  return Array.from(words, (word) => word.toString(16).padStart(Math.ceil(bits / 4), '0'));
}

function memoryLines(name: string, words: Uint32Array, bits: number, file?: string): string[] {
  const declaration = `reg [${bits - 1}:0] ${name} [0:${words.length - 1}];`;
  if (file !== undefined) return [declaration, `initial $readmemh("${file.replace(/["\\]/g, '\\$&')}", ${name});`];
  const stores = hexWords(words, bits).map((word, address) => `${name}[${address}] = ${bits}'h${word};`);
  const lines = chunks(stores, WORDS_PER_LINE).map((line) => `  ${line.join(' ')}`);
  return [declaration, 'initial begin'].concat(lines, 'end');
}

function concatenation(parts: readonly string[]): string {
  return parts.length > 1 ? `{${parts.join(', ')}}` : (parts[0] ?? "1'b0");
}

/** The rails of a cell whose word starts at bit `offset` of `word`, if it gives any. */
function railsOf(cell: Cell | undefined, word: string, offset = 0): string[] {
  return cell?.railsOut ? [`${word}[${offset + wordBitsOf(cell) - 1}:${offset + cell.outputs.length}]`] : [];
}

export function writeChain(cascade: Cascade, moduleName: string): string {
  const names = new VerilogNames(cascade);
  let rails: string[] = [];
  const body = cascade.chain.flatMap((cell, index) => {
    const [memory, word] = [names.own(`cell${index + 1}`), names.own(`word${index + 1}`)];
    const address = concatenation(cell.inputs.map((input) => names.inputs[input] as string).concat(rails));
    rails = railsOf(cell, word);
    return memoryLines(memory, cell.words, wordBitsOf(cell)).concat(
      `wire [${wordBitsOf(cell) - 1}:0] ${word} = ${memory}[${address}];`,
      cell.outputs.map((output, bit) => `assign ${names.outputs[output]} = ${word}[${bit}];`),
    );
  });
  return joinLines(
    moduleLines(moduleName, declared('input', names.inputs).concat(declared('output', names.outputs)), body),
  );
}

const SIGNALS = ['clock', 'start', 'done', 'memory', 'address', 'word', 'step', 'held', 'found'] as const;

type Signals = Record<(typeof SIGNALS)[number], string>;

/** The rows of the memory for interconnections that route inputs and rails to the address. */
function addressCases({ chain }: Cascade, { steps, addressBits }: Ring, { address, word, held }: Signals): string[] {
  return chain.map((cell, index) => {
    const { base, spareBits } = steps[index] as RingStep;
    const height = cell.words.length << spareBits;
    const topBits = addressBits - Math.log2(height);
    const parts = (topBits > 0 ? [`${topBits}'d${base / height}`] : []).concat(
      cell.inputs.map((input) => `${held}[${input}]`),
      railsOf(chain[index - 1], word, steps[index - 1]?.bitOffset),
      spareBits > 0 ? [`${spareBits}'d0`] : [],
    );
    return `  ${index + 1}: ${address} = ${concatenation(parts)};`;
  });
}

/** A cell's word arrives one step after its address. The last step moves all outputs to the ports at once. */
function outputCases({ chain }: Cascade, { steps }: Ring, outputs: readonly string[], signals: Signals): string[] {
  const { word, found, done } = signals;
  const sources = outputs.map((_, output) => `${found}[${output}]`);
  return chain.flatMap((cell, index) => {
    const bits = cell.outputs.map((_, bit) => `${word}[${(steps[index] as RingStep).bitOffset + bit}]`);
    if (index < chain.length - 1) {
      const targets = cell.outputs.map((output) => sources[output] as string);
      return bits.length > 0 ? `    ${index + 2}: ${concatenation(targets)} <= ${concatenation(bits)};` : [];
    }
    for (const [bit, output] of cell.outputs.entries()) sources[output] = bits[bit] as string;
    const moves = outputs.map((name, output) => `      ${name} <= ${sources[output]};`);
    return [`    ${index + 2}: begin`, ...moves, `      ${done} <= 1'b1;`, '    end'];
  });
}

/** The memory is read on the clock's edge, so synthesis can map it to a block RAM. */
export function writeRing(cascade: Cascade, ring: Ring, moduleName: string, memoryFile?: string): string {
  const names = new VerilogNames(cascade);
  const signals = Object.fromEntries(SIGNALS.map((name) => [name, names.own(name)])) as Signals;
  const { clock, start, done, memory, address, word, step, held, found } = signals;
  const lastStep = cascade.chain.length + 1;
  const ports = declared('input', [clock, start, ...names.inputs]).concat(
    declared('output reg', [...names.outputs, done]),
  );
  const body = memoryLines(memory, ring.memory, ring.wordBits, memoryFile).concat([
    `reg [${ring.addressBits - 1}:0] ${address};`,
    `reg [${ring.wordBits - 1}:0] ${word};`,
    `reg [${bitLength(lastStep) - 1}:0] ${step} = 0;`,
    `reg [${Math.max(names.inputs.length - 1, 0)}:0] ${held};`,
    `reg [${names.outputs.length - 1}:0] ${found};`,
    `initial ${done} = 1'b0;`,
    `always @* case (${step})`,
    ...addressCases(cascade, ring, signals),
    `  default: ${address} = 0;`,
    'endcase',
    `always @(posedge ${clock}) ${word} <= ${memory}[${address}];`,
    `always @(posedge ${clock}) if (${start}) begin`,
    `  ${held} <= ${concatenation([...names.inputs].reverse())};`,
    `  ${step} <= 1;`,
    `  ${done} <= 1'b0;`,
    `end else if (${step} != 0) begin`,
    `  ${step} <= ${step} == ${lastStep} ? 0 : ${step} + 1;`,
    `  case (${step})`,
    ...outputCases(cascade, ring, names.outputs, signals),
    '    default: ;',
    '  endcase',
    'end',
  ]);
  const usage = `// A rising edge with ${start} high takes the inputs. ${lastStep} edges later the outputs change and ${done} rises.`;
  return joinLines([usage].concat(moduleLines(moduleName, ports, body)));
}
