import { recordText } from '../formats/json.js';
import { DEFAULT_MODULE } from '../formats/names.js';
import { writeVerilog } from '../formats/verilog/write.js';
import { requireLogic } from '../model/require-logic.js';
import {
  isBits,
  isText,
  listOfShape,
  NAME,
  NAMES,
  oneOf,
  requireShape,
  type Shape,
  validate,
} from '../model/validate.js';
import type { Coefficient, Test, TestVector } from './result.js';
import { writePatterns, writeReport } from './text.js';
import { writeSelfTest, writeTestBench } from './verilog.js';

const JSON_VERSION = 1;

const WRITERS = {
  text: writeReport,
  json: ({ circuit: _, ...fields }: Test) => recordText({ version: JSON_VERSION, ...fields }),
  patterns: writePatterns,
  testbench: writeTestBench,
  'self-test': writeSelfTest,
  circuit: ({ circuit }: Test, moduleName: string) => writeVerilog(circuit, moduleName),
} as const;

/** A format that `stringifyTest` writes. `testbench` and `self-test` are Verilog around the module of `circuit`. */
export type TestFormat = keyof typeof WRITERS;

export const TEST_FORMATS = Object.keys(WRITERS) as TestFormat[];

/** The options of `stringifyTest`. */
export interface StringifyTestOptions {
  /** Default `text`. */
  readonly format?: TestFormat;
  /** The name of the circuit's Verilog module. Default `top`. */
  readonly moduleName?: string;
}

const SHAPE: Shape<Test> = {
  kind: (kind) => kind === 'test',
  inputs: NAMES.accepts,
  outputs: NAMES.accepts,
  missedFaults: NAMES.accepts,
  redundantFaults: NAMES.accepts,
  unknownFaults: NAMES.accepts,
  aliasedFaults: NAMES.accepts,
  signature: listOfShape<Coefficient>({ index: isText, outputs: isText }),
  vectors: listOfShape<TestVector>({ inputs: isText, outputs: isText }),
};

function requireTest(test: Test): void {
  requireShape('a test', test, SHAPE);
  const fits = (inputs: string, outputs: string): boolean =>
    isBits(inputs, test.inputs.length) && isBits(outputs, test.outputs.length);
  requireShape('a test', test, {
    vectors: () => test.vectors.every(({ inputs, outputs }) => fits(inputs, outputs)),
    signature: () => test.signature.every(({ index, outputs }) => fits(index, outputs)),
  });
  requireLogic(test.circuit);
}

/** Writes a test as a report, as JSON, as a list of patterns or as Verilog. */
export function stringifyTest(test: Test, options: StringifyTestOptions = {}): string {
  validate(options, { format: oneOf(TEST_FORMATS), moduleName: NAME });
  requireTest(test);
  return WRITERS[options.format ?? 'text'](test, options.moduleName ?? DEFAULT_MODULE);
}
