// A dot for each file, at the ratio of Cortado's size to the peer's.

import { text } from '../support/svg.js';
import type { Contest } from './figures.js';

const WIDTH = 760;
const AREA = { left: 310, right: 735, top: 26 };
const ROW_HEIGHT = 26;
const AXIS_HEIGHT = 22;
const TICK_PERCENT = 10;
const RADIUS = 3.5;
/** Dots that would hide each other are spread over these heights. */
const LANES = [0, -4, 4, -8, 8];
/** Middle tones on no background, which show on a white page and on a dark one. */
const [INK, SMALLER, LARGER] = ['#767e89', '#2f81f7', '#db6d28'];

const percentsOf = ({ pairs }: Contest): number[] => pairs.map(({ ours, theirs }) => (100 * ours) / theirs - 100);

function dots(percents: readonly number[], x: (percent: number) => number, y: number): string[] {
  const placed: number[] = [];
  return percents
    .toSorted((a, b) => a - b)
    .map((percent) => {
      const crowd = placed.filter((other) => x(percent) - other < 2 * RADIUS).length;
      placed.push(x(percent));
      const colour = percent === 0 ? INK : percent < 0 ? SMALLER : LARGER;
      const top = y + (LANES[crowd % LANES.length] as number);
      return `<circle cx="${x(percent).toFixed(1)}" cy="${top}" r="${RADIUS}" fill="${colour}" fill-opacity="0.8"/>`;
    });
}

export function picture(contests: readonly Contest[]): string {
  const tenths = [-1, 1, ...contests.flatMap(percentsOf).map((percent) => percent / TICK_PERCENT)];
  const [first, last] = [Math.floor(Math.min(...tenths)), Math.ceil(Math.max(...tenths))];
  const x = (percent: number): number =>
    AREA.left + ((percent / TICK_PERCENT - first) / (last - first)) * (AREA.right - AREA.left);
  const bottom = AREA.top + ROW_HEIGHT * contests.length;
  const ticks = Array.from({ length: last - first + 1 }, (_, index) => {
    const percent = TICK_PERCENT * (first + index);
    const label = percent === 0 ? 'equal' : `${percent > 0 ? '+' : '−'}${Math.abs(percent)}%`;
    const line = `<path d="M${x(percent).toFixed(1)} ${AREA.top}V${bottom}" stroke="${INK}" opacity="${percent ? 0.25 : 1}"/>`;
    return line + text(x(percent), bottom + 16, 'middle', label);
  });
  const rows = contests.flatMap((contest, index) => {
    const y = AREA.top + ROW_HEIGHT * (index + 0.5);
    return [text(0, y + 5, 'start', `${contest.title}, against ${contest.peer}`), ...dots(percentsOf(contest), x, y)];
  });
  const size = `width="${WIDTH}" viewBox="0 0 ${WIDTH} ${bottom + AXIS_HEIGHT}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13" fill="${INK}">`,
    "<title>Cortado's size against the peer's, with a dot for each file</title>",
    text(0, 16, 'start', 'Each dot is one file', ' font-weight="bold"'),
    text(x(0) - 10, 16, 'end', '← Cortado is smaller', ` fill="${SMALLER}" font-weight="bold"`),
    text(x(0) + 10, 16, 'start', 'larger →', ` fill="${LARGER}" font-weight="bold"`),
    ...ticks,
    ...rows,
    '</svg>\n',
  ].join('\n');
}
