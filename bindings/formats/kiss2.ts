// A state table in KISS2, as its next-state logic. A row is: inputs, state, next state, outputs.

import { findConflict } from '../kernel/check.js';
import { bitsToCount } from '../model/bits.js';
import { counted, quote } from '../model/errors.js';
import { makeFunction } from '../model/function.js';
import { type Cubes, layoutOf, maxCubes } from '../model/layout.js';
import { LIMITS } from '../model/limits.js';
import { INPUT_PREFIX, numberNames, OUTPUT_PREFIX, type Ports } from '../model/ports.js';
import { fromTerms, type Term } from '../model/terms.js';
import { NamePool } from './names.js';
import type { Parsed, ParseOptions, StateCodes } from './options.js';
import { contentLines, type Line, Source } from './text.js';

/** As a state it is every one, and as a next state it does not matter. */
const ANY_STATE = /^(\*|-+|ANY)$/;
const SYNONYMS: Readonly<Record<string, string>> = { '.inputs': '.ilb', '.outputs': '.ob' };

interface Setting {
  readonly words: readonly string[];
  readonly offset: number;
}

interface Row {
  readonly inputs: string;
  readonly state: string;
  readonly next: string;
  readonly outputs: string;
  readonly offset: number;
}

/** The ON-set or the OFF-set, with the row of each cube. */
interface Listed {
  readonly cubes: Cubes;
  readonly rows: readonly Row[];
}

class Table extends Source {
  readonly settings = new Map<string, Setting>();
  readonly rows: Row[] = [];

  read(): void {
    this.requireLines(LIMITS.rows);
    for (const line of contentLines(this.text)) {
      const { content, offset } = line;
      if (/^\.(e|end|end_kiss)$/i.test(content)) {
        this.warnOfRest(offset + content.length);
        break;
      }
      if (content[0] === '.') this.readSetting(line);
      else if (this.settings.size === 0) this.skipTitle(line);
      else this.readRow(line);
    }
    if (this.rows.length === 0) throw this.error(this.end, 'the state table has no row');
  }

  /** The number after a keyword. */
  count(keyword: string): number | undefined {
    const setting = this.settings.get(keyword);
    return setting && Number(setting.words[0]);
  }

  /** The reset state comes first, then the others as they start a row, then those that are only entered. */
  states(): string[] {
    const { rows } = this;
    const states = new Set(rows.map(({ state }) => state).concat(rows.map(({ next }) => next)));
    const { words: reset = [], offset = 0 } = this.settings.get('.r') ?? {};
    if (reset.some((state) => !states.has(state))) throw this.error(offset, `no row has the state ${quote(reset[0])}`);
    return [...new Set([...reset, ...states])].filter((state) => !ANY_STATE.test(state));
  }

  warnOfCount(keyword: string, found: number, noun: string): void {
    const { offset = 0 } = this.settings.get(keyword) ?? {};
    const count = this.count(keyword) ?? found;
    if (count !== found) this.warn(offset, `${keyword} counts ${counted(count, noun)}, but the table has ${found}`);
  }

  /** The names of the inputs or the outputs, without those of the state. */
  names(keyword: string, count: number, prefix: string): readonly string[] {
    const { words = numberNames(prefix, count), offset = 0 } = this.settings.get(keyword) ?? {};
    if (words.length === count && new Set(words).size === count) return words;
    throw this.error(offset, `expected ${counted(count, 'distinct name')}`);
  }

  private warnOfRest(from: number): void {
    for (const { content, offset } of contentLines(this.text.slice(from))) {
      if (/^\.end$/i.test(content)) continue;
      this.warn(from + offset, `${quote(content)} stands after the table, and is skipped with all that follows`);
      return;
    }
  }

  private readSetting({ content, offset }: Line): void {
    const [first = '', ...words] = content.split(/\s+/);
    const keyword = SYNONYMS[first.toLowerCase()] ?? first.toLowerCase();
    const isCount = /^\.[iops]$/.test(keyword);
    if (!isCount && !/^\.(r|ilb|ob|model|start_kiss)$/.test(keyword))
      throw this.error(offset, `${quote(first)} is not a keyword of KISS2`);
    if (this.settings.has(keyword)) throw this.error(offset, `${first} is given twice`);
    if (isCount ? !/^\d+$/.test(words.join()) : keyword === '.r' && words.length !== 1)
      throw this.error(offset, `${first} takes one ${isCount ? 'number' : 'state'}`);
    this.settings.set(keyword, { words, offset });
    this.requireWithin(this.count('.i') ?? 0, LIMITS.inputs, 'input', offset);
    this.requireWithin(this.count('.o') ?? 0, LIMITS.outputs, 'output', offset);
  }

