// The minimisers under test. Each is timed from a file to its answer.

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { type Effort, type Form, type Logic, minimize, parse, type Result, stringify } from 'cortado';

export interface Answer {
  /** The answer as a PLA; making it is not timed. */
  readonly pla: () => string;
  readonly result?: Result;
}

/** Does what is not timed, and returns the timed step; or nothing, if the tool does not take this function. */
type Tool = (path: string, scratch: string) => (() => Answer) | undefined;

const require = createRequire(import.meta.url);

function cortado(form: Form, effort: Effort): Tool {
  return (path) => () => {
    const result = minimize(parse(readFileSync(path, 'utf8')), { form, effort });
    return { pla: () => stringify(result, { format: 'pla' }), result };
  };
}

function plaOf({ inputs, outputs }: Logic, rows: readonly string[], type = 'f'): string {
  return `.i ${inputs.length}\n.o ${outputs.length}\n.type ${type}\n${rows.join('\n')}\n.e\n`;
}

/** The rows of a function, one to a line, whose outputs include a mark. */
function rowsWith(f: Logic, mark: string): [string, string][] {
  const rows = stringify(f, { format: 'pla' })
    .split('\n')
    .filter((line) => /^[01-]/.test(line));
  return rows.map((row) => row.split(' ') as [string, string]).filter(([, outputs]) => outputs.includes(mark));
}

const espresso: Tool = (path) => {
  const folder = dirname(require.resolve('kuzzle-espresso-logic-minimizer/package.json'));
  const addon: { minimize_from_path(path: string): string[] } = require('node-gyp-build')(folder);
  const f = parse(readFileSync(path));
  return () => {
    const rows = addon.minimize_from_path(path);
    return { pla: () => plaOf(f, rows) };
  };
};

/** It takes lists of literals, so reading the file is left out of its time. */
const iisojs: Tool = (path) => {
  const peer: { espresso(on: number[][], dontCare: number[][]): number[][] } = require('espresso-iisojs');
  const f = parse(readFileSync(path));
  if (f.kind !== 'function' || f.outputs.length > 1 || f.unlisted !== 'off') return undefined;
  const literals = ([cube]: [string, string]): number[] =>
    [...cube].flatMap((mark, i) => (mark === '-' ? [] : 2 * i + Number(mark)));
  const [on, dontCare] = [rowsWith(f, '1').map(literals), rowsWith(f, '-').map(literals)];
  const row = (cube: number[]): string =>
    `${f.inputs.map((_, i) => (cube.includes(2 * i) ? '0' : cube.includes(2 * i + 1) ? '1' : '-')).join('')} 1`;
  return () => {
    const cubes = peer.espresso(on, dontCare);
    return { pla: () => plaOf(f, cubes.map(row)) };
  };
};

/** ABC cannot read rows that span lines and ignores don't-cares, so it gets a plain copy of the ones. */
const exorcism: Tool = (path, scratch) => {
  const f = parse(readFileSync(path));
  const [source, target] = [join(scratch, 'abc-in.pla'), join(scratch, 'abc-out.pla')];
  writeFileSync(
    source,
    plaOf(
      f,
      rowsWith(f, '1').map(([cube, marks]) => `${cube} ${marks.replace(/[^1]/g, '0')}`),
    ),
  );
  writeFileSync(target, '');
  return () => {
    execFileSync('berkeley-abc', ['-c', `read_pla ${source}; strash; &get; &exorcism ${target}`], { stdio: 'ignore' });
    return { pla: () => readFileSync(target, 'utf8') };
  };
};

const PEERS: Readonly<Record<string, Tool>> = { espresso, 'espresso-iisojs': iisojs, exorcism };

/** A peer by its name, or Cortado by an effort. */
export function toolNamed(name: string, form: Form): Tool {
  return PEERS[name] ?? cortado(form, name as Effort);
}
