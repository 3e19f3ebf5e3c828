import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { generate } from '../../bindings/benchmarks/index.js';
import { evaluate, fromTruthTable, minimize, parse, stringify } from '../../bindings/index.js';
import { isOracleOf } from '../../bindings/kernel/quantum.js';
import { findCheapest } from '../../bindings/quantum/cheapest.js';
import { graphOfNetwork } from '../../bindings/quantum/graph.js';
import { oracle, oracleTable, stringifyOracle } from '../../bindings/quantum/index.js';
import { withCandidates } from '../../bindings/quantum/oracle.js';
import { followsGraph, matchesLogic } from '../../bindings/quantum/proof.js';
import { CONSTRUCTIONS } from '../../bindings/quantum/types.js';
import { expectRefusal } from '../support/errors.js';
import { adderBench, allPoints, numbered, randomNetwork, simulate } from '../support/networks.js';
import { bitsOf, randomTable, seeded } from '../support/oracle.js';
import { expectOracle } from '../support/quantum.js';

const FAST = { effort: 'fast' };
const random = seeded(21);
const below = (bound) => Math.floor(random() * bound);
const lookUp = (tables) => (point) => tables.map((table) => table[Number.parseInt(point || '0', 2)]).join('');
const somePoints = (inputs, count = 64) =>
  Array.from({ length: count }, (_, row) =>
    Array.from({ length: inputs }, () => Number(random() < row / count)).join(''),
  );

function tablesOfValues(values, bits) {
  return Array.from({ length: bits }, (_, bit) => values.map((value) => bitsOf(value, bits)[bit]).join(''));
}

/** Builds the circuit, runs its text, and compares its figures with that text. */
function check(logic, options, valueAt, points = allPoints(logic.inputs.length)) {
  const circuit = oracle(logic, { ...FAST, ...options });
  const read = expectOracle(stringifyOracle(circuit, { format: below(2) ? 'qasm' : 'qasm2' }), points, valueAt, random);
  expect(circuit).toMatchObject({
    toffolis: read.count('ccx'),
    cnots: read.count('cx') + read.count('cz'),
    ancillas: read.ancillas,
    qubits: read.inputs + read.outputs + read.ancillas,
    tCount: 7 * read.count('ccx'),
  });
  expect(read.ancillas).toBeLessThanOrEqual(options.ancillas ?? Infinity);
  if (!options.phase) expect(read.count('z') + read.count('cz')).toBe(0);
  return circuit;
}

/** As `check`, but a limit that is too low must name one that works. */
function checkOrRaise(logic, options, valueAt, points) {
  try {
    return check(logic, options, valueAt, points);
  } catch (error) {
    const [, least] = /the least that works is (\d+)$/.exec(error.message) ?? [];
    if (!least) throw error;
    expect(Number(least)).toBeGreaterThan(options.ancillas);
    return check(logic, { ...options, ancillas: Number(least) }, valueAt, points);
  }
}

describe.each(CONSTRUCTIONS)('the construction %s', (construction) => {
  const mostInputs = construction === 'chain' ? 4 : 7;

  test('is right on seeded tables, at every limit', () => {
    for (let seed = 0; seed < 48; seed++) {
      const inputs = seed % (mostInputs + 1);
      const [ones, free] = [seed % 3 ? 0.5 : 0.1, seed % 5 ? 0 : 0.3];
      const tables = Array.from({ length: 1 + below(4) }, () => randomTable(random, inputs, ones, free));
      const options = { construction, seed, ancillas: [undefined, 0, 1, 2, 4][below(5)] };
      checkOrRaise(fromTruthTable(tables), options, lookUp(tables));
    }
  });

  test('is right as a phase oracle', () => {
    for (let seed = 0; seed < 20; seed++) {
      const tables = [randomTable(random, 1 + (seed % mostInputs))];
      checkOrRaise(
        fromTruthTable(tables),
        { construction, phase: true, ancillas: [undefined, 0, 1][seed % 3] },
        lookUp(tables),
      );
    }
  });

  test('is right on seeded networks', () => {
    for (let seed = 0; seed < 30; seed++) {
      const network = randomNetwork(random, numbered('i', 4), numbered('o', 3), {
        gates: 20,
        dontCares: seed % 4 === 0,
      });
      check(network, { construction }, (point) => simulate(network, point));
    }
  });
});

