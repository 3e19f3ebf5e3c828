/** The binary digits of a number below 2^32. Zero has none. */
export function bitLength(value: number): number {
  return 32 - Math.clz32(value);
}

/** The bits that tell so many things apart. */
export function bitsToCount(things: number): number {
  return bitLength(Math.max(things - 1, 0));
}

/** The ones of a string of bits, or of a number. */
export function weightOf(bits: string | number): number {
  return (typeof bits === 'string' ? bits : bits.toString(2)).replaceAll('0', '').length;
}
