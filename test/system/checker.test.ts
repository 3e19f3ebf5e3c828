// The test vectors of the concurrent checker, and checkers in Icarus Verilog and ABC.

import { describe, expect, test } from 'vitest';
import { parse, stringify } from '../../bindings/index.js';
import { FROZEN, publishedCooling } from '../../bindings/testing/checker/extractor.js';
import { cubeUnder, patternsOf } from '../../bindings/testing/checker/monitor.js';
import * as testing from '../../bindings/testing/index.js';
import { aliasingOf } from '../support/checkers.js';
import { withStuckLine } from '../support/faults.js';
import { readData, readVectors } from './support/data.js';
import { toolFolder } from './support/tools.js';

const { cases } = readVectors('tamari-test.json');
const vector = (id) => cases.find((known) => known.id === id);
const family = (prefix) => cases.filter(({ id }) => id.startsWith(prefix));

/** The vectors have the first variable in the lowest bit. */
const spell = (bits) => (index) => Array.from({ length: bits }, (_, bit) => (index >> bit) & 1).join('');
const errorsOf = (bits, triples) =>
  triples.map(([x, e, weight]) => ({ right: spell(bits)(x), wrong: spell(bits)(x ^ e), weight }));
const range = (count) => [...Array(count).keys()];
const near = (value, digits = 4) => expect.closeTo(value, digits);

describe('test vectors', () => {
  test('the coefficients that detect one error', () => {
    const { input, expected } = vector('detecting-index-set');
    const errors = errorsOf(input.n, [[input.x, input.e, 1]]);
    const detects = (index) => testing.gradeExtractor(errors, [[spell(input.n)(index)]]).aliasing === 0;
    expect(range(2 ** input.n).filter(detects)).toEqual(expected.S);
  });

  test('Table 6.2', () => {
    const { input, expected } = vector('extractor-table-6-2');
    const errors = errorsOf(3, input.xErrorCount);
    const maskedBy = (...functions) => {
      const spelled = functions.map((indices) => indices.map(spell(3)));
      return input.xErrorCount.filter((_, i) => testing.gradeExtractor([errors[i]], spelled).aliasing === 1);
    };
    expect(maskedBy(input.g1)).toEqual(expected.maskedByG1);
    expect(maskedBy(input.g1, input.printedG2)).toEqual(expected.maskedByG1AndPrintedG2);
    expect(maskedBy(input.g1, expected.aSecondFunctionMaskingNothing)).toEqual([]);
    const least = expected.optimumSingleFunctionMaskedCount / input.total;
    expect(testing.gradeExtractor(errors, [expected.anOptimum.map(spell(3))]).aliasing).toBe(least);
    for (const method of ['anneal', 'exhaustive']) {
      expect(testing.designExtractor(errors, { method, functions: 1 }).aliasing).toBe(least);
    }
    expect(testing.designExtractor(errors, { functions: 2 }).aliasing).toBe(0);
  });

  test.each(family('extractor-table-6-3'))('$id is reproduced, and reached or beaten', ({ input, expected }) => {
    const bits = input.flipProbabilityGivenBit0And1.length;
    const errors = testing.bitErrors(input.flipProbabilityGivenBit0And1);
    const parities = input.parityMasks.map((mask) =>
      range(bits).flatMap((bit) => ((mask >> bit) & 1 ? spell(bits)(1 << bit) : [])),
    );
    expect(testing.gradeExtractor(errors, parities)).toMatchObject({
      stageAliasing: expected.stageAliasing.map((value) => near(value)),
      aliasing: near(expected.totalAliasing),
    });
    const first = (method) => testing.designExtractor(errors, { method, functions: 1, maxTerms: 15 }).aliasing;
    expect(first('parity')).toEqual(near(expected.bestSingleParity));
    if (expected.bestSingleFunction !== null) expect(first('exhaustive')).toEqual(near(expected.bestSingleFunction));
    for (const functions of [1, parities.length]) {
      const ours = testing.designExtractor(errors, { functions }).functions;
      expect(aliasingOf(errors, ours)).toBeLessThanOrEqual(aliasingOf(errors, parities.slice(0, functions)) + 1e-12);
    }
  });

  test('the Hopfield network', () => {
    const { input, expected } = vector('hopfield');
    const triples = range(4).flatMap((x) => [1, 2, 3].map((e) => [x, e, input.pEachX[`e=${e}`]]));
    const errors = errorsOf(2, triples);
    for (const [indices, phi] of Object.entries(expected.phi)) {
      const seenByAll = (error) =>
        indices.split(',').every((index) => testing.gradeExtractor([error], [[spell(2)(index)]]).aliasing === 0);
      expect(errors.filter(seenByAll).reduce((sum, { weight }) => sum + weight, 0)).toEqual(near(phi));
    }
    expect(testing.designExtractor(errors, { method: 'descent', maxAliasing: 0 })).toMatchObject({
      functions: [expected.g1.map(spell(2)), expected.g2.map(spell(2))],
      stageAliasing: [near(expected.pA1), expected.pA2],
    });
  });

  test('the sample size and the cooling factors', () => {
    const [sample, cooling] = [vector('sample-size'), vector('cooling')];
    expect(testing.sampleSize(sample.input.delta, sample.input.z)).toBe(sample.expected.N);
    expect(cooling.input.N_T0.map(([moves, hot]) => publishedCooling(moves, hot).factor)).toEqual(
      cooling.expected.beta.map((beta) => near(beta, 5)),
    );
    expect(FROZEN).toEqual(near(cooling.expected.finalTemperature, 5));
  });

  test('the cubes of a random monitor', () => {
    const { input, expected } = vector('monitor-cubes');
    const free = (cubes) => cubes.map((cube) => cube.replace(/[01]/g, '').length);
    expect(patternsOf(input.cubes).sort()).toEqual(expected.patterns.map(spell(input.m)).sort());
    expect(free(testing.randomMonitor(input.m, input.L))).toEqual(free(input.cubes));
  });

  test('latency', () => {
    const { input, expected } = vector('latency');
    const patterns = patternsOf(input.signature.map(spell(input.m)).map(cubeUnder));
    expect(patterns.sort()).toEqual(expected.patterns.map(spell(input.m)).sort());
    const shares = Object.values(input.fractionDetected);
    expect(testing.meanLatency({ inputs: input.m, shares, aliasing: input.pA })).toMatchObject({
      exposure: near(expected.pe),
      latency: near(expected.latency, 2),
    });
  });

  test('the primitive polynomials', () => {
    const polynomials = Object.values(vector('primitive-polynomials').input.exponentsByDegree);
    expect(polynomials.filter((exponents) => testing.isPrimitivePolynomial(exponents))).toHaveLength(33);
  });

  test.each(family('misr'))('$id', ({ input: { width, length, p }, expected }) => {
    expect(testing.aliasingSequences({ width, length }).map(Number)).toEqual(expected.aliasingSequencesByWeight);
    expect(testing.registerAliasing({ width, length, errorChance: p })).toEqual(near(expected.pA, 12));
  });
});

