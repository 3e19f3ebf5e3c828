// Writes the kernel's enums for the bindings. One that follows a line `// @bindings NAMES` becomes the list NAMES of its
// members, in lower case with hyphens between their words, so that a member's number is its place in the list.
// A class that the host writes as a run of numbers is listed in FIELD_LISTS, and becomes the list of its fields.

import { readFileSync, writeFileSync } from 'node:fs';
import { filesUnder } from './files.js';

export const ENUMS_MODULE = 'bindings/model/enums.generated.ts';

const SHARED_ENUM = /^(?:\/\*\* ([^\n]*) \*\/\n)?\/\/ @bindings (\w+)\n(?:export )?enum (\w+) \{(.*?)^\}/gms;
const COMMENT = /\/\*.*?\*\/|\/\/[^\n]*/gs;
const FIELD_LISTS = [['RRMIN2_ORDER', 'Rrmin2Parameters', 'assembly/forms/esop/published/annealer.ts']] as const;

function namesOf(body: string, where: string): string[] {
  const members = body.replace(COMMENT, '').matchAll(/(\w+)(?: = ([^,]+))?/g);
  return [...members].map(([, name = '', value], place) => {
    if (value !== undefined && Number(value) !== place) throw new Error(`${where}: ${name} must be number ${place}`);
    return name.replace(/\B(?=[A-Z])/g, '-').toLowerCase();
  });
}

function declaration(list: string, where: string, names: readonly string[], doc?: string): string {
  return `// ${where}.\n${doc ? `/** ${doc} */\n` : ''}export const ${list} = ${JSON.stringify(names)} as const;\n`;
}

function fieldList([list, name, path]: (typeof FIELD_LISTS)[number]): string {
  const body = new RegExp(`^export class ${name} \\{(.*?)^\\}`, 'ms').exec(readFileSync(path, 'utf8'))?.[1] ?? '';
  const fields = body.replace(COMMENT, '');
  if (!/^(\s*\w+: f64;)+\s*$/.test(fields)) throw new Error(`${name} in ${path} must be a class of f64 fields alone`);
  return declaration(list, `${name} in ${path}`, fields.match(/\w+(?=:)/g) ?? []);
}

export function buildEnums(): void {
  const lists = filesUnder('assembly').flatMap((path) =>
    [...readFileSync(path, 'utf8').matchAll(SHARED_ENUM)].map(([, doc, list = '', name, body = '']) => {
      const where = `${name} in ${path.replaceAll('\\', '/')}`;
      return declaration(list, where, namesOf(body, where), doc);
    }),
  );
  writeFileSync(
    ENUMS_MODULE,
    `// Written by scripts/build-enums.ts.\n${lists.concat(FIELD_LISTS.map(fieldList)).join('')}`,
  );
}
