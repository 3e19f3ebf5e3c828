// The table of sections. A new one is a file and a row.

import type { Section } from './section.js';

export const SECTIONS: Readonly<Record<string, Section>> = {};
