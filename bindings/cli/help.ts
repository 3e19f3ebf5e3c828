// What `--help` shows, and how a mistake on the command line is worded.

import type { Command } from 'commander';
import { quote } from '../model/errors.js';
import { adviceOnValue } from './synonyms.js';

/** The flags that `cortado --help` shows. `cortado minimize --help` has all. */
const MAIN_FLAGS =
  /^--(form|effort|method|group|seed|time-limit|workers|redis|expression|from|to|output|json|version)$/;

/** What people type, and what they meant. commander finds the misspellings by itself. */
const MEANT: readonly (readonly [typed: RegExp, flag: string, advice: string])[] = [
  [/^--?(f|format|output-format)$/, '--to', '--to names the format to write'],
  [/^--to$/, '--json', 'this command answers in text, or with --json in JSON'],
  [/^--(fast|high|exact)$/, '--effort', 'give that as the value of --effort'],
  [/^--(sop|pos|esop|nand|nor)$/, '--form', 'give that as the value of --form'],
  [/^--(timeout|time)$/, '--time-limit', '--time-limit takes the seconds'],
  [/^(-j\d*|--jobs|--threads)$/, '--workers', '--workers takes the number of threads'],
  [/^--inputs$/, '--input-columns', '--input-columns says how many columns of a table are inputs'],
  [
    /^(-e|--expression)$/,
    '--by-name',
    'this command takes two files; cortado check -e ... --answer ... takes expressions',
  ],
  [/^-v$/, '--version', '-V shows the version'],
  [/^-(D\w+|[stx])$/, '--phases', "cortado-espresso takes espresso's options"],
];

/** Two columns under a heading. */
export function section(heading: string, rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left, right]) => (right ? left.length : 0)));
  return `\n${heading}:\n${rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`.trimEnd()).join('\n')}`;
}

export function listExamples(examples: readonly string[]): string {
  const rows = examples.map((line) => line.split(/ +(?=# )/)).map(([text = '', note = '']) => [text, note] as const);
  return section("Examples, on files in the package's examples folder", rows);
}

/** Turns the help of the default command into that of the whole program. */
export function makeOverview(command: Command, commands: Record<string, { summary: string }>, usual: string): void {
  for (const option of command.options) option.hideHelp(!MAIN_FLAGS.test(option.long ?? ''));
  const rows = Object.entries(commands).map(([name, { summary }]) => [name, summary] as const);
  command
    .usage('[command] [options] [file]')
    .addHelpText('after', section(`Commands (${usual} is the default)`, rows))
    .addHelpText('after', `\ncortado COMMAND --help has all flags of a command, and for ${usual} the forms.`);
}

/** A complaint of commander's, in the words that the library uses for its options. */
export function rewordComplaint(command: Command, complaint: string): string {
  const message = complaint.replace(/^error: /, '');
  const invalid = /^option '.*?(--[\w-]+).*?' argument '(.*)' is invalid\. (It must be|Allowed choices are) (.*)\.$/s;
  const [, flag, value = '', kind, expected] = invalid.exec(message.trimEnd()) ?? [];
  if (flag) {
    const isChoice = kind !== 'It must be';
    const advice = isChoice && adviceOnValue(command, flag, value);
    return `${flag} must be ${isChoice ? 'one of ' : ''}${expected}, not ${quote(value)}${advice ? `; ${advice}` : ''}\n`;
  }
  const typed = /^unknown option '([^'=]*)/.exec(message)?.[1] ?? '';
  const meant = MEANT.find(
    ([pattern, flag]) => pattern.test(typed) && command.options.some(({ long }) => long === flag),
  );
  return meant ? `unknown option '${typed}'; ${meant[2]}\n` : message;
}
