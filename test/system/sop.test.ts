import { describe, expect, test } from 'vitest';
import { minimize, parse, stringify } from '../../bindings/index.js';
import { independentDifference, readData, readReference } from './support/data.js';

const files = readReference().map((row) => ({ ...row, text: readData('benchmarks', `${row.name}.pla`) }));
const finished = files.filter((file) => file.espresso !== undefined);

/** Minimises every file, has the independent checker confirm it, and holds the bound against the best known cover. */
function runAll(options, chosen = files) {
  return chosen.map((file) => {
    const result = minimize(parse(file.text), options);
    expect(independentDifference(file.text, stringify(result, { format: 'pla' })), file.name).toBeNull();
    expect(result.lowerBound, file.name).toBeLessThanOrEqual(file.sop_best);
    return { ...file, result };
  });
}

const total = (runs, key) => runs.reduce((sum, run) => sum + (run.espresso === undefined ? 0 : run.result[key]), 0);

describe('sums of products of the benchmark files', () => {
  test('normal is never larger than espresso', () => {
    const runs = runAll({});
    expect(runs).toHaveLength(115);
    expect(runs.filter((run) => run.result.products > (run.espresso ?? run.sop_best)).map((run) => run.name)).toEqual(
      [],
    );
    expect(total(runs, 'products')).toBeLessThanOrEqual(16_650);
    expect(total(runs, 'literals')).toBeLessThanOrEqual(146_760);
  });

  test('fast is within 3% of espresso', () => {
    expect(total(runAll({ effort: 'fast' }), 'products')).toBeLessThanOrEqual(16_913 * 1.03);
  });

  test('high matches every proved minimum', () => {
    const runs = runAll(
      { effort: 'high' },
      files.filter((file) => file.sop_proved === 'yes'),
    );
    expect(runs.filter((run) => run.result.products !== run.sop_best).map((run) => run.name)).toEqual([]);
  });

  test('products of sums pass the independent checker', () => {
    for (const { name, text } of finished) {
      const result = minimize(parse(text), { form: 'pos', effort: 'fast' });
      expect(independentDifference(text, stringify(result, { format: 'pla' })), name).toBeNull();
    }
  });

  test.each(['newxcpla1', 'test2'])('%s is read with a warning', (name) => {
    expect(parse(readData('benchmarks', `${name}.pla`)).warnings).toHaveLength(1);
  });
});
