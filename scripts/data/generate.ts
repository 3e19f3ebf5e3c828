// The files of the data folder that are the project's own.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ownPath, readTable } from '../../bench/support/data.js';
import { writeWhole } from './folder.js';
import { SAMPLE_NAMES, samplePla } from './samples.js';
import { ORACLES, oraclePla, sboxPla } from './tables.js';

/** Each table of data/reference goes beside the files that it is about, since its figures hold for those alone. */
const REFERENCES = {
  benchmarks: 'benchmarks',
  decoders: 'workloads/decoders',
  samples: 'workloads/samples',
  sboxes: 'workloads/sboxes',
};

function alu74181(): string {
  const { cases } = JSON.parse(readFileSync(ownPath('vectors', 'tamari-test.json'), 'utf8'));
  return `${cases.find(({ id }: { id: string }) => id === 'alu-74181').input.bench.join('\n')}\n`;
}

export function generateInto(folder: string): void {
  const write = (file: string, text: string): void => writeWhole(join(folder, file), text);
  for (const { name } of readTable<{ name: string }>(ownPath('reference', 'sboxes.tsv')))
    write(`workloads/sboxes/${name}.pla`, sboxPla(name));
  for (const [name, values] of Object.entries(ORACLES)) write(`workloads/oracles/${name}.pla`, oraclePla(values));
  for (const name of SAMPLE_NAMES) write(`workloads/samples/${name}.pla`, samplePla(name));
  for (const [name, beside] of Object.entries(REFERENCES))
    write(`${beside}/reference.tsv`, readFileSync(ownPath('reference', `${name}.tsv`), 'utf8'));
  write('circuits/alu74181.bench', alu74181());
}
