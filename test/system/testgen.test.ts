// The vectors of Ortega (1990), the benchmark circuits, and the Verilog in Icarus.
// The vectors have the first input as the lowest bit of a number, and we have it as the highest.

import { describe, expect, test } from 'vitest';
import { multiplier } from '../../bench/support/multiplier.js';
import { fromTruthTable, parse, stringify } from '../../bindings/index.js';
import { reedMuller, truthTables, unpackBits, xorSpectra } from '../../bindings/spectral/index.js';
import * as testing from '../../bindings/testing/index.js';
import { falseClaims, patternsUnder, withStuckLine } from '../support/faults.js';
import { AWKWARD_NAMES, allPoints, networkOf, numbered, randomNetwork } from '../support/networks.js';
import { seeded } from '../support/oracle.js';
import { readData, readInput, readVectors } from './support/data.js';
import { toolFolder } from './support/tools.js';

const { faultSpectra, generateTest, gradeTest, listFaults, stringifyTest } = testing;
const { cases } = readVectors('tamari-test.json');
const caseOf = (id) => cases.find((item) => item.id === id);
const vectors = (ids, check) => test.each(ids.split(' '))('%s', (id) => check(caseOf(id).input, caseOf(id).expected));
const circuitOf = (name) => parse(readData('circuits', `${name}.bench`));
const { run, save } = toolFolder();

const ascending = (numbers) => [...numbers].sort((a, b) => a - b);
const bitsOf = (number, m) => Array.from({ length: m }, (_, input) => (number >> input) & 1).join('');
const numberOf = (bits) => Number.parseInt([...bits].reverse().join(''), 2);
const mirrored = (spectrum, m) => ascending(spectrum.map((index) => Number.parseInt(bitsOf(index, m), 2)));
const patternsOf = (found) => ascending(found.vectors.map(({ inputs }) => numberOf(inputs)));
const signatureOf = (found) => found.signature.map(({ index }) => numberOf(index));
const productOf = (index) =>
  numbered('y', 5)
    .filter((_, input) => (index >> input) & 1)
    .join(' & ');

function spectraOf(logic) {
  const inputs = logic.inputs.length;
  return truthTables(logic).map((table) => {
    const bits = unpackBits(reedMuller(table, { inputs }), { inputs });
    return mirrored(
      [...bits.keys()].filter((index) => bits[index]),
      inputs,
    );
  });
}

function changesOf(logic, options) {
  const lists = ({ changed }) => changed.map((spectrum) => mirrored(spectrum, logic.inputs.length));
  return Object.fromEntries(faultSpectra(logic, options).map((fault) => [fault.name, lists(fault)]));
}

const firstOutputs = (changes) => Object.fromEntries(Object.entries(changes).map(([name, [first]]) => [name, first]));

