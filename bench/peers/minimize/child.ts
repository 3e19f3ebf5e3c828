// One tool in a process of its own, which stays warm from file to file and whose peak memory is the tool's.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Form, stringify } from 'cortado';
import { generate, randomFunction } from 'cortado/benchmarks';
import { measure, measureIfShort, type Timing } from '../../support/measure.js';
import { peakMiB } from '../../support/processes.js';
import { type Answer, toolNamed } from './tools.js';

export interface Reply extends Partial<Timing> {
  readonly pla?: string;
  readonly lowerBound?: number;
  readonly error?: string;
  readonly peakMiB: number;
}

const [name = '', form = 'sop', scratch = ''] = process.argv.slice(2);
const tool = toolNamed(name, form as Form);
const SECONDS_PER_FILE = 0.1;
const WARM_UP_SECONDS = 1.5;

function measureFile(path: string): Omit<Reply, 'peakMiB'> {
  try {
    const run = tool(path, scratch);
    if (!run) return {};
    let answer: Answer | undefined;
    const timing = measureIfShort(() => {
      answer = run();
    }, SECONDS_PER_FILE);
    return { ...timing, pla: answer?.pla(), lowerBound: answer?.result?.lowerBound };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
}

/** A function of sparse cubes, spread over many inputs. */
function wideSample(outputs: number): string {
  const spread = (row: string, index: number): string =>
    `${'-'.repeat(index % 5)}${row}`.replace(/^(.*) /, (_, cube) => `${cube.padEnd(24, '-')} `);
  const rows = stringify(randomFunction({ inputs: 5, outputs, ones: 8, dontCares: 2 }), { format: 'pla' }).match(
    /^[01].*/gm,
  );
  return `.i 24\n.o ${outputs}\n${rows?.map(spread).join('\n')}\n`;
}

/** Lets the engine compile the tool, on narrow functions and wide ones, before anything is timed. */
function warmUp(): void {
  const narrow = ['adr2', 'sym6', 'sqr5'].map((small) => stringify(generate(small), { format: 'pla' }));
  const texts = [...narrow, wideSample(1), wideSample(3)];
  const runs = texts.map((text, index) => {
    const path = join(scratch, `warm-${name}-${index}.pla`);
    writeFileSync(path, text);
    return tool(path, scratch);
  });
  measure(() => runs.map((run) => run?.()), WARM_UP_SECONDS);
}

const reply = (content: Omit<Reply, 'peakMiB'>): void => {
  process.send?.({ ...content, peakMiB: Math.round(peakMiB()) });
};

warmUp();
process.on('message', (path) => reply(measureFile(String(path))));
reply({});
