// Truth tables as spreadsheets, simulators and people write them; docs/reference/csv.md describes them.

export { looksLikeTable } from './evidence.js';
export { readCsv } from './read.js';
export { writeCsv } from './write.js';
