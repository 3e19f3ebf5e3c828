// Diagrams and cascades against the test vectors, ABC, Icarus, gcc and Node.

import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { generate } from '../../bindings/benchmarks/index.js';
import {
  cascade,
  diagram,
  diagramBound,
  ring,
  stringifyCascade,
  stringifyDiagram,
} from '../../bindings/circuits/index.js';
import { evaluate, fromTruthTable, parse } from '../../bindings/index.js';
import { multiplicity, pairedTables, runCascade, sizeOf, sparseTables } from '../support/circuits.js';
import { AWKWARD_NAMES, allPoints, numbered } from '../support/networks.js';
import { bitsOf, seeded } from '../support/oracle.js';
import { tablesOf } from '../support/tables.js';
import { dataPath, readData, readVectors } from './support/data.js';
import { toolFolder } from './support/tools.js';

const KINDS = ['sbdd', 'smdd', 'smtmdd'];
const LOW_PAIR_FIRST = ['x4', 'x8', 'x3', 'x7', 'x2', 'x6', 'x1', 'x5'];
const { vectors } = readVectors('diagrams-and-luts.json');
const vector = (id) => vectors.find((found) => found.id === id);
const benchmark = (name) => parse(readData('benchmarks', `${name}.pla`));

const { folder, run, save } = toolFolder();

describe('test vectors', () => {
  test('the multiplexed example, and the bounds', () => {
    const { outputs, outputPairs, pairedOutputs, ...sizes } = vector('tdm-table-1');
    const f = fromTruthTable(outputs);
    const pairs = outputPairs.map((pair) => pair.map((output) => f.outputs[output]));
    expect(pairedTables(outputs, outputPairs)).toEqual(pairedOutputs);
    for (const kind of KINDS) {
      const { nodes, widths } = diagram(f, { kind, order: 'keep', outputPairs: pairs });
      expect([nodes, widths]).toEqual([sizes[kind], sizes[`${kind}PerLevel`]]);
    }
    const { minSbdd, minSmdd, minSmtmddForThoseOutputPairs } = vector('tdm-table-1-optimized');
    const least = KINDS.map((kind) => diagram(f, { kind, outputPairs: pairs }).nodes);
    expect(least).toEqual([minSbdd, minSmdd, minSmtmddForThoseOutputPairs]);
    const { n: inputs, m, sbddBound, smtmdd } = vector('size-bounds');
    expect(diagramBound({ inputs, outputs: m })).toBe(sbddBound);
    expect(diagramBound({ inputs, outputs: m, kind: 'smtmdd' })).toBe(smtmdd.bound);
    expect(diagram(fromTruthTable(vector('branching-program').outputs)).nodes).toBe(vector('branching-program').nodes);
  });

  test.each(vector('exact-diagram-sizes').cases)('the exact sizes of $name', (sizes) => {
    const f = generate(sizes.name);
    expect(diagram(f, { order: 'keep' }).nodes).toBe(sizes.sbddNaturalOrder);
    for (const [i, least] of [sizes.minSbdd, sizes.minSmdd, sizes.minSmtmdd].entries()) {
      if (least) expect(diagram(f, { kind: KINDS[i] })).toMatchObject({ nodes: least, optimal: true });
    }
  });

  test('the ring of the 4-bit adder', () => {
    const { cells, memory, memoryBits, runs, delayNs } = vector('ring-adder4');
    const adder = cascade(generate('adr4'), { cellInputs: 3, order: LOW_PAIR_FIRST });
    const image = ring(adder, { paged: true });
    expect([adder.cells, adder.delayNs, [...image.memory]]).toEqual([cells, delayNs, memory]);
    expect(image.memory.length * image.wordBits).toBe(memoryBits);
    for (const { x, y, sum, accesses } of runs) {
      const seen = [];
      const bits = runCascade(adder, bitsOf(x, 4) + bitsOf(y, 4), (_, index, address) => {
        const at = image.steps[index].base + (address << image.steps[index].spareBits);
        seen.push([at, image.memory[at]]);
        return image.memory[at];
      });
      expect([[...bits].reverse().join(''), seen]).toEqual([bitsOf(sum, 5), accesses]);
    }
  });

  test('the delays', () => {
    for (const [cells, delayNs] of Object.entries(vector('ring-delay').nanosecondsByCells)) {
      const parity = parse(numbered('a', Number(cells) + 1).join(' ^ '));
      expect(cascade(parity, { cellInputs: 2 })).toMatchObject({ cells: Number(cells), delayNs });
    }
  });

  test.each(vector('cascade-fixed-order').cases)('$name in cells of $k', ({ name, k, multiplicities, cells, bits }) => {
    const f = generate(name.split(',')[0]);
    const order = name.startsWith('adr') ? LOW_PAIR_FIRST : f.inputs;
    const make = () => cascade(f, { cellInputs: k, order });
    if (cells === null) return expect(make).toThrow(`the smallest cell size that works is ${k + 1}`);
    const found = make();
    expect([found.cells, found.bits]).toEqual([cells, bits]);
    const [tables, positions] = [tablesOf(f), order.map((input) => f.inputs.indexOf(input))];
    let cut = 0;
    for (const { inputs, railsOut } of found.chain) {
      cut += inputs.length;
      expect(multiplicity(tables, positions, cut)).toBe(multiplicities[cut]);
      expect(railsOut).toBe(Math.ceil(Math.log2(multiplicities[cut])));
    }
  });
});

