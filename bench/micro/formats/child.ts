// One measurement, printed as JSON. Arguments: a format or style, and its rows. With no rows it measures the refusal.

import { throws } from 'node:assert';
import { INPUT_FORMATS, type OutputFormat } from '../../../bindings/formats/index.js';
import { type Logic, parse, stringify } from '../../../bindings/index.js';
import { measureIfShort, type Timing, withMargin } from '../../support/measure.js';
import { peakMiB } from '../../support/processes.js';
import type { Cell } from '../../support/report.js';
import { OVERSIZED, PAST_LIMIT } from './oversized.js';
import { STYLES, type Style } from './texts.js';

const INPUTS = 22;
const SECONDS = 0.3;

export interface Costs {
  readonly bytes: number;
  readonly write?: Timing;
  readonly read?: Timing;
}

/** Distinct products of six literals each, so that every format holds two million of them. */
function products(rows: number, type: string): string {
  const lines: string[] = [];
  for (let mask = 0; lines.length < rows; mask++) {
    const used = mask.toString(2).padStart(INPUTS, '0');
    if (used.replaceAll('0', '').length !== 6) continue;
    for (let values = 0; values < 64 && lines.length < rows; values++) {
      let bit = 0;
      lines.push(
        `${used.replace(/./g, (mark) => (mark === '0' ? '-' : `${(values >> bit++) & 1}`))} ${type === 'r' ? 0 : 1}`,
      );
    }
  }
  return `.i ${INPUTS}\n.o 1\n.type ${type}\n${lines.join('\n')}\n`;
}

/** A full table has a power of two of rows, not the number asked for. So growth is measured per byte. */
function subject(format: OutputFormat, rows: number): Logic {
  if (format !== 'csv' && format !== 'truth') {
    return parse(products(rows, format === 'qasm' ? 'esop' : format === 'dimacs' ? 'r' : 'f'));
  }
  const inputs = Math.round(Math.log2(rows));
  return parse(
    `inputs ${Array.from({ length: inputs }, (_, input) => `x${input}`)}\nx0 & x1 | x2 & !x3 | x4 & x${inputs - 1}`,
  );
}

function measureFormat(format: OutputFormat, rows: number): Costs {
  const logic = subject(format, rows);
  let text = '';
  const write = measureIfShort(() => {
    text = stringify(logic, { format });
  }, SECONDS);
  const known = INPUT_FORMATS.find((name) => name === format);
  return { bytes: text.length, write, read: known && measureIfShort(() => parse(text, { format: known }), SECONDS) };
}

function measureStyle(style: Style, rows: number): Costs {
  const text = style.text(2 ** Math.round(Math.log2(rows)));
  return { bytes: text.length, read: measureIfShort(() => parse(text, style.options), SECONDS) };
}

/** The time of the refusal, and the peak memory of the whole process after the first one. */
function measureRefusal(name: string): Cell[] {
  const style = STYLES[name];
  const text = style?.repeated(PAST_LIMIT) ?? OVERSIZED[name]?.() ?? '';
  let peak = 0;
  const timing = measureIfShort(() => {
    throws(() => parse(text, style?.options), { code: 'limit' });
    peak ||= peakMiB();
  }, SECONDS);
  return [style ? `${name}, 5 million` : name, withMargin(timing), Math.round(peak)];
}

function measureSize(name: string, rows: number): Costs {
  const style = STYLES[name];
  return style ? measureStyle(style, rows) : measureFormat(name as OutputFormat, rows);
}

const [name = '', rows] = process.argv.slice(2);
console.log(JSON.stringify(rows === undefined ? measureRefusal(name) : measureSize(name, Number(rows))));
