// One instance of each fabric in Icarus, loaded with several functions in turn; and each through Yosys.

import { describe, expect, test } from 'vitest';
import { generate } from '../../bindings/benchmarks/index.js';
import { cascade, fabric, parseFabric, stringifyFabric } from '../../bindings/circuits/index.js';
import { evaluate, fromTruthTable, minimize, parse } from '../../bindings/index.js';
import { sparseTables } from '../support/circuits.js';
import { allPoints } from '../support/networks.js';
import { seeded } from '../support/oracle.js';
import { readData } from './support/data.js';
import { toolFolder } from './support/tools.js';

const KINDS = ['array', 'sequential', 'sogp', 'ring'];
const FAST = { effort: 'fast' };
const { read, run, save } = toolFolder();
const isClocked = (kind) => kind === 'sequential' || kind === 'ring';
const verilogOf = (found) => stringifyFabric(found, { format: 'verilog' });
const imagesOf = (found) => found.images.map((_, image) => stringifyFabric(found, { format: 'memh', image }));

function pointsFor({ inputs }) {
  if (inputs.length <= 8) return allPoints(inputs.length);
  const random = seeded(1);
  return Array.from({ length: 300 }, () => inputs.map(() => Number(random() < 0.4)).join(''));
}

/** A bus as Verilog prints it, with `bits` at their pins and `rest` at the others. */
function onPins(bits, pins, width, rest) {
  return Array.from({ length: width }, (_, pin) => bits[pins.indexOf(width - 1 - pin)] ?? rest).join('');
}

/** Runs a script against a single instance. `load` streams `image` into it, and `apply` prints outputs and edges. */
function simulate(found, script, design = verilogOf(found)) {
  const { kind, inputs, outputs } = found.dimensions;
  const wait = `start = 1; tick; start = 0; x = ~x; while (!done && edges < 99) begin tick; edges = edges + 1; end`;
  save(
    'bench.v',
    `${design}
    module bench;
      reg clock = 0, write = 0, start = 0; reg [${found.addressBits - 1}:0] address; reg [31:0] data;
      reg [${inputs - 1}:0] x; wire [${outputs - 1}:0] y; wire ready, done; integer at, edges;
      reg [31:0] image [0:${found.imageWords - 1}];
      top unit(clock, write, address, data, ready, x, y${isClocked(kind) ? ', start, done' : ''});
      task tick; begin #1 clock = 1; #1 clock = 0; end endtask
      task load; begin
        write = 1;
        for (at = 0; at < ${found.imageWords}; at = at + 1) begin
          address = at; data = image[at]; tick;
          if (ready && at < ${found.imageWords - 1}) $display("ready too soon");
        end
        write = 0; data = ~0; address = 0; tick; $display("ready %b", ready);
      end endtask
      task apply(input [${inputs - 1}:0] point); begin
        x = point; edges = 0; ${isClocked(kind) ? wait : ''} #1 $display("%b %0d", y, edges);
      end endtask
      initial begin ${script} end
    endmodule`,
  );
  run('iverilog', '-g2001', '-o', 'bench.vvp', 'bench.v');
  return run('vvp', 'bench.vvp').trim().split('\n');
}

/** Loads each image in turn, and the first once more. Input pins that a function does not use float. */
function expectToCompute(found, sources, design) {
  const { kind, inputs, outputs } = found.dimensions;
  for (const [index, text] of imagesOf(found).entries()) save(`${index}.hex`, text);
  const [script, wanted] = [[], []];
  for (const index of [...sources.keys(), 0]) {
    const { inputPins, outputPins, needs } = found.images[index];
    const edges = isClocked(kind) ? (needs.cells ?? needs.groups) + 1 : 0;
    script.push(`$readmemh("${index}.hex", image); load;`);
    wanted.push('ready 1');
    for (const point of pointsFor(sources[index])) {
      script.push(`apply(${inputs}'b${onPins(point, inputPins, inputs, design ? '1' : 'x')});`);
      wanted.push(`${onPins(evaluate(sources[index], point), outputPins, outputs, '0')} ${edges}`);
    }
  }
  expect(simulate(found, script.join('\n'), design)).toEqual(wanted);
}

