// Every fault of the ISCAS-85 circuits is settled, and CaDiCaL confirms each that is called redundant.

import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { parse, verify } from '../../bindings/index.js';
import { generateTest, listFaults } from '../../bindings/testing/index.js';
import { readData, readInput } from './support/data.js';

const UNSATISFIABLE = 20;
const SATISFIABLE = 10;
const ISCAS = [432, 499, 880, 1355, 1908, 2670, 3540, 5315, 6288, 7552].map((size) => ['circuits', `c${size}.bench`]);

class Formula {
  variables = 1;
  /** Variable 1 is true. */
  clauses = [[1]];

  gate(type, literals) {
    if (type === 'buf' || type === 'not') return type === 'buf' ? literals[0] : -literals[0];
    if (type === 'nand' || type === 'xnor' || type === 'nor')
      return -this.gate({ nand: 'and', xnor: 'xor', nor: 'or' }[type], literals);
    if (type === 'or')
      return -this.gate(
        'and',
        literals.map((literal) => -literal),
      );
    if (type === 'xor')
      return literals.reduce((a, b) => this.gate('or', [this.gate('and', [a, -b]), this.gate('and', [-a, b])]));
    const product = ++this.variables;
    this.clauses.push(
      [product, ...literals.map((literal) => -literal)],
      ...literals.map((literal) => [-product, literal]),
    );
    return product;
  }
}

/** CaDiCaL's status for "some pattern carries the fault's error along a path to an output". */
function solveOutside({ inputs, gates, drivers }, fault, good, base) {
  const formula = Object.assign(new Formula(), { variables: base.variables, clauses: [] });
  const stuck = fault.value ? 1 : -1;
  const bad = good.map((literal, net) => (fault.kind === 'stem' && net === fault.net ? stuck : literal));
  const feeds = good.map(() => []);
  gates.forEach(({ type, fanins }, index) => {
    const net = inputs.length + index;
    const pins = fanins.map((fanin, pin) => (fault.gate === net && fault.pin === pin ? stuck : bad[fanin]));
    if (bad[net] === good[net] && pins.some((pin, at) => pin !== good[fanins[at]])) bad[net] = formula.gate(type, pins);
    for (const fanin of fanins) feeds[fanin].push(net);
  });
  const onPath = good.map((literal, net) => (literal === bad[net] ? -1 : ++formula.variables));
  onPath.forEach((mark, net) => {
    if (mark < 0) return;
    formula.clauses.push([-mark, good[net], bad[net]], [-mark, -good[net], -bad[net]]);
    if (!drivers.includes(net)) formula.clauses.push([-mark, ...feeds[net].map((gate) => onPath[gate])]);
  });
  formula.clauses.push([onPath[fault.kind === 'stem' ? fault.net : fault.gate]]);
  const count = base.clauses.length + formula.clauses.length;
  const input = `p cnf ${formula.variables} ${count}\n${base.text}${dimacs(formula)}`;
  return spawnSync('cadical', ['-q', '-n'], { input }).status;
}

const dimacs = ({ clauses }) => clauses.map((clause) => `${clause.join(' ')} 0\n`).join('');

test.each([...ISCAS, ['inputs', 'equal10.bench']])(
  'every fault of %s/%s is detected or proved redundant',
  (...path) => {
    const network = parse(readData(...path));
    const { circuit, faults } = listFaults(network);
    const made = generateTest(network);
    expect([made.unknownFaults, made.detected + made.redundant]).toEqual([[], faults.length]);
    const base = new Formula();
    const good = circuit.inputs.map(() => ++base.variables);
    for (const { type, fanins } of circuit.gates)
      good.push(
        base.gate(
          type,
          fanins.map((fanin) => good[fanin]),
        ),
      );
    base.text = dimacs(base);
    const redundant = new Set(made.redundantFaults);
    const statusOf = (fault) => solveOutside(circuit, fault, good, base);
    expect(faults.filter((fault) => redundant.has(fault.name)).map(statusOf)).toEqual(
      Array(made.redundant).fill(UNSATISFIABLE),
    );
    expect(statusOf(faults.find((fault) => !redundant.has(fault.name)))).toBe(SATISFIABLE);
  },
);

test('verify finds a difference at one input in 2^30, which no BDD reaches', () => {
  const text = readInput('equal10.bench');
  const [, output] = /OUTPUT\((\w+)\)/.exec(text);
  const spec = parse(text);
  const rare = spec.inputs.filter((name) => /^c\d*[13579]$/.test(name));
  const changed = `${text.replace(`OUTPUT(${output})`, 'OUTPUT(changed)')}\nrare = NAND(${rare})\nchanged = AND(${output}, rare)\n`;
  expect(verify(spec, parse(changed)).equal).toBe(false);
});
