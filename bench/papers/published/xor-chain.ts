import { fromMinterms, minimize } from '../../../bindings/index.js';
import type { Section } from '../../support/command.js';
import { columnSums, table } from '../../support/report.js';

/** LF1 to LF30: inputs, ones, and the exact literals of the least SOP and of the least chain form. */
const FUNCTIONS: readonly (readonly [inputs: number, on: string, sop: number, chain: number])[] = [
  [4, '0 4 5 6 7 8 9 10 13 15', 13, 8],
  [4, '0 1 3 6 7 8 10 13', 16, 10],
  [4, '0 3 12 15', 16, 4],
  [4, '5 6 9 10', 16, 4],
  [4, '0 3 5 6 9 10 12 15', 32, 8],
  [4, '1 2 4 7 8 11 13 14', 32, 8],
  [4, '5 6 7 9 10 11', 12, 6],
  [4, '1 2 13 14', 16, 4],
  [4, '0 1 2 5 10 13 14 15', 12, 8],
  [4, '0 1 2 4 11 13 14 15', 18, 8],
  [4, '0 1 4 5 6 7 10 15', 11, 8],
  [5, '8 11 20 23', 20, 6],
  [5, '0 1 6 7 10 11 12 13 18 19 20 21 24 25 30 31', 32, 8],
  [5, '1 2 5 6 25 26 29 30', 16, 4],
  [5, '0 3 12 15 16 19 28 31', 16, 4],
  [5, '0 3 4 7 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 27 28 31', 16, 12],
  [5, '1 2 5 6 16 18 25 26 29 30', 20, 8],
  [5, '5 10 21 26 28 29', 12, 10],
  [5, '8 9 10 11 21 22', 13, 8],
  [5, '1 2 5 6 16 18 25 26 29 30', 20, 8],
  [5, '1 2 9 10 13 14 17 18 20 21 29 30', 28, 12],
  [5, '4 5 10 11 19 20 21 23 26 27', 10, 8],
  [5, '0 4 9 11 12 14 17 19 20 22', 20, 8],
  [6, '17 18 21 22 41 42 45 46', 20, 6],
  [6, '7 8 55 56', 24, 8],
  [6, '3 4 11 12 51 52 59 60', 20, 6],
  [6, '3 4 11 12 16 24 32 40 51 52 59 60', 30, 11],
  [6, '0 4 8 12 13 14 17 18 45 46 49 50', 24, 10],
  [6, '0 9 18 27 36 45 54 63', 48, 6],
  [6, '17 18 29 30 52 53 54 55 56 59', 40, 16],
];

export const xorChain: Section = () => {
  const sizes = FUNCTIONS.map(([inputs, on, sop, chain]) => {
    const f = fromMinterms({ inputs, on: on.split(' ').map(Number) });
    const found = (['pairing', undefined] as const).map((method) =>
      minimize(f, { form: 'xor-chain', effort: 'high', method }),
    );
    return [sop, chain, ...found.map(({ literals }) => literals)];
  });
  const [, ...savings] = columnSums(sizes.map((row) => row.map((literals) => 1 - literals / (row[0] as number))));
  const rows = [
    ...sizes.map((row, index) => [`LF${index + 1}`, ...row]),
    ['total', ...columnSums(sizes)],
    ['mean saving', undefined, ...savings.map((sum) => `${((100 * sum) / sizes.length).toFixed(1)}%`)],
  ];
  return table(['function', 'least SOP', 'least chain form', '`pairing`', 'ours'], rows);
};
