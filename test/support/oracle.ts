// Brute-force oracles on strings. They share no code with the product.

const SEED_OFFSET = Number(process.env.CORTADO_SEED ?? 0);

/** A seeded generator of numbers in [0, 1). CORTADO_SEED is added to every seed, which gives any test fresh cases. */
export function seeded(seed) {
  let state = (Math.imul(seed + SEED_OFFSET + 1, 0x9e3779b1) ^ 0x5bd1e995) >>> 0 || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (Math.imul(state, 0x2545f491) >>> 0) / 2 ** 32;
  };
}

export function bitsOf(minterm, inputs) {
  return inputs === 0 ? '' : minterm.toString(2).padStart(inputs, '0');
}

export function cubeHolds(cube, point) {
  for (let i = 0; i < cube.length; i++) if (cube[i] !== '-' && cube[i] !== point[i]) return false;
  return true;
}

/** A truth table string with the given shares of ones and don't-cares. */
export function randomTable(random, inputs, ones = 0.5, dontCares = 0) {
  return Array.from({ length: 2 ** inputs }, () => (random() < dontCares ? '-' : random() < ones ? '1' : '0')).join('');
}

/** The outputs of a two-level result of binary inputs at one point, read from its terms. */
export function valueAt(result, point) {
  const held = result.terms.filter((term) => cubeHolds(term.inputs, point));
  const values = result.outputs.map((_, output) => {
    const count = held.filter((term) => term.outputs[output] === '1').length;
    const value = result.form === 'sop' ? count > 0 : result.form === 'pos' ? count === 0 : count % 2 === 1;
    return value !== result.complemented.includes(output) ? '1' : '0';
  });
  return values.join('');
}

/** True if `outputAt(output, point)` has the tables' values wherever they are not `-`. */
export function fitsTables(tables, outputAt) {
  const inputs = Math.log2(tables[0].length);
  return tables.every((table, output) =>
    [...table].every((value, minterm) => value === '-' || Number(value) === outputAt(output, bitsOf(minterm, inputs))),
  );
}

/** True if the result has the tables' values wherever they are not `-`. */
export function implementsTables(result, tables) {
  for (let minterm = 0; minterm < tables[0].length; minterm++) {
    const values = valueAt(result, bitsOf(minterm, result.inputs.length));
    if (tables.some((table, output) => table[minterm] !== '-' && table[minterm] !== values[output])) return false;
  }
  return true;
}

/** Every string of so many of these letters. */
export function words(letters, length) {
  return length === 0
    ? ['']
    : words(letters, length - 1).flatMap((word) => [...letters].map((letter) => word + letter));
}

export function permutations(items) {
  if (items.length <= 1) return [items];
  return items.flatMap((item, i) => permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
}

/** The table with its inputs in this order, the first highest. */
export function reordered(table, order) {
  const n = order.length;
  return Array.from(table, (_, word) => {
    const minterm = order.reduce((sum, input, level) => sum | (((word >> (n - 1 - level)) & 1) << (n - 1 - input)), 0);
    return table[minterm];
  }).join('');
}

/** A table for each output, from the outputs at each point. */
export function tablesFrom(inputs, valuesAt) {
  const rows = Array.from({ length: 2 ** inputs }, (_, minterm) => valuesAt(bitsOf(minterm, inputs)));
  return Array.from(rows[0], (_, output) => rows.map((row) => row[output]).join(''));
}
