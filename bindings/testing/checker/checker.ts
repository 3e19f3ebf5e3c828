// A concurrent checker: logic beside a circuit that flags its faults during normal operation (Ortega 1990).

import { nameSpeller } from '../../formats/expr/write.js';
import { withFaultSimulator } from '../../kernel/fault-simulator.js';
import { internalError } from '../../model/errors.js';
import { gateCost } from '../../model/gate-cost.js';
import { requireWithin } from '../../model/limits.js';
import { largest, total } from '../../model/lists.js';
import type { Network } from '../../model/network.js';
import type { Logic } from '../../model/result.js';
import type { StoppedBy } from '../../model/stop.js';
import { StopToken } from '../../model/stop.js';
import { type FaultList, type FaultModel, faultListOf } from '../faults.js';
import { wireFaults } from '../flips.js';
import type { Polynomial } from './extractor.js';
import {
  type Blocks,
  checkedGates,
  checkerGates,
  comparatorGates,
  extractorGates,
  monitorGates,
  observedThrough,
  predictorGates,
} from './gates.js';
import { type Latency, latencyOf } from './latency.js';
import { CHECKER_LIMITS } from './limits.js';
import { type CheckerOptions, checkCheckerOptions } from './options.js';
import { aliasingOf, chooseWatch, isHidden, type Task, type Watch } from './watch.js';

/** The size of a checker in gates of two inputs, with inverters free. */
export interface CheckerGates {
  /** The four blocks together. */
  readonly gates: number;
  readonly gatesByBlock: Readonly<Record<'extractor' | 'monitor' | 'predictor' | 'comparator', number>>;
  /** A second copy of the circuit, and that with a comparator of the same kind for all outputs. */
  readonly secondCopyGates: number;
  readonly duplicationGates: number;
}

/** What a checker does with one fault. */
export interface FaultLatency {
  readonly name: string;
  /** The patterns on which the checker fires. */
  readonly patterns: number;
  /** The mean wait for one of those, in uniformly random input vectors. Null if there are none. */
  readonly latency: number | null;
}

/** What `designChecker` returns. It is plain data, and its figures come from simulating every fault. */
export interface Checker extends CheckerGates, Latency {
  readonly kind: 'checker';
  readonly faultModel: FaultModel;
  /** All faults, and those for which the checker fires on some pattern. */
  readonly faults: number;
  readonly detected: number;
  /** The patterns on which it is active. */
  readonly patterns: number;
  /** The share of the errors on those patterns that the extractor masks. */
  readonly aliasing: number;
  /** Over the detected faults: the mean of their latencies, and the longest. */
  readonly meanFaultLatency: number | null;
  readonly worstFaultLatency: number | null;
  readonly stoppedBy: StoppedBy;
  /** The functions of the extractor, as monomials and as expressions. */
  readonly functions: readonly Polynomial[];
  readonly expressions: readonly string[];
  /** Cubes that hold exactly the monitored patterns. */
  readonly monitored: readonly string[];
  /** Faults that make an output wrong on some of those, and that the extractor masks on all. */
  readonly hiddenFaults: readonly string[];
  /** Faults that make no output wrong on any of them. The redundant ones are among these. */
  readonly unexposedFaults: readonly string[];
  readonly latencies: readonly FaultLatency[];
  /** The circuit with its checker. The last output is 1 at an error. */
  readonly network: Network;
  /** The checker alone. Its inputs are those of the circuit and then the circuit's outputs. */
  readonly checker: Network;
}

function respond(circuit: Network, patterns: readonly string[]): string[] {
  const wired = wireFaults({ faultModel: 'stems', circuit, faults: [] });
  return withFaultSimulator(wired, (simulator) => simulator.rightWords(patterns));
}

