// Expressions and minterm lists; docs/reference/expressions.md gives the grammar.

export { STRING } from './atoms.js';
export { readExpressions } from './choose.js';
export { DIALECT_NAMES, type DialectName } from './dialects/index.js';
export { NOTATIONS, type NotationName, writeExpressions } from './write.js';
