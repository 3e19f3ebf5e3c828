import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'cortado';
import { generate, type RandomOptions, randomFunction } from 'cortado/benchmarks';

/** A linear congruential generator is enough to make up opcodes. */
function numbers(seed: number): (bound: number) => number {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/** The widths of the opcode and its extensions in a 32-bit instruction, each with the operand bits that follow. */
const FIELDS = [
  { bits: 7, operands: 5 },
  { bits: 3, operands: 5 },
  { bits: 5, operands: 0 },
  { bits: 7, operands: 0 },
];

/** Control signals of made-up instructions. Those of one opcode agree on most signals; unused codes are free. */
function decoder(instructions: number, signals: number, seed: number): string {
  const below = numbers(seed);
  const vary = (marks: string, oneIn: number): string =>
    marks.replace(/./g, (mark) => (below(oneIn) ? mark : ('0001-'[below(5)] as string)));
  const rows: string[] = [];
  const fill = (prefix: string, marks: string, depth: number, count: number): void => {
    const field = FIELDS[depth];
    if (!field || (count === 1 && depth > 0)) {
      rows.push(`${prefix.padEnd(32, '-')} ${marks}`);
      return;
    }
    const codes = new Set<number>();
    const wanted = Math.min(2 ** field.bits, Math.ceil(count ** (depth === FIELDS.length - 1 ? 1 : 0.55)));
    while (codes.size < wanted) codes.add(below(2 ** field.bits));
    let left = count;
    [...codes].forEach((code, index) => {
      const share = Math.max(
        1,
        Math.min(left - (wanted - index - 1), index === wanted - 1 ? left : below((2 * left) / (wanted - index))),
      );
      left -= share;
      const bits = code.toString(2).padStart(field.bits, '0') + '-'.repeat(field.operands);
      fill(prefix + bits, vary(marks, depth === 0 ? 1 : 6), depth + 1, share);
    });
  };
  fill('', '0'.repeat(signals), 0, instructions);
  return `.i 32\n.o ${signals}\n.type fr\n${rows.join('\n')}\n.e\n`;
}

const RANDOM: readonly (readonly [string, RandomOptions])[] = [
  ...[8, 10, 12, 14, 16].flatMap((inputs) => [
    [`random${inputs}-10`, { inputs, ones: '10%' }] as const,
    [`random${inputs}-50`, { inputs, ones: '50%' }] as const,
    [`random${inputs}-80`, { inputs, ones: '80%' }] as const,
    [`random${inputs}-25-dc50`, { inputs, ones: '25%', dontCares: '50%' }] as const,
  ]),
  ['random8x8-50', { inputs: 8, outputs: 8, ones: '50%' }],
  ['random11x6-30-dc30', { inputs: 11, outputs: 6, ones: '30%', dontCares: '30%' }],
  ...[1000, 10_000, 100_000].map((ones) => [`random20-rows${ones}`, { inputs: 20, ones }] as const),
];
const ARITHMETIC = [
  'adr4',
  'adr6',
  'adr8',
  'mlp4',
  'mlp5',
  'mlp6',
  'sqr8',
  'sqr12',
  'rot12',
  'log10',
  'nrm5',
  'wgt12',
  'sym12',
];
const DECODERS = [
  [50, 16],
  [200, 32],
  [500, 48],
  [2000, 48],
] as const;

/** Writes the generated functions into an empty folder. */
export function writeGenerated(folder: string): void {
  const write = (name: string, text: string): void => writeFileSync(join(folder, `${name}.pla`), text);
  for (const [name, options] of RANDOM)
    write(name, stringify(randomFunction({ ...options, seed: 1 }), { format: 'pla' }));
  for (const name of ARITHMETIC) write(name, stringify(generate(name), { format: 'pla' }));
  for (const [instructions, signals] of DECODERS)
    write(`decoder${instructions}`, decoder(instructions, signals, instructions));
}
