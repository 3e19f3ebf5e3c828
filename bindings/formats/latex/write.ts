import { largest } from '../../model/lists.js';
import type { Logic } from '../../model/result.js';
import { expandGates } from '../../model/to-network.js';
import { type Equation, type Notation, toEquations } from '../formulas.js';
import { nameNets, printable } from '../names.js';
import { toEquationNetwork } from '../trivial.js';
import { breakLines, SIGNS, widthOf } from './lines.js';
import { latexSymbol } from './names.js';

/** In points: the 345 of a line in the class `article`, less the equals sign and an indent. */
const LINE_WIDTH = 315;
/** What a formula gets beside the longest of names. */
const MIN_ROOM = 120;
/** A display cannot break across pages, so further rows go on in the next. */
const ROWS_PER_DISPLAY = 24;

/** A bar cannot break, so a negation that may not fit a line is written with a sign. */
function notation(room: number): Notation {
  const longestBar = room - widthOf(`${SIGNS.or}(())`);
  return {
    constants: ['0', '1'],
    join: (operator, operands) => operands.join(SIGNS[operator]),
    not: (operand, bare) =>
      operand !== bare && widthOf(bare, longestBar) > longestBar ? `\\lnot${operand}` : `\\overline{${bare}}`,
    repeatsTerms: true,
  };
}

function rowsOf({ name, formula, free }: Equation, room: number): string[] {
  const lines = breakLines(free ? `${formula}${SIGNS.or}\\operatorname{dc}(${free})` : formula, room);
  return lines.map((line, index) => (index === 0 ? `  ${name} &= ${line}` : `    &\\quad {}${line}`));
}

export function writeLatex(logic: Logic): string {
  const network = expandGates(toEquationNetwork(logic), ['table', 'mux']);
  const names = nameNets(network, printable);
  const symbolOf = (net: number): string => latexSymbol(names.of(net));
  const outputs = names.outputs.map(latexSymbol);
  const given = network.gates.flatMap(({ name }) => (name === undefined ? [] : latexSymbol(name)));
  const lastNumbered = latexSymbol(`n${network.inputs.length + network.gates.length}`);
  const widestName = largest(outputs.concat(given, lastNumbered), widthOf);
  const room = Math.max(LINE_WIDTH - widestName, MIN_ROOM);
  const { inner, outer } = toEquations(network, notation(room), outputs, symbolOf);
  const rows = inner.concat(outer).flatMap((equation) => rowsOf(equation, room));
  return Array.from({ length: Math.ceil(rows.length / ROWS_PER_DISPLAY) }, (_, display) => {
    const own = rows.slice(display * ROWS_PER_DISPLAY, (display + 1) * ROWS_PER_DISPLAY);
    return `\\begin{align*}\n${own.join(' \\\\\n')}\n\\end{align*}\n`;
  }).join('');
}
