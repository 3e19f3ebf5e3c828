// The fault models: which faults a circuit has, and what they are called.

import { NamePool } from '../formats/names.js';
import { CortadoError, quote } from '../model/errors.js';
import { requireWithin } from '../model/limits.js';
import { countUses, type Net, type Network, NetworkBuilder, withFanins } from '../model/network.js';
import { requireLogic } from '../model/require-logic.js';
import { hasGates, type Logic } from '../model/result.js';
import { requireBinary, toNetwork } from '../model/to-network.js';
import { NAMES, oneOf, type Rules, validate } from '../model/validate.js';
import { arrayNetwork, type CrosspointFault, crosspointFaults } from './array.js';
import { stageNetwork, type TransistorFault, transistorFaults } from './cmos.js';
import { TESTING_LIMITS } from './limits.js';

/** The lists of faults that can be asked for. */
export const FAULT_MODELS = ['stuck-at', 'stems', 'gate-fanout', 'bridges', 'crosspoints', 'cmos'] as const;

/**
 * Which faults are listed. `stuck-at` has those of stems and fanout branches, and `stems` those of stems alone.
 * `gate-fanout` is the list of Ortega (1990), in which being an output adds nothing to a net's fanout.
 */
export type FaultModel = (typeof FAULT_MODELS)[number];

/** A net is stuck at a value, wherever it leads. Named `net/value`. */
export interface StemFault {
  readonly kind: 'stem';
  readonly name: string;
  readonly net: Net;
  readonly value: 0 | 1;
}

/** Only fanin number `pin` of the gate that drives the net `gate` is stuck. Named `net>gate/value`. */
export interface BranchFault extends Omit<StemFault, 'kind'> {
  readonly kind: 'branch';
  readonly gate: Net;
  readonly pin: number;
}

/** Two inputs both take their AND, named `a&b`, or their OR, named `a|b`. */
export interface BridgeFault {
  readonly kind: 'bridge';
  readonly name: string;
  readonly net: Net;
  readonly other: Net;
  readonly wired: 'and' | 'or';
}

/** One fault. Its nets are those of the `circuit` of its list. */
export type Fault = StemFault | BranchFault | BridgeFault | CrosspointFault | TransistorFault;

/** The options of every call that takes faults. */
export interface FaultOptions {
  /** Default `stuck-at` for a netlist or an expression, and `crosspoints` for a table or a two-level result. */
  readonly faultModel?: FaultModel;
  /** The names of the faults to keep, in the order that breaks ties. Default all. */
  readonly only?: readonly string[];
}

/** The faults of a circuit. It is plain data. */
export interface FaultList {
  readonly faultModel: FaultModel;
  /** The gates that are tested, each with a name, and without the source's don't-cares. */
  readonly circuit: Network;
  readonly faults: readonly Fault[];
}

export const FAULT_RULES: Rules<FaultOptions> = {
  faultModel: oneOf(FAULT_MODELS),
  only: NAMES,
};

const VALUES = [0, 1] as const;

/** Drops the gates of don't-cares, and gives every other gate a name of its own. */
function asBuilt(network: Network): Network {
  const { inputs, outputs, gates, drivers, dontCares } = network;
  const uses = dontCares && countUses(network, drivers);
  const builder = new NetworkBuilder(network);
  const pool = new NamePool();
  const nets = pool.takeAll(inputs, String).map((_, net) => net);
  const moved = (net: Net): Net => nets[net] as Net;
  const given = gates.map(({ name }) => name && pool.take(name));
  const driven = new Map(drivers.map((net, output) => [net, outputs[output]] as const).reverse());
  gates.forEach((gate, index) => {
    const net = nets.length;
    const name = (): string => given[index] ?? pool.take(driven.get(net) ?? `n${net}`);
    nets.push(uses?.[net] === 0 ? -1 : builder.add(withFanins(gate, gate.fanins.map(moved), name())));
  });
  return builder.finish(drivers.map(moved));
}

export function netNames({ inputs, gates }: Network): string[] {
  return inputs.concat(gates.map(({ name }) => name as string));
}

function stemFaults(circuit: Network): Fault[] {
  return netNames(circuit).flatMap((name, net) =>
    VALUES.map((value): Fault => ({ kind: 'stem', name: `${name}/${value}`, net, value })),
  );
}

/**
 * A net has branches if it leads to two places or more, among the pins of gates and the `observed` nets. The branch to
 * an output is not listed, since the patterns that detect it are those that detect its stem.
 */
