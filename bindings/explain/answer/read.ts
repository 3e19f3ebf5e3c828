// An answer as it was typed: its gates over the inputs of the function, and its terms if it has two levels.

import { decode } from '../../formats/decode.js';
import { readExpressions } from '../../formats/expr/index.js';
import { nameSpeller } from '../../formats/expr/write.js';
import { CortadoError, quote } from '../../model/errors.js';
import type { Net, Network } from '../../model/network.js';
import type { TwoLevelForm } from '../implicants.js';
import { withMark } from '../rows.js';

const MAX_INPUTS_NAMED = 12;

/** The list of inputs tells the reader that `ab` is a product. It is no line of the answer. */
export function readAnswer(text: string, inputs: readonly string[]): Network {
  let answer: Network;
  try {
    answer = readExpressions(`inputs ${inputs.map(nameSpeller()).join(', ')}\n${decode(text).text}`);
  } catch (error) {
    if (!(error instanceof CortadoError) || error.line === undefined) throw error;
    const position = { line: Math.max(error.line - 1, 1), column: error.column ?? 1 };
    const cause = error.message.replace(/^line \d+: /, '');
    const known = cause.endsWith('neither an input nor defined') && inputs.length <= MAX_INPUTS_NAMED;
    throw new CortadoError(
      error.code,
      known ? `${cause}; the inputs are ${inputs.map(quote).join(', ')}` : cause,
      position,
    );
  }
  const refuse = (message: string): never => {
    throw new CortadoError('syntax', message, { line: 1, column: 1 });
  };
  if (answer.inputs.length > inputs.length) refuse(`the function has no input ${answer.inputs[inputs.length]}`);
  if (answer.outputs.length > 1) refuse('give the answer for one output at a time');
  if (answer.dontCares) refuse("an answer cannot have don't-cares");
  return { ...answer, warnings: answer.warnings.map(({ message, line }) => ({ message, line: line - 1 })) };
}

/** The operands of a net that is an AND or an OR, however they are bracketed. */
function operandsOf({ inputs, gates }: Network, root: Net, type: 'and' | 'or'): Net[] {
  const [operands, pending] = [[] as Net[], [root]];
  const met = new Set<Net>();
  for (let net = pending.pop(); net !== undefined; net = pending.pop()) {
    const gate = gates[net - inputs.length];
    const isNeutral = gate?.type === (type === 'and' ? 'one' : 'zero');
    // A named gate that is used twice is opened once, or a short text could have countless terms.
    if ((gate?.type === type || gate?.type === 'buf') && !met.has(net)) pending.push(...gate.fanins.toReversed());
    else if (!isNeutral) operands.push(net);
    met.add(net);
  }
  return operands;
}

/** Undefined unless the term is all literals, none of them opposed. A sum stands for the cube on which it is 0. */
function cubeOf(network: Network, term: Net, form: TwoLevelForm): string | undefined {
  const { inputs, gates } = network;
  let cube = '-'.repeat(inputs.length);
  for (let net of operandsOf(network, term, form === 'sop' ? 'and' : 'or')) {
    let isPlain = form === 'sop';
    for (let gate = gates[net - inputs.length]; gate?.type === 'not'; gate = gates[net - inputs.length])
      [net, isPlain] = [gate.fanins[0] as Net, !isPlain];
    if (net >= inputs.length || cube[net] === (isPlain ? '0' : '1')) return undefined;
    cube = withMark(cube, net, isPlain ? '1' : '0');
  }
  return cube;
}

/** The terms in the order in which they were typed. Undefined if the answer does not have this form. */
export function cubesOf(answer: Network, form: TwoLevelForm): string[] | undefined {
  const terms = operandsOf(answer, answer.drivers[0] as Net, form === 'sop' ? 'or' : 'and');
  const cubes = terms.map((term) => cubeOf(answer, term, form));
  return cubes.every((cube) => cube !== undefined) ? cubes : undefined;
}
