// Berkeley's PLA format; docs/pla.md describes it.

export { readPla } from './read.js';
export { writePla } from './write.js';
