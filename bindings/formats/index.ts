import { encodedSum } from '../model/encoded.js';
import { CortadoError, quote } from '../model/errors.js';
import { LIMITS } from '../model/limits.js';
import { requireLogic } from '../model/require-logic.js';
import type { Logic } from '../model/result.js';
import { BOOLEAN, integer, NAME, oneOf, type Rules, validate } from '../model/validate.js';
import { detectFormat } from './detect.js';
import { DIALECT_NAMES, NOTATIONS } from './expr/index.js';
import type { Parsed, ParseOptions, StringifyOptions } from './options.js';
import { ARRAYS, HEADERS, INPUT_ORDERS, MISSING_ROWS, PIN_READINGS, ROW_KINDS, STATE_CODES } from './options.js';
import { decodePasted, explainRefusal } from './pasted.js';
import { FORMATS, type FormatDefinition, INPUT_FORMATS, inputFormatOfPath, OUTPUT_FORMATS } from './table.js';
import { DIGITS } from './truth.js';

export { DIALECT_NAMES, type DialectName, NOTATIONS, type NotationName } from './expr/index.js';
export type {
  ArrayKind,
  InputFormat,
  MissingRows,
  OutputFormat,
  Parsed,
  ParseOptions,
  RowKind,
  StateCodes,
  StringifyOptions,
} from './options.js';
export { ARRAYS, HEADERS, INPUT_ORDERS, MISSING_ROWS, PIN_READINGS, ROW_KINDS, STATE_CODES } from './options.js';
export { FORMATS, formatOfPath, INPUT_FORMATS, inputFormatOfPath, OUTPUT_FORMATS } from './table.js';
export { DIGITS } from './truth.js';

const PARSE_RULES: Rules<ParseOptions> = {
  format: oneOf(INPUT_FORMATS),
  dialect: oneOf(DIALECT_NAMES),
  inputOrder: oneOf(INPUT_ORDERS),
  inputColumns: integer(0, LIMITS.inputs),
  missingRows: oneOf(MISSING_ROWS),
  digits: oneOf(DIGITS),
  rows: oneOf(ROW_KINDS),
  top: NAME,
  cutLatches: BOOLEAN,
  stateCodes: oneOf(STATE_CODES),
  pins: oneOf(PIN_READINGS),
};
const STRINGIFY_RULES: Rules<StringifyOptions> = {
  format: oneOf(OUTPUT_FORMATS),
  notation: oneOf(NOTATIONS),
  moduleName: NAME,
  buses: BOOLEAN,
  header: oneOf(HEADERS),
  array: oneOf(ARRAYS),
  encoded: BOOLEAN,
};

/**
 * Reads a text, or the bytes of a file in UTF-8, UTF-16 or Windows-1252. The format is detected unless given.
 *
 * @example parse('a & !b | c').inputs // ['a', 'b', 'c']
 */
export function parse(source: string | Uint8Array | ArrayBuffer, options: ParseOptions = {}): Parsed {
  validate(options, PARSE_RULES);
  const { text, warnings } = decodePasted(source);
  // As an expression, `decoder.pla` would be the AND of two inputs.
  if (/^[\w./\\:-]+$/.test(text) && inputFormatOfPath(text)) {
    const message = `${quote(text)} is the name of a file, where its content is wanted`;
    throw new CortadoError('syntax', message, { line: 1, column: 1 });
  }
  const { read } = FORMATS[options.format ?? detectFormat(text)] as Required<FormatDefinition>;
  try {
    const parsed = read(text, options);
    return warnings.length === 0 ? parsed : { ...parsed, warnings: [...warnings, ...parsed.warnings] };
  } catch (error) {
    throw explainRefusal(error, text);
  }
}

/**
 * Writes a function, a result or a network as text.
 *
 * @example stringify(minimize(f), { format: 'verilog' })
 */
export function stringify(logic: Logic, options: StringifyOptions = {}): string {
  requireLogic(logic);
  validate(options, STRINGIFY_RULES);
  const { write } = FORMATS[options.format ?? 'pla'] as Required<FormatDefinition>;
  try {
    return write(options.encoded ? encodedSum(logic) : logic, options);
  } catch (error) {
    if (error instanceof RangeError) throw new CortadoError('limit', 'the text would be longer than a string can be');
    throw error;
  }
}
