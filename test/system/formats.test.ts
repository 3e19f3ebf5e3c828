// Our files in ABC and Icarus Verilog, and ABC's files in us.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { evaluate, minimize, parse, stringify, verify } from '../../bindings/index.js';
import { expectRefusal } from '../support/errors.js';
import { AWKWARD_NAMES, adderBench, allPoints, numbered, randomNetwork, simulate } from '../support/networks.js';
import { seeded, valueAt } from '../support/oracle.js';
import { dataPath, readData } from './support/data.js';
import { toolFolder } from './support/tools.js';

const { folder, run } = toolFolder();
const benchmarks = readdirSync(dataPath('benchmarks')).filter((name) => name.endsWith('.pla'));
const sops = new Map();

const abc = (...commands) => run('berkeley-abc', '-c', commands.join('; '));
const load = (name) =>
  parse(readFileSync(join(folder, name)), { format: name.endsWith('.truth') ? 'truth' : undefined });
const benchmark = (name) => parse(readData('benchmarks', name));

function save(name, logic, options = {}) {
  writeFileSync(join(folder, name), stringify(logic, { format: name.split('.')[1], ...options }));
  return name;
}

function sopOf(name) {
  if (!sops.has(name)) sops.set(name, minimize(benchmark(name), { effort: 'fast' }));
  return sops.get(name);
}

function expectAccepted(reference, others, ...more) {
  const log = abc(...others.map((other) => `cec -n ${reference} ${other}`), ...more);
  expect(log.match(/Networks are equivalent/g), log).toHaveLength(others.length);
}

