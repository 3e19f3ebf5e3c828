// Turns other people's state machines and decoder tables into PLA texts. A text that is misread fails its hash.

import { bitsOf, partialPla } from './pla.js';

const ANY_STATE = '*';

/** A KISS2 machine, with its states numbered in binary in order of first use. */
function fromKiss2(text: string): string {
  const rows = [...text.matchAll(/^([01-]+) +(\S+) +(\S+) +([01-]+)/gm)];
  const states = [...new Set(rows.flatMap(([, , from, to]) => [from, to]))].filter((state) => state !== ANY_STATE);
  const width = Math.ceil(Math.log2(states.length));
  const codeOf = (state?: string): string =>
    state === ANY_STATE ? '-'.repeat(width) : bitsOf(states.indexOf(state), width);
  return partialPla(rows.map(([, inputs, from, to, outputs]) => [inputs + codeOf(from), codeOf(to) + outputs]));
}

/** `add{0-2}` stands for add0, add1 and add2. */
function namesIn(range: string): string[] {
  const [, stem, first, last] = /^(.*)\{(\d+)-(\d+)\}$/.exec(range) ?? [];
  if (stem === undefined) return [range];
  return Array.from({ length: Number(last) - Number(first) + 1 }, (_, at) => stem + (Number(first) + at));
}

const wordsIn = (text = ''): string[] => text.match(/\S+/g) ?? [];

/** A table of the VeeR cores: named bit patterns, the ports, and for each name the outputs that are 1. */
function fromVeer(source: string): string {
  const text = source.replace(/#.*/g, '');
  const patterns = new Map([...text.matchAll(/^(\S+?) *= *\[([01.]+)\]/gm)].map(([, name, bits]) => [name, bits]));
  const ports = (kind: string): string[] => wordsIn(new RegExp(`^\\.${kind}[^{]*\\{([^}]*)`, 'm').exec(text)?.[1]);
  const [inputs, outputs] = [ports('input'), ports('output')];
  const ones = new Map(
    [...text.matchAll(/^\w+\[ *(\S+?) *\] *= *\{([^}]*)\}/gm)].flatMap(([, range = '', list]) =>
      namesIn(range).map((name) => [name, wordsIn(list)] as const),
    ),
  );
  const rows = [...ones.keys()].sort().flatMap((name) => {
    const marks = outputs.map((output) => Number(ones.get(name)?.includes(output)));
    return [`# ${name}`, `${patterns.get(name)?.replaceAll('.', '-')} ${marks.join('')}`];
  });
  const names = [`.ilb  ${inputs.join(' ')}`, `.ob  ${outputs.join(' ')}`];
  return [`.i ${inputs.length}`, `.o ${outputs.length}`, ...names, '.type fr', ...rows, ''].join('\n');
}

/** By the column `conversion` of data/sources.tsv. */
export const CONVERSIONS = { '-': (text: string): string => text, kiss2: fromKiss2, veer: fromVeer };
