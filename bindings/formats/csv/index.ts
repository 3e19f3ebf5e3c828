// Truth tables as spreadsheets save them; docs/formats.md describes them.

export { MISSING_ROWS, type MissingRows, readCsv } from './read.js';
export { writeCsv } from './write.js';