function stuckFaults(circuit: Network, observed: readonly Net[]): Fault[] {
  const names = netNames(circuit);
  const fed = names.map((): [Net, number][] => []);
  circuit.gates.forEach(({ fanins }, index) => {
    for (const [pin, net] of fanins.entries()) fed[net]?.push([circuit.inputs.length + index, pin]);
  });
  const outputs = new Set(observed);
  const branches = fed.map((pins, net) => (pins.length > 1 || outputs.has(net) ? pins : []));
  const lines = branches.reduce((sum, { length }) => sum + length, names.length);
  requireWithin(2 * lines, TESTING_LIMITS.faults, 'fault');
  const onBranches = branches.flatMap((pins, net) =>
    pins.flatMap(([gate, pin]) =>
      VALUES.map((value): Fault => {
        return { kind: 'branch', name: `${names[net]}>${names[gate]}/${value}`, net, gate, pin, value };
      }),
    ),
  );
  return stemFaults(circuit).concat(onBranches);
}

function bridgeFaults({ inputs }: Network): Fault[] {
  requireWithin(inputs.length * (inputs.length - 1), TESTING_LIMITS.faults, 'fault');
  return inputs.flatMap((first, net) =>
    inputs.slice(net + 1).flatMap((second, gap): Fault[] => [
      { kind: 'bridge', name: `${first}&${second}`, net, other: net + 1 + gap, wired: 'and' },
      { kind: 'bridge', name: `${first}|${second}`, net, other: net + 1 + gap, wired: 'or' },
    ]),
  );
}

/** The constants of an array only stand in for lines that have no crosspoint. */
function arrayFaults(circuit: Network): Fault[] {
  const crosspoints = crosspointFaults(circuit, netNames(circuit));
  const isLine = (fault: Fault): boolean =>
    circuit.gates[(fault as StemFault).net - circuit.inputs.length]?.fanins.length !== 0;
  return stemFaults(circuit).filter(isLine).concat(crosspoints);
}

const MODELS: Record<FaultModel, readonly [build: (logic: Logic) => Network, list: (circuit: Network) => Fault[]]> = {
  'stuck-at': [toNetwork, (circuit) => stuckFaults(circuit, circuit.drivers)],
  stems: [toNetwork, stemFaults],
  'gate-fanout': [toNetwork, (circuit) => stuckFaults(circuit, [])],
  bridges: [toNetwork, bridgeFaults],
  crosspoints: [arrayNetwork, arrayFaults],
  cmos: [(logic) => stageNetwork(toNetwork(logic), asBuilt), (circuit) => transistorFaults(circuit, netNames(circuit))],
};

/** A gate may take one net twice, and users' names may hold our signs, so a name that repeats gets a number. */
function withDistinctNames(faults: readonly Fault[]): Fault[] {
  const pool = new NamePool();
  return faults.map((fault) => {
    const name = pool.take(fault.name);
    return name === fault.name ? fault : { ...fault, name };
  });
}

function keepOnly(faults: readonly Fault[], names: readonly string[]): Fault[] {
  const byName = new Map(faults.map((fault) => [fault.name, fault]));
  return [...new Set(names)].map((name) => {
    const fault = byName.get(name);
    if (fault) return fault;
    const example = faults.length > 0 ? `; its names are like ${quote(faults.at(-1)?.name)}` : '';
    throw new CortadoError('option', `only names ${quote(name)}, which is no fault of this list${example}`);
  });
}

/** As `listFaults`, for options that are already checked and may hold others. */
export function faultListOf(logic: Logic, { faultModel: asked, only }: FaultOptions): FaultList {
  requireLogic(logic);
  requireBinary(logic, 'no fault model covers');
  const faultModel = asked ?? (logic.kind === 'network' || hasGates(logic) ? 'stuck-at' : 'crosspoints');
  const [build, list] = MODELS[faultModel];
  const circuit = asBuilt(build(logic));
  const all = list(circuit);
  requireWithin(all.length, TESTING_LIMITS.faults, 'fault');
  const faults = withDistinctNames(all);
  return { faultModel, circuit, faults: only ? keepOnly(faults, only) : faults };
}

/**
 * The single faults of a circuit. Equivalent faults are not merged.
 *
 * @example listFaults(parse('f = a & b'), { faultModel: 'stems' }).faults.length // 6
 */
export function listFaults(logic: Logic, options: FaultOptions = {}): FaultList {
  validate(options, FAULT_RULES);
  return faultListOf(logic, options);
}
