// AIGER, DIMACS, buses, VHDL, C and JavaScript, each against the program that defines it.

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { evaluate, fromTruthTable, minimize, parse, stringify, verify } from '../../bindings/index.js';
import { AWKWARD_NAMES, allPoints, randomNetwork, simulate } from '../support/networks.js';
import { randomTable, seeded } from '../support/oracle.js';
import { dataPath, ownPath, readData, readInput } from './support/data.js';
import { toolFolder } from './support/tools.js';

const { folder, read, run, save } = toolFolder();
const abc = (...commands) => run('berkeley-abc', '-c', commands.join('; '));
const load = (name, options) => parse(readFileSync(join(folder, name)), options);
const lines = (text) => text.trim().split('\n');

const PLAIN_NAMES = ['op[1]', 'en', 'op[0]', 'n5', 'y[4]', 'y[5]', 'z'];
const NAMES = [
  ...new Set([...AWKWARD_NAMES, ...'a A in Signal std_logic x_ a__b rtl n5 op[0] op[1] op */ ??/ --x'.split(' ')]),
];
const FORMS = ['sop', 'pos', 'esop', 'nand', 'xor-chain'];

/** Networks and results of four inputs and three outputs, each with its rows as its source gives them. */
function subjects(count, namesOf, dontCares = true) {
  return Array.from({ length: count }, (_, seed) => {
    const random = seeded(seed);
    const names = namesOf(seed);
    const [inputs, outputs] = [names.slice(0, 4), names.slice(4)];
    if (seed % 2) {
      const logic = randomNetwork(random, inputs, outputs, { names, dontCares: dontCares && seed % 3 === 0 });
      return { logic, rows: allPoints(4).map((point) => simulate(logic, point)) };
    }
    const tables = outputs.map(() => randomTable(random, 4, 0.5, 0));
    const logic = minimize(fromTruthTable(tables, { inputs, outputs }), { form: FORMS[seed % FORMS.length] });
    return { logic, rows: allPoints(4).map((_, minterm) => tables.map((table) => table[minterm]).join('')) };
  });
}

const AWKWARD = subjects(NAMES.length, (seed) => PLAIN_NAMES.map((_, at) => NAMES[(seed + at) % NAMES.length]));
const WITH_BUSES = subjects(20, () => PLAIN_NAMES, false);
const rowsOf = (list) => list.flatMap(({ rows }) => rows);
const withAnyValue = (rows) => rows.map((row) => expect.stringMatching(`^${row.replaceAll('-', '[01]')}$`));

describe('AIGER', () => {
  test.each(['c17', 'c432', 'c880', 'c1908', 's27'])("ABC's file of %s is the circuit", (name) => {
    abc(`read ${dataPath('circuits', `${name}.bench`)}`, 'strash', 'write_aiger -s named.aig', 'write_aiger bare.aig');
    const source = parse(readData('circuits', `${name}.bench`), { cutLatches: true });
    const [named, bare] = ['named.aig', 'bare.aig'].map((file) => load(file, { cutLatches: true }));
    expect(named.inputs).toEqual(source.inputs);
    for (const graph of [named, bare])
      expect(verify(source, { ...graph, inputs: source.inputs, outputs: source.outputs })).toEqual({ equal: true });
  });

  test("Yosys' text and binary files of an adder add", () => {
    save('add.v', 'module add(input [1:0] a, b, output [2:0] s); assign s = a + b; endmodule');
    run(
      'yosys',
      '-q',
      '-p',
      'read_verilog add.v; techmap; aigmap; opt_clean; write_aiger -symbols add.aig; write_aiger -ascii -symbols add.aag',
    );
    for (const graph of [load('add.aig'), load('add.aag')]) {
      expect([graph.inputs, graph.outputs]).toEqual([
        ['a[0]', 'a[1]', 'b[0]', 'b[1]'],
        ['s[0]', 's[1]', 's[2]'],
      ]);
      const number = (bits) => Number.parseInt([...bits].reverse().join(''), 2);
      for (const point of allPoints(4))
        expect(number(evaluate(graph, point))).toBe(number(point.slice(0, 2)) + number(point.slice(2)));
    }
  });
});

test.each([
  ['circuits', 's27.bench'],
  ['inputs', 'latch.blif'],
])('the latches of %s/%s are cut as ABC cuts them', (...path) => {
  save('cut.blif', stringify(parse(readData(...path), { cutLatches: true }), { format: 'blif' }));
  const log = abc(`read ${dataPath(...path)}`, 'comb', 'write_blif comb.blif', 'cec -n comb.blif cut.blif');
  expect(log).toContain('Networks are equivalent');
});

