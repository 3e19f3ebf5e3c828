// Reduces a prime implicant chart one step at a time. The solver's own reductions are the same, but tell nothing.

import { literalsOf } from '../../model/terms.js';
import { listed } from '../sentences.js';
import { describePetrick } from './petrick.js';
import type { ChartRow, Reduction } from './types.js';

type Step = Pick<Reduction, 'rule' | 'title' | 'text'> & Partial<Reduction>;

/** The first two lines, in order, of which `holds` is true. */
function findPair(lines: readonly number[], holds: (a: number, b: number) => boolean): [number, number] | undefined {
  for (const a of lines) {
    const b = lines.find((other) => other !== a && holds(a, other));
    if (b !== undefined) return [a, b];
  }
  return undefined;
}

function isSubset(inner: ReadonlySet<number>, outer: ReadonlySet<number>): boolean {
  if (inner.size > outer.size) return false;
  for (const item of inner) if (!outer.has(item)) return false;
  return true;
}

class Chart {
  /** What is left: the columns of each row, and the rows of each column. */
  private readonly rows: Map<number, Set<number>>;
  private readonly columns = new Map<number, Set<number>>();
  private readonly given: readonly ChartRow[];
  /** What a column is called. */
  private readonly noun: string;
  /** The rows of the solver's minimum. One that is crossed out gives its place to the row that dominates it. */
  private readonly minimum: Set<number>;

  constructor(given: readonly ChartRow[], noun: string, minimum: readonly string[]) {
    this.given = given;
    this.noun = noun;
    this.rows = new Map(given.map(({ minterms }, row) => [row, new Set(minterms)]));
    this.minimum = new Set(given.flatMap(({ cube }, row) => (minimum.includes(cube) ? row : [])));
    for (const minterm of given.flatMap(({ minterms }) => minterms).sort((a, b) => a - b))
      this.columns.set(minterm, new Set());
    for (const [row, minterms] of this.rows) for (const minterm of minterms) this.rowsOf(minterm).add(row);
  }

  /** Undefined once every column is covered. */
  reduce(): Reduction | undefined {
    if (this.columns.size === 0) return undefined;
    const step =
      this.essential() ?? this.emptyRows() ?? this.dominatedRow() ?? this.dominatingColumn() ?? this.petrick();
    const { chosen = [], removedRows = [] } = step;
    const covered = new Set(chosen.flatMap((row) => [...this.columnsOf(row)]));
    const { removedColumns = [...covered].sort((a, b) => a - b) } = step;
    for (const column of removedColumns) this.crossOut(column, this.columns, this.rows);
    for (const row of [...chosen, ...removedRows]) this.crossOut(row, this.rows, this.columns);
    return { ...step, chosen, removedRows, removedColumns };
  }

  private crossOut(line: number, side: Chart['rows'], other: Chart['rows']): void {
    for (const crossing of side.get(line) ?? []) other.get(crossing)?.delete(line);
    side.delete(line);
  }

  private rowsOf(column: number): Set<number> {
    return this.columns.get(column) as Set<number>;
  }

  private columnsOf(row: number): Set<number> {
    return this.rows.get(row) as Set<number>;
  }

  private at(row: number): ChartRow {
    return this.given[row] as ChartRow;
  }

  private named(row: number): string {
    return `${this.at(row).label} = ${this.at(row).term}`;
  }

  private essential(): Step | undefined {
    const [column, [row] = []] = [...this.columns].find(([, rows]) => rows.size === 1) ?? [];
    if (row === undefined) return undefined;
    const { isEssential } = this.at(row);
    const covered = [...this.columnsOf(row)].map(String);
    const claim = isEssential
      ? `Only ${this.named(row)} covers ${this.noun} ${column}, so it is essential.`
      : `Of the rows that are left, only ${this.named(row)} covers ${this.noun} ${column}.`;
    return {
      rule: 'essential',
      title: isEssential ? 'Essential prime' : 'Secondary essential prime',
      text: `${claim} Take it, and cross out the column${covered.length > 1 ? 's' : ''} ${listed(covered)}.`,
      chosen: [row],
    };
  }

  private emptyRows(): Step | undefined {
    const removedRows = [...this.rows].flatMap(([row, columns]) => (columns.size === 0 ? row : []));
    if (removedRows.length === 0) return undefined;
    const [verb, pronoun] = removedRows.length > 1 ? ['cover', 'them'] : ['covers', 'it'];
    const labels = listed(removedRows.map((row) => this.at(row).label));
    const text = `${labels} ${verb} no column that is left, so cross ${pronoun} out.`;
    return { rule: 'empty-row', title: 'Empty row', text, removedRows };
  }

  private dominatedRow(): Step | undefined {
    const cost = (row: number): number => literalsOf(this.at(row).cube);
    const [row, better] =
      findPair(
        [...this.rows.keys()].reverse(),
        (a, b) => isSubset(this.columnsOf(a), this.columnsOf(b)) && cost(b) <= cost(a),
      ) ?? [];
    if (row === undefined || better === undefined) return undefined;
    if (this.minimum.delete(row)) this.minimum.add(better);
    const text = `${this.named(better)} covers every column that ${this.named(row)} still covers, and has no more literals. Cross out the dominated row, ${this.at(row).label}.`;
    return { rule: 'row-dominance', title: 'Row dominance', text, removedRows: [row] };
  }

  private dominatingColumn(): Step | undefined {
    const [column, other] =
      findPair([...this.columns.keys()].reverse(), (a, b) => isSubset(this.rowsOf(b), this.rowsOf(a))) ?? [];
    if (column === undefined) return undefined;
    const text = `Every row that covers ${other} also covers ${column}. Cross out the dominating column, ${column}.`;
    return { rule: 'column-dominance', title: 'Column dominance', text, removedColumns: [column] };
  }

  private petrick(): Step {
    const chosen = [...this.rows.keys()].filter((row) => this.minimum.has(row));
    const sums = [...this.columns.values()].map((rows) => [...rows]);
    const label = (row: number): string => this.at(row).label;
    const choice = `Take one with the fewest rows, and then the fewest literals: ${listed(chosen.map(label))}.`;
    return { rule: 'petrick', title: "Petrick's method", text: `${describePetrick(sums, label)} ${choice}`, chosen };
  }
}

/** `minimum` has the cubes of a minimum cover, which decides a cyclic chart. */
export function reduceChart(rows: readonly ChartRow[], noun: string, minimum: readonly string[]): Reduction[] {
  const chart = new Chart(rows, noun, minimum);
  const reductions: Reduction[] = [];
  for (let next = chart.reduce(); next; next = chart.reduce()) reductions.push(next);
  return reductions;
}
