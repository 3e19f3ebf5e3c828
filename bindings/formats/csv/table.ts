// The rows of a sheet as cubes, and the checks that they give each point one value.

import { findConflict, findDifference } from '../../kernel/check.js';
import { quote } from '../../model/errors.js';
import { type Cubes, layoutOf, maxCubes, NO_CUBES } from '../../model/layout.js';
import { LIMITS } from '../../model/limits.js';
import { sumOfCubes } from '../../model/minterms.js';
import { binaryPorts, type Ports, repeatedName } from '../../model/ports.js';
import { fromTerms, type Term } from '../../model/terms.js';
import { MISSING_ROWS } from '../options.js';
import type { Source } from '../text.js';
import { bitNames } from './buses.js';
import { type Column, leftOutNote, type Sheet, widthOf } from './sheet.js';

type Mark = '0' | '1' | '-';

const IF_SUM = "if the rows are the products of a sum, as in a minimised export, give rows: 'sum' (--rows sum)";

/** Refuses, at the header, names that cannot be those of ports. */
export function checkedNames(source: Source, offset: number, side: 'inputs' | 'outputs', names: string[]): string[] {
  source.requireWithin(names.length, LIMITS[side], side.slice(0, -1), offset);
  const repeated = repeatedName(names);
  if (repeated !== undefined) throw source.error(offset, `two ${side} are named ${quote(repeated)}`);
  return names;
}

function readPorts(source: Source, { columns, headerOffset, isNamed }: Sheet, split: number): Ports {
  const names = (side: 'inputs' | 'outputs', part: readonly Column[]): string[] | number => {
    source.requireWithin(widthOf(part), LIMITS[side], side.slice(0, -1), headerOffset);
    if (!isNamed) return widthOf(part);
    return checkedNames(
      source,
      headerOffset,
      side,
      part.flatMap(({ name, width }) => bitNames(name, width)),
    );
  };
  return binaryPorts(names('inputs', columns.slice(0, split)), names('outputs', columns.slice(split)));
}

export class Table {
  readonly ports: Ports;
  private readonly source: Source;
  private readonly sheet: Sheet;
  private readonly width: number;

  /** The first `split` columns are the inputs. */
  constructor(source: Source, sheet: Sheet, split: number) {
    this.ports = readPorts(source, sheet, split);
    source.requireWithin(sheet.rows.length, maxCubes(layoutOf(this.ports)), 'row', source.end);
    this.source = source;
    this.sheet = sheet;
    this.width = this.ports.inputs.length;
  }

  /** A cube for each row that has `mark` among its outputs. */
  cubes(mark: Mark): Cubes {
    const { width } = this;
    const terms = this.rowsWith(mark).map((index): Term => {
      const row = this.sheet.rows[index] as string;
      return {
        inputs: row.slice(0, width),
        outputs: row.slice(width).replace(/./g, (bit) => (bit === mark ? '1' : '0')),
      };
    });
    return fromTerms(layoutOf(this.ports), terms);
  }

  /** Refuses rows that disagree. True if the rows are seen to be complete by counting them. */
  requireAgreement(): boolean {
    const { rows } = this.sheet;
    const seen = new Map<string, number>();
    let hasCubes = false;
    rows.forEach((row, index) => {
      const input = row.slice(0, this.width);
      const earlier = rows[seen.get(input) ?? index] as string;
      if (earlier !== row) {
        const output = [...row].findIndex((bit, column) => bit !== earlier[column]) - this.width;
        throw this.conflict(seen.get(input) as number, index, output, input);
      }
      seen.set(input, index);
      hasCubes ||= input.includes('-');
    });
    if (hasCubes) this.requireDisjoint('10', '1-', '0-');
    return !hasCubes && seen.size === 2 ** this.width;
  }

  /** An input that no row covers. */
  findGap(): string | undefined {
    const { width } = this;
    return findDifference(sumOfCubes(width, ['-'.repeat(width)]), sumOfCubes(width, this.inputs()))?.input;
  }

  /** Blames the place where the row belongs, if the order of the others shows it. */
  requireComplete(): void {
    const { width, source, sheet } = this;
    const gap = this.findGap();
    if (gap === undefined) return;
    const listed = this.inputs();
    const missing = `a row missing for the input ${gap}`;
    const advice = `add it, or give missingRows (--missing-rows) as one of ${MISSING_ROWS.join(', ')}${this.sumNote()}`;
    const place = Number.parseInt(gap, 2);
    if (listed.length === 2 ** width && listed.every((_, index) => index === place || this.isInPlace(index)))
      throw source.error(
        sheet.offsets[place] as number,
        `this row has the input ${listed[place]}, which leaves ${missing}`,
      );
    const isSorted = listed.every((input, index) => !input.includes('-') && input >= (listed[index - 1] ?? ''));
    const next = sheet.offsets[isSorted ? listed.findIndex((input) => input > gap) : -1];
    if (next !== undefined) throw source.error(next, `before this row there is ${missing}; ${advice}`);
    throw source.error(source.end, `the table ends with ${missing}; ${advice}`);
  }

  /** Refuses rows that give one point both marks of a pair. */
  private requireDisjoint(...pairs: `${Mark}${Mark}`[]): void {
    const cubes = new Map([...new Set(pairs.join(''))].map((mark) => [mark, this.cubes(mark as Mark)]));
    for (const pair of pairs) {
      const [first, second] = [...pair] as [Mark, Mark];
      const found = findConflict(layoutOf(this.ports), cubes.get(first) as Cubes, cubes.get(second) as Cubes, NO_CUBES);
      if (!found) continue;
      const rows = [this.rowsWith(first)[found.onCube] as number, this.rowsWith(second)[found.offCube] as number];
      throw this.conflict(Math.min(...rows), Math.max(...rows), found.output, found.input);
    }
  }

  private inputs(): string[] {
    return this.sheet.rows.map((row) => row.slice(0, this.width));
  }

  private rowsWith(mark: Mark): number[] {
    return [...this.sheet.rows.keys()].filter((index) => this.sheet.rows[index]?.includes(mark, this.width));
  }

  /** Each product of a sum feeds some output. */
  private sumNote(): string {
    return this.sheet.rows.every((row) => /[1-]/.test(row.slice(this.width))) ? `; ${IF_SUM}` : '';
  }

  /** Whether a row stands where counting up from 0 puts it. */
  private isInPlace(index: number): boolean {
    return this.sheet.rows[index]?.startsWith(index.toString(2).padStart(this.width, '0')) === true;
  }

  /** Blames the later row, unless only the earlier one breaks the order of counting. */
  private conflict(earlier: number, later: number, output: number, input: string): Error {
    const { source, sheet, width } = this;
    const [blamed, other] = this.isInPlace(later) && !this.isInPlace(earlier) ? [earlier, later] : [later, earlier];
    const line = source.lineAt(sheet.offsets[other] as number);
    const where = `on the output ${quote(this.ports.outputs[output])} at the input ${input}`;
    const isOneAndZero = [earlier, later].every((index) => sheet.rows[index]?.[width + output] !== '-');
    const message = `this row conflicts with line ${line} ${where}${leftOutNote(sheet)}${isOneAndZero ? this.sumNote() : ''}`;
    return source.error(sheet.offsets[blamed] as number, message, 'conflict');
  }
}
