// The right side of an equation, by precedence climbing.

import { counted, quote } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import { spellMinterm } from '../../model/minterms.js';
import type { PlainGate } from '../../model/network.js';
import type { Draft, Wire } from '../draft.js';
import type { Dialect, Infix, OperandReader } from './dialect.js';
import { isName, type Kind, type Lexer, type Token } from './lexer.js';
import { ListReader } from './lists.js';
import type { ListKind, NamedTerm } from './named-terms.js';
import type { Words } from './words.js';

/** The signs of C rank as they do in C. */
const INFIX: Readonly<Record<Kind, Infix>> = {
  iff: { rank: 10, type: 'xnor' },
  implies: { rank: 20, type: 'or' },
  '||': { rank: 30, type: 'or' },
  '&&': { rank: 40, type: 'and' },
  or: { rank: 50, type: 'or' },
  nor: { rank: 50, type: 'nor' },
  xor: { rank: 60, type: 'xor' },
  xnor: { rank: 60, type: 'xnor' },
  and: { rank: 70, type: 'and' },
  nand: { rank: 70, type: 'nand' },
  '==': { rank: 80, type: 'xnor' },
  '!=': { rank: 80, type: 'xor' },
};

/** Python's `not`, which takes in all that binds more tightly than `and`. */
const LOW_NOT: Infix = { rank: 45, type: 'not' };

export function infixOf(dialect: Dialect): ReadonlyMap<Kind, Infix> {
  return new Map(Object.entries({ ...INFIX, ...dialect.infix }));
}

