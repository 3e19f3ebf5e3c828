// The examples of the three papers on image transformations, and derivations at scale.

import { describe, expect, test } from 'vitest';
import { checkExplanation, explain } from '../../bindings/explain/index.js';
import { fromMinterms, fromTruthTable, minimize, parse, verify } from '../../bindings/index.js';
import {
  expectRandomMinima,
  expectSound,
  explainTable,
  fits,
  tableOfNands,
  traceOf,
  tripleOf,
  tripleOfRows,
} from '../support/explain.js';
import { randomTable, seeded, words } from '../support/oracle.js';
import { readVectors } from './support/data.js';

const { examples, ruleVectors } = readVectors('image-transformations.json');

const OPTIONS = {
  sop: { form: 'sop' },
  esop: { form: 'esop' },
  mnsf1: { form: 'nand', phases: 'keep' },
  mnsf2: { form: 'nand', phases: '0' },
};
OPTIONS.offSop = OPTIONS.mnsf2;

const published = ({ terms, literals, inverted }) => [terms, literals, inverted];
const functionOf = ({ variables, on, dc }) => fromMinterms({ inputs: variables, on, dontCare: dc });
const sourceOf = ({ input: { form, cubes } }) =>
  parse(`.i ${cubes[0].length}\n.o 1\n${form === 'esop' ? '.type esop\n' : ''}${cubes.join(' 1\n')} 1\n`);

function derived(f, options) {
  const explanation = explain(f, options);
  expectSound(explanation);
  expect(checkExplanation(explanation, f)).toEqual({ valid: true });
  return explanation;
}

function expectPaperResult(example, result, method) {
  const f = functionOf(example);
  const cost = published(result);
  if (result.form === 'mixed') {
    // Factored by hand, with more than two levels: it can only be evaluated.
    expect(verify(f, parse(`f1(${example.variables}) = ${result.expression}`)).equal).toBe(true);
  } else if (result.form === 'disjointSop') {
    const { steps } = derived(sourceOf(example), { form: 'esop', start: 'source' });
    expect(tripleOfRows(steps.find(({ rule }) => rule === 'reinterpret').matrix.rows)).toEqual(cost);
  } else if (result.form.startsWith('ensf')) {
    expect(tripleOfRows(derived(f, OPTIONS[result.form.replace('e', 'm')]).outputs[0].start.rows)).toEqual(cost);
  } else {
    const [derivation] = derived(f, { ...OPTIONS[result.form], method }).outputs;
    if (result.minimalWithInverted) expect(tripleOf(derivation)).toEqual(cost);
    else expect(derivation.products).toBeLessThan(result.terms);
    if (result.form.startsWith('mnsf')) {
      expect(fits(tableOfNands(derivation.expression, f.inputs.length), derivation.table)).toBe(true);
    }
  }
}

describe.each(['direct', 'local'])('by the %s method', (method) => {
  test.each(examples)('$id reaches its published cost and its minima', (example) => {
    for (const result of example.paperResults) expectPaperResult(example, result, method);
    for (const [form, minimum] of Object.entries(example.minimum).filter(([key]) => OPTIONS[key])) {
      const [derivation] = derived(functionOf(example), { ...OPTIONS[form], method }).outputs;
      expect([form, tripleOf(derivation), derivation.optimal]).toEqual([form, published(minimum), true]);
    }
  });
});

test.each(examples.filter(({ input }) => input))('$id reaches its minimum from its own products', (example) => {
  const [derivation] = derived(sourceOf(example), { form: 'esop', start: 'source' }).outputs;
  expect(tripleOf(derivation)).toEqual(published(example.minimum.esop));
});

test('the direct derivation needs no more operations than the paper, with each copy counted', () => {
  const counts = ['000-ex4', '000-ex5', '000-ex6'].map((name) => {
    const { steps } = explain(functionOf(examples.find(({ id }) => id === name)));
    return [steps.length, steps.reduce((sum, { added }) => sum + added.length, 0)];
  });
  expect(counts).toEqual([
    [4, 5],
    [4, 4],
    [7, 12],
  ]);
});

test.each(ruleVectors)('the checker accepts $rule in vector %#', ({ rule: rules, before, after }) => {
  const rule = rules.replace('reinterpret, then ', '');
  const [given, start, end] = [before, { ...before, join: after.join }, after].map(({ join, cubes }) => ({
    join,
    rows: cubes,
  }));
  const kept = [...new Set(start.rows.filter((row) => end.rows.includes(row)))];
  const changed = (rows) => rows.filter((row, i) => !kept.includes(row) || rows.indexOf(row) < i);
  const inputs = start.rows[0].length;
  // The vectors name no columns, so every list of up to three is tried.
  const lists = [0, 1, 2, 3].flatMap((length) => words('01234'.slice(0, inputs), length));
  const traces = lists.map((digits) => {
    const move = {
      rule,
      removed: changed(start.rows),
      added: changed(end.rows),
      kept,
      columns: Array.from(digits, Number),
    };
    return traceOf(start, move, end);
  });
  expect(traces.some((trace) => checkExplanation(trace).valid)).toBe(true);
  if (rule !== rules) expect(checkExplanation(traceOf(given, { rule: 'reinterpret' }, start))).toEqual({ valid: true });
});

test.each(['sop', 'esop', 'nand'])('1,000 random functions reach the exact minimum as %s', (form) => {
  expectRandomMinima(form, 1000, 9);
});

test.each([
  ['sop', 252],
  ['esop', 256],
])('the local moves alone minimise as %s %i of the functions of three inputs', (form, count) => {
  const unaided = words('01', 8).filter((table) => {
    const { steps, outputs, products, literals } = explain(fromTruthTable(table), { form, method: 'local' });
    const { rows } = steps.findLast(({ guided }) => !guided)?.matrix ?? outputs[0].start;
    return `${tripleOfRows(rows).slice(0, 2)}` === `${products},${literals}`;
  });
  expect(unaided).toHaveLength(count);
});

test.each([
  ['sop', 'local', 6],
  ['esop', 'local', 5],
  ['esop', 'local', 7],
  ['nand', 'direct', 8],
  ['sop', 'direct', 9],
  ['esop', 'direct', 9],
])('%s by the %s method, on %i inputs, is as small as minimize makes it', (form, method, inputs) => {
  const table = randomTable(seeded(inputs), inputs, 0.4, 0.2);
  const ours = explainTable(table, { form, method });
  const { products, literals } = minimize(fromTruthTable(table), { form });
  expect(ours.products - products || ours.literals - literals).toBeLessThanOrEqual(0);
});
