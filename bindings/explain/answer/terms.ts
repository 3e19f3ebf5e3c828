// Judges each term of an answer: is it an implicant, is it prime, and is it needed?

import { contains, literalsOf } from '../../model/terms.js';
import { type Spelling, termFormula } from '../formula.js';
import type { TwoLevelForm } from '../implicants.js';
import { block, columnsWhere, mintermOf, withMark } from '../rows.js';
import type { AnswerTerm } from './types.js';

/** What the terms are judged against. */
export interface Exercise {
  readonly form: TwoLevelForm;
  readonly table: string;
  readonly hazardFree: boolean;
  readonly spelling: Spelling;
}

/** The cells of a term at which the function has the value that the term rules out. */
export function wrongCells(cube: string, { form, table }: Exercise): number[] {
  return block(cube)
    .map(mintermOf)
    .filter((minterm) => table[minterm] === (form === 'sop' ? '0' : '1'));
}

function widest(cube: string, exercise: Exercise): string {
  return columnsWhere(cube, (mark) => mark !== '-').reduce((kept, column) => {
    const wider = withMark(kept, column, '-');
    return wrongCells(wider, exercise).length === 0 ? wider : kept;
  }, cube);
}

/** The parts of a term that must each lie in one term: its cells, and without hazards its pairs of cells too. */
function dutiesOf(cube: string, { form, table, hazardFree }: Exercise): string[] {
  const isRequired = (cell: string): boolean => table[mintermOf(cell)] === (form === 'sop' ? '1' : '0');
  const cells = block(cube).filter(isRequired);
  const pairsAbove = (cell: string): string[] =>
    columnsWhere(cell, (mark, i) => mark === '0' && cube[i] === '-' && isRequired(withMark(cell, i, '1'))).map((i) =>
      withMark(cell, i, '-'),
    );
  return hazardFree ? [...cells, ...cells.flatMap(pairsAbove)] : cells;
}

/** Drops terms one at a time, the longest and then the last first, so that two never excuse each other. */
function needlessTerms(cubes: readonly string[], implicants: readonly number[], exercise: Exercise): number[] {
  const kept = new Set(implicants);
  const cubeAt = (term: number): string => cubes[term] as string;
  const order = implicants.toSorted((a, b) => literalsOf(cubeAt(b)) - literalsOf(cubeAt(a)) || b - a);
  return order.filter((term) => {
    const others = [...kept].filter((other) => other !== term).map(cubeAt);
    const isNeedless = dutiesOf(cubeAt(term), exercise).every((duty) => others.some((cube) => contains(cube, duty)));
    return isNeedless && kept.delete(term);
  });
}

export function judgeTerms(cubes: readonly string[], exercise: Exercise): AnswerTerm[] {
  const spell = (cube: string): string => termFormula(exercise.form, cube, exercise.spelling);
  const implicants = cubes.flatMap((cube, term) => (wrongCells(cube, exercise).length === 0 ? term : []));
  const needless = needlessTerms(cubes, implicants, exercise);
  return cubes.map((cube, term) => {
    const isImplicant = implicants.includes(term);
    const prime = isImplicant ? widest(cube, exercise) : cube;
    return {
      cube,
      text: spell(cube),
      isImplicant,
      isPrime: isImplicant && prime === cube,
      ...(prime !== cube && { widened: spell(prime) }),
      isNeedless: needless.includes(term),
    };
  });
}