function buildBlocks({ list, options, stop }: Task, { cubes, patterns, functions }: Watch): Blocks {
  const { circuit } = list;
  const minimiser = { form: options.form, effort: options.effort, seed: options.seed, shouldStop: stop.shouldStop };
  const extractor = extractorGates(circuit.outputs.length, functions);
  const observed = observedThrough(circuit, extractor);
  return {
    extractor,
    monitor: monitorGates(circuit.inputs.length, cubes, minimiser),
    predictor: predictorGates(observed, patterns, respond(observed, patterns), minimiser),
    comparator: comparatorGates(functions.length, true),
  };
}

/** The minimiser has proved that the monitor is 0 on all other patterns, so these are all that could raise the flag. */
function requireSilence(network: Network, patterns: readonly string[]): void {
  if (respond(network, patterns).every((outputs) => outputs.endsWith('0'))) return;
  throw internalError('the checker fires on the good circuit');
}

function countGates(circuit: Network, blocks: Blocks): CheckerGates {
  const size = (network: Network): number => gateCost(network).gates;
  const [extractor, monitor] = [size(blocks.extractor), size(blocks.monitor)];
  const [predictor, comparator] = [size(blocks.predictor), size(blocks.comparator)];
  return {
    gates: extractor + monitor + predictor + comparator,
    gatesByBlock: { extractor, monitor, predictor, comparator },
    secondCopyGates: size(circuit),
    duplicationGates: size(circuit) + size(comparatorGates(circuit.outputs.length, false)),
  };
}

function expressionsOf({ outputs }: Network, functions: readonly Polynomial[]): string[] {
  const names = outputs.map(nameSpeller());
  const product = (monomial: string): string => names.filter((_, output) => monomial[output] === '1').join(' & ');
  return functions.map((polynomial) => polynomial.map(product).join(' ^ ') || '0');
}

function faultLatencies({ circuit, faults }: FaultList, { seen }: Watch): FaultLatency[] {
  return faults.map(({ name }, fault) => {
    const patterns = seen[fault] as number;
    return { name, patterns, latency: patterns > 0 ? 2 ** circuit.inputs.length / patterns : null };
  });
}

/**
 * Designs a checker that flags single faults of a combinational circuit on the inputs of its normal operation, and
 * proves that it is silent on the good circuit.
 *
 * @example designChecker(parse('s = a ^ b; c = a & b')).network.outputs // ['s', 'c', 'error']
 */
export function designChecker(logic: Logic, options: CheckerOptions = {}): Checker {
  checkCheckerOptions(options);
  const [stop, list] = [new StopToken(options.timeLimitMs), faultListOf(logic, options)];
  const { faultModel, circuit, faults } = list;
  requireWithin(circuit.inputs.length, CHECKER_LIMITS.inputs, 'input');
  const task = { logic, options, stop, list, wired: wireFaults(list) };
  const watch = chooseWatch(task);
  const blocks = buildBlocks(task, watch);
  const checker = checkerGates(circuit, blocks);
  const network = checkedGates(circuit, checker);
  requireSilence(network, watch.patterns);
  const latencies = faultLatencies(list, watch);
  const waits = latencies.flatMap(({ latency }) => latency ?? []);
  const aliasing = aliasingOf(watch);
  const named = (holds: (fault: number) => boolean): string[] =>
    faults.filter((_, fault) => holds(fault)).map(({ name }) => name);
  return {
    kind: 'checker',
    faultModel,
    faults: faults.length,
    detected: waits.length,
    patterns: watch.patterns.length,
    aliasing,
    ...latencyOf(total(watch.exposed) / (faults.length || 1) / 2 ** circuit.inputs.length, aliasing),
    meanFaultLatency: waits.length > 0 ? total(waits) / waits.length : null,
    worstFaultLatency: waits.length > 0 ? largest(waits) : null,
    ...countGates(circuit, blocks),
    stoppedBy: stop.stoppedBy,
    functions: watch.functions,
    expressions: expressionsOf(circuit, watch.functions),
    monitored: watch.cubes,
    hiddenFaults: named((fault) => isHidden(watch, fault)),
    unexposedFaults: named((fault) => watch.exposed[fault] === 0),
    latencies,
    network,
    checker,
  };
}
