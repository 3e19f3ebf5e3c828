// The `cortado` command.

import { existsSync } from 'node:fs';
import { Command } from 'commander';
import { COMMANDS, DEFAULT_COMMAND } from './commands/index.js';
import { runMain, usageError, VERSION } from './main.js';
import { writeStandardError, writeStandardOutput } from './streams.js';

function listCommands(): string {
  const width = Math.max(...Object.keys(COMMANDS).map((name) => name.length));
  const lines = Object.entries(COMMANDS).map(([name, { summary }]) => `  ${name.padEnd(width)}  ${summary}`);
  return `\nCommands (${DEFAULT_COMMAND} is the default; see cortado COMMAND --help):\n${lines.join('\n')}`;
}

/** A bare word that is no file, with a file after it, was meant as a command. */
function refuseUnknownCommand([word = '', next = '-']: readonly string[]): void {
  if (!/^[a-z]+$/i.test(word) || next.startsWith('-') || existsSync(word)) return;
  throw usageError(`unknown command "${word}"; the commands are ${Object.keys(COMMANDS).join(', ')}`);
}

async function run(args: string[]): Promise<void> {
  if (args[0] === 'help') return run([...args.slice(1, 2), '--help']);
  const name = Object.hasOwn(COMMANDS, args[0] ?? '') ? args.shift() : undefined;
  if (!name) refuseUnknownCommand(args);
  const { summary, load } = COMMANDS[name ?? DEFAULT_COMMAND] as (typeof COMMANDS)[string];
  const { define, EXAMPLES } = await load();
  const command = new Command(name ? `cortado ${name}` : 'cortado')
    .description(summary)
    .helpOption('-h, --help', 'show this help')
    .exitOverride()
    .configureOutput({
      writeOut: writeStandardOutput,
      writeErr: writeStandardError,
      outputError: (message, write) => write(message.replace(/^error:/, 'cortado:')),
    });
  command.showHelpAfterError(`Try ${command.name()} --help.`);
  define(command);
  if (!name) command.version(VERSION, '-V, --version', 'show the version').addHelpText('after', listCommands);
  command.addHelpText('after', `\nExamples:\n${EXAMPLES.map((line) => `  ${line}`).join('\n')}`);
  await command.parseAsync(args, { from: 'user' });
}

runMain('cortado', run);
