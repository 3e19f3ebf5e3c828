// Every command that writes a table of docs/benchmarks. A new benchmark is an npm script, a row here, and a marked block.

export interface Benchmark {
  readonly name: string;
  /** A `timed` one needs the machine alone. The results of `sizes` are the same under load. */
  readonly kind: 'timed' | 'sizes';
  /** Roughly. Those of `sizes` hold with two running at once. */
  readonly minutes: number;
  readonly script: string;
  readonly args: readonly string[];
}

type Row = readonly [name: string, minutes: number, command: string];

const TIMED: readonly Row[] = [
  ['workloads', 11, 'bench:workloads'],
  ['sop', 9.5, 'bench --efforts fast,normal,high,exact'],
  ['esop', 14, 'bench --form esop --efforts fast,normal,high'],
  ['start-up', 0.6, 'bench:start-up'],
  ['playground', 0.3, 'bench:playground'],
  ['primes', 0.3, 'bench:primes'],
  ['cubes', 0.6, 'bench:cubes'],
  ['spectral', 1.8, 'bench:spectral'],
  ['verilog-times', 0.6, 'bench:verilog verilog-times'],
  ['testing', 2.1, 'bench:testing fault-simulator test-iscas test-circuits'],
  ['pla', 1.8, 'bench:pla'],
  ['formats', 8, 'bench:formats'],
  ['growth', 1.9, 'bench:limits sop-growth esop-growth'],
  ['stopping', 1.1, 'bench:limits stopping'],
  ['async-stopping', 1.3, 'bench:parallel async-stopping batch'],
  ['speed-up', 3, 'bench:parallel speed-up'],
  ['generated', 3.5, 'bench --generated --reuse'],
];

const SIZES: readonly Row[] = [
  ['bundles', 0.1, 'bench:bundles'],
  ['sop-margin', 3, 'bench:margin'],
  ['esop-margin', 5, 'bench:margin --form esop'],
  ['verilog-areas', 1.2, 'bench:verilog verilog-areas --reuse'],
  ['sbox-models', 1.7, 'bench:sboxes'],
  ['oracles', 2, 'bench:oracles'],
  ['esop-benchmarks', 0.8, 'bench:esop esop-benchmarks'],
  ['esop-random', 4, 'bench:esop esop-random --scale 3'],
  ['esop-dont-cares', 5, 'bench:esop esop-dont-cares --scale 3'],
  ['esop-outputs', 4.5, 'bench:esop esop-outputs --scale 3'],
  ['esop-methods', 0.2, 'bench:esop esop-methods'],
  ['three-level', 5, 'bench:published exsop exsop-wide xor-chain nand'],
  ['groups', 10, 'bench:published groups groups-symmetric'],
  ['sogp', 7, 'bench:published sogp-2 sogp-4 sogp-3'],
  ['sogp-sums', 4.5, 'bench:published sogp-sums sogp-sums-symmetric'],
  ['ecfn', 1.7, 'bench:published ecfn'],
  ['adders', 1.5, 'bench:adders'],
  ['diagrams', 13, 'bench:circuits diagrams'],
  ['cascades', 6, 'bench:circuits cascades'],
  ['fabrics', 1.8, 'bench:fabrics'],
  ['test-methods', 0.2, 'bench:testing test-methods'],
  ['checkers', 1.2, 'bench:checkers'],
];

function ofKind(kind: Benchmark['kind'], rows: readonly Row[]): Benchmark[] {
  return rows.map(([name, minutes, command]) => {
    const [script = '', ...args] = command.split(' ');
    return { name, kind, minutes, script, args };
  });
}

export const BENCHMARKS = [...ofKind('timed', TIMED), ...ofKind('sizes', SIZES)];
