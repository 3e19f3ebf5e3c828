// Other names for the values of flags, so that a refusal can name ours.

import type { Command } from 'commander';

/** Each of our values, and what else people call it. Of two that fit, the earlier is offered. */
const SYNONYMS: Readonly<Record<string, string>> = {
  pla: 'espresso berkeley',
  expr: 'expression expressions equation equations formula boolean eqn text txt',
  csv: 'tsv table truth-table truthtable spreadsheet excel xls xlsx markdown md logisim',
  truth: 'tt hex',
  bench: 'iscas',
  eqn: 'eqntott',
  verilog: 'v sv systemverilog system-verilog hdl rtl',
  vhdl: 'vhd',
  c: 'h cpp c++ cxx arduino',
  js: 'javascript mjs ts typescript',
  cupl: 'pld wincupl galasm gal',
  aiger: 'aig aag',
  kiss2: 'kiss fsm',
  dimacs: 'cnf sat clauses',
  lp: 'milp mip ilp cplex gurobi',
  qasm: 'qasm3 openqasm openqasm3 qiskit',
  qasm2: 'openqasm2',
  dot: 'gv graphviz graph',
  latex: 'tex',
  markdown: 'md',
  text: 'txt plain',
  sop: 'dnf sum sum-of-products and-or',
  pos: 'cnf product product-of-sums or-and',
  esop: 'xor xsop exor and-xor',
  rm: 'anf pprm zhegalkin reed-muller reedmuller',
  mprm: 'krm kro kronecker',
  pkrm: 'psdkro pseudo-kronecker',
  nand: 'nand-nand',
  nor: 'nor-nor',
  code: 'c cpp c++ java js javascript ts typescript python py',
  textbook: 'algebra boolean math',
  logic: 'propositional',
  anf: 'gf2 polynomial sage',
  words: 'python py english',
  fast: 'low quick',
  normal: 'medium default',
  high: 'max best',
  exact: 'optimal',
  'dont-care': "x - d dc dontcare dont_care don't-care",
  off: '0 zero false',
  on: '1 one true',
  'one-hot': 'onehot',
  gray: 'grey',
  ddt: 'differential',
  lat: 'linear',
};

/** What to type in place of a value that `flag` refuses: a value of its own if one fits, or else one of another flag. */
export function adviceOnValue({ options }: Command, flag: string, typed: string): string | undefined {
  const word = typed.toLowerCase().replace(/^\./, '');
  const meant = [word, ...Object.keys(SYNONYMS).filter((ours) => SYNONYMS[ours]?.split(' ').includes(word))];
  const fitting = (long: string | undefined): string | undefined =>
    meant.find((value) => options.find((option) => option.long === long)?.argChoices?.includes(value));
  const own = fitting(flag);
  if (own) return `give ${flag} ${own}`;
  // Reading and writing are no substitutes for each other.
  const isWriting = (long = ''): boolean => !['--from', '--dialect'].includes(long);
  const other = options.find(({ long }) => isWriting(long) === isWriting(flag) && fitting(long))?.long;
  if (other) return `give ${other} ${fitting(other)}`;
  const opposite = { '--from': fitting('--to'), '--to': fitting('--from') }[flag];
  return opposite && `${opposite} is only ${flag === '--to' ? 'read' : 'written'}`;
}
