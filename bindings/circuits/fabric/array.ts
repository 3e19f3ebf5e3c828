// The arrays of products over groups of inputs (Sasao and Nakahara 2007), and of generalised products (Sasao c. 2007).

import { bitsFor } from '../../formats/verilog/module-text.js';
import type { Result } from '../../model/result.js';
import { fedOutputs } from '../../model/terms.js';
import type { GeneralizedTerm, Grouping } from '../../model/valued.js';
import { type Architecture, type Design, type Pins, sequencerLines, stepsPlane } from './architecture.js';
import type { ArrayDimensions } from './dimensions.js';
import {
  type ImageWriter,
  type Layout,
  multiplexerLuts,
  type PlaneShape,
  type Store,
  tableLuts,
  treeLuts,
} from './planes.js';
import { bankOf, eachBit, planeLines } from './verilog.js';

export type GroupedResult = Result<'sop' | 'esop' | 'sogp'> & { readonly groups: Grouping };

/** A table for each literal. The AND of a product takes no LUT, since it runs along the FPGA's carry chain. */
function literalsPlane({ group, groups, products }: ArrayDimensions): PlaneShape {
  const luts = groups * products * tableLuts(group);
  return { name: 'literals', banks: groups, rows: 2 ** group, width: products, luts };
}

/** So many multiplexers, each of which picks an input pin, and has a choice for each of `rows` steps. */
function routingPlane({ inputs }: ArrayDimensions, banks: number, rows = 1): PlaneShape {
  return { name: 'routing', banks, rows, width: bitsFor(inputs), luts: banks * multiplexerLuts(inputs) };
}

function outputPlanes({ kind, outputs, products }: ArrayDimensions): PlaneShape[] {
  return [
    { name: 'connections', banks: outputs, width: products, luts: outputs * treeLuts(products) },
    { name: 'inverters', width: outputs },
    ...(kind === 'sogp' ? [] : [{ name: 'exclusive', width: 1 }]),
  ];
}

/** `sums` joins the `terms` that are connected to each output. */
function outputLines({ kind, outputs }: ArrayDimensions, layout: Layout): string[] {
  const connected = `(terms & ${bankOf(layout, 'connections')})`;
  const sum = kind === 'sogp' ? `|${connected}` : `exclusive ? ^${connected} : |${connected}`;
  return [
    ...planeLines(layout, 'connections'),
    ...planeLines(layout, 'inverters'),
    ...(kind === 'sogp' ? [] : planeLines(layout, 'exclusive')),
    ...eachBit('sums', outputs, `inverters[i] ^ (${sum})`),
  ];
}

/** Reads every group at once. `combine` makes the wire `terms` of the literals. */
function parallelLines(dimensions: ArrayDimensions, layout: Layout, combine: readonly string[]): string[] {
  const { group, groups } = dimensions;
  return [
    ...planeLines(layout, 'routing'),
    ...eachBit('routed', groups * group, `x[${bankOf(layout, 'routing')}]`),
    ...planeLines(layout, 'literals', { row: `routed[${group} * i +: ${group}]` }),
    ...combine,
    ...outputLines(dimensions, layout),
    'assign y = sums;',
  ];
}

function eachGroup({ groups }: ArrayDimensions, spell: (group: number) => string): string[] {
  return Array.from({ length: groups }, (_, group) => spell(group));
}

export const PARALLEL_ARRAY: Architecture<ArrayDimensions> = {
  title: 'an array of products over groups of inputs',
  isClocked: false,
  planes: (dimensions) => [
    literalsPlane(dimensions),
    routingPlane(dimensions, dimensions.groups * dimensions.group),
    ...outputPlanes(dimensions),
  ],
  body(dimensions, layout) {
    const literals = eachGroup(dimensions, (group) => bankOf(layout, 'literals', String(group)));
    const terms = `wire [${dimensions.products - 1}:0] terms = ${literals.join('\n    & ')};`;
    return parallelLines(dimensions, layout, [terms]);
  },
};

export const SOGP_ARRAY: Architecture<ArrayDimensions> = {
  title: 'an array of generalised products',
  isClocked: false,
  planes: (dimensions) => [
    {
      name: 'generators',
      rows: 2 ** dimensions.groups,
      width: dimensions.products,
      luts: dimensions.products * tableLuts(dimensions.groups),
    },
    ...PARALLEL_ARRAY.planes(dimensions),
  ],
  body(dimensions, layout) {
    const literals = eachGroup(dimensions, (group) => `literals[${group * dimensions.products} + j]`);
    return parallelLines(dimensions, layout, [
      ...planeLines(layout, 'generators', { row: `{${literals.reverse().join(', ')}}`, bitwise: true }),
      `wire [${dimensions.products - 1}:0] terms = generators;`,
    ]);
  },
};