test('no order of nrm6 reaches the published SMDD, by a dynamic program on truth tables', () => {
  const tables = tablesOf(generate('nrm6'));
  const found = diagram(generate('nrm6'), { kind: 'smdd' });
  const inputs = [...Array(12).keys()];
  const best = new Map([[0, { cost: 0, cofactors: tables }]]);
  for (let set = 0; set < 4095; set++) {
    if (!best.has(set)) continue;
    const { cost, cofactors } = best.get(set);
    const free = inputs.filter((input) => !(set & (1 << input)));
    const halves = (table, place) => {
      const runs = table.match(new RegExp(`.{${table.length >> (place + 1)}}`, 'g'));
      return [0, 1].map((side) => runs.filter((_, i) => i % 2 === side).join(''));
    };
    const depends = free.map((_, place) => cofactors.map((table) => new Set(halves(table, place)).size > 1));
    for (const [a, b] of free.flatMap((_, b) => [...Array(b).keys()].map((a) => [a, b]))) {
      const larger = set | (1 << free[a]) | (1 << free[b]);
      const split = () => [
        ...new Set(cofactors.flatMap((table) => halves(table, b).flatMap((half) => halves(half, a)))),
      ];
      const next = best.get(larger) ?? { cost: Infinity, cofactors: split() };
      next.cost = Math.min(next.cost, cost + cofactors.filter((_, i) => depends[a][i] || depends[b][i]).length);
      best.set(larger, next);
    }
    best.delete(set);
  }
  expect([found.nodes, found.optimal, sizeOf(tables, found.variables)]).toEqual([best.get(4095).cost, true, 699]);
}, 120_000);

describe('ABC', () => {
  const files = ['apex4', 'apex5', 'cordic', 'misex2', 'misex3', 'rd73'].map((name) => `benchmarks/${name}.pla`);

  test.each([...files, 'circuits/alu74181.bench'])('accepts every network of %s', (file) => {
    const f = parse(readData(file));
    const texts = KINDS.map((kind) => stringifyDiagram(diagram(f, { kind, effort: 'fast' }), { format: 'blif' }));
    if (!file.includes('apex5')) texts.push(stringifyCascade(cascade(f, { effort: 'fast' }), { format: 'blif' }));
    const checks = texts.map((text, i) => {
      save(`${i}.blif`, text);
      return `cec -n ${dataPath(file)} ${i}.blif`;
    });
    expect(run('berkeley-abc', '-c', checks.join('; ')).match(/Networks are equivalent/g)).toHaveLength(texts.length);
  });
});

const awkward = {
  ...fromTruthTable(sparseTables(seeded(5), 7, 5)),
  inputs: ['clock', 'eta', 'word1', ...AWKWARD_NAMES.slice(0, 4)],
  outputs: ['done', 'clock', 'a */ b', ...AWKWARD_NAMES.slice(4, 6)],
};
const CASES = [
  { name: 'mlp4', f: generate('mlp4'), cellInputs: 6 },
  { name: 'adr4', f: generate('adr4'), cellInputs: 3 },
  { name: 'misex1', f: benchmark('misex1'), cellInputs: 5, wordBits: 4 },
  { name: 'misex2', f: benchmark('misex2'), wordBits: 8 },
  { name: 'wide words', f: fromTruthTable(sparseTables(seeded(2), 3, 40)) },
  { name: 'constants', f: fromTruthTable(['11', '00']) },
  { name: 'awkward names', f: awkward, cellInputs: 6 },
];

