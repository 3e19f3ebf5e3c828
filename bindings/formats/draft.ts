// A network while it is being read: nets are known by name, and may be used before they are defined.

import { type CortadoError, quote } from '../model/errors.js';
import { LIMITS } from '../model/limits.js';
import { type Gate, type Net, type Network, NetworkBuilder, withFanins } from '../model/network.js';
import { binaryPorts } from '../model/ports.js';
import { Source } from './text.js';

/** A net of the draft. The fanins of a draft's gates are wires too. */
export type Wire = number;

export interface DraftOutput {
  readonly name: string;
  readonly wire: Wire;
  /** The wire that is 1 where the output does not matter. */
  free?: Wire | undefined;
}

const UNPLACED = -1;
const OPEN = -2;
const LONGEST_LOOP_SHOWN = 8;

function firstFree(name: string, isTaken: (name: string) => boolean): string {
  let free = name;
  for (let suffix = 2; isTaken(free); suffix++) free = `${name}_${suffix}`;
  return free;
}

export class Draft extends Source {
  readonly inputs = new Map<string, Wire>();
  readonly outputs = new Map<string, DraftOutput>();
  /** The wires that names stand for. A reader may swap it, for a part of a file that has its own names. */
  scope = new Map<string, Wire>();
  private readonly names: (string | undefined)[] = [];
  private readonly offsets: number[] = [];
  /** A gate, the wire that this one is another name for, or nothing yet. */
  private readonly sources: (Gate | Wire | undefined)[] = [];
  private readonly defined: Wire[] = [];
  protected readonly loopAdvice: string = 'only combinational logic can be read';

  constructor(
    text: string,
    readonly cutsLatches = false,
  ) {
    super(text);
  }

  wire(name: string, offset: number): Wire {
    let wire = this.scope.get(name);
    if (wire === undefined) {
      wire = this.newWire(name, offset);
      this.scope.set(name, wire);
    }
    return wire;
  }

  isDefined(wire: Wire): boolean {
    return this.sources[wire] !== undefined;
  }

  addInput(name: string, offset: number): Wire {
    if (this.inputs.has(name)) throw this.error(offset, `two inputs are named ${quote(name)}`);
    this.requireWithin(this.inputs.size + 1, LIMITS.inputs, 'input', offset);
    const wire = this.wire(name, offset);
    if (this.isDefined(wire)) throw this.error(offset, `${quote(name)} is both an input and defined`, 'conflict');
    this.inputs.set(name, wire);
    return wire;
  }

  /** The names that were used, and are neither inputs nor defined. */
  get undefinedNames(): string[] {
    return [...this.scope].flatMap(([name, wire]) => (this.isDefined(wire) || this.inputs.has(name) ? [] : name));
  }

