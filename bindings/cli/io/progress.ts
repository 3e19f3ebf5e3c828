// The lines that a person sees while a search runs and when it ends. Scripts and logs see only `--stats`.

import { alignColumns, joinLines } from '../../formats/text.js';
import { counted } from '../../model/errors.js';
import type { Result } from '../../model/result.js';
import type { StoppedBy } from '../../model/stop.js';
import type { Progress } from '../../parallel/options.js';
import { isTerminal, STANDARD, writeStandardError } from './streams.js';

export const REDRAW_MS = 200;

export const STOPS = { done: '', 'time-limit': 'stopped by the time limit', abort: 'interrupted' } as const;
const ERASE_LINE = '\r\x1b[K';

function describeSize({ products, literals }: Omit<Progress, 'elapsedMs'>): string {
  return `${counted(products, 'product')}, ${counted(literals, 'literal')}`;
}

export function describeStop(stoppedBy: StoppedBy): string {
  return stoppedBy === 'done' ? '' : `, ${STOPS[stoppedBy]}`;
}

export function summarize(result: Result, elapsedMs: number): string {
  const { form, lowerBound, optimal, stoppedBy } = result;
  const quality = optimal ? ', the fewest products possible' : lowerBound > 1 ? `, lower bound ${lowerBound}` : '';
  const time = elapsedMs < 1000 ? `${Math.ceil(elapsedMs)} ms` : `${(elapsedMs / 1000).toFixed(1)} s`;
  const memory = 'bits' in result ? `, ${counted(result.bits as number, 'bit')} of memory` : '';
  return `${form}: ${describeSize(result)}${memory}${quality}; checked, ${time}${describeStop(stoppedBy)}`;
}

/** Shows the statistics, if the result has them, whether or not standard error is a terminal. */
export function showStats({ stats }: Result, heading = ''): void {
  if (!stats) return;
  const total = stats.steps.reduce((sum, { work }) => sum + work, 0) || 1;
  const rows = [
    ['step', 'runs', 'work', 'share', 'gain'],
    ...stats.steps.map(({ name, runs, work, gain }) =>
      [name, runs, work, `${Math.round((100 * work) / total)}%`, gain].map(String),
    ),
  ];
  writeStandardError(heading + joinLines(alignColumns(rows, (column) => column > 0)));
}

export class ProgressLine {
  /** What stands before the time. */
  text = 'searching';
  private readonly startedAt = Date.now();
  private drawnAt = this.startedAt;
  private isShown = false;
  private isWatched: boolean | undefined;

  /** Whether there is anyone to see it. Finding out is not free, so a short run never asks. */
  get isWanted(): boolean {
    this.isWatched ??= isTerminal(STANDARD.error) && process.env.TERM !== 'dumb';
    return this.isWatched;
  }

  readonly showBest = (best: Omit<Progress, 'elapsedMs'>): void => {
    this.text = `best ${describeSize(best)}${best.lowerBound > 1 ? `, lower bound ${best.lowerBound}` : ''}`;
  };

  /** Call it as often as you like. */
  readonly draw = (): void => {
    const now = Date.now();
    if (now - this.drawnAt < REDRAW_MS / 2 || now - this.startedAt < REDRAW_MS || !this.isWanted) return;
    const line = `${this.text}; ${((now - this.startedAt) / 1000).toFixed(1)} s, Ctrl-C to stop`;
    // A line that wraps could not be erased.
    writeStandardError(ERASE_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    this.drawnAt = now;
    this.isShown = true;
  };

  erase(): void {
    if (this.isShown) writeStandardError(ERASE_LINE);
    this.isShown = false;
  }
}
