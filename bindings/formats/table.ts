// The table of formats. A new one is a file and a row.

import { CortadoError } from '../model/errors.js';
import { moduleOf } from '../model/module.js';
import type { Form, Logic } from '../model/result.js';
import { readAiger } from './aiger.js';
import { readBench, writeBench } from './bench.js';
import { readBlif, writeBlif } from './blif/index.js';
import { readCsv, writeCsv } from './csv/index.js';
import { readDimacs, writeDimacs } from './dimacs/index.js';
import { writeDot } from './dot.js';
import { writeEqn } from './eqn.js';
import { readExpressions, writeExpressions } from './expr/index.js';
import { readJson, writeJson } from './json.js';
import { readKiss2 } from './kiss2.js';
import { writeLatex } from './latex/index.js';
import { writeLp } from './lp.js';
import { DEFAULT_MODULE } from './names.js';
import type { InputFormat, OutputFormat, Parsed, ParseOptions, StringifyOptions } from './options.js';
import { readPla, writePla } from './pla/index.js';
import { readPld, writeCupl } from './pld/index.js';
import { writeQasm, writeQasm2 } from './qasm.js';
import { writeFunction } from './software.js';
import { readTruth, writeTruth } from './truth.js';
import { writeArray } from './verilog/arrays.js';
import { readVerilog } from './verilog/read.js';
import { writeVerilog } from './verilog/write.js';
import { writeVhdl } from './vhdl.js';

export interface FormatDefinition {
  /** One line for help texts. */
  readonly summary: string;
  /** In lower case, with the dot. */
  readonly extensions: readonly string[];
  /** The form that the format holds as it is; anything else is converted first. */
  readonly form?: Form;
  readonly read?: (text: string, options: ParseOptions) => Parsed;
  /** The format whose reader takes these files, where this one has none. */
  readonly readAs?: InputFormat;
  readonly write?: (logic: Logic, options: StringifyOptions) => string;
}

function withModuleName(
  write: (logic: Logic, moduleName: string, options: StringifyOptions) => string,
): NonNullable<FormatDefinition['write']> {
  return (logic, options) => write(logic, options.moduleName ?? moduleOf(logic)?.name ?? DEFAULT_MODULE, options);
}

function writeModule(logic: Logic, moduleName: string, { array, buses, header }: StringifyOptions): string {
  if (!array) return writeVerilog(logic, moduleName, { buses: buses ?? moduleOf(logic) !== undefined, header });
  if (!buses && header !== 'non-ansi') return writeArray(logic, array, moduleName);
  throw new CortadoError('option', 'array has a port for each bit, in an ANSI header');
}

export const FORMATS: Readonly<Record<OutputFormat, FormatDefinition>> = {
  pla: {
    summary: 'Berkeley PLA, as espresso reads it',
    extensions: ['.pla'],
    read: (text) => readPla(text),
    write: writePla,
  },
  expr: {
    summary: 'equations or minterm lists',
    extensions: ['.expr'],
    read: (text, { dialect, inputOrder }) => readExpressions(text, dialect, inputOrder === 'sorted'),
    write: (logic, { notation }) => writeExpressions(logic, notation),
  },
  truth: {
    summary: "ABC's truth tables, a line per output",
    extensions: ['.truth', '.tt'],
    read: readTruth,
    write: writeTruth,
  },
  csv: { summary: 'a truth table for spreadsheets', extensions: ['.csv'], read: readCsv, write: writeCsv },
  blif: {
    summary: 'a combinational BLIF netlist',
    extensions: ['.blif'],
    read: readBlif,
    write: withModuleName(writeBlif),
  },
  bench: { summary: 'an ISCAS netlist', extensions: ['.bench'], read: readBench, write: writeBench },
  json: { summary: 'everything that Cortado knows of it', extensions: ['.json'], read: readJson, write: writeJson },
  eqn: { summary: "ABC's equations", extensions: ['.eqn'], readAs: 'expr', write: writeEqn },
  verilog: {
    summary: 'a combinational Verilog module',
    extensions: ['.v', '.sv'],
    read: (text, { top }) => readVerilog(text, top),
    write: withModuleName(writeModule),
  },
  vhdl: { summary: 'a VHDL entity', extensions: ['.vhd', '.vhdl'], write: withModuleName(writeVhdl) },
  c: {
    summary: 'a function in C',
    extensions: ['.c'],
    write: (logic, { moduleName }) => writeFunction('c', logic, moduleName),
  },
  js: {
    summary: 'a function in JavaScript',
    extensions: ['.js', '.mjs'],
    write: (logic, { moduleName }) => writeFunction('js', logic, moduleName),
  },
  cupl: { summary: 'equations of CUPL or GALasm', extensions: ['.pld'], read: readPld, write: writeCupl },
  aiger: { summary: 'an and-inverter graph', extensions: ['.aig', '.aag'], read: readAiger },
  kiss2: { summary: 'a state table', extensions: ['.kiss2'], read: readKiss2 },
  dimacs: {
    summary: 'clauses for a SAT solver',
    extensions: ['.cnf', '.dimacs'],
    form: 'pos',
    read: readDimacs,
    write: writeDimacs,
  },
  lp: { summary: 'inequalities for a MILP solver', extensions: ['.lp'], form: 'pos', write: writeLp },
  qasm: { summary: 'an OpenQASM 3 oracle', extensions: ['.qasm'], form: 'esop', write: writeQasm },
  qasm2: { summary: 'an OpenQASM 2 oracle of x, cx and ccx', extensions: ['.qasm2'], form: 'esop', write: writeQasm2 },
  dot: { summary: 'a Graphviz drawing of the gates', extensions: ['.dot', '.gv'], write: withModuleName(writeDot) },
  latex: { summary: 'equations for LaTeX', extensions: ['.tex'], write: writeLatex },
};

const NAMES = Object.keys(FORMATS) as readonly OutputFormat[];
export const OUTPUT_FORMATS: readonly OutputFormat[] = NAMES.filter((format) => FORMATS[format].write);
export const INPUT_FORMATS = NAMES.filter((format) => FORMATS[format].read) as readonly InputFormat[];

/** The format that a file name's extension stands for, if any. It may be one that is only written, or only read. */
export function formatOfPath(path: string): OutputFormat | undefined {
  const extension = /\.\w+$/.exec(path)?.[0].toLowerCase() ?? '';
  return NAMES.find((format) => FORMATS[format].extensions.includes(extension));
}

/** The format in which a file with this name is read, if its extension tells. */
export function inputFormatOfPath(path: string): InputFormat | undefined {
  const format = formatOfPath(path);
  return format && (FORMATS[format].readAs ?? INPUT_FORMATS.find((known) => known === format));
}
