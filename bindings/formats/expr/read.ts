// The statements of a text: lists of inputs and outputs, equations and bare formulas.

import { quote } from '../../model/errors.js';
import type { Network } from '../../model/network.js';
import { numberNames, OUTPUT_PREFIX } from '../../model/ports.js';
import { Draft, type DraftOutput, type Wire } from '../draft.js';
import type { Dialect } from './dialect.js';
import { FormulaReader, type RightSide } from './formula.js';
import { isName, Lexer, type Token } from './lexer.js';
import { LIST_WORD, withoutComments } from './marks.js';
import { areTerms } from './named-terms.js';
import type { Survey } from './survey.js';
import { Words } from './words.js';

interface Head {
  readonly name: Token;
  readonly variables?: readonly Token[];
  /** The formula gives the complement, as in `/CS = ...`. */
  readonly isInverted: boolean;
}

interface Statement extends RightSide {
  readonly name: string | undefined;
  readonly offset: number;
  readonly isList: boolean;
}

class Reader {
  private readonly draft: Draft;
  private readonly lexer: Lexer;
  private readonly formulas: FormulaReader;
  private readonly words: Words;
  private readonly isGiven: boolean;
  private readonly isTextbook: boolean;
  private readonly isProgram: boolean;
  private readonly statements: Statement[] = [];
  private listsInputs: boolean;
  private listedOutputs: Token[] | undefined;

  constructor(survey: Survey, dialect: Dialect, isGiven: boolean, terms?: ReadonlySet<string>) {
    this.draft = new Draft(survey.text);
    this.lexer = new Lexer(this.draft, (dialect.clean ?? withoutComments)(survey.text), dialect);
    this.words = new Words(this.draft, survey, dialect, isGiven, terms);
    this.formulas = new FormulaReader(this.lexer, this.words, this.draft, dialect);
    this.isGiven = isGiven;
    for (const name of dialect.inputs?.(survey) ?? []) this.draft.addInput(name, 0);
    this.listsInputs = this.draft.inputs.size > 0;
    this.isTextbook = dialect.juxtaposition === 'letters';
    this.isProgram = dialect.juxtaposition === 'none' || survey.has(/&&|\|\|/);
  }

  /** Reads every statement, and returns the names that can only be minterms and maxterms, if there are any. */
  read(survey: Survey): ReadonlySet<string> | undefined {
    const { lexer, draft } = this;
    while (lexer.token.kind !== 'end') {
      if (lexer.accept(';')) continue;
      if (!this.readList()) this.readStatement();
      const isEnded = lexer.token.startsLine || lexer.token.kind === 'end' || lexer.accept(';') || lexer.accept(',');
      if (!isEnded) throw lexer.unexpected('an operator or the end of the line');
    }
    const unknown = this.listsInputs ? draft.undefinedNames : [];
    if (!areTerms(unknown)) return undefined;
    // Beside the names of inputs, as in `s m1 + s' m0`, they may as well be inputs that the list forgot.
    if (![...survey.words.keys()].some((word) => draft.inputs.has(word))) return new Set(unknown);
    const [name = ''] = unknown;
    const advice = 'beside the names of inputs, write a minterm as m(0) and a maxterm as M(0)';
    throw draft.error(survey.words.get(name) ?? 0, `${quote(name)} is neither an input nor defined; ${advice}`);
  }

  finish(isSorted: boolean): Network {
    const { draft } = this;
    if (this.statements.length === 0 && !this.listedOutputs) throw draft.error(0, 'there is no expression to read');
    if (!this.isGiven) this.warnOfSigns();
    if (!this.listedOutputs) this.joinDontCareLines();
    if (this.listedOutputs) this.addListedOutputs(this.listedOutputs);
    else this.addEveryOutput();
    if (!this.listsInputs) draft.addUndefinedInputs(isSorted);
    const hasNames = this.listedOutputs !== undefined || this.statements.some(({ name }) => name !== undefined);
    return { ...draft.finish(), named: { inputs: true, outputs: hasNames } };
  }

  private warnOfSigns(): void {
    const { arithmeticAt, chainAt } = this.formulas;
    if (this.isProgram && arithmeticAt !== undefined)
      this.draft.warn(arithmeticAt, '"+" is read as OR and "*" as AND; put arithmetic in double quotes');
    if (chainAt !== undefined)
      this.draft.warn(chainAt, 'a chain of NAND or NOR is read in pairs from the left; one gate is Nand(a, b, c)');
  }

