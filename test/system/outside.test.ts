// Where an outside program defines a format, it gives the expected value.

import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { evaluate, fromTruthTable, minimize, parse, stringify } from '../../bindings/index.js';
import { AWKWARD_NAMES, allPoints, numbered, randomNetwork } from '../support/networks.js';
import { randomTable, seeded } from '../support/oracle.js';
import { toolFolder } from './support/tools.js';

const { read, run, save } = toolFolder();
const abc = (...commands) => run('berkeley-abc', '-q', commands.join('; '));
const yosys = (...commands) => run('yosys', '-q', '-p', commands.join('; '));
const truthOf = (logic) => stringify(logic, { format: 'truth' });

/** The truth tables that ABC finds in a file of three inputs or more, and what it says on the way. */
function asAbcReads(name) {
  save('abc.truth', '');
  const log = abc(`read ${name}`, 'strash', '&get', '&write_truths -x abc.truth');
  return { truth: read('abc.truth'), log };
}

/** Networks of every kind of gate, and results of every join, with names that few formats can hold. */
function* awkwardLogic(count) {
  const names = [...AWKWARD_NAMES, 'INORDER', 'OUTORDERS', '1a', 'a(0)', 'a^b', 'one', 'or'];
  for (let seed = 0; seed < count; seed++) {
    const turned = [...names, ...names].slice((seed * 7) % names.length);
    const network = randomNetwork(seeded(seed), turned.slice(0, 5), turned.slice(4, 8), { gates: 30, names });
    yield network;
    yield minimize(network, { form: ['sop', 'pos', 'esop'][seed % 3], effort: 'fast', phases: '1011' });
  }
}

describe('ABC', () => {
  test('and we read each gate of a bench file alike', () => {
    const gates = [
      'MUX(a, b, c)',
      'MUX(c, vdd, a)',
      'OR(b, gnd)',
      'LUT 0xd8 (a, b, c)',
      'LUT 0x2 (c, a, b)',
      'XNOR(a, c)',
    ];
    const lines = gates.map((gate, index) => `OUTPUT(f${index})\nf${index} = ${gate}\n`);
    const text = `INPUT(a)\nINPUT(b)\nINPUT(c)\n${lines.join('')}`;
    expect(truthOf(parse(text))).toBe(asAbcReads(save('gates.bench', text)).truth);
  });

  test.each(['0001', '0110', '10', 'E8', '0000000100010000'])("'s write_truth of %s is read, or warned of", (hex) => {
    abc(`read_truth ${hex}`, 'write_truth hex.truth', 'write_truth -x binary.truth', 'write_blif truth.blif');
    const { truth } = asAbcReads('truth.blif');
    for (const digits of ['hex', 'binary']) {
      const text = read(`${digits}.truth`);
      expect(truthOf(parse(text, { format: 'truth', digits }))).toBe(truth);
      const unaided = parse(text, { format: 'truth' });
      if (truthOf(unaided) !== truth) expect(unaided.warnings[0].message).toContain('--digits');
    }
  });

  test('reads our equations without a complaint', () => {
    for (const logic of awkwardLogic(9)) {
      const file = save('our.eqn', stringify(logic, { format: 'eqn' }));
      expect(asAbcReads(file), read(file)).toEqual({ truth: truthOf(logic), log: '' });
    }
  });
});

describe('Yosys', () => {
  const DESIGN = `module part(input a, b, output y); assign y = a ^ b | 1'b0; endmodule
    module whole(input [1:0] a, input s, output [2:0] y);
      part p(.a(a[0]), .b(s), .y(y[0])); assign y[1] = s ? a[0] : a[1]; assign y[2] = 1;
    endmodule`;

  test.each(['', '-top whole -impltf -conn -attr -cname'])("'s write_blif %s gives the whole design", (flags) => {
    const file = save('design.v', DESIGN);
    yosys(
      `read_verilog ${file}`,
      'techmap',
      `write_blif ${flags} parts.blif`,
      'flatten',
      'hierarchy -top whole',
      'write_blif flat.blif',
    );
    expect(truthOf(parse(read('parts.blif')))).toBe(asAbcReads('flat.blif').truth);
  });

  test.each([
    ['verilog', 'read_verilog'],
    ['blif', 'read_blif -sop'],
  ])('reads our %s', (format, command) => {
    for (const logic of awkwardLogic(3)) {
      yosys(
        `${command} ${save('ours', stringify(logic, { format }))}`,
        'techmap',
        'opt_clean',
        'write_blif yosys.blif',
      );
      expect(asAbcReads('yosys.blif').truth, read('ours')).toBe(truthOf(logic));
    }
  });
});

test('CaDiCaL finds in our clauses an input at which the function is 1, if there is one', () => {
  for (const table of ['0000', '1111', '0010', randomTable(seeded(1), 6, 0.1)]) {
    const f = fromTruthTable(table, { inputs: numbered('α ', Math.log2(table.length)) });
    const { stdout } = spawnSync('cadical', ['-q', '--strict'], {
      input: stringify(f, { format: 'dimacs' }),
      encoding: 'utf8',
    });
    const model = (stdout.match(/-?[1-9]\d*/g) ?? []).map((literal) => Number(literal > 0)).join('');
    const ones = allPoints(f.inputs.length).filter((point) => evaluate(f, point) === '1');
    if (ones.length > 0) expect(ones).toContain(model);
    else expect(stdout).toBe('s UNSATISFIABLE\n');
  }
});
