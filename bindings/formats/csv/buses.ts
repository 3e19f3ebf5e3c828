// The names of the bits of a column.

import { LIMITS } from '../../model/limits.js';
import { busBits } from '../../model/module.js';

/** `op[6:4]`, `op[6..4]`, `op<6:4>`, `op(6 downto 4)`. */
const RANGE = /[[(<] ?(\d{1,9}) ?(?::|\.\.|-|downto|to) ?(\d{1,9}) ?[\])>]/i;
/** `op6:4`, as a subscript comes out when it is copied. */
const BARE_RANGE = /(?<=[a-z])_?(\d{1,4}):(\d{1,4})$/i;

interface Bus {
  readonly base: string;
  readonly from: number;
  readonly to: number;
  readonly width: number;
}

/** The range may stand before the name or after it. */
function busOf(name: string, pattern = RANGE): Bus | undefined {
  const match = pattern.exec(name);
  if (!match) return undefined;
  const [before, after] = [name.slice(0, match.index).trim(), name.slice(match.index + match[0].length).trim()];
  const [from, to] = [Number(match[1]), Number(match[2])];
  const width = Math.abs(to - from) + 1;
  return (before === '') === (after === '') || width > LIMITS.inputs
    ? undefined
    : { base: before || after, from, to, width };
}

/** The number of bits that a name such as `op[6:4]` declares. */
export function declaredWidth(name: string): number | undefined {
  return busOf(name)?.width;
}

function wordsOf(name: string): string[] {
  return name.split(/[\s,{}]+/).filter(Boolean);
}

/** Whether a name lists `width` bits, as `en s[1:0]` does 3. */
export function listsBits(name: string, width: number): boolean {
  const words = wordsOf(name);
  return words.length > 1 && words.reduce((sum, word) => sum + (declaredWidth(word) ?? 1), 0) === width;
}

/** A column of several bits is named by its range, by as many words, or else as a bus that counts down to 0. */
export function bitNames(name: string, width: number): string[] {
  if (width === 1) return [name];
  const bus = busOf(name) ?? busOf(name, BARE_RANGE);
  if (bus?.width === width) return busBits(bus.base, bus.from, bus.to);
  if (listsBits(name, width)) return wordsOf(name).flatMap((word) => bitNames(word, declaredWidth(word) ?? 1));
  const size = `[${width}]`;
  return busBits(name.endsWith(size) ? name.slice(0, -size.length) : name, width - 1, 0);
}
