import { expect, test } from 'vitest';
import { generate } from '../../bindings/benchmarks/index.js';
import { stringify } from '../../bindings/index.js';
import { tabulate } from '../support/pla-oracle.js';
import { readVectors } from './support/data.js';

const { benchmarks } = readVectors('three-level.json');

test.each(benchmarks)(
  '$name has the recorded checksums',
  ({ name, inputs, outputs, first16, last, sum, weightedSum }) => {
    const f = generate(name);
    const values = tabulate(stringify(f)).map((bits) => Number.parseInt([...bits].reverse().join(''), 2));
    expect([f.inputs.length, f.outputs.length, values.slice(0, 16), values.at(-1)]).toEqual([
      inputs,
      outputs,
      first16,
      last,
    ]);
    expect(values.reduce((total, value) => total + value)).toBe(sum);
    expect(values.reduce((total, value, word) => total + (word + 1) * value, 0)).toBe(weightedSum);
  },
);
