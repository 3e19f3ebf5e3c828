import type { Command } from 'commander';
import { addInput } from '../input.js';
import { addOutput } from '../output.js';

export const EXAMPLES = [
  'cortado convert table.csv -o table.pla',
  'cortado convert circuit.blif --to verilog',
  'cortado convert -e "s = a ^ b; c = a & b" --to csv',
];

export function define(command: Command): void {
  const readInput = addInput(command);
  const openOutput = addOutput(command);
  command.action(() => openOutput().write(readInput().logic));
}
