// Total size against total time, as SVG.

import { text } from '../../support/svg.js';
import type { Totals } from './summary.js';

const [WIDTH, HEIGHT] = [640, 360];
const AREA = { left: 70, right: 610, top: 30, bottom: 305 };
const [OURS, PEER, GRID] = ['#1f6fb2', '#b3541e', '#dddddd'];
const SIZE_TICKS = 5;

function steps(first: number, last: number, step: number): number[] {
  return Array.from({ length: Math.round((last - first) / step) + 1 }, (_, index) => first + index * step);
}

function roundStep(span: number): number {
  const unit = 10 ** Math.floor(Math.log10(Math.max(span, 1)));
  return ([1, 2, 5, 10].find((factor) => factor * unit >= span) ?? 10) * unit;
}

export function plot(ours: readonly Totals[], peer: Totals): string {
  const all = [...ours, peer];
  const [times, sizes] = [all.map(({ seconds }) => Math.log10(seconds)), all.map(({ products }) => products)];
  const decades = steps(Math.floor(Math.min(...times)), Math.floor(Math.max(...times)) + 1, 1);
  const step = roundStep((Math.max(...sizes) - Math.min(...sizes)) / SIZE_TICKS);
  const levels = steps(
    Math.floor(Math.min(...sizes) / step) * step,
    (Math.floor(Math.max(...sizes) / step) + 1) * step,
    step,
  );
  const scale =
    (ticks: number[], from: number, to: number) =>
    (value: number): number =>
      from + ((value - Number(ticks[0])) / (Number(ticks.at(-1)) - Number(ticks[0]))) * (to - from);
  const [x, y] = [scale(decades, AREA.left, AREA.right), scale(levels, AREA.bottom, AREA.top)];
  const place = ({ seconds, products }: Totals): [number, number] => [
    Math.round(x(Math.log10(seconds))),
    Math.round(y(products)),
  ];
  const marker = (totals: Totals): string => {
    const [left, top] = place(totals);
    const shape =
      totals === peer
        ? `<rect x="${left - 5}" y="${top - 5}" width="10" height="10" fill="${PEER}"/>`
        : `<circle cx="${left}" cy="${top}" r="5" fill="${OURS}"/>`;
    return (
      shape +
      text(left + 6, top - 9, 'start', totals.tool, ` fill="${totals === peer ? PEER : OURS}" font-weight="bold"`)
    );
  };
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="13">`,
    `<title>Products against time: Cortado's efforts and ${peer.tool}</title>`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="white"/>`,
    ...decades.map(
      (decade) =>
        `<path d="M${x(decade).toFixed(1)} ${AREA.top}V${AREA.bottom}" stroke="${GRID}"/>${text(x(decade), AREA.bottom + 18, 'middle', `${Number((10 ** decade).toPrecision(1))} s`)}`,
    ),
    ...levels.map(
      (level) =>
        `<path d="M${AREA.left} ${y(level).toFixed(1)}H${AREA.right}" stroke="${GRID}"/>${text(AREA.left - 8, y(level) + 4, 'end', level.toLocaleString('en-US'))}`,
    ),
    text(AREA.left - 8, 16, 'end', 'products'),
    text(
      (AREA.left + AREA.right) / 2,
      HEIGHT - 10,
      'middle',
      `time for all ${peer.files} files (lower left is better)`,
    ),
    `<polyline points="${ours.map((totals) => place(totals).join(',')).join(' ')}" fill="none" stroke="${OURS}" stroke-width="2"/>`,
    ...all.map(marker),
    '</svg>\n',
  ].join('\n');
}