export const SEQUENTIAL_ARRAY: Architecture<ArrayDimensions> = {
  title: 'an array of products that reads one group of inputs in each clock cycle',
  isClocked: true,
  planes: (dimensions) => [
    // The literals lie in block RAM. Each product has a LUT that gathers them.
    {
      name: 'literals',
      rows: dimensions.groups * 2 ** dimensions.group,
      width: dimensions.products,
      luts: dimensions.products,
    },
    routingPlane(dimensions, dimensions.group, dimensions.groups),
    ...outputPlanes(dimensions),
    stepsPlane(dimensions.groups),
  ],
  body(dimensions, layout) {
    const { inputs, group, groups, products } = dimensions;
    return [
      ...sequencerLines(layout, inputs, groups),
      ...planeLines(layout, 'routing', { row: 'step' }),
      ...eachBit('routed', group, `held[${bankOf(layout, 'routing')}]`),
      ...planeLines(layout, 'literals', { row: '{step, routed}', clocked: true }),
      `reg [${products - 1}:0] gathered;`,
      `wire [${products - 1}:0] terms = gathered & literals;`,
      `always @(posedge clock) gathered <= step == 0 ? {${products}{1'b1}} : terms;`,
      ...outputLines(dimensions, layout),
      'always @(posedge clock) if (finishing) y <= sums;',
    ];
  },
};

/** A group with fewer inputs than its table ignores the high address bits. A spare group has the literal 1. */
function storeLiterals(image: ImageWriter, { kind, group, groups }: ArrayDimensions, { terms }: GroupedResult): void {
  const store = image.plane('literals');
  const values = 2 ** group;
  for (const [product, term] of terms.entries()) {
    const literals = term.inputs.split('|');
    for (let place = 0; place < groups; place++) {
      const literal = literals[place] ?? '1';
      const [bank, first] = kind === 'sequential' ? [0, place * values] : [place, 0];
      for (let value = 0; value < values; value++) {
        store(bank, first + value, Number(literal[value % literal.length]), product);
      }
    }
  }
}

/** A spare address bit reads an input of the function, so that a pin which floats cannot upset a simulation. */
function storeRouting(image: ImageWriter, dimensions: ArrayDimensions, grouping: Grouping, { inputPins }: Pins): void {
  const { kind, group, groups } = dimensions;
  const store = image.plane('routing');
  for (let place = 0; place < groups; place++) {
    for (let bit = 0; bit < group; bit++) {
      const pin = inputPins[grouping[place]?.at(-1 - bit) ?? 0] as number;
      if (kind === 'sequential') store(bit, place, pin);
      else store(place * group + bit, 0, pin);
    }
  }
}

/** Sets the rows of a product's generator that lie in a cube over its literals. */
function storeCube(store: Store, product: number, cube: string, groups: number): void {
  let [ones, free] = [0, 0];
  for (let place = 0; place < groups; place++) {
    if (cube[place] === '1') ones |= 1 << place;
    else if (cube[place] !== '0') free |= 1 << place;
  }
  for (let subset = free; subset > 0; subset = (subset - 1) & free) store(0, ones | subset, 1, product);
  store(0, ones, 1, product);
}

/** An ordinary product is the generalised one whose generator is an AND. */
function storeGenerators(image: ImageWriter, { groups }: ArrayDimensions, { form, terms }: GroupedResult): void {
  const store = image.plane('generators');
  for (const [product, term] of terms.entries()) {
    const cubes = form === 'sogp' ? (term as GeneralizedTerm).cubes : ['1'.repeat(groups)];
    for (const cube of cubes) storeCube(store, product, cube, groups);
  }
}

function storeOutputs(image: ImageWriter, { form, terms, complemented }: GroupedResult, { outputPins }: Pins): void {
  const [connect, invert] = [image.plane('connections'), image.plane('inverters')];
  for (const [product, term] of terms.entries()) {
    for (const output of fedOutputs(term)) connect(outputPins[output] as number, 0, 1, product);
  }
  for (const output of complemented) invert(0, 0, 1, outputPins[output]);
  if (form === 'esop') image.plane('exclusive')(0, 0, 1);
}

export function arrayDesign(result: GroupedResult): Design<ArrayDimensions> {
  const { form, groups, terms } = result;
  return {
    form,
    needs: () => ({
      group: Math.max(...groups.map(({ length }) => length)),
      groups: groups.length,
      products: terms.length,
    }),
    store(image, dimensions, pins) {
      storeLiterals(image, dimensions, result);
      storeRouting(image, dimensions, groups, pins);
      storeOutputs(image, result, pins);
      if (dimensions.kind === 'sogp') storeGenerators(image, dimensions, result);
      if (dimensions.kind === 'sequential') image.plane('steps')(0, 0, groups.length);
    },
  };
}