test('a clocked module is read by way of Yosys, with its latches cut', () => {
  save(
    'count.v',
    'module count(input clk, en, output reg [1:0] q); always @(posedge clk) if (en) q <= q + 1; endmodule',
  );
  run('yosys', '-q', '-p', 'read_verilog count.v; synth -flatten -auto-top; dffunmap; write_blif count.blif');
  const f = load('count.blif', { cutLatches: true });
  expect(f.inputs).toEqual(['clk', 'en', 'q[0]', 'q[1]']);
  for (const point of allPoints(4)) {
    const [, en, low, high] = [...point].map(Number);
    expect(evaluate(f, point)).toBe(`${low}${high}${low ^ en}${high ^ (low & en)}`);
  }
});

test('CaDiCaL satisfies clauses at just the inputs where we read a 1', () => {
  for (let seed = 0; seed < 12; seed++) {
    const random = seeded(seed);
    const literal = () => (1 + Math.floor(random() * 4)) * (random() < 0.5 ? -1 : 1);
    const clauses = Array.from({ length: 1 + seed }, () => `${[literal(), literal(), literal()].join(' ')} 0`);
    const own = lines(
      stringify(minimize(parse(`p cnf 4 ${clauses.length}\n${clauses.join('\n')}`), { form: 'pos' }), {
        format: 'dimacs',
      }),
    );
    for (const body of [clauses, own.filter((line) => !/^[cp]/.test(line))]) {
      const f = parse(`p cnf 4 ${clauses.length}\n${clauses.join('\n')}`);
      for (const point of allPoints(4)) {
        const units = [...point].map((bit, at) => `${bit === '1' ? '' : '-'}${at + 1} 0`);
        const input = [`p cnf 4 ${body.length + 4}`, ...body, ...units, ''].join('\n');
        expect(spawnSync('cadical', ['-q'], { input }).status).toBe(evaluate(f, point) === '1' ? 10 : 20);
      }
    }
  }
});

