// The Verilog reader against Icarus, Yosys and ABC. CORTADO_MODULES=600 compares that many random modules.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { evaluate, parse, stringify } from '../../bindings/index.js';
import { allPoints, simulate } from '../support/networks.js';
import { INPUT_BITS, OUTPUT_BITS, randomModule } from '../support/random-verilog.js';
import { dataPath } from './support/data.js';

const MODULES = Number(process.env.CORTADO_MODULES ?? 60);
const HOUR = 3_600_000;
const POINTS = allPoints(INPUT_BITS);
const folder = mkdtempSync(join(tmpdir(), 'cortado-verilog-'));
afterAll(() => rmSync(folder, { recursive: true }));

// On a rare random module Icarus never returns, and it takes a gentler signal for a request to pause.
const HANG = { timeout: 60_000 + 1000 * MODULES, killSignal: 'SIGKILL' };
const run = (program, ...args) =>
  execFileSync(program, args, { cwd: folder, encoding: 'utf8', maxBuffer: 1 << 28, stdio: 'pipe', ...HANG });
const save = (name, text) => writeFileSync(join(folder, name), text);
const load = (name) => readFileSync(join(folder, name), 'utf8');

function randomModules(count, unknowns) {
  const names = Array.from({ length: count }, (_, seed) => `m${seed}`);
  const texts = names.map((name, seed) => randomModule(name, 2 * seed + Number(unknowns), unknowns));
  save('modules.v', texts.join(''));
  return { names, texts };
}

/** `tables` has, for each module, its outputs at each point. */
function expectReadings(texts, tables) {
  expect(tables).toHaveLength(texts.length);
  const faults = texts.flatMap((text, index) => {
    const logic = parse(text);
    const ours = POINTS.map((point) => (logic.kind === 'network' ? simulate(logic, point) : evaluate(logic, point)));
    const at = ours.findIndex((outputs, point) => outputs !== tables[index][point]);
    return at < 0 ? [] : `${text}at ${POINTS[at]}: ${ours[at]}, not ${tables[index][at]}`;
  });
  expect(
    faults.length,
    faults
      .toSorted((a, b) => a.length - b.length)
      .slice(0, 2)
      .join('\n\n'),
  ).toBe(0);
}

/** For each of these modules of the file, its outputs at each point. */
function simulated(file, names) {
  const instances = names.map(
    (name) => `wire [${OUTPUT_BITS - 1}:0] y_${name}; ${name} u_${name}(i[7:5], i[4:2], i[1:0], y_${name});`,
  );
  const prints = names.map((name) => `$write("%b ", y_${name});`);
  const loop = `initial for (i = 0; i < ${POINTS.length}; i = i + 1) begin #1; ${prints.join('\n')} $display; end`;
  save('bench.v', `module bench; integer i;\n${instances.join('\n')}\n${loop}\nendmodule\n`);
  run('iverilog', '-g2005', '-gstrict-expr-width', '-s', 'bench', '-o', 'bench', file, 'bench.v');
  const lines = run('vvp', 'bench').replaceAll('x', '-').split('\n', POINTS.length);
  const rows = lines.map((line) => line.split(' '));
  return names.map((_, index) => rows.map((row) => row[index]));
}

test("random modules read as Icarus runs them, with a don't-care for each x", { timeout: HOUR }, () => {
  const { names, texts } = randomModules(MODULES, true);
  const tables = simulated('modules.v', names);
  expect(tables.filter((table) => table.join('').includes('-')).length).toBeGreaterThan(MODULES / 2);
  expectReadings(texts, tables);
});

test('random modules without x read as Yosys elaborates them, and so does what it writes', { timeout: HOUR }, () => {
  const { names, texts } = randomModules(MODULES / 3, false);
  expectReadings(texts, simulated('modules.v', names));
  run(
    'yosys',
    '-q',
    '-p',
    'read_verilog modules.v; hierarchy; proc; flatten; opt_clean; write_verilog -noattr yosys.v',
  );
  const tables = simulated('yosys.v', names);
  expectReadings(texts, tables);
  const written = load('yosys.v').split(/^(?=module )/m);
  expectReadings(
    names.map((name) => written.find((text) => text.startsWith(`module ${name}(`))),
    tables,
  );
});

const CIRCUITS = readdirSync(dataPath('circuits')).filter((name) => !name.startsWith('s'));

test.each(CIRCUITS)('what ABC, Yosys and Cortado write for %s reads as that circuit', (name) => {
  const path = dataPath('circuits', name);
  run('berkeley-abc', '-q', `read_bench ${path}; write_verilog abc.v`);
  run('yosys', '-q', '-p', 'read_verilog abc.v; techmap; opt_clean; write_verilog yosys.v');
  save('cortado.v', stringify(parse(readFileSync(path)), { format: 'verilog' }));
  for (const writer of ['abc', 'yosys', 'cortado']) {
    save('read.blif', stringify(parse(load(`${writer}.v`)), { format: 'blif' }));
    // ABC's module lacks the outputs that are inputs too.
    const source = writer === 'cortado' ? path : 'abc.v';
    expect(run('berkeley-abc', '-q', `cec -n ${source} read.blif`), writer).toContain('are equivalent');
  }
});

test.each([
  ['a latch', 'always @* if (a) y = b;'],
  ['a flip-flop with an enable', 'always @(posedge a) if (b) y <= !y;'],
  ['a division', 'always @* y = {a, b} / {b, !a};'],
])('the command that the refusal of %s gives makes a netlist', (_, body) => {
  const text = `module m(input a, b, output reg y);\n${body}\nendmodule\n`;
  save('FILE', text);
  let script = '';
  try {
    parse(text);
  } catch ({ message }) {
    script = /yosys -p "(.*)"/.exec(message)[1];
  }
  run('yosys', '-q', '-p', script);
  expect(load('out.blif')).toMatch(/^\.(latch|names)/m);
  expect(load('out.blif')).not.toContain('.subckt');
});
