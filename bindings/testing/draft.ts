// A test in the making, and the faults that it still misses in each mode.

import type { FaultSimulator } from '../kernel/fault-simulator.js';
import { weightOf } from '../model/bits.js';
import type { TestMode } from './options.js';

export class Draft {
  readonly patterns = new Set<string>();
  /** The index of each coefficient: a `1` for each input of its monomial. */
  readonly signature = new Set<string>();
  private readonly isMet: Record<TestMode, Uint8Array>;
  /** The faults that no pattern detects, ascending. */
  private undetected: Int32Array;
  /** Those that a pattern detects, but that change no coefficient. */
  private aliased: number[] = [];

  constructor(private readonly simulator: FaultSimulator) {
    const { faults } = simulator.wired;
    this.undetected = Int32Array.from(faults.keys());
    this.isMet = { pattern: new Uint8Array(faults.length), signature: new Uint8Array(faults.length) };
  }

  detects(fault: number, mode: TestMode): boolean {
    return this.isMet[mode][fault] === 1;
  }

  /** The faults that are missed in a mode, ascending. */
  open(mode: TestMode): number[] {
    return mode === 'pattern' ? [...this.undetected] : [...this.undetected, ...this.aliased].sort((a, b) => a - b);
  }

  countOpen(mode: TestMode): number {
    return this.undetected.length + (mode === 'pattern' ? 0 : this.aliased.length);
  }

  /** If `sparing`, a pattern that detects nothing new is left out. */
  addPatterns(patterns: readonly string[], sparing = false): void {
    const { undetected } = this;
    const fresh = patterns.filter((pattern) => !this.patterns.has(pattern));
    const first = this.simulator.firstDetections(fresh, undetected);
    const isKept = new Uint8Array(fresh.length).fill(Number(!sparing));
    let left = 0;
    for (let i = 0; i < undetected.length; i++) {
      const fault = undetected[i] as number;
      if ((first[i] as number) < 0) undetected[left++] = fault;
      else {
        isKept[first[i] as number] = 1;
        this.isMet.pattern[fault] = 1;
        this.aliased.push(fault);
      }
    }
    this.undetected = undetected.subarray(0, left);
    for (const [place, pattern] of fresh.entries()) if (isKept[place]) this.patterns.add(pattern);
  }

  /** Adds a coefficient with its patterns, unless the test would then have more than `maxPatterns`. */
  addCoefficient(index: string, maxPatterns: number): boolean {
    if (2 ** weightOf(index) > maxPatterns) return false;
    const fresh = this.simulator.spell({ under: index }).filter((pattern) => !this.patterns.has(pattern));
    if (this.patterns.size + fresh.length > maxPatterns) return false;
    this.addPatterns(fresh);
    this.signature.add(index);
    const changes = this.simulator.changesCoefficient(index, this.aliased);
    this.aliased = this.aliased.filter((fault, i) => {
      this.isMet.signature[fault] = changes[i] as number;
      return !changes[i];
    });
    return true;
  }
}
