// Which input and output of one side stands for which of the other.

import { asFunction } from '../kernel/collapse.js';
import { regroup } from '../kernel/group.js';
import { CortadoError, counted, quote } from '../model/errors.js';
import { repacked } from '../model/function.js';
import { type Cubes, layoutOf } from '../model/layout.js';
import { LIMITS, requireWithin } from '../model/limits.js';
import { isSameList } from '../model/lists.js';
import { type Net, type Network, withFanins } from '../model/network.js';
import { type Ports, portsOf, valuesOf } from '../model/ports.js';
import { type Logic, unwrapGates } from '../model/result.js';
import { fromTerms, toTerms } from '../model/terms.js';
import { spelledAs } from './spelling.js';

export const MATCHES = ['name', 'position'] as const;

/** How the inputs, or the outputs, of two sides are paired. */
export type Match = (typeof MATCHES)[number];

/** How the inputs were paired, and how the outputs. */
export interface MatchedBy {
  readonly inputs: Match;
  readonly outputs: Match;
}

type Side = keyof MatchedBy;

export const SIDES: readonly Side[] = ['inputs', 'outputs'];

/** Two sides whose inputs and outputs correspond by position. */
interface Alignment {
  readonly spec: Logic;
  readonly result: Logic;
  /** The inputs that only the result had. They come first on both sides. */
  readonly extraInputs: readonly string[];
  /** Present if position paired names that differ, which may not be what was meant. */
  readonly matchedBy?: MatchedBy;
}

export function onlyIn(from: Ports, other: Ports, side: Side): string[] {
  const names = new Set(other[side]);
  return from[side].filter((name) => !names.has(name));
}

function areInStep(first: Ports, second: Ports, side: Side): boolean {
  return isSameList(first[side], second[side]);
}

function shareAny(first: Ports, second: Ports, side: Side): boolean {
  return onlyIn(first, second, side).length < first[side].length;
}

function hasSameNames(first: Ports, second: Ports, side: Side): boolean {
  return first[side].length === second[side].length && onlyIn(first, second, side).length === 0;
}

/**
 * Names that were only numbered, as a truth table's are, count where the other side was plainly written in them: it is
 * a network with all the same names, or it uses only some of those inputs.
 */
function followsNumbering(spec: Logic, result: Logic, side: Side): boolean {
  if (side === 'inputs' && result.named.inputs && result.inputs.length < spec.inputs.length) {
    return onlyIn(result, spec, side).length === 0;
  }
  const hasNetwork = spec.kind === 'network' || result.kind === 'network';
  return hasNetwork && SIDES.every((each) => hasSameNames(spec, result, each));
}

function chooseMatch(spec: Logic, result: Logic, side: Side): Match {
  if (!spec.named[side] || !result.named[side]) return followsNumbering(spec, result, side) ? 'name' : 'position';
  // A constant has no input to share.
  const isConstant = spec[side].length === 0 || result[side].length === 0;
  return isConstant || shareAny(spec, result, side) ? 'name' : 'position';
}

/** Whether position overruled names. A lone output has only one partner, whatever it is called. */
function isGuess(spec: Ports, result: Ports, side: Side): boolean {
  if (areInStep(spec, result, side) || (side === 'outputs' && spec.outputs.length === 1)) return false;
  return spec.named[side] === result.named[side] ? spec.named[side] : hasSameNames(spec, result, side);
}

function requireSameNames(spec: Ports, result: Ports, side: Side): void {
  const [lacking, extra] = [onlyIn(spec, result, side)[0], onlyIn(result, spec, side)[0]];
  if (lacking === undefined && extra === undefined) return;
  const owner = lacking === undefined ? 'result' : 'specification';
  throw new CortadoError('conflict', `only the ${owner} has an ${side.slice(0, -1)} named ${quote(lacking ?? extra)}`);
}

export function describeShape({ inputs, outputs, valued }: Ports): string {
  const sizes = valued.length > 0 ? ` (the last with ${valued.map(({ size }) => size).join(', ')} values)` : '';
  return `${counted(inputs.length, 'input')}${sizes} and ${counted(outputs.length, 'output')}`;
}

function misfit(spec: Ports, result: Ports): CortadoError {
  const message = `the specification has ${describeShape(spec)}, the result ${describeShape(result)}`;
  return new CortadoError('conflict', message);
}

function placesOf(names: readonly string[], among: readonly string[]): number[] {
  const places = new Map(among.map((name, place) => [name, place]));
  return names.map((name) => places.get(name) as number);
}

