// Expressions and minterm lists; docs/formats.md gives the grammar.

export { readExpressions } from './read.js';
export { NOTATIONS, type NotationName, writeExpressions } from './write.js';
