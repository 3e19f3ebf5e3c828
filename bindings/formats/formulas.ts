// A network as nested formulas, for every format that writes operators between operands.

import { largest } from '../model/lists.js';
import { countUses, type Net, type Network, UNINVERTED } from '../model/network.js';

export type Operator = 'and' | 'or' | 'xor';

export interface Notation {
  readonly constants: readonly [zero: string, one: string];
  readonly join: (operator: Operator, operands: readonly string[]) => string;
  /** `bare` is the operand without the brackets that `operand` may have. */
  readonly not: (operand: string, bare: string) => string;
  /** Whether a product or sum of literals is written out wherever it is used, so that two levels stay two. */
  readonly repeatsTerms: boolean;
  /** Whether a product inside a sum has brackets. */
  readonly bracketsProducts?: boolean;
}

/** The operators of C and its like. */
export const SIGNS = { and: '&', or: '|', xor: '^' } as const;
const LINE_WIDTH = 90;

/** Operands with a sign between them. A long formula has a line for each, unless it is a product of literals. */
export function joinWrapped(operator: Operator, operands: readonly string[], sign: string): string {
  const isLong = operands.reduce((sum, { length }) => sum + length + 3, 0) > LINE_WIDTH;
  const isBroken = isLong && (operator !== 'and' || operands.some((operand) => operand[0] === '('));
  return operands.join(`${isBroken ? '\n    ' : ' '}${sign} `);
}

interface Formulas {
  /** The gates that are written once under their names, each after those that it uses. */
  readonly definitions: readonly (readonly [net: Net, formula: string])[];
  /** How many gates and outputs each net feeds. */
  readonly uses: Int32Array;
  /** A net's name if it has a definition, otherwise its formula. */
  readonly of: (net: Net) => string;
}

/** How tightly a formula holds together. OR and XOR rank alike, so that neither stands bare inside the other. */
const BINDING = { or: 0, xor: 0, and: 1, not: 2, atom: 3 } as const;
/** Deeper formulas are cut into definitions, which any reader can take. */
const DEEPEST = 32;

/** The network must have no table and no `mux`. Gates that feed no output are left out. */
function toFormulas(network: Network, notation: Notation, nameOf: (net: Net) => string): Formulas {
  const uses = countUses(network, [...network.drivers, ...(network.dontCares ?? [])]);
  const texts = network.inputs.map((_, net) => nameOf(net));
  const bindings = new Uint8Array(uses.length).fill(BINDING.atom);
  /** Gates between a net and the names that it is written in; inverters on those names do not count. */
  const depths = new Uint8Array(uses.length);
  const definitions: [Net, string][] = [];
  const bracketed = (net: Net, binding: number): string =>
    (bindings[net] as number) > binding ? (texts[net] as string) : `(${texts[net]})`;

  const write = (net: Net, type: string, fanins: readonly Net[]): void => {
    const first = fanins[0];
    if (first === undefined) texts[net] = notation.constants[Number(type === 'one')] as string;
    else if (fanins.length === 1) [texts[net], bindings[net]] = [texts[first] as string, bindings[first] as number];
    else {
      const binding = BINDING[type as Operator];
      const operands = fanins.map((fanin) => bracketed(fanin, notation.bracketsProducts ? BINDING.and : binding));
      [texts[net], bindings[net]] = [notation.join(type as Operator, operands), binding];
    }
  };

  for (const { type, fanins, name } of network.gates) {
    const net = texts.push('') - 1;
    if (!uses[net]) continue;
    write(net, UNINVERTED[type] ?? type, fanins);
    const isLiteral = bindings[net] === BINDING.atom;
    if (UNINVERTED[type]) {
      texts[net] = notation.not(bracketed(net, BINDING.not), texts[net] as string);
      bindings[net] = BINDING.not;
    }
    const depth = isLiteral ? 0 : 1 + largest(fanins, (fanin) => depths[fanin] as number);
    const isRepeatable = depth === 0 || (depth === 1 && notation.repeatsTerms);
    if (name === undefined && depth < DEEPEST && (uses[net] === 1 || isRepeatable)) depths[net] = depth;
    else {
      definitions.push([net, texts[net] as string]);
      [texts[net], bindings[net]] = [nameOf(net), BINDING.atom];
    }
  }
  return { definitions, uses, of: (net) => texts[net] as string };
}

export interface Equation {
  readonly name: string;
  readonly formula: string;
  /** The formula of an output's don't-cares. */
  readonly free?: string | undefined;
}

export interface Equations {
  /** One for each net that needs a name and is no output. */
  readonly inner: Equation[];
  /** One for each output. */
  readonly outer: Equation[];
  /** Whether any formula names something other than an input. */
  readonly refersToNets: boolean;
}

/** `outputs` and `nameOf` give names as the format spells them. */
export function toEquations(
  network: Network,
  notation: Notation,
  outputs: readonly string[],
  nameOf: (net: Net) => string,
): Equations {
  const formulas = toFormulas(network, notation, nameOf);
  const defined = new Map(formulas.definitions);
  const outer = outputs.map((name, output): Equation => {
    const net = network.drivers[output] as Net;
    const free = network.dontCares?.[output] ?? null;
    const own = defined.has(net) && nameOf(net) === name ? defined.get(net) : undefined;
    if (own !== undefined) defined.delete(net);
    return { name, formula: own ?? formulas.of(net), free: free === null ? undefined : formulas.of(free) };
  });
  const inner = [...defined].map(([net, formula]) => ({ name: nameOf(net), formula }));
  const drivesOnly = (net: Net): boolean => formulas.uses[net] === 1;
  return { inner, outer, refersToNets: inner.length > 0 || !formulas.definitions.every(([net]) => drivesOnly(net)) };
}
