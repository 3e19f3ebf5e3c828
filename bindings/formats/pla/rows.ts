// Scans rows straight into packed cubes.

import { type CortadoError, counted, quote } from '../../model/errors.js';
import { CubeList, type Cubes, type Layout, LITERAL, maxCubes, NO_CUBES, setBit } from '../../model/layout.js';
import { type Header, type PlaType, TYPES, type Variable } from './header.js';
import { DOT, HASH, isBlank, LINE_FEED, type Scanner, SLASH } from './scanner.js';

/** What an output character says, in the two lowest bits. Zero is kept for a character that is not allowed. */
const ON = 1;
const OFF = 2;
const DONT_CARE = 3;
const NOTHING = 4;

const BAR = 124;
const BYTES = 256;
/** A stream of many small PLAs must not reserve its whole length for each. */
const MAX_RESERVED = 1024;

/** What each character means in one part of a row. */
function meanings(characters: Readonly<Record<string, number>>): Uint8Array {
  const table = new Uint8Array(BYTES);
  for (const [character, meaning] of Object.entries(characters)) table[character.charCodeAt(0)] = meaning;
  return table;
}

function outputMeanings(type: PlaType): Uint8Array {
  const one = type.includes('f') || type === 'esop' ? ON : NOTHING;
  const zero = type.includes('r') ? OFF : NOTHING;
  const dash = type.includes('d') ? DONT_CARE : NOTHING;
  return meanings({ 0: zero, 1: one, 4: one, '-': dash, 2: dash, '~': NOTHING, 3: NOTHING });
}

const { zero, one, absent } = LITERAL;
const INPUT_MEANINGS = meanings({ 0: zero, 1: one, 4: one, '-': absent, 2: absent });
const VALUE_MEANINGS = meanings({ 0: NOTHING, 1: ON, 4: ON });
const OUTPUT_MEANINGS = new Map(TYPES.map((type) => [type, outputMeanings(type)]));

/** Stands for every value of a symbolic variable. */
const ANY_VALUE = ['-', '*', 'ANY'];

export class RowReader {
  readonly layout: Layout;
  count = 0;
  /** Where the row of each on and off cube began, kept only if the two can conflict. */
  readonly onStarts: number[] | undefined;
  readonly offStarts: number[] | undefined;
  private readonly bytes: Uint8Array;
  private readonly outputMeanings: Uint8Array;
  /** The row's inputs, then its outputs that are ON, OFF and DONT_CARE: a cube's words each. */
  private readonly row: Uint32Array;
  /** By meaning; made on first use. */
  private readonly lists: (CubeList | undefined)[] = [undefined, undefined, undefined, undefined];
  /** The fewest characters of a row. */
  private readonly width: number;
  private readonly maxRows: number;
  private rowStart = 0;
  /** Where the row first left a line unfinished, or -1. */
  private firstBreak = -1;
  private warnedOfBreak = false;

  constructor(
    private readonly scanner: Scanner,
    private readonly header: Header,
  ) {
    const layout = header.layout();
    const canConflict = header.type === 'fr' || header.type === 'fdr';
    this.layout = layout;
    this.outputMeanings = OUTPUT_MEANINGS.get(header.type) as Uint8Array;
    this.row = new Uint32Array(NOTHING * layout.words);
    this.onStarts = canConflict ? [] : undefined;
    this.offStarts = canConflict ? [] : undefined;
    this.width = header.variables.reduce((sum, { size, symbolic }) => sum + (symbolic ? 1 : size), layout.binaryInputs);
    this.maxRows = maxCubes(layout);
    const mayPassLimit = scanner.text.length - scanner.at > this.maxRows * this.width;
    if (mayPassLimit && !header.variables.some(({ symbolic }) => symbolic)) this.countAhead();
    this.bytes = scanner.bytes();
  }