describe.each(KINDS)('the %s fabric', (kind) => {
  const small = kind === 'ring' ? { cellInputs: 6, wordBits: 6 } : { group: 3 };

  test('one instance computes an adder, a multiplier and a decoder of 25 inputs in turn', () => {
    const sources = [generate('adr4'), generate('mlp4'), parse(readData('benchmarks', 'misex2.pla'))];
    const found = fabric(sources, { kind, ...FAST, ...(kind === 'ring' && { cellInputs: 7, wordBits: 8 }) });
    expectToCompute(found, sources);
  });

  test('a fabric that was written for no function takes those that come later, on named pins', () => {
    const spare = kind === 'ring' ? { cells: 7, words: 300 } : { groups: 3, products: 33 };
    const verilog = verilogOf(fabric([], { kind, inputs: 9, outputs: 35, ...small, ...spare }));
    const sources = [parse('sum = a ^ b ^ c; carry = a & b | c & (a | b)'), parse('carry = e & !c | d & !a; one = 1')];
    const outputPins = [...Array(32).keys()].map(String).concat('one', 'carry', 'sum');
    const found = fabric(sources, { ...parseFabric(verilog), inputPins: [...'zedcba'], outputPins });
    expect(verilogOf(found)).toBe(verilog);
    expect(found.images[0]).toMatchObject({ inputPins: [5, 4, 3], outputPins: [34, 33] });
    expectToCompute(found, sources);
  });

  test('random functions of every small shape, and the least fabrics', () => {
    const random = seeded(7);
    const sources = [1, 2, 3, 4, 5, 6, 7].map((n) => fromTruthTable(sparseTables(random, n, 1 + (n % 4))));
    expectToCompute(fabric(sources, { kind, ...FAST, ...small }), sources);
    for (const tables of [['00'], ['10']])
      expectToCompute(fabric(fromTruthTable(tables), { kind }), [fromTruthTable(tables)]);
  });

  test('an image for other dimensions leaves ready low', () => {
    const f = parse('a ^ b ^ c');
    const [own, other] = [3, 4].map((inputs) => fabric(f, { kind, inputs }));
    expect(other.imageWords).toBe(own.imageWords);
    save('own.hex', imagesOf(own)[0]);
    save('other.hex', imagesOf(other)[0]);
    const script =
      '#1 $display("ready %b", ready); $readmemh("own.hex", image); load; $readmemh("other.hex", image); load;';
    expect(simulate(own, script)).toEqual(['ready 0', 'ready 1', 'ready 0']);
  });

  test('writing only the words that differ, backwards, and then the last one, changes the function', () => {
    const sources = [parse('f = a & b | c; g = !a'), parse('f = a ^ b ^ c; g = b')];
    const found = fabric(sources, { kind });
    const [before, after] = found.images.map(({ words }) => words);
    const places = [...after.keys()].filter((at) => before[at] !== after[at]).reverse();
    const writes = [...places, found.imageWords - 1].map((at) => `address = ${at}; data = ${after[at]}; tick;`);
    const points = allPoints(3);
    const reads = points.map((point) => `apply(3'b${onPins(point, [0, 1, 2], 3)});`);
    save('before.hex', imagesOf(found)[0]);
    const script = `$readmemh("before.hex", image); load; write = 1; ${writes.join(' ')} write = 0; ${reads.join(' ')}`;
    const [, ...lines] = simulate(found, script);
    expect(lines.map((line) => line[1] + line[0])).toEqual(points.map((point) => evaluate(sources[1], point)));
  });

  test('Yosys synthesises it without a warning or a latch, and the gates still take both functions', () => {
    const sources = [generate('adr2'), generate('sym6')];
    const found = fabric(sources, { kind, ...FAST, ...(kind === 'ring' ? { cellInputs: 4 } : small) });
    save('fabric.v', verilogOf(found));
    const script =
      'synth -noabc -top top; check -assert; select -assert-none t:$_DLATCH*; write_verilog -noattr gates.v';
    run('yosys', '-q', '-e', '.', '-p', script, 'fabric.v');
    expectToCompute(found, sources, read('gates.v'));
  });
});

test.each(['array', 'sequential', 'sogp'])('the %s fabric takes results as they are, with inverted outputs', (kind) => {
  const f = generate('5xp1');
  const results = [
    minimize(f, { form: 'sop', group: 2, phases: '0111011110', ...FAST }),
    minimize(
      f,
      kind === 'sogp' ? { form: 'sogp', group: 3, ...FAST } : { form: 'esop', group: 3, phases: '1010101010', ...FAST },
    ),
  ];
  const found = fabric(results, { kind });
  expect(found.images.map(({ form, needs }) => [form, needs.products])).toEqual(
    results.map(({ form, products }) => [form, products]),
  );
  expectToCompute(found, [f, f]);
});

test("the ring of the prototype's size takes cascades as they are, with several chains and packed cells", () => {
  const sources = [generate('mlp4'), generate('adr4')];
  const cascades = [
    cascade(sources[0], { cellInputs: 7, wordBits: 5, ...FAST }),
    cascade(sources[1], { cellInputs: 3 }),
  ];
  expect(cascades[0].outputGroups.length).toBeGreaterThan(1);
  const prototype = { kind: 'ring', inputs: 32, outputs: 24, cells: 8, cellInputs: 13, words: 8192, wordBits: 8 };
  expectToCompute(fabric(cascades, prototype), sources);
});
