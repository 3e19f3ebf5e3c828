// Decision tables: sheets whose columns hold named values, such as `free` and `pro`, and not only bits.

import { findConflict, findDifference } from '../../kernel/check.js';
import { quote } from '../../model/errors.js';
import { type LogicFunction, makeFunction } from '../../model/function.js';
import { type Cubes, layoutOf, NO_CUBES } from '../../model/layout.js';
import { LIMITS } from '../../model/limits.js';
import { binaryPorts, type Ports } from '../../model/ports.js';
import { fromTerms, type Term } from '../../model/terms.js';
import { MISSING_ROWS, type ParseOptions } from '../options.js';
import type { Source } from '../text.js';
import { bitsOf } from './cells.js';
import { type DecisionColumn, type DecisionSheet, isAny, valuesIn } from './decision-sheet.js';
import { checkedNames } from './table.js';

const BIT_LABELS = ['0', '1'];

/** Multiple-valued inputs come last, so a column of bits to the right of a named one has two values. */
function portsOf(source: Source, { inputs, outputs, headerOffset }: DecisionSheet): Ports {
  const names = outputs.flatMap(({ name, labels }) => labels?.map((label) => `${name}_${label}`) ?? name);
  const wide = inputs.slice(inputs.findIndex(({ labels }) => labels));
  const valued = wide.map(({ labels = BIT_LABELS }) => ({ size: labels.length, labels: [...labels] }));
  return {
    ...binaryPorts(
      checkedNames(
        source,
        headerOffset,
        'inputs',
        inputs.map(({ name }) => name),
      ),
      checkedNames(source, headerOffset, 'outputs', names),
    ),
    valued,
  };
}

/** One mark for each value of a named column: `1` for those that the cell lists. */
function marksOf(cell: string, labels: readonly string[]): string {
  const { values, isNegated } = valuesIn(cell);
  return labels.map((label) => Number(isAny(cell) || values.includes(label) !== isNegated)).join('');
}

function termOf({ inputs, outputs }: DecisionSheet, binary: number, row: number): Term {
  const fields = inputs.map(({ cells, labels }: DecisionColumn, place) => {
    const cell = cells[row] as string;
    const bit = isAny(cell) ? '-' : (bitsOf(cell) as string);
    if (labels) return `|${marksOf(cell, labels)}`;
    return place < binary ? bit : `|${Number(bit !== '1')}${Number(bit !== '0')}`;
  });
  const marks = outputs.map(({ cells, labels }) => {
    const cell = cells[row] as string;
    if (!labels) return bitsOf(cell);
    return isAny(cell) ? '-'.repeat(labels.length) : marksOf(cell, labels);
  });
  return { inputs: fields.join('').replace(/^\|/, ''), outputs: marks.join('') };
}

class Decisions {
  readonly ports: Ports;
  private readonly source: Source;
  private readonly offsets: readonly number[];
  private readonly doubt: string;
  private readonly rows: readonly Term[];

  constructor(source: Source, sheet: DecisionSheet) {
    const ports = portsOf(source, sheet);
    source.requireWithin(layoutOf(ports).inputBits, 2 * LIMITS.inputs, 'named value', 0);
    this.ports = ports;
    this.source = source;
    this.offsets = sheet.offsets;
    this.doubt = sheet.doubt;
    this.rows = sheet.offsets.map((offset, row) => {
      const term = termOf(sheet, ports.inputs.length - ports.valued.length, row);
      const isEmpty = term.inputs
        .split('|')
        .slice(-ports.valued.length)
        .some((field) => !field.includes('1'));
      if (isEmpty) throw source.error(offset, 'this row excludes every value that its column has');
      return term;
    });
  }

  /** A cube for each row, feeding the outputs that have one of these marks. */
  cubes(marks: string): Cubes {
    const feeding = (outputs: string): string => outputs.replace(/./g, (mark) => (marks.includes(mark) ? '1' : '0'));
    return fromTerms(
      layoutOf(this.ports),
      this.rows.map(({ inputs, outputs }) => ({ inputs, outputs: feeding(outputs) })),
    );
  }

  requireAgreement(): void {
    const found = findConflict(layoutOf(this.ports), this.cubes('1'), this.cubes('0'), NO_CUBES);
    if (!found) return;
    const [earlier, later] = [found.onCube, found.offCube]
      .map((row) => this.offsets[row] as number)
      .sort((a, b) => a - b);
    const where = `on the output ${quote(this.ports.outputs[found.output])} for ${this.describe(found.input)}`;
    const message = `this row conflicts with line ${this.source.lineAt(earlier as number)} ${where}; no row overrides another${this.doubt}`;
    throw this.source.error(later as number, message, 'conflict');
  }

  requireComplete(): void {
    const everything = makeFunction(this.ports, { unlisted: 'on' });
    const gap = findDifference(everything, makeFunction(this.ports, { on: this.cubes('01-') }));
    if (!gap) return;
    const advice = `add it, or give missingRows (--missing-rows) as one of ${MISSING_ROWS.join(', ')}`;
    throw this.source.error(
      this.source.end,
      `the table has no row for ${this.describe(gap.input)}; ${advice}${this.doubt}`,
    );
  }

  private describe(minterm: string): string {
    const { inputs, valued } = this.ports;
    const fields = minterm.split('|');
    const bits = inputs.length > valued.length ? [...(fields.shift() as string)] : [];
    const values = [...bits, ...fields.map((field, place) => valued[place]?.labels?.[field.indexOf('1')])];
    return inputs.map((name, place) => `${name} = ${values[place]}`).join(', ');
  }
}

export function readDecisions(
  source: Source,
  sheet: DecisionSheet,
  { rows, missingRows }: ParseOptions,
): LogicFunction {
  const table = new Decisions(source, sheet);
  if (rows !== 'sum') table.requireAgreement();
  if (rows !== 'sum' && !missingRows) table.requireComplete();
  const unlisted = missingRows ?? 'off';
  return makeFunction(table.ports, {
    on: unlisted === 'on' ? NO_CUBES : table.cubes('1'),
    off: unlisted === 'off' ? NO_CUBES : table.cubes('0'),
    dontCare: table.cubes('-'),
    unlisted,
    warnings: source.warnings,
  });
}
