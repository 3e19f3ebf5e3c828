import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { parse, stringify } from '../../bindings/index.js';
import { run } from '../support/commands.js';
import { dataPath, readData } from './support/data.js';

const names = readdirSync(dataPath('benchmarks')).filter((name) => name.endsWith('.pla'));

/** The rows that give some output this mark, with every other output as 0. */
function rowsMarked(text, mark) {
  const [inputs, outputs] = ['i', 'o'].map((keyword) =>
    Number(new RegExp(`^\\.${keyword} +(\\d+)`, 'm').exec(text)[1]),
  );
  const body = text
    .replace(/#.*|^\s*[.a-z].*/gm, '')
    .replace(/[\s|]/g, '')
    .replaceAll('2', '-')
    .replaceAll('4', '1');
  return (body.match(new RegExp(`.{${inputs + outputs}}`, 'g')) ?? [])
    .filter((row) => row.includes(mark, inputs))
    .map((row) => row.slice(0, inputs) + row.slice(inputs).replace(new RegExp(`[^${mark}]`, 'g'), '0'));
}

test('every benchmark file keeps each of its rows, and only two give a warning', () => {
  const warned = names.filter((name) => {
    const text = readData('benchmarks', name);
    const f = parse(text);
    for (const mark of '1-') expect(rowsMarked(stringify(f), mark), name).toEqual(rowsMarked(text, mark));
    return f.warnings.length > 0;
  });
  expect(warned).toEqual(['newxcpla1.pla', 'test2.pla']);
});

test('100,000 small calls, with errors between them, do not grow the memory', async () => {
  const script = `
    const { minimize, parse, stringify } = require(${JSON.stringify(resolve('dist/cjs/index.js'))});
    const BAD = ['.i 2\\n.o 1\\n0x 1', '.i 1\\n.o 1\\n.type fr\\n1 1\\n- 0', '.i 2000000000'];
    function memoryAfter(calls) {
      for (let call = 0; call < calls; call++) {
        const text = '.i 3\\n.o 1\\n.ob f' + call + '\\n.type fr\\n001 1\\n011 1\\n1-- 0\\n000 0';
        if (!stringify(minimize(parse(text))).includes('.p 1\\n0-1 1\\n')) process.exit(1);
        if (call % 10 === 0) require('node:assert').throws(() => parse(BAD[call % 3]), { name: 'CortadoError' });
      }
      gc();
      gc();
      const { heapUsed, external } = process.memoryUsage();
      return heapUsed + external;
    }
    const before = memoryAfter(10000);
    console.log(memoryAfter(100000) - before);`;
  const { status, stdout, stderr } = await run(process.execPath, ['--expose-gc', '-e', script]);
  expect([status, stderr]).toEqual([0, '']);
  expect(Number(stdout)).toBeLessThan(500_000);
});
