// Decoders and state machines beside espresso: products, wiring, mapped area and time.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Result, stringify } from 'cortado';
import { mappedArea } from '../../support/area.js';
import { withMargin } from '../../support/measure.js';
import { type Cell, geometricMean, rounded, sum, table } from '../../support/report.js';
import { scratchFolder } from '../../support/scratch.js';
import { Runner } from '../minimize/runner.js';
import type { Case } from '../minimize/suite.js';
import { run } from './run.js';

const PEER_TIMEOUT_MS = 25_000;
const HEADER = ['file', 'products', 'espresso', 'area', 'with gates', 'espresso, area', 'ms', 'espresso, ms'];

interface Decoder {
  readonly file: Case;
  readonly result: Result;
  readonly area: number;
  /** With `cost: 'gates'`. */
  readonly gatesArea: number;
  readonly times: readonly (string | undefined)[];
  readonly ms: number;
  readonly peerMs: number | undefined;
}

const peerFigure = ({ file }: Decoder, column: string): number => Number(file.reference[`espresso${column}`]);

async function measureDecoder(file: Case, espresso: Runner, scratch: string): Promise<Decoder> {
  const areaOf = (result: Result): number => {
    writeFileSync(join(scratch, 'result.pla'), stringify(result, { format: 'pla' }));
    return mappedArea(join(scratch, 'result.pla'));
  };
  const peer = await espresso.measure(file.path, PEER_TIMEOUT_MS);
  const ours = run(file.path, {});
  const gatesArea = areaOf(run(file.path, { cost: 'gates' }).result);
  const times = [withMargin(ours), withMargin(peer)];
  return { file, result: ours.result, area: areaOf(ours.result), gatesArea, times, ms: ours.ms, peerMs: peer.ms };
}

type Figure = (decoder: Decoder) => number;

/** Our figure, and the end of the name of espresso's column in the reference table. */
const SIZES: readonly (readonly [name: string, ours: Figure, column: string])[] = [
  ['products', ({ result }) => result.products, ''],
  ['literals', ({ result }) => result.literals, '_literals'],
  ['connections', ({ result }) => result.connections, '_connections'],
  ['area', ({ area }) => area, '_area'],
  ['area with `--cost gates`', ({ gatesArea }) => gatesArea, '_area'],
];

function summaryRow(name: string, decoders: readonly Decoder[], ours: Figure, peer: Figure): Cell[] {
  const totals = [ours, peer].map((figure) => Math.round(sum(decoders.map(figure))));
  const ratios = decoders.map((decoder) => ours(decoder) / peer(decoder));
  return [name, ...totals, rounded(geometricMean(ratios)), ratios.filter((ratio) => ratio > 1).length];
}

function summary(decoders: readonly Decoder[]): string {
  const sizes = SIZES.map(([name, ours, column]) => summaryRow(name, decoders, ours, (d) => peerFigure(d, column)));
  const timed = decoders.filter(({ peerMs }) => peerMs !== undefined);
  const [ourMs, peerMs]: [Figure, Figure] = [(d) => d.ms, (d) => d.peerMs as number];
  return table(
    ['', 'Cortado', 'espresso', 'ratio (geometric mean)', 'files above espresso'],
    [...sizes, summaryRow('milliseconds', timed, ourMs, peerMs)],
  );
}

export async function decodersReport(files: readonly Case[]): Promise<string> {
  const scratch = scratchFolder();
  const espresso = new Runner('espresso', 'sop', scratch);
  const decoders: Decoder[] = [];
  try {
    for (const file of files) decoders.push(await measureDecoder(file, espresso, scratch));
  } finally {
    espresso.stop();
  }
  const rows = decoders.map((d) => [
    d.file.name,
    d.result.products,
    peerFigure(d, ''),
    d.area,
    d.gatesArea,
    peerFigure(d, '_area'),
    ...d.times,
  ]);
  return `${summary(decoders)}\n\n${table(HEADER, rows)}`;
}
