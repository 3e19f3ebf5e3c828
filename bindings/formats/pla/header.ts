// What the keywords of a PLA say, before it is put together into a function.

import { type Layout, makeLayout } from '../../model/layout.js';
import { INPUT_PREFIX, numberNames, OUTPUT_PREFIX, type Ports, type ValuedInput } from '../../model/ports.js';
import { NamePool } from '../names.js';

export const TYPES = ['f', 'fd', 'fr', 'fdr', 'r', 'dr', 'esop'] as const;
export type PlaType = (typeof TYPES)[number];

/** Numbers the values that have no name. */
export const VALUE_PREFIX = 'v';

/** Something read, with its offset in the text for later messages. */
export interface Placed<T> {
  readonly value: T;
  readonly at: number;
}

/** A multiple-valued input, or the outputs. */
export interface Variable {
  readonly size: number;
  /** Rows name its value, instead of giving a bit for each. */
  readonly symbolic: boolean;
  /** The names so far, each with its value. */
  labels: Map<string, number> | undefined;
}

/** The inputs or outputs that `.pair`, `.symbolic` or `.symbolic-output` joins. */
export interface Joined {
  readonly members: readonly Placed<string>[];
  readonly labels: readonly string[];
}

export class Header {
  binaryInputs: number | undefined;
  inputNames: string[] | undefined;
  /** The multiple-valued inputs, then the outputs. Empty until `.o` or `.mv`. */
  variables: Variable[] = [];
  type: PlaType = 'fd';
  /** The last variable but one is a next state, and so belongs to the outputs. */
  kiss = false;
  rowCount: Placed<number> | undefined;
  /** `.phase` */
  requestedPhases: Placed<string> | undefined;
  /** `#.phase` */
  usedPhases: Placed<string> | undefined;
  pairs: Joined[] = [];
  symbolicInputs: Joined[] = [];
  symbolicOutputs: Joined[] = [];
  hasRows = false;

  get hasSizes(): boolean {
    return this.binaryInputs !== undefined && this.variables.length > 0;
  }

  /** How many of `variables` are inputs. */
  get wideInputs(): number {
    return this.variables.length - (this.kiss ? 2 : 1);
  }

  layout(): Layout {
    const sizes = this.variables.map(({ size }) => size);
    const outputs = (sizes.pop() as number) + (this.kiss ? (sizes.pop() as number) : 0);
    return makeLayout(this.binaryInputs as number, outputs, sizes);
  }

  ports(): Ports {
    const { variables, wideInputs, inputNames } = this;
    const outputs = variables.slice(wideInputs);
    return {
      inputs: numberNames(INPUT_PREFIX, (this.binaryInputs as number) + wideInputs, inputNames),
      outputs: nameOutputs(outputs),
      valued: variables.slice(0, wideInputs).map(describeValues),
      named: { inputs: inputNames !== undefined, outputs: outputs.some(({ labels }) => labels !== undefined) },
    };
  }
}

function describeValues({ size, labels }: Variable): ValuedInput {
  return labels ? { size, labels: numberNames(VALUE_PREFIX, size, [...labels.keys()]) } : { size };
}

/** The same names, with a number added to each that came before. */
export function distinctNames(names: readonly string[]): string[] {
  return new NamePool().takeAll(names, (name) => name);
}

function nameOutputs(variables: readonly Variable[]): string[] {
  let names: string[] = [];
  for (const { size, labels } of variables) {
    if (labels) names = distinctNames([...names, ...labels.keys()]);
    names = numberNames(OUTPUT_PREFIX, names.length - (labels?.size ?? 0) + size, names);
  }
  return names;
}
