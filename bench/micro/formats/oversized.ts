// Texts past a limit, beside those that each style of texts.ts makes by repeating a row.

export const PAST_LIMIT = 5_000_000;
const manyNames = (joint: string): string => Array.from({ length: 100_000 }, (_, index) => `x${index}`).join(joint);

export const OVERSIZED: Readonly<Record<string, () => string>> = {
  'pla, `.i 2000000000`': () => '.i 2000000000\n.o 1\n',
  'pla, 5 million rows': () => `.i 1\n.o 1\n${'1 1\n'.repeat(PAST_LIMIT)}`,
  'expr, 5 million brackets': () => '('.repeat(PAST_LIMIT),
  'expr, 5 million products': () => `${'a&b|'.repeat(PAST_LIMIT)}a`,
  'expr, 100,000 inputs': () => manyNames(' | '),
  'csv, 5 million rows': () => `a,,f\n${'1,,1\n'.repeat(PAST_LIMIT)}`,
  'truth, 24 inputs': () => '01'.repeat(2 ** 23),
  'blif, 100,000 inputs': () => `.model m\n.inputs ${manyNames(' ')}\n`,
  'dimacs, `p cnf 2147483648 1`': () => 'p cnf 2147483648 1\n',
  'dimacs, 5 million clauses': () => `p cnf 1 1\n${'1 0\n'.repeat(PAST_LIMIT)}`,
  'bench, 100,000 inputs': () => `INPUT(${manyNames(')\nINPUT(')})\n`,
};
