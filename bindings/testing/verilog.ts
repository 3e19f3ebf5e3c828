// A test as Verilog-2001: a bench for a simulator, and a self-test circuit for synthesis.

import { joinLines } from '../formats/text.js';
import { moduleIdentifier, VerilogNames } from '../formats/verilog/module-text.js';
import { weightOf } from '../model/bits.js';
import { CortadoError, counted } from '../model/errors.js';
import type { Test } from './result.js';

/** Verilog has no vector of no bits. */
function widthOf({ length }: { readonly length: number }): number {
  return Math.max(length, 1);
}

function literal(bits: string): string {
  return `${widthOf(bits)}'b${bits || '0'}`;
}

function range(bits: { readonly length: number }): string {
  return `[${widthOf(bits) - 1}:0]`;
}

/** The circuit between the vectors `pattern` and `response`, with its ports named as the Verilog writer names them. */
function instance({ inputs, outputs }: Test, moduleName: string): string {
  const bitsOf = (vector: string, ports: readonly string[]): string[] =>
    ports.map((_, port) => `${vector}[${ports.length - 1 - port}]`);
  const wires = bitsOf('pattern', inputs).concat(bitsOf('response', outputs));
  const names = new VerilogNames({ inputs, outputs });
  const joins = names.inputs.concat(names.outputs).map((port, i) => `.${port}(${wires[i]})`);
  return `  ${moduleIdentifier(moduleName)} circuit (\n    ${joins.join(',\n    ')}\n  );`;
}

export function writeTestBench(test: Test, moduleName: string): string {
  const { inputs, outputs, vectors } = test;
  return joinLines([
    `// ${counted(vectors.length, 'pattern')}, for ${test.detected} of ${counted(test.faults, 'fault')} (${test.faultModel}). The last line printed starts with PASS or FAIL.`,
    `module ${moduleIdentifier(`${moduleName}_testbench`)};`,
    `  reg ${range(inputs)} pattern;`,
    `  wire ${range(outputs)} response;`,
    '  integer failures;',
    instance(test, moduleName),
    `  task apply(input ${range(inputs)} given, input ${range(outputs)} expected);`,
    '    begin',
    '      pattern = given;',
    '      #1 if (response !== expected) begin',
    '        failures = failures + 1;',
    '        $display("%b gives %b, not %b", given, response, expected);',
    '      end',
    '    end',
    '  endtask',
    '  initial begin',
    '    failures = 0;',
    ...vectors.map((vector) => `    apply(${literal(vector.inputs)}, ${literal(vector.outputs)});`),
    '    if (failures == 0) $display("PASS");',
    `    else $display("FAIL: %0d of ${vectors.length} patterns", failures);`,
    '  end',
    'endmodule',
  ]);
}

/** A counter runs over the patterns under each index, and a toggle per output sums the responses (Ortega 1990). */
export function writeSelfTest(test: Test, moduleName: string): string {
  const { inputs, outputs, signature } = test;
  if (signature.length === 0) {
    throw new CortadoError('unsupported', 'a self-test needs a signature, and this test has only patterns');
  }
  const stepBits = signature.length.toString(2).length;
  const cycles = signature.reduce((sum, { index }) => sum + 2 ** weightOf(index), 0);
  return joinLines([
    `// ${counted(signature.length, 'coefficient')}, for ${test.signatureDetected} of ${counted(test.faults, 'fault')} (${test.faultModel}).`,
    `// Hold reset for one rising edge. After ${cycles} more, done is 1 and pass gives the verdict.`,
    `module ${moduleIdentifier(`${moduleName}_self_test`)} (input clock, input reset, output done, output pass);`,
    `  reg [${stepBits - 1}:0] step;`,
    `  reg ${range(inputs)} index, pattern;`,
    `  reg ${range(outputs)} expected, sum;`,
    '  reg agrees;',
    `  wire ${range(outputs)} response;`,
    instance(test, moduleName),
    `  assign done = step == ${stepBits}'d${signature.length};`,
    '  assign pass = done & agrees;',
    '  always @* case (step)',
    ...signature.map(
      (row, step) => `    ${stepBits}'d${step}: {index, expected} = {${literal(row.index)}, ${literal(row.outputs)}};`,
    ),
    '    default: {index, expected} = 0;',
    '  endcase',
    '  always @(posedge clock)',
    '    if (reset) begin',
    '      {step, pattern, sum} <= 0;',
    "      agrees <= 1'b1;",
    '    end else if (!done) begin',
    '      pattern <= (pattern - index) & index;',
    '      if (pattern != index) sum <= sum ^ response;',
    '      else begin',
    '        agrees <= agrees & ((sum ^ response) == expected);',
    '        sum <= 0;',
    "        step <= step + 1'b1;",
    '      end',
    '    end',
    'endmodule',
  ]);
}
