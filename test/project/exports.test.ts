import { readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';
import { filesUnder } from '../../scripts/files.js';

// The formatter gives every statement one shape, so patterns can read the sources.
const LINK = /^(import|export)(?: type)? \{([^}]*)\} from '(\.[^']+)'|\{([^{}]*)\} = await import\('(\.[^']+)'\)/gm;
const DECLARATION =
  /^(?:(\/\*\*(?:(?!\*\/)[\s\S])*\*\/)\n)?(export )?(?:async )?(function|class|interface|type|const)\*? (\w+)(.*(?:\n(?:[ )\]}>].*|(?=\n )))*)/gm;

const moduleOf = (path) => path.replace(/\.\w+$/, '').replaceAll(sep, '/');

function read(file) {
  const text = readFileSync(file, 'utf8');
  const links = [...text.matchAll(LINK)].flatMap(([, verb, names, from, lateNames, lateFrom]) =>
    ((names ?? lateNames).match(/\w[\w ]*/g) ?? []).map((item) => {
      const [name, local = name] = item
        .trim()
        .replace(/^type /, '')
        .split(' as ');
      return { name, local, from: moduleOf(join(dirname(file), from ?? lateFrom)), isExport: verb === 'export' };
    }),
  );
  for (const [, space, from] of text.matchAll(/^import \* as (\w+) from '(\.[^']+)'/gm)) {
    for (const [local, name] of text.matchAll(new RegExp(`\\b${space}\\.(\\w+)`, 'g')))
      links.push({ name, local, from: moduleOf(join(dirname(file), from)), isExport: false });
  }
  const declarations = [...text.matchAll(DECLARATION)].map(([, doc, exported, kind, name, rest]) => ({
    id: `${moduleOf(file)}: ${name}`,
    module: moduleOf(file),
    isExport: exported !== undefined,
    doc,
    kind,
    name,
    rest,
  }));
  const wholes = [...text.matchAll(/^export type \* from '(.+)'/gm)].map(([, from]) =>
    moduleOf(join(dirname(file), from)),
  );
  return { links, declarations, wholes };
}

const MODULES = new Map(
  ['bindings', 'playground', 'scripts', 'bench', 'test']
    .flatMap(filesUnder)
    .filter((file) => /\.tsx?$/.test(file) && !/(?<!enums)\.generated\./.test(file))
    .map((file) => [moduleOf(file), read(file)]),
);

const ENTRIES = Object.values(JSON.parse(readFileSync('package.json', 'utf8')).exports).flatMap((target) =>
  target.import ? moduleOf(target.import.default.replace('./dist/esm', 'bindings')) : [],
);

/** The declaration that a name stands for in a module, unless it is the language's own. */
function resolve(module, name) {
  const { links = [], declarations = [] } = MODULES.get(module) ?? {};
  const link = links.find(({ local }) => local === name);
  return declarations.find((declaration) => declaration.name === name) ?? (link && resolve(link.from, link.name));
}

function exportsOf(entry) {
  const { links, declarations, wholes } = MODULES.get(entry);
  const linked = links.filter(({ isExport }) => isExport).map(({ local }) => resolve(entry, local));
  return [...linked, ...declarations.filter(({ isExport }) => isExport), ...wholes.flatMap(exportsOf)];
}

/** What a user sees of a declaration: no comments, bodies or private members. */
function signatureOf({ kind, rest }) {
  const text = rest.replace(/\/\*[\s\S]*?\*\/|\/\/.*|'[^'\n]*'/g, '');
  if (kind === 'function') return text.split(/ \{\n/)[0];
  if (kind === 'const') return text.split(' =')[0];
  return kind === 'class' ? text.replace(/^( {4}| {2}private ).*/gm, '') : text;
}

function typesIn(declaration) {
  const names = new Set(signatureOf(declaration).match(/\b[A-Z]\w*/g));
  return [...names].flatMap((name) => resolve(declaration.module, name) ?? []).filter(({ kind }) => kind !== 'const');
}

/** The commands are loaded whole by their table. */
const IS_LOADED = /^bindings\/cli\/commands\/\w+: (define|EXAMPLES)$/;

test('every export is imported somewhere, or is public', () => {
  const links = [...MODULES.values()].flatMap(({ links }) => links);
  const used = new Set(links.map(({ from, name }) => `${from}: ${name}`));
  const publicModules = ENTRIES.flatMap((entry) => [entry, ...MODULES.get(entry).wholes]);
  const exported = [...MODULES]
    .filter(
      ([module]) =>
        /^(bindings|playground|bench|scripts|test\/support|test\/system\/support)\//.test(module) &&
        !publicModules.includes(module),
    )
    .flatMap(([module, { links, declarations }]) => [
      ...declarations.filter(({ isExport }) => isExport).map(({ id }) => id),
      ...links.filter(({ isExport }) => isExport).map(({ local }) => `${module}: ${local}`),
    ]);
  expect(exported.length).toBeGreaterThan(500);
  expect(exported.filter((id) => !used.has(id) && !IS_LOADED.test(id))).toEqual([]);
});

test.each(ENTRIES)('every export of %s has a doc comment', (entry) => {
  expect(exportsOf(entry).length).toBeGreaterThan(0);
  expect(exportsOf(entry).flatMap(({ doc, id }) => (doc ? [] : id))).toEqual([]);
});

test.each(ENTRIES)('%s exports every type that its signatures name', (entry) => {
  const exported = exportsOf(entry);
  const needed = new Set(exported);
  for (const declaration of needed) for (const type of typesIn(declaration)) needed.add(type);
  expect([...needed].filter((type) => !exported.includes(type)).map(({ id }) => id)).toEqual([]);
});
