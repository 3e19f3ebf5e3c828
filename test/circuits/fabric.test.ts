import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { generate } from '../../bindings/benchmarks/index.js';
import { cascade, fabric, parseFabric, stringifyFabric } from '../../bindings/circuits/index.js';
import { evaluate, fromTruthTable, minimize, parse } from '../../bindings/index.js';
import { sparseTables } from '../support/circuits.js';
import { AWKWARD_NAMES, allPoints, numbered } from '../support/networks.js';
import { seeded } from '../support/oracle.js';

const KINDS = ['array', 'sequential', 'sogp', 'ring'];
const FAST = { effort: 'fast' };
const [adder, parity] = [generate('adr3'), parse(numbered('p', 8).join(' ^ '))];
const upTo = (count) => [...Array(count).keys()];
const numberOf = (count, bitAt) => upTo(count).reduce((sum, bit) => sum + bitAt(bit) * 2 ** bit, 0);
const refusal = (code, message) => expect.objectContaining({ code, message: expect.stringMatching(message) });

/** The value of `y` that an image gives for `x`, by the layout and the meanings that docs/tools/fabrics.md states. */
function runImage({ dimensions: d, planes }, words, x) {
  const bit = (name, bank, row, at) => {
    const { address, rows, width } = planes.find((plane) => plane.name === name);
    const block = 2 ** Math.ceil(Math.log2(rows));
    return (words[address + (bank * Math.ceil(width / 32) + (at >> 5)) * block + row] >>> at) & 1;
  };
  const read = (name, bank = 0, row = 0) =>
    numberOf(planes.find((plane) => plane.name === name).width, (at) => bit(name, bank, row, at));
  if (d.kind === 'ring') {
    const found = [Array(d.wordBits).fill(0)];
    for (const step of upTo(read('steps'))) {
      const sources = [0, ...x, ...found[step]];
      const row = read('bases', 0, step) | numberOf(d.cellInputs, (at) => sources[read('routing', at, step)]);
      found.push(upTo(d.wordBits).map((at) => bit('memory', 0, row, at)));
    }
    return upTo(d.outputs).map((pin) => found[read('turns', pin)][read('taps', pin)]);
  }
  const literal = (place, product) =>
    d.kind === 'sequential'
      ? bit('literals', 0, place * 2 ** d.group + numberOf(d.group, (at) => x[read('routing', at, place)]), product)
      : bit(
          'literals',
          place,
          numberOf(d.group, (at) => x[read('routing', place * d.group + at)]),
          product,
        );
  const terms = upTo(d.products).map((product) => {
    const row = numberOf(d.groups, (place) => literal(place, product));
    return d.kind === 'sogp' ? bit('generators', 0, row, product) : Number(row === 2 ** d.groups - 1);
  });
  return upTo(d.outputs).map((pin) => {
    const { length } = terms.filter((term, product) => term && bit('connections', pin, 0, product));
    return bit('inverters', 0, 0, pin) ^ (d.kind !== 'sogp' && read('exclusive') ? length & 1 : Number(length > 0));
  });
}

function expectToHold(found, f, { words, inputPins, outputPins }) {
  for (const point of allPoints(f.inputs.length)) {
    const x = upTo(found.dimensions.inputs).map((pin) => Number(point[inputPins.indexOf(pin)] ?? 1));
    const y = runImage(found, words, x);
    expect(outputPins.map((pin) => y[pin]).join('')).toBe(evaluate(f, point));
  }
}

