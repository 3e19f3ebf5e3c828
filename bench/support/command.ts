// The command line that every benchmark has: the tables to measure, `--only` and `--publish`.

import { Argument, Command, Option } from 'commander';
import { blockNamed, publish } from './pages.js';
import { machine } from './report.js';

/** Measures, and returns the content of the block that has its name. */
export type Section = () => string | Promise<string>;

export interface CommonOptions {
  readonly only?: string;
  readonly publish?: boolean;
}

export function benchmark(script: string): Command {
  return new Command(`npm run ${script} --`).option('--publish', 'also write the tables into docs/benchmarks');
}

/** A part of a table must not replace the whole, so this does not go with `--publish`. */
export function onlyOption(): Option {
  return new Option('--only <pattern>', 'the rows whose names match a regular expression').conflicts('publish');
}

export function isChosen(name: string, { only = '' }: CommonOptions): boolean {
  return new RegExp(only).test(name);
}

export function withMachine(content: string): string {
  return `${content}\n\nMeasured on ${machine()}.`;
}

/** Names the machine under the tables of a section that measures time. */
export function timed(section: Section): Section {
  return async () => withMachine(await section());
}

export function report(name: string, content: string, options: CommonOptions): void {
  console.log(`${name}\n\n${content}\n`);
  if (options.publish) publish(name, content);
}

/** Reads the command line, and measures the sections that it names, or all of them. */
export async function runSections(command: Command, sections: Readonly<Record<string, Section>>): Promise<void> {
  const known = Object.keys(sections);
  command.addArgument(new Argument('[tables...]', 'all by default').choices(known)).parse();
  const names = command.args.length > 0 ? command.args : known;
  // A missing block should fail before the measuring, not after it.
  for (const name of names) blockNamed(name);
  for (const name of names) report(name, await (sections[name] as Section)(), command.opts());
}
