// The README's figures and its picture. Nothing is measured: they come from the published tables.

import { benchmark } from '../support/command.js';
import { publishHeadlines } from './publish.js';
import { headlines } from './text.js';

const options = benchmark('bench:headlines').parse().opts();
console.log(headlines());
if (options.publish) publishHeadlines();
