// The sizes that the search reaches, and our adders in ABC and Icarus Verilog.

import { expect, test } from 'vitest';
import { proveAdder } from '../../bindings/circuits/adder/proof.js';
import { adder, CLASSIC_ADDERS } from '../../bindings/circuits/index.js';
import { stringify } from '../../bindings/index.js';
import { costOf } from '../support/adders.js';
import { readData } from './support/data.js';
import { toolFolder } from './support/tools.js';

const { run, save } = toolFolder();
const names = (prefix, length) => Array.from({ length }, (_, bit) => `${prefix}${bit}`);

/** ABC compares the network with the ripple adder that it generates itself, whose ports are in the same order. */
function expectAbcAccepts({ bits, network }) {
  save('ours.blif', stringify(network, { format: 'blif' }));
  const log = run('berkeley-abc', '-c', `gen -a -N ${bits} theirs.blif; cec -n theirs.blif ours.blif`);
  expect(log).toMatch(/Networks are equivalent/);
}

test.each(CLASSIC_ADDERS)('ABC accepts %s', (method) => {
  for (const bits of [2, 13, 64]) expectAbcAccepts(adder({ bits, method }));
});

test.each([
  [4, 7, 32],
  [8, 8, 80],
  [8, 9, 75],
  [8, 10, 74],
  [8, 11, 72],
  [8, 12, 71],
])('%i bits in depth %i take at most %i gates', (bits, maxDepth, most) => {
  const made = adder({ bits, maxDepth });
  const [gates, depth] = costOf(made.network);
  expect(gates).toBeLessThanOrEqual(most);
  expect(depth).toBeLessThanOrEqual(maxDepth);
  expectAbcAccepts(made);
});

test('4 bits with an OR at the top take at most 27 gates in depth 6', () => {
  const [gates, depth] = costOf(adder({ bits: 4, maxDepth: 6, mode: 'or-top' }).network);
  expect(gates).toBeLessThanOrEqual(27);
  expect(depth).toBeLessThanOrEqual(6);
});

test.each([16, 32, 64])('at %i bits even a fast search beats each prefix adder at its depth', (bits) => {
  for (const method of CLASSIC_ADDERS.filter((name) => name !== 'ripple')) {
    const [gates, maxDepth] = costOf(adder({ bits, method }).network);
    const made = adder({ bits, maxDepth, effort: 'fast' });
    expect(costOf(made.network)[0]).toBeLessThan(gates);
    expect(costOf(made.network)[1]).toBeLessThanOrEqual(maxDepth);
    expectAbcAccepts(made);
  }
});

test('Icarus finds that the Verilog adds every pair of bytes', () => {
  save('adder.v', stringify(adder({ bits: 8, effort: 'fast' }).network, { format: 'verilog' }));
  const wires = (prefix, length) => names(prefix, length).map((name, bit) => `.${name}(${prefix}[${bit}])`);
  save(
    'bench.v',
    `module bench; reg [7:0] a, b; wire [8:0] s; integer i, right = 0;
      top adder(${[...wires('a', 8), ...wires('b', 8), ...wires('s', 9)]});
      initial begin
        for (i = 0; i < 65536; i = i + 1) begin {a, b} = i; #1 right = right + (s === {1'b0, a} + b); end
        $display(right);
      end
    endmodule`,
  );
  run('iverilog', '-o', 'bench', 'bench.v', 'adder.v');
  expect(Number(run('vvp', 'bench'))).toBe(65536);
});

test('the proof accepts the 80-gate adder of the test vectors', () => {
  const equations = [...readData('specs', 'adders.md').matchAll(/\b(\w+)=(~?)(\w+)(?:([&|])(\w+))?/g)];
  const nets = [...names('a', 8), ...names('b', 8), ...equations.map(([, name]) => name)];
  const gates = equations.map(([, , not, left, sign, right]) => ({
    type: not ? 'not' : { '&': 'and', '|': 'or' }[sign],
    fanins: (not ? [left] : [left, right]).map((name) => nets.indexOf(name)),
  }));
  const drivers = [...names('S', 8), 'C'].map((name) => nets.indexOf(name));
  expect(costOf(proveAdder({ gates, drivers }, 8, 'full'))).toEqual([80, 8]);
});
