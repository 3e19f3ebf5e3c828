// A Verilog-2001 module of continuous assignments.

import type { ModulePort } from '../../model/module.js';
import type { Logic } from '../../model/result.js';
import { expandGates } from '../../model/to-network.js';
import { namePorts, type Spelling } from '../buses.js';
import { joinWrapped, type Notation, SIGNS, toEquations } from '../formulas.js';
import type { StringifyOptions } from '../options.js';
import { joinLines } from '../text.js';
import { toEquationNetwork } from '../trivial.js';
import { identifier, moduleHead, repairName } from './module-text.js';

const VERILOG: Notation = {
  constants: ["1'b0", "1'b1"],
  join: (operator, operands) => joinWrapped(operator, operands, SIGNS[operator]),
  not: (operand) => `~${operand}`,
  repeatsTerms: false,
};

function declaration({ name, direction, range, signed }: ModulePort): string {
  return `${direction} ${signed ? 'signed ' : ''}${range ? `[${range.join(':')}] ` : ''}${name}`;
}

/** A don't-care is `1'bx`, which synthesis is free to choose. */
export function writeVerilog(
  logic: Logic,
  moduleName: string,
  { buses = false, header }: StringifyOptions = {},
): string {
  const network = expandGates(toEquationNetwork(logic), ['table', 'mux']);
  // An output that can be x must feed no gate, so its name is not lent to its driver.
  const lenders = network.drivers.map((net, output) => (typeof network.dontCares?.[output] === 'number' ? null : net));
  const spelling: Spelling = {
    repair: repairName,
    identifier,
    select: (bus, index) => `${bus}[${index}]`,
    holds: () => buses,
  };
  const { ports, outputs, of } = namePorts(network, spelling, lenders);
  const { inner, outer } = toEquations(network, VERILOG, outputs, of);
  const isAnsi = header !== 'non-ansi';
  return joinLines([
    moduleHead(
      moduleName,
      ports.map((port) => (isAnsi ? declaration(port) : port.name)),
    ),
    ...(isAnsi ? [] : ports.map((port) => `  ${declaration(port)};`)),
    // ABC takes no value in a declaration either.
    ...inner.map(({ name, formula }) => `  wire ${name}${isAnsi ? '' : `;\n  assign ${name}`} = ${formula};`),
    ...outer.map(({ name, formula, free }) => `  assign ${name} = ${free ? `${free} ? 1'bx : ` : ''}${formula};`),
    'endmodule',
  ]);
}
