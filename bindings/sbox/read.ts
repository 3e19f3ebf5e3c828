// Reads the values of an S-box as people paste them: a hex string, an array of some language, or bare numbers.

import { decode } from '../formats/decode.js';
import { Source } from '../formats/text.js';
import { counted, quote, type Warning } from '../model/errors.js';
import { requireWithin } from '../model/limits.js';
import { largest } from '../model/lists.js';
import { type Rules, validate } from '../model/validate.js';
import { bitsFor, INPUT_BITS, lengthFault, OUTPUT_BITS, rangeFault, SBOX_LIMITS, type Sbox } from './sbox.js';

/** The options of `parseSbox`. */
export interface ParseSboxOptions {
  /** Of the numbers that have no prefix such as `0x`. Default: 16 if any has a letter, otherwise 10. */
  readonly radix?: 2 | 10 | 16;
  /** Default: from the number of values. */
  readonly inputBits?: number;
  /** Default: as many as the largest value needs. */
  readonly outputBits?: number;
}

/** What `parseSbox` returns: the S-box, and what was doubtful in its text. */
export interface ParsedSbox extends Sbox {
  readonly warnings: readonly Warning[];
}

const RULES: Rules<ParseSboxOptions> = {
  radix: { accepts: (value) => value === 2 || value === 10 || value === 16, expected: '2, 10 or 16' },
  inputBits: INPUT_BITS,
  outputBits: OUTPUT_BITS,
};