describe('ABC', () => {
  test.each(benchmarks)('accepts our BLIF of %s, and we read its BLIF, bench and PLA', (name) => {
    const sop = sopOf(name);
    const writes = ['read sop.pla', 'write_pla abc.pla', 'strash', 'write_blif abc.blif', 'write_bench abc.bench'];
    expectAccepted(save('sop.pla', sop), [save('sop.blif', sop)], ...writes);
    for (const file of ['abc.pla', 'abc.blif', 'abc.bench'])
      expect(verify(sop, load(file)), file).toEqual({ equal: true });
  });

  // Neither the POS nor the ESOP of o64 can be held.
  const specified = benchmarks.filter((name) => name !== 'o64.pla' && benchmark(name).dontCare.length === 0);
  const small = specified.filter((name) => benchmark(name).inputs.length <= 10 && benchmark(name).outputs.length <= 16);

  test.each(specified.filter((name) => !small.includes(name)))('accepts the POS and the ESOP of %s', (name) => {
    const reference = save('sop.pla', sopOf(name));
    for (const form of ['pos', 'esop']) {
      const file = save(`${form}.blif`, minimize(benchmark(name), { form, effort: 'fast' }));
      // ABC's SAT solver takes minutes on a long XOR sum that it has not collapsed first.
      expect(abc(`read ${file}`, 'strash', 'collapse', 'strash', `cec -n ${reference}`)).toMatch(
        'Networks are equivalent',
      );
    }
  });

  test.each(small)('accepts the POS, the ESOP and the other formats of %s', (name) => {
    const f = benchmark(name);
    const [pos, esop] = ['pos', 'esop'].map((form) => minimize(f, { form, effort: 'fast' }));
    const flipped = minimize(f, { effort: 'fast', phases: '01'.repeat(8).slice(0, f.outputs.length) });
    const files = [
      save('pos.blif', pos),
      save('esop.blif', esop),
      save('esop.bench', esop),
      save('flipped.blif', flipped),
    ];
    const theirs = ['read sop.pla', 'strash', 'write_eqn abc.eqn', '&get', '&write_truths -x abc.truth'];
    expectAccepted(save('sop.pla', sopOf(name)), files, ...theirs);
    // ABC writes a name such as a+1 into its equations as it is.
    const readable = f.outputs.join().includes('+') ? ['abc.truth'] : ['abc.truth', 'abc.eqn'];
    for (const file of readable) expect(verify(f, load(file)), file).toEqual({ equal: true });
    expect(stringify(f, { format: 'truth' })).toBe(readFileSync(join(folder, 'abc.truth'), 'utf8'));
  });

  test.each(['c17', 'alu74181', 'c432'])('and we agree on %s, before and after it is optimised', (name) => {
    const text = readData('circuits', `${name}.bench`);
    const circuit = parse(text);
    writeFileSync(join(folder, 'given.bench'), text);
    const ours = [save('our.blif', circuit), save('our.bench', circuit)];
    expectAccepted('given.bench', ours, 'read given.bench', 'strash', 'dc2', 'if -K 5', 'write_blif abc.blif');
    expect(verify(circuit, load('abc.blif'))).toEqual({ equal: true });
    expect(verify(circuit, parse(stringify(circuit, { format: 'pla' })))).toEqual({ equal: true });
    const faulty = parse(text.replace(/\bNAND\(/i, 'AND('));
    const { input, output } = verify(circuit, faulty);
    expect(simulate(faulty, input)[output]).not.toBe(simulate(circuit, input)[output]);
  });

  test('and we agree on a 32-bit adder', () => {
    abc('gen -a -N 32 adder.blif');
    expect(verify(load('adder.blif'), parse(adderBench(32, 'kogge-stone')))).toEqual({ equal: true });
    expectRefusal(() => minimize(load('adder.blif')), 'limit', undefined, /no two-level form/);
  });

  test('reads awkward names', () => {
    const outputs = AWKWARD_NAMES.slice(20);
    const network = randomNetwork(seeded(1), AWKWARD_NAMES.slice(0, 24), outputs, { gates: 60, names: AWKWARD_NAMES });
    const plain = { ...network, inputs: numbered('x', 24), outputs: numbered('f', outputs.length) };
    expectAccepted(
      save('plain.blif', plain),
      ['blif', 'bench'].map((format) => save(`odd.${format}`, network)),
    );
  });
});

test('the latches of s27 are refused by name', () => {
  expectRefusal(() => parse(readData('circuits', 's27.bench')), 'unsupported', 14, /the latch "G5"/);
});

/** One run of Icarus: for each case, the outputs at each of its points. */
function simulateVerilog(cases) {
  const modules = cases.map(({ logic, points }, index) => {
    const [inputs, outputs] = [logic.inputs.length, logic.outputs.length];
    const pins = [...logic.inputs.map((_, i) => `x[${i}]`), ...logic.outputs.map((_, i) => `y[${i}]`)];
    const steps = points.map((point) => `x = ${inputs || 1}'b${point || 0}; #1 $display("${index} %b", y);`);
    return `${stringify(logic, { format: 'verilog', moduleName: `unit${index}` })}
      module bench${index}; reg [0:${(inputs || 1) - 1}] x; wire [0:${outputs - 1}] y;
      unit${index} unit(${pins.join(', ')}); initial begin #1 ${steps.join('\n')} end endmodule`;
  });
  writeFileSync(join(folder, 'all.v'), modules.join('\n'));
  run('iverilog', '-g2012', '-o', 'all.vvp', 'all.v');
  const answers = cases.map(() => []);
  for (const [, index, bits] of run('vvp', 'all.vvp').matchAll(/^(\d+) (\S+)$/gm))
    answers[index].push(bits.replaceAll('x', '-'));
  return answers;
}

describe('Icarus', () => {
  test.each(benchmarks)('agrees on the SOP of %s', (name) => {
    const logic = sopOf(name);
    const random = seeded(1);
    // Random inputs would leave most wide products at 0, so half of the points start from a term.
    const start = (index) =>
      index % 2 ? '-'.repeat(logic.inputs.length) : logic.terms[Math.floor(random() * logic.products)].inputs;
    const points = Array.from({ length: 48 }, (_, index) => start(index).replace(/-/g, () => Math.round(random())));
    expect(simulateVerilog([{ logic, points }])).toEqual([points.map((point) => valueAt(logic, point))]);
  });

  test("agrees on every form, on networks and on don't-cares, with awkward names", () => {
    const cases = AWKWARD_NAMES.flatMap((_, seed) => {
      const names = [...AWKWARD_NAMES, ...AWKWARD_NAMES].slice(seed);
      const options = { dontCares: seed % 3 === 0, names: AWKWARD_NAMES };
      const network = randomNetwork(seeded(seed), names.slice(0, seed % 5), names.slice(1, 4), options);
      const results = ['sop', 'pos', 'esop'].map((form) => minimize(network, { form, effort: 'fast', phases: '101' }));
      return [network, ...results].map((logic) => ({ logic, points: allPoints(logic.inputs.length) }));
    });
    expect(simulateVerilog(cases)).toEqual(
      cases.map(({ logic, points }) => points.map((point) => evaluate(logic, point))),
    );
  });
});
