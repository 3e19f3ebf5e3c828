import type { Command } from 'commander';
import { FORMATS } from '../../formats/index.js';
import { FORMS } from '../../forms/index.js';
import { minimize } from '../../forms/minimize.js';
import { counted } from '../../model/errors.js';
import { COSTS, EFFORTS, type MinimizeOptions } from '../../model/options.js';
import { hasGates, type Result } from '../../model/result.js';
import { addFlags, assignments, type FlagTable, inFlagTerms, milliseconds, wholeNumber } from '../flags.js';
import { addInput, readInput } from '../input.js';
import { addOutput } from '../output.js';
import { writeSummary } from '../streams.js';

/** A new option of `minimize` is one row here. */
export const MINIMIZE_FLAGS: FlagTable<MinimizeOptions> = {
  form: { flag: '--form <form>', help: 'the kind of expression to find; sop by default', choices: Object.keys(FORMS) },
  effort: { flag: '--effort <effort>', help: 'how hard to try; normal by default', choices: EFFORTS },
  seed: { flag: '--seed <n>', help: 'the same seed gives the same result; 0 by default', parse: wholeNumber },
  timeLimitMs: {
    flag: '--time-limit <seconds>',
    help: 'stop then with the best result so far; 60 by default for exact',
    parse: milliseconds,
  },
  phases: {
    flag: '--phases <phases>',
    help: 'keep, best (may complement outputs), or a bit per output with 0 to complement it',
  },
  separateOutputs: { flag: '--separate-outputs', help: 'share no product between outputs' },
  method: {
    flag: '--method <method>',
    help: 'for esop and crmp: a published algorithm',
    choices: Object.values(FORMS).flatMap(({ methods }) => methods ?? []),
  },
  parameters: {
    flag: '--parameters <list>',
    help: 'those of the method, such as coolingStep=0.002,outputMode=joint',
    parse: assignments,
  },
  start: {
    flag: '--start <file>',
    help: 'for esop: an XOR sum to improve',
    parse: (path) => readInput(path, {}).logic,
  },
  cost: {
    flag: '--cost <cost>',
    help: 'what an exact esop search minimises first; products by default',
    choices: COSTS,
  },
  minima: { flag: '--minima <n>', help: 'list up to n minimum ESOPs, in the JSON answer', parse: wholeNumber },
};

export const EXAMPLES = [
  'cortado decoder.pla                          a smaller PLA, on standard output',
  'cortado -e "a & b | a & !b | c"              an expression in, an expression out',
  'cortado decoder.pla --effort high -o out.v   try harder, and write Verilog',
  'cortado oracle.pla --form esop --to qasm     an XOR sum as a quantum circuit',
  'cortado generate adr4 | cortado --json       the sizes and terms, for a program',
  'cortado verify decoder.pla small.pla         check a result made by any tool',
];

function listForms(): string {
  const width = Math.max(...Object.keys(FORMS).map((form) => form.length));
  const lines = Object.entries(FORMS).map(([form, { summary }]) => `  ${form.padEnd(width)}  ${summary}`);
  return `\nForms:\n${lines.join('\n')}`;
}

export function summarize(result: Result, elapsedMs: number): string {
  const { form, products, literals, lowerBound, optimal, stoppedBy } = result;
  const size = `${counted(products, 'product')}, ${counted(literals, 'literal')}`;
  const quality = optimal ? ', the fewest products possible' : lowerBound > 1 ? `, lower bound ${lowerBound}` : '';
  const time = elapsedMs < 1000 ? `${Math.ceil(elapsedMs)} ms` : `${(elapsedMs / 1000).toFixed(1)} s`;
  const stop = { done: '', 'time-limit': ', stopped by the time limit', abort: ', interrupted' }[stoppedBy];
  return `${form}: ${size}${quality}; checked, ${time}${stop}`;
}

export function define(command: Command): void {
  const readOptions = addFlags(command, MINIMIZE_FLAGS);
  const readFunction = addInput(command);
  const openOutput = addOutput(command);
  command.addHelpText('after', listForms).action(() => {
    const output = openOutput();
    const { logic, format } = readFunction();
    // A format that holds one form, as OpenQASM holds XOR sums, gets that form unless another is asked for.
    const options = { form: output.format && FORMATS[output.format].form, ...readOptions() };
    const start = Date.now();
    const result = inFlagTerms(MINIMIZE_FLAGS, () => minimize(logic, options));
    const elapsedMs = Date.now() - start;
    output.write(result, format === 'expr' || hasGates(result) ? 'expr' : 'pla');
    writeSummary(summarize(result, elapsedMs));
  });
}
