// The search for a shared diagram, and the check of its network.

import { DIAGRAM_KINDS } from '../model/enums.generated.js';
import type { Network } from '../model/network.js';
import { EFFORTS } from '../model/options.js';
import { type CircuitRequest, type CircuitSource, noDiagram, requireProved, writeSource } from './circuit-source.js';
import { withCircuitsKernel } from './circuits-kernel.js';
import { chunks, ListReader, writeList } from './lists.js';

/**
 * A kind of shared decision diagram. A node of an `sbdd` tests one input, and a node of an `smdd` a pair of them. An
 * `smtmdd` pairs the outputs as well.
 */
export type DiagramKind = (typeof DIAGRAM_KINDS)[number];

/** A non-terminal node. */
export interface DiagramNode {
  /** An index into the diagram's `variables`. */
  readonly variable: number;
  /** One for each value of the variable: a terminal's value, or `terminals` plus an index into `graph`. */
  readonly children: readonly number[];
}

export interface FoundDiagram {
  readonly optimal: boolean;
  readonly variables: number[][];
  readonly outputPairs: number[][];
  readonly roots: number[];
  readonly graph: DiagramNode[];
}

/** The partner of a lone output, as in assembly/circuits/diagram/pairing.ts. */
const NOBODY = -1;

/** The kernel makes up an odd number of inputs with a spare one, on which nothing depends. It is dropped here. */
function readDiagram(reader: ListReader, inputs: number, stride: number): FoundDiagram {
  const optimal = reader.number() === 1;
  const levels = chunks(reader.numbers(), stride);
  const outputPairs = chunks(reader.numbers(), 2).map((pair) => pair.filter((output) => output !== NOBODY));
  const roots = reader.numbers();
  const graph = chunks(reader.numbers(), 1 + 2 ** stride).map(([level, ...children]): DiagramNode => {
    const variable = (level as number) / stride;
    const spare = levels[variable]?.indexOf(inputs) ?? -1;
    return { variable, children: spare < 0 ? children : children.filter((_, value) => !(value & (2 >> spare))) };
  });
  const variables = levels.map((group) => group.filter((input) => input < inputs));
  return { optimal, variables, outputPairs, roots, graph };
}

export function findDiagram(
  request: CircuitRequest,
  kind: DiagramKind,
  outputPairs: readonly (readonly number[])[] | undefined,
): FoundDiagram {
  const { source, effort, seed, order, shouldStop } = request;
  const pairing = outputPairs?.flatMap(([first, second = NOBODY]) => [first as number, second]);
  return withCircuitsKernel((kernel) => {
    const listing = kernel.findDiagram(
      writeSource(kernel, source),
      DIAGRAM_KINDS.indexOf(kind),
      EFFORTS.indexOf(effort),
      seed,
      writeList(kernel, order),
      writeList(kernel, pairing),
    );
    if (!listing) throw noDiagram(request);
    return readDiagram(new ListReader(kernel, listing), source.inputs.length, kind === 'sbdd' ? 1 : 2);
  }, shouldStop);
}

/** Throws unless the network equals the source with its don't-cares at 0. `order` must suit both. */
export function proveNetwork(source: CircuitSource, network: Network, order: readonly number[]): void {
  withCircuitsKernel((kernel) =>
    requireProved(
      kernel.compareSources(writeSource(kernel, source), writeSource(kernel, network), writeList(kernel, order)),
    ),
  );
}
