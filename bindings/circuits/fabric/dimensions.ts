// The dimensions of a fabric, which fix its Verilog and the layout of its images, and the line of text that states them.

import { decode } from '../../formats/decode.js';
import { Source } from '../../formats/text.js';
import { CASCADE_LIMITS } from '../../kernel/cascade.js';
import { CortadoError, counted, quote } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import { integer, oneOf, RECORD, type Rule, requireArgument, validate } from '../../model/validate.js';
import { LARGEST_GROUP } from '../../model/valued.js';

export const FABRIC_KINDS = ['array', 'sequential', 'sogp', 'ring'] as const;

/** An array of products that is read at once or group by group, an array of generalised products, or a LUT ring. */
export type FabricKind = (typeof FABRIC_KINDS)[number];

/** The size of an array. */
export interface ArrayDimensions {
  readonly kind: 'array' | 'sequential' | 'sogp';
  readonly inputs: number;
  readonly outputs: number;
  /** The inputs of a literal's look-up table. */
  readonly group: number;
  /** The literals of a product. */
  readonly groups: number;
  readonly products: number;
}

/** The size of a LUT ring. */
export interface RingDimensions {
  readonly kind: 'ring';
  readonly inputs: number;
  readonly outputs: number;
  /** The most cells that it runs in turn. */
  readonly cells: number;
  /** The most address bits of a cell: primary inputs and rails. */
  readonly cellInputs: number;
  /** Of the memory that holds all cells. */
  readonly words: number;
  readonly wordBits: number;
}

/** The kind and size of a fabric. Its Verilog depends on nothing else. */
export type FabricDimensions = ArrayDimensions | RingDimensions;

export type Dimension = Exclude<keyof ArrayDimensions | keyof RingDimensions, 'kind'>;

/** Some dimensions, of a fabric or of what a function needs. */
export type Sizes = { readonly [Key in Dimension]?: number };

/** The largest fabric. */
export const FABRIC_LIMITS = {
  products: 65_536,
  cells: 4096,
  /** A generalised product has a table of 2^groups bits. */
  sogpGroups: 12,
  /** Of 32 bits each. */
  imageWords: 2 ** 22,
} as const;

/** Of the layout of images, and of the ports that take them. */
export const FABRIC_VERSION = 1;

export const DIMENSION_RULES: Readonly<Record<Dimension, Rule>> = {
  inputs: integer(1, LIMITS.inputs),
  outputs: integer(1, LIMITS.outputs),
  group: integer(1, LARGEST_GROUP),
  groups: integer(1, LIMITS.inputs),
  products: integer(1, FABRIC_LIMITS.products),
  cells: integer(1, FABRIC_LIMITS.cells),
  cellInputs: integer(1, CASCADE_LIMITS.cellInputs),
  words: integer(1, FABRIC_LIMITS.imageWords),
  wordBits: integer(1, CASCADE_LIMITS.wordBits),
};

/** How a message counts each dimension: a noun, and what follows it. */
const UNITS: Readonly<Record<Dimension, readonly [noun: string, rest?: string]>> = {
  inputs: ['input pin'],
  outputs: ['output pin'],
  group: ['input', ' in a group'],
  groups: ['group'],
  products: ['product'],
  cells: ['cell'],
  cellInputs: ['input', ' to a cell'],
  words: ['word'],
  wordBits: ['bit', ' in a word'],
};

export function dimensionsOf(kind: FabricKind): readonly Dimension[] {
  return kind === 'ring'
    ? ['inputs', 'outputs', 'cells', 'cellInputs', 'words', 'wordBits']
    : ['inputs', 'outputs', 'group', 'groups', 'products'];
}

export function requireDimensions(dimensions: FabricDimensions): void {
  requireArgument('dimensions', dimensions, RECORD);
  requireArgument('kind', dimensions.kind, oneOf(FABRIC_KINDS));
  const keys = dimensionsOf(dimensions.kind);
  const rules = Object.fromEntries(keys.map((key) => [key, DIMENSION_RULES[key]]));
  validate<Record<string, unknown>>({ ...dimensions }, { kind: oneOf(FABRIC_KINDS), ...rules }, keys);
}

