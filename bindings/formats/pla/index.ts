// Berkeley's PLA format; docs/reference/pla.md describes it.

export { readPla } from './read.js';
export { writePla } from './write.js';