  private readRow({ content, offset }: Line): void {
    const [inputCount, outputCount] = [this.count('.i'), this.count('.o')];
    if (inputCount === undefined || outputCount === undefined)
      throw this.error(offset, '.i and .o must come before the rows');
    const fields = content.split(/\s+/, 5);
    if (inputCount === 0) fields.unshift('');
    if (outputCount === 0) fields.push('');
    const [inputs = '', state = '', next = '', outputs = ''] = fields;
    const fits = fields.length === 4 && inputs.length === inputCount && outputs.length === outputCount;
    if (!fits || /[^01-]/.test(inputs + outputs)) {
      const wanted = `${counted(inputCount, 'input')}, a state, the next state and ${counted(outputCount, 'output')}`;
      throw this.error(offset, `this row must have ${wanted}, not ${quote(content)}`);
    }
    this.rows.push({ inputs, state, next, outputs, offset });
  }
}

function codeOf(state: number, bits: number, kind: StateCodes): string {
  if (kind === 'one-hot') return '1'.padEnd(state + 1, '0').padStart(bits, '0');
  return (kind === 'gray' ? state ^ (state >> 1) : state).toString(2).padStart(bits, '0');
}

function portsOf(table: Table, bits: number): Ports {
  const inputs = table.names('.ilb', table.count('.i') as number, INPUT_PREFIX);
  const outputs = table.names('.ob', table.count('.o') as number, OUTPUT_PREFIX);
  table.requireWithin(inputs.length + bits, LIMITS.inputs, 'input', table.end);
  table.requireWithin(outputs.length + bits, LIMITS.outputs, 'output', table.end);
  const pool = new NamePool(inputs.concat(outputs));
  const bus = (name: string): string[] =>
    Array.from({ length: bits }, (_, at) => pool.take(`${name}[${bits - 1 - at}]`));
  const named = { inputs: true, outputs: true };
  return { inputs: inputs.concat(bus('state')), outputs: bus('next').concat(outputs), valued: [], named };
}

/** What no row gives is a don't-care, and so is every code that no state has. */
export function readKiss2(text: string, { stateCodes = 'binary' }: ParseOptions): Parsed {
  const table = new Table(text);
  table.read();
  const names = table.states();
  if (names.length === 0) throw table.error(table.end, 'the state table names no state');
  table.warnOfCount('.s', names.length, 'state');
  table.warnOfCount('.p', table.rows.length, 'row');
  const bits = stateCodes === 'one-hot' ? names.length : Math.max(bitsToCount(names.length), 1);
  const ports = portsOf(table, bits);
  const layout = layoutOf(ports);
  const codes = new Map(names.map((name, state) => [name, codeOf(state, bits, stateCodes)]));
  const statesOf = ({ state }: Row): readonly string[] => (codes.has(state) ? [state] : names);
  const count = table.rows.reduce((sum, row) => sum + statesOf(row).length, 0);
  table.requireWithin(count, maxCubes(layout) >> 1, 'row', table.end);

  const list = (value: string): Listed => {
    const rows: Row[] = [];
    const terms: Term[] = [];
    for (const row of table.rows) {
      const values = (codes.get(row.next) ?? '-'.repeat(bits)) + row.outputs;
      const outputs = values.replace(/./g, (mark) => (mark === value ? '1' : '0'));
      for (const state of values.includes(value) ? statesOf(row) : []) {
        terms.push({ inputs: row.inputs + codes.get(state), outputs });
        rows.push(row);
      }
    }
    return { rows, cubes: fromTerms(layout, terms) };
  };
  const [on, off] = [list('1'), list('0')];
  const f = makeFunction(ports, { on: on.cubes, off: off.cubes, unlisted: 'dont-care', warnings: table.warnings });
  const conflict = findConflict(layout, f.on, f.off, f.dontCare);
  if (!conflict) return { ...f, states: [...codes].map(([name, code]) => ({ name, code })) };
  const offsets = [on.rows[conflict.onCube], off.rows[conflict.offCube]].map((row) => row?.offset as number);
  const message = `this row and that of line ${table.lineAt(Math.min(...offsets))} disagree on one state and input`;
  throw table.error(Math.max(...offsets), message, 'conflict');
}
