// Asks the compiler what each subpath of the built package exports, and how each name is declared.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { posix, resolve } from 'node:path';
import { type Node, SyntaxKind, type TypeNode } from 'typescript/ast';
import { API, type Checker, type Symbol as CompilerSymbol, SymbolFlags } from 'typescript/sync';

export type Category = 'function' | 'class' | 'constant' | 'type';

export interface Declaration {
  readonly name: string;
  readonly category: Category;
  /** The doc comment, without its marks. */
  readonly doc: string;
  /** As in the `.d.ts` file, but with the values in place of what refers to a private list or says only `number`. */
  readonly code: string;
}

export interface Subpath {
  /** As it is imported, such as `cortado/cubes`. */
  readonly module: string;
  /** In the order of the alphabet. A name that several subpaths export is one object in all of them. */
  readonly declarations: readonly Declaration[];
}

interface Entry {
  readonly module: string;
  readonly types: string;
  readonly values: Record<string, unknown>;
}

const CATEGORIES: Partial<Record<SyntaxKind, Category>> = {
  [SyntaxKind.FunctionDeclaration]: 'function',
  [SyntaxKind.ClassDeclaration]: 'class',
  [SyntaxKind.VariableDeclaration]: 'constant',
};

const FROM_A_VALUE = /^(\(typeof [\w.]+\)\[number\]|(keyof )?typeof \w+)$/;

function loadEntries(): Entry[] {
  const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const require = createRequire(import.meta.url);
  return Object.entries<{ require?: string }>(exports).flatMap(([subpath, target]) => {
    if (!target.require) return [];
    const file = resolve(target.require);
    return { module: posix.join(name, subpath), types: file.replace(/js$/, 'd.ts'), values: require(file) };
  });
}

function docOf(statement: Node): string {
  const before = statement.getSourceFile().text.slice(statement.pos, statement.getStart());
  const comment = /\/\*\*((?:(?!\*\/)[\s\S])*)\*\/\s*$/.exec(before)?.[1] ?? '';
  return comment.replace(/^ *\* ?/gm, '').trim();
}

/** A reader cannot look up `(typeof EFFORTS)[number]`, so such a type is spelled as its members. */
function codeOf(node: Node, checker: Checker): string {
  let code = node.getText();
  if (FROM_A_VALUE.test(code)) {
    const type = checker.getTypeFromTypeNode(node as TypeNode);
    const members = type.isUnionType() ? type.getTypes() : [type];
    return members.map((member) => checker.typeToString(member)).join(' | ');
  }
  node.forEachChild((child) => {
    const text = child.getText();
    if (text.includes('typeof ')) code = code.replace(text, () => codeOf(child, checker));
  });
  return code;
}

/** The type of a limit that is computed, as in `2 ** 28`, does not show it. */
function withNumbers(code: string, value: unknown): string {
  return code.replace(/(\w+): number;/g, (all, key) => all.replace('number', Object(value)[key] ?? 'number'));
}

function declarationOf(symbol: CompilerSymbol, checker: Checker, value: unknown): Declaration {
  const nodes = symbol.declarations.map((handle) => handle.resolve() as Node);
  const category = CATEGORIES[(nodes[0] as Node).kind] ?? 'type';
  // A deprecated overload is there only to turn a wrong call into a type error.
  const statements = nodes
    .map((node) => (category === 'constant' ? node.parent.parent : node))
    .filter((statement) => nodes.length === 1 || !docOf(statement).startsWith('@deprecated'));
  const code = statements.map((statement) => codeOf(statement, checker)).join('\n');
  const doc = statements.map(docOf).join('\n\n');
  return { name: symbol.name, category, doc, code: category === 'constant' ? withNumbers(code, value) : code };
}

/** In the order of package.json. */
export function readSubpaths(): Subpath[] {
  const entries = loadEntries();
  const api = new API({ cwd: process.cwd() });
  try {
    const files = entries.map(({ types }) => types);
    const { checker } = api.createProgram(files, { lib: ['lib.es5.d.ts'], types: [] }).getProject();
    const known = new Map<CompilerSymbol, Declaration>();
    return entries.map(({ module, types, values }) => {
      const exported = checker.getExportsOfModule(checker.getSymbolOfSourceFile(types) as CompilerSymbol);
      const declarations = exported.map((alias) => {
        const symbol = alias.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
        if (!known.has(symbol)) known.set(symbol, declarationOf(symbol, checker, values[alias.name]));
        return known.get(symbol) as Declaration;
      });
      return { module, declarations: declarations.sort((a, b) => a.name.localeCompare(b.name, 'en')) };
    });
  } finally {
    api.close();
  }
}
