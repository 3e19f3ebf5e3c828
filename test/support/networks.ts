// Networks to test with, and a plain simulator of them that shares no code with the product.

import { bitsOf, cubeHolds } from './oracle.js';

const GATES = {
  zero: () => false,
  one: () => true,
  buf: (ones) => ones === 1,
  not: (ones) => ones === 0,
  and: (ones, bits) => ones === bits.length,
  nand: (ones, bits) => ones < bits.length,
  or: (ones) => ones > 0,
  nor: (ones) => ones === 0,
  xor: (ones) => ones % 2 === 1,
  xnor: (ones) => ones % 2 === 0,
  mux: (_, bits) => (bits[0] ? bits[2] : bits[1]),
  table(_, bits, { cubes, value }) {
    const point = bits.join('');
    return cubes.some((cube) => cubeHolds(cube, point)) === (value === 1);
  },
};

export function gateValue(gate, bits) {
  return Number(GATES[gate.type](bits.filter(Boolean).length, bits, gate));
}

/** The outputs at one input, with `-` for a don't-care. */
export function simulate(network, point) {
  const nets = [...point].map(Number);
  for (const gate of network.gates)
    nets.push(
      gateValue(
        gate,
        gate.fanins.map((net) => nets[net]),
      ),
    );
  return network.drivers.map((net, output) => (nets[network.dontCares?.[output]] ? '-' : nets[net])).join('');
}

export function allPoints(inputs) {
  return Array.from({ length: 2 ** inputs }, (_, minterm) => bitsOf(minterm, inputs));
}

export function numbered(prefix, count) {
  return Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`);
}

export function networkOf(inputs, outputs, gates, drivers, more = {}) {
  const named = { inputs: true, outputs: true };
  return { kind: 'network', inputs, outputs, valued: [], named, warnings: [], gates, drivers, ...more };
}

const WIDTHS = { zero: 0, one: 0, buf: 1, not: 1, mux: 3 };
const TYPES = [...Object.keys(WIDTHS), 'table', ...'and nand or nor xor xnor '.repeat(2).trim().split(' ')];

export function randomNetwork(random, inputs, outputs, { gates: count = 14, dontCares = false, names = [] } = {}) {
  const below = (bound) => Math.floor(random() * bound);
  const gates = Array.from({ length: count }, (_, index) => {
    const nets = inputs.length + index;
    const type = nets === 0 ? 'one' : TYPES[below(TYPES.length)];
    const fanins = Array.from({ length: WIDTHS[type] ?? 1 + below(4) }, () => below(nets));
    const cubes = Array.from({ length: below(4) }, () => fanins.map(() => '01-'[below(3)]).join(''));
    const name = names.length > 0 && random() < 0.4 && { name: names[below(names.length)] };
    return { type, fanins, ...name, ...(type === 'table' && { cubes, value: below(2) }) };
  });
  const anyNet = () => below(inputs.length + count);
  const free = dontCares && { dontCares: outputs.map((_, output) => (output % 2 ? null : anyNet())) };
  return networkOf(inputs, outputs, gates, outputs.map(anyNet), free);
}

/** An ISCAS netlist of a + b, with ripple carries or Kogge-Stone's. The inputs are all of a, then all of b. */
export function adderBench(bits, kind) {
  const range = [...Array(bits).keys()];
  const lines = ['a', 'b'].flatMap((word) => range.map((i) => `INPUT(${word}${i})`));
  lines.push(...[...range, bits].map((i) => `OUTPUT(s${i})`));
  lines.push(...range.flatMap((i) => [`p${i} = XOR(a${i}, b${i})`, `g${i} = AND(a${i}, b${i})`]));
  const [g, p] = ['g', 'p'].map((letter) => range.map((i) => `${letter}${i}`));
  const merge = (i, j) => {
    const id = lines.length;
    lines.push(`t${id} = AND(${p[i]}, ${g[j]})`, `G${id} = OR(${g[i]}, t${id})`, `P${id} = AND(${p[i]}, ${p[j]})`);
    [g[i], p[i]] = [`G${id}`, `P${id}`];
  };
  if (kind === 'ripple') for (let i = 1; i < bits; i++) merge(i, i - 1);
  else for (let span = 1; span < bits; span *= 2) for (let i = bits - 1; i >= span; i--) merge(i, i - span);
  lines.push(
    ...range.map((i) => (i ? `s${i} = XOR(p${i}, ${g[i - 1]})` : 's0 = BUFF(p0)')),
    `s${bits} = BUFF(${g[bits - 1]})`,
  );
  return `${lines.join('\n')}\n`;
}

/** Names that mean something else in some format. */
export const AWKWARD_NAMES = [
  ...[
    'a[0]',
    'module',
    'a b',
    'a_b',
    'a_b_2',
    '__proto__',
    'constructor',
    '=1+1',
    '-x',
    '@sum',
    '+1',
    'say "hi"',
    "it's",
  ],
  ...[
    'back\\slash',
    'end\\',
    '#1',
    'a#b',
    'größe',
    'a\u00a0b',
    'two\nlines',
    'tab\tstop',
    ' pad ',
    'and',
    'TRUE',
    '0',
    '1',
  ],
  ...[
    'x',
    'd',
    'm',
    'n5',
    'n12',
    'inputs',
    'INPUT',
    'f(x)',
    'a,b',
    'a;b',
    '|',
    '.names',
    '`define',
    '/*',
    'a//b',
    '&amp;',
    '{',
    '$%',
  ],
];