describe.each(KINDS)('the %s fabric', (kind) => {
  const small = kind === 'ring' ? { cellInputs: 4 } : { group: 2 };
  const both = fabric([adder, parity], { kind, ...small, ...FAST });

  test('holds random functions', () => {
    const random = seeded(3);
    const sources = [2, 3, 4, 5, 5].map((n) => fromTruthTable(sparseTables(random, n, n - 1)));
    const found = fabric(sources, { kind, ...small, ...FAST });
    for (const [index, f] of sources.entries()) expectToHold(found, f, found.images[index]);
  });

  test('has the least dimensions: each is some need, and its own dimensions give the same again', () => {
    for (const [key, size] of Object.entries(both.dimensions).slice(1)) {
      expect(Math.max(...both.images.map(({ needs }) => needs[key]))).toBe(size);
    }
    expect(fabric([adder, parity], { ...both.dimensions, ...FAST }).dimensions).toEqual(both.dimensions);
    expect(structuredClone(both)).toEqual(both);
  });

  test('states its dimensions in its Verilog and in each image, and its Verilog depends on nothing else', () => {
    const verilog = stringifyFabric(both, { format: 'verilog' });
    const image = stringifyFabric(both, { format: 'memh', image: 1 });
    expect([parseFabric(verilog), parseFabric(image)]).toEqual([both.dimensions, both.dimensions]);
    expect(stringifyFabric(fabric([], both.dimensions), { format: 'verilog' })).toBe(verilog);
    expect(image.match(/^[0-9a-f]{8}$/gm).map((word) => Number.parseInt(word, 16))).toEqual([...both.images[1].words]);
  });

  test('ends at its time limit with an image that is right', () => {
    const found = fabric(adder, { kind, timeLimitMs: 0 });
    expect(found.stoppedBy).toBe('time-limit');
    expectToHold(found, adder, found.images[0]);
  });

  test('still takes a stored image', () => {
    const text = readFileSync(`test/compatibility/samples/v1-image-${kind}.hex`, 'utf8');
    const words = text.match(/^\w{8}\b/gm).map((word) => Number.parseInt(word, 16));
    const found = fabric([], parseFabric(text));
    expect([words.length, words.at(-1)]).toEqual([found.imageWords, found.signature]);
    const fullAdder = parse('sum = a ^ b ^ c; carry = a & b | a & c | b & c');
    expectToHold(found, fullAdder, { words, inputPins: [0, 1, 2], outputPins: [0, 1] });
  });
});

test('the array of 32 inputs, 8 outputs and 256 products has the LUTs and bits of Sasao and Nakahara', () => {
  const { planes } = fabric([], { inputs: 32, outputs: 8, group: 4, groups: 8, products: 256 });
  const plane = (name) => planes.find((own) => own.name === name);
  expect([plane('literals').luts, plane('connections').luts, plane('literals').bits]).toEqual([2048, 680, 32_768]);
});

test('each function takes the form with fewer products, unless one is named', () => {
  const sources = [parity, parse('a & b & c & d | e & f & g & h')];
  const formsOf = (options) =>
    fabric(sources, { group: 2, ...options }).images.map(({ form, needs }) => [form, needs.products]);
  expect(formsOf({})).toEqual([
    ['esop', 4],
    ['sop', 2],
  ]);
  expect(formsOf({ form: 'sop' })).toEqual([
    ['sop', 8],
    ['sop', 2],
  ]);
});

test('the size of a group follows from the number of groups, or with auto from the bits', () => {
  expect(fabric(parse(numbered('p', 10).join(' ^ ')), { groups: 2, ...FAST }).dimensions.group).toBe(5);
  const bits = [2, 3, 4, 5, 6].map((group) => fabric(adder, { group, ...FAST }).bits);
  expect(fabric(adder, { group: 'auto', ...FAST }).bits).toBe(Math.min(...bits));
  expect(fabric(parity, { group: 'auto', products: 2, ...FAST }).dimensions.group).toBe(4);
});

test('a ring with few words takes more and smaller cells', () => {
  const found = fabric(parity, { kind: 'ring', words: 40, ...FAST });
  expect(fabric(parity, { kind: 'ring', ...FAST }).dimensions).toMatchObject({ cells: 1, words: 256 });
  expect(found.dimensions.cells).toBeGreaterThan(1);
  expectToHold(found, parity, found.images[0]);
});