describe('Verilog with buses', () => {
  test('takes the place of a module with vector ports', () => {
    save('top.v', stringify(minimize(parse(readInput('bus-ports.pla'))), { format: 'verilog', buses: true }));
    const { status, stderr } = spawnSync('iverilog', ['-o', 'top.out', 'top.v', ownPath('inputs', 'bus-ports-tb.v')], {
      cwd: folder,
      encoding: 'utf8',
    });
    expect([status, stderr]).toEqual([0, '']);
  });

  test('keeps the name and the ports of a Verilog source, for Yosys to prove equal', () => {
    const source =
      'module alu(output [0:1] y, input [5:3] op, input c); assign y = op[5] ? op[4:3] : {c, ~c}; endmodule';
    save('source.v', source);
    save('result.v', stringify(minimize(parse(source)), { format: 'verilog' }));
    expect(read('result.v')).toMatch(/^module alu \(\s+output \[0:1\] y,\s+input \[5:3\] op,\s+input c\s/);
    const script = 'read_verilog source.v; rename alu gold; read_verilog result.v; miter -equiv -flatten gold alu both';
    expect(run('yosys', '-p', `${script}; sat -prove trigger 0 both`)).toContain('SUCCESS');
  });

  test.each(['ansi', 'non-ansi'])('computes its function in Icarus, with the %s header', (header) => {
    const write = ({ logic }, at) => stringify(logic, { format: 'verilog', buses: true, header, moduleName: `m${at}` });
    const benches = WITH_BUSES.map(
      (_, at) =>
        `wire [2:0] y${at}; m${at} u${at}(.op({x[3], x[1]}), .en(x[2]), .n5(x[0]), .y({y${at}[1], y${at}[2]}), .z(y${at}[0]));`,
    );
    const shows = WITH_BUSES.map((_, at) => `for (x = 0; x < 16; x = x + 1) #1 $display("%b", y${at});`);
    const awkward = AWKWARD.map((subject, at) => write(subject, `_${at}`));
    save(
      'all.v',
      [
        ...WITH_BUSES.map(write),
        ...awkward,
        'module bench; reg [4:0] x;',
        ...benches,
        'initial begin',
        ...shows,
        'end endmodule',
      ].join('\n'),
    );
    run('iverilog', '-o', 'all.out', 'all.v');
    expect(lines(run('vvp', '-n', 'all.out'))).toEqual(rowsOf(WITH_BUSES));
  });

  test.each([true, false])('is read by ABC under the older header, with buses %s', (buses) => {
    const checks = WITH_BUSES.map(({ logic }, at) => {
      save(`m${at}.v`, stringify(logic, { format: 'verilog', header: 'non-ansi', buses }));
      save(`m${at}.bench`, stringify(logic, { format: 'bench' }));
      return `cec m${at}.bench m${at}.v`;
    });
    const log = abc(...checks);
    expect(log.match(/Networks are equivalent/g), log).toHaveLength(checks.length);
  });
});

test('GHDL computes the function of each entity', () => {
  const entities = [
    ...AWKWARD.map(({ logic }, at) => stringify(logic, { format: 'vhdl', buses: false, moduleName: `e${at}` })),
    ...WITH_BUSES.map(({ logic }, at) => stringify(logic, { format: 'vhdl', moduleName: `e${AWKWARD.length + at}` })),
  ];
  const instances = entities.map((_, at) => {
    const [a, b, c] = [1, 2, 3].map((bit) => `y(${3 * at + bit})`);
    const ports =
      at < AWKWARD.length
        ? `x(3), x(2), x(1), x(0), ${a}, ${b}, ${c}`
        : `op(1) => x(3), op(0) => x(1), en => x(2), n5 => x(0), y(4) => ${a}, y(5) => ${b}, z => ${c}`;
    return `u${at}: entity work.e${at} port map (${ports});`;
  });
  const unused = AWKWARD.map(({ logic }, at) => stringify(logic, { format: 'vhdl', moduleName: NAMES[at] }));
  save('unused.vhd', unused.join(''));
  save(
    'all.vhd',
    `${entities.join('')}
library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all; use std.textio.all;
entity bench is end;
architecture run of bench is
  signal x : std_logic_vector(3 downto 0); signal y : std_logic_vector(1 to ${3 * entities.length});
begin
  ${instances.join('\n')}
  process variable row : line; begin
    for m in 0 to 15 loop
      x <= std_logic_vector(to_unsigned(m, 4)); wait for 1 ns;
      for i in y'range loop write(row, std_logic'image(y(i))(2)); end loop;
      writeline(output, row);
    end loop;
    wait;
  end process;
end;`,
  );
  for (const standard of ['93', '08']) run('ghdl', '-s', `--std=${standard}`, 'unused.vhd');
  run('ghdl', '-a', '--std=93', 'all.vhd');
  const all = [...AWKWARD, ...WITH_BUSES];
  const expected = allPoints(4).map((_, minterm) => all.map(({ rows }) => rows[minterm]).join(''));
  expect(lines(run('ghdl', '--elab-run', '--std=93', 'bench'))).toEqual(expected);
});

test('gcc computes the function of each C file, with no warning', () => {
  const functions = AWKWARD.map(({ logic }, at) => stringify(logic, { format: 'c', moduleName: `f${at}` }));
  save(
    'all.c',
    `#include <stdio.h>\n${functions.join('')}
static void show(void (*f)(const uint8_t *, uint8_t *)) {
  for (int m = 0; m < 16; m++) {
    uint8_t x[4] = { m >> 3, m >> 2 & 1, m >> 1 & 1, m & 1 }, y[3];
    f(x, y);
    printf("%d%d%d\\n", y[0], y[1], y[2]);
  }
}
int main(void) { ${functions.map((_, at) => `show(f${at});`).join(' ')} }\n`,
  );
  run('gcc', '-std=c99', '-Wall', '-Wextra', '-pedantic', '-Werror', '-o', 'all', 'all.c');
  expect(lines(run(join(folder, 'all')))).toEqual(withAnyValue(rowsOf(AWKWARD)));
});

test('Node computes the function of each JavaScript file', () => {
  const functions = AWKWARD.map(({ logic }, at) => stringify(logic, { format: 'js', moduleName: `f${at}` }));
  save(
    'all.mjs',
    `${functions.join('')}
for (const f of [${functions.map((_, at) => `f${at}`)}])
  for (let m = 0; m < 16; m++) console.log(f([m >> 3, m >> 2 & 1, m >> 1 & 1, m & 1]).join(''));`,
  );
  expect(lines(run(process.execPath, 'all.mjs'))).toEqual(withAnyValue(rowsOf(AWKWARD)));
});
