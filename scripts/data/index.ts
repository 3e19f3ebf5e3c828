// `npm run data`: fills the data folder, which the system tests and the benchmarks read.

import { program } from 'commander';
import { DEFAULT_FOLDER, ownPath, readTable } from '../../bench/support/data.js';
import { fetchInto, type Source } from './fetch.js';
import { generateInto } from './generate.js';

program
  .name('npm run data --')
  .description("generates the project's workloads, and fetches other people's files")
  .argument('[folder]', 'the folder to fill', DEFAULT_FOLDER)
  .option('--host <url>', 'where the repositories are, as URL/OWNER/NAME', 'https://github.com')
  .action((folder: string, { host }: { host: string }) => {
    generateInto(folder);
    const faults = fetchInto(folder, readTable<Source>(ownPath('sources.tsv')), host);
    if (faults.length > 0)
      program.error(`\n${faults.join('\n\n')}\n\n${folder} is incomplete. Another run fetches only what it lacks.`);
    console.error(`${folder} is complete.`);
  })
  .parse();
