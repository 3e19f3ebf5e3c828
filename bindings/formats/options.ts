import type { InputFormat, OutputFormat } from './table.js';

/** The options of `parse`. */
export interface ParseOptions {
  /** Default: detected from the content. */
  readonly format?: InputFormat;
}

/** The options of `stringify`. */
export interface StringifyOptions {
  /** Default `pla`. */
  readonly format?: OutputFormat;
}
