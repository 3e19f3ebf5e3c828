// A shorter condition for a program, or a shorter formula: local rewrites from the source and from its minimal covers.

import { DIALECT_NAMES, type DialectName, readExpressions } from '../formats/expr/index.js';
import { minimize } from '../forms/minimize.js';
import { CortadoError, quote } from '../model/errors.js';
import type { Network } from '../model/network.js';
import { expandGates } from '../model/to-network.js';
import { oneOf, requireArgument, validate } from '../model/validate.js';
import { type Atoms, atomsOf } from './atoms.js';
import { type Condition, conditionOf, join, not, sizeOf } from './condition.js';
import { MAX_COVER_GROWTH, MAX_COVERED_ATOMS, MAX_NODES, REWRITING_WORK } from './params.js';
import { mayReplace, networkOf } from './proof.js';
import { rewritesOf } from './rewrites.js';
import { Style } from './style.js';

/** The options of `simplify`. */
export interface SimplifyOptions {
  /** How the text is written. Default: detected. */
  readonly dialect?: DialectName;
}

type Reading = Network & { readonly dialect: DialectName };

const TEXT = { accepts: (value: unknown) => typeof value === 'string', expected: 'a string' };
/** The left side of an equation, and the marks that make it active low. */
const HEAD = /^[^=]*=\s*/;
const INVERTED_HEAD = /^\s*[!/~¬]|'\s*=/;
/** A member such as `u.ok`, in a text with no sign of algebra that would make its dot an AND. */
const LONE_MEMBER = /^[^+'&*]*\.[a-z_]\w[^+'&*]*$/;
const SHORT_CIRCUIT = /&&|\|\||\b(?:and|or)\b/;

/** A string has no room for a warning, so a text that takes one is refused. In a condition, `==` compares values. */
function read(text: string, given: DialectName | undefined): Reading {
  const detected = readExpressions(text, given);
  const isPlain = detected.dialect === 'plain' || detected.dialect === 'code';
  const isCondition =
    !given && ((isPlain && /&&|\|\||[=!]=/.test(text)) || (detected.warnings.length > 0 && LONE_MEMBER.test(text)));
  const reading = isCondition ? readExpressions(text, 'code') : detected;
  const [warning] = reading.warnings;
  if (warning)
    throw new CortadoError('syntax', `${warning.message}; give the dialect`, { line: warning.line ?? 1, column: 1 });
  if (reading.outputs.length > 1 || reading.dontCares)
    throw new CortadoError('unsupported', "simplify takes one condition with no don't-cares; use minimize for more");
  return reading;
}

/** The text with each atom as a plain word. */
function withoutAtoms(text: string, inputs: readonly string[]): string {
  const longestFirst = inputs.filter((input) => /\W/.test(input)).sort((a, b) => b.length - a.length);
  const pattern = (input: string): RegExp =>
    new RegExp(
      [...input.replace(/\s/g, '')].map((mark) => mark.replace(/[$()*+./?[\\\]^{|}]/, '\\$&')).join('\\s*'),
      'g',
    );
  return longestFirst.reduce((rest, input) => rest.replace(pattern(input), 'x'), text);
}

/** Only then is each atom the same wherever it stands, and each sign one of logic. */
function isPureLogic(bare: string, inputs: readonly string[]): boolean {
  const mixesBits = SHORT_CIRCUIT.test(bare) && /[&|^~+*]/.test(bare.replace(/&&|\|\|/g, ''));
  return !mixesBits && !inputs.some((input) => /\+\+|--/.test(input));
}

/** A minimum sum or product, with its atoms in the order in which the source first has them. */
function coverOf(source: Condition, atoms: Atoms, form: 'sop' | 'pos'): Condition {
  const [outer, inner] = form === 'sop' ? (['or', 'and'] as const) : (['and', 'or'] as const);
  const literals = (cube: string): Condition[] =>
    [...cube].flatMap((mark, atom) =>
      mark === '-' ? [] : { type: 'atom', atom, value: (mark === '1') === (form === 'sop') },
    );
  // A term with an earlier atom comes first.
  const cubes = minimize(networkOf(source, atoms), { form }).terms.map(({ inputs }) => inputs);
  return join(
    outer,
    cubes
      .sort()
      .reverse()
      .map((cube) => join(inner, literals(cube))),
  );
}

