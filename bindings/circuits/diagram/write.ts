// A diagram as text: a report, a drawing, its nodes, or its multiplexers.

import { writeBlif } from '../../formats/blif/index.js';
import { graphName, quoted } from '../../formats/dot.js';
import { recordText } from '../../formats/json.js';
import { DEFAULT_MODULE } from '../../formats/names.js';
import { alignColumns, joinLines } from '../../formats/text.js';
import { declared, moduleLines, VerilogNames } from '../../formats/verilog/module-text.js';
import { writeVerilog } from '../../formats/verilog/write.js';
import { CortadoError, counted } from '../../model/errors.js';
import type { Network } from '../../model/network.js';
import { requireLogic } from '../../model/require-logic.js';
import { BOOLEAN, NAME, oneOf, type Rules, validate } from '../../model/validate.js';
import { namesAt } from '../report.js';
import { multiplexedNetwork } from './network.js';
import type { Diagram } from './types.js';
import { requireDiagram } from './types.js';

export const DIAGRAM_FORMATS = ['text', 'json', 'dot', 'verilog', 'blif'] as const;

/** A format that `stringifyDiagram` writes. */
export type DiagramFormat = (typeof DIAGRAM_FORMATS)[number];

/** The options of `stringifyDiagram`. */
export interface StringifyDiagramOptions {
  /** Default `text`, a report for people. */
  readonly format?: DiagramFormat;
  /** The name of the module, model or graph. Default `top`. */
  readonly moduleName?: string;
  /** For `verilog` and `blif`: writes `multiplexedNetwork`. Verilog adds the module `NAME_latches` for the far end. */
  readonly multiplex?: boolean;
}

const RULES: Rules<StringifyDiagramOptions> = { format: oneOf(DIAGRAM_FORMATS), moduleName: NAME, multiplex: BOOLEAN };
const JSON_VERSION = 1;

export function summarizeDiagram({ kind, nodes, optimal, depth, transistors }: Diagram): string {
  const quality = optimal ? ', the fewest possible' : '';
  return `${kind}: ${counted(nodes, 'node')}${quality}; depth ${depth}, ${counted(transistors, 'transistor')}`;
}

function report(diagram: Diagram): string {
  const { kind, inputs, outputs, variables, widths, outputPairs, upperBound } = diagram;
  const rows = variables.map((group, variable) => [namesAt(inputs, group).join(' '), widths[variable] as number]);
  const pairs = outputPairs.map((pair) => `(${namesAt(outputs, pair).join(' ')})`);
  return joinLines([
    summarizeDiagram(diagram),
    ...(Number.isSafeInteger(upperBound)
      ? [`no function of this size needs more than ${counted(upperBound, 'node')}`]
      : []),
    ...(kind === 'smtmdd' ? [`output pairs: ${pairs.join(' ')}`] : []),
    '',
    ...alignColumns([['variable', 'nodes'], ...rows]),
  ]);
}

/** A binary node has a dashed edge for 0. Any other edge is labelled with its values. */
function edgeLines(node: number, children: readonly number[]): string[] {
  return [...new Set(children)].map((child) => {
    const values = [...children.keys()].filter((value) => children[value] === child);
    const style = children.length > 2 ? ` [label="${values}"]` : values[0] === 0 ? ' [style=dashed]' : '';
    return `  n${node} -> n${child}${style};`;
  });
}

function drawing(diagram: Diagram, moduleName: string): string {
  const { kind, inputs, outputs, variables, outputPairs, terminals, graph, roots } = diagram;
  const label = (names: readonly string[], at: readonly number[]): string => quoted(namesAt(names, at).join(', '));
  const ranks = variables.map((): string[] => []);
  for (const [index, { variable }] of graph.entries()) ranks[variable]?.push(`n${terminals + index};`);
  const used = new Set(graph.flatMap(({ children }) => children).concat(roots));
  const leaves = [...Array(terminals).keys()].filter((value) => used.has(value));
  const tops = roots.map((_, root) => (kind === 'smtmdd' ? (outputPairs[root] as number[]) : [root]));
  return joinLines([
    `digraph ${graphName(moduleName)} {`,
    '  { rank=source; node [shape=plaintext];',
    ...tops.map((group, root) => `    out${root} [label=${label(outputs, group)}];`),
    '  }',
    ...ranks.flatMap((nodes, variable) =>
      nodes.length > 0
        ? `  { rank=same; node [label=${label(inputs, variables[variable] as number[])}]; ${nodes.join(' ')} }`
        : [],
    ),
    `  { rank=sink; node [shape=box]; ${leaves.map((value) => `n${value} [label="${value}"];`).join(' ')} }`,
    ...roots.map((node, root) => `  out${root} -> n${node};`),
    ...graph.flatMap(({ children }, index) => edgeLines(terminals + index, children)),
    '}',
  ]);
}

/** Two latches for each pin, open in opposite phases of the clock. */
function latches(diagram: Diagram, network: Network, moduleName: string): string {
  const names = new VerilogNames({
    inputs: network.inputs.slice(-1).concat(network.outputs),
    outputs: diagram.outputs,
  });
  const [clock, ...pins] = names.inputs;
  const body = diagram.outputPairs.flatMap((pair, pin) =>
    pair.map((output, side) => {
      const open = pair.length === 1 ? '' : `if (${side ? '' : '!'}${clock}) `;
      return `always @* ${open}${names.outputs[output]} = ${pins[pin]};`;
    }),
  );
  const ports = declared('input', names.inputs).concat(declared('output reg', names.outputs));
  return joinLines(moduleLines(`${moduleName}_latches`, ports, body));
}

/**
 * Writes a diagram: its nodes as `json` or `dot`, or its multiplexers as `verilog` or `blif`.
 *
 * @example stringifyDiagram(diagram(f, { kind: 'smtmdd' }), { format: 'verilog', multiplex: true })
 */
export function stringifyDiagram(diagram: Diagram, options: StringifyDiagramOptions = {}): string {
  requireDiagram(diagram);
  requireDiagramWriting(options);
  const { format = 'text', moduleName = DEFAULT_MODULE, multiplex } = options;
  if (format === 'text') return report(diagram);
  if (format === 'dot') return drawing(diagram, moduleName);
  if (format === 'json') {
    const { kind, nodes, optimal, stoppedBy } = diagram;
    return recordText(
      Object.assign({ version: JSON_VERSION, kind, nodes, optimal, stoppedBy }, diagram, { network: undefined }),
    );
  }
  const network = multiplex ? multiplexedNetwork(diagram) : diagram.network;
  requireLogic(network);
  if (format === 'blif') return writeBlif(network, moduleName);
  return writeVerilog(network, moduleName) + (multiplex ? `\n${latches(diagram, network, moduleName)}` : '');
}

/** Refuses wrong options, which a command does before it searches. */
export function requireDiagramWriting(options: StringifyDiagramOptions): void {
  validate(options, RULES);
  if (options.multiplex && options.format !== 'verilog' && options.format !== 'blif') {
    throw new CortadoError('option', 'multiplex applies only to the formats verilog and blif');
  }
}