describe('the published vectors', () => {
  vectors('input-faults', ({ spectrum }, { truth, faultySpectrum, inputSignature }) => {
    const table = allPoints(5).map((point) => truth[numberOf(point)]);
    const f = fromTruthTable(table.join(''), { inputs: numbered('y', 5) });
    const changes = firstOutputs({
      ...changesOf(f, { faultModel: 'stems' }),
      ...changesOf(f, { faultModel: 'bridges' }),
    });
    for (const [name, faulty] of Object.entries(faultySpectrum)) {
      const ours = name.replace('AND-bridge y1,', 'y1&').replace('OR-bridge y1,', 'y1|');
      expect(xorSpectra(spectrum, changes[ours])).toEqual(faulty);
    }
    const only = Object.keys(faultySpectrum).filter((name) => name.includes('/'));
    const signature = inputSignature.map((index) => bitsOf(index, 5));
    expect(gradeTest(f, { signature }, { faultModel: 'stems', only }).signatureDetected).toBe(10);
  });

  vectors('internal-line', ({ g, rest }, { changedStuck0, changedStuck1 }) => {
    const [inner, outer] = [g, rest].map((spectrum) => spectrum.map(productOf).join(' ^ '));
    const f = parse(`inputs y1 y2 y3 y4 y5\noutputs f\ng = ${inner}\nf = g ^ ${outer}`, { format: 'expr' });
    expect(changesOf(f, { only: ['g/0', 'g/1'] })).toEqual({ 'g/0': [changedStuck0], 'g/1': [changedStuck1] });
  });

  vectors('and-xor-network parity-6 fanout-free reconvergent-fig-3-9', ({ bench, signature }, expected) => {
    const circuit = parse(bench.join('\n'));
    const m = circuit.inputs.length;
    for (const [name, spectrum] of Object.entries(expected.nodeSpectra)) {
      const drivers = [m + circuit.gates.findIndex((gate) => gate.name === name)];
      expect(spectraOf({ ...circuit, drivers })).toEqual([spectrum]);
    }
    expect(firstOutputs(changesOf(circuit))).toEqual(expected.changedCoefficients);
    const found = gradeTest(circuit, { signature: signature.map((index) => bitsOf(index, m)) });
    expect([patternsOf(found), found.faults]).toEqual([expected.patterns, expected.faultCount]);
    expect(found.missedFaults).toEqual(expected.missedByPatterns);
    expect(found.missedFaults.concat(found.aliasedFaults)).toEqual(expected.missedBySignature);
  });

  vectors('reconvergent-fig-3-9', ({ bench }, { marked, algorithm32 }) => {
    const circuit = parse(bench.join('\n'));
    const unfinished = (nets) =>
      signatureOf(generateTest(circuit, { method: 'heuristic', coverage: 0, only: nets.map((net) => `${net}/0`) }));
    expect(unfinished(Object.keys(marked))).toEqual(algorithm32);
    const weight = (index) => bitsOf(index, 6).replaceAll('0', '').length;
    for (const [net, marks] of Object.entries(marked)) {
      const lightest = marks.filter((index) => weight(index) === Math.min(...marks.map(weight)));
      expect(lightest).toContain(unfinished([net])[0]);
    }
  });

  vectors('pla', ({ products, F1, F2 }, { spectra, changed, changedIfPlaneIsXor }) => {
    const rows = Object.entries(products).map(([name, cube]) => `${cube} ${+F1.includes(name)}${+F2.includes(name)}`);
    const array = (type) => parse(`.i 3\n.o 2\n.ilb y1 y2 y3\n.ob F1 F2\n.type ${type}\n${rows.join('\n')}\n`);
    const names = ['p3/0', 'p3/1', '[y2]/1', 'F1-p1', 'p2+[y1]'];
    expect(spectraOf(array('f'))).toEqual(Object.values(spectra));
    expect(Object.values(changesOf(array('f'), { only: names }))).toEqual(Object.values(changed).map(Object.values));
    expect([changesOf(array('esop'))['[y2]/1']]).toEqual(Object.values(changedIfPlaneIsXor).map(Object.values));
  });

  vectors('modular-composition', ({ modules, h }, { spectrum, algorithm42Signature, patterns }) => {
    const outer = mirrored(h, modules.length);
    expect(testing.composeSpectra(outer, modules)).toEqual(spectrum);
    // The signatures that the thesis gives for its three modules.
    const signature = testing.composeSignatures(outer, [[1, 2], [1, 2, 5], [12]]);
    expect(signature).toEqual(algorithm42Signature);
    expect(ascending(new Set(signature.flatMap((index) => patternsUnder(bitsOf(index, 4))).map(numberOf)))).toEqual(
      patterns,
    );
  });

  vectors('iterative-array', ({ cellS, cellC, changedInCell3S }, { s3Spectrum, changedInS3 }) => {
    const cell = (spectrum, carry, a) => testing.composeSpectra(mirrored(spectrum, 4), [carry, [a], [64], [128]]);
    const carry = [2, 4].reduce((into, a) => cell(cellC, into, a), [1]);
    expect(cell(cellS, carry, 8)).toEqual(s3Spectrum);
    expect(cell(changedInCell3S, carry, 8)).toEqual(changedInS3);
    expect(testing.composeCoefficient(mirrored(cellS, 4), [carry, [8], [64], [128]], 69)).toBe(1);
  });

  vectors('random-test-length', ({ N, detectingPatterns, confidence }, expected) => {
    const lengths = [false, true].map((distinct) =>
      testing.randomTestLength(detectingPatterns, N, { confidence, distinct }),
    );
    expect(lengths).toEqual([expected.withReplacement, expected.withoutReplacementApprox]);
  });

  vectors('cmos', ({ pullDownPaths }, { pullDownSpectrum, pullUpSpectrum, stuckOpenY2, stuckOnY4 }) => {
    const stage = (value) =>
      networkOf(numbered('y', 4), ['f'], [{ type: 'table', fanins: [0, 1, 2, 3], cubes: pullDownPaths, value }], [4]);
    expect([1, 0].flatMap((value) => spectraOf(stage(value)))).toEqual([pullDownSpectrum, pullUpSpectrum]);
    const options = { faultModel: 'cmos', only: ['f.n(y2)/open'], method: 'testability' };
    expect(changesOf(stage(0), { faultModel: 'cmos' })['f.n(y2)/open']).toEqual([stuckOpenY2.changed]);
    expect(generateTest(stage(0), options).vectors.map(({ inputs }) => numberOf(inputs))).toEqual(
      stuckOpenY2.twoPatternTest,
    );
    // With y4 stuck on, the pull-down network always conducts, so every pattern with f = 1 shorts the supply.
    expect(stuckOnY4.pullDownSpectrum).toEqual([0]);
    const [{ tests }] = faultSpectra(stage(0), { faultModel: 'cmos', only: ['f.n(y4)/on'] });
    expect(tests).toBe(unpackBits(truthTables(stage(0))[0], { inputs: 4 }).reduce((a, b) => a + b));
  });

  vectors('alu-74181', ({ bench, signature }, expected) => {
    const alu = parse(bench.join('\n'));
    const given = { signature: signature.map((index) => bitsOf(index, 14)) };
    expect(gradeTest(alu, given, { faultModel: 'stems' })).toMatchObject({ faults: 148, detected: 148, patterns: 417 });
    const found = gradeTest(alu, given, { faultModel: 'gate-fanout' });
    expect(found).toMatchObject({ faults: 358, detected: 351, signatureDetected: 342, redundant: 0, coefficients: 34 });
    expect([...found.missedFaults].sort()).toEqual([...expected.missedByPatterns].sort());
    expect(falseClaims(found, listFaults(alu, { faultModel: 'gate-fanout' }).faults)).toEqual([]);
    const measures = testing.scoap(alu).map(({ name, cc0, cc1, co }) => [name, [cc0, cc1, co]]);
    expect(Object.fromEntries(measures)).toEqual(expected.scoapCc0Cc1Co);
    expect(spectraOf(alu).map(({ length }) => length)).toEqual(Object.values(expected.nonZeroCoefficients));
    const tests = Object.fromEntries(faultSpectra(alu).map((fault) => [fault.name, fault.tests]));
    expect(tests).toMatchObject({ ...expected.stemDetectability, [expected.minimumDetectability.fault]: 96 });
    expect(Math.min(...Object.values(tests))).toBe(expected.minimumDetectability.patterns);
    // The vector breaks ties by the numbers in the names.
    const rank = (name) =>
      /^N(\d+)(?:>N(\d+))?\/(\d)/
        .exec(name)
        .slice(1)
        .reduce((sum, part = -1) => 100 * sum + Number(part), 0);
    for (const [faultModel, { coefficients, patternCount }] of [
      ['stems', expected.procedure71.stem],
      ['gate-fanout', expected.procedure71.all],
    ]) {
      const only = listFaults(alu, { faultModel })
        .faults.map(({ name }) => name)
        .sort((a, b) => rank(a) - rank(b));
      const chosen = generateTest(alu, { faultModel, only, method: 'testability' });
      expect([signatureOf(chosen), chosen.patterns, chosen.coverage]).toEqual([coefficients, patternCount, 1]);
    }
  });
});

