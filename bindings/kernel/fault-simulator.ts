// The fault simulator of assembly/testing/faults. Faults are numbers: their places in the circuit's list.

import { weightOf } from '../model/bits.js';
import { hasBit, makeLayout } from '../model/layout.js';
import { writeList } from './lists.js';
import type { Edge } from './netlist.js';
import { type TestingKernel, withTestingKernel } from './testing-kernel.js';
import { type Address, Space, viewBytes, viewWords, writeWords } from './transfer.js';

/** As `Flip` in assembly/testing/faults/circuit.ts. */
export type Flip = readonly [node: number, pin: number, when: Edge, also: Edge];

/** As `Circuit` there. The last gates are the outputs, and then the probes, which are outputs that users do not see. */
export interface WiredCircuit {
  readonly inputs: number;
  readonly outputs: number;
  readonly probes: number;
  readonly fanins: readonly (readonly Edge[])[];
  readonly exclusive: readonly boolean[];
  readonly faults: readonly (readonly Flip[])[];
}

/** Patterns that the kernel reads or makes. A pattern is a `0` or `1` for each input. */
export type PatternSource =
  | readonly string[]
  /** Those whose ones are among these, ascending. Under all ones, pattern i is minterm i. */
  | { readonly under: string }
  /** The first so many, in order of their number of ones. */
  | { readonly byWeight: number }
  | { readonly random: number; readonly seed: number; readonly biased?: boolean }
  /** The parents, and others near them, so many in all. */
  | { readonly offspring: number; readonly parents: readonly string[]; readonly seed: number };

const BLOCK_PATTERNS = 512;
const BLOCK_WORDS = 16;
/** `forEachError` simulates as many faults at a time as have errors of this many words. */
const BATCH_WORDS = 1 << 21;

export function countOf(source: PatternSource): number {
  if ('under' in source) return 2 ** weightOf(source.under);
  if ('byWeight' in source) return source.byWeight;
  return 'random' in source ? source.random : 'offspring' in source ? source.offspring : source.length;
}

/** The 32-bit words of a table with a bit for each pattern. Pattern i is bit `i % 32` of word `i >> 5`. */
export function tableWords(source: PatternSource): number {
  return BLOCK_WORDS * Math.ceil(countOf(source) / BLOCK_PATTERNS);
}

function runningTotals(lists: readonly (readonly unknown[])[]): number[] {
  let total = 0;
  return [0].concat(lists.map(({ length }) => (total += length)));
}

export function writeText(kernel: TestingKernel, text: string): Address {
  const address = kernel.allocate(text.length);
  new TextEncoder().encodeInto(text, viewBytes(kernel, address, text.length));
  return address;
}

/** Valid only within its job. The members that hold or take addresses are for this folder. */
export class FaultSimulator {
  readonly address: Address;
  private readonly decoder = new TextDecoder();

  constructor(
    readonly kernel: TestingKernel,
    readonly wired: WiredCircuit,
  ) {
    const { inputs, outputs, probes, fanins, exclusive, faults } = wired;
    const write = (words: readonly number[]): Address => writeWords(kernel, words);
    const layout = new Space(kernel, makeLayout(inputs, outputs)).address;
    const [kinds, ends] = [write(exclusive.map(Number)), write(runningTotals(fanins))];
    const netlist = kernel.newNetlist(layout, fanins.length, kinds, ends, write(fanins.flat()));
    const [flipEnds, flips] = [write(runningTotals(faults)), write(faults.flat(2))];
    this.address = kernel.newFaultSimulator(netlist, outputs + probes, flipEnds, flips);
  }

  /** Every pattern, in the order of minterms. */
  get exhaustive(): PatternSource {
    return { under: '1'.repeat(this.wired.inputs) };
  }

  /** The patterns as text: all, or those at some places. */
  spell(source: PatternSource, places: readonly number[] = [...Array(countOf(source)).keys()]): string[] {
    return this.withPatterns(source, [], (patterns) => this.readPatterns(patterns, places));
  }

  /** For each fault, the place of the first pattern that detects it, or -1. */
  firstDetections(source: PatternSource, faults: ArrayLike<number>, interruptible = false): Int32Array {
    return this.numbers(source, faults, (...job) => this.kernel.firstDetections(...job, interruptible));
  }

  /** For each fault, how many patterns detect it. The time limit cuts this short. */
  countDetections(source: PatternSource, faults: readonly number[]): Int32Array {
    return this.numbers(source, faults, this.kernel.countDetections);
  }

