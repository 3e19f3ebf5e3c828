// Static CMOS, and its stuck-open and stuck-on transistors (Ortega 1990, appendix IV).
// A stage is a table whose cubes are the paths of its pull-down network; the pull-up network is their dual.

import type { Flip } from '../kernel/fault-simulator.js';
import { type Edge, TRUE } from '../kernel/netlist.js';
import { type Gate, type Net, type Network, NetworkBuilder, type TableGate } from '../model/network.js';
import { literalsOf } from '../model/terms.js';
import { expandGates } from '../model/to-network.js';
import type { WiredFaults, Wiring } from './wiring.js';

/** The n or p transistor of one literal of a CMOS stage never conducts, or always does. Named `gate.n(net)/open`. */
export interface TransistorFault {
  readonly kind: 'open' | 'on';
  readonly name: string;
  readonly gate: Net;
  /** The cube of the stage's table, and the fanin within it. */
  readonly cube: number;
  readonly pin: number;
  readonly channel: 'n' | 'p';
}

/** The paths of the stage that makes a gate, and whether an inverter must follow it. */
function pullDown(gate: Gate): readonly [paths: readonly string[], inverted: boolean] {
  const width = gate.fanins.length;
  if (gate.type === 'table') return [gate.cubes, gate.value === 1];
  if (gate.type === 'mux') return [['00-', '1-0'], false];
  if (gate.type === 'xor') return [['00', '11'], false];
  if (gate.type === 'xnor') return [['01', '10'], false];
  if (gate.type === 'zero' || gate.type === 'one') return [gate.type === 'zero' ? [''] : [], false];
  const inParallel = gate.type === 'or' || gate.type === 'nor';
  const paths = inParallel
    ? gate.fanins.map((_, pin) => `${'-'.repeat(pin)}1`.padEnd(width, '-'))
    : ['1'.repeat(width)];
  return [paths, gate.type === 'or' || gate.type === 'and' || gate.type === 'buf'];
}

/** A gate that does not invert is two stages, and the first has its name with a `'`. `named` names every gate. */
export function stageNetwork(source: Network, named: (network: Network) => Network): Network {
  const network = named(expandGates(source, ['xor']));
  const builder = new NetworkBuilder(network);
  const nets = network.inputs.map((_, net) => net);
  const moved = (net: Net): Net => nets[net] as Net;
  const stage = (fanins: readonly Net[], cubes: readonly string[], name?: string): Net =>
    builder.add({ type: 'table', fanins, cubes, value: 0, name });
  for (const gate of network.gates) {
    const [paths, inverted] = pullDown(gate);
    const first = stage(gate.fanins.map(moved), paths, inverted ? `${gate.name}'` : gate.name);
    nets.push(inverted ? stage([first], ['1'], gate.name) : first);
  }
  return builder.finish(network.drivers.map(moved));
}

export function transistorFaults({ inputs, gates }: Network, names: readonly string[]): TransistorFault[] {
  const faults: TransistorFault[] = [];
  (gates as TableGate[]).forEach(({ fanins, cubes }, index) => {
    const gate = inputs.length + index;
    cubes.forEach((path, cube) => {
      for (const { 0: mark, index: pin } of path.matchAll(/[01]/g)) {
        const literal = `${mark === '0' ? '!' : ''}${names[fanins[pin] as Net]}`;
        for (const channel of ['n', 'p'] as const) {
          for (const kind of ['open', 'on'] as const) {
            faults.push({ kind, name: `${names[gate]}.${channel}(${literal})/${kind}`, gate, cube, pin, channel });
          }
        }
      }
    });
  });
  return faults;
}

/**
 * An open transistor leaves its stage floating at the value that the pattern before gave it, so it acts as a stuck
 * literal once that pattern has prepared the other value. One that is stuck on makes both networks conduct, which only
 * the supply current shows; the probe stands for that.
 */
export function wireTransistors(faults: readonly TransistorFault[], wiring: Wiring, circuit: Network): WiredFaults {
  const flips = faults.map(({ kind, gate, cube, pin, channel }): ((probe: Edge) => Flip) => {
    const paths = wiring.tables.get(gate)?.cubes as readonly Edge[];
    const path = paths[cube] as Edge;
    const row = (circuit.gates[gate - circuit.inputs.length] as TableGate).cubes[cube] as string;
    const place = literalsOf(row.slice(0, pin));
    const literals = wiring.faninsOf(path);
    if (kind === 'open')
      return () => wiring.flip(path, (literals[place] as Edge) ^ Number(channel === 'p'), TRUE, place);
    const [own, rest] =
      channel === 'n'
        ? [wiring.edgeOf(gate), literals.filter((_, i) => i !== place)]
        : [path, paths.filter((other) => other !== path).map((other) => other ^ 1)];
    const others = wiring.and(rest);
    return (probe) => wiring.flip(probe, own, others);
  });
  const { probe, withFaults } = wiring.close(true);
  const all = flips.map((flip) => [flip(probe)]);
  const preparations = new Map<number, number>();
  const byLevel = new Map<Edge, number>();
  faults.forEach(({ kind, gate, channel }, fault) => {
    if (kind !== 'open') return;
    const level = wiring.edgeOf(gate) ^ Number(channel === 'p');
    if (!byLevel.has(level)) byLevel.set(level, all.push([wiring.flip(probe, level)]) - 1);
    preparations.set(fault, byLevel.get(level) as number);
  });
  return { ...withFaults(all), wiring, preparations };
}
