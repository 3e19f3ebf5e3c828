// What Node's `import` loads before the library: the main kernel's larger twin, which is decoded on first use.

import { preferBinary } from '../bindings/kernel/host.js';

declare const NODE_KERNEL_IN_BASE_64: string;

preferBinary('kernel', () => Buffer.from(NODE_KERNEL_IN_BASE_64, 'base64'));
