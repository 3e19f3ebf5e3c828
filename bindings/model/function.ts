import type { Warning } from './errors.js';
import { type Cubes, NO_CUBES } from './layout.js';
import type { Ports } from './ports.js';

/**
 * A function with any number of outputs, which may have don't-cares. It is plain data. Read its ports and
 * warnings; the other fields are packed for the kernel, and `evaluate` and `stringify` show what they mean.
 */
export interface LogicFunction extends Ports {
  readonly kind: 'function';
  readonly warnings: readonly Warning[];
  readonly on: Cubes;
  readonly off: Cubes;
  /** These points are free, whatever else names them. */
  readonly dontCare: Cubes;
  /** The value of the points that no cube names. The list of that value, if `on` or `off`, is empty. */
  readonly unlisted: 'off' | 'on' | 'dont-care';
  /** The cubes of `on` are joined by XOR. */
  readonly exclusive: boolean;
  /** The outputs that are the complement of what the cubes say. */
  readonly complemented: readonly number[];
  /** The source's request for output phases (`.phase`), which `minimize` follows unless given `phases`. */
  readonly phases?: string;
}

type Content = Partial<Omit<LogicFunction, keyof Ports | 'kind'>>;

/** A function that is 0 everywhere, except as `content` says. */
export function makeFunction({ inputs, outputs, valued, named }: Ports, content: Content): LogicFunction {
  return {
    kind: 'function',
    inputs,
    outputs,
    valued,
    named,
    warnings: [],
    on: NO_CUBES,
    off: NO_CUBES,
    dontCare: NO_CUBES,
    unlisted: 'off',
    exclusive: false,
    complemented: [],
    ...content,
  };
}

/** The outputs that a string of phases marks 0. */
export function complementedBy(phases: string): number[] {
  return [...phases].flatMap((phase, output) => (phase === '0' ? [output] : []));
}

/** The inverse of `complementedBy`. */
export function phasesOf(complemented: readonly number[], outputs: number): string {
  const phases = Array<string>(outputs).fill('1');
  for (const output of complemented) phases[output] = '0';
  return phases.join('');
}
