// What the modes share: one PLA, the settings, and the way to the minimiser.

import { usedPhases } from '../../formats/pla/write.js';
import { minimize } from '../../forms/minimize.js';
import { type LogicFunction, makeFunction, phasesOf } from '../../model/function.js';
import { layoutOf } from '../../model/layout.js';
import type { Effort, MinimizeOptions } from '../../model/options.js';
import { literalsOf, toTerms } from '../../model/terms.js';
import { writeStandardError } from '../io/streams.js';
import type { Answer } from './print.js';

export interface Settings {
  /** The value of `-D`. */
  mode: string;
  /** The value of `-o`. */
  outputType: string;
  effort: Effort;
  /** `-S1` */
  exactStrategy: boolean;
  complementAll: boolean;
  summary: boolean;
  trace: boolean;
  printsResult: boolean;
  echoesComments: boolean;
  echoesUnknownKeywords: boolean;
  files: string[];
}

export interface Job {
  readonly f: LogicFunction;
  readonly settings: Settings;
  /** The file's name, as the summary shows it. */
  readonly source: string;
  /** Prints a line above the result. */
  readonly say: (line: string) => void;
}

/** The phases that `-epos` or the file asks for. A file that is itself a result keeps those of its `#.phase`. */
export function requestedPhases({ f, settings }: Job): string | undefined {
  if (settings.complementAll) return '0'.repeat(f.outputs.length);
  return f.phases ?? usedPhases(f);
}

export function minimized(job: Job, options: MinimizeOptions<'sop'> = {}): Answer {
  const { f, settings } = job;
  const { phases = requestedPhases(job), effort = settings.exactStrategy ? 'exact' : settings.effort } = options;
  const result = minimize(f, { ...options, effort, phases });
  if (result.stoppedBy === 'time-limit') {
    writeStandardError('warning: the time limit passed, so the result is correct but not proved minimal\n');
  }
  return {
    f,
    terms: result.terms,
    phases: phases === undefined ? undefined : phasesOf(result.complemented, f.outputs.length),
    shape: (cubes, set) =>
      set === 'off' ? minimize(makeFunction(f, { on: cubes }), { effort: 'fast' }).terms : toTerms(layoutOf(f), cubes),
  };
}

/** Fewer products win, then fewer literals. */
export function sizeOf({ terms }: Pick<Answer, 'terms'>): number {
  const literals = terms.reduce((sum, { inputs }) => sum + literalsOf(inputs), 0);
  return terms.length + literals / (literals + 1);
}