const { run, save } = toolFolder();
const verilog = (network, moduleName) => stringify(network, { format: 'verilog', moduleName });

/** For each circuit, how often its checker fires in Icarus over every input vector. */
function firings(checker, circuits) {
  const [inputs, outputs] = [circuits[0].inputs.length, circuits[0].outputs.length];
  const bus = (name, width) => range(width).map((bit) => `${name}[${bit}]`);
  const each = (line) => range(circuits.length).map(line).join('\n');
  const wires = (i) => [...bus('y', inputs), ...bus(`x${i}`, outputs)];
  save(
    'bench.v',
    `${verilog(checker, 'watch')}${each((i) => verilog(circuits[i], `circuit${i}`))}
    module bench; reg [${inputs - 1}:0] y; integer at;
      ${each((i) => `wire [${outputs - 1}:0] x${i}; wire e${i}; integer n${i} = 0;`)}
      ${each((i) => `circuit${i} c${i}(${wires(i)}); watch w${i}(${wires(i)}, e${i});`)}
      initial begin
        for (at = 0; at < ${2 ** inputs}; at = at + 1) begin y = at; #1 ${each((i) => `n${i} = n${i} + e${i};`)} end
        ${each((i) => `$display(n${i});`)}
      end
    endmodule`,
  );
  run('iverilog', '-o', 'bench', 'bench.v');
  return run('vvp', 'bench').trim().split(/\s+/).map(Number);
}

test.each([
  ['c17', 1, {}],
  ['c17', 1, { test: 'all', functions: 1 }],
  ['alu74181', 19, {}],
])('in Icarus the checker of %s is silent on the good circuit, and fires as predicted', (name, step, options) => {
  const logic = parse(readData('circuits', `${name}.bench`));
  const { circuit, faults } = testing.listFaults(logic);
  const { checker, latencies } = testing.designChecker(logic, options);
  const isInjected = (_, fault) => fault % step === 0;
  const faulty = faults.filter(isInjected).map((fault) => withStuckLine(circuit, fault));
  const predicted = latencies.filter(isInjected).map(({ patterns }) => patterns);
  expect(predicted.some(Boolean)).toBe(true);
  expect(firings(checker, [circuit, ...faulty])).toEqual([0, ...predicted]);
});

test.each(['alu74181', 'c432'])('ABC proves that %s with its checker is itself and a flag that stays 0', (name) => {
  const logic = parse(readData('circuits', `${name}.bench`));
  const { network, hiddenFaults, aliasing } = testing.designChecker(logic);
  const gates = [...logic.gates, { type: 'zero', fanins: [] }];
  const drivers = [...logic.drivers, logic.inputs.length + logic.gates.length];
  save('silent.blif', stringify({ ...logic, outputs: network.outputs, gates, drivers }, { format: 'blif' }));
  save('checked.blif', stringify(network, { format: 'blif' }));
  expect(run('berkeley-abc', '-c', 'cec -n silent.blif checked.blif')).toMatch(/Networks are equivalent/);
  expect([hiddenFaults, aliasing <= 0.1]).toEqual([[], true]);
});
