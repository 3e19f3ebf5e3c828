// The classic carry networks, as lists of prefix cells.

import type { ClassicAdder, PrefixCell } from '../../model/adder.js';
import { bitsToCount } from '../../model/bits.js';

/** A level of a network: the position that each position joins, if any. */
type Level = (position: number) => number | false;

/** 1, 2, 4, ... below the width. */
function distances(bits: number): number[] {
  return Array.from({ length: bitsToCount(bits) }, (_, level) => 2 ** level);
}

const LEVELS: Readonly<Record<ClassicAdder, (bits: number) => Level[]>> = {
  ripple: (bits) => Array.from({ length: bits }, (_, level) => (i) => i === level && i - 1),
  // Kogge and Stone 1973.
  'kogge-stone': (bits) => distances(bits).map((d) => (i) => i - d),
  // Sklansky 1960.
  sklansky: (bits) => distances(bits).map((d) => (i) => (i & d) !== 0 && i - (i % d) - 1),
  // Han and Carlson 1987.
  'han-carlson': (bits) => [
    ...distances(bits).map<Level>((d) => (i) => i % 2 === 1 && i - d),
    (i) => i % 2 === 0 && i - 1,
  ],
  // Brent and Kung 1982.
  'brent-kung': (bits) => [
    ...distances(bits).map<Level>((d) => (i) => (i + 1) % (2 * d) === 0 && i - d),
    ...distances(bits)
      .reverse()
      .map<Level>((d) => (i) => (i + 1) % (2 * d) === d && i - d),
  ],
};

/** The cells that bring the run of every position down to bit 0. */
export function prefixCells(method: ClassicAdder, bits: number): PrefixCell[] {
  const lows = Array.from({ length: bits }, (_, position) => position);
  const cells: PrefixCell[] = [];
  for (const partnerOf of LEVELS[method](bits)) {
    // From the top, so that each cell reads its partner as the level before left it.
    for (let high = bits - 1; high > 0; high--) {
      const partner = partnerOf(high);
      if (partner === false || partner < 0) continue;
      lows[high] = lows[partner] as number;
      cells.push([high, partner + 1, lows[high] as number]);
    }
  }
  return cells;
}