describe.each(CASES)('$name', ({ name: _, f, ...limits }) => {
  const [n, m] = [f.inputs.length, f.outputs.length];
  const random = seeded(1);
  const anyPoint = () => f.inputs.map(() => Number(random() < 0.4)).join('');
  const points = n <= 8 ? allPoints(n) : Array.from({ length: 500 }, anyPoint);
  const wanted = points.map((point) => evaluate(f, point));
  const found = cascade(f, { effort: 'fast', ...limits });
  const bus = (name, width) => Array.from({ length: width }, (_, bit) => `${name}[${bit}]`);
  const [x, y] = [bus('x', n), bus('y', m)];

  /** Prints the outputs after `steps` for each point. */
  function icarus(design, units, steps) {
    const script = points.map((point) => `x = ${n}'b${point}; ${steps} $display("%b", y);`);
    const head = `module bench; reg [0:${n - 1}] x; wire [0:${m - 1}] y, pins; reg clock = 0, start; wire done;`;
    save('bench.v', `${design}\n${head}\n${units}\ninitial begin\n#1 ${script.join('\n')}\nend endmodule\n`);
    run('iverilog', '-g2001', '-o', 'bench.vvp', 'bench.v');
    return run('vvp', 'bench.vvp').trim().split('\n');
  }

  test.each(KINDS)('Icarus latches the multiplexed %s in both phases', (kind) => {
    const text = stringifyDiagram(diagram(f, { kind, effort: 'fast' }), { format: 'verilog', multiplex: true });
    const pins = bus('pins', Math.ceil(m / 2));
    const units = `wire late; assign #1 late = clock; top near(${[...x, 'late', ...pins]});
      top_latches far(${['clock', ...pins, ...y]});`;
    expect(icarus(text, units, 'clock = 0; #3 clock = 1; #3')).toEqual(wanted);
  });

  test('Icarus runs the chain of memories', () => {
    expect(icarus(stringifyCascade(found, { format: 'verilog' }), `top unit(${[...x, ...y]});`, '#1')).toEqual(wanted);
  });

  test.each([{ memoryFile: 'ring.hex' }, { paged: true }])('Icarus runs the ring with %o', (options) => {
    save('ring.hex', stringifyCascade(found, { format: 'memh' }));
    const tick = '#1 clock = 1; #1 clock = 0;';
    const steps = `start = 1; ${tick} start = 0; x = ~x;
      repeat (${found.cells + 1}) begin if (done) $display("early"); ${tick} end if (!done) $display("late");`;
    const unit = `top unit(${['clock', 'start', ...x, ...y, 'done']});`;
    expect(icarus(stringifyCascade(found, { format: 'ring', ...options }), unit, steps)).toEqual(wanted);
  });

  test('gcc compiles the C, and it is right', () => {
    const main = `#include <stdio.h>
      static const char *points[] = {${points.map((point) => `"${point}"`)}};
      int main(void) {
        for (int p = 0; p < ${points.length}; p++) {
          uint8_t x[${n}], y[${m}];
          for (int i = 0; i < ${n}; i++) x[i] = points[p][i] == '1';
          top(x, y);
          for (int i = 0; i < ${m}; i++) putchar('0' + y[i]);
          putchar('\\n');
        }
      }\n`;
    save('main.c', stringifyCascade(found, { format: 'c' }) + main);
    run('gcc', '-std=c99', '-Wall', '-Wextra', '-Wconversion', '-pedantic', '-Werror', '-o', 'main', 'main.c');
    expect(run(join(folder, 'main')).trim().split('\n')).toEqual(wanted);
  });

  test('Node runs the JavaScript', () => {
    save('unit.mjs', stringifyCascade(found, { format: 'js', moduleName: 'unit' }));
    const each = `for (const point of ${JSON.stringify(points)}) console.log(unit([...point].map(Number)).join(''))`;
    save('main.mjs', `import { unit } from './unit.mjs'; ${each}`);
    expect(run(process.execPath, 'main.mjs').trim().split('\n')).toEqual(wanted);
  });
});
