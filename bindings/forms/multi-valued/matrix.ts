import { CortadoError } from '../../model/errors.js';
import { type LogicFunction, makeFunction } from '../../model/function.js';
import { CubeList, type Cubes, layoutOf, setBit } from '../../model/layout.js';
import { requireWithin } from '../../model/limits.js';
import { binaryPorts } from '../../model/ports.js';
import { isList, isMarks } from '../../model/validate.js';
import { MAX_MATRIX_VALUES } from '../../model/valued.js';

/**
 * Makes a function from a matrix of `0`, `1` and `-`. It has two multiple-valued inputs: the row and the column.
 *
 * @example minimize(fromMatrix(['111', '100', '000']), { form: 'esct' }).products // 1
 */
export function fromMatrix(rows: readonly string[]): LogicFunction {
  const width = Array.isArray(rows) ? (rows[0]?.length ?? 0) : 0;
  if (width === 0 || !isList(rows, (row) => isMarks(row, width))) {
    throw new CortadoError('option', 'a matrix must be a list of strings of 0, 1 and -, all of one length');
  }
  requireWithin(rows.length, MAX_MATRIX_VALUES, 'row');
  requireWithin(width, MAX_MATRIX_VALUES, 'column');
  const ports = { ...binaryPorts(2, 1), valued: [{ size: rows.length }, { size: width }] };
  const pack = (mark: string): Cubes => {
    const list = new CubeList(layoutOf(ports));
    rows.forEach((row: string, index) => {
      if (!row.includes(mark)) return;
      const at = list.add();
      for (const bit of [index, list.layout.inputBits]) setBit(list.cubes, at, bit);
      for (let column = 0; column < width; column++)
        if (row[column] === mark) setBit(list.cubes, at, rows.length + column);
    });
    return list.finish();
  };
  return makeFunction(ports, { on: pack('1'), dontCare: pack('-') });
}
