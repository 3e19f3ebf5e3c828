// A Verilog-2001 module of continuous assignments.

import type { Logic } from '../model/result.js';
import { expandGates, toNetwork } from '../model/to-network.js';
import { type Notation, toEquations } from './formulas.js';
import { nameNets } from './names.js';
import { joinLines } from './text.js';

/** Those of IEEE 1364 and 1800, and the few more that Icarus reserves. */
const KEYWORDS = `accept_on alias always always_comb always_ff always_latch and assert assign assume automatic before
begin bind bins binsof bit bool break buf bufif0 bufif1 byte case casex casez cell chandle checker class clocking cmos
config const constraint context continue cover covergroup coverpoint cross deassign default defparam design disable dist
do edge else end endcase endchecker endclass endclocking endconfig endfunction endgenerate endgroup endinterface
endmodule endpackage endprimitive endprogram endproperty endsequence endspecify endtable endtask enum event eventually
expect export extends extern final first_match for force foreach forever fork forkjoin function generate genvar global
highz0 highz1 if iff ifnone ignore_bins illegal_bins implements implies import incdir include initial inout input inside
instance int integer interconnect interface intersect join join_any join_none large let liblist library local localparam
logic longint macromodule matches medium modport module nand negedge nettype new nexttime nmos nor noshowcancelled not
notif0 notif1 null or output package packed parameter pmos posedge primitive priority program property protected pull0
pull1 pulldown pullup pulsestyle_ondetect pulsestyle_onevent pure rand randc randcase randsequence rcmos real realtime
ref reg reject_on release repeat restrict return rnmos rpmos rtran rtranif0 rtranif1 s_always s_eventually s_nexttime
s_until s_until_with scalared sequence shortint shortreal showcancelled signed small soft solve specify specparam static
string strong strong0 strong1 struct super supply0 supply1 sync_accept_on sync_reject_on table tagged task this
throughout time timeprecision timeunit tran tranif0 tranif1 tri tri0 tri1 triand trior trireg type typedef union unique
unique0 unsigned until until_with untyped use uwire var vectored virtual void wait wait_order wand weak weak0 weak1
while wildcard wire with within wone wor wreal xnor xor`;

let keywords: ReadonlySet<string> | undefined;

/** An escaped name holds printable ASCII, but a preprocessor still acts on quotes, backticks and comments in it. */
export function repairName(name: string): string {
  return name.replace(/[^!-~]|["`\\]|\/(?=[/*])|^#$/gu, '_');
}

export function identifier(name: string): string {
  keywords ??= new Set(KEYWORDS.split(/\s/));
  return /^[A-Za-z_][\w$]*$/.test(name) && !keywords.has(name) ? name : `\\${name} `;
}

const SIGNS = { and: '&', or: '|', xor: '^' } as const;
const LINE_WIDTH = 90;

const VERILOG: Notation = {
  constants: ["1'b0", "1'b1"],
  join(operator, operands) {
    const isLong = operands.reduce((sum, { length }) => sum + length + 3, 0) > LINE_WIDTH;
    const isBroken = isLong && (operator !== 'and' || operands.some((operand) => operand[0] === '('));
    return operands.join(`${isBroken ? '\n    ' : ' '}${SIGNS[operator]} `);
  },
  not: (operand) => `~${operand}`,
  repeatsTerms: false,
};

/** A don't-care is `1'bx`, which synthesis is free to choose. */
export function writeVerilog(logic: Logic, moduleName: string): string {
  const network = expandGates(toNetwork(logic), ['table', 'mux']);
  // An output that can be x must feed no gate, so its name is not lent to its driver.
  const lenders = network.drivers.map((net, output) => (typeof network.dontCares?.[output] === 'number' ? null : net));
  const names = nameNets(network, repairName, { drivers: lenders });
  const { inner, outer } = toEquations(network, VERILOG, names.outputs.map(identifier), (net) =>
    identifier(names.of(net)),
  );
  const ports = [
    ...names.inputs.map((name) => `input ${identifier(name)}`),
    ...outer.map(({ name }) => `output ${name}`),
  ];
  return joinLines([
    `module ${identifier(repairName(moduleName))} (\n  ${ports.join(',\n  ')}\n);`,
    ...inner.map(({ name, formula }) => `  wire ${name} = ${formula};`),
    ...outer.map(({ name, formula, free }) => `  assign ${name} = ${free ? `${free} ? 1'bx : ` : ''}${formula};`),
    'endmodule',
  ]);
}
