// Reading and writing PLAs at one and ten times the size, and what a refusal costs.

import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LIMITS, parse, stringify } from '../../bindings/index.js';
import { benchmark, runSections, timed } from '../support/command.js';
import { measure, withMargin } from '../support/measure.js';
import { CORTADO, nodeThroughShell } from '../support/processes.js';
import { type Cell, rounded, table } from '../support/report.js';
import { scratchFolder } from '../support/scratch.js';

const MEBIBYTE = 2 ** 20;

/** Distinct rows, scattered over all minterms. They go straight into bytes, to leave no garbage for the timed calls. */
function tableOf(type: string, inputs: number, outputs: number, rows: number): Buffer {
  const bits = (value: number, count: number): string =>
    (value >>> 0)
      .toString(2)
      .padStart(32, '0')
      .repeat(Math.ceil(count / 32))
      .slice(-count);
  const row = (index: number): string =>
    `${bits(Math.imul(index, 0x9e3779b1), inputs)} ${bits(Math.imul(index, 0x85ebca6b) >>> 7 || 1, outputs)}\n`;
  const header = `.i ${inputs}\n.o ${outputs}\n.type ${type}\n`;
  const bytes = Buffer.alloc(header.length + rows * row(0).length, header);
  for (let index = 0, at = header.length; index < rows; index++) at += bytes.write(row(index), at);
  return bytes;
}

function growth<T>(run: (file: T) => unknown, short: T, long: T): Cell[] {
  const [tenth, whole] = [measure(() => run(short)), measure(() => run(long))];
  return [withMargin(tenth), withMargin(whole), rounded(whole.ms / tenth.ms)];
}

function scaling(type: string, inputs: number, outputs: number, rows: number): Cell[] {
  const [short, long] = [tableOf(type, inputs, outputs, rows / 10), tableOf(type, inputs, outputs, rows)];
  const name = `\`${type}\`, ${inputs} inputs, ${outputs} outputs`;
  const times = [...growth(parse, short, long), ...growth(stringify, parse(short), parse(long))];
  return [name, rows, rounded(long.length / MEBIBYTE), ...times];
}

/** The whole command, Node's start-up included. */
function refusal(folder: string, name: string, text: string): Cell[] {
  const [file, probe] = [join(folder, 'refused.pla'), join(folder, 'probe.cjs')];
  writeFileSync(file, text);
  writeFileSync(probe, "process.on('exit', () => console.log(process.resourceUsage().maxRSS));");
  const command = nodeThroughShell('-r', probe, CORTADO, file);
  let peakKiB = 0;
  const timing = measure(() => {
    const { status, stdout, stderr } = spawnSync('sh', command, { encoding: 'utf8' });
    if (status !== 1 || !stderr.includes('limit')) throw new Error(`${name} was not refused: ${stderr}`);
    peakKiB = Math.max(peakKiB, Number(stdout));
  });
  return [name, withMargin(timing), rounded(peakKiB / 1024)];
}

function pla(): string {
  const folder = scratchFolder();
  const refusals = table(
    ['Refused', 'ms', 'Peak MiB'],
    [
      refusal(folder, '`.i 2000000000`', '.i 2000000000\n.o 1\n'),
      refusal(folder, '`.mv 2 0 2000000000 1`', '.mv 2 0 2000000000 1\n'),
      refusal(folder, 'one row too many', `.i 2\n.o 2\n.type fr\n${'01 10\n'.repeat(LIMITS.rows + 1)}`),
    ],
  );
  const scales = table(
    ['File', 'Rows', 'MiB', 'Read a tenth, ms', 'Read, ms', 'Ratio', 'Write a tenth, ms', 'Write, ms', 'Ratio'],
    [scaling('fd', 24, 8, 2_000_000), scaling('fr', 24, 8, 2_000_000), scaling('fd', 4096, 4096, 5000)],
  );
  return `${scales}\n\n${refusals}`;
}

await runSections(benchmark('bench:pla'), { pla: timed(pla) });
