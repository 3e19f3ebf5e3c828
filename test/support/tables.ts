import { evaluate } from '../../bindings/index.js';
import { allPoints } from './networks.js';

/** One string per output, minterm 0 first. */
export function tablesOf(logic) {
  const rows = allPoints(logic.inputs.length).map((point) => evaluate(logic, point));
  return logic.outputs.map((_, output) => rows.map((row) => row[output]).join(''));
}
