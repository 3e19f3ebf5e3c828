// Shows that reading and writing are linear, by timing each format at one and at ten times a size,
// and that a text past a limit is refused cheaply.

import { throws } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Option } from 'commander';
import { INPUT_FORMATS, OUTPUT_FORMATS, type OutputFormat } from '../../bindings/formats/index.js';
import { type Logic, parse, stringify } from '../../bindings/index.js';
import { benchmark, isChosen, onlyOption, runSections, timed } from '../support/command.js';
import { measureIfShort, type Timing, withMargin } from '../support/measure.js';
import { type Cell, rounded, table } from '../support/report.js';
import { STYLES, type Style } from './formats/texts.js';

const DEFAULT_ROWS = 20_000;
const FACTOR = 10;
const INPUTS = 22;
const SECONDS = 0.3;

interface Costs {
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

/** A table grows by powers of two, so its figures are later scaled by its bytes. */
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

const PAST_LIMIT = 5_000_000;
const manyNames = (joint: string): string => Array.from({ length: 100_000 }, (_, index) => `x${index}`).join(joint);

const OVERSIZED: Readonly<Record<string, () => string>> = {
  'pla, `.i 2000000000`': () => '.i 2000000000\n.o 1\n',
  'pla, 5 million rows': () => `.i 1\n.o 1\n${'1 1\n'.repeat(PAST_LIMIT)}`,
  'expr, 5 million brackets': () => '('.repeat(PAST_LIMIT),
  'expr, 5 million products': () => `${'a&b|'.repeat(PAST_LIMIT)}a`,
  'expr, 100,000 inputs': () => manyNames(' | '),
  'csv, 5 million rows': () => `a,,f\n${'1,,1\n'.repeat(PAST_LIMIT)}`,
  'truth, 24 inputs': () => '01'.repeat(2 ** 23),
  'blif, 100,000 inputs': () => `.model m\n.inputs ${manyNames(' ')}\n`,
  'dimacs, `p cnf 2147483648 1`': () => 'p cnf 2147483648 1\n',
  'dimacs, 5 million clauses': () => `p cnf 1 1\n${'1 0\n'.repeat(PAST_LIMIT)}`,
  'bench, 100,000 inputs': () => `INPUT(${manyNames(')\nINPUT(')})\n`,
};

/** The time of the refusal, and the peak memory of the whole process after the first one. */
function measureRefusal(name: string): Cell[] {
  const style = STYLES[name];
  const text = style?.repeated(PAST_LIMIT) ?? OVERSIZED[name]?.() ?? '';
  let peakKiB = 0;
  const timing = measureIfShort(() => {
    throws(() => parse(text, style?.options), { code: 'limit' });
    peakKiB ||= process.resourceUsage().maxRSS;
  }, SECONDS);
  return [style ? `${name}, 5 million` : name, withMargin(timing), Math.round(peakKiB / 1024)];
}

/** Size 0 asks for the refusal. */
function measureCase(name: string, rows: number): Costs | Cell[] {
  if (rows === 0) return measureRefusal(name);
  const style = STYLES[name];
  return style ? measureStyle(style, rows) : measureFormat(name as OutputFormat, rows);
}

/** A process for each measurement, so that none pays for another's garbage. */
function apart<T>(...args: string[]): T {
  const command = [...process.execArgv, fileURLToPath(import.meta.url), '--one', ...args];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' }));
}

function rowOf(format: string, rows: number): Cell[] {
  const [small, large] = [apart<Costs>(`${rows}`, format), apart<Costs>(`${FACTOR * rows}`, format)];
  const cells = (side: 'read' | 'write'): Cell[] => {
    const [before, after] = [small[side], large[side]];
    const growth = before && after && after.ms / large.bytes / (before.ms / small.bytes);
    return [withMargin(before), withMargin(after), growth?.toFixed(2)];
  };
  return [format, rounded(large.bytes / 1e6), ...cells('read'), ...cells('write')];
}

const command = benchmark('bench:formats')
  .addOption(onlyOption())
  .addOption(
    new Option('--rows <count>', 'the smaller size').argParser(Number).default(DEFAULT_ROWS).conflicts('publish'),
  );

function formats(): string {
  const chosen = (names: readonly string[]): string[] => names.filter((name) => isChosen(name, command.opts()));
  const growth = table(
    ['Format', 'MB at 10x', 'Read 1x, ms', 'Read 10x, ms', 'Growth', 'Write 1x, ms', 'Write 10x, ms', 'Growth'],
    chosen([...OUTPUT_FORMATS, ...Object.keys(STYLES)]).map((format) => rowOf(format, command.opts().rows)),
  );
  const refusals = table(
    ['Refused', 'ms', 'Peak MiB'],
    chosen(Object.keys({ ...OVERSIZED, ...STYLES })).map((name) => apart<Cell[]>('0', name)),
  );
  return `${growth}\n\n${refusals}`;
}

const [mode, rows, name = ''] = process.argv.slice(2);
if (mode === '--one') console.log(JSON.stringify(measureCase(name, Number(rows))));
else await runSections(command, { formats: timed(formats) });
