// The API reference: a Markdown page for each subpath, made from the declarations and their doc comments.

import { type Category, type Declaration, readSubpaths, type Subpath } from './declarations.js';

export const API_FOLDER = 'docs/reference/api';

const SECTIONS: Record<Category, string> = {
  function: 'Functions',
  class: 'Classes',
  constant: 'Constants',
  type: 'Types',
};

/** The pages of the manual that show each subpath in use, by their paths below docs/. */
const EXAMPLES: Record<string, Record<string, string>> = {
  cortado: { 'The library': 'reference/library.md' },
  'cortado/benchmarks': { 'Generated functions': 'reference/generated.md' },
  'cortado/circuits': {
    Adders: 'tools/adders.md',
    'Decision diagrams': 'tools/diagrams.md',
    'LUT cascades': 'tools/cascades.md',
    'Reconfigurable fabrics': 'tools/fabrics.md',
  },
  'cortado/cluster': { 'Long runs': 'tools/parallel.md' },
  'cortado/cubes': { 'Operations on cubes': 'tools/cubes.md' },
  'cortado/explain': { Derivations: 'tools/explain.md', 'Coursework tools': 'reference/coursework.md' },
  'cortado/quantum': { 'Quantum oracles': 'tools/oracles.md' },
  'cortado/sbox': { 'S-box models': 'tools/sboxes.md' },
  'cortado/spectral': { Spectra: 'tools/spectral.md' },
  'cortado/testing': { 'Test generation': 'tools/test-generation.md', 'Concurrent checkers': 'tools/checkers.md' },
};

const LIST = new Intl.ListFormat('en-GB');
const WIDTH = 120;

const fileOf = ({ module }: Subpath): string => `${module.split('/').at(-1)}.md`;

/** The word `type` keeps the anchor of `Adder` apart from that of `adder`. */
function headingOf({ name, category }: Declaration): string {
  return category === 'type' ? `type \`${name}\`` : `\`${name}\``;
}

const anchorOf = ({ name, category }: Declaration): string =>
  `${category === 'type' ? 'type-' : ''}${name.toLowerCase()}`;

/** Gives each parameter a line of its own. */
function wrapFunction(line: string): string {
  let [depth, wrapped, isInList] = [0, '', false];
  for (const [token] of line.matchAll(/=>|, |./g)) {
    if (/^[)\]}>]$/.test(token)) depth--;
    const isEdge = depth === 0 && /^[()]$/.test(token) && !wrapped.includes('\n)');
    if (isEdge) isInList = token === '(';
    if (isEdge) wrapped += isInList ? '(\n  ' : ',\n)';
    else wrapped += token === ', ' && isInList && depth === 1 ? ',\n  ' : token;
    if (/^[([{<]$/.test(token)) depth++;
  }
  return wrapped;
}

/** The compiler writes a signature or a union on one line, however long. */
function wrap(line: string): string {
  if (line.length <= WIDTH) return line;
  if (/^function .*;$/.test(line)) return wrapFunction(line);
  if (!line.startsWith('type ')) return line;
  const pieces = line.match(new RegExp(`.{1,${WIDTH - 2}}(?= [|&?:] |$)|.+`, 'g')) ?? [];
  return pieces.join('\n ');
}

/** Drops what says nothing to a user, and indents and quotes as the source does. */
function tidy(code: string): string {
  return code
    .replace(/^(export )?(declare )?/gm, '')
    .replace(/^ *(\/\*\*.*\*\/\n *)?(private |#private).*\n/gm, '')
    .replace(/"([\w-]+)"/g, "'$1'")
    .replace(/^( {4})+/gm, (indent) => indent.slice(indent.length / 2))
    .split('\n')
    .map(wrap)
    .join('\n');
}

/** The language is spelled out, since a `ts` block of the manual is a sample that the tests run. */
const block = (code: string): string => `\`\`\`typescript\n${code}\n\`\`\``;

class Page {
  constructor(
    private readonly subpath: Subpath,
    private readonly all: readonly Subpath[],
  ) {}

  /** A name is described on the page of the first subpath that exports it. */
  private homeOf(declaration: Declaration): Subpath {
    return this.all.find(({ declarations }) => declarations.includes(declaration)) as Subpath;
  }

  private link(declaration: Declaration): string {
    const home = this.homeOf(declaration);
    return `[\`${declaration.name}\`](${home === this.subpath ? '' : fileOf(home)}#${anchorOf(declaration)})`;
  }

  private entry(declaration: Declaration): string[] {
    const code = tidy(declaration.code);
    const words = new Set(code.replace(/\/\*[\s\S]*?\*\//g, '').match(/\w+/g));
    const types = this.subpath.declarations.filter(
      (other) => other !== declaration && other.category === 'type' && words.has(other.name),
    );
    const uses = types.length > 0 ? [`See ${LIST.format(types.map((type) => this.link(type)))}.`] : [];
    const [prose = '', ...examples] = declaration.doc.split(/\s*^@example /m);
    const shown = examples.map((example) => `Example: \`${example}\``);
    return [`### ${headingOf(declaration)}`, block(code), prose, ...shown, ...uses];
  }

  private opening(): string[] {
    const { module } = this.subpath;
    const examples = EXAMPLES[module];
    if (!examples) throw new Error(`${module} needs a row in EXAMPLES`);
    const homes = new Set(this.subpath.declarations.map((declaration) => this.homeOf(declaration)));
    const others = this.all.filter((home) => homes.has(home) && home !== this.subpath);
    const pages = LIST.format(others.map((home) => `[\`${home.module}\`](${fileOf(home)}#types)`));
    const links = Object.entries(examples).map(([title, path]) => `[${title}](../../${path})`);
    return [
      '<!-- `npm run docs:api` writes this page from the doc comments in bindings/. -->',
      `# \`${module}\``,
      `This page lists what \`${module}\` exports. For examples, see ${LIST.format(links)}.`,
      ...(pages ? [`It also exports some types of ${pages}, which are described there.`] : []),
    ];
  }

  text(): string {
    const own = this.subpath.declarations.filter((declaration) => this.homeOf(declaration) === this.subpath);
    const sections = Object.entries(SECTIONS).flatMap(([category, title]) => {
      const entries = own.filter((declaration) => declaration.category === category).flatMap((one) => this.entry(one));
      return entries.length > 0 ? [`## ${title}`, ...entries] : [];
    });
    const calls = own.filter(({ category }) => category !== 'type').map((declaration) => this.link(declaration));
    return `${[...this.opening(), calls.join(' · '), ...sections].join('\n\n')}\n`;
  }
}

/** The text of each page, by its file name. */
export function apiPages(): Map<string, string> {
  const subpaths = readSubpaths();
  return new Map(subpaths.map((subpath) => [fileOf(subpath), new Page(subpath, subpaths).text()]));
}
