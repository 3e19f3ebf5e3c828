// A cascade as text: a report, a drawing, hardware or software.

import { writeBlif } from '../../formats/blif/index.js';
import { graphName, quoted } from '../../formats/dot.js';
import { recordText } from '../../formats/json.js';
import { DEFAULT_MODULE } from '../../formats/names.js';
import { requireFunctionName } from '../../formats/software.js';
import { alignColumns, joinLines } from '../../formats/text.js';
import { CortadoError, counted } from '../../model/errors.js';
import { BOOLEAN, NAME, oneOf, type Rules, validate } from '../../model/validate.js';
import { namesAt } from '../report.js';
import { type Cascade, requireCascade, wordBitsOf } from './cascade.js';
import { cascadeNetwork } from './network.js';
import { type Ring, type RingOptions, ring } from './ring.js';
import { writeC, writeJavaScript } from './software.js';
import { hexWords, writeChain, writeRing } from './verilog.js';

export const CASCADE_FORMATS = ['text', 'json', 'dot', 'verilog', 'blif', 'ring', 'memh', 'c', 'js'] as const;

/** A format that `stringifyCascade` writes. */
export type CascadeFormat = (typeof CASCADE_FORMATS)[number];

/** The options of `stringifyCascade`. `paged` is for the formats that show the ring. */
export interface StringifyCascadeOptions extends RingOptions {
  /** Default `text`, a report for people. */
  readonly format?: CascadeFormat;
  /** The name of the module, model, graph or function. Default `top`. */
  readonly moduleName?: string;
  /** For `ring`: the file from which `$readmemh` loads the `memh` image. Default: the module holds the words itself. */
  readonly memoryFile?: string;
}

const RULES: Rules<StringifyCascadeOptions> = {
  format: oneOf(CASCADE_FORMATS),
  moduleName: NAME,
  paged: BOOLEAN,
  memoryFile: { accepts: (value) => typeof value === 'string' && /^[^\n\r]+$/.test(value), expected: 'a file name' },
};
const RING_FORMATS: readonly CascadeFormat[] = ['text', 'json', 'ring', 'memh'];
const JSON_VERSION = 1;

export function summarizeCascade({ cells, outputGroups, bits }: Cascade): string {
  return `cascade: ${counted(cells, 'cell')} in ${counted(outputGroups.length, 'group')}, ${counted(bits, 'bit')}`;
}

function report(cascade: Cascade, { memory, wordBits }: Ring): string {
  const rows = cascade.chain.map((cell, index) => [
    index + 1,
    `${cell.words.length} x ${wordBitsOf(cell)}`,
    cell.railsIn,
    namesAt(cascade.inputs, cell.inputs).join(' ') || '-',
    cell.railsOut,
    namesAt(cascade.outputs, cell.outputs).join(' ') || '-',
  ]);
  return joinLines([
    summarizeCascade(cascade),
    `ring: ${counted(memory.length, 'word')} of ${counted(wordBits, 'bit')}, ${cascade.delayNs} ns`,
    '',
    ...alignColumns([['cell', 'memory', 'rails in', 'inputs', 'rails out', 'outputs'], ...rows]),
  ]);
}

function drawing({ chain, inputs, outputs }: Cascade, moduleName: string): string {
  const ports = (node: string, names: readonly string[], at: readonly number[], edge: string): string[] =>
    at.length > 0 ? [`  ${node} [shape=plaintext, label=${quoted(namesAt(names, at).join('\n'))}];`, `  ${edge};`] : [];
  const lines = chain.flatMap((cell, index) => {
    const n = index + 1;
    return [
      ...ports(`in${n}`, inputs, cell.inputs, `in${n} -> cell${n}`),
      ...ports(`out${n}`, outputs, cell.outputs, `cell${n} -> out${n}`),
      ...(cell.railsIn > 0 ? [`  cell${index} -> cell${n} [label="${cell.railsIn}"];`] : []),
    ];
  });
  return joinLines([
    `digraph ${graphName(moduleName)} {`,
    '  { rank=same; node [shape=box];',
    ...chain.map((cell, i) => `    cell${i + 1} [label="cell ${i + 1}\\n${cell.words.length} x ${wordBitsOf(cell)}"];`),
    '  }',
    ...lines,
    '}',
  ]);
}

function asJson(cascade: Cascade, { memory, ...layout }: Ring): string {
  const chain = cascade.chain.map((cell) => ({ ...cell, words: [...cell.words] }));
  return recordText({ version: JSON_VERSION, ...cascade, chain, ring: { ...layout, memory: [...memory] } });
}

/** Refuses wrong options, which a command does before it searches. */
export function requireCascadeWriting(options: StringifyCascadeOptions): void {
  validate(options, RULES);
  const { format = 'text', moduleName = DEFAULT_MODULE, paged, memoryFile } = options;
  if (paged && !RING_FORMATS.includes(format)) {
    throw new CortadoError('option', `paged applies only to the formats ${RING_FORMATS.join(', ')}`);
  }
  if (memoryFile !== undefined && format !== 'ring') {
    throw new CortadoError('option', 'memoryFile applies only to the format ring');
  }
  if (format === 'c' || format === 'js') requireFunctionName(moduleName);
}

/**
 * Writes a cascade: as memories in `verilog`, look-up tables in `blif`, a `ring` in Verilog and its `memh` image,
 * a function in `c` or `js`, or its cells as `json` or `dot`.
 *
 * @example stringifyCascade(cascade(f, { cellInputs: 8 }), { format: 'c', moduleName: 'decode' })
 */
export function stringifyCascade(cascade: Cascade, options: StringifyCascadeOptions = {}): string {
  requireCascade(cascade);
  requireCascadeWriting(options);
  const { format = 'text', moduleName = DEFAULT_MODULE, paged, memoryFile } = options;
  if (format === 'dot') return drawing(cascade, moduleName);
  if (format === 'verilog') return writeChain(cascade, moduleName);
  if (format === 'blif') return writeBlif(cascadeNetwork(cascade), moduleName);
  if (format === 'c') return writeC(cascade, moduleName);
  if (format === 'js') return writeJavaScript(cascade, moduleName);
  const layout = ring(cascade, { paged });
  if (format === 'ring') return writeRing(cascade, layout, moduleName, memoryFile);
  if (format === 'memh') return joinLines(hexWords(layout.memory, layout.wordBits));
  return format === 'json' ? asJson(cascade, layout) : report(cascade, layout);
}
