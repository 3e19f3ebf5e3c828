// S-boxes from the definitions of their ciphers. Nothing here uses the library, so tests can hold one against the other.

export type Sbox = readonly number[];

export function tabulate(bits: number, valueAt: (x: number) => number): Sbox {
  return Array.from({ length: 2 ** bits }, (_, x) => valueAt(x));
}

export function rotateLeft(x: number, by: number, bits: number): number {
  return ((x << by) | (x >> (bits - by))) & (2 ** bits - 1);
}

/** The product in the field of AES, modulo x^8 + x^4 + x^3 + x + 1. */
function fieldProduct(a: number, b: number): number {
  return b === 0 ? 0 : (b & 1 ? a : 0) ^ fieldProduct((a << 1) ^ (a & 0x80 ? 0x11b : 0), b >> 1);
}

function times(factor: number): Sbox {
  return tabulate(8, (x) => fieldProduct(x, factor));
}

/** The inverse in the field, and then an affine map. */
function aes(x: number): number {
  const inverse = x === 0 ? 0 : times(x).indexOf(1);
  return [0, 1, 2, 3, 4].reduce((sum, by) => sum ^ rotateLeft(inverse, by, 8), 0x63);
}

/** For each round of SKINNY-128's S-box, the bits that it moves to places 7 to 0. */
const SKINNY_MOVES = [...Array<number[]>(3).fill([2, 1, 7, 6, 4, 0, 3, 5]), [7, 6, 5, 4, 3, 1, 2, 0]];

/** Each round adds to the lowest bit of both nibbles the NOR of their two highest, and moves the bits. */
function skinny8(x: number): number {
  return SKINNY_MOVES.reduce((state, moves) => {
    const mixed = state ^ (~((state >> 3) | (state >> 2)) & 0x11);
    return moves.reduce((moved, from) => (moved << 1) | ((mixed >> from) & 1), 0);
  }, x);
}

/** Keccak's chi on five bits, with bit 0 the least significant. */
function chi(x: number): number {
  return x ^ (~rotateLeft(x, 4, 5) & rotateLeft(x, 3, 5));
}

const SBOXES: Readonly<Record<string, Sbox>> = {
  aes: tabulate(8, aes),
  skinny8: tabulate(8, skinny8),
  keccak: tabulate(5, chi),
  present: [12, 5, 6, 11, 9, 0, 10, 13, 3, 14, 15, 8, 4, 7, 1, 2],
  gift: [1, 10, 4, 12, 6, 15, 3, 9, 2, 13, 11, 7, 5, 0, 8, 14],
  ascon: [
    4, 11, 31, 20, 26, 21, 9, 2, 27, 5, 8, 18, 29, 3, 6, 28, 30, 19, 7, 14, 0, 13, 17, 24, 16, 12, 1, 25, 22, 10, 15,
    23,
  ],
  ...Object.fromEntries([3, 9, 11, 13, 14].map((factor) => [`times${factor}`, times(factor)])),
};

/** For a name such as `aes`, or `times3` for a factor of AES's MixColumns and its inverse. */
export function sboxOf(cipher: string): Sbox {
  const values = SBOXES[cipher];
  if (!values) throw new Error(`no S-box is named ${cipher}`);
  return values;
}
