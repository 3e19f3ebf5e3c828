// The table of formats. A new one is a file and a row.

import type { Warning } from '../model/errors.js';
import type { Form, Logic } from '../model/result.js';
import { readJson, writeJson } from './json.js';
import type { ParseOptions, StringifyOptions } from './options.js';
import { readPla, writePla } from './pla/index.js';

/** What `parse` returns: the logic that a text describes, and what was doubtful in it. */
export type Parsed = Logic & { readonly warnings: readonly Warning[] };

/** A format that `parse` reads. */
export type InputFormat = 'pla' | 'json';
/** A format that `stringify` writes. */
export type OutputFormat = InputFormat;

export interface FormatDefinition {
  /** One line for help texts. */
  readonly summary: string;
  /** In lower case, with the dot. */
  readonly extensions: readonly string[];
  /** The form that the format holds as it is; anything else is converted first. */
  readonly form?: Form;
  readonly read?: (text: string, options: ParseOptions) => Parsed;
  readonly write: (logic: Logic, options: StringifyOptions) => string;
}

export const FORMATS: Readonly<Record<OutputFormat, FormatDefinition>> = {
  pla: {
    summary: 'Berkeley PLA, as espresso reads it',
    extensions: ['.pla'],
    read: (text) => readPla(text),
    write: writePla,
  },
  json: { summary: 'everything that Cortado knows of it', extensions: ['.json'], read: readJson, write: writeJson },
};

export const OUTPUT_FORMATS = Object.keys(FORMATS) as readonly OutputFormat[];
export const INPUT_FORMATS = OUTPUT_FORMATS.filter((format) => FORMATS[format].read) as readonly InputFormat[];

/** The format that a file name's extension stands for, if any. It may be one that is only written. */
export function formatOfPath(path: string): OutputFormat | undefined {
  const extension = /\.\w+$/.exec(path)?.[0].toLowerCase() ?? '';
  return OUTPUT_FORMATS.find((format) => FORMATS[format].extensions.includes(extension));
}