  /** `inputs a, b` ends with its line; `INORDER = a b;` runs to its semicolon. */
  private readList(): boolean {
    const { lexer } = this;
    const word = lexer.token.kind === 'name' ? LIST_WORD.exec(lexer.token.text) : null;
    if (!word || lexer.match(/ *[.&|?[]/y, lexer.token.end)) return false;
    const spansLines = /order/i.test(lexer.next().text);
    if (!lexer.accept(':')) lexer.accept('=');
    const names: Token[] = [];
    for (let isOpen = spansLines; isName(lexer.token) && (isOpen || !lexer.token.startsLine); ) {
      names.push(lexer.next());
      isOpen = lexer.accept(',') || spansLines;
    }
    if (word[1] === undefined) this.listedOutputs = (this.listedOutputs ?? []).concat(names);
    else for (const { text, offset } of names) this.draft.addInput(text, offset);
    this.listsInputs ||= word[1] !== undefined;
    return true;
  }

  /** Takes `f =` or `f(a, b) =`, with any NOT, or else nothing. */
  private readHead(): Head | undefined {
    const { lexer } = this;
    const start = lexer.token;
    const isNegated = lexer.accept('not');
    const isBraced = isNegated && lexer.accept('(');
    if (isName(lexer.token)) {
      const name = lexer.next();
      const isClosed = !isBraced || lexer.accept(')');
      const isInverted = isNegated !== lexer.accept("'");
      if (isClosed && lexer.accept('=')) return { name, isInverted };
      if (isClosed && lexer.accept('(')) {
        const variables: Token[] = [];
        while (isName(lexer.token) && variables.push(lexer.next())) lexer.accept(',');
        if (lexer.accept(')') && lexer.accept('=')) return { name, variables: this.unpack(variables), isInverted };
      }
    }
    lexer.token = start;
    return undefined;
  }

  private unpack(variables: readonly Token[]): readonly Token[] {
    const [only] = variables;
    if (variables.length > 1 || only?.kind !== 'name' || this.draft.inputs.has(only.text)) return variables;
    return this.words.unpack(only).map((text) => ({ ...only, text }));
  }

  private declare(variables: readonly Token[]): Wire[] {
    const { draft } = this;
    const seen = new Set<string>();
    this.listsInputs = true;
    return variables.map(({ text, offset }) => {
      // A name that repeats within the list is refused by adding it again.
      const known = seen.has(text) ? undefined : draft.inputs.get(text);
      seen.add(text);
      return known ?? draft.addInput(text, offset);
    });
  }

  private readStatement(): void {
    const { draft } = this;
    const { offset } = this.lexer.token;
    const head = this.readHead();
    const own = head?.variables && this.declare(head.variables);
    const isList = this.formulas.isAtList;
    const side = this.formulas.read(() => own ?? (this.listsInputs ? [...draft.inputs.values()] : undefined));
    const value = head?.isInverted ? this.formulas.not(side.wire) : side.wire;
    const name = head?.name.text;
    // An output may have the name of a listed input; in formulas the name still means the input.
    const wire = name === undefined || draft.inputs.has(name) ? value : draft.define(name, value, offset);
    this.statements.push({ name, wire, free: side.free, offset, isList });
  }

  /** Textbooks give a function's don't-cares as a list named `d`. Among the segments `c`, `d`, `e` it is an output. */
  private joinDontCareLines(): void {
    const { statements } = this;
    const at = statements.findIndex(({ name = '', isList }) => isList && /^dc?$/i.test(name));
    const [owner, line] = [statements[at - 1], statements[at]];
    if (!owner || !line || statements.some(({ name = '' }) => /^[ce]$/i.test(name))) return;
    if (!this.isGiven) {
      const other = `with --dialect textbook it gives the don't-cares of the line above`;
      this.draft.warn(line.offset, `${quote(line.name)} is read as an output; ${other}`);
    } else if (this.isTextbook) {
      const parts = [owner.free, line.wire, line.free].filter((wire) => wire !== undefined);
      statements.splice(at - 1, 2, { ...owner, free: this.formulas.join('or', parts) });
    }
  }

  private addEveryOutput(): void {
    const { statements, draft } = this;
    const taken = new Set(statements.map(({ name }) => name));
    const numbered = numberNames(OUTPUT_PREFIX, statements.length);
    statements.forEach(({ name, wire, free, offset }, output) => {
      let spare = numbered[output] as string;
      while (name === undefined && taken.has(spare)) spare += '_';
      draft.addOutput({ name: name ?? spare, wire, free }, offset);
    });
  }

  private addListedOutputs(listed: readonly Token[]): void {
    const { draft } = this;
    const outputs = listed.map(({ text, offset }): [DraftOutput, number] => {
      return [{ name: text, wire: draft.wire(text, offset) }, offset];
    });
    const names = new Set(listed.map(({ text }) => text));
    const equations = new Map<string, Statement>();
    for (const statement of this.statements) {
      const { name, offset } = statement;
      if (name === undefined) throw draft.error(offset, 'where the outputs are listed, each formula needs a name');
      if (equations.has(name)) throw draft.error(offset, `${quote(name)} is already defined`, 'conflict');
      if (names.has(name)) equations.set(name, statement);
      else if (draft.inputs.has(name))
        throw draft.error(offset, `${quote(name)} is both an input and defined`, 'conflict');
      else if (statement.free !== undefined) throw draft.error(offset, "only an output can have don't-cares");
    }
    for (const [output, offset] of outputs) {
      const equation = equations.get(output.name);
      if (!equation && !draft.inputs.has(output.name))
        throw draft.error(offset, `the output ${quote(output.name)} is not defined`);
      draft.addOutput({ ...output, ...(equation && { wire: equation.wire, free: equation.free }) }, offset);
    }
  }
}

/** Reads a text in one dialect. Unless the user chose that, a word that could be meant otherwise takes a warning. */
export function readStatements(survey: Survey, dialect: Dialect, isGiven: boolean, isSorted = false): Network {
  let reader = new Reader(survey, dialect, isGiven);
  // A later line may list or define `m0`, so only the whole text shows that it is a minterm.
  const terms = reader.read(survey);
  if (terms) {
    reader = new Reader(survey, dialect, isGiven, terms);
    reader.read(survey);
  }
  return reader.finish(isSorted);
}