class Shortener {
  private work = REWRITING_WORK;
  private readonly source: Condition;
  private readonly atoms: Atoms;
  private readonly style: Style;

  constructor(source: Condition, atoms: Atoms, style: Style) {
    this.source = source;
    this.atoms = atoms;
    this.style = style;
  }

  /** What each start comes to, the shortest first. */
  run(): string[] {
    const { source, atoms } = this;
    const size = sizeOf(source);
    const forms = atoms.list.length <= MAX_COVERED_ATOMS ? (['sop', 'pos'] as const) : [];
    const covers = forms.map((form) => coverOf(source, atoms, form));
    const starts = covers.filter(
      (cover) => sizeOf(cover) <= MAX_COVER_GROWTH * size && mayReplace(source, cover, atoms),
    );
    const texts = [source, ...starts].flatMap((start) => this.style.write(this.descend(start)) ?? []);
    return texts.sort((a, b) => a.length - b.length);
  }

  private descend(start: Condition): Condition {
    let best = start;
    for (let next = this.shorter(best); next; next = this.shorter(best)) best = next;
    return best;
  }

  private shorter(condition: Condition): Condition | undefined {
    const length = this.lengthOf(condition);
    for (const other of rewritesOf(condition)) {
      this.work -= sizeOf(other) + sizeOf(this.source);
      if (this.work < 0) break;
      if (this.lengthOf(other) < length && mayReplace(this.source, other, this.atoms)) return other;
    }
    return undefined;
  }

  /** A constant counts as the shortest of all, however it is spelled. */
  private lengthOf(condition: Condition): number {
    return condition.type === 'constant' ? 0 : (this.style.write(condition)?.length ?? Number.MAX_SAFE_INTEGER);
  }
}

/** Reading is part of the proof: the text that is returned must read back as a condition that may replace the source. */
function readsBack(text: string, reading: Reading, isProgram: boolean): boolean {
  try {
    const other = readExpressions(text, reading.dialect);
    const atoms = atomsOf([...reading.inputs, ...other.inputs], isProgram);
    const [ours, theirs] = [
      atoms.ofInputs.slice(0, reading.inputs.length),
      atoms.ofInputs.slice(reading.inputs.length),
    ];
    const source = conditionOf(reading, { ...atoms, ofInputs: ours });
    return mayReplace(source, conditionOf(other, { ...atoms, ofInputs: theirs }), atoms);
  } catch (error) {
    if (error instanceof CortadoError && error.code === 'syntax') return false;
    throw error;
  }
}

/**
 * Returns a shorter condition that is true exactly when `text` is, or `text` itself if none is found. The answer uses
 * the same operators, and keeps each member, call and comparison as it was typed. It never evaluates one of those where
 * `text` would not have.
 *
 * @example simplify('u.ok && n > 3 || u.ok && !(n > 3)') // 'u.ok'
 */
export function simplify(text: string, options: SimplifyOptions = {}): string {
  requireArgument('text', text, TEXT);
  validate(options, { dialect: oneOf(DIALECT_NAMES) });
  const parsed = read(text, options.dialect);
  const reading = { ...expandGates(parsed, ['table']), dialect: parsed.dialect };
  if (reading.gates.length > MAX_NODES)
    throw new CortadoError('limit', `${quote(text)} is too long to simplify; the limit is ${MAX_NODES} operators`);
  const isProgram = reading.dialect === 'code';
  const bare = withoutAtoms(text, reading.inputs);
  if (isProgram && !isPureLogic(bare, reading.inputs)) return text;
  const atoms = atomsOf(reading.inputs, isProgram);
  const head = parsed.named.outputs ? (HEAD.exec(text)?.[0] ?? '') : '';
  const tail = head ? (/;\s*$/.exec(text)?.[0] ?? '') : '';
  const source = conditionOf(reading, atoms);
  const style = new Style(bare.slice(head.length), reading.dialect, atoms);
  const texts = new Shortener(INVERTED_HEAD.test(head) ? not(source) : source, atoms, style)
    .run()
    .map((formula) => head + formula + tail);
  return texts.find((other) => other.length < text.length && readsBack(other, reading, isProgram)) ?? text;
}