  /** Makes an input of each name that was used and not defined, in the order of first use or else by name. */
  addUndefinedInputs(isSorted = false): void {
    const used = [...this.scope].filter(([, wire]) => !this.isDefined(wire));
    // Padded digits put x2 before x10.
    const key = (name: string): string => name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(16, '0'));
    if (isSorted) used.sort(([a], [b]) => Number(key(a) > key(b)) - Number(key(a) < key(b)));
    for (const [name, wire] of used) this.addInput(name, this.offsets[wire] as number);
  }

  /** Defines each of these names that was used, and is neither an input nor defined. */
  supplyConstants(constants: Readonly<Record<string, 'zero' | 'one'>>): void {
    for (const [name, type] of Object.entries(constants)) {
      const wire = this.scope.get(name);
      if (wire === undefined || this.isDefined(wire) || this.inputs.get(name) === wire) continue;
      this.drive(wire, { type, fanins: [] });
    }
  }

  addOutput(output: DraftOutput, offset: number): void {
    if (this.outputs.has(output.name)) throw this.error(offset, `two outputs are named ${quote(output.name)}`);
    this.requireWithin(this.outputs.size + 1, LIMITS.outputs, 'output', offset);
    this.outputs.set(output.name, output);
  }

  /**
   * Makes an input of a latch's output, and an output of its input, after the ports so far. That output is `nextName`
   * if no port is, and otherwise named after the latch.
   */
  cutLatch(name: string, next: Wire, offset: number, nextName?: string): Wire {
    if (!this.cutsLatches) {
      const message = `the latch ${quote(name)} makes this circuit sequential; --cut-latches reads its combinational part`;
      throw this.error(offset, message, 'unsupported');
    }
    const { inputs, outputs } = this;
    const wire = this.wire(name, offset);
    const known = this.names[wire] as string;
    if (this.isDefined(wire) || inputs.get(known) === wire)
      throw this.error(offset, `the latch ${quote(name)} drives a net that has a source already`, 'conflict');
    // Two copies of one model have latches of one name.
    const input = firstFree(known, (port) => inputs.has(port));
    this.requireWithin(inputs.size + 1, LIMITS.inputs, 'input', offset);
    this.names[wire] = input;
    inputs.set(input, wire);
    const isPort = (port: string): boolean => inputs.has(port) || outputs.has(port);
    const output = nextName === undefined || isPort(nextName) ? firstFree(`${input}_next`, isPort) : nextName;
    this.addOutput({ name: output, wire: next }, offset);
    return wire;
  }

  /** A gate with no name. */
  add(gate: Gate, offset: number): Wire {
    return this.drive(this.newWire(undefined, offset), gate);
  }

  define(name: string, source: Gate | Wire, offset: number): Wire {
    const wire = this.wire(name, offset);
    const known = this.names[wire] as string;
    if (this.inputs.get(known) === wire)
      throw this.error(offset, `${quote(known)} is both an input and defined`, 'conflict');
    if (this.isDefined(wire)) {
      const line = this.lineAt(this.offsets[wire] as number);
      throw this.error(offset, `${quote(name)} is already defined on line ${line}`, 'conflict');
    }
    this.offsets[wire] = offset;
    return this.drive(wire, source);
  }

  /** Keeps every gate, in the order of the text as far as each can follow its fanins. */
  finish(): Network {
    if (this.outputs.size === 0) throw this.error(this.end, 'no output is given');
    const builder = new NetworkBuilder(binaryPorts([...this.inputs.keys()], [...this.outputs.keys()]));
    const nets = new Int32Array(this.sources.length).fill(UNPLACED);
    for (const [net, wire] of [...this.inputs.values()].entries()) nets[wire] = net;
    const netOf = (wire: Wire): Net => this.place(wire, nets, builder);
    for (const wire of this.defined) netOf(wire);
    const outputs = [...this.outputs.values()];
    const network = builder.finish(
      outputs.map(({ wire }) => netOf(wire)),
      outputs.map(({ free }) => (free === undefined ? null : netOf(free))),
    );
    return { ...network, warnings: this.warnings };
  }

  private newWire(name: string | undefined, offset: number): Wire {
    this.requireWithin(this.sources.length + 1 - this.inputs.size, LIMITS.gates, 'gate', offset);
    this.names.push(name);
    this.offsets.push(offset);
    return this.sources.push(undefined) - 1;
  }

  private drive(wire: Wire, source: Gate | Wire): Wire {
    this.sources[wire] = source;
    this.defined.push(wire);
    return wire;
  }

  /** Depth first, without recursion: a chain may be millions of gates long. */
  private place(root: Wire, nets: Int32Array, builder: NetworkBuilder): Net {
    const pending = [root];
    for (let wire = pending.at(-1); wire !== undefined; wire = pending.at(-1)) {
      const source = this.sources[wire];
      if (nets[wire] !== UNPLACED) {
        if (nets[wire] === OPEN) nets[wire] = this.build(wire, nets, builder);
        pending.pop();
        continue;
      }
      if (source === undefined) {
        throw this.error(this.offsets[wire] as number, `${quote(this.names[wire])} is neither an input nor defined`);
      }
      nets[wire] = OPEN;
      for (const fanin of typeof source === 'number' ? [source] : source.fanins) {
        if (nets[fanin] === OPEN) throw this.loopError(fanin, pending, nets);
        if (nets[fanin] === UNPLACED) pending.push(fanin);
      }
    }
    return nets[root] as Net;
  }

  private build(wire: Wire, nets: Int32Array, builder: NetworkBuilder): Net {
    const source = this.sources[wire] as Gate | Wire;
    const name = this.names[wire];
    if (typeof source === 'number') {
      builder.name(nets[source] as Net, name as string);
      return nets[source] as Net;
    }
    const fanins = source.fanins.map((fanin) => nets[fanin] as Net);
    return builder.add(withFanins(source, fanins, name));
  }

  private loopError(start: Wire, pending: readonly Wire[], nets: Int32Array): CortadoError {
    const open = pending.slice(pending.lastIndexOf(start)).filter((wire) => nets[wire] === OPEN);
    const named = [...new Set(open)].filter((wire) => this.names[wire] !== undefined);
    const shown = named.slice(0, LONGEST_LOOP_SHOWN).map((wire) => quote(this.names[wire]));
    const names = `${shown.join(', ')}${named.length > shown.length ? ', ...' : ''}`;
    const message = `there is a loop through ${names}; ${this.loopAdvice}`;
    return this.error(this.offsets[named[0] ?? start] as number, message, 'unsupported');
  }
}