  /** Refuses too many rows before any is stored, by counting their characters. */
  private countAhead(): void {
    const { text, at: start } = this.scanner;
    let charactersLeft = this.maxRows * this.width;
    for (let at = start; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === DOT || code === HASH || code === SLASH) {
        if (/^\.e(nd)?\b/i.test(text.slice(at, at + '.end '.length))) return;
        at = text.indexOf('\n', at);
        if (at < 0) return;
      } else if (this.outputMeanings[code] && --charactersLeft < 0) throw this.tooManyRows(at);
    }
  }

  private tooManyRows(at: number): CortadoError {
    return this.scanner.error(`the PLA has more than the limit of ${counted(this.maxRows, 'row')}`, at, 'limit');
  }

  finish(): { on: Cubes; off: Cubes; dontCare: Cubes } {
    const cubes = (meaning: number): Cubes => this.lists[meaning]?.finish() ?? NO_CUBES;
    return { on: cubes(ON), off: cubes(OFF), dontCare: cubes(DONT_CARE) };
  }

  /** Reads the row at the cursor. */
  read(): void {
    const { scanner, header, layout } = this;
    const { variables, wideInputs } = header;
    this.rowStart = scanner.at;
    this.firstBreak = -1;
    if (++this.count > this.maxRows) throw this.tooManyRows(scanner.at);
    this.readBinaryInputs();
    let bit = 2 * layout.binaryInputs;
    let holdsMinterms = true;
    let used = 0;
    for (let index = 0; index < variables.length; index++) {
      const variable = variables[index] as Variable;
      if (index < wideInputs) holdsMinterms = this.readWideInput(variable, bit) && holdsMinterms;
      else if (variable.symbolic) used |= this.readNamedOutput(variable, bit);
      else used |= this.readMarks(this.outputMeanings, bit, variable.size, layout.words);
      bit += variable.size;
    }
    this.requireRowEnd();
    if (!holdsMinterms) scanner.warn('this row gives an input no value at all, so it holds no point', this.rowStart);
    this.store(holdsMinterms ? used : 0);
  }

  // The two loops over characters call nothing and store nothing, which makes them nearly twice as fast.
  private readBinaryInputs(): void {
    const { scanner, bytes, row } = this;
    const count = this.layout.binaryInputs;
    for (let input = 0; input < count; ) {
      const start = scanner.at;
      const room = Math.min(count - input, 16 - (input & 15));
      let literals = 0;
      let length = 0;
      for (; length < room; length++) {
        const literal = INPUT_MEANINGS[bytes[start + length] as number] as number;
        if (literal === 0) break;
        literals |= literal << (2 * length);
      }
      (row[input >> 4] as number) |= literals << (2 * input);
      input += length;
      scanner.at = length === room ? start + length : this.passFiller(start + length, 'an input is 0, 1 or -');
    }
  }

  /** Reads a character for each of `count` bits into the cube at `stride` * its meaning. Returns a bit per meaning met. */
  private readMarks(table: Uint8Array, firstBit: number, count: number, stride: number): number {
    const { scanner, bytes } = this;
    const allowed = stride > 0 ? 'an output is 0, 1, - or ~' : 'the bit of a value is 0 or 1';
    let used = 0;
    for (let bit = firstBit; bit < firstBit + count; ) {
      const start = scanner.at;
      const room = Math.min(firstBit + count - bit, 32 - (bit & 31));
      let ones = 0;
      let twos = 0;
      let length = 0;
      for (; length < room; length++) {
        const meaning = table[bytes[start + length] as number] as number;
        if (meaning === 0) break;
        ones |= (meaning & 1) << length;
        twos |= ((meaning >> 1) & 1) << length;
      }
      used |= this.addMarks(ON, stride, bit, ones & ~twos);
      used |= this.addMarks(OFF, stride, bit, twos & ~ones);
      used |= this.addMarks(DONT_CARE, stride, bit, ones & twos);
      bit += length;
      scanner.at = length === room ? start + length : this.passFiller(start + length, allowed);
    }
    return used;
  }

  /** Puts `marks`, which lie in one word from `bit` on, in the cube of a meaning. Returns that meaning's bit if there is any. */
  private addMarks(meaning: number, stride: number, bit: number, marks: number): number {
    (this.row[meaning * stride + (bit >> 5)] as number) |= marks << bit;
    return marks === 0 ? 0 : 1 << meaning;
  }

  /** False if the row gives the input no value. */
  private readWideInput(variable: Variable, firstBit: number): boolean {
    if (!variable.symbolic) return this.readMarks(VALUE_MEANINGS, firstBit, variable.size, 0) !== 0;
    const name = this.readName();
    if (name === '~') return false;
    if (!ANY_VALUE.includes(name)) setBit(this.row, 0, firstBit + this.valueNamed(variable, name));
    else for (let value = 0; value < variable.size; value++) setBit(this.row, 0, firstBit + value);
    return true;
  }

  /** A name stands for a 1 at its output and 0 at the others. */
  private readNamedOutput(variable: Variable, firstBit: number): number {
    const name = this.readName();
    const named = name === '~' || ANY_VALUE.includes(name) ? -1 : this.valueNamed(variable, name);
    const others = named >= 0 ? '0' : name === '~' ? '~' : '-';
    let used = 0;
    for (let value = 0; value < variable.size; value++) {
      const meaning = this.outputMeanings[(value === named ? '1' : others).charCodeAt(0)] as number;
      if (meaning === NOTHING) continue;
      setBit(this.row, meaning * this.layout.words, firstBit + value);
      used |= 1 << meaning;
    }
    return used;
  }

  private readName(): string {
    const { scanner } = this;
    while (scanner.atLineEnd() || scanner.peek() === BAR) scanner.at = this.passFiller(scanner.at, '');
    return scanner.word('|');
  }

  private valueNamed(variable: Variable, name: string): number {
    variable.labels ??= new Map();
    const value = variable.labels.get(name) ?? variable.labels.size;
    if (value === variable.size) {
      throw this.scanner.error(`${quote(name)} is one name too many for a variable of ${counted(value, 'value')}`);
    }
    variable.labels.set(name, value);
    return value;
  }

  /** Passes what means nothing inside a row, and refuses anything else. */
  private passFiller(at: number, allowed: string): number {
    const { scanner } = this;
    const code = this.bytes[at] as number;
    if (code === BAR || isBlank(code)) return at + 1;
    if (code !== HASH && code !== LINE_FEED) {
      const character = String.fromCodePoint(scanner.text.codePointAt(at) as number);
      throw scanner.error(`${allowed}, not ${quote(character)}`, at);
    }
    if (this.firstBreak < 0) this.firstBreak = at;
    scanner.at = at;
    scanner.skipToContent();
    if (scanner.atEnd || scanner.peek() === DOT) throw this.wrongLength('short', this.firstBreak, this.firstBreak);
    return scanner.at;
  }

  /** A row ends with its line, which keeps a short or long one from shifting all that follow. */
  private requireRowEnd(): void {
    const { scanner, firstBreak } = this;
    if (firstBreak < 0 && this.bytes[scanner.at] === LINE_FEED) return;
    while (scanner.peek() === BAR) scanner.at++;
    if (scanner.atLineEnd() || scanner.skipSlashComment()) {
      if (firstBreak >= 0 && !this.warnedOfBreak) this.warnIfShort();
      return;
    }
    if (firstBreak >= 0) throw this.wrongLength('short', firstBreak, firstBreak);
    const excess = scanner.at;
    throw this.wrongLength('long', excess, excess + (scanner.restOfLine().split('#', 1)[0] as string).length);
  }

  /** Short rows can add up to a whole one, which is legal but seldom meant. */
  private warnIfShort(): void {
    const { binaryInputs, outputs, wideSizes } = this.layout;
    if (wideSizes.length > 0 || this.firstBreak - this.rowStart > binaryInputs + outputs) return;
    const [inputs = '', ...rest] = this.scanner.text.slice(this.rowStart, this.firstBreak).trim().split(/\s+/);
    if (inputs.length >= binaryInputs || rest.length !== 1 || rest[0]?.length !== outputs) return;
    this.scanner.warn('this row is short, so it is read as going on over the next line', this.rowStart);
    this.warnedOfBreak = true;
  }

  private wrongLength(fault: 'short' | 'long', at: number, end: number): CortadoError {
    const { scanner, layout, header } = this;
    if (header.variables.some(({ symbolic }) => symbolic)) return scanner.error(`this row is too ${fault}`, at);
    const found = counted(scanner.text.slice(this.rowStart, end).replace(/[\s|]/g, '').length, 'character');
    const needs = `${counted(this.width - layout.outputs, 'input')} and ${counted(layout.outputs, 'output')}`;
    return scanner.error(`this row is too ${fault}: it has ${found} for ${needs}`, at);
  }

  /** Adds the row to the list of each meaning in `used`, and clears it. */
  private store(used: number): void {
    const { row } = this;
    const { words } = this.layout;
    for (let meaning = ON; meaning < NOTHING; meaning++) {
      if ((used & (1 << meaning)) === 0) continue;
      const list = this.lists[meaning] ?? this.newList(meaning);
      const at = list.add();
      const { cubes } = list;
      for (let word = 0; word < words; word++) {
        cubes[at + word] = (row[word] as number) | (row[meaning * words + word] as number);
      }
      if (meaning === ON) this.onStarts?.push(this.rowStart);
      else if (meaning === OFF) this.offStarts?.push(this.rowStart);
    }
    for (let word = 0; word < row.length; word++) row[word] = 0;
  }

  /** Sized for the rest of the text, if its rows are as long as this one, so that it seldom grows. */
  private newList(meaning: number): CubeList {
    const { text, at } = this.scanner;
    const rowsLeft = Math.round((text.length - this.rowStart) / (at - this.rowStart + 1)) || 1;
    const list = new CubeList(this.layout, Math.min(rowsLeft, MAX_RESERVED));
    this.lists[meaning] = list;
    return list;
  }
}
