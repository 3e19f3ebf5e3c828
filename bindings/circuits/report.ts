// What the writers of diagrams and cascades share.

import { printable } from '../formats/names.js';

export function namesAt(names: readonly string[], positions: readonly number[]): string[] {
  return positions.map((position) => printable(names[position] as string));
}
