import { findConflict } from '../../kernel/check.js';
import { CortadoError, quote } from '../../model/errors.js';
import { type LogicFunction, makeFunction } from '../../model/function.js';
import { layoutOf, NO_CUBES } from '../../model/layout.js';
import { type Net, type Network, NetworkBuilder } from '../../model/network.js';
import { toNetwork } from '../../model/to-network.js';
import type { MissingRows, ParseOptions } from '../options.js';
import { positionAt, Source } from '../text.js';
import { readDecisionSheet } from './decision-sheet.js';
import { readDecisions } from './decisions.js';
import { readSheet } from './sheet.js';
import { chooseSplit } from './split.js';
import { Table } from './table.js';

/** One line below a table, after an empty one. */
const CAPTION = /^[*_"]*(?:table|fig(?:ure)?|source|notes?)[ \d-]*[:.].*$/i;

/** Checks the rows, and returns the value of the minterms that they leave open. */
function checkRows(table: Table, { rows, missingRows }: ParseOptions): MissingRows {
  if (rows === 'sum' || table.requireAgreement()) return 'off';
  if (!missingRows) table.requireComplete();
  return missingRows ?? 'off';
}

/** In a function a don't-care hides a 1. In a sum the 1 holds, which gates can say without splitting any cube. */
function withOnesKept(f: LogicFunction): LogicFunction | Network {
  if (!findConflict(layoutOf(f), f.on, f.dontCare, NO_CUBES)) return f;
  const network = toNetwork(f);
  const builder = new NetworkBuilder(network);
  for (const gate of network.gates) builder.add(gate);
  const free = network.dontCares?.map((net, output) =>
    net === null ? null : builder.join('and', [net, builder.not(network.drivers[output] as Net)]),
  );
  return { ...builder.finish(network.drivers, free), warnings: f.warnings };
}

function readTable(text: string, options: ParseOptions): LogicFunction | Network {
  const { inputColumns, missingRows = 'off', rows } = options;
  if (rows === 'sum' && missingRows !== 'off')
    throw new CortadoError('option', `a sum is 0 wherever it has no product, so missingRows cannot be ${missingRows}`);
  const source = new Source(text);
  const decisions = readDecisionSheet(source, inputColumns, rows === 'sum');
  if (decisions) return readDecisions(source, decisions, options);
  const sheet = readSheet(source, rows === 'sum', inputColumns);
  const table = new Table(source, sheet, chooseSplit(source, sheet, options));
  const unlisted = checkRows(table, options);
  const f = makeFunction(table.ports, {
    on: unlisted === 'on' ? NO_CUBES : table.cubes('1'),
    off: unlisted === 'off' ? NO_CUBES : table.cubes('0'),
    dontCare: table.cubes('-'),
    unlisted,
    warnings: source.warnings,
  });
  return rows === 'sum' ? withOnesKept(f) : f;
}

export function readCsv(text: string, options: ParseOptions): LogicFunction | Network {
  const end = text.trimEnd().lastIndexOf('\n\n');
  const last = text.slice(end).trim();
  if (end < 0 || !CAPTION.test(last)) return readTable(text, options);
  const f = readTable(text.slice(0, end + 1), options);
  const { line } = positionAt(text, end + 2);
  return { ...f, warnings: [...f.warnings, { message: `${quote(last)} is taken as a caption, and skipped`, line }] };
}
