// Writes the API reference from the built package.

import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { API_FOLDER, apiPages } from './api-pages.js';

const pages = apiPages();
rmSync(API_FOLDER, { recursive: true, force: true });
mkdirSync(API_FOLDER, { recursive: true });
for (const [file, text] of pages) writeFileSync(join(API_FOLDER, file), text);
