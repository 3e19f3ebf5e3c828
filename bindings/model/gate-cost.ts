// One yardstick for networks of every form: gates of two inputs, with inverters free.

import { bitsToCount } from './bits.js';
import { largest } from './lists.js';
import { countUses, type Network } from './network.js';
import { expandGates } from './to-network.js';

interface GateCost {
  readonly gates: number;
  readonly depth: number;
}

/** The depth of the best tree of two-input gates over signals of these depths: Kraft's inequality decides it. */
function treeDepth(depths: readonly number[]): number {
  let [level, signals] = [0, 0];
  for (const depth of Int32Array.from(depths).sort()) {
    signals = Math.ceil(signals / 2 ** Math.min(depth - level, 31)) + 1;
    level = depth;
  }
  return level + bitsToCount(signals);
}

/** A gate of k inputs counts as k - 1, and as the shallowest tree of those. Gates that feed no output do not count. */
export function gateCost(given: Network): GateCost {
  const network = expandGates(given, ['table', 'mux']);
  const uses = countUses(network, network.drivers);
  const depths = network.inputs.map(() => 0);
  let gates = 0;
  for (const { fanins } of network.gates) {
    if (uses[depths.length]) gates += Math.max(fanins.length - 1, 0);
    depths.push(treeDepth(fanins.map((net) => depths[net] as number)));
  }
  return { gates, depth: largest(network.drivers, (net) => depths[net] as number) };
}
