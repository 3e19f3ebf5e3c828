// Cubes as text, and back.

import { CortadoError, quote } from './errors.js';
import { endIfOverdue } from './grace.js';
import { addLiteral, type Cubes, type Layout, LITERAL, setBit } from './layout.js';

/** One product. */
export interface Term {
  /** `0`, `1` or `-` for each binary input; then, after a `|` each, one bit per value of each wider input. */
  readonly inputs: string;
  /** `1` for each output that the product feeds, otherwise `0`. */
  readonly outputs: string;
}

const ZEROS = 0x3030_3030;
const BAR = 124;
/** Characters are written four at a time, so up to three fall past the end of a field. */
const OVERRUN = 3;

/** For each byte of a cube, the characters of its four binary inputs. */
const LITERAL_CODES = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, byte) =>
  [6, 4, 2, 0].reduce((codes, shift) => (codes << 8) | '?01-'.charCodeAt((byte >> shift) & 3), 0),
);

/** Terms are spelled into this and decoded many at a time, which is far quicker than making each string alone. */
const SPELLING = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(1 << 16));
let decoder: TextDecoder | undefined;

function spellBits(text: DataView, from: number, cubes: Cubes, at: number, firstBit: number, count: number): number {
  for (let done = 0; done < count; ) {
    const bit = firstBit + done;
    const four = ((cubes[at + (bit >> 5)] as number) >>> bit) & 15;
    // The product moves each of the four bits to a byte of its own.
    text.setInt32(from + done, ZEROS | ((four * 0x20_4081) & 0x0101_0101), true);
    done += Math.min(4, 32 - (bit & 31));
  }
  return from + count;
}

/** Spells one cube from `from` on, inputs then outputs, and returns where it ends. */
function spell(text: DataView, from: number, layout: Layout, cubes: Cubes, at: number): number {
  const { binaryInputs, wideSizes } = layout;
  for (let input = 0; input < binaryInputs; input += 4) {
    const byte = ((cubes[at + (input >> 4)] as number) >>> (2 * input)) & 255;
    text.setInt32(from + input, LITERAL_CODES[byte] as number, true);
  }
  let end = from + binaryInputs;
  let bit = 2 * binaryInputs;
  for (const size of wideSizes) {
    if (bit > 0) text.setUint8(end++, BAR);
    end = spellBits(text, end, cubes, at, bit, size);
    bit += size;
  }
  return spellBits(text, end, cubes, at, bit, layout.outputs);
}

export function toTerms(layout: Layout, cubes: Cubes): Term[] {
  const { words, outputs } = layout;
  const longest = layout.inputBits + layout.wideSizes.length + outputs + OVERRUN;
  const bytes = longest > SPELLING.byteLength ? new DataView(new ArrayBuffer(longest)) : SPELLING;
  const room = bytes.byteLength;
  const terms: Term[] = [];
  decoder ??= new TextDecoder();
  for (let at = 0; at < cubes.length; ) {
    let end = 0;
    let count = 0;
    for (; at < cubes.length && end + longest <= room; at += words, count++) end = spell(bytes, end, layout, cubes, at);
    const text = decoder.decode(new Uint8Array(bytes.buffer, 0, end));
    for (let start = 0, width = end / count; start < end; start += width) {
      endIfOverdue(terms.length + 1);
      const middle = start + width - outputs;
      terms.push({ inputs: text.slice(start, middle), outputs: text.slice(middle, start + width) });
    }
  }
  return terms;
}

/** The numbers of the outputs that a term feeds. */
export function fedOutputs({ outputs }: Term): number[] {
  const fed: number[] = [];
  for (let output = outputs.indexOf('1'); output >= 0; output = outputs.indexOf('1', output + 1)) fed.push(output);
  return fed;
}

export function literalsOf(cube: string): number {
  return cube.replaceAll('-', '').length;
}

/** Whether one cube of binary inputs, spelled as a term's are, holds all of another. */
export function contains(outer: string, inner: string): boolean {
  for (let column = 0; column < outer.length; column++) {
    if (outer[column] !== '-' && outer[column] !== inner[column]) return false;
  }
  return true;
}

/** The ones of the output plane. */
export function countConnections(terms: readonly Term[]): number {
  let count = 0;
  for (const term of terms) count += fedOutputs(term).length;
  return count;
}

/** The same for cubes. */
export function connectionsOf({ words, inputBits }: Layout, cubes: Cubes): number {
  const first = inputBits >> 5;
  let count = 0;
  for (let at = 0; at < cubes.length; at += words) {
    for (let word = first; word < words; word++) {
      for (let rest = (cubes[at + word] as number) >>> (word === first ? inputBits : 0); rest; rest &= rest - 1)
        count++;
    }
  }
  return count;
}

/** For each of so many outputs, the terms that feed it. */
export function termsByOutput(terms: readonly Term[], outputs: number): Term[][] {
  const lists = Array.from({ length: outputs }, (): Term[] => []);
  terms.forEach((term, index) => {
    endIfOverdue(index);
    for (const output of fedOutputs(term)) lists[output]?.push(term);
  });
  return lists;
}

/** The cube whose first word is `at`. */
export function termAt(layout: Layout, cubes: Cubes, at: number): Term {
  return toTerms(layout, cubes.subarray(at, at + layout.words))[0] as Term;
}

function readBits(text: string, count: number, cubes: Cubes, at: number, firstBit: number): boolean {
  if (text.length !== count || /[^01]/.test(text)) return false;
  for (let i = 0; i < count; i++) if (text[i] === '1') setBit(cubes, at, firstBit + i);
  return true;
}

/** Sets a cube's inputs from the text of a term. False if the text does not fit the layout. */
export function readInputs(layout: Layout, text: string, cubes: Cubes, at: number): boolean {
  const { binaryInputs, wideSizes } = layout;
  const fields = text.split('|');
  const binary = binaryInputs > 0 || wideSizes.length === 0 ? (fields.shift() as string) : '';
  if (binary.length !== binaryInputs || /[^01-]/.test(binary) || fields.length !== wideSizes.length) return false;
  for (let input = 0; input < binaryInputs; input++) {
    const mark = binary[input];
    addLiteral(cubes, at, input, mark === '-' ? LITERAL.absent : mark === '1' ? LITERAL.one : LITERAL.zero);
  }
  let bit = 2 * binaryInputs;
  return fields.every((field, index) => {
    const size = wideSizes[index] as number;
    bit += size;
    return field.includes('1') && readBits(field, size, cubes, at, bit - size);
  });
}

export function misfitTerm(term: Term, index: number): CortadoError {
  const shown = `${quote(term?.inputs)} ${quote(term?.outputs)}`;
  return new CortadoError('option', `term ${index + 1} (${shown}) does not fit the inputs and outputs`);
}

export function fromTerms(layout: Layout, terms: readonly Term[]): Cubes {
  const cubes = new Uint32Array(terms.length * layout.words);
  terms.forEach((term, index) => {
    endIfOverdue(index);
    const at = index * layout.words;
    const fits =
      typeof term?.inputs === 'string' &&
      typeof term.outputs === 'string' &&
      readInputs(layout, term.inputs, cubes, at) &&
      readBits(term.outputs, layout.outputs, cubes, at, layout.inputBits);
    if (!fits) throw misfitTerm(term, index);
  });
  return cubes;
}
