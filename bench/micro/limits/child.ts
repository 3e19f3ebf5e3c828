// Minimises one file with the built package, and prints the `Cost` of that and its check.
// Arguments: the form, and the file.

import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Cortado from '../../../bindings/index.js';
import { measureOnce } from '../../support/measure.js';
import { type Cost, peakMiB } from '../../support/processes.js';

// The build that a page gets. Node's own has a larger kernel.
const { minimize, parse }: typeof Cortado = await import(pathToFileURL(resolve('dist/esm/index.js')).href);
const [form, path] = process.argv.slice(2) as [Cortado.Form, string];
const f = parse(readFileSync(path));
const { ms } = measureOnce(() => minimize(f, { form }));
console.log(JSON.stringify({ ms, peakMiB: peakMiB() } satisfies Cost));
