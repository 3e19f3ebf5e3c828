// Our own format: a function, result or network with all its fields, and cubes as terms.

import { findConflict } from '../kernel/check.js';
import { CortadoError, quote } from '../model/errors.js';
import { type LogicFunction, makeFunction } from '../model/function.js';
import { type Cubes, layoutOf, maxCubes } from '../model/layout.js';
import { LIMITS, requireWithin } from '../model/limits.js';
import { total } from '../model/lists.js';
import { type Network, requireNetwork, sealed } from '../model/network.js';
import { binaryPorts, type Ports, portsOf, type ValuedInput } from '../model/ports.js';
import { hasGates, JOINS, type Logic } from '../model/result.js';
import { countConnections, fromTerms, type Term, toTerms } from '../model/terms.js';
import {
  BOOLEAN,
  COUNT,
  integer,
  isBits,
  isRecord,
  isText,
  listOf,
  NAMES,
  oneOf,
  type Rule,
} from '../model/validate.js';
import { type Grouping, groupedPorts, isGrouping, MAX_MATRIX_VALUES, plainProducts } from '../model/valued.js';
import { printable } from './names.js';
import type { Parsed } from './options.js';
import { jsonText, positionAt } from './text.js';

const VERSION = 1;

type Fields = Readonly<Record<string, unknown>>;

function functionFields(f: LogicFunction): object {
  const { unlisted, exclusive, complemented, phases } = f;
  const [on, off, dontCare] = [f.on, f.off, f.dontCare].map((cubes) => toTerms(layoutOf(f), cubes));
  return { kind: f.kind, ...portsOf(f), unlisted, exclusive, complemented, phases, on, off, dontCare };
}

/** A list of records has one to a line. */
function fieldText(value: unknown): string {
  if (!Array.isArray(value) || typeof value[0] !== 'object') return jsonText(value);
  return `[\n    ${value.map(jsonText).join(',\n    ')}\n  ]`;
}

/** One field to a line, other than those that tell how a text was read. */
export function recordText(fields: object): string {
  const lines = Object.entries(fields)
    .filter(([key, value]) => value !== undefined && !['warnings', 'dialect', 'states', 'module'].includes(key))
    .map(([key, value]) => `  ${jsonText(key)}: ${fieldText(value)}`);
  return `{\n${lines.join(',\n')}\n}\n`;
}

export function writeJson(logic: Logic): string {
  return recordText({ version: VERSION, ...(logic.kind === 'function' ? functionFields(logic) : logic) });
}

const TERMS = listOf(isRecord, 'terms');
const VALUED = listOf(
  (input) =>
    isRecord(input) &&
    integer(1, LIMITS.values).accepts(input.size) &&
    (input.labels === undefined || (NAMES.accepts(input.labels) && (input.labels as []).length === input.size)),
  'records with a size, and as many labels or none',
);
const NAMED: Rule = {
  accepts: (named) => isRecord(named) && BOOLEAN.accepts(named.inputs) && BOOLEAN.accepts(named.outputs),
  expected: 'a record with true or false for inputs and for outputs',
};

/** The top-level record of a text. Its errors point at the key in question. */
class Document {
  readonly fields: Fields;

  constructor(private readonly text: string) {
    this.fields = parseRecord(text);
  }

  /** A field that must be there, unless it has a default. */
  take<T>(key: string, rule: Rule, otherwise?: T): T {
    const value = this.fields[key] ?? otherwise;
    if (rule.accepts(value)) return value as T;
    throw this.error(key, value === undefined ? `"${key}" is missing` : `"${key}" must be ${rule.expected}`);
  }

  /** Runs a check that was written for a caller's arguments. */
  at<T>(key: string, read: () => T): T {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof CortadoError) || error.line) throw error;
      throw this.error(key, error.message, error.code === 'limit' ? 'limit' : 'syntax');
    }
  }

  error(key: string, message: string, code: CortadoError['code'] = 'syntax'): CortadoError {
    return new CortadoError(code, message, positionAt(this.text, Math.max(this.text.indexOf(`"${key}"`), 0)));
  }
}

export function parseRecord(text: string): Fields {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    // Engines word this differently, and not all say where.
    const [cause, offset] = (error as Error).message.split(/ in JSON at position (\d+)/);
    const message = `this is not valid JSON (${printable(`${cause}`.replace(/\s+/g, ' '))})`;
    throw new CortadoError('syntax', message, positionAt(text, Number(offset ?? text.trimEnd().length)));
  }
  if (isRecord(value)) return value;
  throw new CortadoError('syntax', `expected a JSON object, not ${quote(value)}`, positionAt(text, 0));
}

function readPorts(document: Document): Ports {
  const ports = document.at('inputs', () =>
    binaryPorts(document.take<string[]>('inputs', NAMES), document.take<string[]>('outputs', NAMES)),
  );
  const valued = document.take<ValuedInput[]>('valued', VALUED, []);
  if (valued.length > ports.inputs.length) throw document.error('valued', '"valued" is longer than "inputs"');
  document.at('valued', () => requireWithin(total(valued.map(({ size }) => size)), LIMITS.values, 'value'));
  return { ...ports, valued, named: document.take('named', NAMED, ports.named) };
}

