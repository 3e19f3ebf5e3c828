import { CortadoError } from '../../model/errors.js';
import { type LogicFunction, phasesOf } from '../../model/function.js';
import { type Cubes, layoutOf } from '../../model/layout.js';
import type { Ports } from '../../model/ports.js';
import { JOINS, type Logic, type Result, requireLogic } from '../../model/result.js';
import { type Term, toTerms } from '../../model/terms.js';
import { distinctNames, type PlaType } from './header.js';

/** A name is one word, which starts no comment and continues no line. Names that are fit already keep their spelling. */
function nameList(names: readonly string[]): string {
  const safe = names.map((name) => name.replace(/[\s\p{Cc}\u200b]|^#|\\$/gu, '_'));
  const order = [...names.keys()].sort((a, b) => Number(safe[a] !== names[a]) - Number(safe[b] !== names[b]));
  distinctNames(order.map((place) => safe[place] as string)).forEach((name, rank) => {
    safe[order[rank] as number] = name;
  });
  return safe.join(' ');
}

/** The lines that give the sizes and the names, then the phases that the rows are in. */
export function headerLines({ inputs, outputs, valued, named }: Ports, phases: string | undefined): string[] {
  const binary = inputs.length - valued.length;
  const sizes = [inputs.length + 1, binary, ...valued.map(({ size }) => size), outputs.length];
  const lines = valued.length > 0 ? [`.mv ${sizes.join(' ')}`] : [`.i ${binary}`, `.o ${outputs.length}`];
  if (named.inputs && binary > 0) lines.push(`.ilb ${nameList(inputs.slice(0, binary))}`);
  if (named.outputs) lines.push(`.ob ${nameList(outputs)}`);
  valued.forEach(({ labels }, index) => {
    if (labels) lines.push(`.label var=${binary + index} ${nameList(labels)}`);
  });
  if (phases !== undefined) lines.push(`#.phase ${phases}`);
  return lines;
}

/** `marks` holds the character for an output that a term does not feed, then the one for an output that it does. */
export function rowLines({ inputs, valued }: Ports, terms: readonly Term[], marks = '01'): string[] {
  const indent = valued.length > 0 && valued.length === inputs.length ? ' ' : '';
  const [unfed, fed] = marks as unknown as [string, string];
  return terms.map((term) => {
    const outputs = marks === '01' ? term.outputs : term.outputs.replaceAll('0', unfed).replaceAll('1', fed);
    return `${indent}${valued.length > 0 ? term.inputs.replaceAll('|', ' ') : term.inputs} ${outputs}`;
  });
}

/** A bit per output, 0 where the rows or terms give its complement. Undefined if none does. */
export function usedPhases({ complemented, outputs }: Logic): string | undefined {
  return complemented.length > 0 ? phasesOf(complemented, outputs.length) : undefined;
}

function assemble(header: readonly string[], type: PlaType, rows: readonly string[]): string {
  const lines = [...header, ...(type === 'fd' ? [] : [`.type ${type}`]), `.p ${rows.length}`];
  return `${lines.concat(rows).join('\n')}\n.e\n`;
}

function writeResult(result: Result): string {
  const type = ({ or: 'fd', nor: 'r', xor: 'esop' } as const)[JOINS[result.form]];
  const rows = rowLines(result, result.terms, type === 'r' ? '~0' : '01');
  return assemble(headerLines(result, usedPhases(result)), type, rows);
}

function typeOf({ exclusive, unlisted, dontCare }: LogicFunction): PlaType {
  const free = dontCare.length > 0;
  if (exclusive && free) throw new CortadoError('unsupported', "a PLA cannot hold an XOR sum with don't-cares");
  if (exclusive) return 'esop';
  if (unlisted === 'off') return 'fd';
  if (unlisted === 'on') return free ? 'dr' : 'r';
  return free ? 'fdr' : 'fr';
}

function writeFunction(f: LogicFunction): string {
  const type = typeOf(f);
  const layout = layoutOf(f);
  const unfed = type.includes('r') ? '~' : '0';
  const rows = (cubes: Cubes, fed: string): string[] => rowLines(f, toTerms(layout, cubes), unfed + fed);
  const header = headerLines(f, usedPhases(f));
  if (f.phases) header.push(`.phase ${f.phases}`);
  return assemble(header, type, rows(f.on, '1').concat(rows(f.dontCare, '-'), rows(f.off, '0')));
}

/** A result as its terms, or a function as the rows that define it. */
export function writePla(logic: Logic): string {
  requireLogic(logic);
  return logic.kind === 'result' ? writeResult(logic) : writeFunction(logic);
}
