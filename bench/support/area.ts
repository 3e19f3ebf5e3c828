import { execFileSync } from 'node:child_process';
import { ownPath } from './data.js';

const SCRIPT = 'fx; strash; dc2; dc2; dch; map -a; print_stats';

/** The area of a PLA file once ABC has factored it and mapped it to the cells of data/cells.genlib. */
export function mappedArea(path: string): number {
  const commands = `read_library ${ownPath('cells.genlib')}; read_pla ${path}; ${SCRIPT}`;
  const report = execFileSync('berkeley-abc', ['-q', commands], { encoding: 'utf8' });
  const area = /area\s*=\s*([\d.]+)/.exec(report)?.[1];
  if (area === undefined) throw new Error(`ABC gave no area for ${path}: ${report}`);
  return Number(area);
}
