// What a small PLA means, by brute force on its text. It shares no code with the product.

/** Rows must be on one line each, with a blank between variables. */
export function readPlainPla(text) {
  const argumentsOf = (keyword) => new RegExp(`^${keyword} (.*)`, 'm').exec(text)?.[1].trim().split(/\s+/);
  const [, binary, ...sizes] = (argumentsOf('\\.mv') ?? [0, argumentsOf('\\.i')[0], argumentsOf('\\.o')[0]]).map(
    Number,
  );
  const outputs = sizes.pop();
  const rows = (text.match(/^ *[01~-].*/gm) ?? []).map((line) => line.trim().split(/[\s|]+/));
  return {
    binary,
    sizes,
    outputs,
    rows,
    type: argumentsOf('\\.type')?.[0] ?? 'fd',
    phases: argumentsOf('#\\.phase')?.[0],
  };
}

/** Every input, as a list of one value per variable. */
export function allPoints({ binary, sizes }) {
  return [...Array(binary).fill(2), ...sizes].reduce(
    (points, size) => points.flatMap((point) => Array.from({ length: size }, (_, value) => [...point, value])),
    [[]],
  );
}

/** A point as `evaluate` takes it. */
export function pointText({ binary, sizes }, point) {
  const wide = sizes.map((size, index) => `${'0'.repeat(point[binary + index])}1`.padEnd(size, '0'));
  return [...(binary > 0 || sizes.length === 0 ? [point.slice(0, binary).join('')] : []), ...wide].join('|');
}

/** For each output, the characters that the rows holding the point give it. */
export function marksAt({ binary, outputs, rows }, point) {
  const holds = (row) =>
    point.every((value, variable) =>
      variable < binary
        ? row[0][variable] !== String(1 - value)
        : row[variable - binary + Math.min(binary, 1)][value] === '1',
    );
  const held = rows.filter(holds);
  return Array.from({ length: outputs }, (_, output) => held.map((row) => row.at(-1)[output].replace('2', '-')));
}

function meaningOf(type, marks) {
  if (type === 'esop') return String(marks.filter((mark) => mark === '1').length % 2);
  if (type.includes('d') && marks.includes('-')) return '-';
  const [on, off] = [type.includes('f') && marks.includes('1'), type.includes('r') && marks.includes('0')];
  if (on || off) return on && off ? '!' : on ? '1' : '0';
  return !type.includes('r') ? '0' : type.includes('f') ? '-' : '1';
}

/** The outputs at each point: `0`, `1`, `-`, or `!` for both on and off. */
export function tabulate(text) {
  const pla = readPlainPla(text);
  const inPhase = (value, output) => (pla.phases?.[output] === '0' ? ({ 0: '1', 1: '0' }[value] ?? value) : value);
  return allPoints(pla).map((point) =>
    marksAt(pla, point)
      .map((marks, output) => inPhase(meaningOf(pla.type, marks), output))
      .join(''),
  );
}

/** True if the tables agree wherever the first is not `-`. */
export function agrees(spec, result) {
  const [wanted, given] = [spec.join(''), result.join('')];
  return wanted.length === given.length && [...wanted].every((value, at) => value === '-' || value === given[at]);
}

export function randomPla(random, { binary, sizes = [], outputs, rows, type = 'fd', marks = '01-~' }) {
  const pick = (characters, count) =>
    Array.from({ length: count }, () => characters[Math.floor(random() * characters.length)]).join('');
  const values = (size) => pick('01', size).replace(/^0+$/, '1'.repeat(size));
  const row = () => [pick('01--', binary), ...sizes.map(values), pick(marks, outputs)].join(' ').trim();
  const header = sizes.length
    ? `.mv ${binary + sizes.length + 1} ${binary} ${sizes.join(' ')} ${outputs}`
    : `.i ${binary}\n.o ${outputs}`;
  return [header, `.type ${type}`, ...Array.from({ length: rows }, row), ''].join('\n');
}