function renumbered(network: Network, moved: (net: Net) => Net): Network {
  return {
    ...network,
    gates: network.gates.map((gate) => withFanins(gate, gate.fanins.map(moved))),
    drivers: network.drivers.map(moved),
    dontCares: network.dontCares?.map((net) => (net === null ? null : moved(net))),
  };
}

/** The inputs of `from` that `other` lacks. */
export function inputsToAdd(from: Ports, other: Ports): string[] {
  const names = onlyIn(from, other, 'inputs');
  const wide = from.inputs.slice(from.inputs.length - from.valued.length).find((name) => names.includes(name));
  if (wide === undefined) return names;
  throw new CortadoError('conflict', `only one side has the multiple-valued input ${quote(wide)}`);
}

/** The same logic, with binary inputs that it ignores put before its own. */
export function withInputs(logic: Logic, added: readonly string[]): Logic {
  if (added.length === 0) return logic;
  const inputs = added.concat(logic.inputs);
  requireWithin(inputs.length, LIMITS.inputs, 'input');
  const plain = unwrapGates(logic);
  if (plain.kind === 'network') return renumbered({ ...plain, inputs }, (net) => net + added.length);
  const f = asFunction(plain);
  const ports = { ...portsOf(f), inputs };
  const [from, to] = [layoutOf(f), layoutOf(ports)];
  const absent = '-'.repeat(added.length) + (from.binaryInputs === 0 && f.valued.length > 0 ? '|' : '');
  const widen = (cubes: Cubes): Cubes =>
    fromTerms(
      to,
      toTerms(from, cubes).map((term) => ({ ...term, inputs: absent + term.inputs })),
    );
  return repacked(f, ports, { on: widen(f.on), off: widen(f.off), dontCare: widen(f.dontCare) });
}

/** The logic with its inputs and outputs in the order of `ports`, which has the same names. */
export function reordered(logic: Logic, ports: Ports): Logic {
  const inputs = placesOf(ports.inputs, logic.inputs);
  const resized = inputs.findIndex((place, input) => valuesOf(logic, place) !== valuesOf(ports, input));
  if (resized >= 0) {
    throw new CortadoError('conflict', `the input ${quote(ports.inputs[resized])} has two different numbers of values`);
  }
  if (SIDES.every((side) => areInStep(logic, ports, side))) return logic;
  const plain = unwrapGates(logic);
  if (plain.kind !== 'network') {
    const groups = inputs.map((place) => ({ members: [place] }));
    return regroup(asFunction(plain), ports, groups, placesOf(logic.outputs, ports.outputs));
  }
  const [nets, outputs] = [placesOf(logic.inputs, ports.inputs), placesOf(ports.outputs, logic.outputs)];
  const drivers = outputs.map((output) => plain.drivers[output] as Net);
  const dontCares = plain.dontCares && outputs.map((output) => plain.dontCares?.[output] ?? null);
  const turned = { ...plain, inputs: ports.inputs, outputs: ports.outputs, drivers, dontCares };
  return renumbered(turned, (net) => nets[net] ?? net);
}

function alignBy(matchedBy: MatchedBy, spec: Logic, result: Logic): Alignment {
  const byName = matchedBy.inputs === 'name';
  const extraInputs = byName ? inputsToAdd(result, spec) : [];
  const wanted = withInputs(spec, extraInputs);
  const given = withInputs(result, byName ? inputsToAdd(spec, result) : []);
  if (matchedBy.outputs === 'name') requireSameNames(spec, result, 'outputs');
  const { outputs } = matchedBy.outputs === 'name' ? spec : result;
  const aligned = reordered(given, { ...portsOf(byName ? wanted : given), outputs });
  if (describeShape(wanted) !== describeShape(aligned)) throw misfit(spec, result);
  return { spec: wanted, result: aligned, extraInputs };
}

/** Pairs by name where both sides have names of their own and share any, and otherwise by position, unless told which. */
export function align(spec: Logic, given: Logic, match?: Match): Alignment {
  if (match === 'position' || SIDES.every((side) => areInStep(spec, given, side))) {
    if (describeShape(spec) !== describeShape(given)) throw misfit(spec, given);
    return { spec, result: given, extraInputs: [] };
  }
  const result = match === 'name' ? given : spelledAs(spec, given);
  if (match === 'name') requireSameNames(spec, result, 'inputs');
  const choose = (side: Side): Match => match ?? chooseMatch(spec, result, side);
  const matchedBy = { inputs: choose('inputs'), outputs: choose('outputs') };
  const alignment = alignBy(matchedBy, spec, result);
  const isGuessed = SIDES.some((side) => matchedBy[side] === 'position' && isGuess(spec, result, side));
  return isGuessed ? { ...alignment, matchedBy } : alignment;
}
