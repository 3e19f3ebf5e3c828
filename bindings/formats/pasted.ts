// Texts that were copied from somewhere else: a page of Markdown, or a program.

import { CortadoError } from '../model/errors.js';
import { type Decoded, decode } from './decode.js';
import { detectFormat } from './detect.js';
import { blank } from './expr/marks.js';
import { positionAt } from './text.js';

/** The whole text between two marks of code. A line of tildes anywhere else may rule a table. */
const WRAPPED = /^(\s*(?:(`+)(?!\w*\n)|(~~~)\w*(?=\n)))([^`]+)\2\3\s*$/;
const CODE_BLOCK = /^( *(`{3,4})[^`\n]*$)([\s\S]*?)(?:\2 *$|$(?![\s\S]))/gm;
/** The start of a dictionary, or of a list of rows or records, after any `name =`. */
const DATA_LITERAL =
  /^\s*(?:\w[^\n=]*=\s*)?(?:(?:\[\s*)?\{\s*(?:\([^()]*\)|["']?[\w-]+["']?)\s*:|\[\s*(?:[[(]\s*)?(?:[01]|true|false)\s*,)/i;

/** Only the code of a text in Markdown, with every character in its place. */
function codeOf(text: string): Decoded | undefined {
  const [, start, , , inner] = WRAPPED.exec(text) ?? [];
  if (start) return { text: blank(start) + inner, warnings: [] };
  const [block, ...others] = text.includes('```') ? text.matchAll(CODE_BLOCK) : [];
  if (!block) return undefined;
  const prose = text.replace(CODE_BLOCK, '');
  // A block may also stand in a comment or a title of some other format.
  if (prose.includes('/*') || detectFormat(prose) !== 'expr') return undefined;
  const { index, 1: fence = '', 3: code } = block;
  const message = 'only this code block is read, and the rest of the text is skipped';
  const warnings = others.length > 0 || prose.trim() ? [{ message, line: positionAt(text, index).line }] : [];
  return { text: blank(text.slice(0, index + fence.length)) + code, warnings };
}

/** As `decode`, but without Markdown's marks of code and what lies outside them. */
export function decodePasted(source: string | Uint8Array | ArrayBuffer): Decoded {
  const decoded = decode(source);
  const code = codeOf(decoded.text);
  return code ? { text: code.text, warnings: [...decoded.warnings, ...code.warnings] } : decoded;
}

/** What a reader says of a program's data helps nobody, so this takes its place. Our own JSON keeps its error. */
export function explainRefusal(error: unknown, text: string): unknown {
  const isSyntax = error instanceof CortadoError && error.code === 'syntax';
  if (!isSyntax || !DATA_LITERAL.test(text) || /"(?:version|kind)"/.test(text)) return error;
  const advice = 'write a table with a row on each line, such as "0 1 | 1", or call fromTruthTable or fromMinterms';
  const message = `this is a program's dictionary or list, which is not read; ${advice}`;
  return new CortadoError('syntax', message, positionAt(text, text.search(/[[{]/)));
}