test('more outputs than a frame holds are done in batches', () => {
  const tables = Array.from({ length: 70 }, () => randomTable(random, 5));
  for (const construction of ['walk', 'split']) check(fromTruthTable(tables), { construction }, lookUp(tables));
});

test('a function too wide for tables is proved too', () => {
  const names = numbered('v', 40);
  const product = () =>
    names.flatMap((name) => (random() < 0.12 ? (below(2) ? name : `!${name}`) : [])).join(' & ') || '1';
  const sum = () => Array.from({ length: 12 }, product).join(' ^ ');
  const network = parse(`f = ${sum()}; g = ${sum()}`);
  const points = somePoints(network.inputs.length, 200);
  for (const options of [{}, { construction: 'gates' }, { ancillas: 0 }, { ancillas: 1 }, { construction: 'esop' }]) {
    check(network, options, (point) => simulate(network, point), points);
  }
  expectRefusal(() => oracle(network, { construction: 'walk' }), 'limit', undefined, /walk takes up to 16 inputs/);
});

describe('costs', () => {
  test.each([
    ['a ^ b ^ !c', 0, 0],
    ['a & b ^ a & c', 1, 0],
    ['a & b | a & c | b & c', 1, 0],
    ['a & b & c', 3, 1],
    ['a & b & c & d & e', 7, 3],
  ])('%s takes %i Toffolis and %i ancillas', (text, toffolis, ancillas) => {
    expect(oracle(parse(text), FAST)).toMatchObject({ toffolis, ancillas });
  });

  test('a random table of 8 by 8 bits takes under 100, and under 250 with 8 ancillas', () => {
    const tables = Array.from({ length: 8 }, () => randomTable(random, 8));
    expect(check(fromTruthTable(tables), {}, lookUp(tables)).toffolis).toBeLessThan(100);
    expect(check(fromTruthTable(tables), { ancillas: 8 }, lookUp(tables)).toffolis).toBeLessThan(250);
  });

  test('the gates behind a table are found again', () => {
    const rounds = Array.from({ length: 6 }, (_, round) => [
      round,
      (round + 1 + below(3)) % 7,
      (round + 4 + below(3)) % 7,
    ]);
    const step = (x, [to, a, b]) => x ^ (((x >> a) & ~(x >> b) & 1) << to);
    const tables = tablesOfValues(
      Array.from({ length: 128 }, (_, x) => rounds.reduce(step, x)),
      7,
    );
    expect(check(fromTruthTable(tables), {}, lookUp(tables)).toffolis).toBeLessThanOrEqual(2 * rounds.length);
  });

  test('a netlist takes at most twice its ANDs of two inputs', () => {
    for (const kind of ['ripple', 'kogge-stone']) {
      const network = parse(adderBench(24, kind));
      const ands = network.gates.reduce(
        (sum, { type, fanins }) => sum + (/^n?(and|or)$/.test(type) ? fanins.length - 1 : 0),
        0,
      );
      const circuit = check(network, { construction: 'gates' }, (point) => simulate(network, point), somePoints(48));
      expect(circuit.toffolis).toBeLessThanOrEqual(2 * ands);
    }
  });

  test('an XOR made of NANDs takes none', () => {
    const network = parse('n = !(a & b); f = !(!(a & n) & !(b & n))');
    expect(oracle(network, { construction: 'gates' }).toffolis).toBe(network.outputs.length - 1);
  });

  test("don't-cares are used", () => {
    expect(oracle(fromTruthTable(`${'0'.repeat(24)}-------1`), FAST).toffolis).toBe(1);
  });

  test('a phase oracle needs no Toffoli for a quadratic function', () => {
    expect(oracle(parse('a & b ^ c & d'), { phase: true, ...FAST })).toMatchObject({
      toffolis: 0,
      qubits: 4,
      outputs: [],
    });
  });

  test('only a lone output with an odd number of ones needs an ancilla', () => {
    expectRefusal(
      () => oracle(parse('a & b & c & d'), { ancillas: 0 }),
      'limit',
      undefined,
      /the least that works is 1$/,
    );
    for (const tables of [['1000000000000001'], ['0000000000000001', '0000000000000001'], ['-000000000000001']]) {
      check(fromTruthTable(tables), { ancillas: 0 }, lookUp(tables));
    }
  });
});

