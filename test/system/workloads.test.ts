import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { mappedArea } from '../../bench/support/area.js';
import { minimize, parse, stringify } from '../../bindings/index.js';
import { scratchFolder } from '../support/commands.js';
import { meet } from '../support/cubes.js';
import { cubeHolds } from '../support/oracle.js';
import { independentDifference, readData, readInput, readReference } from './support/data.js';

function workload(kind) {
  return readReference('workloads', kind).map((row) => ({
    ...row,
    text: readData('workloads', kind, `${row.name}.pla`),
  }));
}

/** Sampled rows have no small BDD, so they are checked one by one, each free input at both values. */
function wrongRows(text, { terms }) {
  return [...text.matchAll(/^([01-]+) ([01-]+)$/gm)].filter(([, cube, marks]) =>
    [...marks].some((mark, output) => {
      const met = terms.filter((term) => term.outputs[output] === '1' && meet(term.inputs, cube));
      const holds = (value) => met.some((term) => cubeHolds(term.inputs, cube.replaceAll('-', value)));
      return mark === '0' ? met.length > 0 : mark === '1' && !(holds('0') && holds('1'));
    }),
  );
}

describe('at normal effort', () => {
  test('sampled rows take two fifths fewer products than in 0.1.0, and none more', () => {
    let [total, before] = [0, 0];
    for (const { name, text, release } of workload('samples')) {
      const result = minimize(parse(text));
      expect(wrongRows(text, result), name).toEqual([]);
      expect(result.products, name).toBeLessThanOrEqual(release);
      total += result.products;
      before += release;
    }
    expect(total / before).toBeLessThanOrEqual(0.595);
  });

  test.each(workload('sboxes'))('the model $name is no larger than those known', ({ text, espresso, published }) => {
    const result = minimize(parse(text), { form: 'pos' });
    expect(independentDifference(text, stringify(result, { format: 'pla' }))).toBeNull();
    expect(result.products).toBeLessThanOrEqual(espresso ?? published ?? Number.POSITIVE_INFINITY);
  });

  test('no decoder has more products than espresso gives', () => {
    for (const { name, text, espresso } of workload('decoders')) {
      const result = minimize(parse(text));
      expect(independentDifference(text, stringify(result, { format: 'pla' })), name).toBeNull();
      expect(result.products, name).toBeLessThanOrEqual(espresso);
    }
  });
});

describe('the area of decoders', () => {
  const file = join(scratchFolder(), 'result.pla');

  function areaOf(pla) {
    writeFileSync(file, pla);
    return mappedArea(file);
  }

  /** The totals, and the geometric mean of the area, as shares of espresso's. */
  function shares(options) {
    const rows = workload('decoders').map((row) => {
      const result = minimize(parse(row.text), options);
      const pla = stringify(result, { format: 'pla' });
      expect(independentDifference(row.text, pla), row.name).toBeNull();
      return { ...row, ...result, logArea: Math.log(areaOf(pla) / row.espresso_area) };
    });
    const total = (key) => rows.reduce((sum, row) => sum + row[key], 0);
    return {
      literals: total('literals') / total('espresso_literals'),
      connections: total('connections') / total('espresso_connections'),
      area: Math.exp(total('logArea') / rows.length),
    };
  }

  test("by default is below espresso's, and so are the literals and connections", () => {
    const { literals, connections, area } = shares({});
    expect(literals).toBeLessThanOrEqual(1);
    expect(connections).toBeLessThanOrEqual(1);
    expect(area).toBeLessThanOrEqual(0.98);
  }, 300_000);

  test('is lower still with gates as the cost', () => {
    expect(shares({ cost: 'gates' }).area).toBeLessThanOrEqual(0.93);
  }, 600_000);

  test("a small one has no more wiring than espresso's", () => {
    const { literals, connections } = minimize(parse(readInput('more-wiring.pla')));
    expect(literals).toBeLessThanOrEqual(18);
    expect(connections).toBeLessThanOrEqual(26);
  });
});