test.each([
  [
    adder,
    { inputs: 5, outputs: 2 },
    /^function 1 does not fit: it needs 6 input pins, and the fabric has 5; .* 4 output pins, .* 2$/,
  ],
  [
    [parity, adder],
    { group: 4, products: 2, names: ['p', 'add'] },
    /^add does not fit: it needs \d+ products, and the fabric has 2$/,
  ],
  [parity, { group: 2, groups: 3 }, /needs 4 groups, and the fabric has 3/],
  [parity, { group: 'auto', products: 1 }, /needs 2 products, and the fabric has 1/],
  [minimize(adder, { group: 3, ...FAST }), { group: 2 }, /needs 3 inputs in a group, and the fabric has 2/],
  [parse(numbered('p', 13).join(' & ')), { kind: 'sogp', group: 1 }, /needs 13 groups, and the limit is 12/],
  [parity, { kind: 'ring', cellInputs: 3, cells: 3 }, /needs 4 cells, and the fabric has 3/],
  [parity, { kind: 'ring', cells: 1, words: 255 }, /needs 256 words, and the fabric has 255/],
  [adder, { kind: 'ring', cellInputs: 2 }, /does not fit: .*the smallest cell size that works is 3/],
  [cascade(adder), { kind: 'ring', cellInputs: 5, wordBits: 3 }, /6 inputs to a cell, .* 5; .* 4 bits in a word, .* 3/],
  [[], { inputs: 9, outputs: 9, group: 6, groups: 4096, products: 65_536 }, /image words are more than the limit/],
])('a misfit says what is needed and what there is: %#', (functions, options, message) => {
  expect(() => fabric(functions, { ...options, ...FAST })).toThrow(refusal('limit', message));
});

test.each([
  [adder, { cells: 2 }, /cells does not apply to the kind array/],
  [adder, { kind: 'sogp', form: 'esop' }, /form does not apply/],
  [[], { inputs: 2 }, /outputs must be given/],
  [adder, { names: ['a', 'b'] }, /one for each of 1 function/],
  [adder, { inputPins: ['x1', 'x1'] }, /names "x1" twice/],
  [adder, { inputPins: ['x1'] }, /inputPins lacks "x2" of function 1/],
  [adder, { outputs: 1, outputPins: ['a', 'b'] }, /names 2 pins, and there can be 1/],
  [cascade(adder), {}, /kind must be ring/],
])('wrong options are refused: %#', (functions, options, message) => {
  expect(() => fabric(functions, options)).toThrow(refusal('option', message));
});

test('an image is not written for other dimensions, or picked at a guess', () => {
  const found = fabric([adder, parity], FAST);
  const changed = { ...found, dimensions: { ...found.dimensions, inputs: 7 } };
  expect(() => stringifyFabric(changed, { format: 'memh', image: 0 })).toThrow(/made for other dimensions/);
  expect(() => stringifyFabric(found, { format: 'memh' })).toThrow(/pick one of 2 images/);
});

test('names stay in the comments of an image', () => {
  const f = { ...fromTruthTable('01101001'), inputs: ['a\nffffffff', ...AWKWARD_NAMES.slice(0, 2)] };
  const found = fabric(f, { names: ['// Cortado fabric, version 9\n0'] });
  const text = stringifyFabric(found, { format: 'memh' });
  expect(text.match(/^[^/\n].*/gm)).toHaveLength(found.imageWords);
  expect(parseFabric(text)).toEqual(found.dimensions);
});

const HEADER = '// Cortado fabric, version 1: kind=array inputs=4 outputs=1 group=2 groups=2 products=3';

test('the header is found below other lines, and with the line ends of Windows', () => {
  expect(parseFabric(`\ufeff// A licence\r\n\r\n  ${HEADER} \r\nmodule`)).toEqual(parseFabric(HEADER));
});

test.each([
  ['module top;', 'syntax', /expected the Verilog of a fabric/],
  [HEADER.replace('version 1', 'version 2'), 'unsupported', /version 2/],
  [HEADER.replace(' products=3', ''), 'syntax', /^line 1: products must be given/],
  [`\n${HEADER} cells=2`, 'syntax', /^line 2: unknown .* "cells"/],
  [`${HEADER} inputs=5`, 'syntax', /inputs is stated twice/],
  [HEADER.replace('=3', '=3,000'), 'syntax', /expected a dimension/],
  [HEADER.replace('group=2', 'group=7'), 'syntax', /group must be/],
  [`${HEADER}\n${HEADER}0`, 'conflict', /^line 2: this is a second fabric/],
])('a bad header is refused: %s', (text, code, message) => {
  expect(() => parseFabric(text)).toThrow(refusal(code, message));
});
