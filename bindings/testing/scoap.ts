// Controllability and observability (SCOAP; Goldstein 1979).

import { withFaultSimulator } from '../kernel/fault-simulator.js';
import { measureScoap } from '../kernel/testgen.js';
import type { Logic } from '../model/result.js';
import { faultListOf, netNames } from './faults.js';
import { wireFaults } from './flips.js';

/** The measures of one net. Larger is harder, and `Infinity` is impossible. */
export interface Testability {
  readonly name: string;
  /** The cost of setting it to 0, and to 1. */
  readonly cc0: number;
  readonly cc1: number;
  /** The cost of observing it, along its easiest branch. */
  readonly co: number;
}

/**
 * How hard each net is to set and to observe (the SCOAP measures): first the inputs of the circuit, then its gates.
 *
 * @example scoap(parse('f = a & b'))[2] // { name: 'f', cc0: 2, cc1: 3, co: 0 }
 */
export function scoap(logic: Logic): Testability[] {
  const list = faultListOf(logic, { faultModel: 'stems', only: [] });
  const [names, wired] = [netNames(list.circuit), wireFaults(list)];
  const measures = withFaultSimulator(wired, (simulator) => measureScoap(simulator, wired.wiring.nets));
  return measures.map(([cc0, cc1, co], net) => ({ name: names[net] as string, cc0, cc1, co }));
}
