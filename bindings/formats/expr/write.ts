import type { Net, Network } from '../../model/network.js';
import type { Logic } from '../../model/result.js';
import { expandGates } from '../../model/to-network.js';
import { type Equation, type Equations, type Notation, type Operator, toEquations } from '../formulas.js';
import { nameNets } from '../names.js';
import { joinLines, jsonText } from '../text.js';
import { toEquationNetwork } from '../trivial.js';
import { writeConditions } from './conditions.js';
import { hasMacron, hasNearLetters, LETTER_SOURCE, looksLikeProduct } from './letters.js';
import { isKeyword } from './lexer.js';
import { LIST_WORD, NAME } from './marks.js';

/** The ways to spell an expression: `a & !b | c`, `ab' + c` and `a and not b or c`. */
export const NOTATIONS = ['c', 'textbook', 'words'] as const;

/** The operators with which an expression is written: `a & !b`, `ab'` or `a and not b`. */
export type NotationName = (typeof NOTATIONS)[number];

interface Style extends Notation {
  readonly or: string;
}

const asWord = (term: string): string => (term === '1' ? 'true' : term === '0' ? 'false' : term);

function style(signs: Readonly<Record<Operator, string>>, not: Notation['not']): Style {
  const join: Notation['join'] = (operator, operands) =>
    // `a + 1` would be taken for a polynomial, and `f = 1 or a` for a comparison.
    (/ (?:\+|and|or) /.test(signs[operator]) ? operands.map(asWord) : operands).join(signs[operator]);
  return { constants: ['0', '1'], join, not, repeatsTerms: true, or: signs.or };
}

const STYLES: Readonly<Record<NotationName, Style>> = {
  c: style({ and: ' & ', or: ' | ', xor: ' ^ ' }, (operand) => `!${operand}`),
  textbook: style({ and: ' · ', or: ' + ', xor: ' ⊕ ' }, (operand) => `${operand}'`),
  words: style({ and: ' and ', or: ' or ', xor: ' xor ' }, (operand) => `not ${operand}`),
};

/** Products with no sign, unless their letters would spell a name or a keyword. */
function adjoining(names: ReadonlySet<string>): Style {
  const isMistakable = (word: string): boolean => /\D{2}|\d\D/.test(word) && (names.has(word) || isReserved(word));
  const join: Notation['join'] = (operator, operands) => {
    if (operator !== 'and') return STYLES.textbook.join(operator, operands);
    const product = operands.join('');
    return product.split(/[ '()]/).some(isMistakable) ? operands.join(' ') : product;
  };
  return { ...STYLES.textbook, join };
}

function isReserved(word: string): boolean {
  return isKeyword(word) || LIST_WORD.test(word);
}

/** A bar is a NOT, `AvB` a sum, and the others start a statement or an operator in some dialect. */
function isMistakableName(name: string): boolean {
  return (
    hasMacron(name) ||
    /^(?:(?:[A-Za-z]v)+[A-Za-z]|is|like|instanceof|typeof|defined|ite|if|equivalent|assign|wire)$/i.test(name)
  );
}

/** Whether the reader, with no list of the inputs, would ask if one such as `AB` or `A$B` is several. */
function hasProductLikeInput({ inputs, gates }: Network): boolean {
  const hasSigns = gates.some(({ fanins }) => fanins.length > 1);
  return inputs.some((name) => looksLikeProduct(name) || /\$|\ud835/.test(name) || (!hasSigns && hasNearLetters(name)));
}

/** Whether the reader would find the inputs in their order with no list of them. */
function meetsInputsInOrder({ inputs, gates, drivers }: Network): boolean {
  const seen = new Uint8Array(inputs.length + gates.length);
  const pending = drivers.toReversed();
  let expected = 0;
  for (let net = pending.pop(); net !== undefined && expected < inputs.length; net = pending.pop()) {
    if (seen[net]) continue;
    seen[net] = 1;
    if (net < inputs.length && net !== expected++) return false;
    for (const fanin of gates[net - inputs.length]?.fanins.toReversed() ?? []) pending.push(fanin);
  }
  return expected === inputs.length;
}

/** Products need no sign if they hold nothing but inputs named by a letter each, and brackets. */
function canAdjoin({ inputs, gates }: Network, equations: Equations): boolean {
  const letter = new RegExp(`^${LETTER_SOURCE}$`, 'u');
  const isConstant = (net: Net): boolean => gates[net - inputs.length]?.fanins.length === 0;
  const hasConstantFactor = gates.some(
    ({ type, fanins }) => type !== 'or' && type !== 'xor' && fanins.some(isConstant),
  );
  return !equations.refersToNets && !hasConstantFactor && inputs.every((name) => letter.test(name) && !hasMacron(name));
}

function equationsOf(network: Network, notation: NotationName, spell: (name: string) => string): Equations {
  const names = nameNets(network, (name) => name);
  const write = (chosen: Style): Equations =>
    toEquations(network, chosen, network.outputs.map(spell), (net) => spell(names.of(net)));
  const equations = write(STYLES[notation]);
  return notation === 'textbook' && canAdjoin(network, equations)
    ? write(adjoining(new Set(network.outputs)))
    : equations;
}

/** Writes names as the reader takes them: bare where it can, otherwise in quotes. */
export function nameSpeller(): (name: string) => string {
  const bare = new RegExp(`^${NAME}$`, 'u');
  return (name) => (bare.test(name) && !isReserved(name) && !isMistakableName(name) ? name : jsonText(name));
}

/** It reads back as the same function, with the same names in the same order. */
export function writeExpressions(logic: Logic, notation: NotationName = 'c'): string {
  if (logic.valued.some(({ labels }) => labels)) return writeConditions(logic, nameSpeller());
  const network = expandGates(toEquationNetwork(logic), ['table', 'mux']);
  const spell = nameSpeller();
  const { inner, outer, refersToNets } = equationsOf(network, notation, spell);
  const side = ({ formula, free }: Equation): string =>
    free === undefined ? formula : `${formula}${STYLES[notation].or}dontcare(${free})`;
  const outputs = new Set(network.outputs);
  const isObvious =
    notation !== 'textbook' &&
    !network.dontCares &&
    !network.inputs.some((name) => outputs.has(name)) &&
    !refersToNets &&
    !hasProductLikeInput(network) &&
    meetsInputsInOrder(network);
  const inputs = network.inputs.map(spell).join(', ');
  const [only] = outer as [Equation];
  if (outer.length === 1 && inner.length === 0) {
    if (!isObvious) return `${only.name}(${inputs}) = ${side(only)}\n`;
    // A lone name such as `add1` would be detected as a hexadecimal truth table.
    if (!network.named.outputs && !/^[\da-f]{4,}$/i.test(only.formula)) return `${side(only)}\n`;
  }
  return joinLines([
    ...(isObvious || inputs === '' ? [] : [`inputs ${inputs}`]),
    ...(inner.length > 0 ? [`outputs ${outer.map(({ name }) => name).join(', ')}`] : []),
    ...inner.concat(outer).map((equation) => `${equation.name} = ${side(equation)}`),
  ]);
}
