// A grouped sum as a memory and the logic that reads it, in Verilog (Sasao and Nakahara 2007).

import { bitLength } from '../../model/bits.js';
import { CortadoError } from '../../model/errors.js';
import { isGroupedSum, type Logic, type Result } from '../../model/result.js';
import type { GroupFields } from '../../model/valued.js';
import { NamePool } from '../names.js';
import type { ArrayKind } from '../options.js';
import { joinLines } from '../text.js';
import { identifier, moduleHead, repairName } from './module-text.js';

const OWN_NAMES = ['clock', 'start', 'done', 'memory', 'step', 'products'] as const;

type Names = Record<(typeof OWN_NAMES)[number], string>;

/** One bit per term, the first lowest. Without terms there is one bit, which is 0. */
function word(bits: readonly (string | undefined)[]): string {
  return `${Math.max(bits.length, 1)}'b${bits.toReversed().join('') || '0'}`;
}

function sequentialLines(addresses: readonly string[], range: string, names: Names): string[] {
  const { clock, start, done, memory, step, products } = names;
  const address = addresses.reduceRight((rest, own, group) => `${step} == ${group} ? ${own}\n        : ${rest}`);
  return [
    `  reg ${range} ${products};`,
    `  reg [${bitLength(addresses.length) - 1}:0] ${step};`,
    `  assign ${done} = ${step} == ${addresses.length};`,
    `  always @(posedge ${clock})`,
    `    if (${start}) begin\n      ${products} <= ~0;\n      ${step} <= 0;`,
    `    end else if (!${done}) begin`,
    `      ${products} <= ${products} & ${memory}[${address}];`,
    `      ${step} <= ${step} + 1;\n    end`,
  ];
}

function arrayLines(result: Result & GroupFields, kind: ArrayKind, moduleName: string): string[] {
  const { groups, terms } = result;
  const pool = new NamePool();
  const take = (names: readonly string[]): string[] => pool.takeAll(names, repairName).map(identifier);
  const [inputs, outputs] = [take(result.inputs), take(result.outputs)];
  const names = Object.fromEntries(take(OWN_NAMES).map((name, index) => [OWN_NAMES[index], name])) as Names;
  const literals = terms.map((term) => term.inputs.split('|'));
  const words: string[] = [];
  const addresses = groups.map((members, group) => {
    const address = `${words.length} + {${members.map((input) => inputs[input]).join(', ')}}`;
    for (let value = 0; value < 2 ** members.length; value++)
      words.push(word(literals.map((own) => own[group]?.[value])));
    return address;
  });
  const range = `[${Math.max(terms.length - 1, 0)}:0]`;
  const isClocked = kind === 'sequential';
  const ports = [
    ...[...(isClocked ? [names.clock, names.start] : []), ...inputs].map((name) => `input ${name}`),
    ...[...outputs, ...(isClocked ? [names.done] : [])].map((name) => `output ${name}`),
  ];
  const reads = addresses.map((address) => `${names.memory}[${address}]`).join('\n    & ');
  const join = result.form === 'esop' ? '^' : '|';
  return [
    moduleHead(moduleName, ports),
    `  reg ${range} ${names.memory} [0:${words.length - 1}];`,
    '  initial begin',
    ...words.map((content, address) => `    ${names.memory}[${address}] = ${content};`),
    '  end',
    ...(isClocked ? sequentialLines(addresses, range, names) : [`  wire ${range} ${names.products} = ${reads};`]),
    ...outputs.map((name, output) => {
      const not = result.complemented.includes(output) ? '~' : '';
      return `  assign ${name} = ${not}${join}(${names.products} & ${word(terms.map((term) => term.outputs[output]))});`;
    }),
    'endmodule',
  ];
}

export function writeArray(logic: Logic, kind: ArrayKind, moduleName: string): string {
  if (!isGroupedSum(logic)) throw new CortadoError('option', 'array needs an sop or esop that was found with groups');
  return joinLines(arrayLines(logic, kind, moduleName));
}
