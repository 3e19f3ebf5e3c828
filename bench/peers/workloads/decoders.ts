// Decoders and state machines beside espresso: products, wiring, mapped area and time.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Result, stringify } from 'cortado';
import { mappedArea } from '../../support/area.js';
import { withMargin } from '../../support/measure.js';
import { geometricMean, rounded, table } from '../../support/report.js';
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

function summary(decoders: readonly Decoder[]): string {
  const timed = decoders.filter(({ peerMs }) => peerMs !== undefined);
  const line = (name: string, ours: (d: Decoder) => number, peer: (d: Decoder) => number, files = decoders) => {
    const total = (of: (d: Decoder) => number): number => Math.round(files.reduce((sum, d) => sum + of(d), 0));
    const ratios = files.map((d) => ours(d) / peer(d));
    return [name, total(ours), total(peer), rounded(geometricMean(ratios)), ratios.filter((ratio) => ratio > 1).length];
  };
  return table(
    ['', 'Cortado', 'espresso', 'ratio (geometric mean)', 'files above espresso'],
    [
      line(
        'products',
        (d) => d.result.products,
        (d) => peerFigure(d, ''),
      ),
      line(
        'literals',
        (d) => d.result.literals,
        (d) => peerFigure(d, '_literals'),
      ),
      line(
        'connections',
        (d) => d.result.connections,
        (d) => peerFigure(d, '_connections'),
      ),
      line(
        'area',
        (d) => d.area,
        (d) => peerFigure(d, '_area'),
      ),
      line(
        'area with `--cost gates`',
        (d) => d.gatesArea,
        (d) => peerFigure(d, '_area'),
      ),
      line(
        'milliseconds',
        (d) => d.ms,
        (d) => d.peerMs as number,
        timed,
      ),
    ],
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
