// Tells the formats apart by their content. A PLA is known at its first keyword.

import type { InputFormat } from './table.js';

const JSON_START = /^\s*\{/;
const KEYWORD = /^[ \t]*\.([a-z]+)/im;
const BLIF_KEYWORD = /^(model|inputs|outputs|names|latch|subckt|gate)$/i;
const BENCH_PORT = /^[ \t]*(INPUT|OUTPUT)[ \t]*\([^()\n]*\)[ \t]*(#|$)/im;
/** A whole line of digits. Short hexadecimal ones that start with a letter, such as `e8`, are taken for names. */
const TRUTH_LINE =
  /^[ \t]*(0x[\da-f]+|[01-]{2,}|-|[2-9][\da-f]*|[01][\da-f]+|(?=[a-f]*\d|[a-f]{8})[\da-f]{4,})[ \t]*(#|$)/im;
const OPERATOR = /^[^#\n]*[=&|^+*'!~(,;]/m;
/** The start of a row of two values, below some other line. */
const CSV_ROW =
  /\n[ \t,;|"'=]{0,99}(?:(?:[01]+(?:\.0+)?|true|false)[ \t,;|":]|[xdtf-]"?[,;\t]|[tf] |(?<=\|,))(?:[ \t,;|"':]|=[">]){0,99}(?:[01xd-]+(?:\.0+)?|true|false|[tf])(?![^\s,;|"])/i;
const MINTERM_LIST = /=[^\n=]{0,8}[mMΣ∑Π∏][ \t]*\(\s*\d/;

export function detectFormat(text: string): InputFormat {
  if (JSON_START.test(text)) return 'json';
  const keyword = KEYWORD.exec(text)?.[1];
  if (keyword) return BLIF_KEYWORD.test(keyword) ? 'blif' : 'pla';
  if (BENCH_PORT.test(text)) return 'bench';
  if (CSV_ROW.test(text) && !MINTERM_LIST.test(text)) return 'csv';
  return TRUTH_LINE.test(text) && !OPERATOR.test(text) ? 'truth' : 'expr';
}
