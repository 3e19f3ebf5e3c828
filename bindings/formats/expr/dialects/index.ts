// The table of dialects. Where the evidence for two is as strong, the earlier is chosen.

import type { Dialect } from '../dialect.js';
import { anf } from './anf.js';
import { code } from './code.js';
import { cupl } from './cupl.js';
import { eqn } from './eqn.js';
import { latex } from './latex.js';
import { logic } from './logic.js';
import { palasm } from './palasm.js';
import { plain } from './plain.js';
import { textbook } from './textbook.js';
import { verilog } from './verilog.js';

/** A dialect of expressions: a set of operators, and rules for names. */
export type DialectName =
  'code' | 'verilog' | 'textbook' | 'logic' | 'latex' | 'cupl' | 'palasm' | 'anf' | 'eqn' | 'plain';

export const DIALECTS: Readonly<Record<DialectName, Dialect>> = {
  eqn,
  latex,
  verilog,
  cupl,
  textbook,
  palasm,
  logic,
  code,
  anf,
  plain,
};

export const DIALECT_NAMES = Object.keys(DIALECTS).sort() as readonly DialectName[];
