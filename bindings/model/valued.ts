// The terms of the multiple-valued forms, and the variables that they are written over.

import { CortadoError } from './errors.js';
import { type Ports, valuesOf } from './ports.js';
import type { Term } from './terms.js';

/**
 * How inputs are joined into multiple-valued variables: for each variable, the positions of its inputs. The first is
 * the most significant digit of its value.
 */
export type Grouping = readonly (readonly number[])[];

/** The most inputs in a group of the option `group`. */
export const LARGEST_GROUP = 6;

/** The most rows or columns of a matrix. */
export const MAX_MATRIX_VALUES = 4096;

/** The fields of a result over groups of inputs. Its terms give one bit per value, with `|` between variables. */
export interface GroupFields {
  readonly groups: Grouping;
  /** The memory of an array that holds the terms. */
  readonly bits: number;
}

/** A term of an `sogp`: `inputs` gives one literal per variable, and `cubes` the function that combines them. */
export interface GeneralizedTerm extends Term {
  /** A sum of products of the literals: `1`, `0` or `-` for each. */
  readonly cubes: readonly string[];
}

/** A term of an `esct`: its first literal where its second is 1, and `otherwise` elsewhere. */
export interface ComplexTerm extends Term {
  /** A literal of the first variable. */
  readonly otherwise: string;
}

/** A term of an `ecfn`. It feeds the outputs whose codes `code` holds. */
export interface EncodedTerm extends Term {
  /** `0`, `1` or `-` for each code input. */
  readonly code: string;
}

/** Whether every input is in exactly one group. */
export function isGrouping(groups: unknown, { inputs }: Ports): boolean {
  if (!Array.isArray(groups) || !groups.every((members) => Array.isArray(members) && members.length > 0)) return false;
  const members = groups.flat().sort((a, b) => a - b);
  return members.length === inputs.length && members.every((input, place) => input === place);
}

/** The number of values of each group. */
export function groupSizes(ports: Ports, groups: Grouping): number[] {
  return groups.map((members) => members.reduce((size, input) => size * valuesOf(ports, input), 1));
}

/** Ports with one multiple-valued input for each group. */
export function groupedPorts(ports: Ports, groups: Grouping): Ports {
  return {
    inputs: groups.map((members) => members.map((input) => ports.inputs[input]).join(',')),
    outputs: ports.outputs,
    valued: groupSizes(ports, groups).map((size) => ({ size })),
    named: ports.named,
  };
}

/** One output needs no bit of its own, since an empty literal turns a term off. */
export function memoryBits(ports: Ports, groups: Grouping, products: number): number {
  const { length } = ports.outputs;
  return products * groupSizes(ports, groups).reduce((sum, size) => sum + size, length > 1 ? length : 0);
}

/** The literal of the values that this one lacks. */
function oppositeOf(literal: string): string {
  return literal.replace(/./g, (bit) => (bit === '1' ? '0' : '1'));
}

/** The ordinary products of a term, each as its literals. Those of a complex term share no point. */
function literalsOf(term: Term): string[][] {
  const literals = term.inputs.split('|');
  if ('otherwise' in term) return [literals, [term.otherwise as string, oppositeOf(literals[1] as string)]];
  const choose = (literal: string, mark: string | undefined): string =>
    mark === '1' ? literal : mark === '0' ? oppositeOf(literal) : mark === '-' ? '1'.repeat(literal.length) : '1?';
  return (term as GeneralizedTerm).cubes.map((cube) => literals.map((literal, place) => choose(literal, cube[place])));
}

const BINARY_MARKS: Readonly<Record<string, string>> = { '10': '0', '01': '1', '11': '-' };

/** The generalised or complex terms of variables of one input each, as ordinary products over those inputs. */
export function plainProducts(ports: Ports, groups: Grouping, terms: readonly Term[]): Term[] {
  const binary = ports.inputs.length - ports.valued.length;
  const spell = (literals: readonly string[]): string => {
    const fields = ports.inputs.map((_, input) => literals[groups.findIndex(([member]) => member === input)] as string);
    const marks = fields.slice(0, binary).map((field) => BINARY_MARKS[field] ?? '?');
    return [...(binary > 0 ? [marks.join('')] : []), ...fields.slice(binary)].join('|');
  };
  try {
    return terms.flatMap((term) =>
      literalsOf(term)
        .filter((literals) => literals.every((literal) => /[^0]/.test(literal)))
        .map((literals) => ({ inputs: spell(literals), outputs: term.outputs })),
    );
  } catch (error) {
    if (error instanceof TypeError) throw new CortadoError('option', 'the terms do not fit the form and its groups');
    throw error;
  }
}