  /** For each fault, 1 if it changes the coefficient with this index at some output. */
  changesCoefficient(index: string, faults: readonly number[]): Int32Array {
    return this.numbers({ under: index }, faults, this.kernel.oddErrors);
  }

  /** For each output, the table of its values in the good circuit. The bits past the last pattern mean nothing. */
  responses(source: PatternSource): Uint32Array[] {
    return this.tables(source, [], this.wired.outputs, this.kernel.outputTables);
  }

  /** The same as a word for each pattern. */
  rightWords(patterns: readonly string[]): string[] {
    const tables = this.responses(patterns);
    return patterns.map((_, place) => tables.map((table) => Number(hasBit(table, 0, place))).join(''));
  }

  /** For each fault and each pattern that exposes it, the right word and then the wrong one, all in one text. */
  spellErrors(source: PatternSource, faults: readonly number[]): string {
    const { kernel } = this;
    return this.withPatterns(source, faults, (patterns, list) => {
      const text = kernel.spellErrors(this.address, patterns, list, this.wired.outputs);
      return this.decoder.decode(viewBytes(kernel, kernel.listItems(text), kernel.listLength(text)));
    });
  }

  /** Gives each fault in turn, with for each output the table of the patterns on which that output is wrong. */
  forEachError(
    source: PatternSource,
    faults: readonly number[],
    visit: (fault: number, errors: Uint32Array[]) => void,
  ): void {
    const { outputs, probes } = this.wired;
    const each = outputs + probes;
    const size = Math.ceil(BATCH_WORDS / (each * Math.max(tableWords(source), 1)));
    for (let first = 0; first < faults.length; first += size) {
      const batch = faults.slice(first, first + size);
      const tables = this.tables(source, batch, batch.length * each, this.kernel.errorTables);
      for (const [i, fault] of batch.entries()) visit(fault, tables.slice(i * each, i * each + outputs));
    }
  }

  /** Copies the patterns and a list in, and afterwards frees them and all that `use` allocated. */
  withPatterns<T>(source: PatternSource, list: ArrayLike<number>, use: (patterns: Address, list: Address) => T): T {
    const scope = this.kernel.mark();
    const result = use(this.writePatterns(source), writeList(this.kernel, list));
    this.kernel.release(scope);
    return result;
  }

  readPattern(text: Address): string {
    return this.decoder.decode(viewBytes(this.kernel, text, this.wired.inputs));
  }

  readPatterns(patterns: Address, places: readonly number[]): string[] {
    const text = this.kernel.allocate(this.wired.inputs);
    return places.map((place) => {
      this.kernel.spellPattern(patterns, place, text);
      return this.readPattern(text);
    });
  }

  private writePatterns(source: PatternSource): Address {
    const { kernel } = this;
    const { inputs } = this.wired;
    if ('under' in source) return kernel.patternsUnder(inputs, writeText(kernel, source.under));
    if ('byWeight' in source) return kernel.patternsByWeight(inputs, source.byWeight);
    if ('random' in source) return kernel.randomPatterns(inputs, source.random, source.seed, source.biased ?? false);
    if ('offspring' in source)
      return kernel.offspring(this.writePatterns(source.parents), source.offspring, source.seed);
    return kernel.spelledPatterns(inputs, source.length, writeText(kernel, source.join('')));
  }

  private words(source: PatternSource, list: ArrayLike<number>, count: number, call: Grading): Uint32Array {
    return this.withPatterns(source, list, (patterns, items) =>
      viewWords(this.kernel, call(this.address, patterns, items), count).slice(),
    );
  }

  private numbers(source: PatternSource, faults: ArrayLike<number>, call: Grading): Int32Array {
    return new Int32Array(this.words(source, faults, faults.length, call).buffer);
  }

  private tables(source: PatternSource, list: readonly number[], count: number, call: Grading): Uint32Array[] {
    const size = tableWords(source);
    const words = this.words(source, list, count * size, call);
    return Array.from({ length: count }, (_, table) => words.subarray(table * size, (table + 1) * size));
  }
}

type Grading = (simulator: Address, patterns: Address, list: Address) => Address;

export function withFaultSimulator<T>(
  wired: WiredCircuit,
  job: (simulator: FaultSimulator) => T,
  shouldStop?: () => boolean,
): T {
  return withTestingKernel((kernel) => job(new FaultSimulator(kernel, wired)), shouldStop);
}
