// The names and the frame of a Verilog module, for every writer of one.

import { bitsToCount } from '../../model/bits.js';
import type { Ports } from '../../model/ports.js';
import { NamePool } from '../names.js';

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

export function moduleIdentifier(name: string): string {
  return identifier(repairName(name));
}

/** Spells the user's ports as the writer of networks does, and keeps our own signals apart from them. */
export class VerilogNames {
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  private readonly pool = new NamePool();

  constructor({ inputs, outputs }: Pick<Ports, 'inputs' | 'outputs'>) {
    const ports = this.pool.takeAll(inputs.concat(outputs), repairName).map(identifier);
    this.inputs = ports.slice(0, inputs.length);
    this.outputs = ports.slice(inputs.length);
  }

  own(name: string): string {
    return this.pool.take(name);
  }
}

/** The bits of a signal that tells so many things apart. Verilog has no signal of 0 bits. */
export function bitsFor(count: number): number {
  return Math.max(1, bitsToCount(count));
}

export function declared(type: string, names: readonly string[]): string[] {
  return names.map((name) => `${type} ${name}`);
}

export function moduleHead(name: string, ports: readonly string[]): string {
  return `module ${moduleIdentifier(name)} (\n  ${ports.join(',\n  ')}\n);`;
}

export function moduleLines(name: string, ports: readonly string[], body: readonly string[]): string[] {
  return [moduleHead(name, ports), ...body.map((line) => `  ${line}`), 'endmodule'];
}