/** A phrase for each dimension of which more is needed than there is. One that either side leaves open fits. */
function shortfalls(needs: Sizes, available: Sizes, holder: string): string[] {
  return Object.entries(UNITS).flatMap(([key, [noun, rest = '']]) => {
    const [needed = 0, there = Number.POSITIVE_INFINITY] = [needs[key as Dimension], available[key as Dimension]];
    return needed > there ? `it needs ${counted(needed, noun)}${rest}, and ${holder} ${there}` : [];
  });
}

/** Refuses a function that needs more than the dimensions that are given, or than any fabric of the kind has. */
export function requireFit(needs: Sizes, given: Sizes, kind: FabricKind): void {
  const { products, cells, sogpGroups } = FABRIC_LIMITS;
  const largest = { products, cells, groups: kind === 'sogp' ? sogpGroups : undefined };
  const faults = [shortfalls(needs, given, 'the fabric has'), shortfalls(needs, largest, 'the limit is')].find(
    ({ length }) => length > 0,
  );
  if (faults) throw new CortadoError('limit', faults.join('; '));
}

/** Such as `kind=array inputs=8 outputs=5 group=4 groups=2 products=8`. */
function spellDimensions(dimensions: FabricDimensions): string {
  const sizes = dimensionsOf(dimensions.kind).map((key) => `${key}=${(dimensions as Sizes)[key]}`);
  return [`kind=${dimensions.kind}`, ...sizes].join(' ');
}

/** The 32-bit FNV-1a hash of the version and the dimensions. It ends each image, and the fabric looks for it. */
export function signatureOf(dimensions: FabricDimensions): number {
  let hash = 0x811c9dc5;
  for (const mark of `${FABRIC_VERSION} ${spellDimensions(dimensions)}`) {
    hash = Math.imul(hash ^ mark.charCodeAt(0), 0x01000193);
  }
  return hash >>> 0;
}

/** The first line of a fabric's Verilog, or of an image. */
export function headerLine(dimensions: FabricDimensions, what: 'fabric' | 'fabric image'): string {
  return `// Cortado ${what}, version ${FABRIC_VERSION}: ${spellDimensions(dimensions)}`;
}

const HEADER = /^[ \t]*\/\/[ \t]*Cortado fabric(?: image)?, version (\d+)\b:?(.*)/gm;

function readHeader(source: Source, { 1: version, 2: rest = '', index }: RegExpExecArray): FabricDimensions {
  if (Number(version) !== FABRIC_VERSION) {
    const message = `this fabric is of version ${version}, and only ${FABRIC_VERSION} can be read`;
    throw source.error(index, message, 'unsupported');
  }
  const fields = new Map<string, string | number>();
  for (const item of rest.match(/\S+/g) ?? []) {
    const [, key, value] = /^(\w+)=(\w+)$/.exec(item) ?? [];
    if (!key || !value) throw source.error(index, `expected a dimension such as inputs=8, not ${quote(item)}`);
    if (fields.has(key)) throw source.error(index, `${key} is stated twice`);
    fields.set(key, /^\d+$/.test(value) ? Number(value) : value);
  }
  const dimensions = Object.fromEntries(fields) as unknown as FabricDimensions;
  try {
    requireDimensions(dimensions);
  } catch (error) {
    throw source.error(index, (error as Error).message.replace(/\boption/g, 'dimension'));
  }
  return dimensions;
}

/**
 * Reads the dimensions that a fabric's Verilog, or an image for it, states in its first comment.
 *
 * @example fabric(f, parseFabric(verilog)).images[0] // an image of f for that fabric
 */
export function parseFabric(text: string | Uint8Array): FabricDimensions {
  const source = new Source(decode(text).text);
  const [first, ...others] = source.text.matchAll(HEADER);
  if (!first) throw source.error(0, 'expected the Verilog of a fabric or an image, with its line "// Cortado fabric"');
  const dimensions = readHeader(source, first);
  const rival = others.find((header) => spellDimensions(readHeader(source, header)) !== spellDimensions(dimensions));
  if (rival) throw source.error(rival.index, 'this is a second fabric; give a file that has only one', 'conflict');
  return dimensions;
}