const COMMENT = /\/\*[\s\S]*?(?:\*\/|$)|(?:\/\/|#|%).*/g;
/** Up to the `=` of an assignment, or the `(` of a call. */
const HEAD =
  /^[^=]*=(?:\s*(?:new\s+)?&?(?:\[\w*\])?[A-Za-z_][\w.:!<>]*\s*(?:\[\]\s*)?(?=[({[]))?|^\s*[A-Za-z_][\w.]*(?=\()/;
/** NumPy's type after the values, and the mark of a string of bytes. */
const PYTHON_EXTRA = /,\s*dtype\s*=\s*[\w.'"]+|\bb(?=["']\\x)/g;
const WORD = /[^\s,;|&()[\]{}"'`\\]+/g;
const NUMBER = /^(?:(0x|\$|x)([\da-f]+)|(0b)([01]{2,})|([\da-f]+))(?:u?l{0,2}|_?[ui](?:8|16|32|64))$/i;
const RADIX_NAMES = { 2: 'binary', 10: 'decimal', 16: 'hexadecimal' } as const;

type Radix = keyof typeof RADIX_NAMES;

interface Word {
  readonly text: string;
  readonly offset: number;
  readonly digits: string;
  /** That of its prefix, if it has one. */
  readonly radix?: Radix;
}

class ListReader extends Source {
  private readonly options: ParseSboxOptions;

  constructor(text: string, options: ParseSboxOptions) {
    super(text);
    this.options = options;
  }

  read(): ParsedSbox {
    const found = this.findWords();
    const isString = this.isHexString(found);
    const words = isString ? this.cutString(found) : found;
    const radix = isString ? 16 : (this.options.radix ?? this.detectRadix(words));
    const values = words.map((word) => this.numberOf(word, word.radix ?? radix));
    const fault = lengthFault(values.length, this.options.inputBits);
    if (fault) this.fail(fault, words.at(-1)?.offset);
    const inputBits = Math.log2(values.length);
    const outputBits = this.options.outputBits ?? Math.min(bitsFor(values), SBOX_LIMITS.outputBits);
    const limit = this.options.outputBits ?? (hasStray(values) ? inputBits : outputBits);
    const x = values.findIndex((value) => value >= 2 ** limit);
    if (x >= 0) {
      const advice = limit === outputBits ? '' : '; no other needs more, so if it is meant, give the output bits';
      this.fail(rangeFault(x, (words[x] as Word).text, limit) + advice, words[x]?.offset);
    }
    return { inputBits, outputBits, values, warnings: this.warnings };
  }

  private fail(message: string, offset = 0): never {
    throw this.error(offset, message);
  }

  private findWords(): Word[] {
    const blank = (part: string): string => ' '.repeat(part.length);
    const bare = this.text.replace(COMMENT, blank).replace(PYTHON_EXTRA, blank).replace(HEAD, blank);
    const gap = bare.search(/(?<=,)\s*,/);
    if (gap >= 0) this.fail('a value is missing between two commas', bare.indexOf(',', gap));
    const words: Word[] = [];
    for (const { 0: text, index: offset } of bare.matchAll(WORD)) {
      const [, hexPrefix, hex, , binary, plain] = NUMBER.exec(text) ?? [];
      const digits = hex ?? binary ?? plain;
      if (digits === undefined) {
        const cause = /^-\d/.test(text) ? 'is negative' : 'is not a whole number';
        this.fail(`${quote(text)} ${cause}; an S-box is one list of values, S(0) first`, offset);
      }
      requireWithin(words.length + 1, 2 ** SBOX_LIMITS.inputBits, 'value');
      words.push({ text, offset, digits, radix: hexPrefix ? 16 : binary ? 2 : undefined });
    }
    if (words.length === 0) this.fail('there are no values');
    return words;
  }

  /** One word, or lines of a long one, since no value has so many digits. */
  private isHexString(words: readonly Word[]): boolean {
    if ((this.options.radix ?? 16) !== 16) return false;
    const isLong = ({ digits, radix }: Word): boolean => radix !== 2 && digits.length >= SBOX_LIMITS.outputBits / 2;
    return words.length === 1 || isLong(words[0] as Word);
  }

  /** Without widths, a value has the fewest digits that hold an input. */
  private cutString(words: readonly Word[]): Word[] {
    const { inputBits, outputBits } = this.options;
    const digits = words.flatMap((word) => {
      // The start of a hex string may look like the prefix of a binary number.
      const own = word.radix === 2 ? word.text : word.digits;
      return [...own].map((digit, at) => ({ digit, offset: word.offset + word.text.indexOf(own) + at }));
    });
    const fits = (width: number): boolean => {
      const count = digits.length / width;
      if (lengthFault(count, inputBits)) return false;
      return outputBits ? width === Math.ceil(outputBits / 4) : inputBits !== undefined || count <= 16 ** width;
    };
    const width = [1, 2, 3, 4, 5, 6, 7, 8].find(fits);
    if (!width) {
      const cause = `the hex string has ${counted(digits.length, 'digit')}, which do not make`;
      const values = inputBits ? counted(2 ** inputBits, 'value') : 'a power of two of values';
      this.fail(`${cause} ${values}${outputBits ? ` of ${counted(outputBits, 'bit')}` : ''}`, digits.at(-1)?.offset);
    }
    requireWithin(digits.length / width, 2 ** SBOX_LIMITS.inputBits, 'value');
    const cut = Array.from({ length: digits.length / width }, (_, x): Word => {
      const part = digits.slice(x * width, (x + 1) * width);
      const text = part.map(({ digit }) => digit).join('');
      return { text, digits: text, offset: part[0]?.offset ?? 0 };
    });
    if (!inputBits && !outputBits && new Set(cut.map(({ text }) => text.toLowerCase())).size < cut.length) {
      const reading = `${counted(cut.length, 'value')} of ${counted(width, 'digit')}, which are no permutation`;
      this.warn(words[0]?.offset ?? 0, `the hex string was read as ${reading}; give the input bits to be sure`);
    }
    return cut;
  }

  /** The radix of the numbers without a prefix. A lone digit is the same in each, so it may stand among any. */
  private detectRadix(words: readonly Word[]): Radix {
    const prefixed = words.find(({ radix }) => radix);
    const plain = words.filter(({ radix, digits }) => !radix && !/^\d$/.test(digits));
    const stranger = prefixed && (plain[0] ?? words.find(({ radix }) => radix && radix !== prefixed.radix));
    if (prefixed && stranger) this.failMixed(prefixed, stranger);
    const lettered = plain.find(({ digits }) => /\D/.test(digits));
    const width = (words[0] as Word).digits.length;
    const isPadded = words.every(({ digits }) => digits.length === width);
    if (lettered) {
      // Hex values are written alike, so one that is wider than all those with letters is decimal.
      const widest = largest(plain, ({ digits }) => (/\D/.test(digits) ? digits.length : 0));
      const wider = plain.find(({ digits }) => digits.length > widest && Number.parseInt(digits, 16) >= words.length);
      if (wider) this.failMixed(lettered, wider);
      return 16;
    }
    if (isPadded && width > 1 && plain.length > 0 && words.every(({ digits }) => /^[01]+$/.test(digits))) return 2;
    const padded = plain.find(({ digits }) => digits[0] === '0');
    if (padded)
      this.warn(padded.offset, `${quote(padded.text)} and the rest were read as decimal; give the radix to be sure`);
    return 10;
  }

  private failMixed(first: Word, second: Word): never {
    const kind = ({ radix, digits }: Word): string => RADIX_NAMES[radix ?? (/\D/.test(digits) ? 16 : 10)];
    const other = second.radix || !first.radix ? `looks ${kind(second)}` : 'has no prefix';
    const cause = `${quote(first.text)} is ${kind(first)}, but ${quote(second.text)} ${other}`;
    this.fail(`the list mixes radixes: ${cause}; write all alike, or give the radix`, second.offset);
  }

  private numberOf({ text, digits, offset }: Word, radix: Radix): number {
    const isValid = [...digits].every((digit) => Number.parseInt(digit, 16) < radix);
    if (!isValid) this.fail(`${quote(text)} is not a ${RADIX_NAMES[radix]} number`, offset);
    return Number.parseInt(digits, radix);
  }
}

/** Whether it would be a permutation but for one value that is too large, which is then likely a slip. */
function hasStray(values: readonly number[]): boolean {
  const inRange = values.filter((value) => value < values.length);
  return values.length > 2 && inRange.length === values.length - 1 && new Set(inRange).size === inRange.length;
}

/**
 * Reads the values of an S-box, S(0) first, from a text or the bytes of a file.
 *
 * @example parseSbox('C56B90AD3EF84712').values[0] // 12
 */
export function parseSbox(source: string | Uint8Array | ArrayBuffer, options: ParseSboxOptions = {}): ParsedSbox {
  validate(options, RULES);
  const { text, warnings } = decode(source);
  const sbox = new ListReader(text, options).read();
  return { ...sbox, warnings: [...warnings, ...sbox.warnings] };
}
