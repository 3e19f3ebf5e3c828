import { expect, test } from 'vitest';
import { parse } from '../../bindings/index.js';
import { gateCost } from '../../bindings/model/gate-cost.js';
import { NetworkBuilder } from '../../bindings/model/network.js';
import { binaryPorts } from '../../bindings/model/ports.js';

test.each([
  ['a', 0, 0],
  ['a & b & c & d & e', 4, 3],
  ['(a ^ b) & (c ^ d) & e & f', 5, 3],
  ['(a ^ b ^ c) & d & e & f & g', 6, 3],
  ['(a ^ b ^ c) & d & e & f & g & h', 7, 4],
])('%s takes %i gates in %i levels', (text, gates, depth) => {
  expect(gateCost(parse(text))).toEqual({ gates, depth });
});

test('a gate costs no more to measure for lying deep', () => {
  const builder = new NetworkBuilder(binaryPorts(2, 1));
  let net = 0;
  for (let gate = 0; gate < 200_000; gate++) net = builder.join(gate % 2 ? 'xor' : 'and', [net, 1]);
  expect(gateCost(builder.finish([net]))).toEqual({ gates: 200_000, depth: 200_000 });
});
