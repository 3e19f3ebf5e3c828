// Cubes as text, and back.

import { CortadoError, quote } from './errors.js';
import { addLiteral, type Cubes, hasBit, type Layout, LITERAL, literalAt, setBit } from './layout.js';

/** One product. */
export interface Term {
  /** `0`, `1` or `-` for each binary input; then, after a `|` each, one bit per value of each wider input. */
  readonly inputs: string;
  /** `1` for each output that the product feeds, otherwise `0`. */
  readonly outputs: string;
}

const LITERAL_CODES = [...'?01-'].map((mark) => mark.charCodeAt(0));
const ZERO = 48;
const BAR = 124;

function pushBits(codes: number[], cubes: Cubes, at: number, from: number, count: number): void {
  for (let bit = from; bit < from + count; bit++) codes.push(hasBit(cubes, at, bit) ? ZERO + 1 : ZERO);
}

export function inputText(layout: Layout, cubes: Cubes, at: number): string {
  const codes: number[] = [];
  for (let input = 0; input < layout.binaryInputs; input++) {
    codes.push(LITERAL_CODES[literalAt(cubes, at, input)] as number);
  }
  let bit = 2 * layout.binaryInputs;
  for (const size of layout.wideSizes) {
    if (bit > 0) codes.push(BAR);
    pushBits(codes, cubes, at, bit, size);
    bit += size;
  }
  return String.fromCharCode.apply(null, codes);
}

export function outputText(layout: Layout, cubes: Cubes, at: number): string {
  const codes: number[] = [];
  pushBits(codes, cubes, at, layout.inputBits, layout.outputs);
  return String.fromCharCode.apply(null, codes);
}

export function toTerms(layout: Layout, cubes: Cubes): Term[] {
  const terms: Term[] = [];
  for (let at = 0; at < cubes.length; at += layout.words) {
    terms.push({ inputs: inputText(layout, cubes, at), outputs: outputText(layout, cubes, at) });
  }
  return terms;
}

/** The numbers of the outputs that a term feeds. */
export function fedOutputs({ outputs }: Term): number[] {
  const fed: number[] = [];
  for (let output = outputs.indexOf('1'); output >= 0; output = outputs.indexOf('1', output + 1)) fed.push(output);
  return fed;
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

export function fromTerms(layout: Layout, terms: readonly Term[]): Cubes {
  const cubes = new Uint32Array(terms.length * layout.words);
  terms.forEach((term, index) => {
    const at = index * layout.words;
    const fits =
      typeof term?.inputs === 'string' &&
      typeof term.outputs === 'string' &&
      readInputs(layout, term.inputs, cubes, at) &&
      readBits(term.outputs, layout.outputs, cubes, at, layout.inputBits);
    if (fits) return;
    const shown = `${quote(term?.inputs)} ${quote(term?.outputs)}`;
    throw new CortadoError('option', `term ${index + 1} (${shown}) does not fit the inputs and outputs`);
  });
  return cubes;
}
