// What the commands take on a small file, beyond Node's own start-up.

import { spawnSync } from 'node:child_process';
import { benchmark, runSections, timed } from '../support/command.js';
import { measure, type Timing, withMargin } from '../support/measure.js';
import { CORTADO } from '../support/processes.js';
import { table } from '../support/report.js';

const SECONDS_EACH = 5;
const EXAMPLE = 'examples/seven-segment.pla';
const COMMANDS: Readonly<Record<string, readonly string[]>> = {
  'node -e 0': ['-e', '0'],
  'cortado FILE': [CORTADO, EXAMPLE],
  'cortado FILE, without its cache': ['dist/cli/main.cjs', EXAMPLE],
  'cortado FILE --form esop': [CORTADO, EXAMPLE, '--form', 'esop'],
  'cortado verify FILE FILE': [CORTADO, 'verify', EXAMPLE, EXAMPLE],
  'cortado-espresso FILE': ['dist/cli/cortado-espresso.cjs', EXAMPLE],
};

/** Extra certificates would add the same noisy delay to every row. */
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

function run(args: readonly string[]): void {
  const { status, stderr } = spawnSync(process.execPath, args, { env });
  if (status !== 0) throw new Error(`${args.join(' ')} failed: ${stderr}`);
}

function startUp(): string {
  const timings = Object.values(COMMANDS).map((args) => measure(() => run(args), SECONDS_EACH));
  const rows = Object.keys(COMMANDS).map((name, command) => {
    const [node, timing] = [timings[0], timings[command]] as [Timing, Timing];
    return [`\`${name}\``, withMargin(timing), command > 0 ? (timing.ms - node.ms).toFixed(1) : undefined];
  });
  return table(['Command', 'ms', 'Over Node, ms'], rows);
}

await runSections(benchmark('bench:start-up'), { 'start-up': timed(startUp) });
