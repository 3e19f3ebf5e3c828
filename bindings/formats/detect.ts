// Tells the formats apart by their content. A PLA is known at its first keyword.

import type { InputFormat } from './table.js';

export function detectFormat(text: string): InputFormat {
  if (/^\s*\{\s*["}]/.test(text)) return 'json';
  return 'pla';
}
