// A first reader and writer for binary PLA files.

import { CortadoError } from '../model/errors.js';
import { type LogicFunction, makeFunction } from '../model/function.js';
import { addLiteral, CubeList, layoutOf, setBit } from '../model/layout.js';
import { binaryPorts } from '../model/ports.js';
import { JOINS, type Result } from '../model/result.js';

export function parse(text: string): LogicFunction {
  const count = (key: string): number => Number(new RegExp(`^\\.${key}\\s+(\\d+)`, 'm').exec(text)?.[1]);
  const type = /^\.type\s+(\w+)/m.exec(text)?.[1] ?? 'fd';
  const ports = binaryPorts(count('i'), count('o'));
  const layout = layoutOf(ports);
  const body = text.replace(/#.*|^\s*[.a-zA-Z].*/gm, '').replace(/[\s|]/g, '');
  const width = layout.binaryInputs + layout.outputs;
  if (body.length % width) throw new CortadoError('syntax', 'a row is short');
  const pack = (marks: string): Uint32Array => {
    const list = new CubeList(layout);
    for (let start = 0; start < body.length; start += width) {
      const outputs = [...body.slice(start + layout.binaryInputs, start + width)];
      if (!outputs.some((mark) => marks.includes(mark))) continue;
      const at = list.add();
      for (let i = 0; i < layout.binaryInputs; i++)
        addLiteral(list.cubes, at, i, '01'.indexOf(body[start + i] as string) + 1 || 3);
      for (const [j, mark] of outputs.entries()) if (marks.includes(mark)) setBit(list.cubes, at, layout.inputBits + j);
    }
    return list.finish();
  };
  const has = (letter: string): boolean => type.includes(letter);
  return makeFunction(ports, {
    on: pack(has('f') || type === 'esop' ? '14' : ''),
    off: pack(has('r') ? '0' : ''),
    dontCare: pack(has('d') ? '-2' : ''),
    unlisted: has('r') ? (has('f') ? 'dont-care' : 'on') : 'off',
    exclusive: type === 'esop',
  });
}

export function stringify(result: Result): string {
  const type = { or: '', nor: '.type r\n', xor: '.type esop\n' }[JOINS[result.form]];
  const marks = (outputs: string): string =>
    result.form === 'pos' ? outputs.replaceAll('0', '~').replaceAll('1', '0') : outputs;
  const rows = result.terms.map(({ inputs, outputs }) => `${inputs} ${marks(outputs)}\n`).join('');
  return `.i ${result.inputs.length}\n.o ${result.outputs.length}\n${type}.p ${result.products}\n${rows}.e\n`;
}