/** An operator that is written before its operands, as SymPy, Z3 and Mathematica do. */
const OPERATOR_CALL =
  /(?:(?:z3|sympy|sp)\.(?:not(?=\())?)?(?:(?<=\.not)|(?:n?and|x?n?or|implies|iff)(?=[ \t]*[([])|(?:ite|if|equivalent)(?=[([]))/iy;
const ARITIES: Readonly<Record<string, number>> = { not: 1, implies: 2, iff: 2, ite: 3, if: 3 };
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '\\{': '\\}' };

/** `0x96` would otherwise be the product of 0 and a name. */
const TRUTH_TABLE = /(?:0x[\da-f]+|[01]{4,})\b/iy;

/** A formula's value, and where that does not matter. */
export interface RightSide {
  readonly wire: Wire;
  readonly free: Wire | undefined;
}

/** The inputs that the numbers of a minterm list refer to, if any were listed. */
type Variables = () => readonly Wire[] | undefined;

/** An operator whose last operand is still to come. */
interface Waiting extends Infix {
  readonly kind: Kind;
  readonly operands: Wire[];
}

export class FormulaReader {
  /** The first `+` or `*` that was taken as an operator. */
  arithmeticAt: number | undefined;
  /** The end of the first chain such as `a nand b nand c`. */
  chainAt: number | undefined;
  private readonly lists: ListReader;
  private readonly operators: ReadonlyMap<Kind, Infix>;
  private readonly ownOperand: OperandReader | undefined;
  /** Any names beyond so many are inputs, which lets too many be refused at once. */
  private maxDefined = 0;
  private readonly inverses = new Map<Wire, Wire>();
  private variables: Variables = () => undefined;
  /** Open brackets and choices. */
  private depth = 0;
  /** Inside brackets a line does not end the formula. */
  private brackets = 0;
  /** The last operand ended in `'` or `)`, so no sign is needed before the next. */
  private isClosed = false;

  constructor(
    private readonly lexer: Lexer,
    private readonly words: Words,
    private readonly draft: Draft,
    dialect: Dialect,
  ) {
    this.lists = new ListReader(lexer);
    this.operators = infixOf(dialect);
    this.ownOperand = dialect.operands?.({
      lexer,
      input: (name, offset) => this.input(name, offset),
      join: (type, wires) => this.join(type, wires),
      not: (wire) => this.not(wire),
    });
    for (let at = lexer.text.indexOf('='); at >= 0; at = lexer.text.indexOf('=', at + 1)) this.maxDefined++;
  }

  /** Whether the current token starts a list of minterms or of don't-cares. */
  get isAtList(): boolean {
    const { token } = this.lexer;
    return this.lists.starts('on', token) || this.lists.starts('off', token) || this.lists.starts('free', token);
  }

  read(variables: Variables): RightSide {
    const { lexer } = this;
    this.variables = variables;
    const free = this.startsFree(lexer.token) ? [this.freePart()] : [];
    const wire = free.length > 0 ? this.gate('zero', []) : this.choice();
    while (this.startsFree(lexer.token) || (this.precedesFree() && lexer.next())) free.push(this.freePart());
    return { wire, free: free.length > 0 ? this.join('or', free) : undefined };
  }

  private gate(type: PlainGate['type'], fanins: readonly Wire[]): Wire {
    return this.draft.add({ type, fanins }, this.lexer.token.offset);
  }

  join(type: PlainGate['type'], wires: readonly Wire[]): Wire {
    return wires.length === 1 ? (wires[0] as Wire) : this.gate(type, wires.slice());
  }

  not(wire: Wire): Wire {
    const inverse = this.inverses.get(wire) ?? this.gate('not', [wire]);
    this.inverses.set(wire, inverse);
    return inverse;
  }

  private input(name: string, offset: number): Wire {
    const terms = this.words.termsIn(name);
    if (terms) return this.join('and', this.terms(terms, offset));
    const wire = this.draft.wire(name, offset);
    this.draft.requireWithin(this.draft.scope.size - this.maxDefined, LIMITS.inputs, 'input', offset);
    return wire;
  }

  private deepen(): void {
    this.draft.requireWithin(++this.depth, LIMITS.nesting, 'nested level', this.lexer.token.offset);
  }

  private choice(): Wire {
    const condition = this.infix();
    if (this.acceptWord('if')) return this.conditional(condition);
    if (!this.lexer.accept('?')) return condition;
    this.deepen();
    const whenOne = this.choice();
    this.lexer.expect(':', 'the ":" of "?"');
    const whenZero = this.choice();
    this.depth--;
    return this.gate('mux', [condition, whenZero, whenOne]);
  }

  /** The rest of Python's `a if s else b`. */
  private conditional(whenOne: Wire): Wire {
    this.deepen();
    const condition = this.infix();
    if (!this.acceptWord('else')) throw this.lexer.unexpected('the "else" of "if"');
    const whenZero = this.choice();
    this.depth--;
    return this.gate('mux', [condition, whenZero, whenOne]);
  }

  private acceptWord(word: string): boolean {
    const { text, startsLine } = this.lexer.token;
    return text === word && (this.brackets > 0 || !startsLine) && this.lexer.accept('name');
  }

  /** Operators wait on a stack, so that a level of brackets costs the same few calls whatever it holds. */
  private infix(): Wire {
    const waiting: Waiting[] = [];
    const and = this.operators.get('and') as Infix;
    for (;;) {
      while ((waiting.at(-1)?.rank ?? 0) <= LOW_NOT.rank && this.lexer.accept('low not')) {
        if (waiting.at(-1)?.kind === 'low not') waiting.pop();
        else waiting.push({ ...LOW_NOT, kind: 'low not', operands: [] });
      }
      const factors = this.operand();
      const kind = this.operator();
      const { rank = 0, type = 'buf' } = this.operators.get(kind ?? '') ?? {};
      let top = waiting.at(-1);
      const isFactor = top?.kind === 'and' && rank <= and.rank;
      if (isFactor) for (const factor of factors.splice(0, factors.length - 1)) top?.operands.push(factor);
      let wire = this.join('and', factors);
      for (; top && top.kind !== kind && top.rank >= rank; top = waiting.at(-1)) {
        top.operands.push(wire);
        wire = this.apply(top);
        waiting.pop();
      }
      if (kind === undefined) return wire;
      if (top?.kind === kind) top.operands.push(wire);
      else waiting.push({ kind, rank, type, operands: [wire] });
    }
  }

  /** A chain of implications groups to the right, and one of inverting operators to the left. */
  private apply({ kind, type, operands }: Waiting): Wire {
    if (type === 'not') return this.not(operands[0] as Wire);
    if (kind === 'implies') return this.implication(operands);
    if (type === 'and' || type === 'or' || type === 'xor') return this.join(type, operands);
    if (operands.length > 2 && (type === 'nand' || type === 'nor')) this.chainAt ??= this.lexer.token.offset - 1;
    return operands.reduce((left, right) => this.gate(type, [left, right]));
  }

  private implication(operands: readonly Wire[]): Wire {
    const terms = operands.map((wire, i) => (i + 1 < operands.length ? this.not(wire) : wire));
    return this.join('or', terms);
  }

  /** Takes the next operator, if the formula goes on. */
  private operator(): Kind | undefined {
    const { token } = this.lexer;
    if (token.text === '+' || token.text === '*') this.arithmeticAt ??= token.offset;
    if (this.operators.has(token.kind))
      return this.brackets === 0 && this.precedesFree() ? undefined : this.lexer.next().kind;
    if ((token.startsLine && this.brackets === 0) || this.startsFree(token)) return undefined;
    if (token.kind === '(') return this.isClosed || this.words.hasImplicitAnd ? 'and' : undefined;
    if (token.kind === 'not') return this.words.hasImplicitAnd ? 'and' : undefined;
    return isName(token) && (this.isClosed || this.words.canAdjoin(token)) ? 'and' : undefined;
  }

  /** Factors, of which there are several in `ab`. A NOT before them belongs to the first, and `'` to the last. */
  private operand(): Wire[] {
    const { lexer } = this;
    let isInverted = false;
    let own = this.dialectOperand();
    if (own === undefined && this.isAtNot) {
      for (; this.isAtNot; lexer.next()) isInverted = !isInverted;
      own = this.dialectOperand();
    }
    this.isClosed = false;
    const factors = own !== undefined ? [own] : lexer.token.kind === '(' ? [this.bracket()] : this.atom();
    for (const last = factors.length - 1; lexer.accept("'"); this.isClosed = true) {
      factors[last] = this.not(factors[last] as Wire);
    }
    if (isInverted) factors[0] = this.not(factors[0] as Wire);
    return factors;
  }

  private get isAtNot(): boolean {
    return this.lexer.token.kind === 'not' || this.lexer.token.kind === 'low not';
  }

  private dialectOperand(): Wire | undefined {
    if (!this.ownOperand || this.operatorCalled() || (this.isAtList && this.variables())) return undefined;
    return this.ownOperand();
  }

  private bracket(): Wire {
    const closer = this.open();
    const wire = this.choice();
    this.close(closer);
    return wire;
  }

  /** Takes an opening bracket, and returns the one that closes it. */
  private open(): string {
    this.deepen();
    this.brackets++;
    return CLOSERS[this.lexer.expect('(', '"("').text] as string;
  }

  private close(closer: string): void {
    if (this.lexer.token.text !== closer) throw this.lexer.unexpected(`an operator or "${closer}"`);
    this.lexer.next();
    this.brackets--;
    this.depth--;
    this.isClosed = true;
  }

  private operatorCalled(): string | undefined {
    const { text, offset } = this.lexer.token;
    return text.length > 1 && !this.draft.scope.has(text) ? this.lexer.match(OPERATOR_CALL, offset) : undefined;
  }

  private call(name: string): Wire {
    const { lexer } = this;
    const { offset } = lexer.token;
    const operator = name.slice(name.indexOf('.') + 1).toLowerCase();
    lexer.moveTo(offset + name.length);
    // Z3 also takes a list, as in `And([a, b])`.
    const isList = lexer.match(/\(\[/y, lexer.token.offset);
    const closers = [this.open(), ...(isList ? [this.open()] : [])];
    const operands = [this.choice()];
    while (lexer.accept(',')) operands.push(this.choice());
    for (const closer of closers.reverse()) this.close(closer);
    if (/^(?:and|x?or)$/.test(operator)) return this.join(operator as PlainGate['type'], operands);
    const arity = ARITIES[operator] ?? Math.max(operands.length, 2);
    if (operands.length !== arity) throw this.draft.error(offset, `${quote(name)} needs ${counted(arity, 'operand')}`);
    const [first, second, third] = operands as [Wire, Wire, Wire];
    if (operator === 'ite' || operator === 'if') return this.gate('mux', [first, third, second]);
    if (operator === 'implies') return this.implication(operands);
    if (operator !== 'iff' && operator !== 'equivalent') return this.gate(operator as PlainGate['type'], operands);
    const agreements = operands.slice(1).map((other) => this.gate('xnor', [first, other]));
    return this.join('and', agreements);
  }

  private atom(): Wire[] {
    const { lexer, lists } = this;
    const { token } = lexer;
    const { kind, text, offset } = token;
    if (this.startsFree(lexer.token))
      throw this.draft.error(offset, "don't-cares must come last, outside any brackets");
    if (lists.starts('on', token)) return [this.list('on')];
    if (lists.starts('off', token)) return [this.list('off')];
    const called = this.operatorCalled();
    if (called) return [this.call(called)];
    if (kind === 'quoted' || (kind === 'name' && !/^[∑∏\\]/.test(text))) return this.literals(lexer.next());
    if (kind === 'number' && lexer.match(TRUTH_TABLE, offset))
      throw this.draft.error(
        offset,
        'this is no expression; a truth table in bits or hexadecimal has the format truth (--from truth)',
      );
    const isOne = kind === 'true' || text === '1';
    if (!isOne && kind !== 'false' && text !== '0') throw lexer.unexpected('a name, 0, 1 or "("');
    lexer.next();
    return [this.gate(isOne ? 'one' : 'zero', [])];
  }

  private literals(word: Token): Wire[] {
    const terms = this.words.termsIn(word.text);
    if (terms) return this.terms(terms, word.offset);
    const letters = this.words.lettersIn(word);
    if (!letters) return [this.input(word.text, word.offset)];
    return letters.map((letter) => {
      const wire = this.input(letter.replaceAll('\u0304', ''), word.offset);
      return letter.split('\u0304').length % 2 === 0 ? this.not(wire) : wire;
    });
  }

  /** Where a dialect has calls, `d(1)` is one, unless the inputs are listed. */
  private startsFree(token: Token): boolean {
    if (token.kind === 'dontcare' || this.words.termsIn(token.text)?.[0]?.kind === 'free') return true;
    return this.lists.starts('free', token) && !(this.ownOperand && !this.variables());
  }

  /** Whether the current token is a sign that joins don't-cares to the formula. */
  private precedesFree(): boolean {
    const { kind, end } = this.lexer.token;
    return /^(?:or|and|,|\|\||&&)$/.test(kind) && this.startsFree(this.lexer.scan(end));
  }

  private freePart(): Wire {
    const { text, offset } = this.lexer.token;
    if (this.words.termsIn(text)) return this.input(this.lexer.next().text, offset);
    return this.lexer.accept('dontcare') ? this.bracket() : this.list('free');
  }

  private list(kind: ListKind): Wire {
    this.isClosed = true;
    return this.table(kind, this.lexer.token.offset, (inputs) => this.lists.read(kind, inputs));
  }

  private terms(terms: readonly NamedTerm[], offset: number): Wire[] {
    return terms.map(({ kind, digits }) =>
      this.table(kind, offset, (inputs) => [spellMinterm(this.lists.minterm(digits, offset, inputs), inputs)]),
    );
  }

  private table(kind: ListKind, offset: number, cubesOver: (inputs: number) => string[]): Wire {
    const fanins = this.variables();
    if (!fanins) throw this.draft.error(offset, 'a list of minterms needs its inputs, as in "f(a, b, c) = m(1, 3)"');
    const cubes = cubesOver(fanins.length);
    return this.draft.add({ type: 'table', fanins, cubes, value: kind === 'off' ? 0 : 1 }, offset);
  }
}
