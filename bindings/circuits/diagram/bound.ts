import type { DiagramKind } from '../../kernel/diagram.js';
import { DIAGRAM_KINDS } from '../../model/enums.generated.js';
import { LIMITS } from '../../model/limits.js';
import { integer, oneOf, type Rules, validate } from '../../model/validate.js';

/** The options of `diagramBound`. */
export interface DiagramBoundOptions {
  readonly inputs: number;
  readonly outputs: number;
  /** Default `sbdd`. */
  readonly kind?: DiagramKind;
}

const RULES: Rules<DiagramBoundOptions> = {
  inputs: integer(0, LIMITS.inputs),
  outputs: integer(1, LIMITS.outputs),
  kind: oneOf(DIAGRAM_KINDS),
};

/**
 * An upper bound on the nodes of a diagram, for every function of this size and every order of its inputs (Hasan Babu
 * and Sasao 1999, theorems 1 and 2). It counts full trees on top, and every function of the last k variables below. The
 * arithmetic is exact up to 2^53.
 *
 * @example diagramBound({ inputs: 18, outputs: 20 }) // 393194
 */
export function diagramBound(options: DiagramBoundOptions): number {
  validate(options, RULES, ['inputs', 'outputs']);
  const { inputs, outputs, kind = 'sbdd' } = options;
  const [values, variables] = kind === 'sbdd' ? [2, inputs] : [4, Math.ceil(inputs / 2)];
  const [terminals, roots] = kind === 'smtmdd' ? [4, Math.ceil(outputs / 2)] : [2, outputs];
  let least = variables === 0 ? 0 : Infinity;
  for (let k = 1; k <= variables; k++) {
    const trees = (roots * (values ** (variables - k) - 1)) / (values - 1);
    least = Math.min(least, trees + terminals ** (values ** k) - terminals);
  }
  return least;
}