describe('the benchmark circuits', () => {
  test.each([
    ['c17', {}, 34, 14],
    ['alu74181', {}, 368, 95],
    ['alu74181', { mode: 'signature' }, 368, 95],
    ['alu74181', { compact: true }, 368, 13],
    ['c432', {}, 1034, 400],
    ['c432', { compact: true }, 1034, 28],
  ])('%s %j', (name, options, detected, most) => {
    const circuit = circuitOf(name);
    const found = generateTest(circuit, options);
    expect(found).toMatchObject({ detected, missed: 0, unknown: 0 });
    expect(found.patterns).toBeLessThanOrEqual(most);
    expect(falseClaims(found, listFaults(circuit).faults)).toEqual([]);
  });

  test('the shortest test of the 74181 for the faults of the thesis is proved', () => {
    const found = generateTest(circuitOf('alu74181'), { faultModel: 'gate-fanout', compact: true, effort: 'exact' });
    expect(found).toMatchObject({ detected: 358, patterns: 12, optimal: true });
  });

  test('ABC finds c432 unchanged by each redundant fault, and changed by another', () => {
    const { circuit, faults } = listFaults(circuitOf('c432'));
    const { redundantFaults } = generateTest(circuit);
    const chosen = [...faults.filter(({ name }) => redundantFaults.includes(name)), faults[0]];
    save('good.blif', stringify(circuit, { format: 'blif' }));
    const script = chosen.map((fault, i) => {
      save(`${i}.blif`, stringify(withStuckLine(circuit, fault), { format: 'blif' }));
      return `cec -n good.blif ${i}.blif`;
    });
    const verdicts = run('berkeley-abc', '-c', script.join('; ')).match(/are equivalent|NOT EQUIVALENT/g);
    expect(verdicts).toEqual([...Array(46).fill('are equivalent'), 'NOT EQUIVALENT']);
  });

  test('redundancy is found behind a multiplier, whose diagrams do not fit', () => {
    const { inputs, gates, drivers } = multiplier(14);
    const [a, b, next] = [drivers[13], drivers[14], inputs.length + gates.length];
    const absorbed = [
      { type: 'and', fanins: [a, b], name: 'both' },
      { type: 'or', fanins: [a, next] },
    ];
    const circuit = networkOf(inputs, ['f'], [...gates, ...absorbed], [next + 1]);
    const options = { faultModel: 'stems', only: ['both/0', 'both/1'], effort: 'fast' };
    expect(generateTest(circuit, options)).toMatchObject({ detected: 1, redundantFaults: ['both/0'] });
  });

  test('the crosspoints of a PLA', () => {
    const array = parse(readData('benchmarks', 'con1.pla'));
    expect(falseClaims(generateTest(array), listFaults(array).faults, allPoints(array.inputs.length))).toEqual([]);
  });
});

