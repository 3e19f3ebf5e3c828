// A thread of compilers.ts. It is plain JavaScript because under tsx, loading the compiler takes longer than compiling.

import { parentPort } from 'node:worker_threads';
import asc from 'assemblyscript/asc';
import binaryen from 'binaryen';

/** The optimiser's settings are global, and the compiler leaves its own behind. Each job starts from the defaults. */
const SETTINGS = [
  'OptimizeLevel',
  'ShrinkLevel',
  'DebugInfo',
  'LowMemoryUnused',
  'ZeroFilledMemory',
  'FastMath',
  'TrapsNeverHappen',
  'ClosedWorld',
  'GenerateStackIR',
  'OptimizeStackIR',
  'AlwaysInlineMaxSize',
  'FlexibleInlineMaxSize',
  'OneCallerInlineMaxSize',
  'AllowInliningFunctionsWithLoops',
];
const DEFAULTS = Object.fromEntries(SETTINGS.map((name) => [name, binaryen[`get${name}`]()]));
const FEATURES = ['SIMD128', 'BulkMemory', 'BulkMemoryOpt', 'SignExt', 'NontrappingFPToInt', 'MutableGlobals'];

function useSettings(settings) {
  for (const [name, value] of Object.entries({ ...DEFAULTS, ...settings })) binaryen[`set${name}`](value);
}

async function compile({ args }) {
  useSettings({});
  const { error, stderr } = await asc.main(args);
  return { failed: Boolean(error), messages: stderr.toString() };
}

function inline({ binary, settings }) {
  useSettings({ OptimizeLevel: 3, ShrinkLevel: 0, GenerateStackIR: true, OptimizeStackIR: true, ...settings });
  const module = binaryen.readBinary(binary);
  module.setFeatures(FEATURES.reduce((all, name) => all | binaryen.Features[name], 0));
  // The later passes only save bytes.
  module.runPasses([
    'inlining-optimizing',
    'duplicate-function-elimination',
    'coalesce-locals-learning',
    'reorder-locals',
  ]);
  if (!module.validate()) throw new Error('inlining gave an invalid module');
  const inlined = module.emitBinary();
  module.dispose();
  return inlined;
}

parentPort.on('message', async (job) => parentPort.postMessage(job.args ? await compile(job) : inline(job)));
