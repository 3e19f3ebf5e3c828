// The parser's view of the tokens.

import { type CortadoError, quote } from '../../model/errors.js';
import type { Token } from './lexer.js';
import { identifier } from './module-text.js';
import { bracketStep, Preprocessor } from './preprocessor.js';
import type { Reading } from './reading.js';

export class Tokens {
  readonly reading: Reading;
  readonly source: Preprocessor;
  /** The names of the typedefs so far, by which a declaration is told from a statement or an instance. */
  readonly typeNames = new Set<string>();
  private readonly ahead: Token[] = [];

  constructor(reading: Reading) {
    this.reading = reading;
    this.source = new Preprocessor(reading);
  }

  get text(): string {
    return this.peek().text;
  }

  get at(): number {
    return this.peek().at;
  }

  peek(distance = 0): Token {
    while (this.ahead.length <= distance) this.ahead.push(this.source.next());
    return this.ahead[distance] as Token;
  }

  next(): string {
    return (this.ahead.shift() ?? this.source.next()).text;
  }

  accept(text: string): boolean {
    return this.text === text && this.next() === text;
  }

  /** The next token, if it is one of these. */
  acceptAny(texts: RegExp): string | undefined {
    return texts.test(this.text) ? this.next() : undefined;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.unexpected(quote(text));
  }

  /** What was just parsed, which `closer` must follow. */
  before<T>(closer: string, parsed: T): T {
    this.expect(closer);
    return parsed;
  }

  isName(distance = 0): boolean {
    return /^([a-z_]|\\.)/i.test(this.peek(distance).text);
  }

  /** Older Verilog may use a keyword of SystemVerilog as a name, so this is asked only where a construct starts. */
  isKeyword(): boolean {
    return /^[a-z]/.test(this.text) && identifier(this.text) !== this.text;
  }

  name(): string {
    if (!this.isName()) throw this.unexpected('a name');
    const text = this.next();
    return text[0] === '\\' ? text.slice(1) : text;
  }

  /** Items with commas between them, and then `closer`. */
  list<T>(closer: string, item: () => T): T[] {
    const items = [item()];
    while (this.accept(',')) items.push(item());
    return this.before(closer, items);
  }

  /** A list in round brackets, which may be empty. */
  bracketed<T>(item: () => T): T[] {
    this.expect('(');
    return this.accept(')') ? [] : this.list(')', item);
  }

  /** Items up to a word such as `end`, and the label after that. */
  until<T>(closer: string, item: () => T[]): T[] {
    const items: T[][] = [];
    while (!this.accept(closer)) {
      if (this.text === '' || /^end(module|case|function)?$/.test(this.text)) throw this.unexpected(quote(closer));
      items.push(item());
    }
    this.skipLabel();
    return items.flat();
  }

  skipLabel(): void {
    if (this.accept(':')) this.name();
  }

  /** Passes one token, or a bracket with all that it holds. */
  skipGroup(): void {
    let open = 0;
    do open += bracketStep(this.next());
    while (open > 0 && this.text !== '');
  }

  /** A delay does not change what logic settles to. */
  skipDelay(): void {
    if (!this.accept('#')) return;
    this.skipGroup();
    this.acceptAny(/^[munpf]s$/);
  }

  unexpected(wanted: string): CortadoError {
    const { text, at } = this.peek();
    if (text === '') return this.reading.error(this.reading.end, `expected ${wanted}, but the text ends`);
    return this.reading.error(at, `expected ${wanted}, not ${quote(text)}`);
  }

  /** For a token that starts nothing in the subset. */
  refusal(wanted: string): CortadoError {
    const isConstruct = this.isKeyword() && !/^(end|else)/.test(this.text);
    return isConstruct ? this.reading.unsupported(quote(this.text), this.at) : this.unexpected(wanted);
  }
}
