// The README's figures. The words hold whichever way the figures turn out.

import { type Cell, rounded, show, sum, table } from '../support/report.js';
import { type Contest, contests, figureOf, filesOf, rowOf } from './figures.js';

export const PICTURE = 'docs/benchmarks/workloads.svg';
const SUITES = [
  { form: 'sop', peer: 'espresso', efforts: ['fast', 'normal', 'high', 'exact'] },
  { form: 'esop', peer: 'exorcism', efforts: ['fast', 'normal', 'high'] },
] as const;
type Suite = (typeof SUITES)[number];

const twoDigits = (value: number): string => show(Number(value.toPrecision(2)));
const seconds = (ms: number): string => `${twoDigits(ms / 1000)} s`;

function contestRow({ title, peer, pairs, files }: Contest): Cell[] {
  const count = (sign: number): number => pairs.filter(({ ours, theirs }) => Math.sign(ours - theirs) === sign).length;
  const totals = [sum(pairs.map(({ theirs }) => theirs)), sum(pairs.map(({ ours }) => ours))];
  return [title, peer, `${pairs.length} of ${files}`, ...totals, count(-1), count(1)];
}

function workloadTimes(): string {
  const decoders = rowOf('decoders', 'milliseconds');
  const [ours, theirs] = ['Cortado', 'espresso'].map((tool) => seconds(figureOf(decoders, tool)));
  const others = ['samples', 'sboxes'].flatMap(filesOf);
  const longest = (column: string): string => seconds(Math.max(...others.map((row) => figureOf(row, column))));
  const unanswered = others.filter(({ figures }) => figures.espresso === undefined).length;
  return [
    `The decoders take ${ours} in all, against espresso's ${theirs}; ${figureOf(decoders, 'files above espresso')} of them take longer than with espresso.`,
    `Espresso has no answer in 30 s for ${unanswered} of the other ${others.length} files; Cortado's slowest takes ${longest('normal, ms')}, or ${longest('high, ms')} at \`high\`.`,
  ].join('\n');
}

function suiteRows({ form, peer, efforts }: Suite): Cell[][] {
  const at = (row: string, tool: string): number => figureOf(rowOf(`${form}-files-totals`, row), tool);
  const measured = efforts.filter((effort) => effort in rowOf(`${form}-files-totals`, 'products').figures);
  const time = (tool: string): number => at('seconds in all', tool);
  return [
    [`**${peer}**, ${at('files that', peer)} files`, at('products', peer), '', '', rounded(time(peer)), '', ''],
    ...measured.map((effort) => [
      `\`${form}\` at \`${effort}\``,
      ...['products', 'files larger', 'proved minimal', 'seconds in all'].map((row) => at(row, effort)),
      ...[time(peer) / time(effort), at('times as fast', effort)].map(twoDigits),
    ]),
  ];
}

function shuffledLosses({ form, peer }: Suite): string {
  const row = rowOf(`${form}-margin`, 'benchmarks');
  return `${figureOf(row, 'Above')} of ${figureOf(row, 'Runs')} runs are larger than ${peer}'s`;
}

export function headlines(): string {
  const all = contests();
  return [
    "On [today's workloads](docs/benchmarks/workloads.md), at the default effort `normal` unless another is named:",
    `![Cortado's size against espresso's and the published one, for each decoder, sample and S-box model](${PICTURE})`,
    table(
      ['Size in all', 'Against', 'Files', 'Theirs', 'Cortado', 'Files smaller', 'Files larger'],
      all.map(contestRow),
    ),
    workloadTimes(),
    'On [the classic suites](docs/benchmarks/performance.md) of Berkeley and MCNC, over the files that each peer answers.\n' +
      "A speed is the peer's time over Cortado's, in process, so below 1 is slower:",
    table(
      [
        '',
        'Products',
        'Files larger',
        `Proved minimal, of all ${filesOf('sop-files-table').length}`,
        'Seconds',
        'Speed in total',
        'Geometric mean',
      ],
      SUITES.flatMap(suiteRows),
    ),
    `At \`normal\` with other seeds and those files shuffled, ${SUITES.map(shuffledLosses).join(',\nand ')}. [The benchmarks](docs/benchmarks/README.md) have the method and every file.`,
  ].join('\n\n');
}
