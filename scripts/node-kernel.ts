// What Node's `import` loads before the library: it offers the main kernel's larger twin, which is read on first use.

import { createRequire } from 'node:module';
import { preferBinary } from '../bindings/kernel/host.js';

preferBinary('kernel', () => {
  // An import of node:fs would load all of its parts, which takes several milliseconds.
  const load = createRequire(import.meta.url);
  return load('node:fs').readFileSync(load.resolve('../node/kernel.wasm'));
});
