import type { Warning } from '../model/errors.js';
import type { Logic } from '../model/result.js';
import type { DialectName, NotationName } from './expr/index.js';

/** What `parse` returns: the logic that a text describes, and what was doubtful in it. */
export type Parsed = Logic & {
  readonly warnings: readonly Warning[];
  /** For `expr`: the dialect in which the text was read. */
  readonly dialect?: DialectName;
  /** For `kiss2`: the code that each state was given. */
  readonly states?: readonly { readonly name: string; readonly code: string }[];
};

/** A format that `parse` reads. */
export type InputFormat =
  'pla' | 'expr' | 'truth' | 'csv' | 'blif' | 'bench' | 'json' | 'verilog' | 'aiger' | 'dimacs' | 'kiss2' | 'cupl';
/** A format that `stringify` writes, or one of the two that are only read: `aiger` and `kiss2`. */
export type OutputFormat = InputFormat | 'eqn' | 'lp' | 'qasm' | 'qasm2' | 'dot' | 'latex' | 'vhdl' | 'c' | 'js';

/** The values that the rows absent from a table can be given. */
export const MISSING_ROWS = ['off', 'on', 'dont-care'] as const;

/** What the outputs are on the rows that a table lacks. */
export type MissingRows = (typeof MISSING_ROWS)[number];

/** What the rows of a table can be. */
export const ROW_KINDS = ['table', 'sum'] as const;

/** In a `table` each row gives the value of every output. In a `sum` each row is a product, and a 0 says nothing. */
export type RowKind = (typeof ROW_KINDS)[number];

/** The orders that inputs can have where a text does not list them. */
export const INPUT_ORDERS = ['written', 'sorted'] as const;

/** The ways to number the states of a machine. */
export const STATE_CODES = ['binary', 'gray', 'one-hot'] as const;

/** How the states of a KISS2 table are given their codes. */
export type StateCodes = (typeof STATE_CODES)[number];

/** What the port of an active-low pin can be. */
export const PIN_READINGS = ['signals', 'levels'] as const;

export const ARRAYS = ['combinational', 'sequential'] as const;

/** How the Verilog of a grouped result reads its memory: every group at once, or one group in each clock cycle. */
export type ArrayKind = (typeof ARRAYS)[number];

/** The headers that a Verilog module can have. */
export const HEADERS = ['ansi', 'non-ansi'] as const;

/** The options of `parse`. Each format ignores those of the others. */
export interface ParseOptions {
  /** Default: detected from the content. */
  readonly format?: InputFormat;
  /** For `expr`: how the text is written. Default: detected. */
  readonly dialect?: DialectName;
  /** For `expr`: inputs that the text does not list come as they are first `written` (the default), or `sorted` by name. */
  readonly inputOrder?: (typeof INPUT_ORDERS)[number];
  /** For `csv`: how many of the columns are inputs. Default: as the header marks it. */
  readonly inputColumns?: number;
  /** For `csv`: the value of the rows that the table lacks. Default: they are an error. */
  readonly missingRows?: MissingRows;
  /** For `truth`: what the digits are. Default: `hex` if a line has `0x` or a digit past 1, otherwise `binary`. */
  readonly digits?: 'binary' | 'hex';
  /** For `csv`: `sum` takes each row as a product, so that a 0 says nothing, as in a minimised export. Default `table`. */
  readonly rows?: RowKind;
  /** For `verilog`: the module to read. Default: the one that no other module uses. */
  readonly top?: string;
  /** For netlists: a latch's output becomes an input, and its input an output. Default: a latch is an error. */
  readonly cutLatches?: boolean;
  /** For `kiss2`. Default `binary`. */
  readonly stateCodes?: StateCodes;
  /** For `cupl`: the port of an active-low pin is its signal (default, with a warning), or the pin's level. */
  readonly pins?: (typeof PIN_READINGS)[number];
}

/** The options of `stringify`. Each format ignores those of the others. */
export interface StringifyOptions {
  /** Default `pla`. */
  readonly format?: OutputFormat;
  /** For `expr`: `c` (default) writes `a & !b | c`, `textbook` writes `ab' + c`, `words` writes `a and not b or c`. */
  readonly notation?: NotationName;
  /** The name of the module, entity, function, model or graph. Default: that of a Verilog source, or else `top`. */
  readonly moduleName?: string;
  /** For `verilog` and `vhdl`: `op[1]` and `op[0]` are one port. Default: true for `vhdl`, and if the source is Verilog. */
  readonly buses?: boolean;
  /** For `verilog`: `non-ansi` declares the ports in the module's body, as ABC needs. Default `ansi`. */
  readonly header?: (typeof HEADERS)[number];
  /** For `verilog`: writes a grouped `sop` or `esop` as a memory and the logic that reads it. Default: as gates. */
  readonly array?: ArrayKind;
  /** Writes an `ecfn` as its one output, with the code inputs last. Default: with the source's outputs. */
  readonly encoded?: boolean;
}