describe('in Icarus', () => {
  test.each([{}, { compact: true }])('the bench %j fails a circuit with a stuck pin behind an output', (options) => {
    const found = generateTest(parse(readInput('output-branch.bench')), options);
    save('branch.v', stringifyTest(found, { format: 'testbench' }));
    save('faulty.v', readInput('output-branch-faulty.v'));
    run('iverilog', '-o', 'branch', 'branch.v', 'faulty.v');
    expect(run('vvp', 'branch')).toMatch(/^FAIL/m);
  });

  /** For the good circuit and then each fault, whether its copy of the bench or self-test passes. */
  function passes(found, faults, format) {
    const copies = [found.circuit, ...faults.map((fault) => withStuckLine(found.circuit, fault))];
    const modules = copies.map((circuit, i) => {
      const moduleName = `copy${i}`;
      const text = stringifyTest(found, { format, moduleName }).replace(/"(PASS|FAIL)/g, `"${i} $1`);
      const clocked = `module run${i}; reg clock = 0, reset = 1; wire done, pass;
        copy${i}_self_test unit(clock, reset, done, pass);
        initial begin
          #1 clock = 1; #1 clock = 0; reset = 0;
          while (done !== 1) begin #1 clock = 1; #1 clock = 0; end
          $display("${i} %s", pass ? "PASS" : "FAIL");
        end endmodule\n`;
      return stringify(circuit, { format: 'verilog', moduleName }) + text + (format === 'self-test' ? clocked : '');
    });
    save('all.v', modules.join(''));
    run('iverilog', '-g2001', '-o', 'all.vvp', 'all.v');
    const verdicts = [];
    for (const [, i, word] of run('sh', '-c', "vvp all.vvp | grep -E 'PASS|FAIL'").matchAll(/^(\d+) (PASS|FAIL)/gm))
      verdicts[i] = word === 'PASS';
    return verdicts;
  }

  const awkward = randomNetwork(seeded(8), AWKWARD_NAMES.slice(0, 5), ['pattern', 'module', 'f(x)'], {
    dontCares: true,
  });

  test.each([
    ['alu74181', circuitOf('alu74181'), { coverage: 0.97 }, 3],
    ['c432', circuitOf('c432'), { mode: 'signature' }, 101],
    ['awkward names', awkward, {}, 1],
  ])('the bench and the self-test of %s fail just where they are said to', (_, logic, options, step) => {
    const found = generateTest(logic, options);
    const faults = listFaults(logic).faults.filter((_, i) => i % step === 0);
    const undetected = [...found.missedFaults, ...found.redundantFaults];
    const expected = (escapes) => [true, ...faults.map(({ name }) => escapes.includes(name))];
    expect(passes(found, faults, 'testbench')).toEqual(expected(undetected));
    expect(passes(found, faults, 'self-test')).toEqual(expected([...undetected, ...found.aliasedFaults]));
  });
});