test('each row of the table trades ancillas for Toffolis, and can be had as a circuit', () => {
  const f = fromTruthTable(Array.from({ length: 4 }, () => randomTable(random, 6)));
  const { rows } = oracleTable(f, FAST);
  expect([rows[0].ancillas, rows.length > 3]).toEqual([0, true]);
  for (const [at, { limit, ...cost }] of rows.entries()) {
    expect(oracle(f, { ...FAST, ancillas: limit })).toMatchObject(cost);
    if (at > 0)
      expect([cost.ancillas > rows[at - 1].ancillas, cost.toffolis < rows[at - 1].toffolis]).toEqual([true, true]);
  }
});

test('more ancillas never cost more Toffolis', () => {
  for (const [seed, construction] of [undefined, 'walk', 'split', 'esop'].entries()) {
    const draw = seeded(seed);
    const f = fromTruthTable(Array.from({ length: 3 }, () => randomTable(draw, 5, 0.4, seed % 2 ? 0.1 : 0)));
    const toffolis = withCandidates(f, { ...FAST, construction, seed }, (candidates) =>
      [...Array(16).keys(), undefined].flatMap((ancillas) => findCheapest(candidates, ancillas).cost?.toffolis ?? []),
    );
    expect(toffolis.length).toBeGreaterThan(8);
    expect(toffolis).toEqual(toffolis.toSorted((a, b) => b - a));
  }
});

test('a time limit still gives a proved circuit', () => {
  const f = generate('mlp4');
  for (const ancillas of [undefined, 3, 0]) {
    expect(check(f, { timeLimitMs: 0, ancillas }, (point) => evaluate(f, point)).stoppedBy).toBe('time-limit');
  }
});

describe('once the grace after a stop is over', () => {
  const names = numbered('v', 300);
  const sum = (products) =>
    Array.from({ length: products }, () => names.filter(() => below(2)).join(' & ')).join(' ^ ');
  const runOutOfGrace = () => {
    let now = 0;
    const clock = vi.spyOn(Date, 'now').mockImplementation(() => (now += 10_000));
    onTestFinished(() => clock.mockRestore());
  };

  test('a large circuit is given up', () => {
    runOutOfGrace();
    expectRefusal(() => oracle(parse(sum(100)), { timeLimitMs: 0 }), 'limit', undefined, /the time limit passed/);
  });
});

describe('each proof refuses a circuit that', () => {
  // Qubits a, b, c, the output and an ancilla. A gate is its target and two controls.
  const network = parse('a & b & c');
  const [compute, use] = [
    [4, 1, 0],
    [3, 4, 2],
  ];
  const right = [...compute, ...use, ...compute];
  const verdicts = (gates) => [
    isOracleOf(fromTruthTable('00000001'), gates, 5),
    followsGraph(graphOfNetwork(network), gates, 5),
    matchesLogic(network, gates, 5),
  ];

  test.each([
    ['has a wrong output', [...right, 3, 0, -1]],
    ['leaves an ancilla set', [...compute, ...use]],
    ['changes an input', [...right, 0, 1, -1]],
    ['is right only if the output starts at 0', [0, 3, -1, ...right]],
  ])('%s', (_, gates) => {
    expect([verdicts(right), verdicts(gates)]).toEqual([Array(3).fill(true), Array(3).fill(false)]);
  });
});

test('stringify writes any XOR sum as OpenQASM 2', () => {
  for (let inputs = 1; inputs < 7; inputs++) {
    const tables = [randomTable(random, inputs), randomTable(random, inputs)];
    const esop = minimize(fromTruthTable(tables), { form: 'esop', phases: '10', ...FAST });
    expectOracle(stringify(esop, { format: 'qasm2' }), allPoints(inputs), lookUp(tables), random);
  }
});

test('what has no oracle is refused with its cause', () => {
  expectRefusal(
    () => oracle(parse('f = a; g = b'), { phase: true }),
    'option',
    undefined,
    /one output, but this has 2 inputs and 2/,
  );
  expectRefusal(() => oracle(parse('.mv 2 0 3 1\n110 1')), 'unsupported', undefined, /multiple-valued/);
});
