import { minimizeWatched } from '../../forms/minimize.js';
import { truthTables } from '../../kernel/tables.js';
import { internalError } from '../../model/errors.js';
import { fromTruthTable } from '../../model/minterms.js';
import { EXACT_TIME_LIMIT_MS, SEARCH_RULES } from '../../model/options.js';
import { requireLogic } from '../../model/require-logic.js';
import type { Logic, Result } from '../../model/result.js';
import { StopToken } from '../../model/stop.js';
import { contains } from '../../model/terms.js';
import { requireBinary } from '../../model/to-network.js';
import { oneOf, type Rules, validate } from '../../model/validate.js';
import { provedFunction } from '../../verify/collapse.js';
import { formulaOf, plainSpelling, termFormula } from '../formula.js';
import { type PrimeOptions, TWO_LEVEL_FORMS, type TwoLevelForm } from '../implicants.js';
import { chosenOutputs, ONLY, requireSmall } from '../outputs.js';
import { mintermOf, mintermsMarked } from '../rows.js';
import { EXPLAIN_LIMITS } from '../trace.js';
import { reduceChart } from './chart.js';
import { combiningTables } from './tables.js';
import type { ChartRow, Implicant, OutputTabulation, Tabulation } from './types.js';

const MAX_MINIMA_LISTED = 100;

/** The options of `tabulate`. */
export interface TabulateOptions extends PrimeOptions {
  /** The one output to work, by name or by position from 0. Default: each in turn. */
  readonly only?: string | number;
  /** Ends the solver's searches with the best so far. Default 60 s. */
  readonly timeLimitMs?: number;
}

const RULES: Rules<TabulateOptions> = {
  form: oneOf(TWO_LEVEL_FORMS),
  only: ONLY,
  timeLimitMs: SEARCH_RULES.timeLimitMs,
};

/** What the columns of a form's chart are called. */
export const COLUMN_NOUNS = { sop: 'minterm', pos: 'maxterm' } as const;

/** The largest primes come first. */
function chartOf(
  tables: readonly Implicant[][],
  columns: readonly number[],
  termOf: (cube: string) => string,
): ChartRow[] {
  const primes = tables.toReversed().flatMap((table) => table.filter(({ isPrime }) => isPrime));
  const lonely = columns.filter((column) => primes.filter(({ minterms }) => minterms.includes(column)).length === 1);
  return primes.map(({ cube, minterms }, row) => ({
    label: `P${row + 1}`,
    cube,
    term: termOf(cube),
    minterms: minterms.filter((minterm) => columns.includes(minterm)),
    isEssential: minterms.some((minterm) => lonely.includes(minterm)),
  }));
}

/** The chosen rows must cover the chart, and be no more than the solver's, which are checked. */
function requireCover(chosen: readonly string[], required: readonly string[], solved: Result): void {
  const isCover = required.every((minterm) => chosen.some((cube) => contains(cube, minterm)));
  if (!isCover || chosen.length > solved.products) throw internalError('the tabulation failed its check');
}

function tabulateOutput(
  form: TwoLevelForm,
  inputs: readonly string[],
  table: string,
  { shouldStop }: StopToken,
): Omit<OutputTabulation, 'name'> {
  const spelling = plainSpelling(inputs);
  const [required, free] = [mintermsMarked(table, form === 'sop' ? '1' : '0'), mintermsMarked(table, '-')];
  const tables = combiningTables([...required, ...free]);
  const chart = chartOf(tables, required.map(mintermOf), (cube) => termFormula(form, cube, spelling));
  const options = { form, effort: 'exact', minima: MAX_MINIMA_LISTED } as const;
  const solved = minimizeWatched(fromTruthTable(table), options, { shouldStop }) as Result<TwoLevelForm>;
  const minima = (solved.minima ?? []).map((terms) => terms.map((term) => term.inputs));
  const reductions = reduceChart(chart, COLUMN_NOUNS[form], minima[0] ?? []);
  const chosen = reductions.flatMap((step) => step.chosen.map((row) => chart[row]?.cube as string));
  requireCover(chosen, required, solved);
  const formula = (cubes: readonly string[]): string => {
    const inChartOrder = chart.flatMap(({ cube }) => (cubes.includes(cube) ? cube : []));
    return formulaOf(form, inChartOrder, form === 'pos', spelling);
  };
  return {
    minterms: required.map(mintermOf),
    dontCares: free.map(mintermOf),
    tables,
    chart,
    reductions,
    expression: formula(chosen),
    minima: minima.map(formula),
    allMinima: solved.allMinima === true,
  };
}

/**
 * Works the method of Quine and McCluskey on a small function, each output by itself: the tables that find the primes,
 * the prime implicant chart, and each step that reduces it.
 *
 * @example tabulate(parse('f(a, b, c) = m(0, 1, 2, 5, 6, 7)')).outputs[0].reductions[0].rule // 'petrick'
 */
export function tabulate(logic: Logic, options: TabulateOptions = {}): Tabulation {
  validate(options, RULES);
  requireLogic(logic);
  requireBinary(logic, 'a tabulation does not take');
  const { form = 'sop', only, timeLimitMs = EXACT_TIME_LIMIT_MS } = options;
  const chosen = chosenOutputs(logic, only);
  requireSmall('a tabulation', logic.inputs.length, EXPLAIN_LIMITS.tabulatedInputs, chosen.length);
  const tables = truthTables(provedFunction(logic, 'or'));
  const stop = new StopToken(timeLimitMs);
  const outputs = chosen.map((output) => ({
    name: logic.outputs[output] as string,
    ...tabulateOutput(form, logic.inputs, tables[output] as string, stop),
  }));
  return { kind: 'tabulation', form, inputs: [...logic.inputs], stoppedBy: stop.stoppedBy, outputs };
}