function readCubes(document: Document, key: string, ports: Ports, otherwise?: Term[]): Cubes {
  const terms = document.take(key, TERMS, otherwise);
  const layout = layoutOf(ports);
  return document.at(key, () => {
    requireWithin(terms.length, maxCubes(layout), 'term');
    return fromTerms(layout, terms);
  });
}

function readComplemented(document: Document, { outputs }: Ports): number[] {
  const rule = listOf(integer(0, outputs.length - 1).accepts, 'output numbers, from 0');
  return [...new Set(document.take<number[]>('complemented', rule, []))];
}

function readFunction(document: Document, ports: Ports): LogicFunction {
  const phases: Rule = {
    accepts: (bits) => isBits(bits, ports.outputs.length),
    expected: 'one bit per output',
  };
  const f = makeFunction(ports, {
    on: readCubes(document, 'on', ports),
    off: readCubes(document, 'off', ports, []),
    dontCare: readCubes(document, 'dontCare', ports, []),
    unlisted: document.take<LogicFunction['unlisted']>('unlisted', oneOf(['off', 'on', 'dont-care']), 'off'),
    exclusive: document.take('exclusive', BOOLEAN, false),
    complemented: readComplemented(document, ports),
    ...(document.fields.phases !== undefined && { phases: document.take<string>('phases', phases) }),
  });
  requireConsistent(document, f);
  return f;
}

function requireConsistent(document: Document, f: LogicFunction): void {
  if (f.unlisted !== 'dont-care' && f[f.unlisted].length > 0) {
    throw document.error(f.unlisted, `"${f.unlisted}" must be empty where unlisted points are ${f.unlisted}`);
  }
  if (f.exclusive && f.unlisted !== 'off')
    throw document.error('unlisted', 'the unlisted points of an XOR sum are off');
  const conflict = findConflict(layoutOf(f), f.on, f.off, f.dontCare);
  if (!conflict) return;
  const terms = `term ${conflict.onCube + 1} of "on" and term ${conflict.offCube + 1} of "off"`;
  throw document.error('off', `${terms} share the input ${conflict.input}`, 'conflict');
}

/** A literal of a term that is no plain product may hold no value, so only its length can be wrong. */
function withFullLiterals(term: Term): Term {
  return typeof term.inputs === 'string' ? { ...term, inputs: term.inputs.replaceAll('0', '1') } : term;
}

function readGroupedTerms(document: Document, ports: Ports): void {
  const rule: Rule = { accepts: (groups) => isGrouping(groups, ports), expected: 'lists that hold each input once' };
  const groups = document.take<Grouping>('groups', rule);
  const wide = groupedPorts(ports, groups);
  for (const { size } of wide.valued) document.at('groups', () => requireWithin(size, MAX_MATRIX_VALUES, 'value'));
  const terms = document.take<Term[]>('terms', TERMS);
  const isPlain = document.fields.form !== 'sogp' && document.fields.form !== 'esct';
  document.at('terms', () => {
    requireWithin(terms.length, maxCubes(layoutOf(wide)), 'term');
    fromTerms(layoutOf(wide), isPlain ? terms : terms.map(withFullLiterals));
  });
  if (ports.valued.length === 0) readNetwork(document, ports);
  else document.at('terms', () => fromTerms(layoutOf(ports), plainProducts(ports, groups, terms)));
}

/** Fields that a form adds are kept as they are. */
function readResult(document: Document, ports: Ports): Parsed {
  const { version: _, ...fields } = document.fields;
  document.take('form', oneOf(Object.keys(JOINS)));
  // The terms of a result with gates are spelled in its form's own way.
  if (hasGates(fields as unknown as Logic)) readNetwork(document, ports);
  if ('groups' in fields || fields.form === 'sogp' || fields.form === 'esct') readGroupedTerms(document, ports);
  else if (!hasGates(fields as unknown as Logic)) readCubes(document, 'terms', ports);
  const terms = document.take<Term[]>('terms', TERMS);
  const products = terms.length;
  document.take('products', { accepts: (count) => count === products, expected: `${products}, the number of terms` });
  document.take('literals', COUNT);
  const connections = terms.every(({ outputs }) => isText(outputs)) ? countConnections(terms) : 0;
  const expected = `${connections}, the ones among the outputs of the terms`;
  document.take('connections', { accepts: (count) => count === connections, expected }, connections);
  document.take('lowerBound', COUNT);
  document.take('optimal', BOOLEAN);
  document.take('stoppedBy', oneOf(['done', 'time-limit', 'abort']));
  return {
    ...fields,
    ...ports,
    connections,
    complemented: readComplemented(document, ports),
    warnings: [],
  } as unknown as Parsed;
}

function readNetwork(document: Document, ports: Ports): Network {
  const { gates, drivers, dontCares } = document.fields;
  const free = dontCares !== undefined && { dontCares };
  const network = { kind: 'network', ...ports, warnings: [], gates, drivers, ...free } as unknown as Network;
  document.at('gates', () => requireNetwork(network));
  return sealed(network);
}

const READERS = { function: readFunction, result: readResult, network: readNetwork };

export function readJson(text: string): Parsed {
  const document = new Document(text);
  const version = document.take<number>('version', COUNT);
  if (version !== VERSION) {
    throw document.error(
      'version',
      `this is version ${version} of the format; only ${VERSION} is known`,
      'unsupported',
    );
  }
  const kind = document.take<keyof typeof READERS>('kind', oneOf(Object.keys(READERS)));
  return READERS[kind](document, readPorts(document));
}
